import type PptxGenJS from 'pptxgenjs';
import { at, clamp, lerp, sum } from '../../../base/math';
import { xmlSafe } from '../../../base/xmlText';
import type { Palette } from '../../../store/palette';
import { keepUnitsWithNumbers } from '../../../wording/format';
import { isTextColumn, textOf, type Cell, type TableSpec } from '../../widgets/DataTable';
import type { Rect, Size } from '../../widgets/figures/figure';
import { deckTextWidth, hex, inches, lineCount, MIN_FONT_PT } from './deckShapes';

/** The space on each side of a cell's text, and above and below it, as fractions of the font size. */
const [SIDE_PADDING, MIN_ROW_PADDING, MAX_ROW_PADDING] = [0.45, 0.35, 1.6];

export interface TableLayout {
  readonly fontPt: number;
  readonly columnWidthsPt: readonly number[];
  readonly rowHeightsPt: readonly number[];
}

const allRows = ({ head, rows }: TableSpec): readonly (readonly Cell[])[] => [
  ...(head ? [head.map((text): Cell => ({ text, colour: 'muted' }))] : []),
  ...rows,
];

/** A number never wraps. A column of words wraps only where the table is too narrow for it. */
function layOutAt(spec: TableSpec, fontPt: number, widthPt: number): TableLayout & { isTooWide: boolean } {
  const rows = allRows(spec).map((cells) => cells.map(textOf));
  const paddingPt = 2 * SIDE_PADDING * fontPt;
  const wanted = at(rows, 0).map(
    (_, column) => paddingPt + Math.max(...rows.map((cells) => deckTextWidth(cells[column] ?? '', fontPt))),
  );
  const narrowest = wanted.map((width, column) =>
    isTextColumn(spec, column) ? Math.min(width, 13 * fontPt) : width,
  );
  const sparePt = widthPt - sum(wanted);
  const columnWidthsPt =
    sparePt >= 0 || sum(narrowest) >= widthPt
      ? (sparePt >= 0 ? wanted : narrowest).map((width, _, all) => (width * widthPt) / sum(all))
      : narrowest.map((width, column) =>
          lerp(width, at(wanted, column), (widthPt - sum(narrowest)) / (sum(wanted) - sum(narrowest))),
        );
  const rowHeightsPt = rows.map(
    (cells) =>
      fontPt *
      (MIN_ROW_PADDING +
        1.2 *
          Math.max(
            ...cells.map((text, column) =>
              lineCount(text, fontPt, at(columnWidthsPt, column) - paddingPt + 1),
            ),
          )),
  );
  return { fontPt, columnWidthsPt, rowHeightsPt, isTooWide: sum(narrowest) > widthPt };
}

/** Chooses the largest font in which a table fits, and spaces its rows to use the room. */
export function layOutTable(spec: TableSpec, { width, height }: Size, maxFontPt: number): TableLayout {
  let layout = layOutAt(spec, maxFontPt, width);
  while (layout.fontPt > MIN_FONT_PT && (layout.isTooWide || sum(layout.rowHeightsPt) > 0.94 * height))
    layout = layOutAt(spec, layout.fontPt - 1, width);
  const { fontPt, rowHeightsPt } = layout;
  const extraPt = clamp(
    (height - sum(rowHeightsPt)) / rowHeightsPt.length,
    0,
    (MAX_ROW_PADDING - MIN_ROW_PADDING) * fontPt,
  );
  return { ...layout, rowHeightsPt: rowHeightsPt.map((rowPt) => rowPt + extraPt) };
}

export function addTable(
  slide: PptxGenJS.Slide,
  spec: TableSpec,
  rect: Rect,
  { fontPt, columnWidthsPt, rowHeightsPt }: TableLayout,
  palette: Palette,
): void {
  const none = { type: 'none' } as const;
  const sideInches = (SIDE_PADDING * fontPt) / 72;
  slide.addTable(
    allRows(spec).map((cells) =>
      cells.map((cell, column) => {
        const isWords = isTextColumn(spec, column);
        return {
          text: xmlSafe(
            isWords ? keepUnitsWithNumbers(textOf(cell)) : textOf(cell).replaceAll(' ', '\u00a0'),
          ),
          options: {
            color: hex(palette[typeof cell === 'string' ? 'ink' : cell.colour]),
            align: isWords ? 'left' : 'right',
            margin: [0, sideInches, 0, column ? sideInches : 0],
            border: [none, none, { type: 'solid', pt: 0.75, color: hex(palette.line) }, none],
          },
        };
      }),
    ),
    {
      ...inches({ ...rect, height: sum(rowHeightsPt) }),
      colW: columnWidthsPt.map((widthPt) => widthPt / 72),
      rowH: rowHeightsPt.map((heightPt) => heightPt / 72),
      fontSize: fontPt,
      valign: 'middle',
      objectName: spec.label,
    },
  );
}
