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

/** Two burns, half a turn apart, on the line where the parking plane meets the working one. Where it costs less, they stay in the parking plane, and a third turns it at the slower node. */
export interface Transfer {
  readonly burnsMps: readonly number[];
  /** What is flown between the first two, in the parking plane. The working orbit's node is at 0°. */
  readonly path: Omit<Elements, 'meanAnomalyDeg'>;
  /** From the parking orbit's ascending node. */
  readonly firstBurnDeg: number;
}

/** How a plane passes a latitude: its heading east of north, and the angles from its node, along it and along the equator. */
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

/** The transfer that joins the working orbit at an angle from its node. */
function arrivingAt(circleKm: number, inclinationDeg: number, orbit: Elements, arrivalDeg: number): Transfer {
  const { semiMajorAxisKm, eccentricity: e } = orbit;
  const trueDeg = arrivalDeg - orbit.argumentOfPerigeeDeg;
  const arrivalKm = radiusKm(orbit, trueDeg);
  const [sinLatitude, isNorthward] = [
    sinDeg(orbit.inclinationDeg) * sinDeg(arrivalDeg),
    cosDeg(arrivalDeg) > 0,
  ];
  const parked = crossing(inclinationDeg, sinLatitude, isNorthward);
  const own = crossing(orbit.inclinationDeg, sinLatitude, isNorthward);
  const turnDeg = wrapSigned(own.headingDeg - parked.headingDeg);
  // An equatorial orbit's node is only a mark to count from.
  const eastDeg =
    own.eastDeg +
    Math.sign(cosDeg(orbit.inclinationDeg)) * wrapSigned(arrivalDeg - own.argumentOfLatitudeDeg);
  // Half a turn fixes the level speeds at both ends, as in Hohmann's transfer. The climb at arrival costs least when shared in their proportion.
  const levelMps = transferBurnsMps(circleKm, radiusKm(orbit, trueDeg + 180), arrivalKm, turnDeg);
  const climbMps =
    1000 * Math.sqrt(EARTH_MU_KM3_PER_S2 / (semiMajorAxisKm * (1 - e * e))) * e * sinDeg(trueDeg);
  const firstShare = levelMps[0] / (sum(levelMps) || 1);
  const latusKm = (2 * circleKm * arrivalKm) / (circleKm + arrivalKm);
  const eCos = latusKm / arrivalKm - 1;
  const eSin = (firstShare * climbMps) / 1000 / Math.sqrt(EARTH_MU_KM3_PER_S2 / latusKm);
  return {
    burnsMps: [firstShare, 1 - firstShare].map((share, burn) =>
      Math.hypot(at(levelMps, burn), share * climbMps),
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

/** The plane turns least at a node, and an ellipse is joined best at an apsis, so the cheapest place lies between the two. */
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
  const level = arrivingAt(circleKm, inclinationDeg, { ...orbit, inclinationDeg }, apsisDeg);
  const turnMps = planeChangeMps(stateOf(orbit), (orbit.inclinationDeg - inclinationDeg) * RAD_PER_DEG);
  return [...[farDeg, nodeDeg, between].map(arriving), { ...level, burnsMps: [...level.burnsMps, turnMps] }];
}

/** The cheapest from a circle whose node the launcher may choose. */
export function transferFrom(circleKm: number, inclinationDeg: number, orbit: Elements): Transfer {
  if (orbit.eccentricity === 0) return arrivingAt(circleKm, inclinationDeg, orbit, 180);
  return [180, 0]
    .flatMap((trueDeg) =>
      transfersNear(orbit.argumentOfPerigeeDeg + trueDeg, circleKm, inclinationDeg, orbit),
    )
    .reduce((best, other) => (costMps(other) < costMps(best) - 1e-3 ? other : best));
}
