/** How far the full model's positions and passes are from numerical propagation. */
import { tableRows } from '../src/base/table';
import { findPasses } from '../src/engine/analyses/coverage/passes';
import { subsatellitePoint, surfacePointKm } from '../src/engine/astro/ground';
import { toJ2000 } from '../src/engine/astro/precession';
import { length, subtract } from '../src/engine/astro/vector';
import { earthFixedKmAt, positionKmAt } from '../src/engine/models/position';
import { fixture } from './fixture';
import { POSITIONS_DESIGN, resultOf } from './helpers';

const { trajectory } = resultOf(POSITIONS_DESIGN);
const rowsOf = (name) => tableRows(String(fixture(`reference/${name}.csv`)));

export const positionErrorsKm = () =>
  rowsOf('positions').map((row) => {
    const [minutes, x, y, z, latitudeDeg, longitudeDeg, heightKm] = row.map(Number);
    const day = minutes / 1440;
    const place = subsatellitePoint(earthFixedKmAt(trajectory, day));
    return {
      inSpace: length(subtract(toJ2000(positionKmAt(trajectory, day), trajectory.epochMs), [x, y, z])),
      onGround: length(subtract(surfacePointKm(place), surfacePointKm({ latitudeDeg, longitudeDeg }))),
      inHeight: Math.abs(place.heightKm - heightKm),
    };
  });

export function passErrors(site) {
  const rows = rowsOf('passes').filter(([name]) => name === site);
  const place = { latitudeDeg: Number(rows[0][1]), longitudeDeg: Number(rows[0][2]) };
  const passes = findPasses(trajectory, place, 5, [0, 2]);
  if (passes.length !== rows.length) throw new Error(`${passes.length} passes, not ${rows.length}`);
  const offS = (day, date) => Math.abs(86400 * day - (Date.parse(date) - trajectory.epochMs) / 1000);
  return rows.map(([, , , rise, set, peakDeg], index) => ({
    timeS: Math.max(offS(passes[index].riseDay, rise), offS(passes[index].setDay, set)),
    elevationDeg: Math.abs(passes[index].peakElevationDeg - Number(peakDeg)),
  }));
}
