import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { compareImages } from '../../../engine/analyses/coverage/imagingConditions';
import { useClock } from '../../../store/clockStore';
import { useForecast } from '../../../store/forecastStore';
import { usePins } from '../../../store/pinStore';
import { imageConclusion, imagePlaceText } from '../../../wording/simulatedImage';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { Evidence } from '../../widgets/Evidence';
import { sunElevationChart } from '../lighting/lightingCharts';
import { gsdChart } from './CoveragePanel';

function Conclusion({ children }: { children: ReactNode }): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const pinned = usePins((state) => state.pins[0]?.forecast);
  const conclusion = useClock(({ now }) => imageConclusion(compareImages(forecast, pinned, now.day)));
  return (
    <Evidence
      conclusion={conclusion}
      detail={`The images show a pass straight over ${imagePlaceText(forecast.design)}. Move the time slider to choose the season, or pin a design under Trade to compare two designs. The charts show the worst case that the requirements use.`}
    >
      {children}
    </Evidence>
  );
}

export function SimulatedImagePanel(): ReactNode {
  const forecast = useDeferredValue(useForecast((state) => state.forecast));
  const charts = useMemo(() => [sunElevationChart(forecast), gsdChart(forecast)], [forecast]);
  return (
    <Conclusion>
      <ChartStack charts={charts} />
    </Conclusion>
  );
}
