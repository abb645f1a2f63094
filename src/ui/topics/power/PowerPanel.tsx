import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { editOnce } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { usePins } from '../../../store/pinStore';
import { powerSentences } from '../../../wording/power';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { Evidence } from '../../widgets/Evidence';
import { powerCharts } from './powerCharts';
import { panelPresets } from './SolarPanels';

export function PowerPanel(): ReactNode {
  const forecast = useDeferredValue(useForecast((state) => state.forecast));
  const pins = usePins((state) => state.pins);
  return useMemo(() => {
    const { power } = forecast.design;
    if (!power)
      return (
        <Evidence
          conclusion="This design has no solar array yet."
          detail="Choose a typical solar array, then enter your own panel areas, load and battery."
        >
          <p className="button-row">
            {panelPresets(forecast.design.spacecraft).map(({ label, value }) => (
              <button key={label} className="outlined" onClick={() => editOnce('power', { power: value })}>
                {label}
              </button>
            ))}
          </p>
        </Evidence>
      );
    const [conclusion, detail] = powerSentences(power, forecast.planeTrajectories);
    return (
      <Evidence conclusion={conclusion} detail={detail}>
        <ChartStack charts={powerCharts(forecast, power, pins)} />
      </Evidence>
    );
  }, [forecast, pins]);
}
