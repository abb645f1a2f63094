import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { firstFrame } from './scene/firstFrame';
import { startPlayback } from './store/playback';
import { startStudying } from './store/studyStore';
import { App } from './ui/App';
import { listenForShortcuts } from './ui/shortcuts';
import { startWork } from './ui/startWork';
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
