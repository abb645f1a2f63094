import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from 'mediabunny';
import { refuse } from '../../../base/InputError';
import type { View } from '../../../design/view';
import { sceneInputsFor, withRenderer } from '../../../scene/capture';
import { useForecast } from '../../../store/forecastStore';
import type { Theme } from '../../../store/palette';
import { sceneRuntime } from '../../services';
import { newCanvas } from '../../widgets/canvas';
import { yieldToBrowser } from '../../widgets/download';
import type { ExportControl } from './ExportButton';

const FRAMES_PER_S = 30;
/** The last picture is held, so that the result can be read. */
const HOLD_S = 1;
const BITS_PER_PIXEL = 0.15;

interface RecordingOptions extends ExportControl {
  readonly view: View;
  readonly theme: Theme;
  readonly height: number;
  readonly seconds: number;
}

/** Records the mission from launch to its end, one frame at a time. Returns `null` if it is cancelled. */
export async function recordDrift(
  options: RecordingOptions,
): Promise<{ video: Blob; extension: string } | null> {
  const { view, theme, height, seconds, signal, onProgress } = options;
  const canvas = newCanvas((height * 16) / 9, height);
  const { width } = canvas;
  const quality = new Quality({ bitrate: Math.round(BITS_PER_PIXEL * width * height * FRAMES_PER_S) });
  // WebKitGTK crashes if an encoder is the first use of its media framework, and this call starts that framework.
  document.createElement('video').canPlayType('video/mp4');
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width, height, quality });
  if (!codec) refuse('This browser cannot encode video.');
  const format = codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, quality });
  output.addVideoTrack(source, { frameRate: FRAMES_PER_S });
  await output.start();

  const { endDay } = useForecast.getState().forecast.trajectory;

  const momentOn = (day: number): ReturnType<typeof sceneInputsFor> =>
    sceneInputsFor({ view, day, scale: 'lifetime' }, theme);
  const { spin } = momentOn(0);
  const [frames, movingFrames] = [seconds * FRAMES_PER_S, (seconds - HOLD_S) * FRAMES_PER_S];
  try {
    await withRenderer(sceneRuntime, async (draw) => {
      for (let frame = 0; frame < frames && !signal.aborted; frame++) {
        if (frame <= movingFrames)
          await draw({ ...momentOn((endDay * frame) / movingFrames), spin, sweeping: true }, canvas);
        await source.add(frame / FRAMES_PER_S, 1 / FRAMES_PER_S);
        onProgress((frame + 1) / frames);
        await yieldToBrowser();
      }
    });
    if (!signal.aborted) await output.finalize();
  } finally {
    // Cancelling closes the encoder.
    if (output.state === 'started') await output.cancel();
  }
  const { buffer } = output.target;
  return buffer && !signal.aborted
    ? { video: new Blob([buffer], { type: format.mimeType }), extension: format.fileExtension.slice(1) }
    : null;
}
