/** Writers of orbit data messages in keyword-value notation (KVN), following CCSDS 502.0-B-2. */
import { version } from '../../../package.json';
import { at } from '../../base/math';
import { missionAreaM2 } from '../../design/dragArea';
import type { Forecast } from '../../engine/assessment/parts';
import { elementsInJ2000 } from '../../engine/astro/precession';
import { elementsAt } from '../../engine/models/trajectory';
import { OWN_THEORIES } from '../elements/elementSet';
import {
  checkEphemeris,
  describeStates,
  ephemeris,
  type ExportOptions,
  type Span,
  type StateVector,
} from './ephemeris';

const formatEpoch = (utcMs: number): string => new Date(utcMs).toISOString().slice(0, -1);
const kvnLines = (values: Record<string, string | number>): string[] =>
  Object.entries(values).map(([key, value]) => `${key} = ${value}`);

/** KVN allows printable ASCII only, and reads square brackets as a unit. */
const asciiName = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]+/g, ' ')
    .replaceAll('[', '(')
    .replaceAll(']', ')')
    .trim()
    .slice(0, 200) || 'UNKNOWN';

const header = (kind: string, { design }: Forecast, standard = '2.0'): string[] => [
  `CCSDS_${kind}_VERS = ${standard}`,
  `COMMENT A design forecast by Heliosync ${version}, ${design.model} model.`,
  ...kvnLines({ CREATION_DATE: formatEpoch(Date.now()), ORIGINATOR: 'HELIOSYNC' }),
  '',
];

const identity = ({ design }: Forecast): string[] =>
  kvnLines({
    OBJECT_NAME: asciiName(design.name),
    OBJECT_ID: 'UNKNOWN',
    CENTER_NAME: 'EARTH',
    REF_FRAME: 'EME2000',
    TIME_SYSTEM: 'UTC',
  });

const stateLine = ({ utcMs, positionKm, velocityKmPerS }: StateVector): string =>
  [
    formatEpoch(utcMs),
    ...positionKm.map((km) => km.toFixed(4)),
    ...velocityKmPerS.map((v) => v.toFixed(7)),
  ].join(' ');

export function writeOem(forecast: Forecast, span: Span, { oemVersion, warn }: ExportOptions = {}): string {
  const states = ephemeris(forecast, span);
  const degree = Math.min(7, states.length - 1);
  const { warnings, canInterpolate } = checkEphemeris(forecast.trajectory, states, degree);
  warnings.forEach((warning) => warn?.(warning));
  return [
    ...header('OEM', forecast, oemVersion),
    'META_START',
    ...identity(forecast),
    ...kvnLines({
      START_TIME: formatEpoch(at(states, 0).utcMs),
      STOP_TIME: formatEpoch(at(states, states.length - 1).utcMs),
      ...(canInterpolate && { INTERPOLATION: 'LAGRANGE', INTERPOLATION_DEGREE: degree }),
    }),
    'META_STOP',
    '',
    `COMMENT ${describeStates(forecast.trajectory)}`,
    'COMMENT Position in km and velocity in km/s.',
    ...warnings.map((warning) => `COMMENT ${warning}`),
  ]
    .concat(states.map(stateLine), '')
    .join('\n');
}

export function writeOmm(forecast: Forecast): string {
  const { design, trajectory } = forecast;
  const elements = elementsInJ2000(elementsAt(trajectory, 0), trajectory.epochMs);
  const { massKg, dragCoefficient, radiationCoefficient } = design.spacecraft;
  const dragAreaM2 = missionAreaM2(design.spacecraft);
  const degrees = (angleDeg: number): string => `${angleDeg.toFixed(8)} [deg]`;
  return [
    ...header('OMM', forecast),
    ...identity(forecast),
    ...kvnLines({ MEAN_ELEMENT_THEORY: OWN_THEORIES[design.model] }),
    '',
    'COMMENT Mean elements, averaged over one revolution, with the long-period (frozen) eccentricity included.',
    'COMMENT These are not SGP4 elements: do not give them to SGP4 or turn them into a TLE.',
    ...kvnLines({
      EPOCH: formatEpoch(trajectory.epochMs),
      SEMI_MAJOR_AXIS: `${elements.semiMajorAxisKm.toFixed(6)} [km]`,
      ECCENTRICITY: elements.eccentricity.toFixed(9),
      INCLINATION: degrees(elements.inclinationDeg),
      RA_OF_ASC_NODE: degrees(elements.raanDeg),
      ARG_OF_PERICENTER: degrees(elements.argumentOfPerigeeDeg),
      MEAN_ANOMALY: degrees(elements.meanAnomalyDeg),
      GM: `${trajectory.earth.muKm3PerS2.toFixed(4)} [km**3/s**2]`,
    }),
    '',
    ...kvnLines({
      MASS: `${massKg.toFixed(6)} [kg]`,
      SOLAR_RAD_AREA: `${dragAreaM2.toFixed(8)} [m**2]`,
      SOLAR_RAD_COEFF: radiationCoefficient.toFixed(6),
      DRAG_AREA: `${dragAreaM2.toFixed(8)} [m**2]`,
      DRAG_COEFF: dragCoefficient.toFixed(6),
    }),
    '',
  ].join('\n');
}
