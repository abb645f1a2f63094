import type { ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { usesConstellation } from '../../../design/uses';
import {
  burnsOfKind,
  correctedErrors,
  type Budget,
  type BudgetLine,
} from '../../../engine/analyses/budget/budget';
import { parkingBurnsMps } from '../../../engine/analyses/budget/parking';
import type { DisposalBurn } from '../../../engine/analyses/lifetime/disposal';
import type { Forecast } from '../../../engine/assessment/parts';
import type { Burn } from '../../../engine/models/propagator/StationKeepingController';
import { budgetLinesOf, disposalText, formatKg, formatMps } from '../../../wording/budget';
import { formatDays } from '../../../wording/format';
import { Table } from '../../widgets/Table';
import { Term } from '../../widgets/Term';

interface BudgetProps {
  readonly forecast: Forecast;
  readonly budget: Budget;
  readonly disposal: DisposalBurn | null;
}

/** Returns a few words on what each line of the budget is based on. */
export function describeBasis({
  forecast,
  budget,
  disposal,
}: BudgetProps): Partial<Record<BudgetLine, string>> {
  const { design, full } = forecast;
  const { stationKeeping, marginPercent, spacecraft } = design;
  const errors = correctedErrors(design);
  const burns = full ? parkingBurnsMps(design, full.orbit) : [];
  const maintenance = (kind: Burn['kind'], band: string): string => {
    const count = burnsOfKind(full?.burns ?? [], kind).length;
    return stationKeeping[kind] ? `${count} burn${count === 1 ? '' : 's'}, ±${band}` : 'off';
  };
  return {
    transferMps: budget.transferDays
      ? `spiral, ${formatDays(budget.transferDays)}`
      : burns.length > 0
        ? `${burns.map((burnMps) => formatNumber(burnMps, 1)).join(' + ')} m/s`
        : 'direct injection',
    injectionCorrectionMps:
      budget.injectionCorrectionMps === 0
        ? 'not corrected'
        : `reserve for ±${errors.altitudeErrorKm} km, ±${errors.inclinationErrorDeg}°`,
    altitudeKeepingMps: maintenance('altitude', `${stationKeeping.altitudeBandKm} km`),
    inclinationKeepingMps: maintenance('inclination', `${stationKeeping.inclinationBandDeg}°`),
    disposalMps: disposal
      ? disposalText(disposal) +
        (budget.disposalDays ? `, with ${formatDays(budget.disposalDays)} of thrust` : '')
      : 'no burn planned',
    collisionAvoidanceMps: `${design.collisionAvoidanceMpsPerYear} m/s a year`,
    marginMps: `${marginPercent}%`,
    totalMps: `${formatKg(budget.propellantKg)} ${usesConstellation(design) ? `per satellite${design.constellation.planes > 1 ? ' of plane 1' : ''}` : `at Isp ${spacecraft.ispS} s`}`,
  };
}

export function BudgetTable(props: BudgetProps): ReactNode {
  const basis = describeBasis(props);
  return (
    <Table className="numbers budget" aria-label="Δv budget">
      <tbody>
        {budgetLinesOf(props.budget).map(([key, label]) => (
          <tr key={key} data-highlights={key === 'transferMps' ? 'transfer' : undefined}>
            <th scope="row">
              <Term text={label} />
            </th>
            <td className="basis">{basis[key]}</td>
            <td>{formatMps(props.budget[key])}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
