import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { setDay, setPlaying } from './store/clockStore';
import { prefersStillness } from './store/pageStore';
import { startPlayback } from './store/playback';
import { startStudying } from './store/studyStore';
import { App } from './ui/App';
import { listenForShortcuts } from './ui/shortcuts';
import './ui/styles/index.css';
import { followTheme } from './ui/theme';

followTheme();
startPlayback();
startStudying();
listenForShortcuts();
// The life plays once, so that the first thing seen is the drift growing.
if (prefersStillness()) setDay(Infinity);
else setPlaying(true);

createRoot(document.getElementById('app') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
