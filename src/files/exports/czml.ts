import { formatIso } from '../../base/format';
import { at } from '../../base/math';
import type { Forecast } from '../../engine/assessment/parts';
import { checkEphemeris, describeStates, ephemeris, type ExportOptions, type Span } from './ephemeris';

const ORBIT_BLUE = { rgba: [86, 180, 233, 255] };

/**
 * Writes a Cesium document. Cesium renders a description as HTML, so the user's text goes only into names
 * and labels.
 */
export function writeCzml(forecast: Forecast, span: Span, { warn }: ExportOptions = {}): string {
  const { design, orbit, trajectory } = forecast;
  const states = ephemeris(forecast, span);
  const interpolationDegree = Math.min(5, states.length - 1);
  for (const warning of checkEphemeris(trajectory, states, interpolationDegree).warnings) warn?.(warning);
  const startMs = at(states, 0).utcMs;
  const interval = `${formatIso(startMs)}/${formatIso(at(states, states.length - 1).utcMs)}`;
  const halfPeriodS = Math.round(30 * orbit.periodMin);
  const document = {
    id: 'document',
    name: design.name,
    version: '1.0',
    clock: { interval, currentTime: formatIso(startMs), multiplier: 60, range: 'LOOP_STOP' },
  };
  const satellite = {
    id: 'satellite',
    name: design.name,
    description: `${describeStates(trajectory)} Metres in EME2000; times in UTC.`,
    availability: interval,
    point: { pixelSize: 8, color: ORBIT_BLUE },
    label: {
      text: design.name,
      font: '14px sans-serif',
      horizontalOrigin: 'LEFT',
      pixelOffset: { cartesian2: [10, 0] },
    },
    path: {
      width: 2,
      leadTime: halfPeriodS,
      trailTime: halfPeriodS,
      material: { solidColor: { color: ORBIT_BLUE } },
    },
    position: {
      referenceFrame: 'INERTIAL',
      epoch: formatIso(startMs),
      interpolationAlgorithm: 'LAGRANGE',
      interpolationDegree,
      cartesian: states.flatMap(({ utcMs, positionKm }) => [
        (utcMs - startMs) / 1000,
        ...positionKm.map((km) => Math.round(1e4 * km) / 10),
      ]),
    },
  };
  return `${JSON.stringify([document, satellite]).replaceAll('<', '\\u003c')}\n`;
}
