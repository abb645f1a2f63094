import { formatDate } from '../../../base/format';
import { at } from '../../../base/math';
import {
  compareImages,
  type ComparedImage,
  type ImagingConditions,
} from '../../../engine/analyses/coverage/imagingConditions';
import { PALETTES } from '../../../store/palette';
import { formatList } from '../../../wording/format';
import { IMAGE_ROLES, imagePlaceText, imageProblem, imageRows } from '../../../wording/simulatedImage';
import { EDGE_PX } from '../../overlay/hud';
import type { Box } from '../../overlay/placeLabels';
import { paintParagraph, paintText, type Overlay } from '../../overlay/text';
import type { SceneState } from '../../sceneState';
import type { SpecialView } from '../specialView';
import { renderImage } from './renderImage';
import { BAR_WIDTHS_M, buildTestScene, CELL_M, SCENE_M, TOWER } from './testScene';

const SCENE = buildTestScene();
const [TOP_PX, HEADING_PX, ROW_PX, FOOTER_PX, GAP_PX] = [58, 24, 20, 46, 14];
const SCALE_BAR_M = 50;

/** The last picture of each side is kept, and is redrawn only when its geometry has visibly changed. */
const pictures: { key: string; canvas: HTMLCanvasElement; widthM: number }[] = [];

function pictureOf(
  conditions: ImagingConditions,
  brightness: number,
  slot: number,
): (typeof pictures)[number] {
  const { sunElevationDeg, sunAzimuthDeg, gsdM } = conditions;
  const key = [
    sunElevationDeg.toFixed(1),
    sunAzimuthDeg.toFixed(1),
    gsdM.toPrecision(3),
    brightness.toFixed(2),
  ].join();
  const known = pictures[slot];
  if (known?.key === key) return known;
  const { side, pixelM, rgba } = renderImage(SCENE, conditions, brightness);
  const canvas = Object.assign(known?.canvas ?? document.createElement('canvas'), {
    width: side,
    height: side,
  });
  canvas.getContext('2d')?.putImageData(new ImageData(rgba, side), 0, 0);
  return (pictures[slot] = { key, canvas, widthM: side * pixelM });
}

function paintImage(
  overlay: Overlay,
  { conditions, relativeSunlight }: ComparedImage,
  { x, y, width }: Box,
  slot: number,
): void {
  const { context } = overlay;
  const onImage = { ...overlay, palette: PALETTES.dark };
  context.fillStyle = '#000';
  context.fillRect(x, y, width, width);
  if (conditions && conditions.sunElevationDeg > 0) {
    const { canvas, widthM } = pictureOf(conditions, relativeSunlight, slot);
    const shown = (canvas.width * SCENE_M) / widthM;
    context.imageSmoothingEnabled = canvas.width > width;
    context.drawImage(canvas, 0, 0, shown, shown, x, y, width, width);
    const barPx = (width * SCALE_BAR_M) / SCENE_M;
    context.fillStyle = '#fff';
    context.fillRect(x + width - 8 - barPx, y + width - 9, barPx, 2);
    paintText(onImage, `${SCALE_BAR_M} m`, x + width - 8, y + width - 18, {
      sizePx: 11,
      colour: 'ink',
      align: 'right',
      hasHalo: true,
    });
  }
  imageProblem(conditions, { sceneM: SCENE_M, cellM: CELL_M }).forEach((line, index) =>
    paintText(onImage, line, x + width / 2, y + width / 2 + 17 * index - 8, {
      sizePx: 12.5,
      colour: 'ink',
      align: 'center',
      hasHalo: true,
    }),
  );
}

function paint(overlay: Overlay, { forecast, pins, now }: SceneState): Box[] {
  const { context, palette, width, height } = overlay;
  const images = compareImages(forecast, pins[0]?.forecast, now.day);
  const tables = images.map(imageRows);
  const tablePx = ROW_PX * at(tables, 0).length + 6;
  const roomPx = height - TOP_PX - FOOTER_PX - HEADING_PX - tablePx;
  const sidePx = Math.max(40, Math.min((width - 2 * EDGE_PX - GAP_PX) / 2, roomPx));
  const columnPx = Math.max(sidePx, Math.min(230, (width - 2 * EDGE_PX - GAP_PX) / 2));
  const y = TOP_PX + HEADING_PX + Math.max(0, (roomPx - sidePx) / 2.5);
  images.forEach((image, slot) => {
    const x = width / 2 + (slot ? GAP_PX / 2 : -GAP_PX / 2 - columnPx);
    const pin = slot ? pins[0] : undefined;
    const heading = `${pin ? `Pinned design ${pin.letter}` : IMAGE_ROLES[image.role]}: ${formatDate(image.utcMs)}`;
    paintText(overlay, heading, x, y - 13, {
      sizePx: columnPx < 200 ? 11 : 14,
      weight: 650,
      colour: pin?.colour ?? (slot ? 'drift' : 'ink'),
    });
    paintImage(overlay, image, { x, y, width: sidePx, height: sidePx }, slot);
    at(tables, slot).forEach(([label, value], row) => {
      const [rowY, sizePx] = [y + sidePx + 6 + ROW_PX * (row + 0.5), columnPx < 220 ? 10.5 : 12.5];
      paintText(overlay, label, x, rowY, { sizePx });
      paintText(overlay, value, x + columnPx, rowY, { sizePx, weight: 600, colour: 'ink', align: 'right' });
      context.fillStyle = palette.line;
      context.fillRect(x, rowY + ROW_PX / 2 - 1, columnPx, 1);
    });
  });
  const note = `The test scene is ${SCENE_M} m wide, north up, at ${imagePlaceText(forecast.design)}. Both images have the same exposure. The tower is ${TOWER.heightM} m high, and the bars are ${formatList(BAR_WIDTHS_M.map(String))} m wide.`;
  paintParagraph(overlay, note, height - EDGE_PX + 4);
  return [];
}

/** Two simulated images of one test scene, which show what drift and decay do to the imagery. */
export const IMAGE_VIEW: SpecialView = {
  scaleNote: 'Simulation of geometry only: no optics, noise or haze',
  paint,
};
