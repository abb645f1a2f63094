import type { ClassicForecast } from '../../../engine/models/classic/classicForecast';
import { oblatenessFactor } from '../../../engine/models/classic/designAlgorithm';
import type { Design } from '../../../design/design';
import { formatNumber as n } from '../../../base/format';

export interface Step {
  readonly name: string;
  readonly equation: string;
  /** The equation with this design's numbers in it. */
  readonly working: string;
  readonly result: string;
  /** The value that the paper prints for its worked example. */
  readonly published?: string;
}

export function isWorkedExample({ orbit, lifetimeYears, dragFactorRevPerDay2 }: Design): boolean {
  const isPaperOrbit =
    orbit.altitudeKm === 400 && orbit.eccentricity === 0 && orbit.inclinationDeg === 'sun-synchronous';
  return isPaperOrbit && lifetimeYears === 1 && dragFactorRevPerDay2 === 1e-4;
}

export function designSteps(design: Design, { orbit }: ClassicForecast): Step[] {
  const q = n(oblatenessFactor(orbit.semiMajorAxisKm, orbit.eccentricity), 5);
  const a = String(Number(orbit.semiMajorAxisKm.toFixed(3)));
  const i = `${n(orbit.inclinationDeg, 4)}°`;
  const synchronous = design.orbit.inclinationDeg === 'sun-synchronous';
  return [
    {
      name: 'Semi-major axis',
      equation: 'a = h + 6371',
      working: `${Number((orbit.semiMajorAxisKm - 6371).toFixed(3))} + 6371`,
      result: `${a} km`,
      published: '6771',
    },
    {
      name: 'Period',
      equation: 'T = 2π √(a³ / GM)',
      working: `2π √(${a}³ / 398 585.28) / 60`,
      result: `${n(orbit.periodMin, 4)} min`,
      published: '92.4160',
    },
    {
      name: 'Mean motion',
      equation: 'n = 1440 / T',
      working: `1440 / ${n(orbit.periodMin, 4)}`,
      result: `${n(orbit.meanMotionRevPerDay, 4)} rev/day`,
      published: '15.5817',
    },
    {
      name: 'Nodal rate',
      equation: synchronous ? 'dΩ/dt = 0.9856' : 'dΩ/dt = −9.95 q cos i',
      working: synchronous ? 'the mean Sun’s rate' : `−9.95 × ${q} × cos ${i}`,
      result: `${n(orbit.nodalRateDegPerDay, 4)}°/day`,
      published: '0.9856',
    },
    {
      name: 'Inclination',
      equation: synchronous ? 'cos i = −0.9856 / (9.95 q)' : 'i is an input',
      working: synchronous ? `−0.9856 / (9.95 × ${q})` : 'not sun-synchronous',
      result: i,
      published: '97.0143',
    },
    {
      name: 'Apsidal rate',
      equation: 'dω/dt = −4.97 q (1 − 5 cos² i)',
      working: `−4.97 × ${q} × (1 − 5 cos² ${i})`,
      result: `${n(orbit.apsidalRateDegPerDay, 4)}°/day`,
      published: '−3.7309',
    },
  ];
}

export function correctionSteps(design: Design, { orbit, correction: after }: ClassicForecast): Step[] {
  const q = n(oblatenessFactor(after.semiMajorAxisKm, orbit.eccentricity), 5);
  const motion = n(after.meanMotionRevPerDay, 4);
  const period = n(after.periodMin, 4);
  const rate = n(after.nodalRateDegPerDay, 5);
  const drift = n(after.driftDegPerDay, 6);
  const shift = n(after.nodeShiftDeg, 4);
  return [
    {
      name: 'Mean motion',
      equation: 'n′ = n + 365 k',
      working: `${n(orbit.meanMotionRevPerDay, 4)} + 365 × ${design.dragFactorRevPerDay2}`,
      result: `${motion} rev/day`,
      published: 'about 15.6',
    },
    {
      name: 'Period',
      equation: 'T′ = 1440 / n′',
      working: `1440 / ${motion}`,
      result: `${period} min`,
      published: '92.1',
    },
    {
      name: 'Semi-major axis',
      equation: 'a′ = ∛(GM (T′ / 2π)²)',
      working: `∛(398 585.28 × (60 × ${period} / 2π)²)`,
      result: `${n(after.semiMajorAxisKm, 3)} km`,
      published: '6761',
    },
    {
      name: 'Nodal rate',
      equation: 'dΩ/dt = −9.95 q′ cos i',
      working: `−9.95 × ${q} × cos ${n(orbit.inclinationDeg, 4)}°`,
      result: `${rate}°/day`,
      published: '0.9907',
    },
    {
      name: 'Drift rate',
      equation: 'd = dΩ/dt − 0.9856',
      working: `${rate} − 0.9856`,
      result: `${drift}°/day`,
    },
    {
      name: 'RAAN drift',
      equation: 'Ω° = L × d × 365.25',
      working: `${design.lifetimeYears} × ${drift} × 365.25`,
      result: `${shift}°`,
    },
    {
      name: 'Node time drift',
      equation: 'Δt = 86164 Ω° / (360 × 60)',
      working: `86164 × ${shift} / 21600`,
      result: `${n(after.localTimeShiftMin, 3)} min`,
      published: '7.4',
    },
  ];
}

export const CLASSIC_NOTES = [
  'The paper prints equation 4 with the exponent −7/2, which would give 94.61° at 400 km. Its own table and its equation 9 need +7/2, used here. Its 97.0143° comes from the unrounded rate 360 / 365.25.',
  'The paper rounds the year’s loss to 10 km and carries a′ = 6761 km onward, which gives its 0.9907°/day and 7.4 min (7.45). Unrounded, the same steps give 7.86 min. Its period of 92.1 min does not follow from its equations.',
  'The method applies the drift rate at the end of the first year from launch onward. That doubles the first year’s drift: a rate that grows from zero gives 3.9 min in the worked example.',
  'The paper attributes drag and the loss of altitude to the rotation of the perigee, which causes neither.',
  'The method leaves out the Sun’s gravity, which is the main cause of drift above about 600 km.',
  'Step 7 converts by the sidereal day. The clock and charts use 4 min of local time for each degree, which is 0.3% more.',
];
