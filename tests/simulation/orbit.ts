import { cross, DEG, lerp, lerpVector, wrapDeg, zeroShare } from './geometry';
import { largest, measured } from './measurement';

/** A track that stays within this latitude is equatorial: it has no node, and no nearest point to a parallel. */
const EQUATORIAL_SINE = Math.sin(0.5 * DEG);

/**
 * Records the local time of each northbound crossing, and of the mean node: the line of nodes averaged over a
 * revolution. The requirement limits the mean node, from which J2 moves a real crossing by a second or two.
 */
export function nodeMeter(lifeS) {
  const nodes = [];
  const meanNodes = [];
  let degreeSeconds = 0;
  let isEquatorial = true;
  return {
    step(before, after) {
      if (after.sinLatitude > EQUATORIAL_SINE) isEquatorial = false;
      const last = nodes.at(-1);
      const [hx, hy] = cross(after.r, after.v);
      const offsetDeg = wrapDeg((Math.atan2(hx, -hy) - after.sky.midnightRad) / DEG - (last?.localDeg ?? 0));
      const crosses = before.r[2] < 0 && after.r[2] >= 0;
      const share = crosses ? zeroShare(before.r[2], after.r[2]) : 1;
      degreeSeconds += offsetDeg * (after.timeS - before.timeS);
      if (!crosses) return;
      const [x, y] = lerpVector(before.r, after.r, share);
      const localDeg = (Math.atan2(y, x) - after.sky.midnightRad) / DEG;
      const lastDeg = last?.localDeg ?? localDeg;
      const timeS = lerp(before.timeS, after.timeS, share);
      if (last)
        meanNodes.push({
          timeS: (last.timeS + timeS) / 2,
          localDeg: lastDeg + degreeSeconds / (timeS - last.timeS),
        });
      degreeSeconds = 0;
      nodes.push({ timeS, localDeg: lastDeg + wrapDeg(localDeg - lastDeg) });
    },

    /** The longitude between successive ground tracks, or `undefined` for an equatorial orbit. */
    trackSpacingDeg(timeS) {
      if (isEquatorial) return undefined;
      const index = nodes.findIndex((node, at) => at > 0 && node.timeS >= timeS);
      const [first, second] = [nodes.at(index - 1), nodes.at(index)];
      return (second.timeS - first.timeS) / 240 - (second.localDeg - first.localDeg);
    },

    result() {
      if (isEquatorial) return {};
      const extended = (a, b, timeS) => lerp(a.localDeg, b.localDeg, (timeS - a.timeS) / (b.timeS - a.timeS));
      const launchDeg = extended(meanNodes[0], meanNodes[1], 0);
      const allDeg = [
        ...meanNodes.map((node) => node.localDeg),
        extended(meanNodes.at(-2), meanNodes.at(-1), lifeS),
      ];
      return { nodeTimeWindowMin: measured(4 * largest(allDeg.map((deg) => Math.abs(deg - launchDeg)))) };
    },
  };
}

/** Records the minimum height, and the maximum height over each target's latitude (or anywhere, with no target). */
export function heightMeter(camera, targets) {
  const sines = targets.map(({ latitudeDeg }) => Math.sin(latitudeDeg * DEG));
  let lowestKm = Infinity;
  let highestKm = 0;
  let highestOverTargetKm = 0;
  let isEquatorial = true;
  let wasNorthbound = null;
  return {
    step(before, after) {
      lowestKm = Math.min(lowestKm, before.heightKm, after.heightKm);
      highestKm = Math.max(highestKm, before.heightKm, after.heightKm);
      if (after.sinLatitude > EQUATORIAL_SINE) isEquatorial = false;
      const isNorthbound = after.sinLatitude > before.sinLatitude;
      for (const sine of sines) {
        const from = before.sinLatitude - sine;
        const to = after.sinLatitude - sine;
        // A parallel beyond the track is imaged from where the track turns back.
        const turnsBack = wasNorthbound === !isNorthbound && wasNorthbound === from < 0;
        if (!turnsBack && from * to > 0) continue;
        const share = from * to < 0 ? zeroShare(from, to) : 0;
        highestOverTargetKm = Math.max(highestOverTargetKm, lerp(before.heightKm, after.heightKm, share));
      }
      wasNorthbound = isNorthbound;
    },

    result() {
      const heightKm = targets.length === 0 || isEquatorial ? highestKm : highestOverTargetKm;
      return {
        lowestAltitudeKm: measured(lowestKm),
        resolutionM: measured((heightKm * camera.pixelPitchUm) / camera.focalLengthMm),
      };
    },
  };
}
