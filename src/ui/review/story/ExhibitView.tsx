import { useMemo, type ReactNode } from 'react';
import { at } from '../../../base/math';
import { clockToHours, daylightNode } from '../../../engine/astro/time';
import type { Exhibit } from '../../../design/view';
import { usePage } from '../../../store/pageStore';
import { usePins } from '../../../store/pinStore';
import { useResult } from '../../../store/resultStore';
import { useStudy } from '../../../store/findingsStore';
import { ChartRow } from '../../widgets/charts/ChartRow';
import { driftCharts } from '../../topics/drift/driftCharts';
import { lightingCharts } from '../../topics/lighting/lightingCharts';
import { Studied } from '../../widgets/Pending';
import { CompareSummary } from '../../topics/compare/CompareSummary';
import { CameraTable } from '../../topics/coverage/CameraTable';
import { WorldMap } from '../../topics/coverage/WorldMap';
import { groundLightGrid, LIGHT_SCALES } from '../../topics/lighting/groundLightGrid';
import { ColourKey, Heatmap } from '../../widgets/charts/Heatmap';
import { BudgetTable } from '../../topics/budget/BudgetTable';
import { ElementsTable } from '../../topics/orbit/ElementsTable';
import { Verdicts } from '../../topics/requirements/Verdicts';

function Charts({ exhibit }: { exhibit: Exhibit }): ReactNode {
  const result = useResult((state) => state.result);
  const study = useStudy((state) => state.study);
  const pins = usePins((state) => state.pins);
  const node = usePage((page) => page.node);
  const charts = useMemo(() => {
    if (exhibit === 'lighting') return lightingCharts(result, node, []).slice(0, 2);
    // A slide that quotes the full model has no need of the classic curve.
    const shown = result.design.model === 'full' ? { ...result, classic: null } : result;
    if (exhibit === 'comparison') return driftCharts(shown, null, pins).slice(0, 1);
    const all = driftCharts(shown, study, []);
    return exhibit === 'inclination' ? all.slice(2) : all.slice(0, 2);
  }, [exhibit, result, study, pins, node]);
  return <ChartRow charts={charts} />;
}

function GroundLight(): ReactNode {
  const { design, timeline } = useResult((state) => state.result);
  const scale = at(LIGHT_SCALES, 0);
  const grid = useMemo(
    () =>
      groundLightGrid(
        timeline,
        daylightNode(clockToHours(design.orbit.ltan)),
        scale,
        design.camera.leastSunElevationDeg,
      ),
    [design, timeline, scale],
  );
  return (
    <div className="ground-light">
      <ColourKey ramp={scale.ramp} labels={scale.labels} />
      <Heatmap grid={grid} label="Sun elevation under the satellite, by latitude and date" />
    </div>
  );
}

/** What stands beside the scene in a step. */
export function ExhibitView({ exhibit }: { exhibit: Exhibit }): ReactNode {
  const result = useResult((state) => state.result);
  const study = useStudy((state) => state.study);
  const of = useStudy((state) => state.of);
  switch (exhibit) {
    case 'none':
      return null;
    case 'elements':
      return <ElementsTable />;
    case 'groundLight':
      return <GroundLight />;
    case 'coverage':
      return (
        <div className="prose" inert>
          <WorldMap />
          <CameraTable result={result} />
        </div>
      );
    case 'comparison':
      return (
        <div className="over-chart">
          <CompareSummary />
          <Charts exhibit={exhibit} />
        </div>
      );
    case 'budget':
      return <Studied>{of && study?.full && <BudgetTable result={of} budget={study.full.budget} />}</Studied>;
    case 'verdicts':
      return (
        <Studied>{of && study && <Verdicts verdicts={study.verdicts} timeline={of.timeline} />}</Studied>
      );
    default:
      return <Charts exhibit={exhibit} />;
  }
}
