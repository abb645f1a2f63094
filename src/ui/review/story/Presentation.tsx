import { ChevronLeft, ChevronRight, Maximize, Pause, Play, X } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import { clamp } from '../../../base/math';
import { isSameDesign } from '../../../design/design';
import { togglePlaying, useClock } from '../../../store/clockStore';
import { useDesign } from '../../../store/designStore';
import { goToStep, returnToBaseline, stopPresenting, usePresent } from '../../../store/presentStore';
import { previewProposal } from '../../../store/proposalStore';
import { cautionsOf } from '../../../wording/cautions';
import { Scrubber } from '../../shell/stage/Scrubber';
import { EXHIBIT_VIEWS } from '../../topics/chapters';
import { AltitudeField, NodeTimeField } from '../../topics/orbit/MissionFields';
import { IconButton } from '../../widgets/IconButton';
import { enterFullScreen } from './fullScreen';
import { SlideContents } from './SlideContents';
import { proposalOf, slidesOf, stageStep, useReviewData } from './story';

const KEY_STEPS: Record<string, number> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

function Controls({
  index,
  count,
  go,
}: {
  index: number;
  count: number;
  go: (steps: number) => void;
}): ReactNode {
  const playing = useClock((clock) => clock.playing);
  return (
    <section className="present-bar" aria-label="Presenter’s controls">
      <IconButton
        icon={ChevronLeft}
        label="Previous step"
        shortcut="←"
        disabled={index <= 0}
        onClick={() => go(-1)}
      />
      <span className="muted">
        {index + 1} / {count}
      </span>
      <IconButton
        icon={ChevronRight}
        label="Next step"
        shortcut="→"
        disabled={index >= count - 1}
        onClick={() => go(1)}
      />
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        shortcut="Space"
        onClick={togglePlaying}
      />
      <Scrubber />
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
  const go = (steps: number): void => goToStep(clamp(index + steps, 0, Math.max(0, slides.length - 1)));

  const stage = useEffectEvent(() => slide && stageStep(slide.step));
  // The verdict's picture is of its worst moment, which comes with the findings.
  const isWaiting = slide?.step.topic === 'verdict' && !data.analyses;
  useEffect(() => stage(), [index, isWaiting]);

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
      ? () => go(steps)
      : { b: returnToBaseline, f: enterFullScreen, escape: field ? undefined : stopPresenting }[
          key.toLowerCase()
        ];
    // After an answer, the keys belong to the story again.
    if (field && (action || key === 'Escape' || (key === 'Enter' && field.ariaInvalid !== 'true')))
      setTimeout(() => field.blur());
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => onKey(event), { signal: listening.signal, capture: true });
    document.addEventListener('fullscreenchange', () => document.fullscreenElement ?? stopPresenting(), {
      signal: listening.signal,
    });
    return () => {
      listening.abort();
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
            {slide?.caption ?? 'This story has no steps. Add some in the Story tab.'}
          </p>
        </div>
        <SlideContents key={exhibit} contents={contents} />
        <small>{index === 0 || index === slides.length - 1 ? cautionsOf(data.forecast).join(' ') : ''}</small>
      </section>
      <Controls index={index} count={slides.length} go={go} />
    </>
  );
}
