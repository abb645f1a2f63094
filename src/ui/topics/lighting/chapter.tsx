import { clockToHours, formatNumber as n } from '../../../base/format';
import { at } from '../../../base/math';
import type { Design } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { betaDegAt } from '../../../engine/analyses/lighting/lighting';
import { OUT_OF_REACH_DEG, reachedSunDeg } from '../../../engine/analyses/lighting/targetLight';
import type { Result } from '../../../engine/assessment/parts';
import { daylightNode, type NodeName } from '../../../engine/astro/time';
import { followsSun, rangeOf } from '../../../engine/models/timeline';
import { PALETTES } from '../../../store/palette';
import { latitudeText } from '../../../wording/format';
import { eclipseSentences } from '../../../wording/lighting';
import { gridPicture } from '../../widgets/charts/chartExport';
import type { Grid } from '../../widgets/charts/Heatmap';
import { chartFigures, figure, Part } from '../../widgets/paper';
import { chartPieces, PENDING, type Chapter, type Setting } from '../chapter';
import { groundLightGrid, LIGHT_SCALES } from './groundLightGrid';
import { lightingCharts } from './lightingCharts';

const SCALE = at(LIGHT_SCALES, 0);
const passOf = ({ orbit }: Design): NodeName => daylightNode(clockToHours(orbit.ltan));
const gridOf = ({ design, timeline }: Result): Grid =>
  groundLightGrid(timeline, passOf(design), SCALE, design.camera.leastSunElevationDeg);

const titleOf = ({ design }: Result): string =>
  `Sun elevation under the ${passOf(design)} pass (line: ${design.camera.leastSunElevationDeg}°)`;

const SETTING: Setting = { time: 'life', view: { preset: 'shadow' } };

export const LIGHTING_CHAPTER: Chapter = {
  slides: {
    lighting: {
      title: 'Lighting',
      exhibit: 'lighting',
      setting: () => SETTING,
      words({ result: { design, timeline }, findings }) {
        if (!findings) return ['', PENDING];
        const range = (values: number[]): string => values.map((value) => `${n(value)}°`).join(' to ');
        const { minutes } = findings.longestEclipse;
        const latitudeDeg = targetsOf(design)[0]?.latitudeDeg ?? 0;
        const sunDeg = rangeOf(timeline, reachedSunDeg(design.camera, latitudeDeg));
        const ground =
          followsSun(timeline) && sunDeg[0] > OUT_OF_REACH_DEG
            ? ` Under the satellite at latitude ${latitudeText(latitudeDeg)} the Sun stands ${range(sunDeg)} high.`
            : '';
        return [
          minutes > 0 ? `Eclipses of up to ${n(minutes)} min` : 'Always in sunlight',
          `The beta angle runs from ${range(rangeOf(timeline, betaDegAt))}.${ground}`,
        ];
      },
    },
  },
  exhibits: {
    lighting: {
      name: 'Lighting charts',
      pieces: ({ result, node }) => chartPieces(lightingCharts(result, node, []).slice(0, 2)),
    },
    groundLight: {
      name: 'Ground light',
      pieces: ({ result }) => [
        {
          label: titleOf(result),
          picture: (palette) => gridPicture(titleOf(result), gridOf(result), SCALE, palette),
        },
      ],
    },
  },
  async section({ result, findings, pins, node }) {
    const [{ timeline }, title] = [result, titleOf(result)];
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
