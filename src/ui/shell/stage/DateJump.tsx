import { useRef, useState, type ReactNode } from 'react';
import { formatIso, formatMoment } from '../../../base/format';
import { attempt, InputError } from '../../../base/InputError';
import { parseUtc } from '../../../base/parseUtc';
import { MS_PER_DAY } from '../../../engine/astro/constants';
import { utcMsAt } from '../../../engine/models/trajectory';
import { isTimeLapse, setDay, setPlaying, useClock, type Clock } from '../../../store/clockStore';
import { useShown } from '../../../store/decayStore';
import { useClockEffect } from '../../widgets/ClockText';

function dayOf(text: string): number {
  const { trajectory } = useShown.getState().forecast;
  const day = (parseUtc(text) - trajectory.epochMs) / MS_PER_DAY;
  const slackDays = 1 / 1440;
  if (day > -slackDays && day < trajectory.endDay + slackDays) return day;
  throw new InputError(
    '',
    `Enter a date between ${formatMoment(trajectory.epochMs)} and ${formatMoment(utcMsAt(trajectory, trajectory.endDay))}.`,
  );
}

const clockText = (clock: Clock): string =>
  formatIso(clock.now.utcMs)
    .slice(0, isTimeLapse(clock) ? 10 : 16)
    .replace('T', ' ');

/** Shows the simulation date, and jumps to a date that the user types. */
export function DateJump(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [reason, setReason] = useState<string | null>(null);
  const show = (clock: Clock): void => {
    if (input.current) input.current.value = clockText(clock);
  };
  useClockEffect((clock) => document.activeElement !== input.current && show(clock));
  const jump = (text: string): void => {
    const day = attempt(() => dayOf(text));
    setReason(day instanceof InputError ? day.reason : null);
    if (!(day instanceof InputError)) setDay(day);
  };
  return (
    <span
      className="entry date-jump"
      data-help="The scene shows this date and time. Type another date to jump to it."
    >
      <input
        ref={input}
        type="text"
        aria-label="Simulation date"
        aria-invalid={reason !== null}
        spellCheck={false}
        onFocus={() => {
          setPlaying(false);
          show(useClock.getState());
        }}
        onChange={({ target }) => jump(target.value)}
        onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}
        onBlur={() => {
          setReason(null);
          show(useClock.getState());
        }}
      />
      <span className="unit">UTC</span>
      {reason && (
        <span className="field-error" role="alert">
          {reason}
        </span>
      )}
    </span>
  );
}
