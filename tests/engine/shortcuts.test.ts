import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runToEnd } from '../../src/base/job';
import { satellitesOf } from '../../src/engine/analyses/constellation/satellites';
import { combineContact, contactOf, ContactSearch } from '../../src/engine/analyses/contact/contact';
import { findOpportunities } from '../../src/engine/analyses/coverage/opportunities';
import { unionOf } from '../../src/engine/analyses/coverage/windows';
import { naturalDecayDaysOf } from '../../src/engine/analyses/lifetime/lifetime';
import { Mission } from '../../src/engine/analyses/Mission';
import { nextImagingSpan } from '../../src/engine/analyses/revisit/imagingSpan';
import { RevisitGrid } from '../../src/engine/analyses/revisit/RevisitGrid';
import { decayOfRun } from '../../src/engine/assessment/monteCarlo/reentry';
import { evidentDisposalFailure } from '../../src/engine/assessment/search/disposalBounds';
import { evaluateLimit, failsEarly, meetsLimit } from '../../src/engine/assessment/verdict';
import { Phasor } from '../../src/engine/astro/Phasor';
import { sunPosition } from '../../src/engine/astro/sun';
import { monthIndexOf, monthStartMs } from '../../src/engine/models/propagator/solarTable';
import { utcMsAt } from '../../src/engine/models/trajectory';
import { designOf, expectWithin } from '../helpers';

const sites = [78, 40, -25].map((latitudeDeg) => ({
  kind: 'station',
  latitudeDeg,
  longitudeDeg: latitudeDeg,
}));
const network = designOf({
  model: 'full',
  lifetimeYears: 1,
  orbit: { altitudeKm: 550 },
  sites: [...sites, { kind: 'target', latitudeDeg: 30, longitudeDeg: 31 }],
  downlinkMbps: 100,
  constellation: { satellites: 2, planes: 2 },
});

