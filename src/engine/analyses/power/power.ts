import { atan2Deg, cosDeg, RAD_PER_DEG, sinDeg, sum, TWO_PI, wrap } from '../../../base/math';
import type { Power } from '../../../design/design';
import type { Facing } from '../../../design/inputs/power';
import { DAYS_PER_YEAR } from '../../astro/constants';
import { meanAnomalyDeg, orbitPoint, periodMin, planeAxes, type Elements } from '../../astro/kepler';
import { ASTRONOMICAL_UNIT_KM, sunPosition, type BodyPosition } from '../../astro/sun';
import { cross, dot, unit, type Vector } from '../../astro/vector';
import { elementsAt, extremeOf, utcMsAt, type Quantity, type Trajectory } from '../../models/trajectory';
import { findEclipse, type Eclipse } from '../lighting/eclipse';

/** Kopp and Lean, "A New, Lower Value of Total Solar Irradiance", 2011. */
const SOLAR_CONSTANT_W_PER_M2 = 1361;

/** The output of one square metre of solar cells at normal incidence. */
function peakWPerM2(
  { efficiency, degradationPercentPerYear }: Power,
  { distanceKm }: BodyPosition,
  day: number,
): number {
  const aged = (1 - degradationPercentPerYear / 100) ** (day / DAYS_PER_YEAR);
  return SOLAR_CONSTANT_W_PER_M2 * (ASTRONOMICAL_UNIT_KM / distanceKm) ** 2 * efficiency * aged;
}

/**
 * The cosine of the Sun's incidence on each facing, averaged over the time of one revolution.
 * Derived for this project from ∫cos ν dM = sin E − e E and ∫sin ν dM = −√(1 − e²) cos E, so it is exact for any
 * eccentricity. tests/engine/topics.test.ts checks it against a numerical sum.
 */
function meanCosines(
  elements: Elements,
  sun: Vector,
  eclipse: Eclipse | null,
  eclipseFraction: number,
): Record<Facing, number> {
  const { node, apex, normal } = planeAxes(elements);
  const { eccentricity: e, argumentOfPerigeeDeg } = elements;
  const [onNode, onApex, sinBeta] = [dot(sun, node), dot(sun, apex), dot(sun, normal)];
  const [noonDeg, eta] = [atan2Deg(onApex, onNode), Math.sqrt(1 - e * e)];
  const size = Math.sqrt(onNode * onNode + onApex * onApex) / TWO_PI;
  const sunX = size * cosDeg(noonDeg - argumentOfPerigeeDeg);
  const sunY = size * sinDeg(noonDeg - argumentOfPerigeeDeg);
  const upTo = (fromNoonDeg: number): { up: number; ahead: number } => {
    const trueRad = (noonDeg + fromNoonDeg - argumentOfPerigeeDeg) * RAD_PER_DEG;
    const [cos, sin] = [Math.cos(trueRad), Math.sin(trueRad)];
    const eccentricRad = trueRad - 2 * Math.atan((e * sin) / (1 + eta + e * cos));
    const ofCos = (eta * sin) / (1 + e * cos) - e * eccentricRad;
    const ofSin = (-eta * (e + cos)) / (1 + e * cos);
    return { up: sunX * ofCos + sunY * ofSin, ahead: sunY * ofCos - sunX * ofSin };
  };
  const dawn = upTo(eclipse ? wrap(eclipse.exitDeg - noonDeg) - 360 : -180);
  const [morning, noon, evening] = [upTo(-90), upTo(0), upTo(90)];
  const dusk = upTo(eclipse ? wrap(eclipse.entryDeg - noonDeg) : 180);
  const lit = 1 - eclipseFraction;
  return {
    zenith: evening.up - morning.up,
    nadir: dawn.up - morning.up + evening.up - dusk.up,
    forward: noon.ahead - dawn.ahead,
    aft: noon.ahead - dusk.ahead,
    normal: Math.max(0, sinBeta) * lit,
    antinormal: Math.max(0, -sinBeta) * lit,
    sun: lit,
    tumbling: lit / 4,
  };
}

export interface DayOfPower {
  /** The orbit-average power. */
  readonly powerW: number;
  readonly batteryDepthPercent: number;
}

/** Returns the power and depth of discharge on a day, ignoring albedo, self-shadowing and charging losses. */
export function powerOn(trajectory: Trajectory, power: Power, day: number): DayOfPower {
  const [elements, sun] = [elementsAt(trajectory, day), sunPosition(utcMsAt(trajectory, day))];
  const eclipse = findEclipse(trajectory.earth, elements, sun.direction);
  const eclipseMin = eclipse?.durationMin ?? 0;
  const eclipseFraction = eclipseMin / periodMin(elements.semiMajorAxisKm, trajectory.earth.muKm3PerS2);
  const cosines = meanCosines(elements, sun.direction, eclipse, eclipseFraction);
  return {
    powerW:
      peakWPerM2(power, sun, day) * sum(power.panels.map(({ facing, areaM2 }) => areaM2 * cosines[facing])),
    batteryDepthPercent: (100 * power.loadW * eclipseMin) / 60 / power.batteryWh,
  };
}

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

/** Returns the worst day among all the orbit planes of a constellation. */
const worstDayOf = (planes: readonly Trajectory[], quantity: Quantity, isMax: boolean): WorstDay =>
  planes
    .map((trajectory, plane) => ({ ...extremeOf(trajectory, quantity, isMax), plane, trajectory }))
    .reduce((one, other) => ((isMax ? other.value > one.value : other.value < one.value) ? other : one));

export const minPowerDay = (power: Power, planes: readonly Trajectory[]): WorstDay =>
  worstDayOf(planes, powerWAt(power), false);
export const maxDischargeDay = (power: Power, planes: readonly Trajectory[]): WorstDay =>
  worstDayOf(planes, batteryDepthPercentAt(power), true);

/**
 * Returns the instantaneous power on a day, as a function of the fraction of the period since the ascending node.
 */
export function powerOverOrbit(
  trajectory: Trajectory,
  power: Power,
  day: number,
): (fraction: number) => number {
  const [elements, sun] = [elementsAt(trajectory, day), sunPosition(utcMsAt(trajectory, day))];
  const eclipse = findEclipse(trajectory.earth, elements, sun.direction);
  const { normal } = planeAxes(elements);
  const firstDeg = meanAnomalyDeg(-elements.argumentOfPerigeeDeg, elements.eccentricity);
  return (fraction) => {
    const { positionKm, trueAnomalyDeg } = orbitPoint({
      ...elements,
      meanAnomalyDeg: firstDeg + 360 * fraction,
    });
    const thetaDeg = trueAnomalyDeg + elements.argumentOfPerigeeDeg;
    if (eclipse && wrap(thetaDeg - eclipse.entryDeg) < eclipse.exitDeg - eclipse.entryDeg) return 0;
    const up = dot(unit(positionKm), sun.direction);
    const ahead = dot(cross(normal, unit(positionKm)), sun.direction);
    const left = dot(normal, sun.direction);
    const cosines = {
      zenith: up,
      nadir: -up,
      forward: ahead,
      aft: -ahead,
      normal: left,
      antinormal: -left,
      sun: 1,
      tumbling: 1 / 4,
    };
    return (
      peakWPerM2(power, sun, day) *
      sum(power.panels.map(({ facing, areaM2 }) => areaM2 * Math.max(0, cosines[facing])))
    );
  };
}
