import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { worstGsdM } from '../../../engine/analyses/coverage/coverageRequirements';
import type { Forecast } from '../../../engine/assessment/parts';
import { useForecast } from '../../../store/forecastStore';
import { coverageConclusion } from '../../../wording/coverage';
import { REQUIREMENT_TEXT } from '../../../wording/requirements';
import { trajectoryCurve, type ChartSpec } from '../../widgets/charts/chartSpec';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { Evidence } from '../../widgets/Evidence';
import { atMost, timeChart } from '../timeChart';
import { AccessList } from './AccessList';
import { CameraTable } from './CameraTable';
import { WorldMap } from './WorldMap';

export const gsdChart = ({ design, trajectory }: Forecast): ChartSpec =>
  timeChart(trajectory, {
    title: 'Ground sample distance',
    help: REQUIREMENT_TEXT.resolutionM.explanation,
    unit: 'm',
    decimals: 2,
    minSpan: 0.03 * worstGsdM(design)(trajectory, 0),
    limits: atMost(design.requirements.resolutionM),
    curves: [{ label: 'GSD', colour: 'track', ...trajectoryCurve(trajectory, worstGsdM(design)) }],
  });

export function CoveragePanel(): ReactNode {
  const forecast = useDeferredValue(useForecast((state) => state.forecast));
  const charts = useMemo(() => [gsdChart(forecast)], [forecast]);
  const conclusion = useMemo(() => coverageConclusion(forecast), [forecast]);
  return (
    <Evidence conclusion={conclusion}>
      <ChartStack charts={charts} />
      <WorldMap />
      <CameraTable forecast={forecast} />
      <AccessList kind="target" />
    </Evidence>
  );
}
