/** Forecasts for tables of real satellites that have since fallen. */
import Papa from 'papaparse';
import { formatExactClock } from '../src/base/format';
import { runToEnd } from '../src/base/job';
import { bisect, wrapSigned } from '../src/base/math';
import { CUBESATS } from '../src/design/dragArea';
import { fittedDragAreaM2, oneSetUncertaintyPercent } from '../src/engine/analyses/drift/fitDrag';
import { Assessment } from '../src/engine/assessment/Assessment';
import { localTimeHours } from '../src/engine/astro/time';
import { instantAt } from '../src/engine/models/instant';
import { altitudeKmAt, nodeTimeDriftMinAt } from '../src/engine/models/trajectory';
import { designFromElements } from '../src/files/elements/designFrom';
import { readElements } from '../src/files/elements/readElements';
import { assessmentOf, designOf, resultOf } from './helpers';

const daysBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / 864e5;
function dayBelow(design, altitudeKm) {
  const { trajectory } = resultOf({ ...design, lifetimeYears: 50 });
  return bisect(0, trajectory.endDay, (day) => altitudeKmAt(trajectory, day) > altitudeKm);
}

/** The area is fitted from the `early_` state to the `start_` one, which is then flown to `end_altitude_km`. */
function quietSunFall(row) {
  const stateAt = (when) => ({
    model: 'full',
    epoch: row[`${when}_epoch`],
    orbit: {
      altitudeKm: +row[`${when}_altitude_km`],
      eccentricity: +row[`${when}_eccentricity`],
      inclinationDeg: +row[`${when}_inclination_deg`],
      ltan: formatExactClock(+row[`${when}_ltan_hours`]),
      argumentOfPerigeeDeg: +row[`${when}_perigee_deg`],
    },
  });
  const measurements = [
    { epoch: row.start_epoch, altitudeKm: +row.start_altitude_km, inclinationDeg: 0, ltanHours: 0 },
  ];
  const dragAreaM2 = runToEnd(
    fittedDragAreaM2(designOf({ ...stateAt('early'), lifetimeYears: 50, measurements })),
  );
  return {
    errorPercent:
      100 *
      (dayBelow({ ...stateAt('start'), spacecraft: { dragAreaM2 } }, +row.end_altitude_km) /
        daysBetween(row.start_epoch, row.end_epoch) -
        1),
  };
}

/** An OMM record with `end_altitude_km` and `days_to_end`, imported as a user would. */
function elementSetFall(row) {
  const design = designFromElements(readElements(Buffer.from(JSON.stringify(row))).entries[0]);
  const day = dayBelow(design, +row.end_altitude_km);
  const isInRange = () => {
    const assessment = new Assessment(design);
    const { p5, p95 } = assessment.reentry.reentryDay;
    // The last days, below the height at which it was last seen, are the forecast's.
    const realDay = +row.days_to_end + dayBelow(design, 0) - day;
    return realDay >= p5 && realDay <= (p95 ?? Infinity);
  };
  return { errorPercent: 100 * (day / row.days_to_end - 1), isInRange };
}

export const fallsOf = (csv) =>
  Papa.parse(String(csv), { header: true, skipEmptyLines: true }).data.map((row) =>
    'early_epoch' in row ? quietSunFall(row) : elementSetFall(row),
  );

/** Forecasts the node time of each object in a table, from one element set's drag, and compares it with the real one. */
export const nodeTimesOf = (csv) =>
  Papa.parse(String(csv), {
    header: true,
    skipEmptyLines: true,
    dynamicTyping: (name) => !/epoch|ltan$/i.test(name),
  }).data.map((row) => {
    const { altitudeKm, eccentricity, inclinationDeg, ltan, argumentOfPerigeeDeg, massKg, dragAreaM2 } = row;
    const assessment = assessmentOf({
      model: 'full',
      epoch: row.epoch,
      lifetimeYears: daysBetween(row.epoch, row.endEpoch) / 365.25,
      orbit: { altitudeKm, eccentricity, inclinationDeg, ltan, argumentOfPerigeeDeg },
      spacecraft: {
        massKg,
        dragAreaM2,
        dragUncertaintyPercent: oneSetUncertaintyPercent(
          row.dragFrom === 'rate' ? row.setDecayRevPerDay2 : 0,
        ),
      },
      injection: { altitudeErrorKm: 0, inclinationErrorDeg: 0 },
      disposalYears: null,
    });
    const { trajectory } = assessment;
    const minutesAfterReal = (ltanHours) => 60 * wrapSigned(ltanHours - row.realLtanHours, 24);
    const errorMin = minutesAfterReal(instantAt(trajectory, trajectory.endDay).ltanHours);
    const isInInterval = () => {
      const { p5, p95 } = assessment.monteCarlo.nodeTimeShiftMin;
      const realDriftMin = nodeTimeDriftMinAt(trajectory, trajectory.endDay) - errorMin;
      return realDriftMin >= p5 && realDriftMin <= p95;
    };
    return { errorMin, sgp4ErrorMin: minutesAfterReal(row.sgp4LtanHours), isInInterval };
  });

/** Forecasts each CubeSat of a table from its size and mass alone, and returns the error in its time to decay. */
export const datasheetErrorsPercent = (csv) =>
  Papa.parse(String(csv), { header: true, skipEmptyLines: true }).data.map((row) => {
    const design = {
      model: 'full',
      epoch: row.epoch,
      orbit: {
        altitudeKm: +row.altitudeKm,
        eccentricity: +row.eccentricity,
        inclinationDeg: +row.inclinationDeg,
        ltan: formatExactClock(localTimeHours(+row.raanDeg, Date.parse(row.epoch))),
      },
      spacecraft: {
        massKg: +row.massKg,
        shape: { sizeMm: CUBESATS[`${row.units}U`]?.sizeMm ?? [100, 100, 100 * row.units] },
        hasPropulsion: false,
      },
    };
    return 100 * (dayBelow(design, +row.endAltitudeKm) / daysBetween(row.epoch, row.endEpoch) - 1);
  });

/** ESA's DRAMA, as tabulated in OpenMission's user guide. The table gives no inclination, so the orbit is sun-synchronous. */
const DRAMA_DAYS = { 250: 14, 300: 52, 350: 139, 400: 339, 450: 989, 500: 1988 };

export const dramaRatios = () =>
  Object.entries(DRAMA_DAYS).map(([altitudeKm, days]) => {
    const design = {
      model: 'full',
      epoch: '2026-06-04',
      orbit: { altitudeKm: +altitudeKm },
      spacecraft: { massKg: 5.5, dragAreaM2: 0.03 },
      solarActivity: { f107: 140, ap: 15 },
    };
    return dayBelow(design, 0) / days;
  });
