import {
  useDeferredValue,
  useMemo,
  useState,
  type CSSProperties,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { clockToHours } from '../../../base/format';
import { at } from '../../../base/math';
import { groundLightOn } from '../../../engine/analyses/lighting/lighting';
import type { Forecast } from '../../../engine/assessment/parts';
import { daylightNode, type NodeName } from '../../../engine/astro/time';
import { useForecast } from '../../../store/forecastStore';
import { usePage } from '../../../store/pageStore';
import { usePins } from '../../../store/pinStore';
import { useTimelineDays } from '../../../store/timeline';
import { formatMissionDate, latitudeText } from '../../../wording/format';
import { sunElevationConclusion } from '../../../wording/lighting';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { gridFigure } from '../../widgets/charts/gridFigure';
import { ColourKey, Heatmap } from '../../widgets/charts/Heatmap';
import { SaveButtons } from '../../widgets/charts/SaveButtons';
import { ClockLine } from '../../widgets/charts/TimeChart';
import { Evidence } from '../../widgets/Evidence';
import { Select } from '../../widgets/Select';
import { useJob } from '../../widgets/useJob';
import { groundLightGrid, groundLightRows, LIGHT_SCALES, lightText } from './groundLightGrid';
import { solarTimeChart, sunElevationChart } from './lightingCharts';

const PASSES = (['ascending', 'descending'] as const).map((value) => ({ value, label: `${value} pass` }));
const SCALES = LIGHT_SCALES.map((value) => ({ value, label: value.label }));

function GroundLight({ forecast: { design, trajectory } }: { forecast: Forecast }): ReactNode {
  const [scale, setScale] = useState(at(LIGHT_SCALES, 0));
  const [chosenPass, setPass] = useState<NodeName | null>(null);
  const [reading, setReading] = useState('');
  const timelineShare = trajectory.endDay / useTimelineDays();
  const pass = chosenPass ?? daylightNode(clockToHours(design.orbit.ltan));
  const { leastSunElevationDeg } = design.camera;
  const grid = useMemo(
    () => groundLightGrid(trajectory, pass, scale, leastSunElevationDeg),
    [trajectory, pass, scale, leastSunElevationDeg],
  );
  const read = ({ currentTarget, clientX, clientY }: PointerEvent): void => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const day = (trajectory.endDay * (clientX - left)) / width;
    const latitudeDeg = Math.round(90 - (180 * (clientY - top)) / height);
    setReading(
      `${formatMissionDate(trajectory, day)}, ${latitudeText(latitudeDeg)}: ${lightText(groundLightOn(trajectory, day)(latitudeDeg, pass))}`,
    );
  };
  return (
    <div className="ground-light" style={{ '--timeline-share': timelineShare } as CSSProperties}>
      <div className="ground-light-bar">
        <Select bare label="Ground lighting quantity" choices={SCALES} value={scale} onChange={setScale} />
        <Select bare label="Pass" choices={PASSES} value={pass} onChange={setPass} />
        <ColourKey ramp={scale.ramp} labels={scale.labels} />
        <SaveButtons
          title="Ground lighting"
          figure={() => gridFigure(`${scale.label} at nadir, ${pass} pass`, grid, scale)}
          rows={() => groundLightRows(trajectory, pass)}
        />
      </div>
      <Heatmap grid={grid} label={`${scale.label} at nadir, by latitude and date`}>
        <div className="cells" onPointerMove={read} onPointerLeave={() => setReading('')}>
          <ClockLine endDay={trajectory.endDay} />
        </div>
      </Heatmap>
      <small className="map-reading">
        {reading ||
          `This is the lighting at nadir. The white line marks a Sun elevation of ${leastSunElevationDeg}°.`}
      </small>
    </div>
  );
}

export function GroundLightPanel(): ReactNode {
  const forecast = useDeferredValue(useForecast((state) => state.forecast));
  const node = usePage((page) => page.node);
  const pins = usePins((state) => state.pins);
  const charts = useMemo(
    () => [sunElevationChart(forecast), solarTimeChart(forecast, node, pins)],
    [forecast, node, pins],
  );
  const { value: lowest, progress } = useJob('lowestSunElevation', forecast.design);
  return (
    <Evidence
      conclusion={lowest && sunElevationConclusion(lowest, forecast.trajectory)}
      isBusy={progress !== null}
    >
      <ChartStack charts={charts} />
      <GroundLight forecast={forecast} />
    </Evidence>
  );
}
