/** The WGS-84 Earth. The classic model has its own rounded constants in models/classic/constants.ts. */
export const EARTH_RADIUS_KM = 6378.137;
export const EARTH_FLATTENING = 1 / 298.257223563;
export const EARTH_SPIN_RAD_PER_S = 7.2921158553e-5;
export const EARTH_MU_KM3_PER_S2 = 398600.4418;

/** Rate of the mean Sun in right ascension: one turn in a tropical year. */
export const MEAN_SUN_RATE_DEG_PER_DAY = 0.98564736629;
/** The obliquity of the ecliptic, to the accuracy that the seasons need. */
export const OBLIQUITY_DEG = 23.44;

export const DAYS_PER_YEAR = 365.25;
/** The seasons repeat after this time. */
export const TROPICAL_YEAR_DAYS = 360 / MEAN_SUN_RATE_DEG_PER_DAY;
export const MINUTES_PER_DAY = 1440;
export const SECONDS_PER_DAY = 86400;
export const MS_PER_DAY = 86_400_000;
export const LOCAL_MINUTES_PER_DEG = MINUTES_PER_DAY / 360;

/** Below this eccentricity an orbit is treated as a circle wherever that is simpler. */
export const NEAR_CIRCULAR_BELOW = 0.01;
export const REENTRY_PERIGEE_KM = 120;
