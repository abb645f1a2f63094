import { approachMeter, fieldOfRegardDeg } from './approaches';
import { lerp } from './geometry';
import { largest, smallest } from './measurement';

const PLACES = 720;

/** Neighbouring places are passed within 9 s of each other, so a longer pause separates two passes. */
const PAUSE_S = 30;

/** The part of the parallel between two neighbouring places that is in the field of regard, with the Sun at its ends. */
function visibleSegment(west, east, regardDeg) {
  const shares = [-regardDeg, regardDeg].map(
    (edge) => (edge - west.offNadirDeg) / (east.offNadirDeg - west.offNadirDeg),
  );
  const from = Math.max(0, Math.min(...shares));
  const to = Math.min(1, Math.max(...shares));
  if (!(to > from)) return null;
  return {
    widthDeg: ((to - from) * 360) / PLACES,
    westDeg: lerp(west.sunDeg, east.sunDeg, from),
    eastDeg: lerp(west.sunDeg, east.sunDeg, to),
  };
}

/** The width of the widest unbroken part with the Sun above `sunDeg`. It goes round twice, to join the ends. */
function widestAboveDeg(segments, sunDeg) {
  let widestDeg = 0;
  let runDeg = 0;
  for (let index = 0; index < 2 * PLACES; index++) {
    const segment = segments[index % PLACES];
    if (!segment || segment.westDeg < sunDeg) runDeg = 0;
    if (!segment) continue;
    const { widthDeg, westDeg, eastDeg } = segment;
    const excessDeg = Math.max(westDeg, eastDeg) - sunDeg;
    if (excessDeg > 0) runDeg += widthDeg * Math.min(1, excessDeg / Math.abs(eastDeg - westDeg));
    widestDeg = Math.max(widestDeg, runDeg);
  }
  return widestDeg;
}

/** The lowest Sun in the best-lit `widthDeg` of a stretch, or in all of it if it is narrower than that. */
export function lowestSunDeg({ segments }, widthDeg) {
  const sunsDeg = [...segments.values()].flatMap(({ westDeg, eastDeg }) => [westDeg, eastDeg]);
  let lowDeg = smallest(sunsDeg);
  let highDeg = largest(sunsDeg);
  if ((segments.size * 360) / PLACES < widthDeg) return lowDeg;
  const byPlace = Array.from({ length: PLACES }, (_, index) => segments.get(index));
  while (highDeg - lowDeg > 0.001) {
    const middleDeg = (lowDeg + highDeg) / 2;
    if (widestAboveDeg(byPlace, middleDeg) >= widthDeg) lowDeg = middleDeg;
    else highDeg = middleDeg;
  }
  return lowDeg;
}

/**
 * Records the stretch of a parallel that is within the field of regard on each pass, with the Sun's elevation at the
 * nearest approach to each point of it. A parallel that never leaves the field of regard is cut every 360°.
 */
export function stretchMeter(latitudeDeg, camera) {
  const regardDeg = fieldOfRegardDeg(camera);
  const latest = new Array(PLACES).fill(null);
  const stretches = [];

  function add(west, east, timeS) {
    if (!west || !east || Math.abs(west.timeS - east.timeS) > PAUSE_S) return;
    const segment = visibleSegment(west, east, regardDeg);
    if (!segment) return;
    const last = stretches.at(-1);
    if (!last || timeS > last.endS + PAUSE_S || last.segments.has(west.index))
      stretches.push({ startS: timeS, endS: timeS, segments: new Map() });
    stretches.at(-1).segments.set(west.index, segment);
    stretches.at(-1).endS = timeS;
  }

  const { step } = approachMeter({ latitudeDeg, longitudeDeg: 0 }, PLACES, camera, (approach) => {
    const { index, timeS } = approach;
    latest[index] = approach;
    add(latest.at(index - 1), approach, timeS);
    add(approach, latest[(index + 1) % PLACES], timeS);
  });
  return { step, stretches };
}
