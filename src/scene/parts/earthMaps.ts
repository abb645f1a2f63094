import { DataTexture, ImageBitmapLoader, LinearFilter, RepeatWrapping, Texture, type IUniform } from 'three';
import largeDayUrl from '../../../assets/earth-day-large.webp';
import smallDayUrl from '../../../assets/earth-day-small.webp';
import dayUrl from '../../../assets/earth-day.webp';
import nightUrl from '../../../assets/earth-night.webp';

function plain(red: number, green: number, blue: number): IUniform<Texture> {
  const texture = new DataTexture(new Uint8Array([red, green, blue, 255]));
  texture.needsUpdate = true;
  return { value: texture };
}

/** Plain colours until the pictures arrive. */
export const maps = { day: plain(8, 24, 56), night: plain(0, 0, 0) };

// A bitmap is decoded off the main thread.
const decoder = new ImageBitmapLoader().setOptions({ imageOrientation: 'flipY' });
const loads = new Map<string, Promise<void>>();

/** Loads a map once. If it fails, the globe keeps the map it has. */
function loadMap(url: string, slot: IUniform<Texture>): Promise<void> {
  const load =
    loads.get(url) ??
    decoder.loadAsync(url).then(
      (bitmap) => {
        slot.value.dispose();
        slot.value = Object.assign(
          new Texture(bitmap),
          { wrapS: RepeatWrapping, needsUpdate: true },
          url === largeDayUrl ? { anisotropy: 4 } : { minFilter: LinearFilter, generateMipmaps: false },
        );
      },
      () => undefined,
    );
  loads.set(url, load);
  return load;
}

// Asked for at once, so that they are there for the first frame.
export const firstMaps = Promise.all([loadMap(smallDayUrl, maps.day), loadMap(nightUrl, maps.night)]);
let sharpening: Promise<unknown> = firstMaps;
let sharpest = 0;

/** Fetches the least imagery that is sharp on a globe of this radius on screen. It never goes back to a smaller map. */
export function sharpenFor(radiusPx: number): Promise<unknown> | null {
  const level = radiusPx > 380 ? 2 : radiusPx > 170 ? 1 : 0;
  if (level <= sharpest) return null;
  sharpest = level;
  return (sharpening = sharpening.then(() => loadMap(level === 2 ? largeDayUrl : dayUrl, maps.day)));
}

export const sharpestMap = (): Promise<unknown> => sharpenFor(Infinity) ?? sharpening;
