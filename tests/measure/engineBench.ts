import { sgp4, twoline2satrec } from 'satellite.js';
import { finish } from '../../src/base/job';
import { withEdits } from '../../src/design/edit';
import { cellPlace, cornerFor, placeEdits, SIDE, tradeMap } from '../../src/engine/assessment/trade';
import { fullForecast } from '../../src/engine/models/full/fullForecast';
import { fullOrbit } from '../../src/engine/models/full/fullOrbit';
import { designOf } from '../helpers';
import { interleavedMs } from './timing';

const CALLS = 20_000;
/** A made-up element set for a 700 km sun-synchronous orbit. */
const satellite = twoline2satrec(
  '1 90001U 27001A   27079.00000000  .00000100  00000-0  30000-4 0  9990',
  '2 90001  98.2000 155.0000 0001000  90.0000 270.0000 14.57000000    10',
);

const imager = (lifetimeYears) => designOf({ model: 'full', lifetimeYears, orbit: { altitudeKm: 700 } });
const forecast = (design) => fullForecast(design, fullOrbit(design));

export function benchForecast() {
  const [short, long] = [imager(5), imager(50)];
  const [sgp4Ms, shortMs, longMs] = interleavedMs(21, [
    () => {
      for (let minute = 0; minute < CALLS; minute++) sgp4(satellite, minute);
    },
    () => forecast(short),
    () => forecast(long),
  ]);
  const { columns, endDay } = forecast(long).timeline;
  const megabytes = Object.values(columns).reduce((bytes, column) => bytes + column.byteLength, 0) / 1e6;
  console.log(`One sgp4 call: ${((1000 * sgp4Ms) / CALLS).toFixed(2)} µs`);
  console.log(
    `5-year forecast at 700 km: ${shortMs.toFixed(1)} ms = ${Math.round((CALLS * shortMs) / sgp4Ms)} sgp4 calls`,
  );
  console.log(
    `50 years (${endDay} days): ${(longMs / shortMs).toFixed(1)} times as long, ${megabytes.toFixed(2)} MB`,
  );
}

export function benchTrade() {
  const design = imager(5);
  const corner = cornerFor(700, 22.5);
  const designs = Array.from({ length: SIDE ** 2 }, (_, index) =>
    withEdits(design, placeEdits(cellPlace(corner, index))),
  );
  const map = (measure) => () => finish(tradeMap({ design, corner, measure }));
  const [aloneMs, mapMs] = interleavedMs(5, [() => designs.forEach(forecast), map('drift')]);
  console.log(`${designs.length} forecasts alone: ${Math.round(aloneMs)} ms`);
  console.log(`Drift map: ${Math.round(mapMs)} ms = ${(mapMs / aloneMs).toFixed(2)} of that`);
  for (const measure of ['resolution', 'sunElevation', 'eclipse', 'lifetime', 'deltaV']) {
    console.log(`${measure} map: ${(interleavedMs(1, [map(measure)])[0] / aloneMs).toFixed(1)} of that`);
  }
}
