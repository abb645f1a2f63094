import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../../src/base/job';
import { sum } from '../../src/base/math';
import { EXAMPLES } from '../../src/design/examples';
import { FACINGS } from '../../src/design/inputs/power';
import { findOpportunities } from '../../src/engine/analyses/coverage/opportunities';
import { firstFlatDay, powerOn, powerOverOrbit } from '../../src/engine/analyses/power/power';
import { computeRevisit } from '../../src/engine/analyses/revisit/revisit';
import { Assessment } from '../../src/engine/assessment/Assessment';
import { sunPosition } from '../../src/engine/astro/sun';
import { cross, dot, length, unit } from '../../src/engine/astro/vector';
import { positionKmAt } from '../../src/engine/models/position';
import { valueAt } from '../../src/engine/models/trajectory';
import { cautionSentences } from '../../src/wording/cautions';
import { REQUIREMENT_TEXT } from '../../src/wording/requirements';
import { powerSentences } from '../../src/wording/power';
import { worstAndLimitText } from '../../src/wording/requirements';
import { assessmentOf, designOf, expectWithin } from '../helpers';

const full = (fields) => assessmentOf({ model: 'full', ...fields });
const station = (latitudeDeg, longitudeDeg = 0, maskDeg = 5) => ({
  kind: 'station',
  latitudeDeg,
  longitudeDeg,
  maskDeg,
});
const GEOSTATIONARY = { altitudeKm: 35_788, inclinationDeg: 0, ltan: '00:00' };

const orbits = fc
  .record({
    perigeeKm: fc.integer({ min: 400, max: 1200 }),
    riseKm: fc.constantFrom(0, 100, 3000, 38_000),
    inclinationDeg: fc.constantFrom(0, 40, 63.4, 90, 98, 180),
    hour: fc.nat(23),
    argumentOfPerigeeDeg: fc.nat(359),
  })
  .map(({ perigeeKm, riseKm, hour, ...angles }) => ({
    ...angles,
    altitudeKm: perigeeKm + riseKm / 2,
    eccentricity: riseKm / 2 / (perigeeKm + riseKm / 2 + 6378.137),
    ltan: `${hour}:20`,
  }));

test('the mean power of each panel orientation matches a sum over the propagated orbit, on any ellipse', () => {
  fc.assert(
    fc.property(
      orbits,
      fc.constantFrom(...FACINGS),
      fc.integer({ min: 1, max: 12 }),
      (orbit, facing, month) => {
        const {
          trajectory,
          design,
          orbit: { periodMin },
        } = full({
          orbit,
          epoch: `2030-${month}-01`,
          lifetimeYears: 0.01,
          power: { panels: [{ facing, areaM2: 1 }], efficiency: 1 },
        });
        const { direction, distanceKm } = sunPosition(trajectory.epochMs);
        const cosines = Array.from({ length: 4000 }, (_, step) => {
          const [placeKm, nextKm] = [0.5, 0.6].map((share) =>
            positionKmAt(trajectory, ((step + share) * periodMin) / 1440 / 4000),
          );
          const [up, left] = [unit(placeKm), unit(cross(placeKm, nextKm))];
          const isDark = dot(placeKm, direction) < 0 && length(cross(placeKm, direction)) < 6371;
          const [zenith, forward, normal] = [up, cross(left, up), left].map((axis) => dot(axis, direction));
          return isDark
            ? 0
            : Math.max(
                0,
                {
                  zenith,
                  nadir: -zenith,
                  forward,
                  aft: -forward,
                  normal,
                  antinormal: -normal,
                  sun: 1,
                  tumbling: 0.25,
                }[facing],
              );
        });
        const peakW = 1361 * (149_597_870.7 / distanceKm) ** 2;
        expectWithin(powerOn(trajectory, design.power, 0).powerW / peakW, sum(cosines) / 4000, 0.006);
        const round = powerOverOrbit(trajectory, design.power, 0);
        expectWithin(
          sum(cosines.map((_, step) => round(step / 4000))) / 4000 / peakW,
          powerOn(trajectory, design.power, 0).powerW / peakW,
          0.001,
        );
      },
    ),
    { numRuns: 40 },
  );
});

