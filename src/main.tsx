import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { connectStores } from './store/connect';
import { followForecast } from './store/analysesStore';
import { followAnalyses } from './store/monteCarloStore';
import { startPlayback } from './store/playback';
import './ui/normaliseLocale';
import { sceneRuntime } from './ui/services';
import { App } from './ui/shell/App';
import { listenForShortcuts } from './ui/shell/shortcuts';
import { openInitialWork } from './ui/shell/openInitialWork';
import './ui/styles/index.css';
import { followTheme } from './ui/theme';

connectStores();
followTheme();
startPlayback();
listenForShortcuts();
void openInitialWork().finally(() => {
  void sceneRuntime.firstFrame().then(followForecast).then(followAnalyses);
  createRoot(document.getElementById('app') ?? document.body).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
