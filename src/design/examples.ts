import type { Design, Site } from './design';
import { CUBESATS } from './dragArea';
import { withEdits, type Edits } from './edit';
import { RIDESHARE } from './injectionErrors';
import { measuredOrbit } from './measuredOrbits';
import { DEFAULT_DESIGN } from './parseDesign';
import { POWER_PRESETS } from './powerPresets';

export interface Example {
  readonly design: Design;
  readonly summary: string;
}

const SITES: Site[] = [
  { name: 'Cairo', kind: 'target', latitudeDeg: 30.04, longitudeDeg: 31.24, maskDeg: 5 },
  { name: 'Svalbard', kind: 'station', latitudeDeg: 78.23, longitudeDeg: 15.41, maskDeg: 5 },
];

const example = (name: string, summary: string, edits: Edits): Example => ({
  summary,
  design: withEdits(DEFAULT_DESIGN, {
    name,
    model: 'full',
    marginPercent: 10,
    sites: SITES,
    ...edits,
  }) as Design,
});

/** The 2006 paper gives no node time. 13:30 puts the ascending node, where the angles are drawn, in daylight. */
export const WORKED_EXAMPLE = example(
  'Worked example',
  '400 km, circular, 1 year: the case of the 2006 paper',
  {
    model: 'classic',
    epoch: '2027-03-20T12:00:00Z',
    'orbit.ltan': '13:30',
  },
);

/** The starting point of File › New: a typical imaging orbit with no sites and no requirements. */
export const NEW_DESIGN = example('Untitled design', '', {
  'orbit.altitudeKm': 550,
  lifetimeYears: 5,
  dragFactorRevPerDay2: 0.000015,
  disposalYears: null,
  sites: [],
}).design;

const DESIGNS = [
  WORKED_EXAMPLE,
  example('Morning imager', '550 km, 10:30 descending, 5 years, with requirements', {
    lifetimeYears: 5,
    dragFactorRevPerDay2: 0.000015,
    'orbit.altitudeKm': 550,
    disposalYears: 5,
    'requirements.nodeTimeWindowMin': 30,
    'requirements.lowestAltitudeKm': 500,
    'requirements.disposalYears': 5,
    'requirements.propellantKg': 10,
    'requirements.resolutionM': 3.5,
    'requirements.sunElevationDeg': 20,
    requirementIds: {
      nodeTimeWindowMin: 'MIS-010',
      lowestAltitudeKm: 'MIS-020',
      disposalYears: 'SDM-010',
      propellantKg: 'PRO-010',
      resolutionM: 'PAY-010',
      sunElevationDeg: 'PAY-020',
    },
  }),
  example('6U rideshare', '520 km, 10:30 descending, 12 kg, no propulsion, with power and a downlink', {
    lifetimeYears: 3,
    dragFactorRevPerDay2: 0.00003,
    'orbit.altitudeKm': 520,
    'spacecraft.massKg': 12,
    'spacecraft.shape': { sizeMm: CUBESATS['6U'].sizeMm, attitude: 'nadir', deployedAreaM2: 0 },
    'spacecraft.hasPropulsion': false,
    disposalRule: 'fcc',
    'camera.focalLengthMm': 580,
    'camera.pixelsAcross': 4096,
    injection: { ...DEFAULT_DESIGN.injection, ...RIDESHARE, corrected: false },
    power: POWER_PRESETS['6U body'],
    downlinkMbps: 50,
    'requirements.powerMarginPercent': 10,
    'requirements.gigabytesPerDay': 30,
    requirementIds: { disposalYears: 'SDM-010', powerMarginPercent: 'EPS-010', gigabytesPerDay: 'COM-010' },
  }),
  example('Dawn-dusk radar', '700 km, LTAN 18:00, raised from 400 km, with station-keeping', {
    lifetimeYears: 7,
    dragFactorRevPerDay2: 0.000002,
    'orbit.altitudeKm': 700,
    'orbit.ltan': '18:00',
    'injection.parkingAltitudeKm': 400,
    'stationKeeping.altitude': true,
    'stationKeeping.inclination': true,
  }),
  example('Elliptical sun-synchronous', 'About 520 × 3480 km, with apsidal precession', {
    model: 'classic',
    dragFactorRevPerDay2: 0.00002,
    'orbit.altitudeKm': 2000,
    'orbit.eccentricity': 0.177,
    'orbit.ltan': '14:00',
    'orbit.argumentOfPerigeeDeg': 50,
  }),
  example('Space station orbit', '420 km, inclined at 51.6°, not sun-synchronous', {
    lifetimeYears: 0.25,
    'orbit.altitudeKm': 420,
    'orbit.inclinationDeg': 51.64,
    'orbit.ltan': '10:30',
  }),
  example('Molniya', '12-hour orbit at the critical inclination of 63.4°', {
    dragFactorRevPerDay2: 0,
    'orbit.altitudeKm': 20_184,
    'orbit.eccentricity': 0.72,
    'orbit.inclinationDeg': 63.43,
    'orbit.ltan': '14:00',
    'orbit.argumentOfPerigeeDeg': 270,
    'orbit.meanAnomalyDeg': 60,
  }),
  example('Geostationary', 'Inclination maintenance, then disposal to a graveyard orbit', {
    dragFactorRevPerDay2: 0,
    'stationKeeping.inclination': true,
    'stationKeeping.inclinationBandDeg': 0.05,
    'orbit.altitudeKm': 35_788,
    'orbit.inclinationDeg': 0,
    'orbit.ltan': '14:00',
  }),
];