test('a requirement with nothing to evaluate says what is missing', () => {
  const requirements = { powerMarginPercent: 0, gigabytesPerDay: 1, contactGapHours: 9 };
  expect(full({ requirements }).verdicts.map(({ obstacle }) => obstacle)).toEqual([
    'noPower',
    'noDownlink',
    'noStation',
  ]);
});

test('a station that is never seen fails a gap limit, and one that always is has no gap', () => {
  const judged = (sites, orbit) =>
    full({ lifetimeYears: 0.1, orbit, sites, requirements: { contactGapHours: 100 } });
  expect(judged([station(80)], { altitudeKm: 500, inclinationDeg: 10 }).failures).toEqual([
    'contactGapHours',
  ]);
  expect(judged([station(10)], GEOSTATIONARY).contact.total).toMatchObject({
    longestGapHours: 0,
    minutesPerDay: expect.closeTo(1440, 6),
  });
});

test('data volume is evaluated on the worst 30 days of a decaying orbit', () => {
  const { contact, verdicts } = full({
    orbit: { altitudeKm: 400 },
    sites: [station(60)],
    downlinkMbps: 8,
    requirements: { gigabytesPerDay: 1 },
  });
  expect(verdicts[0].worst).toBeLessThan(0.95 * contact.total.gigabytesPerDay);
  expect(verdicts[0].worstDay).toBeGreaterThan(300);
});

test('the mapped revisit times match a search at each longitude, also near the highest latitude and on an ellipse', () => {
  const low = orbits.filter(({ eccentricity }) => eccentricity < 0.3);
  fc.assert(
    fc.property(
      low,
      fc.constantFrom(-80, -35, 0, 60),
      fc.constantFrom(-90, 15),
      (orbit, latitudeDeg, leastSunElevationDeg) => {
        const {
          trajectory,
          design: { camera },
        } = full({
          orbit,
          lifetimeYears: 12 / 365.25,
          camera: { greatestRollDeg: 40, leastSunElevationDeg },
        });
        const { mapHours } = runToEnd(computeRevisit([trajectory], camera, [0, 12], [latitudeDeg]));
        const misses = Array.from({ length: 20 }, (_, step) => 18 * step).filter((bin) => {
          const opportunities = [
            ...findOpportunities(trajectory, camera, { latitudeDeg, longitudeDeg: bin - 179.5 }, [0, 12]),
          ];
          if (opportunities.length < 2) return Number.isFinite(mapHours[bin]);
          return !(
            Math.abs(
              mapHours[bin] -
                24 *
                  Math.max(
                    ...opportunities
                      .slice(1)
                      .map(({ fromDay }, index) => fromDay - opportunities[index].toDay),
                  ),
            ) < 0.6
          );
        });
        // A chance on the very edge of the reach or the light can fall either way.
        expect(misses.length).toBeLessThanOrEqual(2);
      },
    ),
    { numRuns: 25 },
  );
});

test('a target that is always in view has a revisit time of zero, and one that never is fails', () => {
  const fields = {
    lifetimeYears: 0.2,
    orbit: GEOSTATIONARY,
    camera: { leastSunElevationDeg: -90 },
    requirements: { revisitHours: 1 },
  };
  const seen = full({ ...fields, sites: [{ latitudeDeg: 10, longitudeDeg: 0 }] });
  expect(seen.verdicts).toMatchObject([{ passes: true, worst: 0 }]);
  expect(seen.revisit.mapHours[20 * 360 + 180]).toBe(0);
  expect(full({ ...fields, sites: [{ latitudeDeg: 10, longitudeDeg: 180 }] }).failures).toEqual([
    'revisitHours',
  ]);
});

