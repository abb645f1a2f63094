import { beforeEach, expect, test } from 'vitest';
import { setDay, setPlaying, useClock } from '../../src/store/clockStore';
import { connectStores } from '../../src/store/connect';
import {
  cancelGesture,
  designHistory,
  editField,
  editOnce,
  endGesture,
  openDesign,
  setPinned,
  stepHistory,
  typeField,
  useDesign,
} from '../../src/store/designStore';
import { advanceClock } from '../../src/store/playback';
import { useForecast } from '../../src/store/forecastStore';
import { pinLabel, usePins } from '../../src/store/pinStore';
import { designOf } from '../helpers';

const type = (key, value) => editField(key, { [key]: value });
const orbit = () => useDesign.getState().design.orbit;
const day = () => useClock.getState().now.day;

beforeEach(connectStores);
beforeEach(() => {
  openDesign(designOf());
  setDay(0);
});

test('an edit reaches the result and the live elements', () => {
  type('orbit.altitudeKm', 700);
  expect(useForecast.getState().forecast.orbit.semiMajorAxisKm).toBe(7071);
  expect(useClock.getState().now.altitudeKm).toBe(700);
});

test('a refused edit leaves the design, and applies once another field makes it possible', () => {
  type('orbit.eccentricity', 0.2);
  expect(orbit().eccentricity).toBe(0);
  expect(useDesign.getState().rejectedEdits['orbit.eccentricity'].reason).toMatch(/underground/);
  type('orbit.altitudeKm', 2500);
  expect(orbit()).toMatchObject({ altitudeKm: 2500, eccentricity: 0.2 });
  expect(useDesign.getState().rejectedEdits).toEqual({});
});

test('one drag is one undo step', () => {
  for (const altitudeKm of [410, 420, 430]) type('orbit.altitudeKm', altitudeKm);
  endGesture();
  type('orbit.altitudeKm', 500);
  stepHistory('undo');
  expect(orbit().altitudeKm).toBe(430);
  stepHistory('undo');
  expect(orbit().altitudeKm).toBe(400);
  stepHistory('redo');
  expect(orbit().altitudeKm).toBe(430);
});

test('a clock at the end of life stays at the end', () => {
  setDay(Infinity);
  type('lifetimeYears', 0.5);
  expect(day()).toBe(182.625);
  type('lifetimeYears', 2);
  expect(day()).toBe(730.5);
});

test('playback stops at the end, and starts again from launch', () => {
  setDay(365);
  setPlaying(true);
  advanceClock(0.1);
  expect([day(), useClock.getState().playing]).toEqual([365.25, false]);
  setPlaying(true);
  expect(day()).toBe(0);
});

test('a long gap between frames is not a jump', () => {
  setPlaying(true);
  advanceClock(600);
  expect(day()).toBeGreaterThan(0);
  expect(day()).toBeLessThan(5);
});

test('text that is finally rejected also undoes its valid first keystrokes', () => {
  openDesign(designOf({ orbit: { repeat: { revolutions: 143, days: 10 } } }));
  const [before, steps] = [useDesign.getState().design, designHistory.getState().pastStates.length];
  for (const altitudeKm of [5, 52, 520, 5200, 52_000])
    typeField('altitude', String(altitudeKm), { 'orbit.altitudeKm': altitudeKm, 'orbit.repeat': undefined });
  expect(useDesign.getState().design).toBe(before);
  expect(designHistory.getState().pastStates).toHaveLength(steps);
  expect(useDesign.getState().rejectedEdits.altitude.reason).toMatch(/52000/);
});

test('another field’s rejected entry is pending again when the edit that made it valid is replaced', () => {
  const walker = (key, value) => typeField(key, String(value), { [`constellation.${key}`]: value });
  walker('planes', 2);
  walker('satellites', 2);
  expect(useDesign.getState().design.constellation).toMatchObject({ satellites: 2, planes: 2 });
  walker('satellites', 25);
  expect(useDesign.getState().design.constellation).toMatchObject({ satellites: 25, planes: 1 });
  expect(Object.keys(useDesign.getState().rejectedEdits)).toEqual(['planes']);
});

test('a refused entry stays rejected when another field sets the same key, and is removed with its row', () => {
  typeField('apogee', '30000', { 'orbit.altitudeKm': 15_200 });
  typeField('perigee', '600', { 'orbit.altitudeKm': 600 });
  typeField('sites.0.name', '', { sites: 'none' });
  editOnce('sites', { sites: [] });
  expect(useDesign.getState().rejectedEdits).toEqual({ apogee: expect.objectContaining({ text: '30000' }) });
  expect(orbit().altitudeKm).toBe(600);
});

test('a cancelled gesture restores the design exactly, and leaves the history as it was', () => {
  openDesign(designOf({ orbit: { repeat: { revolutions: 143, days: 10 } } }));
  editOnce('lifetimeYears', { lifetimeYears: 2 });
  stepHistory('undo');
  const before = useDesign.getState().design;
  const steps = () => [
    designHistory.getState().pastStates.length,
    designHistory.getState().futureStates.length,
  ];
  const stepsBefore = steps();
  for (const altitudeKm of [7, 700, 701])
    editField('altitude', { 'orbit.altitudeKm': altitudeKm, 'orbit.repeat': undefined });
  cancelGesture('altitude');
  expect(useDesign.getState().design).toBe(before);
  expect(steps()).toEqual(stepsBefore);
});

test('pinned designs that share a name are labelled by what differs between them', () => {
  const named = (name, altitudeKm) => designOf({ name, orbit: { altitudeKm } });
  setPinned([named('Rev A', 500), named('Rev A', 560), named('Rev B', 520), named('Rev C', 520)]);
  openDesign(named('Rev C', 600));
  expect(usePins.getState().pins.map(pinLabel)).toEqual([
    'A: Rev A, 500 km',
    'B: Rev A, 560 km',
    'C: Rev B',
    'D: 520 km',
  ]);
});
