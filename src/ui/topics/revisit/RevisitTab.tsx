import { useMemo, type ReactNode } from 'react';
import { utcMsAt } from '../../../engine/models/timeline';
import { showDialog } from '../../../store/pageStore';
import { useResult } from '../../../store/resultStore';
import { useRevisit } from '../../../store/revisitStore';
import { formatMonth } from '../../../wording/format';
import { revisitSentence } from '../../../wording/topics';
import { Told } from '../../widgets/charts/Told';
import { DataTable } from '../../widgets/DataTable';
import { NumberField } from '../../widgets/fields/NumberField';
import { Progress } from '../../widgets/Pending';
import { useJob } from '../../widgets/useJob';
import { latitudeChart, lifeChart, unseenSentence, waitTable } from './revisitViews';

export function RevisitTab(): ReactNode {
  const result = useResult((state) => state.result);
  const { revisit, progress: mapProgress } = useRevisit();
  const { value: waits, progress } = useJob('waits', result.design);
  const charts = useMemo(
    () => waits && revisit && [lifeChart(result, waits), latitudeChart(result, revisit)],
    [result, waits, revisit],
  );
  return (
    <div className="inputs-first with-table">
      <div className="aside">
        <NumberField
          name="requirements.revisitHours"
          label="Longest wait"
          blank="any"
          step={12}
          help="A requirement, at every target through the whole life. With no target, anywhere on the equator."
        />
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
      {waits && revisit && charts && (
        <>
          <Told
            sentence={`${revisitSentence(waits, result.timeline)} ${unseenSentence(revisit)}`}
            charts={charts}
          />
          <div className="aside" tabIndex={0}>
            <DataTable
              {...waitTable(
                waits,
                (revisit.spanDays[0] + revisit.spanDays[1]) / 2,
                formatMonth(utcMsAt(result.timeline, revisit.spanDays[0])),
              )}
            />
            <small>A longest wait can jump by half a day on 1% of reach. The mean is steadier.</small>
          </div>
        </>
      )}
    </div>
  );
}