test('the Sentinel-2 pair halves the revisit time, and doubles the passes', () => {
  const [one, two] = ['Sentinel-2', 'Sentinel-2 pair'].map(
    (name) =>
      new Assessment({ ...EXAMPLES.find(({ design }) => design.name === name).design, lifetimeYears: 0.2 }),
  );
  expectWithin(one.revisit.latitudes[18].longestHours, 240, 0.1);
  expectWithin(two.revisit.latitudes[18].longestHours, 120, 0.1);
  expectWithin(two.contact.total.passesPerDay / one.contact.total.passesPerDay, 2, 0.02);
});

test('each plane drifts as it would alone, and the verdict and its probability are those of the worst plane', () => {
  const fields = { lifetimeYears: 3, requirements: { nodeTimeWindowMin: 15 } };
  const alone = ['00:00', '03:00'].map((ltan) => full({ ...fields, orbit: { altitudeKm: 700, ltan } }));
  const pattern = full({
    ...fields,
    orbit: { altitudeKm: 700, ltan: '00:00' },
    constellation: { satellites: 4, planes: 2, nodeSpreadDeg: 90 },
  });
  expect(alone.map(({ failures }) => failures.length)).toEqual([0, 1]);
  expect(pattern.verdicts).toEqual([{ ...alone[1].verdicts[0], plane: 1 }]);
  expect(pattern.passProbabilities).toEqual(alone[1].passProbabilities);
  expectWithin(
    valueAt(pattern.satellites[3], 'raanDeg', 1000),
    valueAt(alone[1].trajectory, 'raanDeg', 1000),
    1e-6,
    360,
  );
});

test('a constellation’s power is reported for its worst plane, as the verdict is', () => {
  const power = { panels: [{ facing: 'sun', areaM2: 0.1 }], loadW: 30, batteryWh: 60 };
  const told = (ltan, constellation) => {
    const { design, planeTrajectories } = full({ orbit: { altitudeKm: 700, ltan }, power, constellation });
    return powerSentences(design.power, planeTrajectories).join(' ');
  };
  // The second plane is at noon, with the longest eclipses.
  const pattern = told('06:00', { satellites: 2, planes: 2, nodeSpreadDeg: 180 });
  expect(pattern).toMatch(/\(plane\s2\), which is .* below the load.* \(plane\s2\)[.,]/);
  expect(pattern.replaceAll(/ \(plane\s2\)/g, '')).toBe(told('12:00'));
});

test('planes on an ellipse are each reshaped by the Sun and Moon, which lengthens a gap in contact', () => {
  const { verdicts } = full({
    lifetimeYears: 5,
    orbit: {
      altitudeKm: 20_184,
      eccentricity: 0.65,
      inclinationDeg: 63.4,
      argumentOfPerigeeDeg: 270,
      ltan: '00:00',
    },
    constellation: { satellites: 2, planes: 2 },
    sites: [{ name: 'S', kind: 'station', latitudeDeg: 45, longitudeDeg: 15, maskDeg: 10 }],
    requirements: { contactGapHours: 3.35 },
  });
  // A scan of both planes' own timelines every 2 minutes gives 3.47 h.
  expectWithin(verdicts[0].worst, 3.47, 0.04);
});

test('another plane never raises the probability, hides an early re-entry or lowers the propellant', () => {
  const twoPlanes = (fields, nodeSpreadDeg) =>
    full({
      disposalYears: null,
      lifetimeYears: 5,
      ...fields,
      constellation: nodeSpreadDeg && { satellites: 2, planes: 2, nodeSpreadDeg },
    });
  const tight = {
    orbit: { altitudeKm: 500, ltan: '03:00', inclinationBiasDeg: -0.04 },
    requirements: { nodeTimeWindowMin: 150 },
  };
  const [alone, pair] = [twoPlanes(tight), twoPlanes(tight, 180)];
  expect(pair.verdicts[0].plane).toBe(1);
  expect(pair.passProbabilities.requirements[0].passPercent).toBeLessThanOrEqual(
    alone.passProbabilities.requirements[0].passPercent,
  );
  expect(pair.risks).toContain('nodeTimeWindowMin');

  const low = { orbit: { altitudeKm: 460, ltan: '06:00' }, requirements: { propellantKg: 5 } };
  expect([twoPlanes(low).risks, twoPlanes(low, 240).risks]).toEqual([[], ['lifetimeYears']]);

  const { monteCarlo, planeBudgets } = twoPlanes(
    { orbit: { altitudeKm: 700, ltan: '00:00' }, stationKeeping: { inclination: true } },
    90,
  );
  expect(planeBudgets[1].propellantKg).toBeGreaterThan(5 * planeBudgets[0].propellantKg);
  expectWithin(monteCarlo.propellantKg.p50, planeBudgets[1].propellantKg, 0.1);
});

