import { expect, test } from 'vitest';
import { readCoordinate } from '../../src/base/readCoordinate';
import { allowedRange } from '../../src/design/design';
import { readClock } from '../../src/ui/widgets/fields/readClock';
import { readNumber } from '../../src/ui/widgets/fields/readNumber';

test.each([
  ['550,5', 'orbit.altitudeKm', 550.5],
  ['1 200', 'orbit.altitudeKm', 1200],
  ['1\u202f200,5', 'orbit.altitudeKm', 1200.5],
  ['1,200', 'orbit.altitudeKm', 1200],
  ['1,200.5', 'orbit.altitudeKm', 1200.5],
  ['1.200,5', 'orbit.altitudeKm', 1200.5],
  ['550,125', 'orbit.altitudeKm', 550.125],
  [' 550 km', 'orbit.altitudeKm', 550],
  ['550KM', 'orbit.altitudeKm', 550],
  ['0,001', 'orbit.eccentricity', 0.001],
  ['1e-4', 'dragFactorRevPerDay2', 0.0001],
  ['−30°', 'orbit.meanAnomalyDeg', -30],
  ['18 months', 'lifetimeYears', 1.5],
  ['1.5 m2', 'spacecraft.dragAreaM2', 1.5],
])('%j in %s is %d', (text, key, value) => expect(readNumber(text, allowedRange(key))).toBe(value));

test.each([
  ['', /empty/],
  ['heavy', /not a number/],
  ['5 50', /not a number/],
  ['1.2.3', /not a number/],
  ['550 lb', /"lb" is not understood/],
  ['0x10', /not understood/],
  ['1,200', /could be 1.2 or 1200/],
])('the mass %j is refused', (text, message) => {
  expect(() => readNumber(text, allowedRange('spacecraft.massKg'))).toThrow(message);
});

test('a resolution and a downlink are read in their usual other units, but bytes are not taken for bits', () => {
  expect(readNumber('50 cm', { ...allowedRange('requirements.resolutionM'), unit: 'm' })).toBe(0.5);
  expect(readNumber('256 kbit/s', allowedRange('downlinkMbps'))).toBe(0.256);
  expect(() => readNumber('256 kB/s', allowedRange('downlinkMbps'))).toThrow(/not understood/);
});

test.each([
  ['10:30', 10.5],
  ['1030', 10.5],
  ['630', 6.5],
  ['6', 6],
  ['10:30 pm', 22.5],
  ['10:30 A.M.', 10.5],
  ['12:30 am', 0.5],
  ['12 pm', 12],
  ['24:00', 0],
  ['10:30:36', 10.51],
])('the time %j is %d h', (text, hours) => expect(readClock(text)).toBeCloseTo(hours, 9));

test.each(['', '25:00', '10:60', '13:00 pm', '10.5', '10:3', 'noon'])('the time %j is refused', (text) => {
  expect(() => readClock(text)).toThrow(/time|hour|Minutes/);
});

test.each([
  ['30.04', 'latitude', 30.04],
  ['30,04 s', 'latitude', -30.04],
  ['30°02\'24"N', 'latitude', 30.04],
  ['S 0 30', 'latitude', -0.5],
  ['-0:30:00', 'longitude', -0.5],
  ['31° 14′ 24″ W', 'longitude', -31.24],
  ['350', 'longitude', -10],
])('%j as a %s is %d', (text, axis, angleDeg) => expect(readCoordinate(text, axis)).toBe(angleDeg));

test.each(['', '91', '30 E', '-30 S', '30 61', '30.5 10', 'N 30 S'])('the latitude %j is refused', (text) => {
  expect(() => readCoordinate(text, 'latitude')).toThrow(/latitude|letter|Minutes|decimals/);
});
