import { sinDeg, sum } from '../../base/math';
import { hasRequirements, type Design } from '../../design/design';
import { disposalAreaM2, missionAreaM2 } from '../../design/dragArea';
import { cellsExceedShape } from '../../design/powerPresets';
import { usesConstellation } from '../../design/uses';
import { requiredCorrectionMps } from '../analyses/budget/budget';
import { parkingBurnsMps } from '../analyses/budget/parking';
import { isAboveRules, plannedDisposalYears } from '../analyses/lifetime/deadline';
import { graveyardFor, isHighlyElliptical } from '../analyses/lifetime/disposal';
import { GRAVEYARD_FROM_KM } from '../analyses/lifetime/graveyard';
import { MAX_PROPELLANT_FRACTION, MAX_SPIRAL_PLANE_CHANGE_DEG, thrustDays } from '../astro/burns';
import { EARTH_RADIUS_KM } from '../astro/constants';
import { hasStationKeeping } from '../models/full/fullForecast';
import { ATMOSPHERE_TOP_KM, TABLE_AP, TABLE_F107 } from '../models/propagator/Atmosphere';
import { solarTableOf } from '../models/propagator/solarTable';
import {
  altitudeKmAt,
  apogeeKmAt,
  isSunSynchronous,
  massKgAt,
  nodeTimeDriftMinAt,
  perigeeKmAt,
  rangeOf,
  utcMsAt,
  valueAt,
  type Trajectory,
} from '../models/trajectory';
import type { Forecast } from './parts';

export const LEO_TOP_KM = 2000;

/** Within this fraction of one or two revolutions a sidereal day, the tesseral harmonics are resonant. */
const RESONANT_WITHIN = 0.01;
const SIDEREAL_DAYS_PER_DAY = 1.0027379;
/** A manoeuvre that lasts longer than this is too long to treat as instantaneous. */
const LONG_THRUST_DAYS = 30;

const isOutside = (value: number, grid: number[]): boolean =>
  value < Math.min(...grid) || value > Math.max(...grid);

/** The conditions under which a design is outside what its model covers. A number is the figure concerned. */
type Cautions = Partial<Record<Caution, boolean | number>>;

export type Caution =
  | 'classicHighOrbit'
  | 'classicStationKeeping'
  | 'geosynchronous'
  | 'semiSynchronous'
  | 'lunisolarReentry'
  | 'perigeeNotHeld'
  | 'highAreaToMass'
  | 'beyondSolarForecast'
  | 'beyondDensityTable'
  | 'dragOff'
  | 'cellsExceedShape'
  | 'ruleNotApplicable'
  | 'unstableGraveyard'
  | 'tooHighToDeorbit'
  | 'longTransferDays'
  | 'roughDisposalSpiral'
  | 'longCorrectionDays'
  | 'electricWithoutThrust'
  | 'largePlaneChange'
  | 'beyondEdelbaum'
  | 'counterRotatingPlanes'
  | 'spacingNotHeld'
  | 'groundTrackOffsetKm'
  | 'groundTrackSwingKm'
  | 'mostlyPropellant';

function omittedForces({ design, orbit, trajectory }: Forecast): Cautions {
  const isHigh = apogeeKmAt(trajectory, 0) > LEO_TOP_KM;
  if (design.model === 'classic')
    return { classicHighOrbit: isHigh, classicStationKeeping: hasStationKeeping(design) };
  const isResonant = (revolutions: number): boolean =>
    Math.abs(orbit.meanMotionRevPerDay / SIDEREAL_DAYS_PER_DAY / revolutions - 1) < RESONANT_WITHIN;
  return {
    geosynchronous: isResonant(1),
    semiSynchronous: isResonant(2),
    lunisolarReentry: isHigh && isHighlyElliptical(orbit) && trajectory.reentryDay !== null,
    perigeeNotHeld: isHigh && orbit.eccentricity > 0.1 && design.stationKeeping.altitude,
    highAreaToMass:
      design.forces.radiation &&
      Math.max(missionAreaM2(design.spacecraft), disposalAreaM2(design.spacecraft)) /
        design.spacecraft.massKg >
        1,
  };
}

function atmosphereLimits({ design, trajectory }: Forecast): Cautions {
  const { model, solarActivity, forces } = design;
  if (model !== 'full') return {};
  if (!forces.drag) return { dragOff: hasRequirements(design) && perigeeKmAt(trajectory, 0) < 1000 };
  if (perigeeKmAt(trajectory, Infinity) >= ATMOSPHERE_TOP_KM) return {};
  return typeof solarActivity === 'string'
    ? {
        beyondSolarForecast:
          utcMsAt(trajectory, trajectory.endDay) > solarTableOf(design.solarData).forecastUntilMs,
      }
    : {
        beyondDensityTable:
          isOutside(solarActivity.f107, TABLE_F107) || isOutside(solarActivity.ap, TABLE_AP),
      };
}

/**
 * Returns how far the equator crossings of a maintained repeat track move either way as the perigee rotates.
 * Station-keeping holds the mean track, and the satellite reaches the node 2e sin ω / n before or after its mean time.
 */
