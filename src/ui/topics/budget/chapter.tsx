import type { ReactNode } from 'react';
import { useFindings } from '../../../store/findingsStore';
import { formatDecay, formatKg, formatMps, needSentence } from '../../../wording/budget';
import { reentryText, safeBurnSentence } from '../../../wording/odds';
import { chartFigures, Part } from '../../widgets/paper';
import { Pending } from '../../widgets/Pending';
import { PENDING, type Chapter } from '../chapter';
import { budgetChart } from './budgetChart';
import { BudgetTable } from './BudgetTable';

function SlideBudget(): ReactNode {
  const { budget, disposal = null } = useFindings((state) => state.findings) ?? {};
  const of = useFindings((state) => state.of);
  return <Pending>{of && budget && <BudgetTable result={of} budget={budget} disposal={disposal} />}</Pending>;
}

export const BUDGET_CHAPTER: Chapter = {
  slides: {
    budget: {
      title: 'Propulsion budget',
      exhibit: 'budget',
      time: 'end',
      layers: ['equator', 'plane', 'drift', 'sinking', 'free', 'transfer'],
      caption({ result: { design }, findings }) {
        if (design.model !== 'full') return null;
        if (!findings?.budget) return PENDING;
        const { budget, naturalDecayDays, needs } = findings;
        const decay =
          naturalDecayDays === 0
            ? ''
            : ` With no disposal burn it would stay up ${formatDecay(naturalDecayDays)} after its life.`;
        const cost =
          budget.totalMps > 0
            ? `The planned burns take ${formatMps(budget.totalMps)}, which is ${formatKg(budget.propellantKg)} of propellant with a ${design.marginPercent}% margin.`
            : 'No burn is planned.';
        return needs ? `${cost} ${needSentence(needs)}` : cost + decay;
      },
    },
  },
  exhibits: { budget: { name: 'Budget', View: SlideBudget } },
  async section({ result, findings, odds }) {
    const { budget, needs, naturalDecayDays } = findings;
    if (!result.full || !budget) return null;
    return (
      <Part title="Propulsion budget (full model)">
        <div className="pair">
          <BudgetTable result={result} budget={budget} disposal={findings.disposal} />
          {await chartFigures([budgetChart(result.full, budget)])}
        </div>
        <p>
          Natural re-entry: {reentryText(result.full.timeline, naturalDecayDays, odds)}.{' '}
          {needs && needSentence(needs)} {safeBurnSentence(odds)}
        </p>
      </Part>
    );
  },
};
