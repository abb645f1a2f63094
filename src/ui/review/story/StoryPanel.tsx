import { ArrowDown, ArrowUp, Eye, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { at } from '../../../base/math';
import { MAX_NAME_LENGTH } from '../../../design/inputs/mission';
import { EXHIBITS, MAX_CAPTION_LENGTH, MAX_STEPS, type StoryStep } from '../../../design/story';
import { editOnce, useDesign } from '../../../store/designStore';
import { currentViewState } from '../../../store/viewState';
import { EXHIBIT_VIEWS } from '../../topics/chapters';
import { Evidence } from '../../widgets/Evidence';
import { DesignTextInput } from '../../widgets/fields/DesignTextInput';
import { IconButton } from '../../widgets/IconButton';
import { Select } from '../../widgets/Select';
import { showStep, slidesOf, stepsOf, useReviewData } from './story';

const EXHIBIT_CHOICES = EXHIBITS.map((value) => ({ value, label: EXHIBIT_VIEWS[value].name }));

const setStory = (story: readonly StoryStep[] | null): void => editOnce('story', { story });

export function StoryPanel(): ReactNode {
  const design = useDesign((state) => state.design);
  const slides = slidesOf(useReviewData(false).data);
  const steps = stepsOf(design);
  const withStepChanged = (index: number, changes: StoryStep): StoryStep[] =>
    steps.with(index, { ...at(steps, index), ...changes });
  const swap = (index: number, other: number): void =>
    setStory(steps.with(index, at(steps, other)).with(other, at(steps, index)));
  const addStep = (): void =>
    setStory([...steps, { title: 'New step', caption: '', exhibit: 'drift', stance: currentViewState() }]);
  const visibleIndices = steps.map((_, index) => index).filter((index) => slides[index]?.applies ?? true);
  return (
    <Evidence
      conclusion={`The presentation has ${visibleIndices.length} step${visibleIndices.length === 1 ? '' : 's'}.`}
      detail="Grey text is generated from the design’s results; type to replace it."
    >
      <div className="button-row">
        <button className="outlined" disabled={design.story === null} onClick={() => setStory(null)}>
          Reset the story
        </button>
        <button className="outlined" disabled={steps.length >= MAX_STEPS} onClick={addStep}>
          Add this view as a step
        </button>
      </div>
      <ol className="story-editor">
        {visibleIndices.map((index, position) => {
          const [step, slide, number] = [at(steps, index), slides[index], position + 1];
          const field = `story.${index}`;
          return (
            <li key={index}>
              <IconButton icon={Eye} label={`Show step ${number}`} onClick={() => showStep(step)} />
              <DesignTextInput
                field={field}
                aria-label={`Title of step ${number}`}
                maxLength={MAX_NAME_LENGTH}
                placeholder={step.topic ? slide?.title : 'Title'}
                value={step.title ?? ''}
                toEdits={(title) => ({ story: withStepChanged(index, { title }) })}
              />
              <DesignTextInput
                field={field}
                aria-label={`Caption of step ${number}`}
                maxLength={MAX_CAPTION_LENGTH}
                data-help={slide?.caption || undefined}
                placeholder={step.topic ? slide?.caption : 'Caption'}
                value={step.caption ?? ''}
                toEdits={(caption) => ({ story: withStepChanged(index, { caption }) })}
              />
              <Select
                bare
                label={`Chart of step ${number}`}
                choices={EXHIBIT_CHOICES}
                value={step.exhibit ?? slide?.exhibit ?? 'none'}
                onChange={(exhibit) => setStory(withStepChanged(index, { exhibit }))}
              />
              <button
                aria-label={`Use this view for step ${number}`}
                data-help="Store the current camera, reference frame, date and layers in this step."
                onClick={() => setStory(withStepChanged(index, { stance: currentViewState() }))}
              >
                Use this view
              </button>
              <IconButton
                icon={ArrowUp}
                label={`Move step ${number} up`}
                disabled={position === 0}
                onClick={() => swap(index, at(visibleIndices, position - 1))}
              />
              <IconButton
                icon={ArrowDown}
                label={`Move step ${number} down`}
                disabled={number === visibleIndices.length}
                onClick={() => swap(index, at(visibleIndices, position + 1))}
              />
              <IconButton
                icon={Trash2}
                label={`Remove step ${number}`}
                onClick={() => setStory(steps.toSpliced(index, 1))}
              />
            </li>
          );
        })}
      </ol>
    </Evidence>
  );
}
