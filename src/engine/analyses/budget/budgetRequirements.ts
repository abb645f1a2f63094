import { sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import {
  deltaVFromMps,
  MAX_PROPELLANT_FRACTION,
  meanThrustMillinewtons,
  propellantKg,
  raiseMps,
  thrustDays,
} from '../../astro/burns';
import { DAYS_PER_YEAR, SECONDS_PER_DAY } from '../../astro/constants';
import type { FullForecast } from '../../models/full/fullForecast';
import { isBeyondModel } from '../lifetime/disposal';
import { disposalOf } from '../lifetime/lifetime';
import type { Mission } from '../Mission';
import {
  ALTITUDE_PARAMETERS,
  worstOf,
  type Obstacle,
  type Requirement,
  type WorstCase,
} from '../requirement';
import { collisionAvoidanceMps, computeBudget, requiredCorrectionMps } from './budget';
import { parkingBurnsMps, parkingOrbit } from './parking';
import { circularOrbitDragMillinewtons } from './spiralDrag';

function evaluatePropellant(mission: Mission, limit: number): WorstCase | Obstacle {
  const { design, full } = mission;
  if (!full) return 'noFullModel';

  if (isBeyondModel(design.spacecraft, full.trajectory, disposalOf(mission))) return 'longSpiral';
  const { injectionMps, propellantKg: worst } = computeBudget(design, full, disposalOf(mission));
  if (worst <= limit && worst > MAX_PROPELLANT_FRACTION * design.spacecraft.massKg) return 'mostlyPropellant';
  let spentMps = 0;
  const firstUnaffordable = [{ day: 0, deltaVMps: injectionMps }, ...full.burns].find(({ deltaVMps }) => {
    spentMps += deltaVMps * (1 + design.marginPercent / 100);
    return propellantKg(spentMps, design.spacecraft.massKg, design.spacecraft.ispS) > limit;
  });
  return { worst, brokenDay: worst > limit ? (firstUnaffordable?.day ?? full.trajectory.endDay) : null };
}

/** The drag at the low end of the transfer spiral, less the part of it that helps a descent. */
function parkingDragMillinewtons(design: Design, { orbit }: FullForecast): number {
  const { spacecraft } = design;
  const parking = parkingOrbit(design, orbit);
  const spiralDays = thrustDays(sum(parkingBurnsMps(design, orbit)), spacecraft);
  if (!parking || spiralDays === 0) return 0;
  const lowKm = Math.min(parking.radiusKm, orbit.semiMajorAxisKm);
  const descentMps = raiseMps(lowKm, 0, parking.radiusKm - lowKm, spacecraft);
  return Math.max(
    0,
    circularOrbitDragMillinewtons(design, lowKm, parking.inclinationDeg) -
      (1000 * spacecraft.massKg * descentMps) / spiralDays / SECONDS_PER_DAY,
  );
}

/** The Δv of the transfer, the injection correction and the station-keeping, which must fit in the design life. */
const operationalMps = (design: Design, { orbit, burns, trajectory }: FullForecast): number =>
  sum([
    collisionAvoidanceMps(design, trajectory),
    sum(parkingBurnsMps(design, orbit)),
    requiredCorrectionMps(design, orbit),
    ...burns.map(({ deltaVMps }) => deltaVMps),
  ]);

function availableThrustMillinewtons({ design, full }: Mission): number | null {
  const thrust = meanThrustMillinewtons(design.spacecraft);
  if (!full || thrust === Infinity) return null;
  return design.stationKeeping.altitude || operationalMps(design, full) > 0
    ? Number(thrust.toPrecision(6))
    : null;
}

/** An electric thruster must exceed the drag wherever it operates, and finish its manoeuvres within the design life. */
function requiredThrust({ design, fullForecast: full }: Mission, limit: number): WorstCase {
  const lifeDays = design.lifetimeYears * DAYS_PER_YEAR;
  const forDrag = parkingDragMillinewtons(design, full);
  // A spiral that cannot overcome drag never ends, so it has no duration to check.
  const forTime =
    forDrag > limit ? 0 : (limit * thrustDays(operationalMps(design, full), design.spacecraft)) / lifeDays;
  const cases: WorstCase[] = [
    { note: 'drag', worst: forDrag, brokenDay: forDrag > limit ? 0 : null },
    { note: 'time', worst: forTime, brokenDay: forTime > limit ? 0 : null },
  ];
  const { dragMillinewtons, exceededDay } = full.thrustDemand;
  if (design.stationKeeping.altitude)
    cases.push({ note: 'drag', worst: dragMillinewtons, brokenDay: exceededDay });
  return worstOf(cases, 'maximum');
}

export const BUDGET_REQUIREMENTS = {
  thrustMillinewtons: {
    unit: 'mN',
    direction: 'maximum',
    evaluate: requiredThrust,
    cost: 'daily',
    dependsOn: [...ALTITUDE_PARAMETERS, 'inclinationMaintenance'],
    implicitLimit: availableThrustMillinewtons,
    isAlwaysListed: true,
    isForPropulsion: true,
    isMappable: () => false,
  },
  propellantKg: {
    unit: 'kg',
    direction: 'maximum',
    evaluate: evaluatePropellant,
    cost: 'decay',
    isForPropulsion: true,
    dependsOn: [...ALTITUDE_PARAMETERS, 'inclinationMaintenance', 'disposal', 'nodeTime'],
    tradeMeasure: {
      unit: 'm/s',
      valueOf: ({ design, coarse }) =>
        computeBudget(design, coarse.fullForecast, disposalOf(coarse)).totalMps,
      limitOf: ({ requirements: { propellantKg: limitKg }, spacecraft: { massKg, ispS } }) =>
        limitKg && limitKg < massKg ? deltaVFromMps(limitKg, massKg, ispS) : null,
    },
  },
} satisfies Record<string, Requirement>;
