import PptxGenJS from 'pptxgenjs';
import { at, sum } from '../../../base/math';
import { xmlSafe } from '../../../base/xmlText';
import type { Palette } from '../../../store/palette';
import type { Content } from '../../topics/chapter';
import type { Rect } from '../../widgets/figures/figure';
import { isSideBySide, TEXT_SHARE, type SlideLayout } from '../story/slideLayout';
import { addChart, type ChartPatch } from './deckChart';
import { addShapes, fittingFontPt, FONT, hex, inches, MIN_FONT_PT, SLIDE } from './deckShapes';
import { addTable, layOutTable } from './deckTable';
import { repairDeck } from './repairDeck';

const MARGIN_PT = 40;
const GAP_PT = 24;
const BODY_WIDTH_PT = SLIDE.width - 2 * MARGIN_PT;
const BOTTOM_PT = 504;
const FOOTER: Rect = { x: MARGIN_PT, y: 510, width: 760, height: 20 };

/** The boxes of a slide's title and caption. */
interface TextBoxes {
  readonly title: Rect;
  readonly caption: Rect;
}

const overContents = (captionHeightPt: number): TextBoxes => ({
  title: { x: MARGIN_PT, y: 12, width: BODY_WIDTH_PT, height: 56 },
  caption: { x: MARGIN_PT, y: 70, width: BODY_WIDTH_PT, height: captionHeightPt },
});

const SIDE_WIDTH_PT = TEXT_SHARE * SLIDE.width - MARGIN_PT;

/** The slide layouts of the deck. Their placeholders put the text in PowerPoint's outline, and let it take a new template. */
const MASTERS = {
  'Title and exhibit': overContents(40),
  'Title, long caption and exhibit': overContents(88),
  Scene: {
    title: { x: MARGIN_PT, y: 36, width: SIDE_WIDTH_PT, height: 180 },
    caption: { x: MARGIN_PT, y: 228, width: SIDE_WIDTH_PT, height: 270 },
  },
} satisfies Record<string, TextBoxes>;

/** A slide, ready to be written. */
export interface DeckSlide {
  readonly layout: SlideLayout;
  readonly title: string;
  readonly caption: string;
  readonly footer: string;
  readonly notes: string;
  readonly contents: readonly Content[];
  /** Adds the scene or a video in the room that the layout gives it. */
  readonly addScene?: (slide: PptxGenJS.Slide, rect: Rect) => Promise<void>;
}

/** Lays out slides as PowerPoint's own text, tables, charts and shapes. */
export class Deck {
  private readonly file = new PptxGenJS();
  private readonly charts: ChartPatch[] = [];

  constructor(
    title: string,
    private readonly palette: Palette,
  ) {
    Object.assign(this.file, {
      layout: 'LAYOUT_WIDE',
      title: xmlSafe(title),
      author: '',
      company: '',
      subject: 'Orbit design review',
    });
    this.file.theme = { headFontFace: FONT, bodyFontFace: FONT };
    const style = { align: 'left', margin: 0 } as const;
    for (const [name, boxes] of Object.entries(MASTERS))
      this.file.defineSlideMaster({
        title: name,
        background: { color: hex(palette.space) },
        objects: [
          {
            placeholder: {
              options: {
                ...style,
                ...inches(boxes.title),
                name: 'title',
                type: 'title',
                valign: 'bottom',
                fontSize: 26,
                bold: true,
                color: hex(palette.ink),
              },
              text: '',
            },
          },
          {
            placeholder: {
              options: {
                ...style,
                ...inches(boxes.caption),
                name: 'caption',
                type: 'body',
                valign: 'top',
                fontSize: 16,
                color: hex(palette.muted),
              },
              text: '',
            },
          },
        ],
        slideNumber: {
          ...inches({ ...FOOTER, x: 860, width: 60 }),
          align: 'right',
          margin: 0,
          fontSize: MIN_FONT_PT,
          color: hex(palette.muted),
        },
      });
  }

