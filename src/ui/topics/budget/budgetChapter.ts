import { usesConstellation } from '../../../design/uses';
import { maxPropellantKg } from '../../../engine/analyses/budget/budget';
import type { CurrentResults } from '../../../store/currentResults';
import {
  budgetLinesOf,
  formatDecay,
  formatKg,
  formatMps,
  NO_PROPULSION_SENTENCE,
} from '../../../wording/budget';
import { confidentDisposalSentence } from '../../../wording/monteCarlo';
import { propulsionNeedSentence } from '../../../wording/requirements';
import type { Cell } from '../../widgets/DataTable';
import { chartContents, PENDING, type Chapter, type Content } from '../chapter';
import { budgetChart } from './budgetChart';
import { describeBasis } from './BudgetTable';

function budgetContents({ forecast, analyses }: CurrentResults): Content[] {
  if (!analyses?.budget) return [];
  const { budget, disposal } = analyses;
  const basis = describeBasis({ forecast, budget, disposal });
  const rows = budgetLinesOf(budget).map(([key, label]): Cell[] => [
    label,
    { text: basis[key] ?? '', colour: 'muted' },
    formatMps(budget[key]),
  ]);
  return [
    { table: { label: 'Δv budget', head: ['Item', 'Basis', 'Δv'], textColumns: [1], rows } },
    ...chartContents(
      forecast.full && forecast.full.burns.length > 0 ? [budgetChart(forecast.full, budget)] : [],
    ),
  ];
}

export const BUDGET_CHAPTER: Chapter = {
  slides: {
    budget: {
      name: 'Δv budget',
      exhibit: 'budget',

      slideText({ forecast: { design }, analyses }) {
        if (design.model !== 'full' || !design.spacecraft.hasPropulsion) return null;
        if (!analyses?.budget) return PENDING;
        const { budget, planeBudgets, naturalDecayDays, needs } = analyses;
        const remark = needs
          ? propulsionNeedSentence(needs)
          : naturalDecayDays === 0
            ? ''
            : `Natural decay after the end of life takes ${formatDecay(naturalDecayDays)}.`;
        if (budget.totalMps === 0) return ['The mission plans no burn.', remark];
        return [
          `The mission needs ${planeBudgets ? 'up to ' : ''}${formatKg(maxPropellantKg(planeBudgets ?? [budget]))} of propellant${usesConstellation(design) ? ' per satellite' : `, for ${formatMps(budget.totalMps)} of Δv`}.`,
          `The total Δv${planeBudgets ? ' of plane 1' : ''} includes a margin of ${design.marginPercent}%. ${remark}`.trim(),
        ];
      },
    },
  },
  exhibits: {
    budget: { name: 'Δv budget', contents: budgetContents },
  },
  section(data) {
    const {
      forecast: { design, full },
      analyses: { budget, needs },
      reentry,
    } = data;
    if (!full || !budget) return null;
    if (!design.spacecraft.hasPropulsion)
      return { title: 'Δv budget', sentences: [NO_PROPULSION_SENTENCE], contents: [] };
    return {
      title: 'Δv budget (full model)',
      sentences: [
        `The total Δv is ${formatMps(budget.totalMps)}, which takes ${formatKg(budget.propellantKg)} of propellant.`,
        needs && propulsionNeedSentence(needs),
        confidentDisposalSentence(design, reentry),
      ],
      contents: budgetContents(data),
    };
  },
};