describe('a shortcut gives the result of the plain calculation', () => {
  test('sines and cosines from the table', () => {
    const angle = new Phasor();
    for (let angleRad = -20; angleRad < 20; angleRad += 0.0137) {
      expect(angle.setRad(angleRad).sin).toBeCloseTo(Math.sin(angleRad), 14);
      expect(angle.cos).toBeCloseTo(Math.cos(angleRad), 14);
    }
    expect(angle.setDeg(360e6 + 30).sin).toBeCloseTo(0.5, 15);
    expect(angle.setDeg(-90)).toMatchObject({ cos: 0, sin: -1 });
  });

  test('the month of a date, on both sides of every boundary', () => {
    for (let index = -1200; index < 6000; index++) {
      expect(new Date(monthStartMs(index)).getUTCDate()).toBe(1);
      expect(monthIndexOf(monthStartMs(index) - 1) + 1).toBeCloseTo(index);
      expect(monthIndexOf(monthStartMs(index))).toBeCloseTo(index);
    }
  });

  test('the union of nested, touching and empty lists of intervals', () => {
    const lists = [[0, 4, 9, 10], [], [1, 2, 4, 5, 7, 7], [9.5, 12]].map((list) => Float64Array.from(list));
    expect([...unionOf(lists)]).toEqual([0, 5, 7, 7, 9, 12]);
    expect([...unionOf([])]).toEqual([]);
  });

  test('the spans that the revisit sweep follows hold every imaging opportunity', () => {
    let count = 0;
    const cases = fc.record({
      orbit: fc.constantFrom(
        { altitudeKm: 215 },
        { altitudeKm: 550 },
        { altitudeKm: 800, eccentricity: 0.015 },
        { altitudeKm: 1200, eccentricity: 0.08 },
        { altitudeKm: 3500, eccentricity: 0.3 },
      ),
      inclinationDeg: fc.constantFrom(0, 5, 28, 63.4, 90, 98, 140, 180),
      ltan: fc.constantFrom('00:00', '06:00', '10:30', '15:00'),
      greatestRollDeg: fc.constantFrom(0, 10, 60),
      leastSunElevationDeg: fc.constantFrom(-90, 0, 15, 50),
      latitudeDeg: fc.constantFrom(-80, -25, 0, 5, 60, 90),
    });
    fc.assert(
      fc.property(cases, ({ orbit, inclinationDeg, ltan, latitudeDeg, ...camera }) => {
        const { design, trajectory } = new Mission(
          designOf({ model: 'full', lifetimeYears: 0.05, orbit: { ...orbit, inclinationDeg, ltan }, camera }),
        );
        const grid = new RevisitGrid([latitudeDeg], design.camera);
        const spans = [];
        for (let day = 0; day < trajectory.endDay; day = spans.at(-1)[1] + 1e-9)
          spans.push(nextImagingSpan(trajectory, grid, day, sunPosition(utcMsAt(trajectory, day)).direction));
        for (let longitudeDeg = -180; longitudeDeg < 180; longitudeDeg += 45)
          for (const { peakDay } of findOpportunities(
            trajectory,
            design.camera,
            { latitudeDeg, longitudeDeg },
            [0, trajectory.endDay],
          )) {
            expect(spans.some(([fromDay, toDay]) => fromDay <= peakDay && peakDay <= toDay)).toBe(true);
            count++;
          }
      }),
    );
    expect(count).toBeGreaterThan(1000);
  });

  test('an evident failure of the disposal', () => {
    const counts = { disposalYears: 0, propellantKg: 0 };
    const cases = fc.record({
      altitudeKm: fc.integer({ min: 450, max: 1400 }),
      eccentricity: fc.constantFrom(0, 0.02),
      inclinationDeg: fc.constantFrom(0, 53, 98),
      disposalYears: fc.constantFrom(2, 5, 25),
      disposalConfidencePercent: fc.constantFrom(50, 50, 50, 80),
    });
    fc.assert(
      fc.property(cases, ({ disposalYears, disposalConfidencePercent, ...orbit }) => {
        const fields = { model: 'full', lifetimeYears: 0.1, orbit, disposalYears, disposalConfidencePercent };
        const mission = new Mission(designOf({ ...fields, requirements: { disposalYears: 5 } }));
        const neededKg = evaluateLimit(mission, { key: 'propellantKg', limit: 100 }).worst;
        for (const factor of [0.5, 0.8, 1.001]) {
          const requirements = { ...mission.design.requirements, propellantKg: factor * neededKg };
          const key = evidentDisposalFailure(mission, requirements);
          if (!key) continue;
          expect(evaluateLimit(mission, { key, limit: requirements[key] }).passes).toBe(false);
          counts[key]++;
        }
      }),
      { numRuns: 14 },
    );
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(2);
  });

  test('contact that is searched in shares', () => {
    const mission = new Mission(network);
    const shares = [[1], [], [2, 0]].map((indices) => {
      const search = new ContactSearch(network, satellitesOf(mission));
      for (const index of indices) runToEnd(search.addStation(index));
      return structuredClone(search.share);
    });
    expect(combineContact(network, satellitesOf(mission), shares)).toEqual(contactOf(mission));
  });

  test.each(['contactGapHours', 'gigabytesPerDay', 'revisitHours'] as const)(
    'an early failure of %s',
    (key) => {
      const mission = new Mission(network);
      const worst = evaluateLimit(mission, { key, limit: 1 }).worst ?? NaN;
      for (const factor of [0.2, 0.999, 1.001, 5]) {
        const applied = { key, limit: factor * worst };
        expect(meetsLimit(mission, applied)).toBe(evaluateLimit(mission, applied).passes);
      }
    },
  );
});

test('a coarse run, with its few drag points, re-enters within 1% of the same run in exact steps', () => {
  for (const inclinationDeg of [0, 51.6, 'sun-synchronous'])
    for (const eccentricity of [0, 0.003]) {
      const orbit = { altitudeKm: 470, inclinationDeg, eccentricity };
      const nominal = new Mission(designOf({ model: 'full', lifetimeYears: 1, orbit }));
      for (const index of [0, 1, 2, 3]) {
        const exact = nominal.run(index, false);
        const exactDay = exact.trajectory.endDay + naturalDecayDaysOf(exact);
        expectWithin(decayOfRun(nominal, nominal.run(index)).reentryDay / exactDay, 1, 0.01);
      }
    }
});

test('the start of a mission never rejects a gap limit that the whole mission just meets', () => {
  const designs = fc.record({
    model: fc.constant('full'),
    lifetimeYears: fc.constant(0.5),
    orbit: fc.record({
      altitudeKm: fc.integer({ min: 450, max: 900 }),
      inclinationDeg: fc.constantFrom('sun-synchronous', 45, 90),
    }),
    camera: fc.record({ greatestRollDeg: fc.constantFrom(0, 30) }),
    sites: fc.constant([sites[1], { name: 'Field', latitudeDeg: 20, longitudeDeg: 5 }]),
  });
  fc.assert(
    fc.property(designs, fc.constantFrom('revisitHours', 'contactGapHours'), (fields, key) => {
      const mission = new Mission(designOf(fields));
      const { worst } = evaluateLimit(mission, { key, limit: 1 });
      expect([1, worst].map((limit) => failsEarly(mission, { key, limit }))).toEqual([true, false]);
    }),
    { numRuns: 20 },
  );
});
