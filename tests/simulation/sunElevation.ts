import { approachMeter, fieldOfRegardDeg } from './approaches';
import { DAY_S } from './geometry';
import { largest, measured, smallest } from './measurement';
import { lowestSunDeg, stretchMeter } from './stretches';

/** The elevation given to a day on which the parallel is out of reach. It fails any limit. */
const OUT_OF_REACH_DEG = -90;

/** A pass this near an end of the life may be cut short. */
const END_MARGIN_S = 60;

const brightestDeg = (events, fromS, toS) =>
  Math.max(
    OUT_OF_REACH_DEG,
    largest(events.filter(({ timeS }) => timeS >= fromS && timeS < toS).map(({ sunDeg }) => sunDeg)),
  );

/** The worst day's better-lit pass. The low end of the range is the worst orbit's, which differs as the node drifts. */
function worstDay(passes, periodS, lifeS) {
  const dayStartsS = Array.from({ length: Math.ceil(lifeS / DAY_S) }, (_, day) =>
    Math.min(day * DAY_S, lifeS - DAY_S),
  );
  const daysDeg = dayStartsS.map((startS) => brightestDeg(passes, startS, startS + DAY_S));
  const orbitsDeg = passes
    .filter(({ timeS }) => timeS + periodS < lifeS)
    .map(({ timeS }) => brightestDeg(passes, timeS, timeS + 0.95 * periodS));
  return measured(smallest(daysDeg), smallest([...daysDeg, ...orbitsDeg]));
}

/**
 * The definition bounds the Sun at the target itself whenever the target is in view on the better-lit pass: the best
 * opportunity within half a day is then at least as bright. Returns the darkest such opportunity, or `Infinity`.
 */
function darkestOpportunityDeg(opportunities, passes, periodS, lifeS) {
  const halfS = DAY_S / 2 + periodS;
  function isOnBetterPass({ timeS }) {
    const pass = passes.find(({ startS, endS }) => timeS > startS - 15 && timeS < endS + 15);
    return (
      pass && pass.sunDeg >= brightestDeg(passes, pass.timeS - 0.95 * periodS, pass.timeS + 0.95 * periodS)
    );
  }
  return smallest(
    opportunities
      .filter(({ timeS }) => timeS > halfS && timeS < lifeS - halfS)
      .filter(isOnBetterPass)
      .map(({ timeS }) => brightestDeg(opportunities, timeS - halfS, timeS + halfS)),
  );
}

/** Measures the Sun elevation for one satellite and one target, by the definition and at real opportunities. */
export function sunElevationMeter(target, camera, { periodS, lifeS, trackSpacingDeg }) {
  const parallel = stretchMeter(target.latitudeDeg, camera);
  const opportunities = [];
  const site = approachMeter(target, 1, camera, (approach) => {
    if (Math.abs(approach.offNadirDeg) <= fieldOfRegardDeg(camera)) opportunities.push(approach);
  });
  return {
    step(before, after) {
      parallel.step(before, after);
      site.step(before, after);
    },

    result() {
      const passes = parallel.stretches
        .filter(({ startS, endS }) => startS > END_MARGIN_S && endS < lifeS - END_MARGIN_S)
        .map((stretch) => ({
          startS: stretch.startS,
          endS: stretch.endS,
          timeS: (stretch.startS + stretch.endS) / 2,
          sunDeg: lowestSunDeg(stretch, trackSpacingDeg(stretch.startS) ?? (360 * periodS) / DAY_S),
        }));
      const sunElevationDeg = worstDay(passes, periodS, lifeS);
      const realDeg = darkestOpportunityDeg(opportunities, passes, periodS, lifeS);
      if (realDeg === Infinity) return { sunElevationDeg };
      // The definition is daily, so an opportunity may be darker by what the lighting changes within a day.
      const withinDayDeg = sunElevationDeg.high - sunElevationDeg.low;
      return { sunElevationDeg, sunAtTargetDeg: measured(realDeg, realDeg + withinDayDeg) };
    },
  };
}
