import type { Design } from '../design/design';
import type { Verdict } from '../engine/assessment/verdict';

/** To three digits, toward the side that passes. */
function rounded(value: number, toward: (value: number) => number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((step * toward(value / step)).toPrecision(3));
}

/** What would mend one failure on the orbit as it stands, when no remedy mends them all. Empty when nothing is known to. */
export function hardwareAdvice(
  verdict: Verdict,
  { power, downlinkMbps, requirements, injection, stationKeeping, disposalYears }: Design,
): string {
  if (verdict.passes || verdict.obstacle) return '';
  const { key, worst, limit } = verdict;
  if (key === 'powerMarginPercent' && power && worst > -100) {
    const shortBy = (100 + limit) / (100 + worst);
    return `A load of ${rounded(power.loadW / shortBy, Math.floor)} W, or ${rounded(shortBy, Math.ceil)} times the cells, would meet the power margin.`;
  }
  if (key === 'batteryDepthPercent' && power && limit > 0)
    return `A battery of ${rounded((power.batteryWh * worst) / limit, Math.ceil)} Wh would meet its depth.`;
  if (key === 'gigabytesPerDay' && downlinkMbps && worst > 0)
    return `A downlink of ${rounded((downlinkMbps * limit) / worst, Math.ceil)} Mbit/s would carry the data; another station would help too.`;
  if (key === 'disposalYears' && (disposalYears ?? Infinity) > limit)
    return requirements.propellantKg === 0
      ? 'With no propellant, only a lower orbit or more drag area would shorten the disposal time.'
      : 'A disposal burn, planned under Propulsion, would shorten the disposal time.';
  if (key === 'contactGapHours') return 'Another station would shorten the contact gap.';
  if (key === 'revisitHours') return 'More roll or another satellite would shorten the wait.';
  if (
    key === 'propellantKg' &&
    injection.corrected &&
    !(stationKeeping.altitude && stationKeeping.inclination)
  )
    return 'The budget carries fuel to correct the launch, which can be turned off under Injection.';
  return '';
}
