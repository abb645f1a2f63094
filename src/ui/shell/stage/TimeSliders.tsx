import { useRef, type ReactNode } from 'react';
import { formatMoment } from '../../../base/format';
import { MINUTES_PER_DAY, MS_PER_DAY } from '../../../engine/astro/constants';
import { setDay, setScrubbing, setWholeDay, useClock } from '../../../store/clockStore';
import { useShown } from '../../../store/decayStore';
import { useForecast } from '../../../store/forecastStore';
import { useTimelineDays } from '../../../store/timeline';
import { timeTicks } from '../../widgets/charts/timeTicks';
import { useClockEffect } from '../../widgets/ClockText';
import { useWidth } from '../../widgets/useWidth';
import { TimelineMarks } from './TimelineMarks';

const STEPS = 1000;

interface ClockSliderProps {
  readonly 'aria-label': string;
  /** Returns the slider's position, from 0 to 1, on a day. */
  readonly fractionAt: (day: number) => number;
  readonly onMove: (fraction: number) => void;
}

function ClockSlider({ fractionAt, onMove, ...props }: ClockSliderProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useClockEffect(({ now, playing }) => {
    if (!input.current) return;
    const fraction = fractionAt(now.day);
    input.current.value = String(STEPS * fraction);
    input.current.style.setProperty('--share', fraction.toFixed(3));
    if (!playing) input.current.ariaValueText = formatMoment(now.utcMs);
  });
  return (
    <input
      ref={input}
      type="range"
      max={STEPS}
      onInput={({ currentTarget }) => onMove(currentTarget.valueAsNumber / STEPS)}
      onPointerDown={() => setScrubbing(true)}
      onPointerUp={() => setScrubbing(false)}
      onPointerCancel={() => setScrubbing(false)}
      onBlur={() => setScrubbing(false)}
      {...props}
    />
  );
}

/** The slider over the whole mission. Its dates are the time axis of the charts above it. */
export function MissionSlider(): ReactNode {
  const epochMs = useForecast((state) => state.forecast.trajectory.epochMs);
  const spanDays = useTimelineDays();
  const [axis, widthPx] = useWidth();
  const move = (fraction: number): void => {
    const { now, scrubbing } = useClock.getState();
    const day = fraction * spanDays;
    // On a short mission a key press moves less than a day, which would round back to the same day.
    setWholeDay(scrubbing || Math.abs(day - now.day) >= 1 ? day : now.day + Math.sign(day - now.day));
  };
  return (
    <div className="scrubber" ref={axis}>
      <TimelineMarks spanDays={spanDays} />
      <ClockSlider aria-label="Time" fractionAt={(day) => day / spanDays} onMove={move} />
      {timeTicks(epochMs, epochMs + spanDays * MS_PER_DAY, widthPx).map(({ utcMs, label }) => (
        <small
          key={utcMs}
          className="date-tick"
          style={{ left: `${(100 * (utcMs - epochMs)) / MS_PER_DAY / spanDays}%` }}
        >
          {label}
        </small>
      ))}
    </div>
  );
}

/** The slider over the current revolution. */
export function OrbitSlider(): ReactNode {
  const { trajectory, orbit } = useShown((state) => state.forecast);
  const spanDays = Math.min(trajectory.endDay, orbit.periodMin / MINUTES_PER_DAY);
  // While the slider is dragged to either end, it must stay on the same revolution.
  const heldStartDay = useRef(0);
  const revolutionStartDay = (day: number): number =>
    Math.min(trajectory.endDay - spanDays, spanDays * Math.max(0, Math.ceil(day / spanDays - 1e-9) - 1));
  const startDay = (): number => {
    const { now, scrubbing } = useClock.getState();
    if (!scrubbing) heldStartDay.current = revolutionStartDay(now.day);
    return heldStartDay.current;
  };
  return (
    <div className="orbit-slider" data-help="Move the satellite around the current revolution.">
      <ClockSlider
        aria-label="Time in this orbit"
        fractionAt={(day) => (day - startDay()) / spanDays}
        onMove={(fraction) => setDay(startDay() + fraction * spanDays)}
      />
      <small className="date-tick">This orbit</small>
    </div>
  );
}
