import { clockToHours, formatNumber as n } from '../../../base/format';
import { at } from '../../../base/math';
import type { Design } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { findOpportunities } from '../../../engine/analyses/coverage/opportunities';
import { betaDegAt, findSunlitDay } from '../../../engine/analyses/lighting/lighting';
import { OUT_OF_REACH_DEG, parallelSunElevationDeg } from '../../../engine/analyses/lighting/targetLight';
import type { Forecast } from '../../../engine/assessment/parts';
import type { EvaluatedVerdict } from '../../../engine/assessment/verdict';
import { daylightNode, type NodeName } from '../../../engine/astro/time';
import { isSunSynchronous, rangeOf } from '../../../engine/models/trajectory';
import { latitudeText } from '../../../wording/format';
import { eclipseSentences } from '../../../wording/lighting';
import { gridFigure } from '../../widgets/charts/gridFigure';
import { chartContents, ECLIPSE_SCENE, PENDING, type Chapter, type Content } from '../chapter';
import { groundLightGrid, LIGHT_SCALES } from './groundLightGrid';
import { eclipseCharts, solarTimeChart } from './lightingCharts';

const SCALE = at(LIGHT_SCALES, 0);
const passOf = ({ orbit }: Design): NodeName => daylightNode(clockToHours(orbit.ltan));
function groundLightContent({ design, trajectory }: Forecast): Content {
  const minDeg = design.camera.leastSunElevationDeg;
  const grid = groundLightGrid(trajectory, passOf(design), SCALE, minDeg);
  return { figure: gridFigure(`Sun elevation, ${passOf(design)} pass (line: ${minDeg}°)`, grid, SCALE) };
}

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
      name: 'Eclipses and lighting',
      exhibit: 'lighting',
      // With a solar array, the power slide has the close-up of the spacecraft.
      sceneSetup: ({ forecast: { design, trajectory } }) =>
        design.power
          ? { time: 'life', view: { preset: 'shadow' } }
          : { time: findSunlitDay(trajectory, 0), view: { preset: 'spacecraft' } },
      slideText({ forecast: { design, trajectory }, analyses }) {
        if (!analyses) return PENDING;
        const range = (values: number[]): string => values.map((value) => `${n(value)}°`).join(' to ');
        const { minutes } = analyses.longestEclipse;
        const latitudeDeg = targetsOf(design)[0]?.latitudeDeg ?? 0;
        const sunDeg = rangeOf(trajectory, parallelSunElevationDeg(design.camera, latitudeDeg));
        const ground =
          isSunSynchronous(trajectory) && sunDeg[0] > OUT_OF_REACH_DEG
            ? ` The Sun elevation at nadir, at latitude ${latitudeText(latitudeDeg)}, ranges from ${range(sunDeg)}.`
            : '';
        return [
          minutes > 0
            ? `Eclipses last up to ${n(minutes)} min in each orbit.`
            : 'The satellite is always in sunlight.',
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
      contents: ({ forecast }) => [groundLightContent(forecast)],
    },
  },
  section: ({ forecast, analyses, pins, node }) => ({
    title: 'Eclipses and lighting',
    sentences: eclipseSentences(analyses, forecast.trajectory),
    contents: [
      ...chartContents([...eclipseCharts(forecast, pins), solarTimeChart(forecast, node, pins)]),
      groundLightContent(forecast),
    ],
  }),
};
