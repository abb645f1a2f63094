import { usesConstellation } from '../../../design/uses';
import { maxPropellantKg } from '../../../engine/analyses/budget/budget';
import type { CurrentResults } from '../../../store/currentResults';
import { BUDGET_LINES, formatDecay, formatKg, formatMps } from '../../../wording/budget';
import { reentryText, safeBurnSentence } from '../../../wording/monteCarlo';
import { needSentence } from '../../../wording/requirements';
import type { Cell } from '../../widgets/DataTable';
import { chartFigures, Part } from '../../widgets/paper';
import { chartContents, PENDING, type Chapter, type SlideContent } from '../chapter';
import { budgetChart } from './budgetChart';
import { basisOf, BudgetTable } from './BudgetTable';

function budgetPieces({ forecast, analyses }: CurrentResults): SlideContent[] {
  if (!analyses?.budget) return [];
  const { budget, disposal } = analyses;
  const basis = basisOf(forecast, budget, disposal);
  const rows = BUDGET_LINES.filter(([key]) => key === 'totalMps' || budget[key] > 0).map(
    ([key, label]): Cell[] => [label, { text: basis[key] ?? '', colour: 'muted' }, formatMps(budget[key])],
  );
  return [
    { table: { label: 'Δv budget', rows } },
    ...chartContents(
      forecast.full && forecast.full.burns.length > 0 ? [budgetChart(forecast.full, budget)] : [],
    ),
  ];
}

export const BUDGET_CHAPTER: Chapter = {
  slides: {
    budget: {
      title: 'Propulsion budget',
      exhibit: 'budget',
      setting: () => ({ time: Infinity, view: { preset: 'burns' } }),
      words({ forecast: { design }, analyses }) {
        if (design.model !== 'full') return null;
        if (!analyses?.budget) return ['', PENDING];
        const { budget, planeBudgets, naturalDecayDays, needs } = analyses;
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
            ? `${planeBudgets ? 'Up to ' : ''}${formatKg(maxPropellantKg(planeBudgets ?? [budget]))} of propellant${usesConstellation(design) ? ' each' : ''}`
            : 'No burn is planned',
          (needs ? `${cost} ${needSentence(needs)}` : cost + decay).trim(),
        ];
      },
    },
  },
  exhibits: { budget: { name: 'Budget', contents: budgetPieces } },
  async section({ forecast, analyses, monteCarlo }) {
    const { budget, needs, naturalDecayDays } = analyses;
    if (!forecast.full || !budget) return null;
    return (
      <Part title="Propulsion budget (full model)">
        <div className="pair">
          <BudgetTable forecast={forecast} budget={budget} disposal={analyses.disposal} />
          {await chartFigures([budgetChart(forecast.full, budget)])}
        </div>
        <p>
          Natural re-entry: {reentryText(forecast.full.trajectory, naturalDecayDays, monteCarlo)}.{' '}
          {needs && needSentence(needs)} {safeBurnSentence(monteCarlo)}
        </p>
      </Part>
    );
  },
};
