import { formatDate, formatNumber } from '../base/format';
import { sum } from '../base/math';
import { limitsOf } from '../design/design';
import { trimMps } from '../engine/analyses/budget/budget';
import { graveyardFor, isFickle } from '../engine/analyses/budget/disposal';
import { GRAVEYARD_FROM_KM } from '../engine/analyses/budget/graveyard';
import { parkingBurnsMps } from '../engine/analyses/budget/parking';
import type { Result } from '../engine/assessment/parts';
import { LONGEST_SPIRAL_TURN_DEG, thrustDays } from '../engine/astro/burns';
import { NEAR_CIRCULAR_BELOW } from '../engine/astro/constants';
import { isKept } from '../engine/models/full/fullForecast';
import { TABLE_AP, TABLE_F107, TOP_OF_AIR_KM } from '../engine/models/propagator/Atmosphere';
import { FORECAST_UNTIL_MS } from '../engine/models/propagator/solarActivity';
import {
  altitudeKmAt,
  apogeeKmAt,
  followsSun,
  nodeTimeShiftMinAt,
  perigeeKmAt,
  utcMsAt,
  valueAt,
  type Timeline,
} from '../engine/models/timeline';
import { formatDays, formatShift } from './format';

const LOW_ORBIT_TOP_KM = 2000;

const isOutside = (value: number, grid: number[]): boolean =>
  value < Math.min(...grid) || value > Math.max(...grid);

/** Within this share of one or two turns a day, the Earth's uneven equator pulls the same way on every turn. */
const RESONANT_WITHIN = 0.01;

/** What the model that is on leaves out for this orbit. */
function missingPhysics({ design, orbit, timeline }: Result): (string | false)[] {
  const isHigh = apogeeKmAt(timeline, 0) > LOW_ORBIT_TOP_KM;
  if (design.model === 'classic')
    return [
      isHigh &&
        `The apogee is above ${LOW_ORBIT_TOP_KM} km, where the Sun and Moon reshape an orbit. The classic model leaves them out.`,
      isKept(design) && 'The classic model has no station keeping.',
    ];
  const turns = orbit.meanMotionRevPerDay / 1.0027379;
  const isResonant = (count: number): boolean => Math.abs(turns / count - 1) < RESONANT_WITHIN;
  const { dragAreaM2, massKg } = design.spacecraft;
  return [
    isResonant(1) &&
      'The Earth’s uneven equator (tesseral resonance) is left out. It moves this orbit’s longitude, and holding that takes up to 2 m/s a year more.',
    isResonant(2) &&
      'At two turns a day, the Earth’s uneven equator (tesseral resonance) moves the ground track. That is left out.',
    isHigh &&
      isFickle(orbit) &&
      timeline.reentryDay !== null &&
      'The Sun and Moon move this perigee. Re-entry is the day when it reaches 120 km, good to about 5%; they may lift it out again.',
    isHigh &&
      orbit.eccentricity > 0.1 &&
      design.stationKeeping.altitude &&
      'Altitude keeping makes up for drag only. It does not hold the perigee against the Sun and Moon.',
    design.forces.radiation &&
      dragAreaM2 / massKg > 1 &&
      'Above 1 m² for each kg, radiation pressure is beyond what was checked.',
  ];
}

function propulsionCautions({ design, full }: Result): (string | false)[] {
  if (!full) return [];
  const { ispS, thrustMillinewtons } = design.spacecraft;
  const lastKm = perigeeKmAt(full.timeline, Infinity);
  const spiralDays = thrustDays(sum(parkingBurnsMps(design, full.orbit)), design.spacecraft);
  const trimDays = thrustDays(trimMps(design, full.orbit), design.spacecraft);
  const turnDeg = Math.abs(
    full.orbit.inclinationDeg - (design.injection.parkingInclinationDeg ?? full.orbit.inclinationDeg),
  );
  return [
    design.disposalYears !== null &&
      lastKm > LOW_ORBIT_TOP_KM &&
      !graveyardFor(design, full.timeline) &&
      (lastKm >= GRAVEYARD_FROM_KM
        ? 'At this inclination the Sun and Moon bring a graveyard orbit back to the geostationary ring within 100 years, so the budget is for a re-entry.'
        : 'This orbit is too high to bring down sensibly, unless the Sun and Moon do it. The budget shows what re-entry would cost; such satellites are usually left in a storage orbit.'),
    spiralDays > 30 &&
      `The spiral from parking takes ${formatDays(spiralDays)}, before the life that is judged here.`,
    thrustMillinewtons !== null &&
      design.disposalYears !== null &&
      isFickle(full.orbit) &&
      'A disposal spiral is costed with the orbit’s shape held, though the Sun and Moon move this perigee. Take its Δv as rough.',
    trimDays > 30 &&
      `Correcting the launcher’s errors takes up to ${formatDays(trimDays)} of thrust. The odds leave out the drift until then.`,
    ispS > 500 &&
      thrustMillinewtons === null &&
      'An Isp above 500 s means electric thrust, for which impulsive burns are too low a figure. Give the thrust.',
    thrustMillinewtons !== null &&
      turnDeg > 40 &&
      `A spiral with so large a plane change climbs far above both orbits first${turnDeg > LONGEST_SPIRAL_TURN_DEG ? ', and past 114.6° Edelbaum’s formula does not hold' : ''}.`,
  ];
}