/** A real satellite with measured elements, for comparison with the forecast. */
const measuredSatellite = (name: string, summary: string, fitted: string, edits: Edits): Example =>
  example(name, summary, {
    provenance: `The dots on the charts are measurements of ${name}, from US Space Force element sets. ${fitted} The mass is a placeholder.`,
    measurements: measuredOrbit(name),
    'spacecraft.massKg': 100,
    'injection.altitudeErrorKm': 0,
    'injection.inclinationErrorDeg': 0,
    'spacecraft.dragUncertaintyPercent': 13,
    disposalYears: null,
    ...edits,
  });

const MEASURED_SATELLITES = [
  measuredSatellite(
    'NOAA-16',
    'Measured node time drift of five hours in ten years',
    'Only the area-to-mass ratio is fitted, to the measured decay. Node time and inclination are predicted.',
    {
      epoch: '2000-11-25T07:02:53Z',
      lifetimeYears: 10.1,
      dragFactorRevPerDay2: 0.000004,
      'spacecraft.dragAreaM2': 1.741,
      'orbit.altitudeKm': 853.227,
      'orbit.eccentricity': 0.002192,
      'orbit.inclinationDeg': 98.8039,
      'orbit.ltan': '13:56:43',
      'orbit.argumentOfPerigeeDeg': 90.4,
    },
  ),
  measuredSatellite(
    'Delfi-C3',
    'Measured decay of a CubeSat over the ten years to re-entry',
    'The area-to-mass ratio is fitted to the first year shown. The other nine years are predicted from the observed solar activity.',
    {
      epoch: '2013-11-19T02:51:41Z',
      lifetimeYears: 11,
      'spacecraft.dragAreaM2': 3.09,
      'orbit.altitudeKm': 595.017,
      'orbit.eccentricity': 0.002254,
      'orbit.inclinationDeg': 97.7509,
      'orbit.ltan': '21:39:07',
      'orbit.argumentOfPerigeeDeg': 119.1,
    },
  ),
];

/** A real mission whose orbit is solved from its repeat cycle and held by station-keeping. */
const repeatTrackMission = (
  name: string,
  ltan: string,
  revolutions: number,
  days: number,
  edits: Edits,
): Example =>
  example(name, `Repeat ground track of ${revolutions} revolutions in ${days} days`, {
    lifetimeYears: 7,
    dragFactorRevPerDay2: 0.000001,
    'orbit.altitudeKm': undefined,
    'orbit.repeat': { revolutions, days },
    'orbit.eccentricity': 'frozen',
    'orbit.ltan': ltan,
    'stationKeeping.altitude': true,
    'stationKeeping.altitudeBandKm': 0.05,
    'stationKeeping.inclination': true,
    provenance: `The orbit is solved from the repeat cycle of ${name}. The launch date, spacecraft and camera are placeholders.`,
    ...edits,
  });

const optics = (focalLengthMm: number, pixelPitchUm: number, pixelsAcross: number): Edits => ({
  camera: { ...DEFAULT_DESIGN.camera, focalLengthMm, pixelPitchUm, pixelsAcross, greatestRollDeg: 0 },
});

const SENTINEL_2 = { 'spacecraft.massKg': 1100, 'spacecraft.dragAreaM2': 7, ...optics(590, 7.5, 29_000) };

const MISSIONS = [
  repeatTrackMission('Landsat 8', '22:11', 233, 16, {
    'spacecraft.massKg': 2600,
    'spacecraft.dragAreaM2': 20,
    ...optics(886, 36, 6500),
  }),
  repeatTrackMission('Sentinel-1', '18:00', 175, 12, {
    'spacecraft.massKg': 2200,
    'spacecraft.dragAreaM2': 10,
  }),
  repeatTrackMission('Sentinel-2', '22:30', 143, 10, SENTINEL_2),
  {
    ...repeatTrackMission('Sentinel-2', '22:30', 143, 10, {
      ...SENTINEL_2,
      name: 'Sentinel-2 pair',
      'constellation.satellites': 2,
    }),
    summary: 'Two satellites 180° apart in one plane, with a 5-day revisit time',
  },
];

export const EXAMPLE_GROUPS: Readonly<Record<string, readonly Example[]>> = {
  Designs: DESIGNS,
  'Real satellites': [...MEASURED_SATELLITES, ...MISSIONS],
};
export const EXAMPLES = Object.values(EXAMPLE_GROUPS).flat();
