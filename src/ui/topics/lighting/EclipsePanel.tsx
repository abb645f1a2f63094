import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { useAnalyses } from '../../../store/analysesStore';
import { useForecast } from '../../../store/forecastStore';
import { usePins } from '../../../store/pinStore';
import { eclipseSentences } from '../../../wording/lighting';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { Evidence } from '../../widgets/Evidence';
import { eclipseCharts } from './lightingCharts';

export function EclipsePanel(): ReactNode {
  const forecast = useDeferredValue(useForecast((state) => state.forecast));
  const { value: analyses, of, progress } = useAnalyses();
  const pins = usePins((state) => state.pins);
  const charts = useMemo(() => eclipseCharts(forecast, pins), [forecast, pins]);
  const [conclusion, detail] = analyses && of ? eclipseSentences(analyses, of.trajectory) : [];
  return (
    <Evidence conclusion={conclusion} detail={detail} isBusy={progress !== null}>
      <ChartStack charts={charts} />
    </Evidence>
  );
}
