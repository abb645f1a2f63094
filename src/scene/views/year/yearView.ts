import type { Camera } from 'three';
import { formatClock, formatDate } from '../../../base/format';
import { atan2Deg, clamp, RAD_PER_DEG, sinDeg } from '../../../base/math';
import type { CameraAngles } from '../../../design/view';
import { LOCAL_MINUTES_PER_DEG } from '../../../engine/astro/constants';
import { ORIGIN, rotateToward } from '../../../engine/astro/vector';
import { isEquatorial, isSunSynchronous } from '../../../engine/models/trajectory';
import { PALETTES } from '../../../store/palette';
import { formatTimeDrift } from '../../../wording/format';
import type { Ellipse } from '../../ellipse';
import { EDGE_PX } from '../../overlay/hud';
import type { Box } from '../../overlay/placeLabels';
import { paintParagraph, paintText, type Overlay, type TextStyle } from '../../overlay/text';
import { project } from '../../project';
import { pixelAt, type SceneLayout, type SceneState } from '../../sceneState';
import type { Pose, SpecialView } from '../specialView';
import { ECLIPTIC, layOutYear, nodeHoursOf, PATH_RADIUS, type EarthOnPath } from './yearGeometry';
import { YearParts } from './YearParts';

const FOV_DEG = 16;
const LINE_PX = 17;
/** A globe with a smaller radius has its name below it, instead of on it. */
const MIN_NAMED_GLOBE_PX = 20;
/** From this ratio of width to height, there is room for the labels beside the globes. */
const WIDE_FROM = 1.45;

function camera(
  { view }: SceneLayout,
  aspect: number,
  turn: CameraAngles,
): Pose & { near: number; far: number } {
  const isWide = aspect >= WIDE_FROM;
  const elevationDeg = clamp((isWide ? 33 : clamp(98 - 46 * aspect, 33, 56)) + turn.elevationDeg, 5, 89);
  // From this side, March is at the front left and no globe is in front of the Sun.
  const outward = rotateToward(ECLIPTIC.x, ECLIPTIC.y, 225 + turn.azimuthDeg);
  const pathHalfHeight = PATH_RADIUS * sinDeg(elevationDeg);
  const halfHeight =
    Math.max(pathHalfHeight + (isWide ? 2.75 : 3), (PATH_RADIUS + (isWide ? 3 : 1.9)) / aspect) / view.zoom;
  const distance = Math.max(2 * PATH_RADIUS, halfHeight / Math.tan((FOV_DEG / 2) * RAD_PER_DEG));
  return {
    eye: rotateToward(outward, ECLIPTIC.pole, elevationDeg, distance),
    target: ORIGIN,
    up: rotateToward(outward, ECLIPTIC.pole, elevationDeg + 90),
    fovDeg: 2 * atan2Deg(halfHeight, distance),
    near: distance - 1.6 * PATH_RADIUS,
    far: distance + 1.6 * PATH_RADIUS,
  };
}

function nodeTimeLines(
  earth: EarthOnPath,
  { node, forecast }: SceneState,
): [text: string, style: TextStyle][] {
  if (isEquatorial(forecast.trajectory)) return [];
  const time = (orbit: Ellipse): string => formatClock(nodeHoursOf(earth, orbit, node));
  return [
    [
      earth.orbit ? `This orbit ${time(earth.orbit)}` : 'After the mission',
      { sizePx: 13, weight: 600, colour: 'orbit' },
    ],
    [`Fixed plane ${time(earth.fixedOrbit)}`, { sizePx: 13, colour: 'ideal' }],
  ];
}

function paintSeason(overlay: Overlay, state: SceneState, sceneCamera: Camera, earth: EarthOnPath): void {
  const { x, y } = project(earth.centre, sceneCamera, overlay);
  const sun = project(ORIGIN, sceneCamera, overlay);
  const clearancePx = 1.95 / pixelAt(state, earth.centre);
  const isWide = overlay.width / overlay.height >= WIDE_FROM;
  const [sideX, sideY] = [Math.sign(x - sun.x), Math.sign(y - sun.y)];
  const align = isWide ? (sideX < 0 ? 'right' : 'left') : 'center';
  const middleY = isWide ? y : y + sideY * (0.92 * clearancePx + 1.5 * LINE_PX);
  const lines = [
    [formatDate(earth.utcMs), { sizePx: 14.5, weight: 650, colour: 'ink' }] as const,
    ...nodeTimeLines(earth, state),
  ];
  lines.forEach(([text, style], index) =>
    paintText(overlay, text, isWide ? x + sideX * clearancePx : x, middleY + (index - 1) * LINE_PX, {
      ...style,
      align,
      hasHalo: true,
    }),
  );
}

function paint(overlay: Overlay, state: SceneState, sceneCamera: Camera): Box[] {
  const { current, seasons } = layOutYear(state);
  for (const season of seasons) paintSeason(overlay, state, sceneCamera, season);
  const sun = project(ORIGIN, sceneCamera, overlay);
  const earth = project(current.centre, sceneCamera, overlay);
  // The moving Earth is named, because it takes a season's place, and would be read with that season's times.
  const isOnGlobe = current.radius / pixelAt(state, current.centre) > MIN_NAMED_GLOBE_PX;
  paintText(
    isOnGlobe ? { ...overlay, palette: PALETTES.dark } : overlay,
    'Now',
    earth.x,
    earth.y + (isOnGlobe ? 0 : MIN_NAMED_GLOBE_PX + 8),
    {
      sizePx: 13,
      weight: 650,
      colour: 'ink',
      align: 'center',
      hasHalo: true,
    },
  );
  // In a narrow picture, the current times go beside the Sun, on the side away from the Earth.
  const isEarthInFront = earth.y > sun.y;
  const [x, y, align] =
    overlay.width / overlay.height >= WIDE_FROM
      ? ([EDGE_PX, 76, 'left'] as const)
      : ([sun.x, sun.y + (isEarthInFront ? -34 - 3 * LINE_PX : 34), 'center'] as const);
  const drift: [string, TextStyle][] = isSunSynchronous(state.forecast.trajectory)
    ? [
        [
          `Drift ${formatTimeDrift(LOCAL_MINUTES_PER_DEG * state.now.driftDeg)}`,
          { sizePx: 13, weight: 600, colour: 'drift' },
        ],
      ]
    : [];
  [
    ['Now', { sizePx: 14.5, weight: 650, colour: 'ink' }] as const,
    ...nodeTimeLines(current, state),
    ...drift,
  ].forEach(([text, style], index) =>
    paintText(overlay, text, x, y + index * LINE_PX, { ...style, align, hasHalo: true }),
  );
  const note = isEquatorial(state.forecast.trajectory)
    ? 'An equatorial orbit has no node, and so no node time.'
    : `Times are of the ${state.node} node. The wedge is its angle from the mean Sun. The fixed plane is dashed.`;
  paintParagraph(overlay, note, overlay.height - EDGE_PX + 4);
  return [];
}

/** The Earth going round the Sun, with the orbit plane turning beside a fixed one. */
export const YEAR_VIEW: SpecialView = {
  Parts: YearParts,
  camera,
  scaleNote: 'Angles are true; sizes and distances are not',
  paint,
};
