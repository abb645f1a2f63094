import { cosDeg } from '../../../base/math';
import { isEquatorial, massKgAt, sampleAt, type Trajectory } from '../../models/trajectory';
import { sampleTrajectory } from '../../models/TrajectoryRecorder';
import { injectionErrors, satelliteDispersions, withDragError } from '../dispersions';
import { cached, Mission } from '../Mission';
import { phaseOffsetDeg, satelliteDesign } from './constellation';

/** The 1σ difference in drag between identical satellites, from their attitudes and surfaces. */
const DRAG_SCATTER_PERCENT = 5;

/** Returns a copy of a trajectory that is further along the same orbit. */
const advancedBy = (trajectory: Trajectory, angleDeg: number): Trajectory => ({
  ...trajectory,
  columns: {
    ...trajectory.columns,
    meanArgumentOfLatitudeDeg: trajectory.columns.meanArgumentOfLatitudeDeg.map((deg) => deg + angleDeg),
  },
});

/** Returns a plane's own orbit, with the phase that altitude maintenance holds relative to the first plane. */
function inPhaseWith(first: Trajectory, own: Trajectory, phaseDeg: number): Trajectory {
  const head = { ...own, endDay: Math.min(first.endDay, own.endDay) };
  return sampleTrajectory(head, massKgAt(own, 0), (day) => {
    const [lead, sample] = [sampleAt(first, day), sampleAt(own, day)];
    // Near the equator each node wanders by itself, so the satellites hold their spacing in longitude instead.
    const wanderDeg = isEquatorial(first)
      ? sample.raanDeg - own.targetRaanDeg - (lead.raanDeg - first.targetRaanDeg)
      : 0;
    return {
      ...sample,
      meanArgumentOfLatitudeDeg:
        lead.meanArgumentOfLatitudeDeg + phaseDeg - cosDeg(sample.inclinationDeg) * wanderDeg,
    };
  });
}

/** Propagates one satellite of a Monte Carlo run with its own drag and its own injection errors. */
function dispersedSatellite(
  { design, options }: Mission,
  runIndex: number,
  plane: number,
  slot: number,
): Trajectory {
  const dispersions = satelliteDispersions(runIndex, plane + slot * design.constellation.planes);
  return new Mission(
    withDragError(satelliteDesign(design, plane, slot), DRAG_SCATTER_PERCENT * dispersions.drag),
    {
      ...options,
      nominal: options.nominal?.planes[plane],
      errors: injectionErrors(design, dispersions),
    },
  ).trajectory;
}

/** One trajectory for each satellite. Only altitude maintenance holds a constellation's spacing. */
export const satellitesOf = cached((mission): readonly Trajectory[] => {
  const { design, trajectory: first } = mission;
  const { runIndex = null } = mission.options;
  const isMaintained = design.stationKeeping.altitude;
  const slots = Array.from(
    { length: design.constellation.satellites / design.constellation.planes },
    (_, slot) => slot,
  );
  return mission.planes
    .flatMap((own, plane) => {
      if (runIndex !== null && !isMaintained)
        return slots.map((slot) =>
          plane + slot === 0 ? first : dispersedSatellite(mission, runIndex, plane, slot),
        );
      const lead =
        isMaintained && plane > 0
          ? inPhaseWith(first, own.trajectory, phaseOffsetDeg(design, plane, 0))
          : own.trajectory;
      return slots.map((slot) => (slot === 0 ? lead : advancedBy(lead, phaseOffsetDeg(design, 0, slot))));
    })
    .map((trajectory) => ({ ...trajectory, endDay: Math.min(trajectory.endDay, first.endDay) }));
});
