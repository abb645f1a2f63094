import { createDrag } from './forces';
import { DAY_S, dot, unit } from './geometry';
import { measured } from './measurement';

export const exhaustSpeedMps = ({ ispS }) => 9.80665 * ispS;

/**
 * Carries the mass through the mission. The planned burns are the product's, but altitude maintenance is paid for by
 * the drag force itself. The margin is a reserve: it adds to the Δv, and stays on board.
 */
export function massMeter(design, { budget, burns }) {
  const { spacecraft, stationKeeping, marginPercent } = design;
  const exhaustMps = exhaustSpeedMps(spacecraft);
  const dragN = createDrag(design);
  const pending = burns.filter(({ kind }) => kind === 'inclination');
  let massKg =
    spacecraft.massKg * Math.exp(-(budget.transferMps + budget.injectionCorrectionMps) / exhaustMps);
  return {
    massKg: () => massKg,

    step(before, { r, v, sky, timeS }) {
      if (stationKeeping.altitude)
        massKg += (dot(dragN(r, v, sky), unit(v)) * (timeS - before.timeS)) / exhaustMps;
      while (pending.length > 0 && pending[0].day * DAY_S < timeS + 1)
        massKg *= Math.exp(-pending.shift().deltaVMps / exhaustMps);
    },

    result() {
      const deltaVMps = exhaustMps * Math.log(spacecraft.massKg / massKg) + budget.disposalMps;
      const withMarginMps = deltaVMps * (1 + marginPercent / 100);
      return { propellantKg: measured(spacecraft.massKg * (1 - Math.exp(-withMarginMps / exhaustMps))) };
    },
  };
}
