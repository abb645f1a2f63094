import type { ReactNode } from 'react';
import { usePresent } from '../../store/presentStore';
import { Guard } from '../widgets/Guard';
import { onDemand } from '../widgets/onDemand';
import { DesignPanel } from './DesignPanel';
import { Dialogs } from './Dialogs';
import { Dock } from './Dock';
import { DropZone } from './header/DropZone';
import { Header } from './header/Header';
import { Hints } from './Hints';
import { NoticeBar } from './NoticeBar';
import { ResultsPanel } from './ResultsPanel';
import { Stage } from './stage/Stage';
import { Transport } from './stage/Transport';

const Presentation = onDemand(() => import('../review/story/Presentation'), 'Presentation');

/** The stage keeps its place in the tree in both modes, so that the scene is never rebuilt. */
export function App(): ReactNode {
  const isEditing = usePresent((state) => state.baseline === null);
  return (
    <>
      <div className="app">
        {isEditing && (
          <Guard name="toolbar">
            <Header />
          </Guard>
        )}
        <main>
          {isEditing && (
            <section className="design" aria-label="Design">
              <Guard name="design panel">
                <DesignPanel />
              </Guard>
            </section>
          )}
          <Stage />
          {isEditing ? (
            <>
              <section className="results" aria-label="Results">
                <Guard name="results panel">
                  <ResultsPanel />
                </Guard>
              </section>
              <Guard name="clock">
                <Transport />
              </Guard>
              <Dock />
            </>
          ) : (
            <Guard name="presentation">
              <Presentation />
            </Guard>
          )}
        </main>
        <NoticeBar />
        {isEditing && <DropZone />}
        <Hints />
      </div>
      <Dialogs />
    </>
  );
}
