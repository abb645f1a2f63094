import { useDeferredValue, useMemo, useState, type PointerEvent, type ReactNode } from 'react';
import { clockToHours, formatDate } from '../../../base/format';
import { at } from '../../../base/math';
import { groundLightOn } from '../../../engine/analyses/lighting/lighting';
import type { Result } from '../../../engine/assessment/parts';
import { daylightNode, type NodeName } from '../../../engine/astro/time';
import { utcMsAt } from '../../../engine/models/timeline';
import { useFindings } from '../../../store/findingsStore';
import { usePage } from '../../../store/pageStore';
import { usePins } from '../../../store/pinStore';
import { useResult } from '../../../store/resultStore';
import { latitudeText } from '../../../wording/format';
import { eclipseSentences } from '../../../wording/lighting';
import { ChartRow } from '../../widgets/charts/ChartRow';
import { ColourKey, Heatmap } from '../../widgets/charts/Heatmap';
import { SaveButtons } from '../../widgets/charts/SaveButtons';
import { ClockLine } from '../../widgets/charts/TimeChart';
import { NumberField } from '../../widgets/fields/NumberField';
import { Pending } from '../../widgets/Pending';
import { Select } from '../../widgets/Select';
import { groundLightGrid, groundLightRows, LIGHT_SCALES, lightText } from './groundLightGrid';
import { lightingCharts } from './lightingCharts';

const PASSES = (['ascending', 'descending'] as const).map((value) => ({ value, label: `${value} pass` }));
const SCALES = LIGHT_SCALES.map((value) => ({ value, label: value.label }));

function GroundLight({ result: { design, timeline } }: { result: Result }): ReactNode {
  const [scale, setScale] = useState(at(LIGHT_SCALES, 0));
  const [chosenPass, setPass] = useState<NodeName | null>(null);
  const [reading, setReading] = useState('');
  const pass = chosenPass ?? daylightNode(clockToHours(design.orbit.ltan));
  const { leastSunElevationDeg } = design.camera;
  const grid = useMemo(
    () => groundLightGrid(timeline, pass, scale, leastSunElevationDeg),
    [timeline, pass, scale, leastSunElevationDeg],
  );
  const read = ({ currentTarget, clientX, clientY }: PointerEvent): void => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const [day, latitudeDeg] = [
      (timeline.endDay * (clientX - left)) / width,
      Math.round(90 - (180 * (clientY - top)) / height),
    ];
    setReading(
      `${formatDate(utcMsAt(timeline, day))}, ${latitudeText(latitudeDeg)}: ${lightText(groundLightOn(timeline, day)(latitudeDeg, pass))}`,
    );
  };
  return (
    <div className="ground-light">
      <div className="ground-light-bar">
        <Select bare label="Light under the satellite" choices={SCALES} value={scale} onChange={setScale} />
        <Select bare label="Pass" choices={PASSES} value={pass} onChange={setPass} />
        <small>
          {reading || `Under the satellite. The line is a Sun elevation of ${leastSunElevationDeg}°.`}
        </small>
        <ColourKey ramp={scale.ramp} labels={scale.labels} />
        <SaveButtons
          title="Ground light"
          picture={({ gridPicture }, palette) =>
            gridPicture(`${scale.label} under the ${pass} pass`, grid, scale, palette)
          }
          rows={() => groundLightRows(timeline, pass)}
        />
      </div>
      <Heatmap grid={grid} label={`${scale.label} under the satellite, by latitude and date`}>
        <div className="cells" onPointerMove={read} onPointerLeave={() => setReading('')}>
          <ClockLine endDay={timeline.endDay} />
        </div>
      </Heatmap>
    </div>
  );
}

export function LightingTab(): ReactNode {
  const result = useDeferredValue(useResult((state) => state.result));
  const node = usePage((page) => page.node);
  const findings = useFindings((state) => state.findings);
  const of = useFindings((state) => state.of);
  const pins = usePins((state) => state.pins);
  const charts = useMemo(() => lightingCharts(result, node, pins), [result, node, pins]);
  return (
    <div className="lighting-tab">
      <ChartRow charts={charts} />
      <GroundLight result={result} />
      <div className="aside">
        <Pending className="prose">
          {findings &&
            of &&
            eclipseSentences(findings, of.timeline).map((sentence) => <p key={sentence}>{sentence}</p>)}
        </Pending>
        <NumberField
          name="camera.leastSunElevationDeg"
          label="Least useful Sun"
          help="Below this elevation the ground is too dark to image."
        />
      </div>
    </div>
  );
}
