import { execFileSync } from 'node:child_process';
import { sgp4, twoline2satrec } from 'satellite.js';
import { runToEnd } from '../../src/base/job';
import { EXAMPLES } from '../../src/design/examples';
import { computeContact } from '../../src/engine/analyses/contact/contact';
import { Mission } from '../../src/engine/analyses/Mission';
import { powerWAt } from '../../src/engine/analyses/power/power';
import { computeRevisit } from '../../src/engine/analyses/revisit/revisit';
import { Assessment } from '../../src/engine/assessment/Assessment';
import { solve } from '../../src/engine/assessment/search/solve';
import { tradeMap } from '../../src/engine/assessment/trade';
import { extremeOf } from '../../src/engine/models/trajectory';
import { resultJson } from '../../src/files/resultJson';
import { designOf } from '../helpers';
import { interleavedMs, spread } from './timing';

const CALLS = 20_000;
/** A made-up element set for a 700 km sun-synchronous orbit. */
const satellite = twoline2satrec(
  '1 90001U 27001A   27079.00000000  .00000100  00000-0  30000-4 0  9990',
  '2 90001  98.2000 155.0000 0001000  90.0000 270.0000 14.57000000    10',
);

const imager = (lifetimeYears, altitudeKm, fields = {}) =>
  designOf({ model: 'full', lifetimeYears, orbit: { altitudeKm }, ...fields });
const forecast = (design) => new Mission(design).fullForecast;

function sgp4Baseline() {
  for (let minute = 0; minute < CALLS; minute++) sgp4(satellite, minute);
}

/** Each task's time, and that in `sgp4` calls timed in the same rounds. */
function report(rounds, tasks) {
  const [sgp4Ms, ...times] = interleavedMs(rounds, [sgp4Baseline, ...Object.values(tasks)]);
  Object.keys(tasks).forEach((name, index) => {
    const calls = times[index].map((ms, round) => (CALLS * ms) / sgp4Ms[round] / 1000);
    console.log(`${name}: ${spread(times[index])} ms, ${spread(calls)} thousand sgp4 calls`);
  });
  return times;
}

const ratio = (name, times, base) =>
  console.log(`${name}: ${spread(times.map((ms, round) => ms / base[round]))} times`);

export function benchForecast() {
  const [short, long] = [imager(5, 700), imager(50, 700)];
  const [shortMs, longMs] = report(41, {
    '5 years at 700 km': () => forecast(short),
    '50 years': () => forecast(long),
  });
  ratio('Ten times the years', longMs, shortMs);
}

const MORNING_IMAGER = EXAMPLES.find(({ design }) => design.name === 'Morning imager').design;

export function benchMonteCarlo() {
  const whole = (design) => () => JSON.stringify(resultJson(new Assessment(design), true));
  report(15, {
    'Whole assessment with Monte Carlo, 5 years at 550 km': whole(imager(5, 550)),
    'The same for the Morning imager': whole(MORNING_IMAGER),
    'Its proposed changes': () => runToEnd(solve({ design: MORNING_IMAGER })),
  });
}

/** The search for proposed changes takes longest when it must try everything. */
export function benchImpossible() {
  const cubeSat = EXAMPLES.find(({ design }) => design.name === '6U rideshare').design;
  const solving = (design, limits) => () =>
    runToEnd(solve({ design: { ...design, requirements: { ...design.requirements, ...limits } } }));
  report(3, {
    'Morning imager, GSD of 2 m above 600 km': solving(MORNING_IMAGER, {
      resolutionM: 2,
      lowestAltitudeKm: 600,
    }),
    'Morning imager, contact gap of 30 min': solving(MORNING_IMAGER, { contactGapHours: 0.5 }),
    'Morning imager, revisit in 6 h': solving(MORNING_IMAGER, { revisitHours: 6 }),
    '6U, power margin of 90%': solving(cubeSat, { powerMarginPercent: 90 }),
    'Disposal from 1,400 km with 0.5 kg of propellant': solving(imager(5, 1400), {
      disposalYears: 5,
      propellantKg: 0.5,
      lowestAltitudeKm: 700,
    }),
    'Revisit in 40 h with a GSD of 4 m': solving(imager(5, 550), { revisitHours: 40, resolutionM: 4 }),
  });
}

