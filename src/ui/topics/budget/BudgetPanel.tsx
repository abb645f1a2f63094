import { useMemo, type ReactNode } from 'react';
import { usesConstellation } from '../../../design/uses';
import { maxPropellantKg } from '../../../engine/analyses/budget/budget';
import { useAnalyses } from '../../../store/analysesStore';
import { useMonteCarloOf } from '../../../store/monteCarloStore';
import { useReentryOf } from '../../../store/reentryStore';
import { formatKg, formatMps, NO_PROPULSION_SENTENCE } from '../../../wording/budget';
import { spacingSentence } from '../../../wording/constellation';
import { joinSentences } from '../../../wording/format';
import { confidentDisposalSentence } from '../../../wording/monteCarlo';
import { propulsionNeedSentence } from '../../../wording/requirements';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { Evidence } from '../../widgets/Evidence';
import { budgetChart } from './budgetChart';
import { BudgetTable } from './BudgetTable';

export function BudgetPanel(): ReactNode {
  const { value: analyses, of: forecast, progress } = useAnalyses();
  const monteCarlo = useMonteCarloOf(forecast);
  const hasMedianBurn =
    analyses?.disposal?.kind === 'reentry' && forecast?.design.disposalConfidencePercent === 50;
  const reentry = useReentryOf(forecast, hasMedianBurn);
  const charts = useMemo(
    () => (forecast?.full && analyses?.budget ? [budgetChart(forecast.full, analyses.budget)] : []),
    [forecast, analyses],
  );
  if (!forecast || !analyses) return <Evidence conclusion={null} isBusy />;
  if (!forecast.design.spacecraft.hasPropulsion) return <Evidence conclusion={NO_PROPULSION_SENTENCE} />;
  const { budget, disposal, planeBudgets, needs } = analyses;
  if (!budget)
    return <Evidence conclusion="The Δv budget needs the full model, which cannot propagate this orbit." />;
  const { design } = forecast;
  return (
    <Evidence
      isBusy={progress !== null}
      conclusion={`The mission needs ${formatMps(budget.totalMps)} of Δv, which takes ${formatKg(budget.propellantKg)} of propellant.`}
      detail={joinSentences(
        monteCarlo && `In 95% of the Monte Carlo runs, ${formatKg(monteCarlo.propellantKg.p95)} is enough.`,
        needs && propulsionNeedSentence(needs),
        planeBudgets &&
          `This budget is for plane 1. The verdicts use the worst plane, which needs ${formatKg(maxPropellantKg(planeBudgets))}.`,
        design.model === 'classic' && 'The budget always uses the full model.',
      )}
    >
      <BudgetTable forecast={forecast} budget={budget} disposal={disposal} />
      <p className="detail">
        Station-keeping is set under Drift, and the disposal burn under Lifetime.{' '}
        {confidentDisposalSentence(design, reentry)} {usesConstellation(design) && spacingSentence(design)}
      </p>
      <ChartStack charts={charts} />
    </Evidence>
  );
}