function isHeadOn({ design, orbit }: Result): boolean {
  const { planes, nodeSpreadDeg } = design.constellation;
  const apartDeg = Array.from({ length: planes }, (_, plane) => (plane * nodeSpreadDeg) / planes);
  return (
    Math.abs(orbit.inclinationDeg - 90) < 15 && apartDeg.some((angleDeg) => Math.abs(angleDeg - 180) < 10)
  );
}

/** Where a design leaves the ground that its model was checked on. */
export function cautionsOf(result: Result): string[] {
  const { design, timeline } = result;
  const { solarActivity, forces } = design;
  const hasDrag = design.model === 'full' && forces.drag && perigeeKmAt(timeline, Infinity) < TOP_OF_AIR_KM;
  return [
    ...missingPhysics(result),
    hasDrag &&
      typeof solarActivity === 'string' &&
      utcMsAt(timeline, timeline.endDay) > FORECAST_UNTIL_MS &&
      `The solar forecast ends on ${formatDate(FORECAST_UNTIL_MS - 1)}. After that, its last 11 years repeat.`,
    hasDrag &&
      typeof solarActivity === 'object' &&
      (isOutside(solarActivity.f107, TABLE_F107) || isOutside(solarActivity.ap, TABLE_AP)) &&
      'This solar activity is outside the density table, which is extrapolated.',
    design.model === 'full' &&
      !forces.drag &&
      limitsOf(design).length > 0 &&
      perigeeKmAt(timeline, 0) < 1000 &&
      'Drag is switched off, so the verdicts are not those of a real flight.',
    ...propulsionCautions(result),
    isHeadOn(result) &&
      'Near-polar planes half a turn apart fly almost the same circle in opposite directions. For an imager, spread the nodes over less.',
  ].filter((caution) => caution !== false);
}

const differs = (a: number, b: number, least: number): boolean =>
  Math.abs(a - b) > Math.max(least, 0.15 * Math.max(Math.abs(a), Math.abs(b)));
const shiftMin = (timeline: Timeline): number => nodeTimeShiftMinAt(timeline, timeline.endDay);
const lossKm = (timeline: Timeline): number =>
  altitudeKmAt(timeline, 0) - altitudeKmAt(timeline, timeline.endDay);

/** What the model that is off says, when that is another answer. */
export function otherModelsAnswer({ design, classic, full }: Result): string | null {
  if (!classic || !full) return null;
  const [a, b] = [classic.timeline, full.timeline];
  const shiftDiffers = followsSun(b) && differs(shiftMin(a), shiftMin(b), 1);
  if (!shiftDiffers && !differs(lossKm(a), lossKm(b), 2) && !differs(a.endDay, b.endDay, 1)) return null;
  const other = design.model === 'full' ? a : b;
  const fate =
    other.reentryDay === null
      ? `${valueAt(other, 'eccentricity', 0) < NEAR_CIRCULAR_BELOW ? '' : 'a mean altitude of '}${formatNumber(altitudeKmAt(other, other.endDay), 1)} km at the end`
      : `re-entry after ${formatDays(other.reentryDay)}`;
  const answer = followsSun(other) ? `${formatShift(shiftMin(other))} and ${fate}` : fate;
  return `The ${design.model === 'full' ? 'classic' : 'full'} model disagrees: ${answer}.`;
}

/** The same, with what to make of it. */
export function disagreement(result: Result): string | null {
  const answer = otherModelsAnswer(result);
  return (
    answer &&
    `${answer} ${result.design.model === 'full' ? 'It leaves out the Sun, and guesses the drag.' : 'Quote that one in a review.'}`
  );
}
