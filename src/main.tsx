import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { initialTextures } from './scene/parts/earthTextures';
import { followForecast } from './store/analysesStore';
import { connectStores } from './store/connect';
import { followAnalyses } from './store/monteCarloStore';
import { startPlayback } from './store/playback';
import { sceneRuntime } from './ui/services';
import { App } from './ui/shell/App';
import { openInitialWork } from './ui/shell/openInitialWork';
import { listenForShortcuts } from './ui/shell/shortcuts';
import { followTheme } from './ui/theme';
import './ui/normaliseLocale';
import './ui/styles/index.css';

connectStores();
followTheme();
startPlayback();
listenForShortcuts();
/** The first render would hold up the decoding of the Earth's image, so it waits up to this long for that. */
const IMAGE_WAIT_MS = 200;
const imageOrTimeout = Promise.race([
  initialTextures,
  new Promise((resume) => setTimeout(resume, IMAGE_WAIT_MS)),
]);

void Promise.all([openInitialWork(), imageOrTimeout]).finally(() => {
  void sceneRuntime.firstFrame().then(followForecast).then(followAnalyses);
  createRoot(document.getElementById('app') ?? document.body).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
