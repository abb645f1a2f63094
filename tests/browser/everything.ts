/** A design that uses every topic and fails, with a design life short enough to compute quickly. */
export const EVERYTHING = {
  model: 'full',
  lifetimeYears: 0.2,
  orbit: { altitudeKm: 490 },
  disposalYears: null,
  sites: [
    { name: 'Cairo', latitudeDeg: 30, longitudeDeg: 31 },
    { name: 'Svalbard', kind: 'station', latitudeDeg: 78, longitudeDeg: 15 },
  ],
  power: { panels: [{ facing: 'sun', areaM2: 0.1 }] },
  downlinkMbps: 10,
  constellation: { satellites: 2, planes: 2, nodeSpreadDeg: 30 },
  requirements: { lowestAltitudeKm: 500, powerMarginPercent: 10 },
};
