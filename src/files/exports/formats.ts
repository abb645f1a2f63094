import { formatIso } from '../../base/format';
import type { Forecast } from '../../engine/assessment/parts';
import { utcMsAt } from '../../engine/models/trajectory';
import { writeCsv } from '../csv';
import { timelineEntries, type TimelineEntry } from '../resultJson';
import { writeOem, writeOmm } from './ccsds';
import { writeCzml } from './czml';
import type { ExportOptions, Span } from './ephemeris';

/** The headers say what each column holds, because a comment line would trip most readers. */
const CSV_HEADERS: Record<keyof TimelineEntry, string> = {
  day: 'elapsed_days',
  altitudeKm: 'mean_altitude_km',
  eccentricity: 'mean_eccentricity',
  inclinationDeg: 'mean_inclination_of_date_deg',
  raanDeg: 'mean_raan_of_date_deg',
  argumentOfPerigeeDeg: 'mean_argument_of_perigee_deg',
  meanAnomalyDeg: 'mean_anomaly_deg',
  ltanHours: 'mean_ltan_h',
  trueLtanHours: 'true_ltan_h',
  betaDeg: 'beta_deg',
  eclipseMin: 'eclipse_min',
};

function writeTimelineCsv({ trajectory }: Forecast): string {
  const keys = Object.keys(CSV_HEADERS) as (keyof TimelineEntry)[];
  return writeCsv([
    ['date_utc', ...Object.values(CSV_HEADERS), 'mean_semi_major_axis_km'],
    ...timelineEntries(trajectory).map((entry) => [
      formatIso(utcMsAt(trajectory, entry.day)),
      ...keys.map((key) => entry[key]),
      entry.altitudeKm + trajectory.earth.radiusKm,
    ]),
  ]);
}

export interface ExportFormat {
  readonly label: string;
  readonly hasSpan: boolean;
  readonly write: (forecast: Forecast, span: Span, options?: ExportOptions) => string;
}

/** The formats by their command-line name, which is also the file extension. */
export const EXPORT_FORMATS = new Map<string, ExportFormat>([
  ['csv', { label: 'Timeline (CSV)', hasSpan: false, write: writeTimelineCsv }],
  ['oem', { label: 'Ephemeris (CCSDS OEM)', hasSpan: true, write: writeOem }],
  ['omm', { label: 'Mean elements (CCSDS OMM)', hasSpan: false, write: writeOmm }],
  ['czml', { label: 'Cesium (CZML)', hasSpan: true, write: writeCzml }],
]);
