import type { TimeScale } from '../design/view';
import type { Forecast } from '../engine/assessment/parts';
import { MEAN_SUN_RATE_DEG_PER_DAY, MINUTES_PER_DAY, NEAR_CIRCULAR_BELOW } from '../engine/astro/constants';
import { setDay, useClock } from './clockStore';
import { useShown } from './decayStore';

const PLAYBACK_DURATION_S = 20;
const MAX_ROTATION_DEG_PER_S = 120;
/** A longer gap between frames means that the tab was hidden or busy, and must not become a jump. */
const MAX_FRAME_S = 0.25;

/**
 * Returns the speed that plays one orbit or the whole mission in 20 s, capped so that the plane and the
 * perigee do not strobe.
 */
export function defaultDaysPerSecond({ orbit, trajectory }: Forecast, scale: TimeScale): number {
  if (scale === 'orbit') return orbit.periodMin / MINUTES_PER_DAY / PLAYBACK_DURATION_S;
  const fastestDegPerDay = Math.max(
    Math.abs(orbit.nodalRateDegPerDay),
    Math.abs(orbit.nodalRateDegPerDay - MEAN_SUN_RATE_DEG_PER_DAY),
    orbit.eccentricity >= NEAR_CIRCULAR_BELOW ? Math.abs(orbit.apsidalRateDegPerDay) : 0,
  );
  return Math.min(trajectory.endDay / PLAYBACK_DURATION_S, MAX_ROTATION_DEG_PER_S / fastestDegPerDay);
}

export function advanceClock(elapsedS: number): void {
  const { forecast } = useShown.getState();
  const { now, scale, speed } = useClock.getState();
  const day = now.day + Math.min(elapsedS, MAX_FRAME_S) * speed * defaultDaysPerSecond(forecast, scale);
  setDay(day);
  if (day >= forecast.trajectory.endDay) useClock.setState({ playing: false });
}

let lastFrameMs: number | null = null;

/**
 * Moves a playing clock to the current animation frame. Only the first call in a frame has an effect, so the
 * scene, the panel and the charts show the same instant in whichever order they are drawn.
 */
export function advanceClockToFrame(): void {
  if (!useClock.getState().playing) return;
  const frameMs = Number(document.timeline.currentTime);
  const elapsedS = (frameMs - (lastFrameMs ?? frameMs)) / 1000;
  lastFrameMs = frameMs;
  if (elapsedS > 0) advanceClock(elapsedS);
}

/** Drives the clock while it plays. It does not depend on the scene, so charts play without WebGL. */
export function startPlayback(): void {
  let request = 0;
  const tick = (): void => {
    request = requestAnimationFrame(() => {
      tick();
      advanceClockToFrame();
    });
  };
  useClock.subscribe(({ playing }, before) => {
    if (playing === before.playing) return;
    lastFrameMs = null;
    if (playing) tick();
    else cancelAnimationFrame(request);
  });
}
