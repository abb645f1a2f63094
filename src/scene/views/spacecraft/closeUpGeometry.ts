import { at } from '../../../base/math';
import { findEclipse } from '../../../engine/analyses/lighting/eclipse';
import { powerByFacing } from '../../../engine/analyses/power/power';
import {
  add,
  cross,
  dot,
  length,
  rotateToward,
  scale,
  unit,
  type Vector,
} from '../../../engine/astro/vector';
import { formatWatts } from '../../../wording/power';
import { sweep, type Path } from '../../curves';
import type { SceneLayout } from '../../sceneState';

/** The radius of the Sun's path around the spacecraft. It follows the altitude, so the horizon keeps its place. */
export const coneRadius = ({ satellite }: SceneLayout): number =>
  0.05 * Math.max(0.02, length(satellite) - 1);

/** Returns the point at a multiple of that radius from the spacecraft, in a direction. */
export const fromSpacecraft = (state: SceneLayout, direction: Vector, share = 1): Vector =>
  add(state.satellite, scale(direction, share * coneRadius(state)));

/** Returns the Sun's direction as the spacecraft will see it at another argument of latitude, in today's body axes. */
function sunSeenAt({ orbit, now, satellite }: SceneLayout, argumentOfLatitudeDeg: number): Vector {
  const { node, apex, normal } = orbit;
  const [thenZenith, zenith] = [rotateToward(node, apex, argumentOfLatitudeDeg), unit(satellite)];
  const components = [thenZenith, cross(normal, thenZenith), normal].map((axis) =>
    dot(axis, now.sunDirection),
  );
  return [zenith, cross(normal, zenith), normal]
    .map((axis, index) => scale(axis, at(components, index)))
    .reduce(add);
}

/** A face in shade has no power at all, so it needs no decimals. */
export const wattsText = (powerW: number): string => (powerW < 0.005 ? '0 W' : formatWatts(powerW));

export const facingPowers = ({
  forecast: { design, trajectory },
  now,
  point,
}: SceneLayout): ReturnType<typeof powerByFacing> =>
  design.power
    ? powerByFacing(
        trajectory,
        design.power,
        now.day,
        point.trueAnomalyDeg + now.elements.argumentOfPerigeeDeg,
      )
    : [];

/** Returns the Sun's path over one orbit, split into its sunlit and eclipsed parts. */
export function sunPath(state: SceneLayout): { sunlit: Path; eclipsed: Path; eclipseMin: number } {
  const { forecast, now } = state;
  const eclipse = findEclipse(forecast.trajectory.earth, now.elements, now.sunDirection);
  const between = (fromDeg: number, toDeg: number): Path =>
    sweep(fromDeg, toDeg, (angleDeg) => fromSpacecraft(state, sunSeenAt(state, angleDeg)), 4);
  if (!eclipse) return { sunlit: between(0, 360), eclipsed: [], eclipseMin: 0 };
  const { entryDeg, exitDeg, durationMin } = eclipse;
  return {
    sunlit: between(exitDeg, entryDeg + 360),
    eclipsed: between(entryDeg, exitDeg),
    eclipseMin: durationMin,
  };
}
