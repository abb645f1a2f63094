import { useMemo, type ReactNode } from 'react';
import { useForecast } from '../../../store/forecastStore';
import { clockText, sensitivityConclusion } from '../../../wording/disposalRule';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { Evidence } from '../../widgets/Evidence';
import { Progress } from '../../widgets/Progress';
import { useJob } from '../../widgets/useJob';
import { sensitivityCharts } from './decayCharts';

export function SensitivityPanel(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const { value: sensitivity, progress } = useJob('lifetimeSensitivity', forecast.design);
  const charts = useMemo(
    () => (sensitivity ? sensitivityCharts(forecast, sensitivity) : []),
    [forecast, sensitivity],
  );
  if (!sensitivity && progress === null)
    return (
      <Evidence conclusion="These charts need an orbit whose apogee is below 2000 km, where drag sets the lifetime." />
    );
  return (
    <Evidence
      isBusy={progress !== null}
      conclusion={sensitivity && sensitivityConclusion(sensitivity)}
      detail={
        sensitivity?.deadline
          ? `That is the nominal case, so a launch at that altitude has about an even chance. The limit is ${sensitivity.deadline.limitYears} years from ${clockText(sensitivity.deadline)}.`
          : 'Choose a disposal rule to mark the highest altitude that meets it.'
      }
    >
      <Progress label="Computing lifetimes" fraction={progress} />
      <ChartStack charts={charts} />
    </Evidence>
  );
}
