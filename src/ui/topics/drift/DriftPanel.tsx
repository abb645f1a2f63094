import { useDeferredValue, useMemo, type ReactNode } from 'react';
import type { Analyses, Forecast } from '../../../engine/assessment/parts';
import { isEquatorial, isSunSynchronous } from '../../../engine/models/trajectory';
import { useAnalyses } from '../../../store/analysesStore';
import { useForecast } from '../../../store/forecastStore';
import { useMonteCarlo, useMonteCarloOf } from '../../../store/monteCarloStore';
import { usePage } from '../../../store/pageStore';
import { usePins } from '../../../store/pinStore';
import {
  biasSentence,
  DRIFT_CAUSES,
  driftConclusion,
  precessionSentence,
  windowSentence,
} from '../../../wording/drift';
import { formatTimeDrift, joinSentences } from '../../../wording/format';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { Evidence } from '../../widgets/Evidence';
import { DimWhileComputing } from '../../widgets/Progress';
import { ModelDisagreement } from '../Remarks';
import { driftCharts } from './driftCharts';

/** Breaks the full model's node time drift down by cause. */
function Causes({ analyses, forecast }: { analyses: Analyses; forecast: Forecast }): ReactNode {
  const { causes, unbiased } = analyses;
  if (!causes || !forecast.full || !isSunSynchronous(forecast.full.trajectory)) return null;
  const shown = DRIFT_CAUSES.filter(([key]) => Math.abs(causes[key]) >= 0.05).sort(
    ([a], [b]) => Math.abs(causes[b]) - Math.abs(causes[a]),
  );
  return (
    <p className="detail causes" role="group" aria-label="Causes of the drift">
      {shown.length > 0 && (forecast.design.model === 'full' ? 'Causes: ' : 'Causes in the full model: ')}
      {shown.map(([key, label, help], index) => (
        <span key={key} tabIndex={0} data-help={help}>
          {label.toLowerCase()} <b>{formatTimeDrift(causes[key])}</b>
          {index < shown.length - 1 ? ', ' : '. '}
        </span>
      ))}
      {unbiased && biasSentence(forecast.design, unbiased, forecast.full.trajectory)}
    </p>
  );
}

export function DriftPanel(): ReactNode {
  const forecast = useDeferredValue(useForecast((state) => state.forecast));
  const analyses = useAnalyses((state) => state.value);
  const of = useAnalyses((state) => state.of);
  const monteCarlo = useMonteCarloOf(useMonteCarlo((state) => state.partsOf));
  const pins = usePins((state) => state.pins);
  const node = usePage((page) => page.node);
  const charts = useMemo(
    () => driftCharts({ forecast, analyses, pins, monteCarlo, node }),
    [forecast, analyses, pins, monteCarlo, node],
  );
  const { trajectory, orbit, design } = forecast;
  return (
    <Evidence
      conclusion={driftConclusion(trajectory, node)}
      detail={joinSentences(
        !isSunSynchronous(trajectory) && !isEquatorial(trajectory) && precessionSentence(orbit),
        windowSentence(of === forecast ? analyses?.verdicts : undefined, trajectory),
        design.model === 'full' && 'The bands hold 50% and 90% of the Monte Carlo runs.',
      )}
    >
      <DimWhileComputing>{analyses && of && <Causes analyses={analyses} forecast={of} />}</DimWhileComputing>
      {design.model === 'classic' && <ModelDisagreement />}
      <ChartStack charts={charts} />
    </Evidence>
  );
}
