import { create } from 'zustand';
import { clamp } from '../base/math';
import type { TimeScale } from '../design/view';
import { instantAt, type Instant } from '../engine/models/instant';
import type { Trajectory } from '../engine/models/trajectory';
import { useShown } from './decayStore';

export interface Clock {
  /** The orbital elements and other quantities at the displayed time. */
  readonly now: Instant;
  readonly scale: TimeScale;
  readonly playing: boolean;
  readonly scrubbing: boolean;
  /** A multiple of the time scale's default playback speed. */
  readonly speed: number;
}

const trajectory = (): Trajectory => useShown.getState().forecast.trajectory;

export const useClock = create<Clock>(() => ({
  now: instantAt(trajectory(), 0),
  scale: 'lifetime',
  playing: false,
  scrubbing: false,
  speed: 1,
}));

/** Whether time passes too fast to show the Earth's rotation or the satellite's position. */
export const isTimeLapse = ({ scale, playing, scrubbing }: Clock): boolean =>
  scale === 'lifetime' && (playing || scrubbing);

export function setDay(day: number): void {
  useClock.setState({ now: instantAt(trajectory(), clamp(day, 0, trajectory().endDay)) });
}

/**
 * Moves to the nearest whole day, so that the same side of the Earth faces the Sun throughout a long move.
 */
export function setWholeDay(day: number): void {
  const { endDay } = trajectory();
  setDay(endDay > 20 && day < endDay ? Math.round(day) : day);
}

export function setPlaying(playing: boolean): void {
  const { now, scale, playing: wasPlaying } = useClock.getState();
  if (playing && now.day >= trajectory().endDay) setDay(0);
  if (wasPlaying && !playing && scale === 'lifetime') setWholeDay(now.day);
  useClock.setState({ playing });
}

export const togglePlaying = (): void => setPlaying(!useClock.getState().playing);

export function setScale(scale: TimeScale): void {
  useClock.setState({ scale });
}

export function setScrubbing(scrubbing: boolean): void {
  useClock.setState(scrubbing ? { scrubbing, playing: false } : { scrubbing });
}

export const setSpeed = (speed: number): void => useClock.setState({ speed });

/** Keeps the clock within the mission as the design changes. A clock at the end of life stays at the end. */
export const keepClockWithinMission = (): (() => void) =>
  useShown.subscribe(({ forecast, decay }, before) => {
    if (forecast === before.forecast) return;
    const { day } = useClock.getState().now;
    // When the decay chart opens, the clock stays on its day instead of jumping to re-entry.
    const isAtEnd = day >= before.forecast.trajectory.endDay && (before.decay !== null || decay === null);
    setDay(isAtEnd ? Infinity : day);
  });
