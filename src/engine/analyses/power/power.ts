import { atan2Deg, RAD_PER_DEG, sum, TWO_PI, wrap, wrapSigned } from '../../../base/math';
import { memoise } from '../../../base/memoise';
import type { Power } from '../../../design/design';
import type { Facing } from '../../../design/inputs/power';
import { DAYS_PER_YEAR } from '../../astro/constants';
import { meanAnomalyDeg, orbitPoint, periodMin, planeAxes } from '../../astro/kepler';
import { ASTRONOMICAL_UNIT_KM, sunPosition } from '../../astro/sun';
import { dot, scale, subtract, type Vector } from '../../astro/vector';
import {
  elementsAt,
  extremeOf,
  utcMsAt,
  valueAt,
  type Quantity,
  type Trajectory,
} from '../../models/trajectory';
import { findEclipse } from '../lighting/eclipse';

const SOLAR_CONSTANT_W_PER_M2 = 1361;

/**
 * The array's power in sunlight, as a function of the angle θ from orbit noon. In the local frame the Sun is at
 * cos β cos θ toward the zenith, −cos β sin θ along the track, and sin β along the orbit normal.
 */
interface ArrayModel {
  /** From the panels whose Sun angle is the same all round the orbit. */
  readonly steadyW: number;
  /** The peak power of the four faces that turn with the orbit, with cos β included. */
  readonly peakW: Record<'zenith' | 'nadir' | 'forward' | 'aft', number>;
  /** The angle θ of the perigee, and those at which the eclipse ends and begins. */
  readonly perigeeRad: number;
  readonly sunriseRad: number;
  readonly sunsetRad: number;
  readonly eccentricity: number;
  readonly periodHours: number;
  readonly eclipseHours: number;
}

/** Albedo, self-shading and charging losses are left out. */
function arrayModel(trajectory: Trajectory, power: Power, day: number): ArrayModel {
  const [elements, sun] = [elementsAt(trajectory, day), sunPosition(utcMsAt(trajectory, day))];
  const eclipse = findEclipse(trajectory.earth, elements, sun.direction);
  const { node, apex, normal } = planeAxes(elements);
  const noonDeg = atan2Deg(dot(sun.direction, apex), dot(sun.direction, node));
  const sinBeta = dot(sun.direction, normal);
  const cosBeta = Math.sqrt(Math.max(0, 1 - sinBeta * sinBeta));
  const ageing = (1 - power.degradationPercentPerYear / 100) ** (day / DAYS_PER_YEAR);
  const wPerM2 =
    SOLAR_CONSTANT_W_PER_M2 * (ASTRONOMICAL_UNIT_KM / sun.distanceKm) ** 2 * power.efficiency * ageing;
  const facingW = { zenith: 0, nadir: 0, forward: 0, aft: 0, normal: 0, antinormal: 0, sun: 0, tumbling: 0 };
  for (const { facing, areaM2 } of power.panels) facingW[facing] += areaM2 * wPerM2;
  return {
    steadyW:
      facingW.sun +
      facingW.tumbling / 4 +
      Math.abs(sinBeta) * (sinBeta > 0 ? facingW.normal : facingW.antinormal),
    peakW: {
      zenith: cosBeta * facingW.zenith,
      nadir: cosBeta * facingW.nadir,
      forward: cosBeta * facingW.forward,
      aft: cosBeta * facingW.aft,
    },
    perigeeRad: (elements.argumentOfPerigeeDeg - noonDeg) * RAD_PER_DEG,
    sunriseRad: (eclipse ? wrap(eclipse.exitDeg - noonDeg) - 360 : -180) * RAD_PER_DEG,
    sunsetRad: (eclipse ? wrap(eclipse.entryDeg - noonDeg) : 180) * RAD_PER_DEG,
    eccentricity: elements.eccentricity,
    periodHours: periodMin(elements.semiMajorAxisKm, trajectory.earth.muKm3PerS2) / 60,
    eclipseHours: (eclipse?.durationMin ?? 0) / 60,
  };
}

/** Within one quadrant of θ the power is steadyW + cosW cos θ + sinW sin θ. Returns cosW and sinW. */
const quadrantTerms = ({ peakW }: ArrayModel, thetaRad: number): [cosW: number, sinW: number] => [
  Math.cos(thetaRad) > 0 ? peakW.zenith : -peakW.nadir,
  Math.sin(thetaRad) > 0 ? peakW.aft : -peakW.forward,
];

/**
 * Integrates 1, cos θ and sin θ over time, in hours. This is exact for any ellipse, because
 * ∫cos ν dM = sin E − e E and ∫sin ν dM = −√(1 − e²) cos E.
 */
