import { clockToHours, formatNumber as n } from '../../../base/format';
import { at } from '../../../base/math';
import type { Design } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { findOpportunities } from '../../../engine/analyses/coverage/opportunities';
import { betaDegAt } from '../../../engine/analyses/lighting/lighting';
import { OUT_OF_REACH_DEG, parallelSunElevationDeg } from '../../../engine/analyses/lighting/targetLight';
import type { Forecast } from '../../../engine/assessment/parts';
import type { EvaluatedVerdict } from '../../../engine/assessment/verdict';
import { daylightNode, type NodeName } from '../../../engine/astro/time';
import { isSunSynchronous, rangeOf } from '../../../engine/models/trajectory';
import { PALETTES } from '../../../store/palette';
import { latitudeText } from '../../../wording/format';
import { eclipseSentences } from '../../../wording/lighting';
import { gridPicture } from '../../widgets/charts/chartExport';
import type { Grid } from '../../widgets/charts/Heatmap';
import { chartFigures, reportFigure, ReportSection } from '../../widgets/reportParts';
import { chartContents, ECLIPSE_SCENE, PENDING, type Chapter } from '../chapter';
import { groundLightGrid, LIGHT_SCALES } from './groundLightGrid';
import { eclipseCharts, solarTimeChart } from './lightingCharts';

const SCALE = at(LIGHT_SCALES, 0);
const passOf = ({ orbit }: Design): NodeName => daylightNode(clockToHours(orbit.ltan));
const gridOf = ({ design, trajectory }: Forecast): Grid =>
  groundLightGrid(trajectory, passOf(design), SCALE, design.camera.leastSunElevationDeg);

const titleOf = ({ design }: Forecast): string =>
  `Sun elevation at nadir, ${passOf(design)} pass (line: ${design.camera.leastSunElevationDeg}°)`;

/** Returns the best-lit pass near the worst target, on the worst day. */
function bestLitPassDay({ design, trajectory }: Forecast, verdict: EvaluatedVerdict): number | undefined {
  const target = targetsOf(design).find(({ name }) => name === verdict.site);
  if (!target) return undefined;
  const fromDay = Math.max(0, Math.min(verdict.worstDay ?? 0, trajectory.endDay - 1));
  const toDay = Math.min(trajectory.endDay, fromDay + 1);
  const wideCamera = { ...design.camera, greatestRollDeg: 70, leastSunElevationDeg: -90 };
  const passes = [...findOpportunities(trajectory, wideCamera, target, [fromDay, toDay])];
  return passes.sort((a, b) => b.sunElevationDeg - a.sunElevationDeg)[0]?.peakDay ?? fromDay;
}

export const LIGHTING_CHAPTER: Chapter = {
  requirementScenes: {
    eclipseMin: ECLIPSE_SCENE,
    sunElevationDeg: { worstCase: { view: { preset: 'ground' } }, dayOf: bestLitPassDay },
  },
  slides: {
    lighting: {
      title: 'Eclipses and lighting',
      exhibit: 'lighting',
      sceneSetup: () => ({ time: 'life', view: { preset: 'shadow' } }),
      slideText({ forecast: { design, trajectory }, analyses }) {
        if (!analyses) return ['', PENDING];
        const range = (values: number[]): string => values.map((value) => `${n(value)}°`).join(' to ');
        const { minutes } = analyses.longestEclipse;
        const latitudeDeg = targetsOf(design)[0]?.latitudeDeg ?? 0;
        const sunDeg = rangeOf(trajectory, parallelSunElevationDeg(design.camera, latitudeDeg));
        const ground =
          isSunSynchronous(trajectory) && sunDeg[0] > OUT_OF_REACH_DEG
            ? ` The Sun elevation at nadir, at latitude ${latitudeText(latitudeDeg)}, ranges from ${range(sunDeg)}.`
            : '';
        return [
          minutes > 0 ? `Eclipses of up to ${n(minutes)} min` : 'Always in sunlight',
          `The beta angle, between the Sun and the orbit plane, ranges from ${range(rangeOf(trajectory, betaDegAt))}.${ground}`,
        ];
      },
    },
  },
  exhibits: {
    lighting: {
      name: 'Lighting charts',
      contents: ({ forecast }) => chartContents(eclipseCharts(forecast, [])),
    },
    groundLight: {
      name: 'Ground lighting',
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
      <ReportSection title="Eclipses and lighting">
        <p>{eclipseSentences(analyses, trajectory).join(' ')}</p>
        <div className="pair">
          {await chartFigures([...eclipseCharts(forecast, pins), solarTimeChart(forecast, node, pins)])}
          {reportFigure(gridPicture(title, gridOf(forecast), SCALE, PALETTES.light), title)}
        </div>
      </ReportSection>
    );
  },
};
