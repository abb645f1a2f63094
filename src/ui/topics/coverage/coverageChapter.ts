import { formatNumber as n } from '../../../base/format';
import { groundSampleDistanceM, swathKm } from '../../../engine/analyses/coverage/camera';
import { compareImages } from '../../../engine/analyses/coverage/imagingConditions';
import { findSunlitDay } from '../../../engine/analyses/lighting/lighting';
import type { Forecast } from '../../../engine/assessment/parts';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM, NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import { instantAt } from '../../../engine/models/instant';
import type { CurrentResults } from '../../../store/currentResults';
import { formatDays, joinSentences } from '../../../wording/format';
import { imageConclusion, imagePlaceText } from '../../../wording/simulatedImage';
import { newCanvas } from '../../widgets/canvas';
import type { TableSpec } from '../../widgets/DataTable';
import { endEventLabel, type Chapter, type Content, type ReviewData, type SceneSetup } from '../chapter';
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
  head: ['At mean altitude', 'Launch', endEventLabel(forecast.trajectory)],
  rows: cameraRows(forecast).map(({ label, format }) => [
    label,
    format(0),
    format(forecast.trajectory.endDay),
  ]),
});

function cameraText({ forecast: { design, orbit } }: ReviewData): [conclusion: string, caption: string] {
  const { camera } = design;
  const heightKm = orbit.semiMajorAxisKm - EARTH_RADIUS_KM;
  const gsdText = (side: number): string =>
    n(groundSampleDistanceM(camera, heightKm + side * orbit.eccentricity * orbit.semiMajorAxisKm), 1);
  if (orbit.eccentricity >= NEAR_CIRCULAR_BELOW)
    return [
      `The ground sample distance ranges from ${gsdText(-1)} to ${gsdText(1)} m.`,
      'The ground sample distance (GSD) is finest at perigee, and the swath is widest at apogee.',
    ];
  return [
    `At launch, the camera images a ${n(swathKm(camera, heightKm))} km swath with a GSD of ${gsdText(0)} m.`,
    joinSentences(
      camera.greatestRollDeg > 0
        ? `Pointing up to ${camera.greatestRollDeg}° off nadir gives a field of regard ${n(swathKm(camera, heightKm, camera.greatestRollDeg))} km wide.`
        : 'The camera points only at nadir.',
      design.orbit.repeat && `The ground track repeats after ${formatDays(design.orbit.repeat.days)}.`,
    ),
  ];
}

/** The images are compared in the season with the least light, or at the end of a mission of a year or less. */
function imageDay({ design, trajectory }: Forecast): number {
  if (trajectory.endDay < 1.01 * DAYS_PER_YEAR) return 0.75 * trajectory.endDay;
  const days = Array.from(
    { length: 24 },
    (_, step) => (step * Math.min(DAYS_PER_YEAR, trajectory.endDay - DAYS_PER_YEAR)) / 24,
  );
  const sunDeg = (day: number): number =>
    compareImages({ design, trajectory }, undefined, day)[1]?.conditions?.sunElevationDeg ?? 90;
  return days.reduce((darkest, day) => (sunDeg(day) < sunDeg(darkest) ? day : darkest));
}

const imageScene = ({ forecast }: CurrentResults): SceneSetup => ({
  time: imageDay(forecast),
  view: { preset: 'image' },
});

/** Simulated images are evidence only if the camera resolves the test scene's buildings in daylight. */
const MAX_SIMULATED_GSD_M = 40;

function imageText({ forecast, pins }: ReviewData): [conclusion: string, caption: string] | null {
  const images = compareImages(forecast, pins[0]?.forecast, imageDay(forecast));
  if (
    !images.some(
      ({ conditions }) =>
        conditions && conditions.sunElevationDeg > 0 && conditions.gsdM < MAX_SIMULATED_GSD_M,
    )
  )
    return null;
  return [
    imageConclusion(images),
    `The simulated images show a pass straight over ${imagePlaceText(forecast.design)}.`,
  ];
}

const coverageContents = ({ forecast }: ReviewData): Content[] => [
  { label: MAP_CAPTION, picture: () => mapPicture(forecast) },
  { table: cameraTable(forecast) },
];

export const COVERAGE_CHAPTER: Chapter = {
  slides: {
    coverage: { name: 'Coverage', exhibit: 'coverage', slideText: cameraText },
    image: { name: 'Simulated images', exhibit: 'none', sceneSetup: imageScene, slideText: imageText },
  },
  exhibits: { coverage: { name: 'Map and camera', contents: coverageContents } },
  section(data) {
    const image = imageText(data);
    return {
      title: 'Coverage',
      sentences: cameraText(data),
      contents: [...coverageContents(data), ...(image ? [{ scene: imageScene(data), label: image[0] }] : [])],
    };
  },
};
