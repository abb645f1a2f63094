import { useMemo, type ReactNode } from 'react';
import { clockToHours, formatNumber as n } from '../../../base/format';
import { at, wrapSigned } from '../../../base/math';
import type { Design } from '../../../design/design';
import { betaDegAt } from '../../../engine/analyses/lighting/lighting';
import { OUT_OF_REACH_DEG, reachedSunDeg, targetsOf } from '../../../engine/analyses/lighting/targetLight';
import type { Result } from '../../../engine/assessment/parts';
import { daylightNode, type NodeName } from '../../../engine/astro/time';
import { followsSun, rangeOf } from '../../../engine/models/timeline';
import { usePage } from '../../../store/pageStore';
import { PALETTES } from '../../../store/palette';
import { useResult } from '../../../store/resultStore';
import { latitudeText } from '../../../wording/format';
import { eclipseSentences } from '../../../wording/lighting';
import { gridPicture } from '../../widgets/charts/chartExport';
import { ChartRow } from '../../widgets/charts/ChartRow';
import { ColourKey, Heatmap, type Grid } from '../../widgets/charts/Heatmap';
import { chartFigures, figure, Part } from '../../widgets/paper';
import { PENDING, type Chapter } from '../chapter';
import { groundLightGrid, LIGHT_SCALES } from './groundLightGrid';
import { lightingCharts } from './lightingCharts';

const SCALE = at(LIGHT_SCALES, 0);
const passOf = ({ orbit }: Design): NodeName => daylightNode(clockToHours(orbit.ltan));
const gridOf = ({ design, timeline }: Result): Grid =>
  groundLightGrid(timeline, passOf(design), SCALE, design.camera.leastSunElevationDeg);

function Charts(): ReactNode {
  const result = useResult((state) => state.result);
  const node = usePage((page) => page.node);
  return <ChartRow charts={useMemo(() => lightingCharts(result, node, []).slice(0, 2), [result, node])} />;
}

function LightMap(): ReactNode {
  const result = useResult((state) => state.result);
  return (
    <div className="ground-light">
      <ColourKey ramp={SCALE.ramp} labels={SCALE.labels} />
      <Heatmap
        grid={useMemo(() => gridOf(result), [result])}
        label="Sun elevation under the satellite, by latitude and date"
      />
    </div>
  );
}

export const LIGHTING_CHAPTER: Chapter = {
  slides: {
    lighting: {
      title: 'Lighting',
      exhibit: 'lighting',
      time: 'life',
      view: { zoom: 0.78 },
      layers: ['plane', 'sun', 'shadow', 'beta'],
      // An eclipse is best seen across the shadow, from the night node's side.
      azimuthDeg: (nodeDeg) => (wrapSigned(nodeDeg, 180) < 0 ? 95 : -95),
      caption({ result: { design, timeline }, findings }) {
        if (!findings) return PENDING;
        const range = (values: number[]): string => values.map((value) => `${n(value)}°`).join(' to ');
        const eclipse =
          findings.longestEclipse.minutes > 0
            ? `the longest eclipse is ${n(findings.longestEclipse.minutes, 1)} min`
            : 'there is no eclipse';
        const latitudeDeg = targetsOf(design)[0]?.latitudeDeg ?? 0;
        const sunDeg = rangeOf(timeline, reachedSunDeg(design.camera, latitudeDeg));
        const ground =
          followsSun(timeline) && sunDeg[0] > OUT_OF_REACH_DEG
            ? ` Under the satellite at latitude ${latitudeText(latitudeDeg)} the Sun stands ${range(sunDeg)} high.`
            : '';
        return `The beta angle runs from ${range(rangeOf(timeline, betaDegAt))}, and ${eclipse}.${ground}`;
      },
    },
  },
  exhibits: {
    lighting: { name: 'Lighting charts', View: Charts },
    groundLight: { name: 'Ground light', View: LightMap },
  },
  async section({ result, findings, pins, node }) {
    const { design, timeline } = result;
    const title = `Sun elevation under the ${passOf(design)} pass (line: ${design.camera.leastSunElevationDeg}°)`;
    return (
      <Part title="Lighting">
        <p>{eclipseSentences(findings, timeline).join(' ')}</p>
        <div className="pair">
          {await chartFigures(lightingCharts(result, node, pins))}
          {figure(gridPicture(title, gridOf(result), SCALE, PALETTES.light), title)}
        </div>
      </Part>
    );
  },
};
