import { usesConstellation } from '../../../design/uses';
import { maxPropellantKg } from '../../../engine/analyses/budget/budget';
import type { CurrentResults } from '../../../store/currentResults';
import {
  BUDGET_LINES,
  formatDecay,
  formatKg,
  formatMps,
  NO_PROPULSION_SENTENCE,
} from '../../../wording/budget';
import { confidentDisposalSentence } from '../../../wording/monteCarlo';
import { propulsionNeedSentence } from '../../../wording/requirements';
import type { Cell } from '../../widgets/DataTable';
import { chartFigures, renderSection, ReportSection } from '../../widgets/reportParts';
import { chartContents, PENDING, type Chapter, type SlideContent } from '../chapter';
import { budgetChart } from './budgetChart';
import { BudgetTable, describeBasis } from './BudgetTable';

function budgetContents({ forecast, analyses }: CurrentResults): SlideContent[] {
  if (!analyses?.budget) return [];
  const { budget, disposal } = analyses;
  const basis = describeBasis({ forecast, budget, disposal });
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
      title: 'Δv budget',
      exhibit: 'budget',
      sceneSetup: () => ({ time: Infinity, view: { preset: 'burns' } }),
      slideText({ forecast: { design }, analyses }) {
        if (design.model !== 'full' || !design.spacecraft.hasPropulsion) return null;
        if (!analyses?.budget) return ['', PENDING];
        const { budget, planeBudgets, naturalDecayDays, needs } = analyses;
        const remark = needs
          ? propulsionNeedSentence(needs)
          : naturalDecayDays === 0
            ? ''
            : `Natural decay after the end of life takes ${formatDecay(naturalDecayDays)}.`;
        if (budget.totalMps === 0) return ['No burn is planned', remark];
        return [
          `${planeBudgets ? 'Up to ' : ''}${formatKg(maxPropellantKg(planeBudgets ?? [budget]))} of propellant${usesConstellation(design) ? ' per satellite' : ''}`,
          `The total Δv${planeBudgets ? ' of plane 1' : ''} is ${formatMps(budget.totalMps)}, including a ${design.marginPercent}% margin. ${remark}`.trim(),
        ];
      },
    },
  },
  exhibits: { budget: { name: 'Δv budget', contents: budgetContents } },
  async section({ forecast, analyses, monteCarlo }) {
    const { budget, needs } = analyses;
    if (!forecast.full || !budget) return null;
    if (!forecast.design.spacecraft.hasPropulsion)
      return renderSection('Δv budget', [NO_PROPULSION_SENTENCE], []);
    return (
      <ReportSection title="Δv budget (full model)">
        <div className="pair">
          <BudgetTable forecast={forecast} budget={budget} disposal={analyses.disposal} />
          {await chartFigures([budgetChart(forecast.full, budget)])}
        </div>
        <p>
          {needs && propulsionNeedSentence(needs)} {confidentDisposalSentence(forecast.design, monteCarlo)}
        </p>
      </ReportSection>
    );
  },
};
