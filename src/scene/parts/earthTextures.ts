import {
  DataTexture,
  ImageBitmapLoader,
  LinearFilter,
  RedFormat,
  RepeatWrapping,
  Texture,
  type IUniform,
} from 'three';
import largeDayUrl from '../../../assets/earth-day-large.webp';
import dayUrl from '../../../assets/earth-day.webp';
import nightUrl from '../../../assets/earth-night.webp';

function solidTexture(red: number, green: number, blue: number): IUniform<Texture> {
  const texture = new DataTexture(new Uint8Array([red, green, blue, 255]));
  texture.needsUpdate = true;
  return { value: texture };
}

/** The textures are solid colours until the images have loaded. */
export const textures = { day: solidTexture(8, 24, 56), night: solidTexture(0, 0, 0) };

// ImageBitmapLoader decodes images off the main thread.
const decoder = new ImageBitmapLoader().setOptions({ imageOrientation: 'flipY' });
const loads = new Map<string, Promise<void>>();

/** Loads a texture once. If loading fails, the globe keeps its current texture. */
function loadTexture(url: string, slot: IUniform<Texture>): Promise<void> {
  const load =
    loads.get(url) ??
    decoder.loadAsync(url).then(
      (bitmap) => {
        slot.value.dispose();
        slot.value = Object.assign(
          new Texture(bitmap),
          { wrapS: RepeatWrapping, needsUpdate: true },
          url === largeDayUrl ? { anisotropy: 2 } : { minFilter: LinearFilter, generateMipmaps: false },
          // The city lights need only one channel, which is faster to sample without a GPU.
          url === nightUrl && { format: RedFormat },
        );
      },
      () => undefined,
    );
  loads.set(url, load);
  return load;
}

// Loading starts on import, so that the imagery is ready for the first frame.
export const initialTextures = loadTexture(dayUrl, textures.day);

/** The city lights are a detail, so they follow the first frame, as the stars do. */
export const loadNightTexture = (): Promise<void> => loadTexture(nightUrl, textures.night);
/** Above this on-screen radius of the globe, the small day texture looks blurred. */
const LARGE_TEXTURE_FROM_PX = 400;

export const loadLargeTexture = (): Promise<void> =>
  initialTextures.then(() => loadTexture(largeDayUrl, textures.day));

/** Starts loading the large texture when it is first needed. Returns `null` on every other call. */
export const upgradeTextureFor = (radiusPx: number): Promise<void> | null =>
  radiusPx > LARGE_TEXTURE_FROM_PX && hasInitialTextures() && !loads.has(largeDayUrl)
    ? loadTexture(largeDayUrl, textures.day)
    : null;

export const hasInitialTextures = (): boolean => !(textures.day.value instanceof DataTexture);
export const hasNightTexture = (): boolean => !(textures.night.value instanceof DataTexture);
