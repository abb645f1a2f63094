import { formatNumber as n } from '../../../base/format';
import { groundSampleDistanceM, swathKm } from '../../../engine/analyses/coverage/camera';
import { findSunlitDay } from '../../../engine/analyses/lighting/lighting';
import type { Forecast } from '../../../engine/assessment/parts';
import { EARTH_RADIUS_KM, NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import { instantAt } from '../../../engine/models/instant';
import { formatDays } from '../../../wording/format';
import { newCanvas } from '../../widgets/canvas';
import { DataTable, type TableSpec } from '../../widgets/DataTable';
import { endEventLabel, reportFigure, ReportSection } from '../../widgets/reportParts';
import type { Chapter } from '../chapter';
import { cameraRows } from './CameraTable';
import { paintMap } from './paintMap';
import { EARTH_IMAGE } from './WorldMap';

async function mapPicture(forecast: Forecast): Promise<HTMLCanvasElement> {
  const map = newCanvas(1400, 700);
  const context = map.getContext('2d');
  const now = instantAt(forecast.trajectory, findSunlitDay(forecast.trajectory, 0));
  await EARTH_IMAGE.decode().catch(() => undefined);
  if (context)
    paintMap(context, EARTH_IMAGE, { forecast, now, sweeping: false, isStill: true, chosenSite: -1 }, 3);
  return map;
}

const MAP_CAPTION = 'Ground track of the first revolutions, with the swath and the field of regard';

const cameraTable = (forecast: Forecast): TableSpec => ({
  label: 'Camera',
  head: ['Camera', 'Launch', endEventLabel(forecast.trajectory)],
  rows: cameraRows(forecast).map(({ label, format }) => [
    label,
    format(0),
    format(forecast.trajectory.endDay),
  ]),
});

export const COVERAGE_CHAPTER: Chapter = {
  slides: {
    coverage: {
      title: 'Coverage',
      exhibit: 'coverage',
      sceneSetup: () => ({ time: 'orbit', view: { preset: 'follow' } }),
      slideText({ forecast: { design, orbit } }) {
        const { camera } = design;
        const heightKm = orbit.semiMajorAxisKm - EARTH_RADIUS_KM;
        const gsdText = (side: number): string =>
          n(groundSampleDistanceM(camera, heightKm + side * orbit.eccentricity * orbit.semiMajorAxisKm), 1);
        if (orbit.eccentricity >= NEAR_CIRCULAR_BELOW)
          return [
            `GSD of ${gsdText(-1)} to ${gsdText(1)} m`,
            'The ground sample distance (GSD) is finest at perigee, and the swath is widest at apogee.',
          ];
        const roll =
          camera.greatestRollDeg > 0
            ? `Pointing up to ${camera.greatestRollDeg}° off nadir gives a field of regard ${n(swathKm(camera, heightKm, camera.greatestRollDeg))} km wide.`
            : 'The camera points only at nadir.';
        const repeat = design.orbit.repeat
          ? ` The ground track repeats after ${formatDays(design.orbit.repeat.days)}.`
          : '';
        return [`${gsdText(0)} m GSD, ${n(swathKm(camera, heightKm))} km swath`, roll + repeat];
      },
    },
  },
  exhibits: {
    coverage: {
      name: 'Map and camera',
      contents: ({ forecast }) => [
        { label: MAP_CAPTION, picture: () => mapPicture(forecast) },
        { table: cameraTable(forecast) },
      ],
    },
  },
  section: async ({ forecast }) => (
    <ReportSection title="Coverage">
      <div className="pair">
        <DataTable className="plain" {...cameraTable(forecast)} />
        {reportFigure(await mapPicture(forecast), MAP_CAPTION, true)}
      </div>
    </ReportSection>
  ),
};
