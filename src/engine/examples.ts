import { DEFAULT_DESIGN, type Design, type OrbitDesign } from './design';

export interface Example {
  readonly design: Design;
  readonly summary: string;
}

type Changes = Partial<Omit<Design, 'orbit'>> & { readonly orbit: Partial<OrbitDesign> };

const example = (summary: string, changes: Changes): Example => ({
  summary,
  design: { ...DEFAULT_DESIGN, ...changes, orbit: { ...DEFAULT_DESIGN.orbit, ...changes.orbit } },
});

/** The paper gives no node time. At 13:30 the ascending node, where the angles are drawn, is in daylight. */
export const WORKED_EXAMPLE = example('400 km, circular, 1 year: the case of the 2006 paper', {
  name: 'Worked example',
  epoch: '2027-03-20T12:00:00Z',
  orbit: { ltan: '13:30' },
});

export const EXAMPLES: readonly Example[] = [
  WORKED_EXAMPLE,
  example('550 km, 10:30 descending, 5 years', {
    name: 'Morning imager',
    lifetimeYears: 5,
    dragFactorRevPerDay2: 0.00003,
    orbit: { altitudeKm: 550 },
  }),
  example('700 km, flying along the terminator', {
    name: 'Dawn-dusk radar',
    lifetimeYears: 7,
    dragFactorRevPerDay2: 0.000003,
    orbit: { altitudeKm: 700, ltan: '18:00' },
  }),
  example('About 520 × 3480 km, with a turning perigee', {
    name: 'Elliptical sun-synchronous',
    dragFactorRevPerDay2: 0.00002,
    orbit: { altitudeKm: 2000, eccentricity: 0.177, ltan: '14:00', argumentOfPerigeeDeg: 50 },
  }),
  example('420 km at 51.6°, not sun-synchronous', {
    name: 'Space station orbit',
    lifetimeYears: 0.25,
    orbit: { altitudeKm: 420, inclinationDeg: 51.64, ltan: '10:30' },
  }),
  example('12 hours at 63.4°, where the perigee stands still', {
    name: 'Molniya',
    dragFactorRevPerDay2: 0,
    orbit: {
      altitudeKm: 20_190,
      eccentricity: 0.72,
      inclinationDeg: 63.43,
      ltan: '14:00',
      argumentOfPerigeeDeg: 270,
      meanAnomalyDeg: 60,
    },
  }),
  example('One turn a day over the equator', {
    name: 'Geostationary',
    dragFactorRevPerDay2: 0,
    orbit: { altitudeKm: 35_793, inclinationDeg: 0, ltan: '14:00' },
  }),
];
