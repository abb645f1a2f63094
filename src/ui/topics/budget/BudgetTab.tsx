import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { usesConstellation } from '../../../design/uses';
import { maxPropellantKg } from '../../../engine/analyses/budget/budget';
import { useAnalyses } from '../../../store/analysesStore';
import { editOnce } from '../../../store/designStore';
import { useMonteCarloOf } from '../../../store/monteCarloStore';
import { formatDecay, formatKg, formatMps } from '../../../wording/budget';
import { firstPlaneNote, PHASING_SENTENCE } from '../../../wording/constellation';
import { safeBurnSentence } from '../../../wording/monteCarlo';
import { needSentence } from '../../../wording/requirements';
import { TimeChart } from '../../widgets/charts/TimeChart';
import { Pending } from '../../widgets/Pending';
import { budgetChart } from './budgetChart';
import { BudgetTable } from './BudgetTable';
import { KeepAltitude, KeepInclination } from './KeepFlags';

export function BudgetTab(): ReactNode {
  const analyses = useAnalyses((state) => state.value);
  const of = useAnalyses((state) => state.of);
  const monteCarlo = useMonteCarloOf(of);
  const chart = useMemo(
    () => of?.full && analyses?.budget && budgetChart(of.full, analyses.budget),
    [of, analyses],
  );
  if (!of) return null;
  if (!analyses?.budget || !chart)
    return <p className="stand-in">The budget needs the full model, which cannot fly this orbit.</p>;
  return (
    <Pending className="budget-tab">
      <BudgetTable forecast={of} budget={analyses.budget} disposal={analyses.disposal} />
      <div className="aside">
        <table className="numbers">
          <tbody>
            <tr
              className="strong"
              tabIndex={0}
              data-help="By the rocket equation, from the total with its margin. The budget always comes from the full model."
            >
              <th scope="row">Propellant{of.design.model === 'classic' && ' (full model)'}</th>
              <td>{formatKg(analyses.budget.propellantKg)}</td>
            </tr>
            {analyses.planeBudgets && (
              <tr className="strong">
                <th scope="row">In the costliest plane</th>
                <td>{formatKg(maxPropellantKg(analyses.planeBudgets))}</td>
              </tr>
            )}
            {monteCarlo && (
              <tr tabIndex={0} data-help="Enough for 95% of the flights that could happen.">
                <th scope="row">95th percentile</th>
                <td>{formatKg(monteCarlo.propellantKg.p95)}</td>
              </tr>
            )}
            <tr tabIndex={0} data-help="From the end of life to re-entry, with no burn.">
              <th scope="row">Natural decay</th>
              <td>
                {analyses.naturalDecayDays === 0
                  ? 'down within the life'
                  : formatDecay(analyses.naturalDecayDays)}
              </td>
            </tr>
            {analyses.disposals
              ?.filter(({ kind }, index) => kind !== 'graveyard' || index > 0)
              .map(({ kind, withinYears, deltaVMps, perigeeKm }) => (
                <tr
                  key={withinYears}
                  data-help="Thrust at the end of life, which takes the perigee to this altitude. Click to put it in the budget."
                >
                  <th scope="row">
                    <button
                      className="link"
                      disabled={of.design.disposalYears === withinYears}
                      onClick={() => editOnce('disposalYears', { disposalYears: withinYears })}
                    >
                      {kind === 'graveyard' ? 'Graveyard' : `Down in ${withinYears} years`}
                    </button>
                  </th>
                  <td>
                    {perigeeKm === null
                      ? 'no burn needed'
                      : `${formatMps(deltaVMps)}, to ${formatNumber(perigeeKm)} km`}
                  </td>
                </tr>
              ))}
          </tbody>
        </table>
        <KeepAltitude />
        <KeepInclination />
      </div>
      <div className="budget-need">
        <p className={analyses.needs ? '' : 'muted'}>
          {needSentence(analyses.needs)} {safeBurnSentence(monteCarlo)}{' '}
          {usesConstellation(of.design) && `${PHASING_SENTENCE} ${firstPlaneNote(of.design)}`}
        </p>
        <TimeChart spec={chart} />
      </div>
    </Pending>
  );
}
