import { DEG, lerp, lerpVector, wrapDeg, zeroShare } from './geometry';
import { largest, measured } from './measurement';

/** A track that stays within this latitude is equatorial: it has no node, and no nearest point to a parallel. */
const EQUATORIAL_SINE = Math.sin(0.5 * DEG);

/** Records the mean local time at each ascending node. */
export function nodeMeter(lifeS) {
  const nodes = [];
  let isEquatorial = true;
  return {
    step(before, after) {
      if (after.sinLatitude > EQUATORIAL_SINE) isEquatorial = false;
      if (!(before.r[2] < 0 && after.r[2] >= 0)) return;
      const share = zeroShare(before.r[2], after.r[2]);
      const [x, y] = lerpVector(before.r, after.r, share);
      const localDeg = (Math.atan2(y, x) - after.sky.midnightRad) / DEG;
      const lastDeg = nodes.at(-1)?.localDeg ?? localDeg;
      nodes.push({
        timeS: lerp(before.timeS, after.timeS, share),
        localDeg: lastDeg + wrapDeg(localDeg - lastDeg),
      });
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
      const launchDeg = extended(nodes[0], nodes[1], 0);
      const allDeg = [...nodes.map((node) => node.localDeg), extended(nodes.at(-2), nodes.at(-1), lifeS)];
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
