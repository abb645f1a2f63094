import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { usesFleet } from '../../../design/uses';
import { mostPropellantKg } from '../../../engine/analyses/budget/budget';
import { editOnce } from '../../../store/designStore';
import { useFindings } from '../../../store/findingsStore';
import { useOddsOf } from '../../../store/oddsStore';
import { formatDecay, formatKg, formatMps, needSentence } from '../../../wording/budget';
import { safeBurnSentence } from '../../../wording/odds';
import { firstPlaneNote, PHASING_SENTENCE } from '../../../wording/topics';
import { TimeChart } from '../../widgets/charts/TimeChart';
import { Pending } from '../../widgets/Pending';
import { budgetChart } from './budgetChart';
import { BudgetTable } from './BudgetTable';
import { KeepAltitude, KeepInclination } from './KeepFlags';

export function BudgetTab(): ReactNode {
  const findings = useFindings((state) => state.findings);
  const of = useFindings((state) => state.of);
  const odds = useOddsOf(of);
  const chart = useMemo(
    () => of?.full && findings?.budget && budgetChart(of.full, findings.budget),
    [of, findings],
  );
  if (!of) return null;
  if (!findings?.budget || !chart)
    return <p className="stand-in">The budget needs the full model, which cannot fly this orbit.</p>;
  return (
    <Pending className="budget-tab">
      <BudgetTable result={of} budget={findings.budget} disposal={findings.disposal} />
      <div className="aside">
        <table className="numbers">
          <tbody>
            <tr
              className="strong"
              tabIndex={0}
              data-help="By the rocket equation, from the total with its margin. The budget always comes from the full model."
            >
              <th scope="row">Propellant{of.design.model === 'classic' && ' (full model)'}</th>
              <td>{formatKg(findings.budget.propellantKg)}</td>
            </tr>
            {findings.planeBudgets && (
              <tr className="strong">
                <th scope="row">In the costliest plane</th>
                <td>{formatKg(mostPropellantKg(findings.planeBudgets))}</td>
              </tr>
            )}
            {odds && (
              <tr tabIndex={0} data-help="Enough for 95% of the flights that could happen.">
                <th scope="row">95th percentile</th>
                <td>{formatKg(odds.propellantKg.p95)}</td>
              </tr>
            )}
            <tr tabIndex={0} data-help="From the end of life to re-entry, with no burn.">
              <th scope="row">Natural decay</th>
              <td>
                {findings.naturalDecayDays === 0
                  ? 'down within the life'
                  : formatDecay(findings.naturalDecayDays)}
              </td>
            </tr>
            {findings.disposals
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
        <p className={findings.needs ? '' : 'muted'}>
          {needSentence(findings.needs)} {safeBurnSentence(odds)}{' '}
          {usesFleet(of.design) && `${PHASING_SENTENCE} ${firstPlaneNote(of.design)}`}
        </p>
        <TimeChart spec={chart} />
      </div>
    </Pending>
  );
}
