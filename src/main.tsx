import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { connectStores } from './store/connect';
import { followForecast } from './store/analysesStore';
import { followAnalyses } from './store/monteCarloStore';
import { startPlayback } from './store/playback';
import './ui/normaliseLocale';
import { liveScene } from './ui/services';
import { App } from './ui/shell/App';
import { listenForShortcuts } from './ui/shell/shortcuts';
import { startWork } from './ui/shell/startWork';
import './ui/styles/index.css';
import { followTheme } from './ui/theme';

connectStores();
followTheme();
startPlayback();
listenForShortcuts();
void startWork().finally(() => {
  void liveScene.firstFrame().then(followForecast).then(followAnalyses);
  createRoot(document.getElementById('app') ?? document.body).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
