import { ChevronDown, ChevronUp } from 'lucide-react';
import { useLayoutEffect, type KeyboardEvent, type ReactNode } from 'react';
import { at, wrap } from '../../base/math';
import { resizeDock, showTab, usePage } from '../../store/pageStore';
import type { Tab } from '../topics/topic';
import { TOPICS } from '../topics/topics';
import { Guard } from '../widgets/Guard';
import { IconButton } from '../widgets/IconButton';

const TABS = TOPICS.flatMap(({ tab }) => tab ?? []);

const choose = ({ id, tall }: Tab): void => showTab(id, tall ? 'tall' : 'open');

export function Dock(): ReactNode {
  const size = usePage((page) => page.dock);
  const tabId = usePage((page) => page.tab);
  const tab = TABS.find(({ id }) => id === tabId) ?? at(TABS, 0);
  // A tab that a link or a reload brings back gets its room too.
  useLayoutEffect(() => void (tab.tall && choose(tab)), [tab]);
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent): void => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
    if (!step) return;
    const index = wrap(TABS.indexOf(tab) + step, TABS.length);
    choose(at(TABS, index));
    currentTarget.querySelectorAll('button')[index]?.focus();
  };
  return (
    <section className="dock" aria-label="Analysis">
      <div className="dock-bar">
        <div role="tablist" aria-label="Analysis" onKeyDown={onKeyDown}>
          {TABS.map((one) => (
            <button
              key={one.id}
              role="tab"
              aria-selected={one === tab && size !== 'folded'}
              tabIndex={one === tab ? 0 : -1}
              onClick={() => choose(one)}
            >
              {one.label}
            </button>
          ))}
        </div>
        <span className="spacer" />
        <IconButton
          icon={ChevronUp}
          label="Enlarge the dock"
          disabled={size === 'tall'}
          onClick={() => resizeDock(size === 'folded' ? 'open' : 'tall')}
        />
        <IconButton
          icon={ChevronDown}
          label="Fold the dock"
          disabled={size === 'folded'}
          onClick={() => resizeDock(size === 'tall' ? 'open' : 'folded')}
        />
      </div>
      {size !== 'folded' && (
        <div key={tab.id} className="dock-body" role="tabpanel" aria-label={tab.label} tabIndex={0}>
          <Guard name={`${tab.label} tab`}>
            <tab.Body />
          </Guard>
        </div>
      )}
    </section>
  );
}
