import { DAY_S, DEG, dot, groundPoint, lerp, minus, norm, zeroShare } from './geometry';
import { longestGapHours, measured, smallest } from './measurement';

/**
 * Passes are found for the elevation mask, and for this much below and above it. A pass that fits between two
 * 10 s steps peaks under 0.03° above a 20° mask, and apparent and mean sidereal time differ by 0.5 km.
 */
const MASK_OFFSETS_DEG = [0, -0.04, 0.04];
const WINDOW_S = 30 * DAY_S;

/** Records one satellite's passes over one station, as `[rise, set]` intervals for each mask offset. */
export function passMeter(station) {
  const { position, up } = groundPoint(station.latitudeDeg, station.longitudeDeg);
  const masks = MASK_OFFSETS_DEG.map((offsetDeg) => Math.sin((station.maskDeg + offsetDeg) * DEG));
  const passes = masks.map(() => []);
  function sinElevation(state) {
    const sight = minus(state.fixed.r, position);
    return dot(sight, up) / norm(sight);
  }
  return {
    passes,
    step(before, after) {
      const from = sinElevation(before);
      const to = sinElevation(after);
      for (let index = 0; index < masks.length; index++) {
        const mask = masks[index];
        if (from < mask && to < mask) continue;
        const edgeS = lerp(before.timeS, after.timeS, zeroShare(from - mask, to - mask));
        if (from < mask || before.timeS === 0) passes[index].push([from < mask ? edgeS : 0, 0]);
        passes[index].at(-1)[1] = to < mask ? edgeS : after.timeS;
      }
    },
  };
}

/** Passes that overlap count once. */
function merged(passes) {
  const contacts = [];
  for (const [riseS, setS] of passes.toSorted((a, b) => a[0] - b[0])) {
    const last = contacts.at(-1);
    if (last && riseS <= last[1]) last[1] = Math.max(last[1], setS);
    else contacts.push([riseS, setS]);
  }
  return contacts;
}

/** The smallest share of time in contact over 30 days, for windows that start every `strideS`. */
function leanestShare(contacts, lifeS, strideS) {
  const windowS = Math.min(WINDOW_S, lifeS);
  const shares = [];
  for (let startS = 0; startS + windowS <= lifeS; startS += strideS) {
    let seconds = 0;
    for (const [riseS, setS] of contacts)
      seconds += Math.max(0, Math.min(setS, startS + windowS) - Math.max(riseS, startS));
    shares.push(seconds / windowS);
  }
  return smallest(shares);
}

/** Combines the pass meters of every satellite and station. */
export function measureContact(meters, downlinkMbps, lifeS) {
  if (meters.length === 0) return {};
  const [nominal, lenient, strict] = MASK_OFFSETS_DEG.map((_, index) =>
    merged(meters.flatMap(({ passes }) => passes[index])),
  );
  const contactGapHours = measured(...[nominal, lenient, strict].map((all) => longestGapHours(all, lifeS)));
  if (downlinkMbps === null) return { contactGapHours };
  const gigabytes = (contacts, strideS) =>
    (leanestShare(contacts, lifeS, strideS) * DAY_S * downlinkMbps) / 8000;
  // The 30 days start at a whole day from launch. The low end of the range lets them start at any hour.
  const gigabytesPerDay = measured(
    gigabytes(nominal, DAY_S),
    gigabytes(lenient, DAY_S),
    gigabytes(strict, 3600),
  );
  return { contactGapHours, gigabytesPerDay };
}
