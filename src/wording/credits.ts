export const PAPER = 'Somaie, Badawy and Pira, “Design of an Orbit of a Mini Satellite”, ICEENG 2006';

export const CREDITS = [
  `Classic model: ${PAPER}.`,
  'Earth imagery: NASA. Coastlines: Natural Earth, through world-atlas. Stars: the Yale Bright Star Catalog.',
  'Density: a fit to NRLMSISE-00 (US Naval Research Laboratory), evaluated with Orekit.',
  'Solar activity: CelesTrak’s space-weather record and NASA MSFC’s forecast.',
  'Orbits of real satellites: US Space Force element sets, from Space-Track and CelesTrak.',
];
