import { sum } from '../../../base/math';
import { memoise } from '../../../base/memoise';
import type { Power } from '../../../design/design';
import type { Facing } from '../../../design/inputs/power';
import { meanAnomalyDeg, orbitPoint } from '../../astro/kepler';
import { elementsAt, extremeOf, valueAt, type Quantity, type Trajectory } from '../../models/trajectory';
import { worstDailyValue } from '../requirement';
import { arrayModel, netEnergiesWh, powerWAtAnomaly } from './arrayModel';

export interface DayOfPower {
  /** The orbit-average power of the array. */
  readonly powerW: number;
  /** It is at least 100 when the array cannot recharge the battery, which then runs flat. */
  readonly batteryDepthPercent: number;
}

function computePower(trajectory: Trajectory, power: Power, day: number): DayOfPower {
  const array = arrayModel(trajectory, power, day);
  const energiesWh = netEnergiesWh(array, power.loadW);
  const netWh = sum(energiesWh);
  let drawnWh = 0;
  let deepestWh = 0;
  // The deepest discharge can span the start of the orbit, so two orbits are followed from a full battery.
  for (let orbit = 0; orbit < (netWh < 0 ? 1 : 2); orbit++)
    for (const energyWh of energiesWh) {
      drawnWh = Math.max(0, drawnWh - energyWh);
      deepestWh = Math.max(deepestWh, drawnWh);
    }
  return {
    powerW: Math.max(0, power.loadW + netWh / array.periodHours),
    batteryDepthPercent: Math.max(netWh < 0 ? 100 : 0, (100 * deepestWh) / power.batteryWh),
  };
}

/** Both requirements, the charts and the timeline read the same whole days, so those are computed once. */
const wholeDaysOf = memoise<Power, (trajectory: Trajectory) => DayOfPower[]>(() => memoise(() => []));

export const powerOn = (trajectory: Trajectory, power: Power, day: number): DayOfPower =>
  Number.isInteger(day)
    ? (wholeDaysOf(power)(trajectory)[day] ??= computePower(trajectory, power, day))
    : computePower(trajectory, power, day);

export const powerWAt =
  (power: Power): Quantity =>
  (trajectory, day) =>
    powerOn(trajectory, power, day).powerW;

export const powerMarginPercentAt =
  (power: Power): Quantity =>
  (trajectory, day) =>
    100 * (powerOn(trajectory, power, day).powerW / power.loadW - 1);

export const batteryDepthPercentAt =
  (power: Power): Quantity =>
  (trajectory, day) =>
    powerOn(trajectory, power, day).batteryDepthPercent;

export interface WorstDay {
  readonly value: number;
  readonly day: number;
  readonly plane: number;
  readonly trajectory: Trajectory;
}

/** Sentences, charts and slides all ask for the worst day, so each plane's life is scanned only once. */
function worstDayFinder(
  quantityOf: (power: Power) => Quantity,
  isMax: boolean,
): (power: Power, planes: readonly Trajectory[]) => WorstDay {
  const extreme = memoise((power: Power) =>
    memoise((trajectory: Trajectory) => extremeOf(trajectory, quantityOf(power), isMax)),
  );
  return (power, planes) =>
    planes
      .map((trajectory, plane) => ({ ...extreme(power)(trajectory), plane, trajectory }))
      .reduce((one, other) => ((isMax ? other.value > one.value : other.value < one.value) ? other : one));
}

export const minPowerDay = worstDayFinder(powerWAt, false);
export const maxDischargeDay = worstDayFinder(batteryDepthPercentAt, true);

/** A flat battery fails even a limit of 100%, so no limit on the depth of discharge is above this. */
export const MAX_DEPTH_PERCENT = 100 - 1e-9;

/** Returns the first day on which the battery runs flat in any plane. The day is Infinity if it never does. */
export const firstFlatDay = (power: Power, planes: readonly Trajectory[]): WorstDay =>
  planes
    .map((trajectory, plane) => {
      const { brokenDay } = worstDailyValue(
        trajectory,
        batteryDepthPercentAt(power),
        MAX_DEPTH_PERCENT,
        'maximum',
      );
      return { value: 100, day: brokenDay ?? Infinity, plane, trajectory };
    })
    .reduce((one, other) => (other.day < one.day ? other : one));

/** Returns the power of the panels of each facing, at one point of the orbit. */
export function powerByFacing(
  trajectory: Trajectory,
  power: Power,
  day: number,
  argumentOfLatitudeDeg: number,
): { facing: Facing; powerW: number }[] {
  const trueAnomalyDeg = argumentOfLatitudeDeg - valueAt(trajectory, 'argumentOfPerigeeDeg', day);
  return [...new Set(power.panels.map(({ facing }) => facing))].map((facing) => {
    const panels = power.panels.filter((panel) => panel.facing === facing);
    return {
      facing,
      powerW: powerWAtAnomaly(arrayModel(trajectory, { ...power, panels }, day), trueAnomalyDeg),
    };
  });
}

/** Returns the array's power at each fraction of one orbit's period, from the ascending node. */
export function powerOverOrbit(
  trajectory: Trajectory,
  power: Power,
  day: number,
): (fraction: number) => number {
  const [array, elements] = [arrayModel(trajectory, power, day), elementsAt(trajectory, day)];
  const nodeAnomalyDeg = meanAnomalyDeg(-elements.argumentOfPerigeeDeg, elements.eccentricity);
  return (fraction) => {
    const { trueAnomalyDeg } = orbitPoint({ ...elements, meanAnomalyDeg: nodeAnomalyDeg + 360 * fraction });
    return powerWAtAnomaly(array, trueAnomalyDeg);
  };
}
