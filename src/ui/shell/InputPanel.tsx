import type { ReactNode } from 'react';
import { quote } from '../../base/schemaParts';
import { discardRejectedEdit, useDesign } from '../../store/designStore';
import { usePage } from '../../store/pageStore';
import { MissionFields } from '../topics/orbit/MissionFields';
import { ModelField } from '../topics/orbit/ModelField';
import { SpacecraftGroup } from '../topics/orbit/SpacecraftGroup';
import type { Topic } from '../topics/topics';
import { ErrorBoundary } from '../widgets/ErrorBoundary';
import { Group } from '../widgets/fields/Group';
import { locate } from './navigation';
import { RequirementLinks } from './RequirementLinks';

/** Lists the rejected edits. The verdicts ignore them, and their fields may be in another topic. */
function RejectedEdits(): ReactNode {
  const rejectedEdits = useDesign((state) => state.rejectedEdits);
  return (
    <div className="rejected-edits">
      {Object.entries(rejectedEdits).map(
        ([field, { label, text = '' }]) =>
          label && (
            <p key={field} className="remark warning">
              Not applied: {label} {text.trim() ? quote(text) : 'left empty'}.{' '}
              <button className="link" onClick={() => discardRejectedEdit(field)}>
                Discard
              </button>
            </p>
          ),
      )}
    </div>
  );
}

/** The inputs that every topic depends on. */
export function CommonInputs(): ReactNode {
  // The group closes when the topic changes, to make room for that topic's inputs.
  const topicLabel = usePage(({ tab }) => locate(tab).topic.label);
  return (
    <>
      <MissionFields />
      <ModelField />
      <SpacecraftGroup key={topicLabel} />
    </>
  );
}

export const TopicInputs = ({ topic }: { topic: Topic }): ReactNode =>
  topic.inputs.map((Inputs, index) => <Inputs key={index} />);

export function InputPanel(): ReactNode {
  const topic = usePage(({ tab }) => locate(tab).topic);
  return (
    <section className="design" aria-label="Inputs">
      <ErrorBoundary name="input panel">
        <CommonInputs />
        <TopicInputs key={topic.label} topic={topic} />
        {topic.inputs.length === 0 && (
          <Group title="Requirements" openIn>
            <RequirementLinks />
          </Group>
        )}
        <RejectedEdits />
      </ErrorBoundary>
    </section>
  );
}
