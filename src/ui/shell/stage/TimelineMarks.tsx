import type { ReactNode } from 'react';
import { formatDate } from '../../../base/format';
import { clamp } from '../../../base/math';
import { utcMsAt } from '../../../engine/models/trajectory';
import { useMonteCarloOf } from '../../../store/monteCarloStore';
import { useForecast } from '../../../store/forecastStore';
import { useReentryOf } from '../../../store/reentryStore';
import { formatMonth } from '../../../wording/format';

const WIDTH = 1000;

/** Marks each burn, and the period in which re-entry is possible, behind the Mission time slider. */
export function TimelineMarks({ spanDays }: { spanDays: number }): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const { design, trajectory, full } = forecast;
  const isFull = design.model === 'full';
  const hasEarlyReentry = useMonteCarloOf(forecast)?.hasEarlyReentry ?? false;
  const earlyDay = useReentryOf(forecast, isFull && hasEarlyReentry)?.reentryDay.p5;
  const x = (day: number): number => Math.round(WIDTH * clamp(day / spanDays, 0, 1));
  const ticks = (kind: string, top: number): string =>
    [
      ...new Set(full?.burns.filter((burn) => burn.kind === kind).map(({ day }) => `M${x(day)} ${top}v5`)),
    ].join('');
  const earliestDay = Math.min((isFull ? earlyDay : null) ?? Infinity, trajectory.reentryDay ?? Infinity);
  const mayReenter = earliestDay <= trajectory.endDay + 1e-6;
  return (
    <>
      <svg
        className="timeline-marks"
        viewBox={`0 0 ${WIDTH} 24`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`${isFull ? full?.burns.length : 0} burns`}
      >
        {mayReenter && <rect x={x(earliestDay) - 2} width={WIDTH + 2 - x(earliestDay)} y={8} height={8} />}
        {isFull && <path className="altitude" d={ticks('altitude', 3)} />}
        {isFull && <path className="inclination" d={ticks('inclination', 16)} />}
      </svg>
      {mayReenter && (
        <small className="reentry-mark bad">
          Re-entry{' '}
          {trajectory.reentryDay === null
            ? 'possible from ' + formatMonth(utcMsAt(trajectory, earliestDay))
            : formatDate(utcMsAt(trajectory, trajectory.reentryDay))}
        </small>
      )}
    </>
  );
}
