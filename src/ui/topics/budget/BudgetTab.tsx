import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { formatDecay, formatKg, formatMps, needSentence, quietSunSentence } from '../../../wording/budget';
import { editOnce } from '../../../store/designStore';
import { useStudy } from '../../../store/findingsStore';
import { budgetChart } from './budgetChart';
import { TimeChart } from '../../widgets/charts/TimeChart';
import { Studied } from '../../widgets/Pending';
import { KeepAltitude, KeepInclination } from './KeepFlags';
import { BudgetTable } from './BudgetTable';

export function BudgetTab(): ReactNode {
  const full = useStudy((state) => state.study?.full);
  const of = useStudy((state) => state.of);
  const chart = useMemo(() => of?.full && full && budgetChart(of.full, full.budget), [of, full]);
  if (!of) return null;
  if (!full || !chart)
    return <p className="stand-in">The budget needs the full model, which cannot fly this orbit.</p>;
  return (
    <Studied className="budget-tab">
      <BudgetTable result={of} budget={full.budget} />
      <div className="aside">
        <table className="numbers">
          <tbody>
            <tr
              className="strong"
              tabIndex={0}
              data-help="By the rocket equation, from the total with its margin. The budget always comes from the full model."
            >
              <th scope="row">Propellant{of.design.model === 'classic' && ' (full model)'}</th>
              <td>{formatKg(full.budget.propellantKg)}</td>
            </tr>
            <tr tabIndex={0} data-help="From the end of life to re-entry, with no burn.">
              <th scope="row">Natural decay</th>
              <td>
                {full.naturalDecayDays === 0 ? 'down within the life' : formatDecay(full.naturalDecayDays)}
              </td>
            </tr>
            {full.disposals.map(({ withinYears, deltaVMps, perigeeKm }) => (
              <tr
                key={withinYears}
                data-help="One burn at the end of life, which lowers the perigee to this altitude. Click to put it in the budget."
              >
                <th scope="row">
                  <button
                    className="link"
                    disabled={of.design.disposalYears === withinYears}
                    onClick={() => editOnce('disposalYears', { disposalYears: withinYears })}
                  >
                    Down in {withinYears} years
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
        <p className={full.needs ? '' : 'muted'}>
          {needSentence(full.needs)} {quietSunSentence(full)}
        </p>
        <TimeChart spec={chart} />
      </div>
    </Studied>
  );
}