function timeIntegrals({ eccentricity: e, perigeeRad, periodHours }: ArrayModel, thetaRad: number): Vector {
  const [trueRad, eta] = [thetaRad - perigeeRad, Math.sqrt(1 - e * e)];
  const [cos, sin] = [Math.cos(trueRad), Math.sin(trueRad)];
  const eccentricRad = trueRad - 2 * Math.atan((e * sin) / (1 + eta + e * cos));
  const sinE = (eta * sin) / (1 + e * cos);
  const [ofCos, ofSin] = [sinE - e * eccentricRad, (-eta * (e + cos)) / (1 + e * cos)];
  const [cosPerigee, sinPerigee] = [Math.cos(perigeeRad), Math.sin(perigeeRad)];
  return scale(
    [
      eccentricRad - e * sinE,
      ofCos * cosPerigee - ofSin * sinPerigee,
      ofSin * cosPerigee + ofCos * sinPerigee,
    ],
    periodHours / TWO_PI,
  );
}

/** Splits one orbit wherever the battery changes between charging and discharging, and returns each part's net energy. */
function netEnergiesWh(array: ArrayModel, loadW: number): number[] {
  const { sunriseRad, sunsetRad, steadyW } = array;
  const energiesWh: number[] = [];
  const sunrise = timeIntegrals(array, sunriseRad);
  let [fromRad, before] = [sunriseRad, sunrise];
  while (fromRad < sunsetRad) {
    const toRad = Math.min(sunsetRad, (Math.PI / 2) * (Math.floor(fromRad / (Math.PI / 2) + 1e-9) + 1));
    const middleRad = (fromRad + toRad) / 2;
    const [cosW, sinW] = quadrantTerms(array, middleRad);
    // The array equals the load at this angle either side of the quadrant's peak. It is NaN if it never does.
    const offsetRad = Math.acos((loadW - steadyW) / Math.hypot(cosW, sinW));
    const peakRad = middleRad + wrapSigned(Math.atan2(sinW, cosW) - middleRad, TWO_PI);
    for (const endRad of [peakRad - offsetRad, peakRad + offsetRad, toRad]) {
      if (!(endRad > fromRad && endRad <= toRad)) continue;
      const after = timeIntegrals(array, endRad);
      energiesWh.push(dot([steadyW - loadW, cosW, sinW], subtract(after, before)));
      [fromRad, before] = [endRad, after];
    }
  }
  // With no eclipse, the terms below would leave only a rounding error, and that would count as a discharge.
  if (array.eclipseHours === 0) return energiesWh;
  // The eclipse lasts a little longer than its arc, because the shadow moves. That time comes out of the sunlit part.
  const extraHours = array.eclipseHours - (array.periodHours - (before[0] - sunrise[0]));
  return [...energiesWh, -loadW * array.eclipseHours, (loadW - steadyW) * extraHours];
}

export interface DayOfPower {
  /** The orbit-average power of the array. */
  readonly powerW: number;
  /** It is at least 100 when the array cannot recharge the battery, which then runs flat. */
  readonly batteryDepthPercent: number;
}

export function powerOn(trajectory: Trajectory, power: Power, day: number): DayOfPower {
  const array = arrayModel(trajectory, power, day);
  const energiesWh = netEnergiesWh(array, power.loadW);
  // The deepest discharge can span the start of the orbit, so two orbits are followed from a full battery.
  let [drawnWh, deepestWh] = [0, 0];
  const netWh = sum(energiesWh);
  for (const energyWh of netWh < 0 ? energiesWh : [...energiesWh, ...energiesWh]) {
    drawnWh = Math.max(0, drawnWh - energyWh);
    deepestWh = Math.max(deepestWh, drawnWh);
  }
  return {
    powerW: Math.max(0, power.loadW + netWh / array.periodHours),
    batteryDepthPercent: Math.max(netWh < 0 ? 100 : 0, (100 * deepestWh) / power.batteryWh),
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

function powerWAtAnomaly(array: ArrayModel, trueAnomalyDeg: number): number {
  const thetaRad =
    array.sunriseRad + wrap(trueAnomalyDeg * RAD_PER_DEG + array.perigeeRad - array.sunriseRad, TWO_PI);
  const [cosW, sinW] = quadrantTerms(array, thetaRad);
  return thetaRad > array.sunsetRad
    ? 0
    : array.steadyW + cosW * Math.cos(thetaRad) + sinW * Math.sin(thetaRad);
}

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
