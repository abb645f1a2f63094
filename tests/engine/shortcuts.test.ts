import { describe, expect, test } from 'vitest';
import { runToEnd } from '../../src/base/job';
import { satellitesOf } from '../../src/engine/analyses/constellation/satellites';
import { combineContact, contactOf, ContactSearch } from '../../src/engine/analyses/contact/contact';
import { unionOf } from '../../src/engine/analyses/coverage/windows';
import { Mission } from '../../src/engine/analyses/Mission';
import { evaluateLimit, meetsLimit } from '../../src/engine/assessment/verdict';
import { Phasor } from '../../src/engine/astro/Phasor';
import { monthIndexOf, monthStartMs } from '../../src/engine/models/propagator/solarTable';
import { designOf } from '../helpers';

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
