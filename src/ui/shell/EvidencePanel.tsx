import type { ReactNode } from 'react';
import { usePage } from '../../store/pageStore';
import { ErrorBoundary } from '../widgets/ErrorBoundary';
import { Segmented } from '../widgets/Segmented';
import { locate, openTab } from './navigation';

export function EvidencePanel(): ReactNode {
  const { topic, section } = locate(usePage((page) => page.tab));
  return (
    <section className="results" aria-label="Results">
      {topic.sections.length > 1 && (
        <Segmented
          label={`${topic.label} sections`}
          choices={topic.sections.map(({ id, label }) => ({ value: id, label }))}
          value={section.id}
          onChange={openTab}
        />
      )}
      <div key={section.id} className="results-body" role="tabpanel" aria-label={topic.label} tabIndex={0}>
        <ErrorBoundary name={`${topic.label} panel`}>
          <section.Panel />
        </ErrorBoundary>
      </div>
    </section>
  );
}
