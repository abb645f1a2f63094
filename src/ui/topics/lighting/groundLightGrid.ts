import { formatClock, formatDate, formatIso, formatNumber } from '../../../base/format';
import { groundLightOn, shadowRatio, type GroundLight } from '../../../engine/analyses/lighting/lighting';
import type { NodeName } from '../../../engine/astro/time';
import { inclinationDegAt, utcMsAt, type Trajectory } from '../../../engine/models/trajectory';
import type { CsvCell } from '../../../files/csv';
import { colourAt, DIVERGING, SEQUENTIAL, type Ramp } from '../../../store/ramps';
import { formatMonth, latitudeText } from '../../../wording/format';
import type { Grid } from '../../widgets/charts/Heatmap';

export interface LightScale {
  readonly label: string;
  readonly ramp: Ramp;
  readonly labels: readonly string[];
  readonly shareOf: (light: GroundLight) => number;
}

export const LIGHT_SCALES: readonly LightScale[] = [
  {
    label: 'Sun elevation',
    ramp: SEQUENTIAL,
    labels: ['0°', '45°', '90°'],
    shareOf: ({ sunElevationDeg }) => sunElevationDeg / 90,
  },
  {
    label: 'Shadow length',
    ramp: SEQUENTIAL.toReversed(),
    labels: ['0', '2', '4 × height'],
    shareOf: ({ sunElevationDeg }) => shadowRatio(sunElevationDeg) / 4,
  },
  {
    label: 'Local time',
    ramp: DIVERGING,
    labels: ['06:00', '12:00', '18:00'],
    shareOf: ({ localHours }) => (localHours - 6) / 12,
  },
];

export function lightText({ localHours, sunElevationDeg }: GroundLight): string {
  const shadow =
    sunElevationDeg > 0.5 ? `shadow ${formatNumber(shadowRatio(sunElevationDeg), 1)} × height` : 'night';
  return `${formatClock(localHours)} true solar time, Sun elevation ${formatNumber(sunElevationDeg)}°, ${shadow}`;
}

const maxLatitudeDegAt = (trajectory: Trajectory, day: number): number =>
  90 - Math.abs(90 - inclinationDegAt(trajectory, day));

const ROWS = 180;
const COLUMNS = 400;
const NIGHT = [22, 24, 38];

/** Maps the lighting at nadir by latitude and date. The outline marks the minimum Sun elevation. */
export function groundLightGrid(
  trajectory: Trajectory,
  pass: NodeName,
  { ramp, shareOf }: LightScale,
  minSunElevationDeg: number,
): Grid {
  const lights = Array.from({ length: COLUMNS }, (_, column) => {
    const day = (trajectory.endDay * (column + 0.5)) / COLUMNS;
    const [lightAt, maxLatitudeDeg] = [groundLightOn(trajectory, day), maxLatitudeDegAt(trajectory, day)];
    return Array.from({ length: ROWS }, (_, row) =>
      Math.abs(row - 89.5) < maxLatitudeDeg + 0.6 ? lightAt(row - 89.5, pass) : null,
    );
  });
  const format = trajectory.endDay > 150 ? formatMonth : formatDate;
  return {
    columns: COLUMNS,
    rows: ROWS,
    colourOf(column, row) {
      const light = lights[column]?.[row];
      return light ? (light.sunElevationDeg < 0 ? NIGHT : colourAt(ramp, shareOf(light))) : null;
    },
    isInside: (column, row) => (lights[column]?.[row]?.sunElevationDeg ?? -90) >= minSunElevationDeg,
    xTicks: [0.1, 0.3, 0.5, 0.7, 0.9].map((fraction) => ({
      fraction,
      label: format(utcMsAt(trajectory, fraction * trajectory.endDay)),
    })),
    yTicks: [-60, -30, 0, 30, 60].map((latitudeDeg) => ({
      fraction: (latitudeDeg + 90) / 180,
      label: latitudeText(latitudeDeg),
    })),
  };
}

/** Returns CSV rows for every 5° of latitude that the ground track reaches, on up to 400 dates. */
export function groundLightRows(trajectory: Trajectory, pass: NodeName): CsvCell[][] {
  const stepDays = Math.ceil(trajectory.endDay / COLUMNS);
  const rows: CsvCell[][] = [
    ['Date (UTC)', 'Latitude (deg)', 'True solar time (h)', 'Sun elevation (deg)', 'Shadow length (heights)'],
  ];
  for (let day = 0; day <= trajectory.endDay; day += stepDays) {
    const lightAt = groundLightOn(trajectory, day);
    const topDeg = 5 * Math.floor(maxLatitudeDegAt(trajectory, day) / 5);
    for (let latitudeDeg = -topDeg; latitudeDeg <= topDeg; latitudeDeg += 5) {
      const { localHours, sunElevationDeg } = lightAt(latitudeDeg, pass);
      const shadow = sunElevationDeg > 0 ? shadowRatio(sunElevationDeg) : null;
      rows.push([formatIso(utcMsAt(trajectory, day)), latitudeDeg, localHours, sunElevationDeg, shadow]);
    }
  }
  return rows;
}
