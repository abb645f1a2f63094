/** Plain explanations of the terms that head a table's rows and columns, by their exact text. */
export const GLOSSARY: Readonly<Partial<Record<string, string>>> = {
  Median: 'Half of the Monte Carlo runs give less than this, and half give more.',
  '90% interval': 'This range runs from the 5th to the 95th percentile of the Monte Carlo runs.',
  'Dominant uncertainty': 'This input explains most of the spread between the runs.',
  Probability: 'The share of the Monte Carlo runs that meet the requirement.',
  'Worst case': 'The worst value over the design life, with nominal solar activity, drag and injection.',
  'Revs/days': 'The ground track repeats after this many revolutions, which take this many days.',
  'Track gap': 'The distance between neighbouring ground tracks at the equator.',
  'Off-nadir': 'The angle from straight down at which the camera must point to see the target.',
  'Max. elev.': 'The satellite’s greatest elevation above the station’s horizon during the pass.',
  'Longest gap': 'The longest time with no contact during the design life.',
  'Orbit transfer': 'The burns from the parking orbit to the mission orbit.',
  'Injection correction': 'A reserve for correcting the launcher’s 3σ errors in altitude and inclination.',
  'Altitude maintenance': 'The burns that make up for the altitude lost to drag.',
  'Inclination maintenance': 'The burns that cancel the change of inclination that the Sun and Moon cause.',
  'Collision avoidance': 'An allowance for manoeuvres that avoid other objects.',
  Disposal: 'The burn at the end of life that lowers the perigee for re-entry, or reaches a graveyard orbit.',
};