  async add({ layout, title, caption, footer, notes, contents, addScene }: DeckSlide): Promise<void> {
    const isLong = fittingFontPt(caption, MASTERS['Title and exhibit'].caption, 16) < 14;
    const masterName =
      layout === 'scene' ? 'Scene' : isLong ? 'Title, long caption and exhibit' : 'Title and exhibit';
    const boxes = MASTERS[masterName];
    const slide = this.file.addSlide({ masterName });
    const top = boxes.caption.y + boxes.caption.height + 6;
    const body = { x: MARGIN_PT, y: top, width: BODY_WIDTH_PT, height: BOTTOM_PT - top };
    const sceneWidthPt = 0.47 * SLIDE.width;
    const sceneRects = {
      scene: SLIDE,
      panorama: { ...body, x: 0, width: SLIDE.width },
      split: { ...body, x: MARGIN_PT / 2, width: sceneWidthPt },
      wide: body,
    };
    await addScene?.(slide, sceneRects[layout]);
    const addText = (text: string, placeholder: keyof TextBoxes, maxPt: number): void => {
      const fontSize = fittingFontPt(text, boxes[placeholder], maxPt, placeholder === 'title' ? 1.05 : 1);
      slide.addText([{ text: xmlSafe(text) || ' ', options: { fontSize } }], { placeholder });
    };
    addText(title, 'title', layout === 'scene' ? 30 : 26);
    addText(caption, 'caption', layout === 'scene' ? 18 : 16);
    const left = layout === 'split' ? sceneWidthPt + MARGIN_PT : MARGIN_PT;
    const filled = contents.filter((content) => !('table' in content) || content.table.rows.length > 0);
    await this.addContents(
      slide,
      filled,
      { ...body, x: left, width: SLIDE.width - MARGIN_PT - left },
      isSideBySide(layout, filled),
    );
    slide.addText(xmlSafe(footer), {
      ...inches(FOOTER),
      margin: 0,
      fontSize: MIN_FONT_PT,
      color: hex(this.palette.muted),
    });
    slide.addNotes(xmlSafe(notes));
  }

  private async addContents(
    slide: PptxGenJS.Slide,
    contents: readonly Content[],
    body: Rect,
    isRow: boolean,
  ): Promise<void> {
    const { palette } = this;
    const shares = contents.map((content) => ('picture' in content ? 2.2 : 1));
    let { x, y } = body;
    for (const [index, content] of contents.entries()) {
      const left = contents.length - index;
      const rect = isRow
        ? {
            ...body,
            x,
            width: ((body.width - GAP_PT * (contents.length - 1)) * at(shares, index)) / sum(shares),
          }
        : { ...body, y, height: (body.y + body.height - y - (GAP_PT / 2) * (left - 1)) / left };
      const canvas = {
        width: rect.width,
        height: rect.height,
        palette,
        fontSize: rect.width > 600 && rect.height > 240 ? 15 : 13,
      };
      if ('table' in content) {
        const isAboveChart = !isRow && left > 1;
        const room = isAboveChart
          ? { ...rect, height: Math.min(rect.height, 27 * (content.table.rows.length + 1)) }
          : rect;
        // Tables that stand side by side share a font.
        const peers = contents.flatMap((one) =>
          'table' in one
            ? [layOutTable(one.table, room, isAboveChart ? 16 : one.table.rows.length > 4 ? 20 : 22).fontPt]
            : [],
        );
        const layout = layOutTable(content.table, room, Math.min(...peers));
        addTable(slide, content.table, rect, layout, palette);
        rect.height = sum(layout.rowHeightsPt);
      } else if ('chart' in content)
        this.charts.push(...[addChart(slide, content.chart, rect, canvas) ?? []].flat());
      else if ('figure' in content) addShapes(slide, content.figure.draw(canvas), rect, content.figure.label);
      else {
        const picture = await content.picture();
        const width = Math.min(rect.width, (rect.height * picture.width) / picture.height);
        rect.height = (width * picture.height) / picture.width;
        slide.addImage({
          ...inches({ ...rect, width }),
          data: picture.toDataURL('image/jpeg', 0.92),
          altText: content.label,
        });
      }
      [x, y] = [rect.x + rect.width + GAP_PT, rect.y + rect.height + GAP_PT / 2];
    }
  }

  async write(): Promise<Blob> {
    return repairDeck((await this.file.write({ outputType: 'arraybuffer' })) as ArrayBuffer, this.charts);
  }
}
