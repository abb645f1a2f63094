import { flushSync, invalidate } from '@react-three/fiber';
import { useEffect, useRef, type ComponentType, type ReactNode } from 'react';
import { create } from 'zustand';
import { isSpecialPreset, SPECIAL_PRESETS, type SpecialPreset } from '../../design/view';
import { warn } from '../../store/pageStore';
import { setPreset, useView } from '../../store/viewStore';
import { Layer } from '../draw/Layer';
import { useEveryFrame } from '../draw/layerHooks';
import { groundCloseness } from '../sceneState';
import { addSpecialView, useSpecialViews, type SpecialView } from './specialView';

const LOADERS: Record<SpecialPreset, () => Promise<SpecialView>> = {
  year: async () => (await import('./year/yearView')).YEAR_VIEW,
  spacecraft: async () => (await import('./spacecraft/spacecraftView')).SPACECRAFT_VIEW,
  image: async () => (await import('./image/imageView')).IMAGE_VIEW,
};

const useMapLines = create<{ MapLines?: ComponentType; setMapLines: (MapLines: ComponentType) => void }>(
  (set) => ({ setMapLines: (MapLines) => set({ MapLines }) }),
);

/** The parts are mounted before the promise resolves, so that an export can draw them at once. */
async function loadView(preset: SpecialPreset): Promise<void> {
  const view = await LOADERS[preset]();
  flushSync(() => addSpecialView(preset, view));
  invalidate();
}

async function loadMapLines(): Promise<void> {
  const { MapLines } = await import('../parts/MapLines');
  flushSync(() => useMapLines.getState().setMapLines(MapLines));
  invalidate();
}

export const loadOnDemandParts = (): Promise<unknown> =>
  Promise.allSettled([...SPECIAL_PRESETS.map(loadView), loadMapLines()]);

function reportFailure(): void {
  warn('That view could not be loaded. Reload the page to try again.');
  setPreset('overview');
}

/** Draws the special views and the coastlines. The code of each is fetched when it is first needed. */
export function OnDemandParts(): ReactNode {
  const views = useSpecialViews();
  const { MapLines } = useMapLines();
  const preset = useView((view) => view.preset);
  const hasRequestedLines = useRef(false);
  useEffect(() => void (isSpecialPreset(preset) && loadView(preset).catch(reportFailure)), [preset]);
  useEveryFrame(({ state }) => {
    if (hasRequestedLines.current || groundCloseness(state) === 0) return;
    hasRequestedLines.current = true;
    // Without its coastlines, the globe still has its imagery.
    loadMapLines().catch(() => undefined);
  });
  return (
    <>
      {MapLines && <MapLines />}
      {Object.entries(views).map(([name, { Parts }]) => (
        <Layer key={name} when={({ view }) => view.preset === name}>
          {Parts && <Parts />}
        </Layer>
      ))}
    </>
  );
}
