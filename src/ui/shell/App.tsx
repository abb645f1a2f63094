import { useState, type CSSProperties, type ReactNode } from 'react';
import { usePage } from '../../store/pageStore';
import { usePresent } from '../../store/presentStore';
import { ErrorBoundary } from '../widgets/ErrorBoundary';
import { onDemand } from '../widgets/onDemand';
import { useIsPhone } from '../widgets/useWidth';
import { Dialogs } from './Dialogs';
import { Divider } from './Divider';
import { EvidencePanel } from './EvidencePanel';
import { DropZone } from './header/DropZone';
import { Header } from './header/Header';
import { InputPanel } from './InputPanel';
import { locate } from './navigation';
import { NoticeBar } from './NoticeBar';
import { PlaybackBar } from './stage/PlaybackBar';
import { Stage } from './stage/Stage';
import { Tooltips } from './Tooltips';
import { TopicTabs } from './TopicTabs';
import { VerdictStrip } from './VerdictStrip';

const Presentation = onDemand(() => import('../review/story/Presentation'), 'Presentation');

type Layout = 'narrow' | 'wide';

/** The stage keeps its place in the tree in both modes, so that the scene is never rebuilt. */
export function App(): ReactNode {
  const isEditing = usePresent((state) => state.baseline === null);
  const isPhone = useIsPhone();
  // On the first screen the panel is narrow, which leaves the scene most of the window.
  const layout = usePage(({ tab }): Layout => (locate(tab).section.id === '' ? 'narrow' : 'wide'));
  const [widthsPercent, setWidths] = useState<Partial<Record<Layout, number>>>({});
  const widthPercent = widthsPercent[layout];
  return (
    <>
      <div className="app">
        {isEditing && (
          <ErrorBoundary name="toolbar">
            <Header />
          </ErrorBoundary>
        )}
        <main
          tabIndex={-1}
          data-layout={layout}
          style={{ '--panel': widthPercent && `${widthPercent}vw` } as CSSProperties}
        >
          {isEditing && !isPhone && <InputPanel />}
          <Stage isEditing={isEditing} />
          {isEditing ? (
            <>
              <ErrorBoundary name="clock">
                <PlaybackBar />
              </ErrorBoundary>
              {isPhone && <TopicTabs />}
              <EvidencePanel />
              {!isPhone && <Divider onResize={(next) => setWidths({ ...widthsPercent, [layout]: next })} />}
              <ErrorBoundary name="verdict strip">
                <VerdictStrip />
              </ErrorBoundary>
              {isPhone && <InputPanel />}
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
