import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { at, wrap } from '../../base/math';
import { setScale } from '../../store/clockStore';
import { showTab, usePage } from '../../store/pageStore';
import { setPreset } from '../../store/viewStore';
import { TOPICS } from '../topics/topics';
import { Guard } from '../widgets/Guard';
import { IconButton } from '../widgets/IconButton';

const TABS = TOPICS.flatMap(({ tab }) => tab ?? []);

/** Opens a topic, with the view that explains it. */
export function openTopic(id: string): void {
  const { view } = TABS.find((tab) => tab.id === id) ?? {};
  showTab(id);
  if (!view) return;
  setScale('lifetime');
  setPreset(...view);
}

export function Dock(): ReactNode {
  const tabId = usePage((page) => page.tab);
  const [isEnlarged, setEnlarged] = useState(false);
  const tab = TABS.find(({ id }) => id === tabId);
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent): void => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
    if (!step) return;
    const index = wrap((tab ? TABS.indexOf(tab) : 0) + step, TABS.length);
    openTopic(at(TABS, index).id);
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
          {TABS.map((one) => (
            <button
              key={one.id}
              role="tab"
              aria-selected={one === tab}
              tabIndex={one === (tab ?? TABS[0]) ? 0 : -1}
              onClick={() => openTopic(one.id)}
            >
              {one.label}
            </button>
          ))}
        </div>
        <span className="spacer" />
        {tab && (
          <>
            <IconButton
              icon={ChevronUp}
              label="Enlarge the dock"
              disabled={isEnlarged}
              onClick={() => setEnlarged(true)}
            />
            <IconButton
              icon={ChevronDown}
              label="Fold the dock"
              onClick={() => (isEnlarged ? setEnlarged(false) : showTab(''))}
            />
          </>
        )}
      </div>
      {tab && (
        <div key={tab.id} className="dock-body" role="tabpanel" aria-label={tab.label} tabIndex={0}>
          <Guard name={`${tab.label} tab`}>
            <tab.Body />
          </Guard>
        </div>
      )}
    </section>
  );
}
