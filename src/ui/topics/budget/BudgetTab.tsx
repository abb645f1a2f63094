import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import type { Design } from '../../../design/design';
import { usesConstellation } from '../../../design/uses';
import { maxPropellantKg } from '../../../engine/analyses/budget/budget';
import type { Analyses } from '../../../engine/assessment/parts';
import { useAnalyses } from '../../../store/analysesStore';
import { editOnce } from '../../../store/designStore';
import { useMonteCarloOf } from '../../../store/monteCarloStore';
import { formatDecay, formatKg, formatMps } from '../../../wording/budget';
import { spacingSentence } from '../../../wording/constellation';
import { confidentDisposalSentence } from '../../../wording/monteCarlo';
import { propulsionNeedSentence } from '../../../wording/requirements';
import { TimeChart } from '../../widgets/charts/TimeChart';
import { DimWhileComputing } from '../../widgets/Progress';
import { ValueRow } from '../ValueRow';
import { budgetChart } from './budgetChart';
import { BudgetTable } from './BudgetTable';
import { AltitudeMaintenanceField, InclinationMaintenanceField } from './MaintenanceFields';

function DisposalOptions({ design, options }: { design: Design; options: Analyses['disposals'] }): ReactNode {
  return options
    ?.filter(({ kind }, index) => kind !== 'graveyard' || index > 0)
    .map(({ kind, withinYears, deltaVMps, perigeeKm }) => (
      <tr
        key={withinYears}
        data-help="The Δv of a disposal burn at the end of life, and the perigee altitude after it. Click to add the burn to the budget."
      >
        <th scope="row">
          <button
            className="link"
            disabled={design.disposalYears === withinYears}
            onClick={() => editOnce('disposalYears', { disposalYears: withinYears })}
          >
            {kind === 'graveyard' ? 'Graveyard orbit' : `Deorbit in ${withinYears} years`}
          </button>
        </th>
        <td>
          {perigeeKm === null
            ? 'no burn needed'
            : `${formatMps(deltaVMps)}, to ${formatNumber(perigeeKm)} km`}
        </td>
      </tr>
    ));
}

export function BudgetTab(): ReactNode {
  const analyses = useAnalyses((state) => state.value);
  const forecast = useAnalyses((state) => state.of);
  const monteCarlo = useMonteCarloOf(forecast);
  const chart = useMemo(
    () => forecast?.full && analyses?.budget && budgetChart(forecast.full, analyses.budget),
    [forecast, analyses],
  );
  if (!forecast) return null;
  if (!analyses?.budget || !chart)
    return (
      <p className="placeholder">The Δv budget needs the full model, which cannot propagate this orbit.</p>
    );
  const { design } = forecast;
  const { budget, disposal, planeBudgets, naturalDecayDays, needs } = analyses;
  return (
    <DimWhileComputing className="budget-tab">
      <BudgetTable forecast={forecast} budget={budget} disposal={disposal} />
      <div className="aside">
        <table className="numbers">
          <tbody>
            <ValueRow
              className="strong"
              label={design.model === 'classic' ? 'Propellant (full model)' : 'Propellant'}
              help="The rocket equation gives this mass from the total Δv, including its margin. The budget always uses the full model."
            >
              {formatKg(budget.propellantKg)}
            </ValueRow>
            {planeBudgets && (
              <ValueRow
                className="strong"
                label="Worst plane"
                help="The most propellant that any plane needs."
              >
                {formatKg(maxPropellantKg(planeBudgets))}
              </ValueRow>
            )}
            {monteCarlo && (
              <ValueRow label="95th percentile" help="This mass is enough in 95% of the Monte Carlo runs.">
                {formatKg(monteCarlo.propellantKg.p95)}
              </ValueRow>
            )}
            <ValueRow
              label="Natural decay"
              help="The time from end of life to re-entry, with no disposal burn."
            >
              {naturalDecayDays === 0 ? 'before end of life' : formatDecay(naturalDecayDays)}
            </ValueRow>
            <DisposalOptions design={design} options={analyses.disposals} />
          </tbody>
        </table>
        <AltitudeMaintenanceField />
        <InclinationMaintenanceField />
      </div>
      <div className="budget-need">
        <p className={needs ? '' : 'muted'}>
          {propulsionNeedSentence(needs)} {confidentDisposalSentence(design, monteCarlo)}{' '}
          {usesConstellation(design) && spacingSentence(design)}
          {planeBudgets && ' This budget is for plane 1. The verdicts use the worst plane.'}
        </p>
        <TimeChart spec={chart} />
      </div>
    </DimWhileComputing>
  );
}
