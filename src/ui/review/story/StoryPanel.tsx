import { ArrowDown, ArrowUp, Eye, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { at } from '../../../base/math';
import { MAX_NAME_LENGTH } from '../../../design/inputs/mission';
import { EXHIBITS, MAX_CAPTION_LENGTH, MAX_STEPS, SLIDES, type StoryStep } from '../../../design/story';
import { editOnce, useDesign } from '../../../store/designStore';
import { currentViewState } from '../../../store/viewState';
import { PENDING } from '../../topics/chapter';
import { EXHIBIT_VIEWS, SLIDE_TEMPLATES } from '../../topics/chapters';
import { Evidence } from '../../widgets/Evidence';
import { DesignTextInput } from '../../widgets/fields/DesignTextInput';
import { IconButton } from '../../widgets/IconButton';
import { Menu, MenuItem } from '../../widgets/Menu';
import { Select } from '../../widgets/Select';
import { defaultStory } from './defaultStory';
import { showSlide, slideOf, slideViewState } from './story';
import { useReviewData } from './useReviewData';

const EXHIBIT_CHOICES = EXHIBITS.map((value) => ({ value, label: EXHIBIT_VIEWS[value].name }));

const setStory = (story: readonly StoryStep[] | null): void => editOnce('story', { story });

const countText = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Appends a step, and puts the cursor in its title. */
function addStep(steps: readonly StoryStep[], step: StoryStep): void {
  flushSync(() => setStory([...steps, step]));
  const title = document.querySelector<HTMLInputElement>(`[data-step="${steps.length}"] input`);
  title?.scrollIntoView({ block: 'center' });
  title?.focus();
  title?.select();
}

export function StoryPanel(): ReactNode {
  const design = useDesign((state) => state.design);
  const { data } = useReviewData('outline');
  // The story comes from the edited design, so that typing does not wait for a forecast.
  const steps = design.story ?? defaultStory(data);
  const shown = steps
    .map((step, index) => ({
      index,
      slide: slideOf(step, data),
      generated: slideOf({ topic: step.topic }, data),
    }))
    .filter(({ slide }) => slide.applies)
    .sort((a, b) => Number(a.slide.step.backup ?? false) - Number(b.slide.step.backup ?? false));
  const backupCount = shown.filter(({ slide }) => slide.step.backup).length;
  const missing = SLIDES.filter(
    (topic) => !steps.some((step) => step.topic === topic) && slideOf({ topic }, data).applies,
  );
  const changed = (index: number, changes: StoryStep): StoryStep[] =>
    steps.with(index, { ...at(steps, index), ...changes });
  /** A step that moves past the first backup slide, or the last main one, changes sides instead. */
  const move = (index: number, other: number): void => {
    const [step, { backup }] = [at(steps, index), at(steps, other)];
    if (!step.backup !== !backup) return setStory(changed(index, { backup }));
    setStory(steps.with(index, at(steps, other)).with(other, step));
  };
  return (
    <Evidence
      conclusion={`The presentation has ${countText(shown.length - backupCount, 'slide')}${backupCount > 0 ? `, and ${countText(backupCount, 'backup slide')}` : ''}.`}
      detail="Grey text is generated from the design’s results; type to replace it. Each slide’s layout follows its exhibit."
    >
      <div className="button-row">
        <button className="outlined" disabled={design.story === null} onClick={() => setStory(null)}>
          Reset the story
        </button>
        <button
          className="outlined"
          disabled={steps.length >= MAX_STEPS}
          onClick={() =>
            addStep(steps, { title: 'New step', caption: '', exhibit: 'none', stance: currentViewState() })
          }
        >
          Add this view as a step
        </button>
        {missing.length > 0 && steps.length < MAX_STEPS && (
          <Menu label="Add a slide" buttonClassName="outlined">
            {missing.map((topic) => (
              <MenuItem
                key={topic}
                title={SLIDE_TEMPLATES[topic].name}
                onClick={() => addStep(steps, { topic })}
              />
            ))}
          </Menu>
        )}
      </div>
      <ol className="story-editor">
        {shown.map(({ index, slide, generated }, position) => {
          const [{ step }, number, field] = [slide, position + 1, `story.${index}`];
          const caption = generated.caption === PENDING[1] ? 'The caption is generated' : generated.caption;
          return (
            <li key={index} data-step={index}>
              <DesignTextInput
                field={field}
                aria-label={`Title of step ${number}`}
                maxLength={MAX_NAME_LENGTH}
                placeholder={generated.title || 'Title'}
                value={step.title ?? ''}
                toEdits={(title) => ({ story: changed(index, { title }) })}
              />
              <DesignTextInput
                field={field}
                aria-label={`Caption of step ${number}`}
                maxLength={MAX_CAPTION_LENGTH}
                data-help={generated.caption || undefined}
                placeholder={caption || 'Caption'}
                value={step.caption ?? ''}
                toEdits={(text) => ({ story: changed(index, { caption: text }) })}
              />
              <Select
                bare
                label={`Exhibit of step ${number}`}
                choices={EXHIBIT_CHOICES}
                value={slide.exhibit}
                onChange={(exhibit) => setStory(changed(index, { exhibit }))}
              />
              <button
                aria-label={`Use this view for step ${number}`}
                data-help="Show the scene on this slide, with the current camera, reference frame, date and layers."
                onClick={() => setStory(changed(index, { stance: currentViewState() }))}
              >
                Use this view
              </button>
              <button
                aria-label={`Backup slide: step ${number}`}
                aria-pressed={step.backup ?? false}
                data-help="Backup slides come after the main story."
                onClick={() => setStory(changed(index, { backup: !step.backup || undefined }))}
              >
                Backup
              </button>
              <IconButton
                icon={Eye}
                label={`Show step ${number}`}
                disabled={!slideViewState(slide, data)}
                onClick={() => showSlide(slide)}
              />
              <IconButton
                icon={ArrowUp}
                label={`Move step ${number} up`}
                disabled={position === 0}
                onClick={() => move(index, at(shown, position - 1).index)}
              />
              <IconButton
                icon={ArrowDown}
                label={`Move step ${number} down`}
                disabled={number === shown.length}
                onClick={() => move(index, at(shown, position + 1).index)}
              />
              <IconButton
                icon={Trash2}
                label={`Remove step ${number}`}
                onClick={() => setStory(steps.toSpliced(index, 1))}
              />
              {slide.exhibitNote && slide.exhibitNote !== PENDING[1] && (
                <p className="risky">{slide.exhibitNote}</p>
              )}
            </li>
          );
        })}
      </ol>
    </Evidence>
  );
}