test.each([
  [{ power: { panels: [] } }, /^power\.panels: Give at least one solar/],
  [{ power: {} }, /^power\.panels: /],
  [{ power: { panels: [{ facing: 'up', areaM2: 1 }] } }, /^power\.panels\.0\.facing: /],
  [
    { constellation: { satellites: 7, planes: 2 } },
    /^constellation\.planes: 7 satellites cannot be divided evenly/,
  ],
  [{ constellation: { satellites: 4, planes: 2, phasing: 2 } }, /^constellation\.phasing: /],
  [{ sites: [station(95)] }, /^sites\.0\.latitudeDeg: /],
])('bad input %j is refused by its key', (fields, message) =>
  expect(() => designOf(fields)).toThrow(message),
);

test.each([24, 36, 48])('%i satellites in one polar plane pass the pole evenly', (satellites) => {
  const {
    design,
    satellites: trajectories,
    orbit,
  } = assessmentOf({
    model: 'full',
    lifetimeYears: 0.01,
    orbit: { altitudeKm: 600, inclinationDeg: 90 },
    constellation: { satellites },
    camera: { leastSunElevationDeg: -90 },
  });
  const [{ longestHours, meanHours }] = runToEnd(
    computeRevisit(trajectories, design.camera, [0, 2], [90]),
  ).latitudes;
  for (const hours of [longestHours, meanHours])
    expect((60 * hours * satellites) / orbit.periodMin).toBeCloseTo(1, 1);
});

test('a site that is never seen fails, however short the life', () => {
  const { verdicts } = assessmentOf({
    model: 'full',
    lifetimeYears: 0.05,
    orbit: { altitudeKm: 600, inclinationDeg: 0 },
    sites: ['station', 'target'].map((kind) => ({ kind, latitudeDeg: 80, longitudeDeg: 0 })),
    requirements: { contactGapHours: 480, revisitHours: 480 },
  });
  expect(verdicts).toMatchObject(Array(2).fill({ passes: false, note: 'neverSeen' }));
});

const powered = (areaM2, batteryWh, more = {}) =>
  assessmentOf({
    lifetimeYears: 0.2,
    power: { panels: [{ facing: 'sun', areaM2 }], loadW: 8, batteryWh },
    ...more,
  });

test('panels that cannot carry the load, or a battery that runs flat, fail with no limit set', () => {
  expect(powered(1, 6).verdicts).toEqual([]);
  expect(powered(1, 4).failures).toEqual(['batteryDepthPercent']);
  const starved = powered(0.02, 60, { requirements: { batteryDepthPercent: 30 } });
  expect(starved.verdicts).toMatchObject([
    { key: 'batteryDepthPercent', passes: false, note: 'notRefilled' },
    { key: 'powerMarginPercent', limit: 0, passes: false },
  ]);
  expect(powered(1, 60, { requirements: { batteryDepthPercent: 30 } }).verdicts[0].note).toBeUndefined();
  expect(starved.passProbabilities.requirements).toContainEqual(
    expect.objectContaining({ key: 'powerMarginPercent', passPercent: 0 }),
  );
});

