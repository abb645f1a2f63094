import { FACINGS } from '../../src/design/inputs/power';
import { parseDesign } from '../../src/design/parseDesign';

/** Mass in kg, and the drag area in m² without deployed panels: 1U, 3U, 6U and 12U CubeSats, then small satellites. */
const BUSES = [
  [1.3, 0.015],
  [4, 0.035],
  [10, 0.055],
  [20, 0.08],
  [60, 0.35],
  [120, 0.8],
  [250, 1.5],
];

/** Repeat cycles as revolutions and days, from about 400 to 890 km. */
const REPEATS = [
  [14, 1],
  [15, 1],
  [29, 2],
  [31, 2],
  [44, 3],
  [46, 3],
  [76, 5],
  [143, 10],
  [233, 16],
];

/** Every limit is set, so that every requirement has a verdict. */
const REQUIREMENTS = {
  nodeTimeWindowMin: 30,
  lowestAltitudeKm: 300,
  disposalYears: 5,
  propellantKg: 5,
  resolutionM: 5,
  sunElevationDeg: 15,
  eclipseMin: 36,
  powerMarginPercent: 10,
  batteryDepthPercent: 30,
  gigabytesPerDay: 5,
  contactGapHours: 12,
  revisitHours: 120,
};

/** A Weyl sequence through the finaliser of MurmurHash3, so that neighbouring seeds are unrelated. */
function createRandom(seed) {
  function hash(value) {
    value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    return (value ^ (value >>> 16)) >>> 0;
  }
  let state = hash(seed);
  const next = () => hash((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
  const between = (low, high) => Number((low + (high - low) * next()).toPrecision(5));
  const pick = (options) => options[Math.floor(next() * options.length)];
  return { between, pick, chance: (share) => next() < share };
}

function randomOrbit({ between, pick, chance }) {
  const inclinationDeg = chance(0.5)
    ? 'sun-synchronous'
    : pick([0, 90, 51.6, between(3, 30), between(30, 60), between(67, 110)]);
  const minutes = Math.floor(between(0, 1439));
  const angles = {
    inclinationDeg,
    ltan: [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':'),
    argumentOfPerigeeDeg: between(0, 360),
    meanAnomalyDeg: between(0, 360),
  };
  if (chance(0.15)) {
    const [revolutions, days] = pick(REPEATS);
    return { ...angles, repeat: { revolutions, days } };
  }
  const altitudeKm = chance(0.3) ? between(300, 420) : between(420, 900);
  // The perigee stays above 280 km.
  const maxEccentricity = Math.min(0.025, (altitudeKm - 280) / (altitudeKm + 6378));
  return {
    ...angles,
    altitudeKm,
    eccentricity: pick([0, 0, 'frozen', between(0, 0.002), between(0, maxEccentricity)]),
  };
}

function randomSpacecraft({ between, pick, chance }) {
  const [massKg, areaM2] = pick(BUSES);
  const body = { massKg, dragAreaM2: areaM2 * between(1, 2), dragCoefficient: between(2, 2.5) };
  if (chance(0.7)) return { ...body, ispS: pick([60, 150, 220, 290]) };
  const thrustMillinewtons = massKg * between(0.15, 0.4);
  return { ...body, ispS: between(800, 2500), thrustMillinewtons, thrustDutyPercent: between(50, 100) };
}

/** The load is drawn round what such panels give, so that most designs have a positive margin and some do not. */
function randomPower({ between, pick }, { dragAreaM2 }) {
  const panels = Array.from({ length: pick([1, 2, 3, 4, 5]) }, () => ({
    facing: pick(FACINGS),
    areaM2: dragAreaM2 * between(0.3, 1),
  }));
  const loadW = panels.reduce((sum, { areaM2 }) => sum + areaM2, 0) * between(10, 60);
  const degradationPercentPerYear = pick([0, 2, 5]);
  return {
    panels,
    efficiency: between(0.25, 0.32),
    degradationPercentPerYear,
    loadW,
    batteryWh: loadW * between(1.5, 6),
  };
}

/** Most sites are under the ground track. Some are near its highest latitude, and a few of those are out of reach. */
function randomSites({ between, pick, chance }, { inclinationDeg }) {
  const topDeg = inclinationDeg === 'sun-synchronous' ? 82 : Math.min(inclinationDeg, 180 - inclinationDeg);
  const sitesOf = (kind, count, beyondDeg) =>
    Array.from({ length: count }, (_, index) => ({
      name: `${kind} ${index + 1}`,
      kind,
      latitudeDeg:
        pick([1, -1]) * Math.min(88, chance(0.25) ? topDeg + between(-5, beyondDeg) : between(0, topDeg)),
      longitudeDeg: between(-180, 180),
      maskDeg: pick([0, 5, 10, 20]),
    }));
  return [...sitesOf('target', pick([0, 1, 1, 2]), 3), ...sitesOf('station', pick([1, 1, 2, 3]), 12)];
}

function randomConstellation({ pick, chance }) {
  if (chance(0.8)) return { satellites: 1, planes: 1 };
  const [satellites, planes] = pick([
    [2, 1],
    [3, 1],
    [2, 2],
    [3, 3],
    [4, 2],
    [6, 3],
  ]);
  return { satellites, planes, phasing: pick([0, planes - 1]), nodeSpreadDeg: pick([360, 180, 60]) };
}

/**
 * A realistic design in the full model, the same for the same seed. The design life is 15 to 60 days, up to a year for
 * one single satellite in 16, and up to 25 days for a constellation. `changes` replaces top-level keys, such as
 * `lifetimeYears`, and leaves the rest of the design as it was.
 */
export function randomDesign(seed, changes = {}) {
  const random = createRandom(seed);
  const { between, pick, chance } = random;
  const orbit = randomOrbit(random);
  const spacecraft = randomSpacecraft(random);
  const constellation = randomConstellation(random);
  const isSingle = constellation.satellites === 1;
  const lifeDays = !isSingle ? between(15, 25) : chance(1 / 16) ? between(60, 365) : between(15, 60);
  // The simulation integrates every orbit of the decay, so only a low orbit goes without a disposal burn.
  const isLow = orbit.altitudeKm < 360;
  const plannedYears = isSingle && chance(0.3) ? between(0.3, 1) : between(0.1, 0.3);
  return parseDesign({
    format: 'heliosync-design',
    version: 1,
    name: `Random design ${seed}`,
    model: 'full',
    epoch: new Date(Date.UTC(2024, 0, 1) + 60_000 * Math.round(between(0, 11) * 525_960)).toISOString(),
    lifetimeYears: lifeDays / 365.25,
    orbit,
    spacecraft,
    solarActivity: pick([
      'nominal',
      'nominal',
      'low',
      'high',
      { f107: between(70, 220), ap: between(5, 25) },
    ]),
    stationKeeping: {
      altitude: chance(0.5),
      inclination: chance(0.3),
      altitudeBandKm: pick([0.2, 1, 1, 3]),
      inclinationBandDeg: pick([0.005, 0.01, 0.05]),
    },
    injection: {
      parkingAltitudeKm: chance(0.15) ? between(350, 550) : null,
      altitudeErrorKm: pick([0, 5, 15]),
      inclinationErrorDeg: pick([0, 0.02, 0.15]),
      corrected: chance(0.7),
    },
    disposalYears: isLow && chance(0.6) ? null : plannedYears,
    marginPercent: pick([0, 0, 10, 25]),
    camera: {
      focalLengthMm: between(300, 2000),
      pixelPitchUm: between(3, 8),
      pixelsAcross: pick([4000, 8000, 12_000]),
      greatestRollDeg: pick([0, 10, 20, 30, 30, 45]),
      leastSunElevationDeg: pick([-90, 0, 15, 15, 30]),
    },
    sites: randomSites(random, orbit),
    downlinkMbps: between(1, 500),
    constellation,
    power: randomPower(random, spacecraft),
    requirements: REQUIREMENTS,
    ...changes,
  });
}
