import type { Job } from '../../../base/job';
import { atan2Deg, RAD_PER_DEG, wrapSigned } from '../../../base/math';
import {
  DAYS_PER_YEAR,
  EARTH_RADIUS_KM,
  MS_PER_DAY,
  NEAR_CIRCULAR_BELOW,
  REENTRY_PERIGEE_KM,
} from '../../astro/constants';
import type { DatedElements } from '../../astro/kepler';
import type { PropagationConditions } from '../../models/propagator/solarActivity';
import { eccentricityOf, perigeeKmOf, stateOf } from '../../models/propagator/state';
import {
  altitudeKmAt,
  massKgAt,
  perigeeKmAt,
  sampleAt,
  valueAt,
  type Trajectory,
} from '../../models/trajectory';
import { TrajectoryRecorder } from '../../models/TrajectoryRecorder';
import { cached, cachedFromFull, Mission } from '../Mission';
import { deadlineOf, type DisposalDeadline } from './deadline';
import { DECAY_HORIZON_YEARS, decayDaysFrom, finalOrbit } from './decay';
import { lowerOrbit, perigeeAfterBurnKm } from './disposal';
import { disposalOf, naturalDecayDaysOf } from './lifetime';

/** Returns a mission's trajectory, continued from an orbit at or after its end until re-entry or the horizon. */
function continueToReentry(
  conditions: PropagationConditions,
  mission: Trajectory,
  start: DatedElements,
): Trajectory {
  if (mission.reentryDay !== null) return mission;
  const { columns } = mission;
  const recorder = new TrajectoryRecorder(2 * columns.day.length);
  for (const day of columns.day)
    if (day < mission.endDay) recorder.add(day, massKgAt(mission, day), sampleAt(mission, day));
  let [endDay, last] = [mission.endDay, sampleAt(mission, mission.endDay)];
  recorder.add(endDay, massKgAt(mission, endDay), last);
  const [startDay, first, joined] = [(start.epochMs - mission.epochMs) / MS_PER_DAY, stateOf(start), last];
  const days = decayDaysFrom(
    conditions,
    start,
    DECAY_HORIZON_YEARS * DAYS_PER_YEAR,
    undefined,
    ({ day, state, massKg }) => {
      // The angles continue from the mission's, which are not wrapped.
      last = {
        semiMajorAxisKm: state.axisKm,
        eccentricity: eccentricityOf(state),
        inclinationDeg: state.inclinationRad / RAD_PER_DEG,
        raanDeg: joined.raanDeg + (state.raanRad - first.raanRad) / RAD_PER_DEG,
        argumentOfPerigeeDeg:
          last.argumentOfPerigeeDeg + wrapSigned(atan2Deg(state.ey, state.ex) - last.argumentOfPerigeeDeg),
        meanArgumentOfLatitudeDeg:
          joined.meanArgumentOfLatitudeDeg +
          (state.latitudeArgumentRad - first.latitudeArgumentRad) / RAD_PER_DEG,
      };
      recorder.add((endDay = startDay + day), massKg, last);
    },
  );
  return recorder.finish({ ...mission, endDay, reentryDay: days < Infinity ? endDay : null });
}

/** The trajectory from launch to re-entry with no disposal burn. Any drag sail is deployed at the end of the mission. */
export const decayTrajectoryOf = cachedFromFull(({ conditions }, { trajectory }) =>
  continueToReentry(conditions, trajectory, finalOrbit(trajectory)),
);

/** The length of the decay chart, which leaves room for the deadline and for the later Monte Carlo runs. */
const decaySpanDaysOf = cached((mission) => {
  const { endDay } = mission.fullForecast.trajectory;
  const horizonDay = endDay + DECAY_HORIZON_YEARS * DAYS_PER_YEAR;
  const reentryDay = endDay + (naturalDecayDaysOf(mission) ?? Infinity);
  return Math.min(
    horizonDay,
    Math.max(1.5 * reentryDay, 1.12 * DAYS_PER_YEAR * (deadlineOf(mission)?.yearsFromLaunch ?? 0)),
  );
});

