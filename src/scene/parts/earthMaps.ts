import { DataTexture, ImageBitmapLoader, LinearFilter, RepeatWrapping, Texture, type IUniform } from 'three';
import largeDayUrl from '../../../assets/earth-day-large.webp';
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
export const firstMaps = Promise.all([loadMap(dayUrl, maps.day), loadMap(nightUrl, maps.night)]);
/** Above this radius on screen, the first map would look soft. */
const LARGE_MAP_FROM_PX = 400;

export const sharpestMap = (): Promise<void> => firstMaps.then(() => loadMap(largeDayUrl, maps.day));

/** `null` unless this asks for the large map for the first time. */
export const sharpenFor = (radiusPx: number): Promise<void> | null =>
  radiusPx > LARGE_MAP_FROM_PX && hasFirstMaps() && !loads.has(largeDayUrl)
    ? loadMap(largeDayUrl, maps.day)
    : null;

export const hasFirstMaps = (): boolean => !(maps.day.value instanceof DataTexture);
