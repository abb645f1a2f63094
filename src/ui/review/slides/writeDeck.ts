import { version } from '../../../../package.json';
import { shorten } from '../../../base/format';
import { refuse } from '../../../base/InputError';
import { lerp } from '../../../base/math';
import { xmlSafe } from '../../../base/xmlText';
import { PALETTES, type Theme } from '../../../store/palette';
import { cautionSentences, modelDisagreementSentence } from '../../../wording/cautions';
import { inputRows } from '../../../wording/inputRows';
import type { ReviewData } from '../../topics/chapter';
import { EXHIBIT_VIEWS } from '../../topics/chapters';
import { DRIFT_SCENE } from '../../topics/drift/driftChapter';
import { viewStateFor } from '../../topics/viewStateFor';
import type { Cell } from '../../widgets/DataTable';
import { yieldToBrowser } from '../../widgets/download';
import type { ExportControl } from '../export/ExportButton';
import { recordDrift } from '../export/recordDrift';
import { hasScene, renderScenePicture } from '../export/scenePicture';
import { chooseLayout, TEXT_SHARE } from '../story/slideLayout';
import { slideOf, slidesOf, slideViewState, type Slide } from '../story/story';
import { Deck, type DeckSlide } from './Deck';
import { inches, MIN_FONT_PT, SLIDE } from './deckShapes';

const PIXELS_PER_PT = 2.5;
/** The scene's smallest text is 10.5 layout pixels, which this makes 12 pt. */
const PT_PER_LAYOUT_PIXEL = MIN_FONT_PT / 10.5;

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

const dataUrlOf = (blob: Blob): Promise<string> =>
  new Promise((resolve) =>
    Object.assign(new FileReader(), {
      onload(this: FileReader) {
        resolve(String(this.result));
      },
    }).readAsDataURL(blob),
  );

type Evidence = Omit<DeckSlide, 'footer' | 'notes'>;

function storySlide(slide: Slide, data: ReviewData, theme: Theme): Evidence {
  const contents = EXHIBIT_VIEWS[slide.exhibit].contents(data);
  const viewState = hasScene() ? slideViewState(slide, data) : null;
  const layout = chooseLayout(viewState?.view ?? null, contents);
  const addScene: DeckSlide['addScene'] = async (page, rect) => {
    const size = {
      width: Math.round(PIXELS_PER_PT * rect.width),
      height: Math.round(PIXELS_PER_PT * rect.height),
    };
    const options = {
      scale: PIXELS_PER_PT * PT_PER_LAYOUT_PIXEL,
      textShare: layout === 'scene' ? TEXT_SHARE : 0,
    };
    const picture = viewState && (await renderScenePicture(viewState, theme, size, options));
    if (picture)
      page.addImage({
        ...inches(rect),
        data: picture.toDataURL('image/jpeg', 0.95),
        altText: xmlSafe(`3D view: ${slide.title}`),
      });
  };
  return { ...slide, layout, contents, addScene };
}

const MAX_INDEX_ROWS = 14;

/** Lists the backup slides, so that the presenter can jump to one by its number. */
function backupIndex(backups: readonly Slide[], firstNumber: number): Evidence {
  const rows = backups
    .slice(0, MAX_INDEX_ROWS)
    .map(({ title }, index): Cell[] => [
      { text: `Slide ${firstNumber + index}`, colour: 'muted' },
      shorten(title, 130),
    ]);
  return {
    layout: 'wide',
    title: 'Backup slides',
    caption: '',
    contents: [{ table: { label: 'Backup slides', textColumns: [1], rows } }],
  };
}

async function videoSlide(
  data: ReviewData,
  { theme, signal, onProgress }: DeckOptions,
): Promise<Evidence | null> {
  const viewState = viewStateFor(DRIFT_SCENE, data.forecast);
  const recording = await recordDrift({
    view: viewState.view,
    theme,
    height: 720,
    seconds: 8,
    signal,
    onProgress,
  });
  if (!recording) return null;
  const cover = (await renderScenePicture(viewState, theme, { width: 1280, height: 720 }))?.toDataURL();
  const addScene: DeckSlide['addScene'] = async (page, rect) => {
    const width = (rect.height * 16) / 9;
    const place = inches({ ...rect, x: (SLIDE.width - width) / 2, width });
    page.addMedia({
      ...place,
      type: 'video',
      data: await dataUrlOf(recording.video),
      extn: recording.extension,
      cover,
    });
  };
  const { title } = slideOf({ topic: 'drift' }, data);
  return { layout: 'panorama', title, caption: 'The video shows the whole mission.', contents: [], addScene };
}

/** Writes the story as a 16:9 deck: the main slides, then an index and the backup slides. Returns `null` if it is cancelled. */
export async function writeDeck(data: ReviewData, options: DeckOptions): Promise<Blob | null> {
  const { theme, withVideo, signal, onProgress } = options;
  const { name } = data.forecast.design;
  const deck = new Deck(name, PALETTES[theme]);
  const slides = slidesOf(data);
  if (slides.length === 0) refuse('The story has no slides. Add some under Review, in Story.');
  const firstBackup = slides.findIndex(({ step }) => step.backup);
  const add = (evidence: Evidence, ...subjects: (string | false | undefined)[]): Promise<void> =>
    deck.add({
      ...evidence,
      footer: [shorten(name, 70), ...subjects].filter(Boolean).join(' · ') || ' ',
      notes: `${evidence.caption}\n\n${assumptionsOf(data)}`,
    });
  const slidesFraction = withVideo ? 0.15 : 1;
  for (const [index, slide] of slides.entries()) {
    if (signal.aborted) return null;
    if (index === firstBackup) await add(backupIndex(slides.slice(index), index + 2), 'Backup');
    await add(storySlide(slide, data, theme), slide.step.backup && 'Backup', slide.name);
    onProgress((slidesFraction * (index + 1)) / slides.length);
    await yieldToBrowser();
  }
  if (withVideo) {
    const video = await videoSlide(data, {
      ...options,
      onProgress: (fraction) => onProgress(lerp(slidesFraction, 1, fraction)),
    });
    if (!video) return null;
    await add(video, 'Video');
  }
  return signal.aborted ? null : deck.write();
}
