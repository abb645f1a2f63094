import { ArrowDown, ArrowUp, Eye, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { at } from '../../../base/math';
import { MAX_NAME_LENGTH } from '../../../design/inputs/mission';
import { EXHIBITS, MAX_CAPTION_LENGTH, MAX_STEPS, type StoryStep } from '../../../design/story';
import { cancelGesture, editField, editOnce, endGesture, useDesign } from '../../../store/designStore';
import { currentViewState } from '../../../store/viewState';
import { EXHIBIT_VIEWS } from '../../topics/chapters';
import { IconButton } from '../../widgets/IconButton';
import { Select } from '../../widgets/Select';
import { slidesOf, stageStep, stepsOf, useReviewData } from './story';

const EXHIBIT_CHOICES = EXHIBITS.map((value) => ({ value, label: EXHIBIT_VIEWS[value].name }));

const setStory = (story: readonly StoryStep[] | null): void => editOnce('story', { story });

export function StoryTab(): ReactNode {
  const design = useDesign((state) => state.design);
  const slides = slidesOf(useReviewData(false).data);
  const steps = stepsOf(design);
  const changed = (index: number, changes: StoryStep): StoryStep[] =>
    steps.with(index, { ...at(steps, index), ...changes });
  const swap = (index: number, other: number): void =>
    setStory(steps.with(index, at(steps, other)).with(other, at(steps, index)));
  const listed = steps.map((_, index) => index).filter((index) => slides[index]?.applies ?? true);
  return (
    <div className="story-tab">
      <div className="site-bar">
        <p className="muted">
          The steps of Present. Grey text is written from the design’s live numbers; type to replace it.
        </p>
        <button className="outlined" disabled={design.story === null} onClick={() => setStory(null)}>
          Reset the story
        </button>
        <button
          className="outlined"
          disabled={steps.length >= MAX_STEPS}
          onClick={() =>
            setStory([
              ...steps,
              { title: 'New step', caption: '', exhibit: 'drift', stance: currentViewState() },
            ])
          }
        >
          Add this view as a step
        </button>
      </div>
      <ol>
        {listed.map((index, place) => {
          const [step, slide, number] = [at(steps, index), slides[index], place + 1];
          const type = (changes: StoryStep): void =>
            editField(`story.${index}`, { story: changed(index, changes) });
          return (
            <li key={index}>
              <IconButton icon={Eye} label={`Show step ${number}`} onClick={() => stageStep(step)} />
              <input
                type="text"
                dir="auto"
                aria-label={`Title of step ${number}`}
                maxLength={MAX_NAME_LENGTH}
                placeholder={step.topic ? slide?.title : 'Title'}
                value={step.title ?? ''}
                onChange={({ target }) => type({ title: target.value })}
                onBlur={endGesture}
                onKeyDown={({ key }) => key === 'Escape' && cancelGesture(`story.${index}`)}
              />
              <input
                type="text"
                dir="auto"
                aria-label={`Caption of step ${number}`}
                maxLength={MAX_CAPTION_LENGTH}
                data-help={slide?.caption || undefined}
                placeholder={step.topic ? slide?.caption : 'Caption'}
                value={step.caption ?? ''}
                onChange={({ target }) => type({ caption: target.value })}
                onBlur={endGesture}
                onKeyDown={({ key }) => key === 'Escape' && cancelGesture(`story.${index}`)}
              />
              <Select
                bare
                label={`Chart of step ${number}`}
                choices={EXHIBIT_CHOICES}
                value={step.exhibit ?? slide?.exhibit ?? 'none'}
                onChange={(exhibit) => setStory(changed(index, { exhibit }))}
              />
              <button
                aria-label={`Use this view for step ${number}`}
                data-help="Give this step the camera, frame, time and layers now on show."
                onClick={() => setStory(changed(index, { stance: currentViewState() }))}
              >
                Use this view
              </button>
              <IconButton
                icon={ArrowUp}
                label={`Move step ${number} up`}
                disabled={place === 0}
                onClick={() => swap(index, at(listed, place - 1))}
              />
              <IconButton
                icon={ArrowDown}
                label={`Move step ${number} down`}
                disabled={number === listed.length}
                onClick={() => swap(index, at(listed, place + 1))}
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
    </div>
  );
}
