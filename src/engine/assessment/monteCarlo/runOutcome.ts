import { budgetOf, maxPropellantKg } from '../../analyses/budget/budget';
import { cached, Mission } from '../../analyses/Mission';
import { DAYS_PER_YEAR } from '../../astro/constants';
import { BAND_POINTS, mapBands, type BandQuantity } from './percentileBands';
import { controlRunOf } from './probability';

/** What one Monte Carlo run contributes to the statistics. */
export interface RunOutcome {
  /** Each quantity at equal steps from launch to the end of life. */
  readonly curves: Record<BandQuantity, number[]>;
  readonly reentersEarly: boolean;
  /** The propellant of the plane that needs the most. */
  readonly propellantKg: number;
}

const POINT_INDICES = [...Array(BAND_POINTS).keys()];

const rawOutcomeOf = cached((mission): RunOutcome => {
  const { design, trajectory } = mission;
  const days = POINT_INDICES.map((point) =>
    Math.min(trajectory.endDay, (design.lifetimeYears * DAYS_PER_YEAR * point) / (BAND_POINTS - 1)),
  );
  return {
    curves: mapBands((quantity) => days.map((day) => quantity(trajectory, day))),
    reentersEarly: trajectory.reentryDay !== null,
    propellantKg: maxPropellantKg(mission.planes.map(budgetOf)),
  };
});

/** Returns a coarse run's outcome, corrected by the difference between the nominal run and the coarse control run. */
export function outcomeOf(nominal: Mission, run: Mission): RunOutcome {
  const [exact, control, own] = [
    rawOutcomeOf(nominal),
    rawOutcomeOf(controlRunOf(nominal)),
    rawOutcomeOf(run),
  ];
  return {
    curves: mapBands((_, name) => {
      const [exactCurve, controlCurve] = [exact.curves[name], control.curves[name]];
      return own.curves[name].map(
        (value, point) => value + (exactCurve[point] ?? NaN) - (controlCurve[point] ?? NaN),
      );
    }),
    reentersEarly: own.reentersEarly,
    propellantKg: own.propellantKg + exact.propellantKg - control.propellantKg,
  };
}