/** The decay from launch to re-entry, with the curves that it is compared with. */
export interface Decay {
  readonly trajectory: Trajectory;
  readonly spanDays: number;
  readonly deadline: DisposalDeadline | null;
  readonly withoutSail?: Trajectory;
  readonly withBurn?: { readonly trajectory: Trajectory; readonly deltaVMps: number };
}

/** Gives the natural decay as a part, before the slower sizing of the disposal burn. */
export function* computeDecay(mission: Mission): Job<Decay | null, Decay> {
  const trajectory = decayTrajectoryOf(mission);
  if (!trajectory) return null;
  const { design, conditions, fullForecast } = mission;
  mission.once(
    naturalDecayDaysOf,
    () => trajectory.reentryDay && trajectory.reentryDay - fullForecast.trajectory.endDay,
  );
  const decay = { trajectory, spanDays: decaySpanDaysOf(mission), deadline: deadlineOf(mission) };
  yield { part: decay };
  const [burn, last, { spacecraft }] = [disposalOf(mission), finalOrbit(fullForecast.trajectory), design];
  const afterBurn = (deltaVMps: number): DatedElements =>
    lowerOrbit(spacecraft, last, perigeeAfterBurnKm(spacecraft, last, deltaVMps)).start;
  return {
    ...decay,
    ...(spacecraft.dragSailAreaM2 > 0 && {
      withoutSail: continueToReentry(
        { ...conditions, spacecraft: { ...spacecraft, dragSailAreaM2: 0 } },
        fullForecast.trajectory,
        last,
      ),
    }),
    ...(burn?.kind === 'reentry' && {
      withBurn: {
        trajectory: continueToReentry(conditions, fullForecast.trajectory, afterBurn(burn.deltaVMps)),
        deltaVMps: burn.deltaVMps,
      },
    }),
  };
}

export const DECAY_BAND_POINTS = 241;

/** An ellipse decays from its apogee down, so its band is of the perigee. Otherwise it is of the mean altitude. */
export const showsApsides = (trajectory: Trajectory): boolean =>
  valueAt(trajectory, 'eccentricity', 0) >= NEAR_CIRCULAR_BELOW;

/** Returns a Monte Carlo run's day of natural re-entry, and its heights at equal steps along the decay chart. */
export function sampleDecay(mission: Mission): { reentryDay: number; heightsKm: number[] } {
  const nominal = mission.options.nominal ?? mission;
  const { trajectory } = mission.fullForecast;
  const usesPerigee = showsApsides(nominal.fullForecast.trajectory);
  const heightsKm: number[] = [];
  const stepDays = decaySpanDaysOf(nominal) / (DECAY_BAND_POINTS - 1);
  const isDue = (day: number): boolean =>
    heightsKm.length < DECAY_BAND_POINTS && heightsKm.length * stepDays <= day + 1e-6;
  while (isDue(trajectory.endDay))
    heightsKm.push((usesPerigee ? perigeeKmAt : altitudeKmAt)(trajectory, heightsKm.length * stepDays));
  const days =
    trajectory.reentryDay !== null
      ? 0
      : decayDaysFrom(
          mission.conditions,
          finalOrbit(trajectory),
          DECAY_HORIZON_YEARS * DAYS_PER_YEAR,
          undefined,
          ({ day, state }) => {
            while (isDue(trajectory.endDay + day))
              heightsKm.push(usesPerigee ? perigeeKmOf(state) : state.axisKm - EARTH_RADIUS_KM);
          },
        );
  const lastKm = days < Infinity ? REENTRY_PERIGEE_KM : (heightsKm.at(-1) ?? REENTRY_PERIGEE_KM);
  while (heightsKm.length < DECAY_BAND_POINTS) heightsKm.push(lastKm);
  return { reentryDay: trajectory.endDay + days, heightsKm };
}
