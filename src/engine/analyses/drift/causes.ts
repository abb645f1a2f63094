import { LOCAL_MINUTES_PER_DEG } from '../../astro/constants';
import type { Design } from '../../../design/design';
import { nodeTimeShiftMinAt, type Timeline } from '../../models/timeline';
import { fullForecast, withoutKeeping, type FullForecast } from '../../models/full/fullForecast';

/** The node-time shift on one day, in minutes, split into parts that add up to it. */
export interface Causes {
  readonly day: number;
  readonly inclinationMin: number;
  readonly sunAndMoonMin: number;
  readonly radiationMin: number;
  readonly dragMin: number;
  readonly burnsMin: number;
}

/** Adds the forces one at a time, so each share includes how it acts on those before it. */
export function causesOf(design: Design, { orbit, timeline }: FullForecast, free: Timeline): Causes {
  const flownWith = (radiationCoefficient: number): Timeline =>
    fullForecast(
      {
        ...withoutKeeping(design),
        forces: { ...design.forces, drag: false },
        spacecraft: { ...design.spacecraft, radiationCoefficient },
      },
      orbit,
    ).timeline;
  const dark = flownWith(0);
  const dragless = design.forces.radiation ? flownWith(design.spacecraft.radiationCoefficient) : dark;
  const day = Math.min(timeline.endDay, free.endDay, dark.endDay, dragless.endDay);
  const inclinationMin = LOCAL_MINUTES_PER_DEG * timeline.launchDriftDegPerDay * day;
  const shift = (flown: Timeline): number => nodeTimeShiftMinAt(flown, day);
  return {
    day,
    inclinationMin,
    sunAndMoonMin: shift(dark) - inclinationMin,
    radiationMin: shift(dragless) - shift(dark),
    dragMin: shift(free) - shift(dragless),
    burnsMin: shift(timeline) - shift(free),
  };
}
