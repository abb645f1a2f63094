import type { Design } from '../../../design/design';
import { LOCAL_MINUTES_PER_DEG } from '../../astro/constants';
import { withoutStationKeeping, type FullForecast } from '../../models/full/fullForecast';
import { nodeTimeDriftMinAt, type Trajectory } from '../../models/trajectory';
import { Mission } from '../Mission';

/** The node time drift on one day, in minutes, split by cause. The parts add up to the total. */
export interface DriftCauses {
  readonly day: number;
  readonly inclinationMin: number;
  readonly sunAndMoonMin: number;
  readonly radiationMin: number;
  readonly dragMin: number;
  readonly burnsMin: number;
}

/** Adds the forces one at a time, so each part includes that force's interaction with the earlier ones. */
export function computeDriftCauses(
  design: Design,
  { trajectory }: FullForecast,
  uncontrolled: Trajectory,
): DriftCauses {
  const propagateWithoutDrag = (radiationCoefficient: number): Trajectory =>
    new Mission({
      ...withoutStationKeeping(design),
      forces: { ...design.forces, drag: false },
      spacecraft: { ...design.spacecraft, radiationCoefficient },
    }).fullForecast.trajectory;
  const gravityOnly = propagateWithoutDrag(0);
  const withoutDrag = design.forces.radiation
    ? propagateWithoutDrag(design.spacecraft.radiationCoefficient)
    : gravityOnly;
  const day = Math.min(trajectory.endDay, uncontrolled.endDay, gravityOnly.endDay, withoutDrag.endDay);
  const inclinationMin = LOCAL_MINUTES_PER_DEG * trajectory.launchDriftDegPerDay * day;
  const driftMin = (propagated: Trajectory): number => nodeTimeDriftMinAt(propagated, day);
  return {
    day,
    inclinationMin,
    sunAndMoonMin: driftMin(gravityOnly) - inclinationMin,
    radiationMin: driftMin(withoutDrag) - driftMin(gravityOnly),
    dragMin: driftMin(uncontrolled) - driftMin(withoutDrag),
    burnsMin: driftMin(trajectory) - driftMin(uncontrolled),
  };
}
