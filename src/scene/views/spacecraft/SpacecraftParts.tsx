import type { ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { at, atan2Deg, cosDeg, sinDeg } from '../../../base/math';
import type { Facing } from '../../../design/inputs/power';
import { groundAngleDeg, halfFieldDeg } from '../../../engine/analyses/coverage/camera';
import { fieldOfRegardDeg } from '../../../engine/analyses/coverage/opportunities';
import {
  add,
  cross,
  dot,
  length,
  rotateToward,
  scale,
  subtract,
  unit,
  type Vector,
} from '../../../engine/astro/vector';
import { sweep, type Arc, type Path, type Strip } from '../../curves';
import { Angle } from '../../draw/Angle';
import type { LabelText } from '../../draw/drawPass';
import { Fill } from '../../draw/Fill';
import { FlatModel } from '../../draw/FlatModel';
import { Labels } from '../../draw/Labels';
import { Layer } from '../../draw/Layer';
import { arrowheadOf, Markers, type Mark } from '../../draw/Markers';
import { Stroke } from '../../draw/Stroke';
import { anchorsFrom } from '../../ellipse';
import { betaArc } from '../../parts/Lighting';
import { bodyHalves, hasWings, spacecraftFaces } from '../../parts/spacecraft';
import { heightNowKm, isInShadow, type SceneState } from '../../sceneState';
import { coneRadius, facingPowers, fromSpacecraft, sunPath, wattsText } from './closeUpGeometry';

/** The axes start outside the body, and end beyond the Sun's path. */
const AXIS_SHARES = [0.2, 0.78];

function axesOf({
  isExhibit,
  satellite,
  orbit,
  point,
  forecast,
}: SceneState): [name: string, direction: Vector][] {
  const zenith = unit(satellite);
  const { eccentricity } = orbit.elements;
  // The flight path angle γ: tan γ = e sin ν / (1 + e cos ν).
  const climbDeg = atan2Deg(
    eccentricity * sinDeg(point.trueAnomalyDeg),
    1 + eccentricity * cosDeg(point.trueAnomalyDeg),
  );
  const fieldDeg = 2 * halfFieldDeg(forecast.design.camera);
  return [
    ['Velocity', rotateToward(cross(orbit.normal, zenith), zenith, climbDeg)],
    ['Orbit normal', orbit.normal],
    [isExhibit ? 'Nadir' : `Nadir, ${formatNumber(fieldDeg, 1)}° field of view`, scale(zenith, -1)],
  ];
}

const axisLines = (state: SceneState): Path[] =>
  axesOf(state).map(([, direction]) => AXIS_SHARES.map((share) => fromSpacecraft(state, direction, share)));

const betaAtSpacecraft = (state: SceneState): Arc => ({
  ...betaArc(state),
  centre: state.satellite,
  radius: 0.72 * coneRadius(state),
});

/** Returns the point on the ground that the camera sees at an angle across the track. */
function groundAt(state: SceneState, offNadirDeg: number): Vector {
  const angleDeg = Math.sign(offNadirDeg) * groundAngleDeg(Math.abs(offNadirDeg), heightNowKm(state));
  return rotateToward(unit(state.satellite), state.orbit.normal, angleDeg, 1.001);
}

const fan = (state: SceneState, halfDeg: number): Strip[] => [
  [[state.satellite], sweep(-halfDeg, halfDeg, (angleDeg) => groundAt(state, angleDeg))],
];

const regardDeg = ({ forecast }: SceneState): number => fieldOfRegardDeg(forecast.design.camera);

function regardLabel(state: SceneState): LabelText[] {
  const { greatestRollDeg: maxOffNadirDeg } = state.forecast.design.camera;
  const towardCamera = Math.sign(dot(subtract(state.eye, state.satellite), state.orbit.normal));
  const edge = unit(subtract(groundAt(state, towardCamera * regardDeg(state)), state.satellite));
  const points = [1.3, 1.15, 1].map((share) => fromSpacecraft(state, edge, share));
  return maxOffNadirDeg > 0 && !state.isExhibit
    ? [
        {
          text: `Field of regard, ${maxOffNadirDeg}° off nadir`,
          ...anchorsFrom(points),
          from: state.satellite,
        },
      ]
    : [];
}

function pathLabels(state: SceneState): LabelText[] {
  const { sunlit, eclipsed, eclipseMin } = sunPath(state);
  const sun = fromSpacecraft(state, state.now.sunDirection);
  const anchors = [0.25, 0.75].map((share) => at(sunlit, Math.floor(share * sunlit.length)));
  const farFromSun = anchors.sort((a, b) => length(subtract(b, sun)) - length(subtract(a, sun)));
  const labels: LabelText[] = [
    {
      text: isInShadow(state, state.satellite) ? 'Sun, behind the Earth' : 'Sun',
      at: sun,
      clearancePx: 12,
      strong: true,
    },
    {
      text: `Sun’s path over one orbit${eclipseMin > 0 ? '' : ', with no eclipse'}`,
      ...anchorsFrom(farFromSun),
    },
  ];
  if (eclipseMin > 0)
    labels.push({
      text: `Eclipse ${formatNumber(eclipseMin, 1)} min`,
      at: at(eclipsed, eclipsed.length >> 2),
      colour: 'shadow',
      strong: true,
    });
  return labels.map((label) => ({ ...label, from: state.satellite }));
}

const bodySize = (state: SceneState): number => (hasWings(state) ? 0.135 : 0.2) * coneRadius(state);

/** Writes the power on each visible face of the body that has cells. */
function faceLabels(state: SceneState): LabelText[] {
  const { satellite, orbit, eye } = state;
  const [zenith, ahead] = [unit(satellite), cross(orbit.normal, unit(satellite))];
  const [along, width, height] = bodyHalves(state);
  const normals: Partial<Record<Facing, Vector>> = {
    zenith: scale(zenith, height),
    nadir: scale(zenith, -height),
    forward: scale(ahead, along),
    aft: scale(ahead, -along),
    normal: scale(orbit.normal, width),
    antinormal: scale(orbit.normal, -width),
  };
  return facingPowers(state).flatMap(({ facing, powerW }) => {
    const offset = normals[facing];
    if (!offset || dot(offset, subtract(eye, satellite)) <= 0) return [];
    const raised = add(offset, scale(zenith, facing === 'zenith' || facing === 'nadir' ? 0 : 0.4 * height));
    return { text: wattsText(powerW), at: add(satellite, scale(raised, bodySize(state))), isFixed: true };
  });
}

const sunMark = (state: SceneState): Mark[] => [{ at: fromSpacecraft(state, state.now.sunDirection) }];

export function SpacecraftParts(): ReactNode {
  return (
    <>
      <FlatModel
        isSolid
        name="close-up spacecraft"
        faces={(state) => spacecraftFaces(state, bodySize(state))}
      />
      <Layer colour="track">
        <Fill name="field of regard" opacity={0.1} strips={(state) => fan(state, regardDeg(state))} />
        <Stroke
          widthPx={1}
          opacity={0.8}
          paths={(state) =>
            [-1, 1].map((side) => [state.satellite, groundAt(state, side * regardDeg(state))])
          }
        />
        <Fill
          name="field of view"
          opacity={0.55}
          strips={(state) => fan(state, halfFieldDeg(state.forecast.design.camera))}
        />
        <Labels items={regardLabel} />
      </Layer>
      <Layer colour="ink">
        <Labels items={faceLabels} />
        <Stroke outlined name="body axes" widthPx={1.8} paths={axisLines} />
        <Markers shape="arrow" sizePx={15} marks={(state) => axisLines(state).flatMap(arrowheadOf)} />
        <Labels
          items={(state) =>
            axesOf(state).map(([text, direction]) => ({
              text,
              at: fromSpacecraft(state, direction, at(AXIS_SHARES, 1)),
              from: state.satellite,
              clearancePx: 6,
            }))
          }
        />
      </Layer>
      <Layer colour="shadow">
        <Fill
          opacity={0.2}
          strips={(state) =>
            sunPath(state).eclipseMin > 0 ? [[[state.satellite], sunPath(state).eclipsed]] : []
          }
        />
        <Stroke
          outlined
          dashed
          name="eclipsed Sun path"
          widthPx={2.6}
          paths={(state) => [sunPath(state).eclipsed]}
        />
      </Layer>
      <Layer colour="sun">
        <Fill opacity={0.1} strips={(state) => [[[state.satellite], sunPath(state).sunlit]]} />
        <Stroke outlined name="sunlit Sun path" widthPx={2.6} paths={(state) => [sunPath(state).sunlit]} />
        <Stroke
          widthPx={1.8}
          paths={(state) => [[state.satellite, fromSpacecraft(state, state.now.sunDirection)]]}
        />
        <Stroke
          dashed
          widthPx={1.2}
          paths={(state) => [[state.satellite, fromSpacecraft(state, betaArc(state).from, 0.85)]]}
        />
        <Angle
          filled
          name="close-up beta arc"
          arc={betaAtSpacecraft}
          text={(state) => `β ${formatNumber(betaArc(state).spanDeg, 1)}°`}
        />
        <Markers
          shape="sun"
          sizePx={150}
          marks={(state) => (isInShadow(state, state.satellite) ? [] : sunMark(state))}
        />
        <Markers
          shape="ring"
          sizePx={16}
          marks={(state) => (isInShadow(state, state.satellite) ? sunMark(state) : [])}
        />
        <Labels items={pathLabels} />
      </Layer>
    </>
  );
}