function groundTrackSwingKm({ design, full }: Forecast): number | false {
  const { altitude, groundTrackBandKm } = design.stationKeeping;
  if (!full || !design.orbit.repeat || !altitude) return false;
  const [lowRad, highRad] = rangeOf(
    full.trajectory,
    (one, day) => 2 * valueAt(one, 'eccentricity', day) * sinDeg(valueAt(one, 'argumentOfPerigeeDeg', day)),
  );
  const swingKm = (((highRad - lowRad) / 2) * EARTH_RADIUS_KM) / full.orbit.meanMotionRevPerDay;
  return swingKm > 0.5 * groundTrackBandKm && swingKm;
}

function propulsionLimits({ design, full }: Forecast): Cautions {
  if (!full) return {};
  const { spacecraft, injection } = design;
  const disposalYears = plannedDisposalYears(design, null);
  const isElectric = spacecraft.thrustMillinewtons !== null;
  const finalKm = perigeeKmAt(full.trajectory, Infinity);
  const mustDeorbit =
    disposalYears !== null && finalKm > LEO_TOP_KM && !graveyardFor(design, full.trajectory);
  const daysIfLong = (deltaVMps: number): number | false =>
    thrustDays(deltaVMps, spacecraft) > LONG_THRUST_DAYS && thrustDays(deltaVMps, spacecraft);
  const { inclinationDeg } = full.orbit;
  const planeChangeDeg = Math.abs(inclinationDeg - (injection.parkingInclinationDeg ?? inclinationDeg));
  return {
    mostlyPropellant:
      massKgAt(full.trajectory, Infinity) < 1.001 * (1 - MAX_PROPELLANT_FRACTION) * spacecraft.massKg,
    groundTrackOffsetKm:
      full.groundTrackOffsetKm > 1.25 * design.stationKeeping.groundTrackBandKm && full.groundTrackOffsetKm,
    unstableGraveyard: mustDeorbit && finalKm >= GRAVEYARD_FROM_KM,
    tooHighToDeorbit: mustDeorbit && finalKm < GRAVEYARD_FROM_KM,
    longTransferDays: daysIfLong(sum(parkingBurnsMps(design, full.orbit))),
    roughDisposalSpiral: isElectric && disposalYears !== null && isHighlyElliptical(full.orbit),
    longCorrectionDays: daysIfLong(requiredCorrectionMps(design, full.orbit)),
    electricWithoutThrust: !isElectric && spacecraft.ispS > 500,
    largePlaneChange: isElectric && planeChangeDeg > 40,
    beyondEdelbaum: isElectric && planeChangeDeg > MAX_SPIRAL_PLANE_CHANGE_DEG,
  };
}

function hasCounterRotatingPlanes({ design, orbit }: Forecast): boolean {
  const { planes, nodeSpreadDeg } = design.constellation;
  const offsetsDeg = Array.from({ length: planes }, (_, plane) => (plane * nodeSpreadDeg) / planes);
  return (
    Math.abs(orbit.inclinationDeg - 90) < 15 && offsetsDeg.some((angleDeg) => Math.abs(angleDeg - 180) < 10)
  );
}

const hasOversizedCells = ({ power, spacecraft: { shape } }: Design): boolean =>
  power !== null && shape !== null && cellsExceedShape(power, shape);

export const findCautions = (forecast: Forecast): Cautions => ({
  ...omittedForces(forecast),
  ...atmosphereLimits(forecast),
  ...propulsionLimits(forecast),
  groundTrackSwingKm: groundTrackSwingKm(forecast),
  ruleNotApplicable:
    forecast.design.disposalRule !== null && isAboveRules((forecast.full ?? forecast).trajectory),
  cellsExceedShape: hasOversizedCells(forecast.design),
  spacingNotHeld: usesConstellation(forecast.design) && !forecast.design.stationKeeping.altitude,
  counterRotatingPlanes: hasCounterRotatingPlanes(forecast),
});

const differs = (a: number, b: number, least: number): boolean =>
  Math.abs(a - b) > Math.max(least, 0.15 * Math.max(Math.abs(a), Math.abs(b)));

const driftMin = (trajectory: Trajectory): number => nodeTimeDriftMinAt(trajectory, trajectory.endDay);
const decayKm = (trajectory: Trajectory): number =>
  altitudeKmAt(trajectory, 0) - altitudeKmAt(trajectory, trajectory.endDay);

/** Returns the trajectory of the model that is not selected, if the two differ by more than 15%. */
export function dissentingTrajectory({ design, classic, full }: Forecast): Trajectory | null {
  if (!classic || !full) return null;
  const [a, b] = [classic.trajectory, full.trajectory];
  const disagree =
    (isSunSynchronous(b) && differs(driftMin(a), driftMin(b), 1)) ||
    differs(decayKm(a), decayKm(b), 2) ||
    differs(a.endDay, b.endDay, 1);
  return disagree ? (design.model === 'full' ? a : b) : null;
}
