import { runToEnd } from '../../../base/job';
import {
  asinDeg,
  at,
  atan2Deg,
  clamp,
  cosDeg,
  RAD_PER_DEG,
  sinDeg,
  sum,
  wrapSigned,
} from '../../../base/math';
import { minimise } from '../../../base/minimise';
import { planeChangeMps, transferBurnsMps } from '../../astro/burns';
import { EARTH_MU_KM3_PER_S2 } from '../../astro/constants';
import { radiusKm, type Elements } from '../../astro/kepler';
import { stateOf } from '../../models/propagator/state';

/**
 * An impulsive transfer from a circular parking orbit: two burns 180° apart, on the line where the two planes
 * meet. If it is cheaper, both burns stay in the parking plane and a third changes the plane at the slower node.
 * Derived for this project from the Hohmann transfer, and checked by tests/engine/manoeuvres.test.ts.
 */
export interface Transfer {
  readonly burnsMps: readonly number[];
  /** The transfer orbit between the first two burns. Its RAAN is measured from the operational orbit's node. */
  readonly path: Omit<Elements, 'meanAnomalyDeg'>;
  /** The argument of latitude of the first burn. */
  readonly firstBurnDeg: number;
}

/** Where an orbit crosses a latitude: the heading, the argument of latitude, and the longitude east of the node. */
function crossing(
  inclinationDeg: number,
  sinLatitude: number,
  isNorthward: boolean,
): Record<'headingDeg' | 'argumentOfLatitudeDeg' | 'eastDeg', number> {
  const north =
    (isNorthward ? 1 : -1) * Math.sqrt(Math.max(0, sinDeg(inclinationDeg) ** 2 - sinLatitude ** 2));
  return {
    headingDeg: atan2Deg(cosDeg(inclinationDeg), north),
    argumentOfLatitudeDeg: atan2Deg(sinLatitude, north),
    eastDeg: atan2Deg(sinLatitude * cosDeg(inclinationDeg), north),
  };
}

/** Returns the transfer that joins the operational orbit at the argument of latitude `arrivalDeg`. */
function arrivingAt(circleKm: number, inclinationDeg: number, orbit: Elements, arrivalDeg: number): Transfer {
  const { semiMajorAxisKm, eccentricity: e } = orbit;
  const trueDeg = arrivalDeg - orbit.argumentOfPerigeeDeg;
  const arrivalKm = radiusKm(orbit, trueDeg);
  const sinLatitude = sinDeg(orbit.inclinationDeg) * sinDeg(arrivalDeg);
  const isNorthward = cosDeg(arrivalDeg) > 0;
  const parked = crossing(inclinationDeg, sinLatitude, isNorthward);
  const own = crossing(orbit.inclinationDeg, sinLatitude, isNorthward);
  const planeChangeDeg = wrapSigned(own.headingDeg - parked.headingDeg);
  // An equatorial orbit has no real node, so positions on it are measured from the nominal node.
  const eastDeg =
    own.eastDeg +
    Math.sign(cosDeg(orbit.inclinationDeg)) * wrapSigned(arrivalDeg - own.argumentOfLatitudeDeg);
  // A 180° transfer fixes the horizontal Δv at both ends, as in a Hohmann transfer. The radial Δv costs least when
  // it is split between the burns in the same proportion.
  const horizontalMps = transferBurnsMps(circleKm, radiusKm(orbit, trueDeg + 180), arrivalKm, planeChangeDeg);
  const radialMps =
    1000 * Math.sqrt(EARTH_MU_KM3_PER_S2 / (semiMajorAxisKm * (1 - e * e))) * e * sinDeg(trueDeg);
  const firstFraction = horizontalMps[0] / (sum(horizontalMps) || 1);
  const latusKm = (2 * circleKm * arrivalKm) / (circleKm + arrivalKm);
  const eCos = latusKm / arrivalKm - 1;
  const eSin = (firstFraction * radialMps) / 1000 / Math.sqrt(EARTH_MU_KM3_PER_S2 / latusKm);
  return {
    burnsMps: [firstFraction, 1 - firstFraction].map((fraction, burn) =>
      Math.hypot(at(horizontalMps, burn), fraction * radialMps),
    ),
    path: {
      semiMajorAxisKm: latusKm / (1 - eCos ** 2 - eSin ** 2),
      eccentricity: Math.hypot(eCos, eSin),
      inclinationDeg,
      raanDeg: eastDeg - parked.eastDeg,
      argumentOfPerigeeDeg: parked.argumentOfLatitudeDeg - atan2Deg(eSin, eCos),
    },
    firstBurnDeg: parked.argumentOfLatitudeDeg - 180,
  };
}

const costMps = ({ burnsMps }: Transfer): number => sum(burnsMps);

/**
 * Returns the candidate transfers near one apsis. The plane change is smallest at a node and an ellipse is joined
 * most cheaply at an apsis, so the best arrival lies between the two.
 */
function transfersNear(
  apsisDeg: number,
  circleKm: number,
  inclinationDeg: number,
  orbit: Elements,
): Transfer[] {
  const arriving = (arrivalDeg: number): Transfer => arrivingAt(circleKm, inclinationDeg, orbit, arrivalDeg);
  const nodeDeg = 180 * Math.round(apsisDeg / 180);
  // The parking plane must reach the latitude of the burn.
  const reachDeg = asinDeg(sinDeg(inclinationDeg) / Math.max(1e-9, sinDeg(orbit.inclinationDeg)));
  const farDeg = nodeDeg + clamp(apsisDeg - nodeDeg, -reachDeg, reachDeg);
  const between = runToEnd(minimise((arrivalDeg) => costMps(arriving(arrivalDeg)), nodeDeg, farDeg, 14));
  const coplanar = arrivingAt(circleKm, inclinationDeg, { ...orbit, inclinationDeg }, apsisDeg);
  const turnMps = planeChangeMps(stateOf(orbit), (orbit.inclinationDeg - inclinationDeg) * RAD_PER_DEG);
  return [
    ...[farDeg, nodeDeg, between].map(arriving),
    { ...coplanar, burnsMps: [...coplanar.burnsMps, turnMps] },
  ];
}

/** Returns the cheapest transfer from a circular orbit, assuming that the launcher can choose that orbit's RAAN. */
export function transferFrom(circleKm: number, inclinationDeg: number, orbit: Elements): Transfer {
  if (orbit.eccentricity === 0) return arrivingAt(circleKm, inclinationDeg, orbit, 180);
  return [180, 0]
    .flatMap((trueDeg) =>
      transfersNear(orbit.argumentOfPerigeeDeg + trueDeg, circleKm, inclinationDeg, orbit),
    )
    .reduce((best, other) => (costMps(other) < costMps(best) - 1e-3 ? other : best));
}
