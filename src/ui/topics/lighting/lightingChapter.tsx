import { clockToHours, formatNumber as n } from '../../../base/format';
import { at } from '../../../base/math';
import type { Design } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { betaDegAt } from '../../../engine/analyses/lighting/lighting';
import { OUT_OF_REACH_DEG, reachedSunDeg } from '../../../engine/analyses/lighting/targetLight';
import type { Forecast } from '../../../engine/assessment/parts';
import { daylightNode, type NodeName } from '../../../engine/astro/time';
import { isSunSynchronous, rangeOf } from '../../../engine/models/trajectory';
import { PALETTES } from '../../../store/palette';
import { latitudeText } from '../../../wording/format';
import { eclipseSentences } from '../../../wording/lighting';
import { gridPicture } from '../../widgets/charts/chartExport';
import type { Grid } from '../../widgets/charts/Heatmap';
import { chartFigures, figure, Part } from '../../widgets/paper';
import { chartContents, PENDING, type Chapter, type SceneSetup } from '../chapter';
import { groundLightGrid, LIGHT_SCALES } from './groundLightGrid';
import { lightingCharts } from './lightingCharts';

const SCALE = at(LIGHT_SCALES, 0);
const passOf = ({ orbit }: Design): NodeName => daylightNode(clockToHours(orbit.ltan));
const gridOf = ({ design, trajectory }: Forecast): Grid =>
  groundLightGrid(trajectory, passOf(design), SCALE, design.camera.leastSunElevationDeg);

const titleOf = ({ design }: Forecast): string =>
  `Sun elevation under the ${passOf(design)} pass (line: ${design.camera.leastSunElevationDeg}°)`;

const SETTING: SceneSetup = { time: 'life', view: { preset: 'shadow' } };

export const LIGHTING_CHAPTER: Chapter = {
  slides: {
    lighting: {
      title: 'Lighting',
      exhibit: 'lighting',
      setting: () => SETTING,
      words({ forecast: { design, trajectory }, analyses }) {
        if (!analyses) return ['', PENDING];
        const range = (values: number[]): string => values.map((value) => `${n(value)}°`).join(' to ');
        const { minutes } = analyses.longestEclipse;
        const latitudeDeg = targetsOf(design)[0]?.latitudeDeg ?? 0;
        const sunDeg = rangeOf(trajectory, reachedSunDeg(design.camera, latitudeDeg));
        const ground =
          isSunSynchronous(trajectory) && sunDeg[0] > OUT_OF_REACH_DEG
            ? ` Under the satellite at latitude ${latitudeText(latitudeDeg)} the Sun stands ${range(sunDeg)} high.`
            : '';
        return [
          minutes > 0 ? `Eclipses of up to ${n(minutes)} min` : 'Always in sunlight',
          `The beta angle runs from ${range(rangeOf(trajectory, betaDegAt))}.${ground}`,
        ];
      },
    },
  },
  exhibits: {
    lighting: {
      name: 'Lighting charts',
      contents: ({ forecast, node }) => chartContents(lightingCharts(forecast, node, []).slice(0, 2)),
    },
    groundLight: {
      name: 'Ground light',
      contents: ({ forecast }) => [
        {
          label: titleOf(forecast),
          picture: (palette) => gridPicture(titleOf(forecast), gridOf(forecast), SCALE, palette),
        },
      ],
    },
  },
  async section({ forecast, analyses, pins, node }) {
    const [{ trajectory }, title] = [forecast, titleOf(forecast)];
    return (
      <Part title="Lighting">
        <p>{eclipseSentences(analyses, trajectory).join(' ')}</p>
        <div className="pair">
          {await chartFigures(lightingCharts(forecast, node, pins))}
          {figure(gridPicture(title, gridOf(forecast), SCALE, PALETTES.light), title)}
        </div>
      </Part>
    );
  },
};
