import { at } from '../../../base/math';
import { allowedRange, type Design } from '../../../design/design';
import { dispersionsOf } from '../../analyses/dispersions';
import { deadlineOf } from '../../analyses/lifetime/deadline';
import { COARSE_RUN_COUNT, Mission, runsOf } from '../../analyses/Mission';
import { SAFE_PERCENT } from '../monteCarlo/probability';
import { evaluateLimit } from '../verdict';

/** The search considers sails in this range, or up to a square metre for each kilogram if that is more. */
const SAIL_RANGE_M2 = { min: 0.01, max: 50 };
/** The runs are coarse, so a sail is sized for a little more than the safe probability. */
const SIZED_FOR_PERCENT = SAFE_PERCENT + 1.5;

const withSail = (design: Design, dragSailAreaM2: number): Design => ({
  ...design,
  spacecraft: { ...design.spacecraft, dragSailAreaM2 },
});

function isInTime(mission: Mission, sailM2: number): boolean {
  const variant = mission.variant(withSail(mission.design, sailM2));
  const deadline = deadlineOf(variant);
  return !deadline || evaluateLimit(variant, { key: 'disposalYears', limit: deadline.limitYears }).passes;
}

/** Returns the smallest area of two significant digits that is enough, or `null` if none is. */
function smallestArea({ spacecraft }: Design, isEnough: (areaM2: number) => boolean): number | null {
  const rounded = (areaM2: number): number => Number(areaM2.toPrecision(2));
  let lowM2 = Math.max(SAIL_RANGE_M2.min, spacecraft.dragSailAreaM2);
  let highM2 = Math.min(
    allowedRange('spacecraft.dragSailAreaM2').max,
    rounded(Math.max(SAIL_RANGE_M2.max, spacecraft.massKg)),
  );
  if (highM2 <= lowM2 || !isEnough(highM2)) return null;
  for (let trialM2; (trialM2 = rounded(Math.sqrt(lowM2 * highM2))) > lowM2 && trialM2 < highM2;) {
    if (isEnough(trialM2)) highM2 = trialM2;
    else lowM2 = trialM2;
  }
  return highM2;
}

/** Returns the design with the smallest drag sail that meets its disposal deadline in the nominal case. */
export function withNominalSail(design: Design): Design {
  const mission = new Mission(design);
  if (!mission.full || isInTime(mission, design.spacecraft.dragSailAreaM2)) return design;
  return withSail(
    design,
    smallestArea(design, (areaM2) => isInTime(mission, areaM2)) ?? design.spacecraft.dragSailAreaM2,
  );
}

/** Returns the design with the smallest drag sail that takes its disposal out of risk, if there is one. */
export function withSafeSail(design: Design): Design {
  const runs = runsOf(new Mission(design));
  // Each run's sail has that run's error in drag.
  const factors = runs.map((_, index) =>
    Math.exp((dispersionsOf(index).drag * design.spacecraft.dragUncertaintyPercent) / 100),
  );
  const [failsAtM2, passesAtM2] = [runs.map(() => -1), runs.map(() => Infinity)];
  const isEnough = (areaM2: number): boolean => {
    const inTime = runs.filter((run, index) => {
      if (areaM2 > at(failsAtM2, index) && areaM2 < at(passesAtM2, index))
        (run.full && isInTime(run, at(factors, index) * areaM2) ? passesAtM2 : failsAtM2)[index] = areaM2;
      return areaM2 >= at(passesAtM2, index);
    });
    // The search estimates the risk from the first runs alone, so those must agree.
    const first = runs.slice(0, COARSE_RUN_COUNT);
    return [runs, first].every(
      (some) => 100 * some.filter((run) => inTime.includes(run)).length >= SIZED_FOR_PERCENT * some.length,
    );
  };
  if (isEnough(design.spacecraft.dragSailAreaM2)) return design;
  return withSail(design, smallestArea(design, isEnough) ?? design.spacecraft.dragSailAreaM2);
}
