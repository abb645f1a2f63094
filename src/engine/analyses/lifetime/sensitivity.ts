import { formatIso } from '../../../base/format';
import { orNull } from '../../../base/InputError';
import type { Job } from '../../../base/job';
import { at, lerp } from '../../../base/math';
import type { Design } from '../../../design/design';
import { parseDesign } from '../../../design/parseDesign';
import { DAYS_PER_YEAR } from '../../astro/constants';
import { altitudeKmAt, apogeeKmAt } from '../../models/trajectory';
import { cachedFromFull, Mission } from '../Mission';
import { applicableRuleOf, deadlineOf, ruleDeadline, type DisposalDeadline } from './deadline';
import { DECAY_HORIZON_YEARS } from './decay';
import { disposalDaysAfter } from './lifetime';

const CYCLE_YEARS = 11;
const ALTITUDE_RANGE_KM = { min: 200, max: 2000 };
const ALTITUDE_POINTS = 17;
const SOLAR_LEVELS = ['low', 'nominal', 'high'] as const;

/** Returns the years from launch to re-entry with no disposal burn, or Infinity if that is beyond the horizon. */
export function orbitalYears(mission: Mission, horizonYears = DECAY_HORIZON_YEARS): number {
  return (
    (mission.fullForecast.trajectory.endDay + disposalDaysAfter(mission, 0, horizonYears)) / DAYS_PER_YEAR
  );
}

function launchedLater(design: Design, months: number): Design {
  const date = new Date(design.epoch);
  return { ...design, epoch: formatIso(date.setUTCMonth(date.getUTCMonth() + months)) };
}

/** The median orbital lifetime of 11 launches a year apart, if the design's rule counts from injection. */
export const solarCycleMedianYearsOf = cachedFromFull((mission): number | undefined => {
  const { design, options } = mission;
  const rule = applicableRuleOf(mission);
  if (!rule || ruleDeadline(design, rule).countedFrom !== 'injection') return undefined;
  const years = Array.from({ length: CYCLE_YEARS }, (_, year) =>
    orbitalYears(new Mission(launchedLater(design, 12 * year), { isCoarse: options.isCoarse })),
  );
  return at(
    years.sort((a, b) => a - b || 0),
    CYCLE_YEARS >> 1,
  );
});

export interface LifetimeSensitivity {
  readonly deadline: DisposalDeadline | null;
  /** The highest launch altitude that meets the deadline with no burn, or `null` if there is none. */
  readonly highestKm: number | null;
  readonly altitudesKm: readonly number[];
  /** The orbital lifetime at each altitude, for each of `SOLAR_LEVELS`. It is Infinity beyond `maxYears`. */
  readonly yearsByLevel: readonly (readonly (number | null)[])[];
  readonly maxYears: number;
  /** The orbital lifetime for launches six months apart, from the design's own. */
  readonly yearsByLaunch: readonly number[];
}

/** Returns how the orbital lifetime depends on the launch altitude and date, or `null` for an orbit that is not low. */
export function* computeSensitivity(design: Design): Job<LifetimeSensitivity | null> {
  const mission = new Mission(design);
  if (!mission.full || apogeeKmAt(mission.full.trajectory, 0) > ALTITUDE_RANGE_KM.max) return null;
  const deadline = deadlineOf(mission);
  const maxYears = Math.min(
    DECAY_HORIZON_YEARS,
    Math.max(2.5 * (deadline?.yearsFromLaunch ?? 0), design.lifetimeYears + 27),
  );
  const yearsAt = (
    altitudeKm: number,
    changes: Partial<Design>,
    isCoarse: boolean,
    horizonYears: number,
  ): number | null =>
    orNull(() => {
      const moved = parseDesign({
        ...design,
        ...changes,
        orbit: { ...design.orbit, altitudeKm, repeat: undefined },
      });
      return orbitalYears(new Mission(moved, { isCoarse }), horizonYears);
    });

  let highestKm: number | null = null;
  if (deadline) {
    // An ellipse that is too low to exist counts as meeting the deadline, so that the search moves up.
    const meets = (km: number): boolean =>
      (yearsAt(km, {}, false, deadline.limitYears + 0.1) ?? 0) <= deadline.yearsFromLaunch;
    let [lowKm, highKm] = [ALTITUDE_RANGE_KM.min, ALTITUDE_RANGE_KM.max];
    while (highKm - lowKm > 1) {
      const middleKm = Math.round((lowKm + highKm) / 2);
      if (meets(middleKm)) lowKm = middleKm;
      else highKm = middleKm;
      yield 0.1;
    }
    const years = yearsAt(lowKm, {}, false, deadline.limitYears + 0.1);
    highestKm =
      years !== null && years <= deadline.yearsFromLaunch && highKm < ALTITUDE_RANGE_KM.max ? lowKm : null;
  }

  const ownKm = altitudeKmAt(mission.full.trajectory, 0);
  const fromKm = Math.max(
    ALTITUDE_RANGE_KM.min,
    50 * Math.floor((Math.min(ownKm, highestKm ?? ownKm) - 100) / 50),
  );
  const toKm = 50 * Math.ceil((Math.max(ownKm, highestKm ?? ownKm) + 80) / 50);
  const altitudesKm = Array.from({ length: ALTITUDE_POINTS }, (_, point) =>
    lerp(fromKm, toKm, point / (ALTITUDE_POINTS - 1)),
  );
  const yearsByLevel = [];
  for (const [index, solarActivity] of SOLAR_LEVELS.entries()) {
    yield 0.3 + 0.15 * index;
    yearsByLevel.push(altitudesKm.map((km) => yearsAt(km, { solarActivity }, true, maxYears)));
  }
  const yearsByLaunch = [];
  for (let step = 0; step <= 2 * CYCLE_YEARS; step++) {
    yield 0.75 + step / 100;
    yearsByLaunch.push(orbitalYears(new Mission(launchedLater(design, 6 * step), { isCoarse: true })));
  }
  return { deadline, highestKm, altitudesKm, yearsByLevel, maxYears, yearsByLaunch };
}
