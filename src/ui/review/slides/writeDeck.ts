import PptxGenJS from 'pptxgenjs';
import { version } from '../../../../package.json';
import { shorten } from '../../../base/format';
import { lerp, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { PALETTES, type Colour, type Palette, type Theme } from '../../../store/palette';
import { proposalPin } from '../../../store/proposalStore';
import { cautionsOf, disagreement } from '../../../wording/cautions';
import { inputRows } from '../../../wording/inputRows';
import { medianBurnSentence } from '../../../wording/requirements';
import type { ReviewData, SlideContent } from '../../topics/chapter';
import { EXHIBIT_VIEWS } from '../../topics/chapters';
import { DRIFT_SETTING } from '../../topics/drift/driftChapter';
import { viewStateFor } from '../../topics/viewStateFor';
import { breathe } from '../../widgets/download';
import { scenePicture } from '../../widgets/scenePicture';
import { recordDrift } from '../export/recordDrift';
import { proposalOf, slidesOf, stillOf, type Slide } from '../story/story';
import { addChart, addTable, FONT, hex, tableHeight, xmlSafe, type Area } from './deckParts';
import { repairDeck } from './repairDeck';

const SCENE: Area = { x: 0, y: 0, w: 7.7, h: 7.5 };
const COLUMN = { x: 7.85, w: 5.1 };
const [CAPTION_TOP, EXHIBIT_TOP, EXHIBIT_BOTTOM, GAP] = [1.75, 2.9, 7.0, 0.08];
const PIXELS_PER_INCH = 240;

export interface DeckOptions {
  readonly theme: Theme;
  readonly withVideo: boolean;
  readonly signal: AbortSignal;
  readonly onProgress: (share: number) => void;
}

/** What the speaker may be asked. */
function assumptionsOf({ forecast }: ReviewData): string {
  return [
    `Assumptions (${forecast.design.model} model, Heliosync ${version})`,
    ...inputRows(forecast).map(([label, text]) => `${label}: ${text}`),
    ...[
      forecast.design.provenance,
      forecast.design.model === 'classic' && disagreement(forecast),
      ...cautionsOf(forecast),
    ].filter(Boolean),
  ].join('\n');
}

/** Titles and text go in placeholders, so that they show in the outline and take a new template. */
function newDeck({ name }: Design, palette: Palette): PptxGenJS {
  const deck = Object.assign(new PptxGenJS(), {
    layout: 'LAYOUT_WIDE',
    title: xmlSafe(name),
    author: '',
    company: '',
    subject: 'Orbit design review',
  });
  deck.theme = { headFontFace: FONT, bodyFontFace: FONT };
  const slot = (
    slotName: string,
    type: 'title' | 'body',
    y: number,
    h: number,
    fontSize: number,
    colour: Colour,
    bold = false,
  ): NonNullable<PptxGenJS.SlideMasterProps['objects']>[number] => ({
    placeholder: {
      options: {
        name: slotName,
        type,
        ...COLUMN,
        y,
        h,
        fontSize,
        bold,
        color: hex(palette, colour),
        align: 'left' as const,
        valign: 'top' as const,
        margin: 0,
      },
      text: '',
    },
  });
  deck.defineSlideMaster({
    title: 'Step',
    background: { color: hex(palette, 'space') },
    objects: [
      slot('title', 'title', 0.35, 0.4, 18, 'orbit', true),
      slot('takeaway', 'body', 0.7, 1, 28, 'ink', true),
      slot('caption', 'body', CAPTION_TOP, 1.1, 16, 'ink'),
    ],
    slideNumber: { x: 12.55, y: 7.05, fontSize: 10, color: hex(palette, 'muted') },
  });
  deck.defineSlideMaster({
    title: 'Film',
    background: { color: hex(palette, 'space') },
    objects: [
      {
        placeholder: {
          options: {
            name: 'title',
            type: 'title',
            x: 0.71,
            y: 0.3,
            w: 11.9,
            h: 0.4,
            fontSize: 18,
            bold: true,
            color: hex(palette, 'orbit'),
            align: 'left',
            margin: 0,
          },
          text: '',
        },
      },
    ],
  });
  return deck;
}

async function addPieces(
  slide: PptxGenJS.Slide,
  contents: readonly SlideContent[],
  palette: Palette,
  top: number,
): Promise<void> {
  const fixed = sum(contents.map((piece) => GAP + ('table' in piece ? tableHeight(piece.table) : 0)));
  const share =
    (EXHIBIT_BOTTOM - top + GAP - fixed) /
    Math.max(1, contents.filter((piece) => !('table' in piece)).length);
  let y = top;
  for (const piece of contents) {
    const area = { ...COLUMN, y, h: 'table' in piece ? tableHeight(piece.table) : share };
    if ('table' in piece) addTable(slide, piece.table, area, palette);
    else if ('chart' in piece) addChart(slide, piece.chart, area, palette);
    else {
      const canvas = await piece.picture(palette);
      const w = Math.min(area.w, (area.h * canvas.width) / canvas.height);
      area.h = (w * canvas.height) / canvas.width;
      slide.addImage({
        ...area,
        x: area.x + (area.w - w) / 2,
        w,
        data: canvas.toDataURL('image/jpeg', 0.92),
        altText: piece.label,
      });
    }
    y += area.h + GAP;
  }
}

const dataUrlOf = (blob: Blob): Promise<string> =>
  new Promise((resolve) =>
    Object.assign(new FileReader(), {
      onload(this: FileReader) {
        resolve(String(this.result));
      },
    }).readAsDataURL(blob),
  );

/** The name and the outcome, from those steps of the story that give it. */
function coverOf({ forecast: { design }, analyses, monteCarlo }: ReviewData, story: readonly Slide[]): Slide {
  const [orbit, verdict] = ['orbit', 'verdict'].map((topic) =>
    story.find(({ step }) => step.topic === topic),
  );
  return {
    step: { topic: 'drift' },
    title: 'Orbit design review',
    takeaway: shorten(design.name, 56),
    caption: [
      ...[orbit, verdict].flatMap((slide) => (slide ? `${slide.takeaway}.` : [])),
      verdict ? medianBurnSentence(analyses?.verdicts ?? [], design, monteCarlo) : '',
    ]
      .join(' ')
      .trim(),
    exhibit: verdict ? 'verdicts' : 'none',
    applies: true,
  };
}

/** The story as a 16:9 deck, behind a cover. `null` if it was cancelled. With no 3D scene, the slides go without its pictures. */
export async function writeDeck(
  data: ReviewData,
  { theme, withVideo, signal, onProgress }: DeckOptions,
): Promise<Blob | null> {
  const palette = PALETTES[theme];
  const { design } = data.forecast;
  const deck = newDeck(design, palette);
  const story = slidesOf(data).filter(({ applies }) => applies);
  const steps = [coverOf(data, story), ...story];
  const stillShare = withVideo ? 0.15 : 1;
  for (const [index, { step, title, takeaway, caption, exhibit }] of steps.entries()) {
    if (signal.aborted) return null;
    const slide = deck.addSlide({ masterName: 'Step' });
    const stance = stillOf(step, data);
    const proposal = proposalOf(step, data);
    const pins = proposal ? [proposalPin(design, proposal)] : undefined;
    const still = await scenePicture(
      stance,
      theme,
      SCENE.w * PIXELS_PER_INCH,
      SCENE.h * PIXELS_PER_INCH,
      true,
      pins,
    );
    if (still)
      slide.addImage({
        ...SCENE,
        data: still.toDataURL('image/jpeg', 0.95),
        altText: xmlSafe(`The scene: ${title}`),
      });
    slide.addText(xmlSafe(title), { placeholder: 'title' });
    slide.addText(xmlSafe(takeaway) || ' ', { placeholder: 'takeaway' });
    const fontSize = caption.length > 380 ? 12 : caption.length > 170 ? 14 : 16;
    slide.addText([{ text: xmlSafe(caption) || ' ', options: { fontSize } }], { placeholder: 'caption' });
    // A character is about half as wide as the type is high.
    const captionHeight =
      (Math.ceil((caption.length * fontSize * 0.5) / 72 / COLUMN.w) * fontSize * 1.2) / 72;
    slide.addText(xmlSafe(shorten(design.name, 70)), {
      ...COLUMN,
      w: 4.6,
      y: 7.05,
      h: 0.3,
      margin: 0,
      fontSize: 10,
      color: hex(palette, 'muted'),
    });
    await addPieces(
      slide,
      EXHIBIT_VIEWS[exhibit].contents(data),
      palette,
      Math.max(EXHIBIT_TOP, CAPTION_TOP + captionHeight + GAP),
    );
    slide.addNotes(xmlSafe(`${caption}\n\n${assumptionsOf(data)}`));
    onProgress((stillShare * (index + 1)) / steps.length);
    await breathe();
  }
  if (withVideo) {
    const stance = viewStateFor(DRIFT_SETTING, data.forecast);
    const film = await recordDrift({
      view: stance.view,
      theme,
      height: 720,
      seconds: 8,
      signal,
      onProgress: (share) => onProgress(lerp(stillShare, 1, share)),
    });
    if (!film) return null;
    const cover = (await scenePicture(stance, theme, 1920, 1080))?.toDataURL();
    const slide = deck.addSlide({ masterName: 'Film' });
    slide.addText('The drift over the whole life', { placeholder: 'title' });
    slide.addMedia({
      type: 'video',
      x: 0.71,
      y: 0.8,
      w: 11.91,
      h: 6.7,
      data: await dataUrlOf(film.video),
      extn: film.extension,
      cover,
    });
    slide.addNotes(xmlSafe(`The drift over the whole life.\n\n${assumptionsOf(data)}`));
  }
  return repairDeck((await deck.write({ outputType: 'arraybuffer' })) as ArrayBuffer);
}
