import { ChevronDown, ChevronUp } from 'lucide-react';
import { useLayoutEffect, type ComponentType, type KeyboardEvent, type ReactNode } from 'react';
import { at, wrap } from '../../base/math';
import { firstFrame } from '../../scene/firstFrame';
import { usePage } from '../../store/pageStore';
import { Guard } from '../widgets/Guard';
import { IconButton } from '../widgets/IconButton';
import { onDemand } from '../widgets/onDemand';

interface Tab {
  readonly id: string;
  readonly label: string;
  readonly Body: ComponentType;
  /** Needs more room than a row of charts. */
  readonly tall?: boolean;
}

const TABS: readonly Tab[] = [
  {
    id: 'drift',
    label: 'Drift',
    Body: onDemand(() => firstFrame.then(() => import('../topics/drift/DriftTab')), 'DriftTab'),
  },
  {
    id: 'lighting',
    label: 'Lighting',
    Body: onDemand(() => import('../topics/lighting/LightingTab'), 'LightingTab'),
    tall: true,
  },
  {
    id: 'coverage',
    label: 'Coverage',
    Body: onDemand(() => import('../topics/coverage/CoverageTab'), 'CoverageTab'),
    tall: true,
  },
  { id: 'budget', label: 'Budget', Body: onDemand(() => import('../topics/budget/BudgetTab'), 'BudgetTab') },
  {
    id: 'trade',
    label: 'Trade',
    Body: onDemand(() => import('../topics/trade/TradeTab'), 'TradeTab'),
    tall: true,
  },
  {
    id: 'compare',
    label: 'Compare',
    Body: onDemand(() => import('../topics/compare/CompareTab'), 'CompareTab'),
    tall: true,
  },
  {
    id: 'story',
    label: 'Story',
    Body: onDemand(() => import('../review/story/StoryTab'), 'StoryTab'),
    tall: true,
  },
  {
    id: 'method',
    label: 'Method',
    Body: onDemand(() => import('../topics/method/MethodTab'), 'MethodTab'),
    tall: true,
  },
];

const choose = ({ id, tall }: Tab): void => usePage.setState({ tab: id, dock: tall ? 'tall' : 'open' });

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
          onClick={() => usePage.setState({ dock: size === 'folded' ? 'open' : 'tall' })}
        />
        <IconButton
          icon={ChevronDown}
          label="Fold the dock"
          disabled={size === 'folded'}
          onClick={() => usePage.setState({ dock: size === 'tall' ? 'open' : 'folded' })}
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
