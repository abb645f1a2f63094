import { useDeferredValue, useMemo, useState, type PointerEvent, type ReactNode } from 'react';
import { clockToHours } from '../../../base/format';
import { at } from '../../../base/math';
import { groundLightOn } from '../../../engine/analyses/lighting/lighting';
import type { Forecast } from '../../../engine/assessment/parts';
import { daylightNode, type NodeName } from '../../../engine/astro/time';
import { useAnalyses } from '../../../store/analysesStore';
import { useForecast } from '../../../store/forecastStore';
import { usePage } from '../../../store/pageStore';
import { usePins } from '../../../store/pinStore';
import { formatMissionDate, latitudeText } from '../../../wording/format';
import { eclipseSentences } from '../../../wording/lighting';
import { ChartRow } from '../../widgets/charts/ChartRow';
import { ColourKey, Heatmap } from '../../widgets/charts/Heatmap';
import { SaveButtons } from '../../widgets/charts/SaveButtons';
import { ClockLine } from '../../widgets/charts/TimeChart';
import { NumberField } from '../../widgets/fields/NumberField';
import { DimWhileComputing } from '../../widgets/Progress';
import { Select } from '../../widgets/Select';
import { groundLightGrid, groundLightRows, LIGHT_SCALES, lightText } from './groundLightGrid';
import { lightingCharts } from './lightingCharts';

const PASSES = (['ascending', 'descending'] as const).map((value) => ({ value, label: `${value} pass` }));
const SCALES = LIGHT_SCALES.map((value) => ({ value, label: value.label }));

function GroundLight({ forecast: { design, trajectory } }: { forecast: Forecast }): ReactNode {
  const [scale, setScale] = useState(at(LIGHT_SCALES, 0));
  const [chosenPass, setPass] = useState<NodeName | null>(null);
  const [reading, setReading] = useState('');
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
    <div className="ground-light">
      <div className="ground-light-bar">
        <Select bare label="Ground lighting quantity" choices={SCALES} value={scale} onChange={setScale} />
        <Select bare label="Pass" choices={PASSES} value={pass} onChange={setPass} />
        <small>
          {reading || `Lighting at nadir. The line marks a Sun elevation of ${leastSunElevationDeg}°.`}
        </small>
        <ColourKey ramp={scale.ramp} labels={scale.labels} />
        <SaveButtons
          title="Ground lighting"
          picture={({ gridPicture }, palette) =>
            gridPicture(`${scale.label} at nadir, ${pass} pass`, grid, scale, palette)
          }
          rows={() => groundLightRows(trajectory, pass)}
        />
      </div>
      <Heatmap grid={grid} label={`${scale.label} at nadir, by latitude and date`}>
        <div className="cells" onPointerMove={read} onPointerLeave={() => setReading('')}>
          <ClockLine endDay={trajectory.endDay} />
        </div>
      </Heatmap>
    </div>
  );
}

export function LightingTab(): ReactNode {
  const forecast = useDeferredValue(useForecast((state) => state.forecast));
  const node = usePage((page) => page.node);
  const analyses = useAnalyses((state) => state.value);
  const of = useAnalyses((state) => state.of);
  const pins = usePins((state) => state.pins);
  const charts = useMemo(() => lightingCharts(forecast, node, pins), [forecast, node, pins]);
  return (
    <div className="lighting-tab">
      <ChartRow charts={charts} />
      <GroundLight forecast={forecast} />
      <div className="aside">
        <DimWhileComputing className="prose">
          {analyses &&
            of &&
            eclipseSentences(analyses, of.trajectory).map((sentence) => <p key={sentence}>{sentence}</p>)}
        </DimWhileComputing>
        <NumberField
          name="camera.leastSunElevationDeg"
          label="Min. Sun elevation"
          help="With the Sun below this elevation, the ground is too dark to image."
        />
      </div>
    </div>
  );
}
