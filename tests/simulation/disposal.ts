import { coast, COWELL_STEP_S, finalState, rungeKutta } from './cowell';
import { createDrag, gravity } from './forces';
import { addScaled, circularPeriodS, DAY_S, geodetic, norm, unit } from './geometry';
import { largest, measured } from './measurement';
import { exhaustSpeedMps } from './propellant';

const REENTRY_HEIGHT_KM = 120;
const YEAR_S = 365.25 * DAY_S;

/** The integration stops here, and then gives only a lower bound. */
const HORIZON_YEARS = 1.3;

/** Comparing each radius with that half an orbit later cancels the twice-per-orbit effect of oblateness. */
function secondsToApogee(state) {
  const count = 360;
  const stepS =
    circularPeriodS((norm(state.r) + norm(coast(state, circularPeriodS(norm(state.r)) / 2).r)) / 2) / count;
  const radiiKm = [];
  for (let step = 0; step < 1.5 * count; step++, state = coast(state, stepS)) radiiKm.push(norm(state.r));
  const excessKm = radiiKm.slice(0, count).map((radiusKm, step) => radiusKm - radiiKm[step + count / 2]);
  return excessKm.indexOf(largest(excessKm)) * stepS;
}

/** Integrates from the end of the life to re-entry, with one burn at apogee or with thrust against the velocity. */
export function measureDisposal(design, trajectory, skyAt, massKg, deltaVMps) {
  const { thrustMillinewtons, thrustDutyPercent } = design.spacecraft;
  const exhaustMps = exhaustSpeedMps(design.spacecraft);
  const finalMassKg = massKg * Math.exp(-deltaVMps / exhaustMps);
  const meanThrustN = ((thrustMillinewtons ?? 0) / 1000) * (thrustDutyPercent / 100);
  const dragN = createDrag(design);
  let state = finalState(trajectory);
  let elapsedS = 0;

  if (thrustMillinewtons === null && deltaVMps > 0) {
    elapsedS = secondsToApogee(state);
    const { r, v } = coast(state, elapsedS);
    state = { r, v: addScaled(v, unit(v), -deltaVMps / 1000) };
    massKg = finalMassKg;
  }

  for (; geodetic(state.r).heightKm > REENTRY_HEIGHT_KM; elapsedS += COWELL_STEP_S) {
    if (elapsedS > HORIZON_YEARS * YEAR_S) return measured(HORIZON_YEARS, Infinity);
    const sky = skyAt(trajectory.endDay * DAY_S + elapsedS);
    const thrustN = Math.min(meanThrustN, ((massKg - finalMassKg) * exhaustMps) / COWELL_STEP_S);
    const kmPerS2PerN = 1 / (1000 * massKg);
    state = rungeKutta(state, COWELL_STEP_S, (r, v) =>
      addScaled(gravity(r), addScaled(dragN(r, v, sky), v, -thrustN / norm(v)), kmPerS2PerN),
    );
    massKg -= (thrustN * COWELL_STEP_S) / exhaustMps;
  }
  return measured(elapsedS / YEAR_S);
}
