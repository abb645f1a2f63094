import type { ReactNode } from 'react';
import { usePage } from '../store/pageStore';
import { Guard } from './common/Guard';
import { Hints } from './common/Hints';
import { NoticeBar } from './common/NoticeBar';
import { DesignPanel } from './design/DesignPanel';
import { Dock } from './dock/Dock';
import { DropZone } from './header/DropZone';
import { Header } from './header/Header';
import { ResultsPanel } from './results/ResultsPanel';
import { Stage } from './stage/Stage';
import { Transport } from './stage/Transport';

export function App(): ReactNode {
  const dock = usePage((page) => page.dock);
  return (
    <div className="app" data-dock={dock}>
      <Header />
      <main>
        <section className="design" aria-label="Design">
          <Guard name="design panel">
            <DesignPanel />
          </Guard>
        </section>
        <Stage />
        <section className="results" aria-label="Results">
          <Guard name="results panel">
            <ResultsPanel />
          </Guard>
        </section>
        <Transport />
        <Dock />
      </main>
      <NoticeBar />
      <DropZone />
      <Hints />
    </div>
  );
}
