import { ChevronLeft, ChevronRight, Maximize, Pause, Play, X } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import { clamp } from '../../../base/math';
import { isSameDesign } from '../../../design/design';
import { togglePlaying, useClock } from '../../../store/clockStore';
import { useDesign } from '../../../store/designStore';
import { goToStep, returnToBaseline, stopPresenting, usePresent } from '../../../store/presentStore';
import { previewProposal } from '../../../store/proposalStore';
import { cautionSentences } from '../../../wording/cautions';
import { MissionSlider, OrbitSlider } from '../../shell/stage/TimeSliders';
import { EXHIBIT_VIEWS } from '../../topics/chapters';
import { AltitudeField, NodeTimeField } from '../../topics/orbit/MissionFields';
import { IconButton } from '../../widgets/IconButton';
import { enterFullScreen } from './fullScreen';
import { SlideContents } from './SlideContents';
import { proposalOf, showStep, slidesOf, useReviewData } from './story';

const KEY_STEPS: Record<string, number> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

function Controls(props: { index: number; count: number; moveBy: (steps: number) => void }): ReactNode {
  const { index, count, moveBy } = props;
  const playing = useClock((clock) => clock.playing);
  const scale = useClock((clock) => clock.scale);
  return (
    <section className="present-bar" aria-label="Presenter’s controls">
      <IconButton
        icon={ChevronLeft}
        label="Previous step"
        shortcut="←"
        disabled={index <= 0}
        onClick={() => moveBy(-1)}
      />
      <span className="muted">
        {index + 1} / {count}
      </span>
      <IconButton
        icon={ChevronRight}
        label="Next step"
        shortcut="→"
        disabled={index >= count - 1}
        onClick={() => moveBy(1)}
      />
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        shortcut="Space"
        onClick={togglePlaying}
      />
      {scale === 'orbit' ? <OrbitSlider /> : <MissionSlider />}
      <AltitudeField />
      <NodeTimeField />
      <IconButton icon={Maximize} label="Full screen" shortcut="F" onClick={enterFullScreen} />
      <IconButton icon={X} label="End the presentation" shortcut="Esc" onClick={stopPresenting} />
    </section>
  );
}

export function Presentation(): ReactNode {
  const { data } = useReviewData();
  const slides = useMemo(() => slidesOf(data).filter(({ applies }) => applies), [data]);
  const index = Math.min(
    usePresent((state) => state.stepIndex),
    slides.length - 1,
  );
  const baseline = usePresent((state) => state.baseline?.design);
  const design = useDesign((state) => state.design);

  const slide = slides[index];
  const exhibit = slide?.exhibit ?? 'none';
  const contents = useMemo(() => EXHIBIT_VIEWS[exhibit].contents(data), [exhibit, data]);
  const moveBy = (steps: number): void => goToStep(clamp(index + steps, 0, Math.max(0, slides.length - 1)));

  const showCurrentStep = useEffectEvent(() => slide && showStep(slide.step));
  // The verdict slide shows the worst moment, which is known only once the analyses finish.
  const isWaiting = slide?.step.topic === 'verdict' && !data.analyses;
  useEffect(() => showCurrentStep(), [index, isWaiting]);

  const proposal = slide ? proposalOf(slide.step, data) : null;
  useEffect(() => {
    previewProposal(proposal);
    return () => previewProposal(null);
  }, [proposal]);

  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    const { key, target } = event;
    const field = target instanceof HTMLInputElement && target.type === 'text' ? target : null;
    const steps = field && key.startsWith('Arrow') ? undefined : KEY_STEPS[key];
    const action = steps
      ? () => moveBy(steps)
      : { b: returnToBaseline, f: enterFullScreen, escape: field ? undefined : stopPresenting }[
          key.toLowerCase()
        ];
    // The field loses focus after an entry, so that the keys control the presentation again.
    if (field && (action || key === 'Escape' || (key === 'Enter' && field.ariaInvalid !== 'true')))
      setTimeout(() => field.blur());
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    const listeners = new AbortController();
    addEventListener('keydown', (event) => onKey(event), { signal: listeners.signal, capture: true });
    document.addEventListener('fullscreenchange', () => document.fullscreenElement ?? stopPresenting(), {
      signal: listeners.signal,
    });
    return () => {
      listeners.abort();
      if (document.fullscreenElement && !usePresent.getState().baseline) void document.exitFullscreen();
    };
  }, []);

  return (
    <>
      <section className="slide" aria-label="Story">
        <div className="slide-head">
          <h1 dir="auto">{design.name}</h1>
          {baseline && !isSameDesign(design, baseline) && (
            <button className="what-if" onClick={returnToBaseline}>
              What-if · B returns to the baseline
            </button>
          )}
        </div>
        <div aria-live="polite">
          <h2 dir="auto" className={slide?.takeaway ? undefined : 'takeaway'}>
            {slide?.title}
          </h2>
          {slide?.takeaway && <p className="takeaway">{slide.takeaway}</p>}
          <p className="caption" dir="auto">
            {slide?.caption ?? 'This story has no steps. Add steps under Review, in Story.'}
          </p>
        </div>
        <SlideContents key={exhibit} contents={contents} />
        <small>
          {index === 0 || index === slides.length - 1
            ? cautionSentences(data.forecast, data.analyses).join(' ')
            : ''}
        </small>
      </section>
      <Controls index={index} count={slides.length} moveBy={moveBy} />
    </>
  );
}
