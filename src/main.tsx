import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { connectStores } from './store/connect';
import { followResult } from './store/findingsStore';
import { startPlayback } from './store/playback';
import { liveScene } from './ui/services';
import { App } from './ui/shell/App';
import { listenForShortcuts } from './ui/shell/shortcuts';
import { startWork } from './ui/shell/startWork';
import { followTheme } from './ui/theme';
import './ui/styles/index.css';

connectStores();
followTheme();
startPlayback();
listenForShortcuts();
void startWork().finally(() => {
  void liveScene.firstFrame().then(followResult);
  createRoot(document.getElementById('app') ?? document.body).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
