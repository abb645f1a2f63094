import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { firstFrame } from './scene/firstFrame';
import { startPlayback } from './store/playback';
import { startStudying } from './store/findingsStore';
import { App } from './ui/shell/App';
import { listenForShortcuts } from './ui/shell/shortcuts';
import { startWork } from './ui/shell/startWork';
import './ui/styles/index.css';
import { followTheme } from './ui/theme';

followTheme();
startPlayback();
listenForShortcuts();
void startWork().finally(() => {
  void firstFrame.then(startStudying);
  createRoot(document.getElementById('app') ?? document.body).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
