import { clockToHours } from '../../../base/format';
import { attempt, InputError } from '../../../base/InputError';
import { limitsOf, type Design } from '../../../design/design';
import { withEdits } from '../../../design/edit';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { findSlowestRuns } from '../../analyses/lifetime/lifetime';
import { Mission } from '../../analyses/Mission';
import type { Cost } from '../../analyses/requirement';
import { apogeeKmAt } from '../../models/trajectory';
import { applicableLimits, costOf, type Limit } from '../requirements';
import { placeEdits } from '../trade';
import { evaluateLimit } from '../verdict';

/** Above this apogee, an orbit has no envelope. */
export const MAX_ENVELOPE_APOGEE_KM = 2000;

export const hasEnvelope = ({ trajectory }: Pick<Mission, 'trajectory'>): boolean =>
  apogeeKmAt(trajectory, 0) <= MAX_ENVELOPE_APOGEE_KM;

const SLOWEST_RUNS_BAND_KM = 50;
const slowestRunsByBand = new WeakMap<Design, Map<number, readonly number[]>>();

/** The same few runs decay most slowly from every nearby orbit, so they are found once for each band of altitudes. */
function slowestRunsNear(design: Design, altitudeKm: number): readonly number[] {
  const bandKm = SLOWEST_RUNS_BAND_KM * Math.ceil(altitudeKm / SLOWEST_RUNS_BAND_KM);
  const known = slowestRunsByBand.get(design) ?? new Map<number, readonly number[]>();
  const runs = known.get(bandKm) ?? findSlowestRuns(new Mission(missionsAt(design, 0)(bandKm).design));
  slowestRunsByBand.set(design, known.set(bandKm, runs));
  return runs;
}

/** Returns a function that gives the design's mission at any altitude, with its node time moved by `offsetMin`. */
export function missionsAt(design: Design, offsetMin: number): (altitudeKm: number) => Mission {
  const missions = new Map<number, Mission>();
  const ltanHours = clockToHours(design.orbit.ltan) + offsetMin / 60;
  return (altitudeKm) => {
    const edits = {
      ...placeEdits({ altitudeKm, ltanHours }),
      ...(offsetMin === 0 && { 'orbit.ltan': design.orbit.ltan }),
    };
    const mission =
      missions.get(altitudeKm) ??
      new Mission(withEdits(design, edits) as Design, {
        slowestRuns: () => slowestRunsNear(design, altitudeKm),
      });
    missions.set(altitudeKm, mission);
    return mission;
  };
}

/** Re-entry during the design life always bounds the envelope, even for a design with no requirements. */
export const SURVIVAL = 'lifetimeYears' satisfies RequirementKey;

const COSTS: readonly Cost[] = ['daily', 'decay'];

/** Returns the limits that bound the envelope, cheapest first. Those that need a pass search are left out. */
export function boundingLimits(mission: Mission): Limit[] {
  const others = applicableLimits(mission).filter(({ key }) => key !== SURVIVAL);
  return [
    { key: SURVIVAL, limit: mission.design.lifetimeYears, isImplicit: true },
    ...COSTS.flatMap((cost) => others.filter(({ key }) => costOf(key, mission) === cost)),
  ];
}

export function omittedKeys({
  design,
  trajectory,
}: Pick<Mission, 'design' | 'trajectory'>): RequirementKey[] {
  return limitsOf(design)
    .map(({ key }) => key)
    .filter((key) => !COSTS.includes(costOf(key, { design, trajectory })));
}

/** Returns the first requirement that a mission fails, or `null`. An ellipse that is too low to exist re-enters. */
export function firstFailure(mission: Mission): RequirementKey | null {
  const failure = attempt(() =>
    boundingLimits(mission).find((limit) => !evaluateLimit(mission, limit).passes),
  );
  return failure instanceof InputError ? SURVIVAL : (failure?.key ?? null);
}
