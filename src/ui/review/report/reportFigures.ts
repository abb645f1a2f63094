import type { Result } from '../../../engine/assessment/parts';
import { InputError } from '../../../base/InputError';
import { at } from '../../../base/math';
import type { Study } from '../../../engine/assessment/Assessment';
import { clockToHours, daylightNode } from '../../../engine/astro/time';
import { momentOf, withRenderer } from '../../../scene/capture';
import { usePage } from '../../../store/pageStore';
import { PALETTES } from '../../../store/palette';
import { usePins } from '../../../store/pinStore';
import { budgetChart } from '../../topics/budget/budgetChart';
import { driftCharts } from '../../topics/drift/driftCharts';
import { lightingCharts } from '../../topics/lighting/lightingCharts';
import { paintMap } from '../../topics/coverage/paintMap';
import { EARTH_IMAGE } from '../../topics/coverage/WorldMap';
import { newCanvas } from '../../widgets/canvas';
import { chartPicture, gridPicture } from '../../widgets/charts/chartExport';
import { groundLightGrid, LIGHT_SCALES } from '../../topics/lighting/groundLightGrid';
import { topicStance } from '../story/story';

export interface Picture {
  readonly url: string;
  readonly caption: string;
}

export type ReportFigures = Record<'scenes' | 'drift' | 'lighting' | 'map' | 'budget', Picture[]>;

const picture = (canvas: HTMLCanvasElement, caption: string): Picture => ({
  url: canvas.toDataURL(),
  caption,
});

/** With no 3D scene, the report goes without these. */
function scenePictures(result: Result): Promise<Picture[]> {
  const { endDay } = result.timeline;
  const views = [
    {
      stance: topicStance('angles', result),
      width: 640,
      height: 520,
      caption: 'The orbit and its angles at launch',
    },
    {
      stance: { ...topicStance('drift', result), day: endDay },
      width: 1800,
      height: 1020,
      caption: 'The plane at the end of the flight',
    },
  ];
  return withRenderer(async (draw) =>
    views.map(({ stance, width, height, caption }) =>
      picture(draw(momentOf(stance, 'light'), newCanvas(width, height)), caption),
    ),
  ).catch((error: unknown) => {
    if (error instanceof InputError) return [];
    throw error;
  });
}

export async function reportFigures(result: Result, study: Study): Promise<ReportFigures> {
  const { design, timeline, full } = result;
  const [{ pins }, { node }] = [usePins.getState(), usePage.getState()];
  const charts = (specs: ReturnType<typeof driftCharts>): Promise<Picture[]> =>
    Promise.all(specs.map(async (spec) => picture(await chartPicture(spec, PALETTES.light), spec.title)));
  const [pass, scale] = [daylightNode(clockToHours(design.orbit.ltan)), at(LIGHT_SCALES, 0)];
  const lightTitle = `Sun elevation under the ${pass} pass (line: ${design.camera.leastSunElevationDeg}°)`;
  const light = gridPicture(
    lightTitle,
    groundLightGrid(timeline, pass, scale, design.camera.leastSunElevationDeg),
    scale,
    PALETTES.light,
  );
  const map = newCanvas(1200, 600);
  await EARTH_IMAGE.decode().catch(() => undefined);
  const context = map.getContext('2d');
  if (context)
    paintMap(
      context,
      EARTH_IMAGE,
      {
        result,
        now: momentOf(topicStance('coverage', result), 'light').now,
        sweeping: false,
        chosenSite: -1,
      },
      2.5,
    );
  return {
    scenes: await scenePictures(result),
    drift: await charts(driftCharts(result, study, pins)),
    lighting: [...(await charts(lightingCharts(result, node, pins))), picture(light, lightTitle)],
    map: [picture(map, 'The first revolutions, with the swath and the reach by rolling')],
    budget: await charts(full && study.full ? [budgetChart(full, study.full.budget)] : []),
  };
}
