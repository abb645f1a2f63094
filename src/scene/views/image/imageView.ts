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
import type { LabelledValue } from '../../../wording/topicSummary';
import { EDGE_PX } from '../../overlay/hud';
import type { Box } from '../../overlay/placeLabels';
import { paintParagraph, paintText, type Overlay } from '../../overlay/text';
import type { SceneState } from '../../sceneState';
import type { SpecialView } from '../specialView';
import { renderImage } from './renderImage';
import { BAR_WIDTHS_M, buildTestScene, CELL_M, SCENE_M, TOWER } from './testScene';

const SCENE = buildTestScene();
const [TOP_PX, HEADING_PX, ROW_PX, FOOTER_PX, GAP_PX] = [58, 24, 20, 46, 14];
const EXHIBIT_TOP_PX = 18;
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

/** A picture at least this wide for its height has one table between the images, instead of one under each. */
const WIDE_ASPECT = 1.9;
const SHARED_TABLE_PX = 270;

function paintRule({ context, palette }: Overlay, x: number, y: number, width: number): void {
  context.fillStyle = palette.line;
  context.fillRect(x, y - 1, width, 1);
}

/** Paints the tables under the images, and returns the places of the images. */
function paintTwoTables(overlay: Overlay, tables: readonly LabelledValue[][], topPx: number): Box[] {
  const { width, height } = overlay;
  const roomPx = height - topPx - FOOTER_PX - (ROW_PX * at(tables, 0).length + 6);
  const sidePx = Math.max(40, Math.min((width - 2 * EDGE_PX - GAP_PX) / 2, roomPx));
  const columnPx = Math.max(sidePx, Math.min(230, (width - 2 * EDGE_PX - GAP_PX) / 2));
  const y = topPx + Math.max(0, (roomPx - sidePx) / 2.5);
  return tables.map((rows, slot) => {
    const x = width / 2 + (slot ? GAP_PX / 2 : -GAP_PX / 2 - columnPx);
    rows.forEach(([label, value], row) => {
      const [rowY, sizePx] = [y + sidePx + 6 + ROW_PX * (row + 0.5), columnPx < 220 ? 10.5 : 12.5];
      paintText(overlay, label, x, rowY, { sizePx });
      paintText(overlay, value, x + columnPx, rowY, { sizePx, weight: 600, colour: 'ink', align: 'right' });
      paintRule(overlay, x, rowY + ROW_PX / 2, columnPx);
    });
    return { x, y, width: sidePx, height: sidePx };
  });
}

/** Paints one table in the middle, and returns the places of the images on each side of it. */
function paintSharedTable(overlay: Overlay, tables: readonly LabelledValue[][], y: number): Box[] {
  const { width, height } = overlay;
  const sidePx = Math.max(
    40,
    Math.min((width - SHARED_TABLE_PX) / 2 - EDGE_PX - GAP_PX, height - y - FOOTER_PX + 8),
  );
  const edges = [-1, 1].map((side) => (width + side * SHARED_TABLE_PX) / 2);
  at(tables, 0).forEach(([label], row, rows) => {
    const rowPx = Math.max(ROW_PX, sidePx / rows.length);
    const rowY = y + rowPx * (row + 0.5);
    paintText(overlay, label, width / 2, rowY, { sizePx: 12, align: 'center' });
    for (const [slot, table] of tables.entries())
      paintText(overlay, at(table, row)[1], at(edges, slot), rowY, {
        sizePx: 13,
        weight: 600,
        colour: 'ink',
        align: slot ? 'right' : 'left',
      });
    paintRule(overlay, at(edges, 0), rowY + rowPx / 2, SHARED_TABLE_PX);
  });
  return edges.map((x, slot) => ({
    x: slot ? x + GAP_PX : x - GAP_PX - sidePx,
    y,
    width: sidePx,
    height: sidePx,
  }));
}

function paint(overlay: Overlay, { forecast, pins, now, isExhibit }: SceneState): Box[] {
  const { width, height } = overlay;
  const images = compareImages(forecast, pins[0]?.forecast, now.day);
  const paintTables = width > WIDE_ASPECT * height ? paintSharedTable : paintTwoTables;
  const boxes = paintTables(
    overlay,
    images.map(imageRows),
    (isExhibit ? EXHIBIT_TOP_PX : TOP_PX) + HEADING_PX,
  );
  images.forEach((image, slot) => {
    const [box, pin] = [at(boxes, slot), slot ? pins[0] : undefined];
    const heading = `${pin ? `Pinned design ${pin.letter}` : IMAGE_ROLES[image.role]}: ${formatDate(image.utcMs)}`;
    paintText(overlay, heading, box.x, box.y - 13, {
      sizePx: width < 446 ? 11 : 14,
      weight: 650,
      colour: pin?.colour ?? (slot ? 'drift' : 'ink'),
    });
    paintImage(overlay, image, box, slot);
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
