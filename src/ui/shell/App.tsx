import type { ReactNode } from 'react';
import { usePresent } from '../../store/presentStore';
import { ErrorBoundary } from '../widgets/ErrorBoundary';
import { onDemand } from '../widgets/onDemand';
import { DesignPanel } from './DesignPanel';
import { Dialogs } from './Dialogs';
import { Dock } from './Dock';
import { DropZone } from './header/DropZone';
import { Header } from './header/Header';
import { Tooltips } from './Tooltips';
import { NoticeBar } from './NoticeBar';
import { ResultsPanel } from './ResultsPanel';
import { Stage } from './stage/Stage';
import { PlaybackBar } from './stage/PlaybackBar';

const Presentation = onDemand(() => import('../review/story/Presentation'), 'Presentation');

/** The stage keeps its place in the tree in both modes, so that the scene is never rebuilt. */
export function App(): ReactNode {
  const isEditing = usePresent((state) => state.baseline === null);
  return (
    <>
      <div className="app">
        {isEditing && (
          <ErrorBoundary name="toolbar">
            <Header />
          </ErrorBoundary>
        )}
        <main>
          {isEditing && (
            <section className="design" aria-label="Design">
              <ErrorBoundary name="design panel">
                <DesignPanel />
              </ErrorBoundary>
            </section>
          )}
          <Stage />
          {isEditing ? (
            <>
              <section className="results" aria-label="Results">
                <ErrorBoundary name="results panel">
                  <ResultsPanel />
                </ErrorBoundary>
              </section>
              <ErrorBoundary name="clock">
                <PlaybackBar />
              </ErrorBoundary>
              <Dock />
            </>
          ) : (
            <ErrorBoundary name="presentation">
              <Presentation />
            </ErrorBoundary>
          )}
        </main>
        <NoticeBar />
        {isEditing && <DropZone />}
        <Tooltips />
      </div>
      <Dialogs />
    </>
  );
}
