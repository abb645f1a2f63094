import { sum } from '../../base/math';
import { limitsOf, type Design } from '../../design/design';
import { trimMps } from '../analyses/budget/budget';
import { parkingBurnsMps, parkingOrbit } from '../analyses/budget/parking';
import { circleDragMillinewtons } from '../analyses/budget/spiralDrag';
import { meanThrustMillinewtons, raiseMps, thrustDays } from '../astro/burns';
import { DAYS_PER_YEAR, SECONDS_PER_DAY } from '../astro/constants';
import type { FullForecast } from '../models/full/fullForecast';
import type { Assessment } from './Assessment';
import { judge, worstOf, type Finding, type Verdict } from './verdict';

/** The drag at the low end of a spiral, less the share of it that a descent can use. */
function parkingDragMillinewtons(design: Design, { orbit }: FullForecast, transferMps: number): number {
  const parking = parkingOrbit(design, orbit);
  const spiralDays = thrustDays(transferMps, design.spacecraft);
  if (!parking || spiralDays === 0) return 0;
  const lowKm = Math.min(parking.radiusKm, orbit.semiMajorAxisKm);
  const { spacecraft } = design;
  const descentMps = raiseMps(lowKm, 0, parking.radiusKm - lowKm, spacecraft);
  return Math.max(
    0,
    circleDragMillinewtons(design, lowKm, parking.inclinationDeg) -
      (1000 * spacecraft.massKg * descentMps) / spiralDays / SECONDS_PER_DAY,
  );
}

/** An electric thruster must outdo the drag wherever it works, and have the time for the transfer, the trim and all the keeping. */
function thrustVerdict({ design, full }: Assessment): Verdict[] {
  const limit = Number(meanThrustMillinewtons(design.spacecraft).toPrecision(6));
  if (!full || limit === Infinity) return [];
  const transferMps = sum(parkingBurnsMps(design, full.orbit));
  const workMps = sum([
    transferMps,
    trimMps(design, full.orbit),
    ...full.burns.map(({ deltaVMps }) => deltaVMps),
  ]);
  if (workMps === 0 && !design.stationKeeping.altitude) return [];
  const lifeDays = design.lifetimeYears * DAYS_PER_YEAR;
  const dragMillinewtons = parkingDragMillinewtons(design, full, transferMps);
  const needs = [
    ['drag', dragMillinewtons],
    // A spiral that the drag outdoes has no length.
    ['time', dragMillinewtons > limit ? 0 : (limit * thrustDays(workMps, design.spacecraft)) / lifeDays],
  ] as const;
  const findings = needs.map(([note, worst]): Finding => ({
    note,
    worst,
    brokenDay: worst > limit ? 0 : null,
  }));
  if (design.stationKeeping.altitude)
    findings.push({ worst: full.strain.dragMillinewtons, brokenDay: full.strain.outdoneDay, note: 'drag' });
  return [judge('thrustMillinewtons', true, limit, worstOf(findings, true))];
}

/** What must hold whether or not anyone set a limit. An early re-entry in either model fails, whatever else holds until then. */
export function givenVerdicts(assessment: Assessment): Verdict[] {
  const { design, timeline, full } = assessment;
  const reentryDay = timeline.reentryDay ?? full?.timeline.reentryDay ?? null;
  if (reentryDay === null || limitsOf(design).length === 0) return thrustVerdict(assessment);
  const finding: Finding = {
    worst: reentryDay / DAYS_PER_YEAR,
    brokenDay: reentryDay,
    ...(timeline.reentryDay === null && { note: 'fullModel' }),
  };
  return [judge('lifetimeYears', false, design.lifetimeYears, finding), ...thrustVerdict(assessment)];
}
