import type { Design } from './design';

/** Typical injection errors (3σ) of a dedicated launch and of a rideshare. */
export const DEDICATED = { altitudeErrorKm: 5, inclinationErrorDeg: 0.02, nodeTimeErrorMin: 0 };
export const RIDESHARE = { altitudeErrorKm: 15, inclinationErrorDeg: 0.15, nodeTimeErrorMin: 10 };

export const isRideshare = ({ injection }: Design): boolean =>
  (Object.keys(RIDESHARE) as (keyof typeof RIDESHARE)[]).every((key) => injection[key] === RIDESHARE[key]);
