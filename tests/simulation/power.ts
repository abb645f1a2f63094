import {
  angleRad,
  cross,
  DAY_S,
  dot,
  EQUATORIAL_RADIUS_KM,
  lerp,
  norm,
  POLAR_RADIUS_KM,
  unit,
  zeroShare,
  DEG,
  wrapDeg,
} from './geometry';
import { largest, measured, smallest, worstOrbit } from './measurement';

const SOLAR_FLUX_W_PER_M2 = 1361;

/** Within this power margin of zero, the simulation cannot tell whether the array refills the battery. */
const UNRESOLVED_MARGIN_PERCENT = 0.5;

/** Stretching the polar axis turns the ellipsoid into a sphere. */
const stretched = (a) => [a[0], a[1], (a[2] * EQUATORIAL_RADIUS_KM) / POLAR_RADIUS_KM];

/** How far the line of sight to the Sun's centre clears the ellipsoid. It is negative in eclipse. */
function clearanceKm(state) {
  const r = stretched(state.r);
  const sunwardKm = Math.min(0, dot(r, unit(stretched(state.sun))));
  return Math.sqrt(dot(r, r) - sunwardKm * sunwardKm) - EQUATORIAL_RADIUS_KM;
}

/** Splits a step at the edge of the shadow, if it has one. */
function spansOf(before, after) {
  const from = clearanceKm(before);
  const to = clearanceKm(after);
  const stepS = after.timeS - before.timeS;
  if (from > 0 === to > 0) return [{ isLit: to > 0, seconds: stepS }];
  const share = zeroShare(from, to);
  return [
    { isLit: from > 0, seconds: share * stepS },
    { isLit: to > 0, seconds: (1 - share) * stepS },
  ];
}

export function eclipseMeter() {
  const minutes = [];
  let darkS = 0;
  return {
    step(before, after) {
      for (const { isLit, seconds } of spansOf(before, after)) {
        if (isLit && darkS > 0) minutes.push(darkS / 60);
        darkS = isLit ? 0 : darkS + seconds;
      }
    },
    result: () => ({ eclipseMin: minutes.length > 0 ? worstOrbit(minutes, largest) : measured(darkS / 60) }),
  };
}

/** What the array gives when it is not in eclipse. */
function sunlitPowerW(power, { r, v, sun, sky, timeS }) {
  const zenith = unit(r);
  const normal = unit(cross(r, v));
  const up = dot(sun, zenith);
  const ahead = dot(sun, cross(normal, zenith));
  const aside = dot(sun, normal);
  // A flat panel that points in every direction equally shows a quarter of its area.
  const cosines = {
    zenith: up,
    nadir: -up,
    forward: ahead,
    aft: -ahead,
    normal: aside,
    antinormal: -aside,
    sun: 1,
    tumbling: 0.25,
  };
  let areaM2 = 0;
  for (const panel of power.panels) areaM2 += panel.areaM2 * Math.max(0, cosines[panel.facing]);
  const ageing = (1 - power.degradationPercentPerYear / 100) ** (timeS / DAY_S / 365.25);
  return (SOLAR_FLUX_W_PER_M2 / norm(sky.sunAu) ** 2) * areaM2 * power.efficiency * ageing;
}

/** Returns how far a step advances the angle from orbit noon. With the Sun near the orbit's pole, noon is ill-defined. */
function phaseStepRad(before, after) {
  const phaseRad = ({ r, v, sun }) => Math.atan2(-dot(sun, cross(unit(cross(r, v)), r)), dot(sun, r));
  const travelRad = angleRad(before.r, after.r);
  const stepRad = wrapDeg((phaseRad(after) - phaseRad(before)) / DEG) * DEG;
  return Math.abs(stepRad / travelRad - 1) < 0.05 ? stepRad : travelRad;
}

/** Carries the battery's charge from full at launch, and averages the array's power over each cycle of lighting. */
export function powerMeter(power) {
  const marginsPercent = [];
  const depthsPercent = [];
  let orbit = { turnedRad: 0, seconds: 0, joules: 0, deepestJ: 0 };
  let dischargeJ = 0;
  let lastW;
  const depthPercent = () => (100 * orbit.deepestJ) / (3600 * power.batteryWh);
  return {
    step(before, after) {
      const afterW = sunlitPowerW(power, after);
      const sunlitW = lerp(lastW ?? afterW, afterW, 0.5);
      lastW = afterW;
      let joules = 0;
      for (const { isLit, seconds } of spansOf(before, after)) {
        const arrayW = isLit ? sunlitW : 0;
        joules += arrayW * seconds;
        dischargeJ = Math.max(0, dischargeJ + (power.loadW - arrayW) * seconds);
        orbit.deepestJ = Math.max(orbit.deepestJ, dischargeJ);
      }

      const stepS = after.timeS - before.timeS;
      const stepRad = phaseStepRad(before, after);
      const share = Math.min(1, (2 * Math.PI - orbit.turnedRad) / stepRad);
      orbit.turnedRad += share * stepRad;
      orbit.seconds += share * stepS;
      orbit.joules += share * joules;
      if (share === 1) return;
      marginsPercent.push(100 * (orbit.joules / orbit.seconds / power.loadW - 1));
      depthsPercent.push(depthPercent());
      const rest = 1 - share;
      orbit = { turnedRad: rest * stepRad, seconds: rest * stepS, joules: rest * joules, deepestJ: 0 };
    },

    result() {
      const margin = worstOrbit(marginsPercent, smallest);
      const depth = worstOrbit([...depthsPercent, depthPercent()], largest);
      // An array that falls short of the load over an orbit counts as an empty battery.
      const capped = (percent, isShort) => (isShort ? 100 : Math.min(100, percent));
      return {
        powerMarginPercent: margin,
        batteryDepthPercent: measured(
          capped(depth.value, margin.value < 0),
          capped(depth.low, margin.high < -UNRESOLVED_MARGIN_PERCENT),
          capped(depth.high, margin.low < UNRESOLVED_MARGIN_PERCENT),
        ),
      };
    },
  };
}
