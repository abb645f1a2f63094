import { usesFleet } from '../../../design/uses';
import { mostPropellantKg } from '../../../engine/analyses/budget/budget';
import type { Facts } from '../../../store/facts';
import { BUDGET_LINES, formatDecay, formatKg, formatMps, needSentence } from '../../../wording/budget';
import { reentryText, safeBurnSentence } from '../../../wording/odds';
import type { Cell } from '../../widgets/DataTable';
import { chartFigures, Part } from '../../widgets/paper';
import { chartPieces, PENDING, type Chapter, type Showpiece } from '../chapter';
import { budgetChart } from './budgetChart';
import { basisOf, BudgetTable } from './BudgetTable';

function budgetPieces({ result, findings }: Facts): Showpiece[] {
  if (!findings?.budget) return [];
  const { budget, disposal } = findings;
  const basis = basisOf(result, budget, disposal);
  const rows = BUDGET_LINES.filter(([key]) => key === 'totalMps' || budget[key] > 0).map(
    ([key, label]): Cell[] => [label, { text: basis[key] ?? '', colour: 'muted' }, formatMps(budget[key])],
  );
  return [
    { table: { label: 'Δv budget', rows } },
    ...chartPieces(result.full && result.full.burns.length > 0 ? [budgetChart(result.full, budget)] : []),
  ];
}

export const BUDGET_CHAPTER: Chapter = {
  slides: {
    budget: {
      title: 'Propulsion budget',
      exhibit: 'budget',
      setting: () => ({ time: Infinity, view: { preset: 'burns' } }),
      words({ result: { design }, findings }) {
        if (design.model !== 'full') return null;
        if (!findings?.budget) return ['', PENDING];
        const { budget, planeBudgets, naturalDecayDays, needs } = findings;
        const decay =
          naturalDecayDays === 0
            ? ''
            : ` With no disposal burn it would stay up ${formatDecay(naturalDecayDays)} after its life.`;
        const cost =
          budget.totalMps > 0
            ? `The planned burns${planeBudgets ? ' of the first plane' : ''} take ${formatMps(budget.totalMps)}, with a ${design.marginPercent}% margin.`
            : '';
        return [
          budget.totalMps > 0
            ? `${planeBudgets ? 'Up to ' : ''}${formatKg(mostPropellantKg(planeBudgets ?? [budget]))} of propellant${usesFleet(design) ? ' each' : ''}`
            : 'No burn is planned',
          (needs ? `${cost} ${needSentence(needs)}` : cost + decay).trim(),
        ];
      },
    },
  },
  exhibits: { budget: { name: 'Budget', pieces: budgetPieces } },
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
