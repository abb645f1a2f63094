import type { Result } from '../engine/assessment/parts';
import { formatClock, formatExactClock, formatMoment, formatNumber } from '../base/format';
import { clockToHours } from '../engine/astro/time';
import { altitudeKmAt } from '../engine/models/timeline';

export const ESSENTIAL_INPUTS = 5;

/** A design's inputs in words, for the comparison and the report. The essential ones come first. */
export function inputRows({ design, timeline }: Result): [label: string, text: string][] {
  const {
    orbit,
    spacecraft,
    solarActivity: sun,
    forces,
    stationKeeping: keeping,
    injection,
    camera,
  } = design;
  const ltanHours = clockToHours(orbit.ltan);
  const listOf = (...items: (string | false)[]): string => items.filter(Boolean).join(', ') || 'none';
  const { parkingAltitudeKm, parkingInclinationDeg } = injection;
  return [
    [
      'Altitude',
      `${Number(altitudeKmAt(timeline, 0).toFixed(3))} km${orbit.repeat ? ` (${orbit.repeat.revolutions} in ${orbit.repeat.days} days)` : ''}`,
    ],
    ['LTAN (LTDN)', `${formatExactClock(ltanHours)} (${formatClock(ltanHours + 12)})`],
    ['Launch', formatMoment(timeline.epochMs)],
    ['Lifetime', `${design.lifetimeYears} year${design.lifetimeYears === 1 ? '' : 's'}`],
    ['Model', design.model],
    [
      'Inclination given',
      orbit.inclinationDeg === 'sun-synchronous' ? 'sun-synchronous' : `${orbit.inclinationDeg}°`,
    ],
    ['Launch bias', `${formatNumber(orbit.inclinationBiasDeg, 4)}°`],
    ['Eccentricity', String(orbit.eccentricity)],
    ['Perigee, mean anomaly', `${orbit.argumentOfPerigeeDeg}°, ${orbit.meanAnomalyDeg}°`],
    ['Spacecraft', `${spacecraft.massKg} kg, ${spacecraft.dragAreaM2} m², Cd ${spacecraft.dragCoefficient}`],
    ['Classic drag factor', `${design.dragFactorRevPerDay2} rev/day²`],
    ['Solar activity', typeof sun === 'string' ? sun : `F10.7 ${sun.f107}, Ap ${sun.ap}`],
    [
      'Forces',
      listOf(
        forces.drag && 'drag',
        forces.sunMoon && 'Sun and Moon',
        forces.sunMoon && forces.tides && 'tides',
      ),
    ],
    [
      'Parking orbit',
      listOf(
        parkingAltitudeKm !== null && `${parkingAltitudeKm} km`,
        parkingInclinationDeg !== null && `${parkingInclinationDeg}°`,
      ),
    ],
    ['Injection errors', `±${injection.altitudeErrorKm} km, ±${injection.inclinationErrorDeg}°`],
    [
      'Station keeping',
      listOf(
        keeping.altitude && `±${keeping.altitudeBandKm} km`,
        keeping.inclination && `±${keeping.inclinationBandDeg}°`,
      ),
    ],
    ['Disposal burn', design.disposalYears === null ? 'none' : `within ${design.disposalYears} years`],
    ['Isp, margin', `${spacecraft.ispS} s, ${design.marginPercent}%`],
    ['Camera', `${camera.focalLengthMm} mm, ${camera.pixelsAcross} × ${camera.pixelPitchUm} µm`],
    ['Roll, least Sun', `${camera.greatestRollDeg}°, ${camera.leastSunElevationDeg}°`],
    ['Sites', listOf(...design.sites.map(({ name }) => name))],
  ];
}