/** Times the built command, with its start and its threads. */
export function benchNetwork() {
  // Steps of the golden angle spread the stations evenly in longitude.
  const sites = Array.from({ length: 50 }, (_, index) => ({
    kind: 'station',
    latitudeDeg: -75 + (150 * index) / 49,
    longitudeDeg: ((137.5 * index) % 360) - 180,
  }));
  const input = JSON.stringify(
    imager(5, 550, { sites, downlinkMbps: 100, constellation: { satellites: 48, planes: 6 } }),
  );
  const command =
    (...flags) =>
    () =>
      execFileSync(process.execPath, ['dist/cli/heliosync.js', 'run', '-', ...flags], {
        input,
        maxBuffer: Infinity,
      });
  report(3, {
    '48 satellites and 50 stations for 5 years': command(),
    'The same with --json': command('--json'),
  });
}

const STATIONS = [
  [78.23, 15.41],
  [-72.01, 2.54],
  [67.88, 21.07],
  [40.65, 16.7],
  [-25.89, 27.69],
];

export function benchTopics() {
  const sites = (copies) =>
    Array.from({ length: copies }).flatMap((_, copy) =>
      STATIONS.map(([latitudeDeg, longitudeDeg]) => ({
        kind: 'station',
        latitudeDeg,
        longitudeDeg: longitudeDeg + 30 * copy,
      })),
    );
  const power = { panels: ['zenith', 'forward', 'aft', 'sun'].map((facing) => ({ facing, areaM2: 0.1 })) };
  // Altitude maintenance prevents re-entry before the end of the longest design life.
  const assessed = (years, fields) =>
    new Assessment(
      imager(years, 550, { sites: sites(1), power, stationKeeping: { altitude: true }, ...fields }),
    );
  const [one, long, many, ten] = [
    assessed(5),
    assessed(50),
    assessed(5, { sites: sites(10) }),
    assessed(5, { constellation: { satellites: 10, planes: 5 } }),
  ];
  const contact =
    ({ design, satellites }) =>
    () =>
      runToEnd(computeContact(design, satellites));
  const revisit =
    ({ design, satellites }) =>
    () =>
      runToEnd(computeRevisit(satellites, design.camera, [0, 60]));
  const powered =
    ({ design, trajectory }) =>
    // A copy of the power inputs has no remembered days.
    () =>
      extremeOf(trajectory, powerWAt({ ...design.power }), false);
  const plain = imager(5, 550);
  const [forecastMs, powerMs] = report(21, {
    Forecast: () => forecast(plain),
    Power: powered(one),
    'Contact, 5 stations': contact(one),
    'Revisit by latitude': revisit(one),
  });
  ratio('Power against a forecast', powerMs, forecastMs);
  const scaled = {
    'Power, years': [powered(long), powered(one)],
    'Contact, years': [contact(long), contact(one)],
    'Contact, stations': [contact(many), contact(one)],
    'Contact, satellites': [contact(ten), contact(one)],
    'Revisit, satellites': [revisit(ten), revisit(one)],
  };
  for (const [name, tasks] of Object.entries(scaled)) ratio(`${name} × 10`, ...interleavedMs(7, tasks));
}

export function benchTrade() {
  const [design, corner] = [
    imager(5, 700),
    { altitudeKm: 300, ltanHours: 18, altitudeStepKm: 25, nodeStepHours: 0.5 },
  ];
  const measures = ['nodeTimeWindowMin', 'disposalYears', 'propellantKg'];
  const times = report(
    3,
    Object.fromEntries(
      measures.map((measure) => [`${measure} map`, () => runToEnd(tradeMap({ design, corner, measure }))]),
    ),
  );
  for (const index of [1, 2]) ratio(`${measures[index]} against ${measures[0]}`, times[index], times[0]);
}
