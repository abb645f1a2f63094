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
import { Progress } from '../../widgets/Progress';
import { useJob } from '../../widgets/useJob';
import { latitudeGapsSentence, revisitCharts, revisitTable } from './revisitViews';

export function RevisitTab(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const { value: revisit, progress: mapProgress } = useRevisit();
  const { value: targetRevisits, progress } = useJob('targetRevisits', forecast.design);
  const charts = useMemo(
    () => targetRevisits && revisit && revisitCharts(forecast, targetRevisits, revisit),
    [forecast, targetRevisits, revisit],
  );
  return (
    <div className="inputs-first with-table">
      <div className="aside">
        <RequirementField name="revisitHours" step={12} />
        <NumberField
          name="camera.greatestRollDeg"
          label="Max. off-nadir angle"
          step={5}
          help="The maximum angle by which the camera can point to either side of straight down."
        />
        <NumberField
          name="camera.leastSunElevationDeg"
          label="Min. Sun elevation"
          step={5}
          help="With the Sun below this elevation, the ground is too dark to image. Enter −90 to count night passes too."
        />
        <button className="outlined" onClick={() => showDialog('sites')}>
          Paste or open targets…
        </button>
        <small>
          Click the globe to add a target. The map and latitude chart cover the 60 days around the clock’s
          date.
        </small>
        <Progress label="Finding imaging opportunities" fraction={progress ?? mapProgress} />
      </div>
      {targetRevisits && revisit && charts && (
        <>
          <CaptionedCharts
            sentence={`${revisitSentence(targetRevisits, forecast.trajectory)} ${latitudeGapsSentence(revisit)}`}
            charts={charts}
          />
          <div className="aside" tabIndex={0}>
            <DataTable
              {...revisitTable(
                targetRevisits,
                (revisit.spanDays[0] + revisit.spanDays[1]) / 2,
                formatMonth(utcMsAt(forecast.trajectory, revisit.spanDays[0])),
              )}
            />
            <small>
              A 1% change in the field of regard can move a maximum by half a day. The mean is steadier.
            </small>
          </div>
        </>
      )}
    </div>
  );
}
