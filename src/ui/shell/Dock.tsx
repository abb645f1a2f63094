import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { at, wrap } from '../../base/math';
import { useDesign } from '../../store/designStore';
import { usePage } from '../../store/pageStore';
import { collapseDock, openTab } from '../../store/viewStore';
import { TOPICS } from '../topics/topics';
import { ErrorBoundary } from '../widgets/ErrorBoundary';
import { IconButton } from '../widgets/IconButton';
import { Menu, MenuItem } from '../widgets/Menu';

const ALL_TABS = TOPICS.flatMap(({ tab }) => tab ?? []);

/** Opens a topic's tab, with the view that illustrates it. */
export function openTopic(id: string): void {
  const { view } = ALL_TABS.find((tab) => tab.id === id) ?? {};
  openTab(id, view);
  // On a phone the page scrolls, and the tab would open below the screen.
  if (document.documentElement.scrollHeight > innerHeight + 1)
    document.querySelector('.dock-bar')?.scrollIntoView({ block: 'center' });
}

export function Dock(): ReactNode {
  const tabId = usePage((page) => page.tab);
  const [isEnlarged, setEnlarged] = useState(false);
  const design = useDesign((state) => state.design);
  const tabs = ALL_TABS.filter(({ id, isUsed }) => id === tabId || (isUsed?.(design) ?? true));
  const tab = tabs.find(({ id }) => id === tabId);
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent): void => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
    if (!step) return;
    const index = wrap((tab ? tabs.indexOf(tab) : 0) + step, tabs.length);
    openTopic(at(tabs, index).id);
    currentTarget.querySelectorAll('button')[index]?.focus();
  };
  return (
    <section
      className="dock"
      aria-label="Analysis"
      data-size={tab && (isEnlarged ? 'large' : tab.tall ? 'tall' : 'open')}
    >
      <div className="dock-bar">
        <div role="tablist" aria-label="Analysis" onKeyDown={onKeyDown}>
          {tabs.map((item) => (
            <button
              key={item.id}
              role="tab"
              aria-selected={item === tab}
              tabIndex={item === (tab ?? tabs[0]) ? 0 : -1}
              onClick={() => openTopic(item.id)}
            >
              {item.label}
            </button>
          ))}
        </div>
        {tabs.length < ALL_TABS.length && (
          <Menu label="More">
            {ALL_TABS.filter((item) => !tabs.includes(item)).map(({ id, label }) => (
              <MenuItem key={id} title={label} onClick={() => openTopic(id)} />
            ))}
          </Menu>
        )}
        <span className="spacer" />
        {tab && (
          <>
            <IconButton
              icon={ChevronUp}
              label="Enlarge the analysis panel"
              disabled={isEnlarged}
              onClick={() => setEnlarged(true)}
            />
            <IconButton
              icon={ChevronDown}
              label="Collapse the analysis panel"
              onClick={() => (isEnlarged ? setEnlarged(false) : collapseDock())}
            />
          </>
        )}
      </div>
      {tab && (
        <div key={tab.id} className="dock-body" role="tabpanel" aria-label={tab.label} tabIndex={0}>
          <ErrorBoundary name={`${tab.label} tab`}>
            <tab.Body />
          </ErrorBoundary>
        </div>
      )}
    </section>
  );
}
