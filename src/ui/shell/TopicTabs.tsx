import type { KeyboardEvent, ReactNode } from 'react';
import { at, wrap } from '../../base/math';
import { usePage } from '../../store/pageStore';
import { TOPICS } from '../topics/topics';
import { locate, openTab } from './navigation';

export function TopicTabs(): ReactNode {
  const current = usePage(({ tab }) => locate(tab).topic);
  const onKeyDown = (event: KeyboardEvent): void => {
    const from = TOPICS.indexOf(current);
    const to = { ArrowRight: from + 1, ArrowLeft: from - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = wrap(to, TOPICS.length);
    openTab(at(TOPICS, index).sections[0].id);
    event.currentTarget.querySelectorAll('button')[index]?.focus();
  };
  return (
    <div role="tablist" aria-label="Topics" onKeyDown={onKeyDown}>
      {TOPICS.map((topic) => (
        <button
          key={topic.label}
          role="tab"
          aria-selected={topic === current}
          tabIndex={topic === current ? 0 : -1}
          onClick={() => openTab(topic.sections[0].id)}
        >
          {topic.label}
        </button>
      ))}
    </div>
  );
}
