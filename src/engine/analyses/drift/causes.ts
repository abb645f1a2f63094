import { LOCAL_MINUTES_PER_DEG } from '../../astro/constants';
import type { Design } from '../../../design/design';
import { nodeTimeShiftMinAt, type Trajectory } from '../../models/trajectory';
import { fullForecast, withoutStationKeeping, type FullForecast } from '../../models/full/fullForecast';

/** The node-time shift on one day, in minutes, split into parts that add up to it. */
export interface DriftCauses {
  readonly day: number;
  readonly inclinationMin: number;
  readonly sunAndMoonMin: number;
  readonly radiationMin: number;
  readonly dragMin: number;
  readonly burnsMin: number;
}

/** Adds the forces one at a time, so each share includes how it acts on those before it. */
export function computeDriftCauses(
  design: Design,
  { orbit, trajectory }: FullForecast,
  uncontrolled: Trajectory,
): DriftCauses {
  const flownWith = (radiationCoefficient: number): Trajectory =>
    fullForecast(
      {
        ...withoutStationKeeping(design),
        forces: { ...design.forces, drag: false },
        spacecraft: { ...design.spacecraft, radiationCoefficient },
      },
      orbit,
    ).trajectory;
  const dark = flownWith(0);
  const dragless = design.forces.radiation ? flownWith(design.spacecraft.radiationCoefficient) : dark;
  const day = Math.min(trajectory.endDay, uncontrolled.endDay, dark.endDay, dragless.endDay);
  const inclinationMin = LOCAL_MINUTES_PER_DEG * trajectory.launchDriftDegPerDay * day;
  const shift = (flown: Trajectory): number => nodeTimeShiftMinAt(flown, day);
  return {
    day,
    inclinationMin,
    sunAndMoonMin: shift(dark) - inclinationMin,
    radiationMin: shift(dragless) - shift(dark),
    dragMin: shift(uncontrolled) - shift(dragless),
    burnsMin: shift(trajectory) - shift(uncontrolled),
  };
}
