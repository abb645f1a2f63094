import { useMemo, type ReactNode } from 'react';
import { REVISIT_DAYS } from '../../../engine/analyses/revisit/revisit';
import { utcMsAt } from '../../../engine/models/trajectory';
import { useForecast } from '../../../store/forecastStore';
import { useRevisit } from '../../../store/revisitStore';
import { formatMonth, joinSentences } from '../../../wording/format';
import { revisitSentence } from '../../../wording/revisit';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { DataTable } from '../../widgets/DataTable';
import { Evidence } from '../../widgets/Evidence';
import { Progress } from '../../widgets/Progress';
import { useJob } from '../../widgets/useJob';
import { latitudeGapsSentence, revisitCharts, revisitTable } from './revisitViews';

export function RevisitPanel(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const { value: revisit, progress: mapProgress } = useRevisit();
  const { value: targets, progress } = useJob('targetRevisits', forecast.design);
  const charts = useMemo(
    () => (targets && revisit ? revisitCharts(forecast, targets, revisit) : []),
    [forecast, targets, revisit],
  );
  return (
    <Evidence
      isBusy={progress !== null}
      conclusion={targets && revisitSentence(targets, forecast.trajectory)}
      detail={joinSentences(
        `The globe and the latitude chart cover the ${REVISIT_DAYS} days around the simulation date.`,
        revisit && latitudeGapsSentence(revisit),
      )}
    >
      <Progress label="Finding imaging opportunities" fraction={progress ?? mapProgress} />
      <ChartStack charts={charts} />
      {targets && revisit && (
        <DataTable
          {...revisitTable(
            targets,
            (revisit.spanDays[0] + revisit.spanDays[1]) / 2,
            formatMonth(utcMsAt(forecast.trajectory, revisit.spanDays[0])),
          )}
        />
      )}
      <small>
        A 1% change in the field of regard can move a maximum by half a day. The mean revisit time is less
        sensitive.
      </small>
    </Evidence>
  );
}
