import { EQUATORIAL_RADIUS_KM, MU_KM3_PER_S2 } from './geometry';
import { exhaustSpeedMps } from './propellant';

/** The propellant that takes a low orbit across its whole altitude dead-band. */
function deadBandKg({ stationKeeping, spacecraft, marginPercent }) {
  if (!stationKeeping.altitude) return 0;
  const deltaVMps =
    1000 * stationKeeping.altitudeBandKm * Math.sqrt(MU_KM3_PER_S2 / EQUATORIAL_RADIUS_KM ** 3);
  return (spacecraft.massKg * deltaVMps * (1 + marginPercent / 100)) / exhaustSpeedMps(spacecraft);
}

/**
 * How far the product may lie outside the range of a measurement, as `[optimism, pessimism]` in the requirement's
 * unit. Each is a function of the measured value and the design.
 */
export const TOLERANCES = {
  // The simulation extends the trend of its first and last revolutions to the ends of the life.
  nodeTimeWindowMin: () => [0.03, 0.03],

  // A 10 s step misses the lowest point by a few metres. The product's figure is the lower of the height and the mean
  // perigee. That perigee is counted from the equatorial radius, 21 km above the poles, and J2 moves the real path
  // by up to 10 km.
  lowestAltitudeKm: () => [0.05, 30],

  // 0.05% is 150 m or more of height. The product may take a greatest height that the satellite is not there to
  // reach: that of launch, or of the instant after a burn. 0.5% is 1.5 km or more, an orbit of the fastest decay.
  resolutionM: (value) => [0.0005 * value, 0.005 * value],

  // The edge of a stretch moves by 0.1° between a sphere and the ellipsoid, or geodetic and geocentric nadir. One track
  // spacing is uncertain by 2% on a near-equatorial orbit, which is 0.25° of Sun. Near the track's highest latitude,
  // the same small changes of reach move the edge several times as far.
  sunElevationDeg: () => [0.3, 1.5],

  // As above. A target may never lie at the dark edge of its stretch, so the definition sets no bound on pessimism.
  sunAtTargetDeg: () => [0.3, Infinity],

  // Edges are interpolated to 0.1 s. The real path is up to 10 km off the mean ellipse and is flown 0.15% faster or
  // slower, which changes an eclipse by up to 0.06 min one way and 0.11 min the other.
  eclipseMin: () => [0.08, 0.15],

  // The real path is off the mean ellipse, which changes the sunlit time by up to 0.3%. The body axes follow the osculating
  // plane, which is 0.03° off the mean one. That matters for a panel that is edge-on to the Sun: 0.2 points.
  powerMarginPercent: (value) => [0.2 + 0.003 * (100 + value), 0.2 + 0.003 * (100 + value)],

  // The eclipse's tolerances as shares of its length, with the array's 0.3%.
  batteryDepthPercent: (value) => [0.05 + 0.005 * value, 0.05 + 0.008 * value],

  // The range already covers the elevation mask and the start of the 30 days. Edges are interpolated to 0.1 s.
  gigabytesPerDay: (value) => [0.001 * value, 0.001 * value],

  // The range already covers grazing passes. This is one step of 10 s.
  contactGapHours: () => [0.003, 0.003],
  revisitHours: () => [0.003, 0.003],

  // The drag force is summed along the path, where the product averages it at a few points of a mean orbit: 0.5%. A
  // controller may also end the life anywhere in its dead-band, and electric thrust spread round an ellipse costs up
  // to e = 2.5% more than the drag's impulse.
  propellantKg: (value, design) => [1e-9 + 0.005 * value, 1e-9 + 0.03 * value + deadBandKg(design)],

  // The simulation stops at J13, with no Sun, Moon or radiation pressure. Those move the perigee by up to 2 km, which is
  // 6% of density at a scale height of 35 km. A height of 120 km and a mean perigee of 120 km are hours apart: 0.001
  // years. The product's time for a planned disposal is an upper bound, so it may be as much again on the long side.
  disposalYears: (value) => [0.001 + 0.06 * value, 0.001 + 0.12 * value],
};
