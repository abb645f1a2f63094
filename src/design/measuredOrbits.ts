import csv from '../../assets/data/flown-orbits.csv?raw';
import type { Measurement } from './design';
import { tableRows } from '../base/table';

/** Returns a real satellite's measured mean elements, derived from US Space Force element sets. */
export const measuredOrbit = (name: string): Measurement[] =>
  tableRows(csv)
    .filter(([satellite]) => satellite === name)
    .map(([, date, altitudeKm, inclinationDeg, ltanHours]) => ({
      epoch: `${date}T12:00:00Z`,
      altitudeKm: Number(altitudeKm),
      inclinationDeg: Number(inclinationDeg),
      ltanHours: Number(ltanHours),
    }));