test('the load, cells, battery and downlink that are advised are just enough', () => {
  const requirements = { powerMarginPercent: 10, batteryDepthPercent: 20, gigabytesPerDay: 30 };
  const sites = [{ name: 'North', kind: 'station', latitudeDeg: 78, longitudeDeg: 15 }];
  const given = powered(0.02, 10, { requirements, sites, downlinkMbps: 5 });
  const advised = ({ verdicts, design }, index) =>
    REQUIREMENT_TEXT[verdicts[index].key]
      .advice(verdicts[index], design)
      .match(/\d[\d.]*/g)
      .map(Number);
  const [[loadW, times], [downlinkMbps]] = [advised(given, 0), advised(given, 2)];
  // A battery can be sized only once the array is large enough to recharge it.
  const [batteryWh] = advised(powered(0.02 * times, 10, { requirements, sites, downlinkMbps }), 1);
  const failuresWith = (share) =>
    powered(0.02 * times * share, batteryWh * share, {
      requirements,
      sites,
      downlinkMbps: downlinkMbps * share,
    }).failures;
  expect([failuresWith(1), failuresWith(0.98)]).toEqual([[], given.failures]);
  const lighter = assessmentOf({ ...given.design, power: { ...given.design.power, loadW } });
  expect(lighter.failures).not.toContain('powerMarginPercent');
});

test('near-polar planes that meet head-on give a caution', () => {
  const cautions = (nodeSpreadDeg) =>
    cautionSentences(
      assessmentOf({
        model: 'full',
        stationKeeping: { altitude: true },
        constellation: { satellites: 2, planes: 2, nodeSpreadDeg },
      }),
      null,
    ).join();
  expect(cautions(360)).toContain('opposite directions');
  expect(cautions(90)).toBe('');
});

test('the narrow gaps between a repeat’s tracks fail a revisit of the equator, as a target in one does', () => {
  const failures = (sites) =>
    full({
      lifetimeYears: 0.1,
      orbit: { repeat: { revolutions: 15, days: 1 }, eccentricity: 'frozen', ltan: '22:32' },
      stationKeeping: { altitude: true, altitudeBandKm: 0.05 },
      camera: { greatestRollDeg: 59.3 },
      requirements: { revisitHours: 30 },
      sites,
    }).failures;
  expect(failures([{ kind: 'target', latitudeDeg: 0, longitudeDeg: 13.75 }])).toEqual(['revisitHours']);
  expect(failures([])).toEqual(['revisitHours']);
});

test('a geostationary eclipse at the equinox lasts as long as the Sun takes to pass behind the Earth', () => {
  const { longestEclipse } = full({
    epoch: '2027-03-19T00:00:00Z',
    lifetimeYears: 0.01,
    orbit: { altitudeKm: 35_786, inclinationDeg: 0 },
  });
  expectWithin(longestEclipse.minutes, (1440 * Math.asin(6378.137 / 42_164.137)) / Math.PI, 0.05);
});

test('the date on which a battery runs flat is the first such day, not the worst', () => {
  const { design, trajectory } = full({
    lifetimeYears: 3,
    orbit: { altitudeKm: 600 },
    power: {
      panels: [{ facing: 'sun', areaM2: 0.1 }],
      loadW: 20,
      batteryWh: 60,
      degradationPercentPerYear: 15,
    },
  });
  const flatDay = [...Array(1095).keys()].find(
    (day) => powerOn(trajectory, design.power, day).batteryDepthPercent >= 100,
  );
  expect([flatDay > 100, flatDay < 1000]).toEqual([true, true]);
  expectWithin(firstFlatDay(design.power, [trajectory]).day, flatDay - 0.5, 0.5);
  expect(powerSentences(design.power, [trajectory])[1]).toMatch(
    /^The battery runs flat, first on \d+ \w+ 202[789]\.$/,
  );
});

test('a failing value is never shown as equal to its limit', () => {
  const [flat] = powered(0.02, 60).verdicts.filter(({ key }) => key === 'batteryDepthPercent');
  const verdictWith = (lowestAltitudeKm) =>
    assessmentOf({ lifetimeYears: 0.1, requirements: { lowestAltitudeKm } }).verdicts[0];
  const { worst } = verdictWith(300);
  expect(worstAndLimitText(flat)).toBe('over 100.0%, limit 100');
  expect(worstAndLimitText(verdictWith(worst + 1e-6))).toMatch(/^under \d+\.\d km, limit/);
  expect(worstAndLimitText(verdictWith(worst - 1e-6))).toMatch(/^\d+\.\d km, limit/);
});
