import { version } from '../../../../package.json';
import type { ReactNode } from 'react';
import { formatDate } from '../../../base/format';
import { at, sum } from '../../../base/math';
import type { Forecast } from '../../../engine/assessment/parts';
import { PALETTES } from '../../../store/palette';
import { keepUnitsWithNumbers } from '../../../wording/format';
import type { ReportData, ReportSection } from '../../topics/chapter';
import { CHAPTERS } from '../../topics/chapters';
import { viewStateFor } from '../../topics/viewStateFor';
import { chartFigure } from '../../widgets/charts/chartFigure';
import { DataTable, textOf } from '../../widgets/DataTable';
import { SvgFigure } from '../../widgets/figures/FigureView';
import { hasScene, NO_SCENE_SENTENCE, renderScenePicture } from '../export/scenePicture';

type Item = ReportSection['contents'][number];

/** The width of the text on an A4 page, in CSS pixels, and the sizes of the figures on it. */
const [PAGE_WIDTH, HALF_WIDTH, FONT_SIZE] = [680, 330, 10.5];
const HEIGHTS = { half: 180, full: 170, main: 235, halfScene: 225, fullScene: 215 };
/** An opening of more characters than this may end a page by itself, instead of leaving a gap. */
const LONG_OPENING = 400;
const PIXELS_PER_CSS_PIXEL = 2.5;

function needsFullWidth(item: Item): boolean {
  if ('table' in item) {
    const { head = [], rows } = item.table;
    const cells = [head, ...rows];
    const characters = sum(
      at(cells, cells.length - 1).map(
        (_, column) => 2 + Math.max(...cells.map((row) => textOf(row[column] ?? '').length)),
      ),
    );
    return item.isMain ?? (head.length > 0 && characters > 62);
  }
  if ('chart' in item) return Boolean(item.chart.isMain);
  if ('scene' in item) return item.scene.view?.preset === 'image';
  return 'element' in item || ('figure' in item && Boolean(item.isMain));
}

/** Puts items two to a row. One that needs the full width, or is left over, has a row to itself. */
function inRows(items: readonly Item[]): Item[][] {
  const rows: Item[][] = [];
  for (const item of items) {
    const last = rows.at(-1);
    if (last?.length === 1 && ![...last, item].some(needsFullWidth)) last.push(item);
    else rows.push([item]);
  }
  return rows;
}

async function drawItem(item: Item, row: readonly Item[], forecast: Forecast): Promise<ReactNode> {
  const isAlone = row.length === 1;
  const width = isAlone ? PAGE_WIDTH : HALF_WIDTH;
  if ('element' in item) return item.element;
  if ('table' in item) return <DataTable {...item.table} />;
  if ('chart' in item || 'figure' in item) {
    const sized = needsFullWidth(item)
      ? 'main'
      : row.some((one) => 'scene' in one)
        ? 'halfScene'
        : isAlone
          ? 'full'
          : 'half';
    const canvas = { width, height: HEIGHTS[sized], fontSize: FONT_SIZE, palette: PALETTES.light };
    return <SvgFigure figure={'chart' in item ? chartFigure(item.chart) : item.figure} canvas={canvas} />;
  }
  const size = {
    width: PIXELS_PER_CSS_PIXEL * width,
    height: PIXELS_PER_CSS_PIXEL * HEIGHTS[isAlone ? 'fullScene' : 'halfScene'],
  };
  const picture =
    'picture' in item
      ? await item.picture()
      : await renderScenePicture(viewStateFor(item.scene, forecast), 'light', size, {
          scale: 0.78 * PIXELS_PER_CSS_PIXEL,
        });
  return (
    picture && (
      <figure>
        <img src={picture.toDataURL()} alt={item.label} />
        <figcaption>{item.label}</figcaption>
      </figure>
    )
  );
}

async function drawSection(
  { title, sentences, contents }: ReportSection,
  forecast: Forecast,
): Promise<ReactNode> {
  const [conclusion, ...others] = sentences.flatMap((sentence) =>
    sentence ? keepUnitsWithNumbers(sentence) : [],
  );
  const rows = [];
  let [isFirstRowWhole, isBeforeBreakable] = [true, false];
  for (const row of inRows(contents.filter((item) => hasScene() || !('scene' in item)))) {
    const cells = [];
    for (const item of row) cells.push(<div key={cells.length}>{await drawItem(item, row, forecast)}</div>);
    const mayBreak = row.some((item) => 'element' in item || ('table' in item && item.table.rows.length > 8));
    if (rows.length === 0)
      [isFirstRowWhole, isBeforeBreakable] = [!mayBreak && others.join(' ').length < LONG_OPENING, mayBreak];
    rows.push(
      <div
        key={rows.length}
        className={`report-row ${mayBreak ? 'breakable' : ''} ${row.length > 1 ? 'pair' : ''}`}
      >
        {cells}
      </div>,
    );
  }
  return (
    <section key={title}>
      {/* Firefox ignores break-after, so the heading is kept with the first exhibit by a box around both. */}
      <div className={isBeforeBreakable ? 'opening kept-with-next' : 'opening'}>
        <h3>{title}</h3>
        {conclusion && (
          <p>
            <b>{conclusion}</b> {others.join(' ')}
          </p>
        )}
        {isFirstRowWhole && rows[0]}
      </div>
      {rows.slice(Number(isFirstRowWhole))}
    </section>
  );
}

/** Renders the whole report, including its figures. */
export async function drawReport(data: ReportData): Promise<ReactNode> {
  const { design } = data.forecast;
  const sections = [];
  // The sections are rendered one at a time, because they share the scene's renderer.
  for (const chapter of CHAPTERS) {
    const section = await chapter.section?.(data);
    if (section) sections.push(await drawSection(section, data.forecast));
  }
  return (
    <article className="report">
      <h2 dir="auto">{design.name}</h2>
      <p className="muted">
        Orbit design review · {design.model} model · Heliosync {version} · {formatDate(Date.now())}
      </p>
      {!hasScene() && <p className="muted">{NO_SCENE_SENTENCE}</p>}
      {sections}
    </article>
  );
}
