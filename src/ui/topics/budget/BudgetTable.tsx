import type { ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { burnsOfKind, type Budget } from '../../../engine/analyses/budget/budget';
import { parkingBurnsMps } from '../../../engine/analyses/budget/parking';
import type { Result } from '../../../engine/assessment/parts';
import type { Burn } from '../../../engine/models/propagator/Keeper';
import { BUDGET_LINES, formatKg, formatMps } from '../../../wording/budget';

function basisOf({ design, full }: Result, budget: Budget): Partial<Record<keyof Budget, string>> {
  const { injection, stationKeeping, disposalYears, marginPercent, spacecraft } = design;
  const burns = full ? parkingBurnsMps(design, full.orbit) : [];
  const keeping = (kind: Burn['kind'], band: string): string => {
    const count = burnsOfKind(full?.burns ?? [], kind).length;
    return stationKeeping[kind] ? `${count} burn${count === 1 ? '' : 's'}, ±${band}` : 'off';
  };
  return {
    transferMps:
      burns.length > 0
        ? `${burns.map((burnMps) => formatNumber(burnMps, 1)).join(' + ')} m/s`
        : 'direct injection',
    injectionCorrectionMps: `±${injection.altitudeErrorKm} km, ±${injection.inclinationErrorDeg}°`,
    altitudeKeepingMps: keeping('altitude', `${stationKeeping.altitudeBandKm} km`),
    inclinationKeepingMps: keeping('inclination', `${stationKeeping.inclinationBandDeg}°`),
    disposalMps: disposalYears === null ? 'no burn planned' : `down within ${disposalYears} years`,
    marginMps: `${marginPercent}%`,
    totalMps: `${formatKg(budget.propellantKg)} at Isp ${spacecraft.ispS} s`,
  };
}

export function BudgetTable({ result, budget }: { result: Result; budget: Budget }): ReactNode {
  const basis = basisOf(result, budget);
  return (
    <table className="numbers budget" aria-label="Δv budget">
      <tbody>
        {BUDGET_LINES.map(([key, label]) => (
          <tr key={key} data-lights={key === 'transferMps' ? 'transfer' : undefined}>
            <th scope="row">{label}</th>
            <td className="basis">{basis[key]}</td>
            <td>{formatMps(budget[key])}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
