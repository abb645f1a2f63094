import { ChevronLeft, ChevronRight, Maximize, Pause, Play, X } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import { clamp } from '../../../base/math';
import { isSameDesign } from '../../../design/design';
import { togglePlaying, useClock } from '../../../store/clockStore';
import { useDesign } from '../../../store/designStore';
import {
  goToStep,
  returnToBaseline,
  setTextShare,
  stopPresenting,
  usePresent,
} from '../../../store/presentStore';
import { MissionSlider, OrbitSlider } from '../../shell/stage/TimeSliders';
import { PENDING } from '../../topics/chapter';
import { EXHIBIT_VIEWS } from '../../topics/chapters';
import { AltitudeField, NodeTimeField } from '../../topics/orbit/MissionFields';
import { IconButton } from '../../widgets/IconButton';
import { useRootAttribute } from '../../widgets/useRootAttribute';
import { useIsPhone } from '../../widgets/useWidth';
import { enterFullScreen } from './fullScreen';
import { SlideContents } from './SlideContents';
import { chooseLayout, TEXT_SHARE } from './slideLayout';
import { showSlide, slidesOf, slideViewState, type Slide } from './story';
import { useReviewData } from './useReviewData';

const KEY_STEPS: Record<string, number> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

interface ControlsProps {
  readonly index: number;
  readonly slides: readonly Slide[];
  readonly hasClock: boolean;
  readonly moveBy: (steps: number) => void;
}

function Controls({ index, slides, hasClock, moveBy }: ControlsProps): ReactNode {
  const count = slides.length;
  const mainCount = slides.filter(({ step }) => !step.backup).length;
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
        {index < mainCount
          ? `${index + 1} / ${mainCount}`
          : `Backup ${index - mainCount + 1} / ${count - mainCount}`}
      </span>
      <IconButton
        icon={ChevronRight}
        label="Next step"
        shortcut="→"
        disabled={index >= count - 1}
        onClick={() => moveBy(1)}
      />
      {hasClock ? (
        <>
          <IconButton
            icon={playing ? Pause : Play}
            label={playing ? 'Pause' : 'Play'}
            shortcut="Space"
            onClick={togglePlaying}
          />
          {scale === 'orbit' ? <OrbitSlider /> : <MissionSlider />}
        </>
      ) : (
        <span className="muted subject">{slides[index]?.name}</span>
      )}
      <AltitudeField />
      <NodeTimeField />
      <IconButton icon={Maximize} label="Full screen" shortcut="F" onClick={enterFullScreen} />
      <IconButton icon={X} label="End the presentation" shortcut="Esc" onClick={stopPresenting} />
    </section>
  );
}

export function Presentation(): ReactNode {
  const { data } = useReviewData('story');
  const slides = useMemo(() => slidesOf(data), [data]);
  const index = Math.min(
    usePresent((state) => state.stepIndex),
    slides.length - 1,
  );
  const baseline = usePresent((state) => state.baseline?.design);
  const design = useDesign((state) => state.design);

  const isPhone = useIsPhone();
  const slide = slides[index];
  const exhibit = slide?.exhibit ?? 'none';
  const contents = useMemo(() => EXHIBIT_VIEWS[exhibit].contents(data), [exhibit, data]);
  const moveBy = (steps: number): void => goToStep(clamp(index + steps, 0, Math.max(0, slides.length - 1)));

  const layout = useMemo(
    () => chooseLayout((slide && slideViewState(slide, data)?.view) ?? null, contents),
    [slide, data, contents],
  );
  useRootAttribute('slide', layout);
  const showCurrentStep = useEffectEvent(() => slide && showSlide(slide));
  // The worst moment is known only once the analyses finish.
  const isWaiting = slide?.step.topic === 'worstCase' && !data.analyses;
  useEffect(() => showCurrentStep(), [index, slide?.step.topic, isWaiting]);
  useEffect(() => setTextShare(layout === 'scene' && !isPhone ? TEXT_SHARE : 0), [layout, isPhone]);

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
      <section
        className="slide"
        data-layout={layout}
        aria-label="Story"
        aria-busy={slide?.caption.endsWith(PENDING[1])}
      >
        <div className="slide-text">
          <div className="slide-head">
            <h1 dir="auto">{design.name}</h1>
            {baseline && !isSameDesign(design, baseline) && (
              <button className="what-if" onClick={returnToBaseline}>
                What-if · B returns to the baseline
              </button>
            )}
          </div>
          <div aria-live="polite">
            <h2 dir="auto">{slide?.title}</h2>
            <p className="caption" dir="auto">
              {slide?.caption ?? 'This story has no slides. Add some under Review, in Story.'}
            </p>
          </div>
        </div>
        {contents.length > 0 && <SlideContents key={exhibit} layout={layout} contents={contents} />}
      </section>
      <Controls index={index} slides={slides} hasClock={layout !== 'wide'} moveBy={moveBy} />
    </>
  );
}
