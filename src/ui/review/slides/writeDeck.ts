import PptxGenJS from 'pptxgenjs';
import { version } from '../../../../package.json';
import { shorten } from '../../../base/format';
import { lerp, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { PALETTES, type Palette, type Theme } from '../../../store/palette';
import { proposalPin } from '../../../store/proposalStore';
import { cautionSentences, modelDisagreementSentence } from '../../../wording/cautions';
import { inputRows } from '../../../wording/inputRows';
import type { ReviewData, SlideContent } from '../../topics/chapter';
import { EXHIBIT_VIEWS } from '../../topics/chapters';
import { DRIFT_SCENE } from '../../topics/drift/driftChapter';
import { viewStateFor } from '../../topics/viewStateFor';
import { yieldToBrowser } from '../../widgets/download';
import { renderScenePicture } from '../../widgets/scenePicture';
import type { ExportControl } from '../export/ExportButton';
import { recordDrift } from '../export/recordDrift';
import { proposalOf, slidesOf, stepViewState, type Slide } from '../story/story';
import { addChart, addTable, FONT, hex, tableHeight, xmlSafe, type Area } from './deckParts';
import { repairDeck } from './repairDeck';

const SCENE: Area = { x: 0, y: 0, w: 7.7, h: 7.5 };
const COLUMN = { x: 7.85, w: 5.1 };
const [CAPTION_TOP, EXHIBIT_TOP, EXHIBIT_BOTTOM, GAP] = [1.75, 2.9, 7.0, 0.08];
const PIXELS_PER_INCH = 240;
const SCENE_PX = { width: SCENE.w * PIXELS_PER_INCH, height: SCENE.h * PIXELS_PER_INCH };
const VIDEO: Area = { x: 0.71, y: 0.8, w: 11.91, h: 6.7 };
const FOOTER: Area = { x: COLUMN.x, y: 7.05, w: 4.6, h: 0.3 };

export interface DeckOptions extends ExportControl {
  readonly theme: Theme;
  readonly withVideo: boolean;
}

/** Returns the design's assumptions, for the speaker notes. */
function assumptionsOf({ forecast, analyses }: ReviewData): string {
  return [
    `Assumptions (${forecast.design.model} model, Heliosync ${version})`,
    ...inputRows(forecast).map(([label, text]) => `${label}: ${text}`),
    ...[
      forecast.design.provenance,
      forecast.design.model === 'classic' && modelDisagreementSentence(forecast),
      ...cautionSentences(forecast, analyses),
    ].filter(Boolean),
  ].join('\n');
}

type MasterObject = NonNullable<PptxGenJS.SlideMasterProps['objects']>[number];

/** Titles and text go in placeholders, so that they show in the outline and take a new template. */
function createDeck({ name }: Design, palette: Palette): PptxGenJS {
  const deck = Object.assign(new PptxGenJS(), {
    layout: 'LAYOUT_WIDE',
    title: xmlSafe(name),
    author: '',
    company: '',
    subject: 'Orbit design review',
  });
  deck.theme = { headFontFace: FONT, bodyFontFace: FONT };
  const placeholder = (options: PptxGenJS.PlaceholderProps): MasterObject => ({
    placeholder: { options: { align: 'left', margin: 0, ...options }, text: '' },
  });
  const background = { color: hex(palette, 'space') };
  const title = {
    name: 'title',
    type: 'title',
    h: 0.4,
    fontSize: 18,
    bold: true,
    color: hex(palette, 'orbit'),
  } as const;
  const body = { ...COLUMN, type: 'body', valign: 'top', color: hex(palette, 'ink') } as const;
  deck.defineSlideMaster({
    title: 'Step',
    background,
    objects: [
      placeholder({ ...body, ...title, y: 0.35 }),
      placeholder({ ...body, name: 'takeaway', y: 0.7, h: 1, fontSize: 28, bold: true }),
      placeholder({ ...body, name: 'caption', y: CAPTION_TOP, h: 1.1, fontSize: 16 }),
    ],
    slideNumber: { x: 12.55, y: 7.05, fontSize: 10, color: hex(palette, 'muted') },
  });
  deck.defineSlideMaster({
    title: 'Video',
    background,
    objects: [placeholder({ ...title, x: 0.71, y: 0.3, w: 11.9 })],
  });
  return deck;
}

async function addContents(
  slide: PptxGenJS.Slide,
  contents: readonly SlideContent[],
  palette: Palette,
  top: number,
): Promise<void> {
  const fixedHeight = sum(
    contents.map((content) => GAP + ('table' in content ? tableHeight(content.table) : 0)),
  );
  const figureHeight =
    (EXHIBIT_BOTTOM - top + GAP - fixedHeight) /
    Math.max(1, contents.filter((content) => !('table' in content)).length);
  let y = top;
  for (const content of contents) {
    const area = { ...COLUMN, y, h: 'table' in content ? tableHeight(content.table) : figureHeight };
    if ('table' in content) addTable(slide, content.table, area, palette);
    else if ('chart' in content) addChart(slide, content.chart, area, palette);
    else {
      const canvas = await content.picture(palette);
      const w = Math.min(area.w, (area.h * canvas.width) / canvas.height);
      area.h = (w * canvas.height) / canvas.width;
      slide.addImage({
        ...area,
        x: area.x + (area.w - w) / 2,
        w,
        data: canvas.toDataURL('image/jpeg', 0.92),
        altText: content.label,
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

/** Builds the cover slide from the design's name and the takeaways of the orbit and verdict slides. */
function buildCover({ forecast: { design } }: ReviewData, story: readonly Slide[]): Slide {
  const [orbit, verdict] = ['orbit', 'verdict'].map((topic) =>
    story.find(({ step }) => step.topic === topic),
  );
  return {
    step: { topic: 'drift' },
    title: 'Orbit design review',
    takeaway: shorten(design.name, 56),
    caption: [...[orbit, verdict].flatMap((slide) => (slide ? `${slide.takeaway}.` : []))].join(' ').trim(),
    exhibit: verdict ? 'verdicts' : 'none',
    applies: true,
  };
}

/**
 * Writes a cover and the story as a 16:9 deck. Returns `null` if it is cancelled. Without WebGL, the slides
 * have no pictures of the scene.
 */
export async function writeDeck(
  data: ReviewData,
  { theme, withVideo, signal, onProgress }: DeckOptions,
): Promise<Blob | null> {
  const palette = PALETTES[theme];
  const { design } = data.forecast;
  const deck = createDeck(design, palette);
  const story = slidesOf(data).filter(({ applies }) => applies);
  const steps = [buildCover(data, story), ...story];
  const footerStyle = { ...FOOTER, margin: 0, fontSize: 10, color: hex(palette, 'muted') };
  const slidesFraction = withVideo ? 0.15 : 1;
  for (const [index, { step, title, takeaway, caption, exhibit }] of steps.entries()) {
    if (signal.aborted) return null;
    const slide = deck.addSlide({ masterName: 'Step' });
    const viewState = stepViewState(step, data);
    const proposal = proposalOf(step, data);
    const pins = proposal ? [proposalPin(design, proposal)] : undefined;
    const picture = await renderScenePicture(viewState, theme, SCENE_PX.width, SCENE_PX.height, true, pins);
    const altText = xmlSafe(`3D view: ${title}`);
    if (picture) slide.addImage({ ...SCENE, data: picture.toDataURL('image/jpeg', 0.95), altText });
    slide.addText(xmlSafe(title), { placeholder: 'title' });
    slide.addText(xmlSafe(takeaway) || ' ', { placeholder: 'takeaway' });
    const fontSize = caption.length > 380 ? 12 : caption.length > 170 ? 14 : 16;
    slide.addText([{ text: xmlSafe(caption) || ' ', options: { fontSize } }], { placeholder: 'caption' });
    // A character is about half as wide as the type is high.
    const captionHeight =
      (Math.ceil((caption.length * fontSize * 0.5) / 72 / COLUMN.w) * fontSize * 1.2) / 72;
    slide.addText(xmlSafe(shorten(design.name, 70)), footerStyle);
    const contentsTop = Math.max(EXHIBIT_TOP, CAPTION_TOP + captionHeight + GAP);
    await addContents(slide, EXHIBIT_VIEWS[exhibit].contents(data), palette, contentsTop);
    slide.addNotes(xmlSafe(`${caption}\n\n${assumptionsOf(data)}`));
    onProgress((slidesFraction * (index + 1)) / steps.length);
    await yieldToBrowser();
  }
  if (withVideo) {
    const viewState = viewStateFor(DRIFT_SCENE, data.forecast);
    const recording = await recordDrift({
      view: viewState.view,
      theme,
      height: 720,
      seconds: 8,
      signal,
      onProgress: (fraction) => onProgress(lerp(slidesFraction, 1, fraction)),
    });
    if (!recording) return null;
    const cover = (await renderScenePicture(viewState, theme, 1920, 1080))?.toDataURL();
    const slide = deck.addSlide({ masterName: 'Video' });
    slide.addText('Node time drift over the whole mission', { placeholder: 'title' });
    slide.addMedia({
      ...VIDEO,
      type: 'video',
      data: await dataUrlOf(recording.video),
      extn: recording.extension,
      cover,
    });
    slide.addNotes(xmlSafe(`Node time drift over the whole mission.\n\n${assumptionsOf(data)}`));
  }
  return repairDeck((await deck.write({ outputType: 'arraybuffer' })) as ArrayBuffer);
}
