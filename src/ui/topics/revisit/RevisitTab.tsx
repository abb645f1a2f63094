import { useMemo, type ReactNode } from 'react';
import { utcMsAt } from '../../../engine/models/trajectory';
import { useForecast } from '../../../store/forecastStore';
import { showDialog } from '../../../store/pageStore';
import { useRevisit } from '../../../store/revisitStore';
import { formatMonth } from '../../../wording/format';
import { revisitSentence } from '../../../wording/revisit';
import { CaptionedCharts } from '../../widgets/charts/CaptionedCharts';
import { DataTable } from '../../widgets/DataTable';
import { NumberField } from '../../widgets/fields/NumberField';
import { RequirementField } from '../../widgets/fields/RequirementField';
import { Progress } from '../../widgets/Pending';
import { useJob } from '../../widgets/useJob';
import { latitudeChart, lifeChart, unseenSentence, waitTable } from './revisitViews';

export function RevisitTab(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const { value: revisit, progress: mapProgress } = useRevisit();
  const { value: targetRevisits, progress } = useJob('targetRevisits', forecast.design);
  const charts = useMemo(
    () =>
      targetRevisits && revisit && [lifeChart(forecast, targetRevisits), latitudeChart(forecast, revisit)],
    [forecast, targetRevisits, revisit],
  );
  return (
    <div className="inputs-first with-table">
      <div className="aside">
        <RequirementField name="revisitHours" step={12} />
        <NumberField
          name="camera.greatestRollDeg"
          label="Roll up to"
          step={5}
          help="How far the camera may turn to either side."
        />
        <NumberField
          name="camera.leastSunElevationDeg"
          label="Sun at least"
          step={5}
          help="Below this the ground is too dark. −90 counts day and night."
        />
        <button className="outlined" onClick={() => showDialog('sites')}>
          Paste or open targets…
        </button>
        <small>Or click the globe. The map and the latitudes are for the 60 days that hold the clock.</small>
        <Progress label="Finding chances" share={progress ?? mapProgress} />
      </div>
      {targetRevisits && revisit && charts && (
        <>
          <CaptionedCharts
            sentence={`${revisitSentence(targetRevisits, forecast.trajectory)} ${unseenSentence(revisit)}`}
            charts={charts}
          />
          <div className="aside" tabIndex={0}>
            <DataTable
              {...waitTable(
                targetRevisits,
                (revisit.spanDays[0] + revisit.spanDays[1]) / 2,
                formatMonth(utcMsAt(forecast.trajectory, revisit.spanDays[0])),
              )}
            />
            <small>A longest wait can jump by half a day on 1% of reach. The mean is steadier.</small>
          </div>
        </>
      )}
    </div>
  );
}
