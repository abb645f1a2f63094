import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { useCurrentResults } from '../../../store/currentResults';
import { minAltitudeConclusion } from '../../../wording/lifetime';
import { REQUIREMENT_TEXT } from '../../../wording/requirements';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { Evidence } from '../../widgets/Evidence';
import { altitudeCharts } from '../drift/driftCharts';

export function MissionAltitudePanel(): ReactNode {
  const results = useDeferredValue(useCurrentResults());
  const { forecast } = results;
  const charts = useMemo(
    () =>
      altitudeCharts({
        ...results,
        forecast: forecast.design.model === 'full' ? { ...forecast, classic: null } : forecast,
      }),
    [results, forecast],
  );
  const conclusion = useMemo(() => minAltitudeConclusion(forecast.trajectory), [forecast]);
  return (
    <Evidence conclusion={conclusion} detail={REQUIREMENT_TEXT.lowestAltitudeKm.explanation}>
      <ChartStack charts={charts} />
    </Evidence>
  );
}
