import { useRef, type ReactNode } from 'react';
import { MINUTES_PER_DAY } from '../../../engine/astro/constants';
import { formatMoment } from '../../../base/format';
import { setDay, setScrubbing, setWholeDay, useClock } from '../../../store/clockStore';
import { useForecast } from '../../../store/forecastStore';
import { useClockEffect } from '../../widgets/ClockText';
import { TimelineMarks } from './TimelineMarks';

const STEPS = 1000;

/** The time slider. It spans the whole mission, or the current revolution on the Orbit time scale. */
export function TimeSlider(): ReactNode {
  const { trajectory, orbit } = useForecast((state) => state.forecast);
  const scale = useClock((clock) => clock.scale);
  const input = useRef<HTMLInputElement>(null);
  const spanDays = Math.min(
    trajectory.endDay,
    scale === 'orbit' ? orbit.periodMin / MINUTES_PER_DAY : Infinity,
  );
  const startDay = (day: number): number =>
    Math.min(trajectory.endDay - spanDays, spanDays * Math.max(0, Math.ceil(day / spanDays - 1e-9) - 1));
  const heldStartDay = useRef<number | null>(null);

  useClockEffect(({ now, scrubbing, playing }) => {
    if (!input.current) return;
    if (!scrubbing) heldStartDay.current = null;
    const share = (now.day - (heldStartDay.current ?? startDay(now.day))) / spanDays;
    input.current.value = String(STEPS * share);
    input.current.style.setProperty('--share', share.toFixed(3));
    if (!playing) input.current.ariaValueText = formatMoment(now.utcMs);
  });

  const move = (share: number): void => {
    const { now, scrubbing } = useClock.getState();
    const day = (heldStartDay.current ?? startDay(now.day)) + share * spanDays;
    if (scale === 'orbit') setDay(day);
    // On a short mission a key press moves less than a day, which would round back to the same day.
    else setWholeDay(scrubbing || Math.abs(day - now.day) >= 1 ? day : now.day + Math.sign(day - now.day));
  };
  return (
    <div className="scrubber">
      {scale === 'lifetime' && <TimelineMarks />}
      <input
        ref={input}
        type="range"
        aria-label="Time"
        max={STEPS}
        onInput={({ currentTarget }) => move(currentTarget.valueAsNumber / STEPS)}
        onPointerDown={() => {
          setScrubbing(true);
          heldStartDay.current = startDay(useClock.getState().now.day);
        }}
        onPointerUp={() => setScrubbing(false)}
        onPointerCancel={() => setScrubbing(false)}
        onBlur={() => setScrubbing(false)}
      />
    </div>
  );
}
