import { asinDeg, clamp, RAD_PER_DEG, sum } from '../../../base/math';
import type { CameraAngles } from '../../../design/view';
import { betaDegAt } from '../../../engine/analyses/lighting/lighting';
import { add, cross, length, rotateToward, unit } from '../../../engine/astro/vector';
import { FACING_NAMES } from '../../../wording/power';
import { EDGE_PX } from '../../overlay/hud';
import type { Box } from '../../overlay/placeLabels';
import { paintCard, paintText, type Overlay } from '../../overlay/text';
import type { SceneLayout, SceneState } from '../../sceneState';
import type { Pose, SpecialView } from '../specialView';
import { coneRadius, facingPowers, wattsText } from './closeUpGeometry';
import { SpacecraftParts } from './SpacecraftParts';

const FOV_DEG = 42;
const CARD = { width: 204, headerPx: 34, rowPx: 18 };

/** The camera stands ahead of the spacecraft on the Sun's side, and looks down just enough to show the horizon. */
function camera(
  state: SceneLayout,
  aspect: number,
  turn: CameraAngles,
): Pose & { near: number; far: number } {
  const { satellite, orbit, view, forecast } = state;
  const zenith = unit(satellite);
  const sunSide =
    betaDegAt(forecast.trajectory, Math.min(view.anchorDay, forecast.trajectory.endDay)) < 0 ? -1 : 1;
  const outward = rotateToward(cross(orbit.normal, zenith), orbit.normal, sunSide * 50 + turn.azimuthDeg);
  const horizonDipDeg = 90 - asinDeg(1 / length(satellite));
  const pitchDeg = clamp(Math.min(horizonDipDeg - 3, 66) + turn.elevationDeg, -20, 85);
  const halfHeight = (coneRadius(state) * Math.max(1.42, 1.3 / aspect)) / Math.min(2, view.zoom);
  const distance = halfHeight / Math.tan((FOV_DEG / 2) * RAD_PER_DEG);
  return {
    eye: add(satellite, rotateToward(outward, zenith, pitchDeg, distance)),
    target: satellite,
    up: rotateToward(outward, zenith, pitchDeg + 90),
    fovDeg: FOV_DEG,
    near: 0.2 * distance,
    far: length(satellite) + distance + 1,
  };
}

/** Lists the power of each facing at this instant. */
function paint(overlay: Overlay, state: SceneState): Box[] {
  const rows = facingPowers(state);
  // In a small exhibit the card would cover the spacecraft, whose faces carry the same figures.
  if (rows.length === 0 || (state.isExhibit && overlay.width < 500)) return [];
  const height = CARD.headerPx + CARD.rowPx * rows.length + 6;
  const box = { x: EDGE_PX, y: overlay.height - EDGE_PX - height, width: CARD.width, height };
  const [left, right] = [box.x + 12, box.x + box.width - 12];
  paintCard(overlay, box);
  const totalW = sum(rows.map(({ powerW }) => powerW));
  paintText(overlay, 'Array power now', left, box.y + 18, { sizePx: 13, weight: 600, colour: 'ink' });
  paintText(overlay, wattsText(totalW), right, box.y + 18, {
    sizePx: 13,
    weight: 600,
    colour: 'sun',
    align: 'right',
  });
  rows.forEach(({ facing, powerW }, index) => {
    const y = box.y + CARD.headerPx + CARD.rowPx * (index + 0.35);
    paintText(overlay, FACING_NAMES[facing], left, y, { sizePx: 12 });
    paintText(overlay, wattsText(powerW), right, y, { sizePx: 12, colour: 'ink', align: 'right' });
    overlay.context.fillStyle = overlay.palette.sun;
    overlay.context.fillRect(left + 86, y - 3, (46 * powerW) / (totalW || 1), 6);
  });
  return [box];
}

/** The spacecraft above the Earth's limb, with the Sun's path around it. */
export const SPACECRAFT_VIEW: SpecialView = {
  Parts: SpacecraftParts,
  camera,
  scaleNote: 'Nadir-pointing spacecraft, not to scale',
  paint,
};
