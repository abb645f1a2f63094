/**
 * The reference simulation: it steps through the design life and measures each requirement literally. From the product
 * it takes only the positions, the air density and the planned manoeuvres. It is meant for low orbits.
 */
import { positionKmAt } from '../../src/engine/models/position';
import { measureContact, passMeter } from './contact';
import { measureDisposal } from './disposal';
import { circularPeriodS, DAY_S, norm } from './geometry';
import { largest, smallest, worstMeasurement } from './measurement';
import { heightMeter, nodeMeter } from './orbit';
import { eclipseMeter, powerMeter } from './power';
import { massMeter } from './propellant';
import { revisitMeter } from './revisit';
import { createSky } from './sky';
import { forEachStep } from './states';
import { sunElevationMeter } from './sunElevation';

/** The quantities whose worst case is the smallest. `sunAtTargetDeg` is the Sun at real imaging opportunities. */
export const MINIMUM_KEYS = [
  'lowestAltitudeKm',
  'sunElevationDeg',
  'sunAtTargetDeg',
  'powerMarginPercent',
  'gigabytesPerDay',
];

const sitesOfKind = (design, kind) => design.sites.filter((site) => site.kind === kind);

/** The period at the mean radius of the first day. */
function initialPeriodS(trajectory) {
  const radiiKm = Array.from({ length: 1000 }, (_, index) => norm(positionKmAt(trajectory, index / 1000)));
  return circularPeriodS(radiiKm.reduce((sum, radiusKm) => sum + radiusKm) / radiiKm.length);
}

/** The meters for the requirements that each satellite must meet by itself. */
function satelliteMeters(design, trajectory) {
  const { camera, power } = design;
  const targets = sitesOfKind(design, 'target');
  const lifeS = trajectory.endDay * DAY_S;
  const nodes = nodeMeter(lifeS);
  const orbit = { lifeS, periodS: initialPeriodS(trajectory), trackSpacingDeg: nodes.trackSpacingDeg };
  const litPlaces = targets.length > 0 ? targets : [{ latitudeDeg: 0, longitudeDeg: 0 }];
  return [
    nodes,
    heightMeter(camera, targets),
    eclipseMeter(),
    ...(power ? [powerMeter(power)] : []),
    ...litPlaces.map((place) => sunElevationMeter(place, camera, orbit)),
  ];
}

function worstByKey(results) {
  const keys = [...new Set(results.flatMap(Object.keys))];
  const worstOf = (key) =>
    worstMeasurement(
      results.map((result) => result[key]),
      MINIMUM_KEYS.includes(key) ? smallest : largest,
    );
  return Object.fromEntries(keys.map((key) => [key, worstOf(key)]));
}

/** Returns a measurement, by key, of each requirement that the design has the inputs for. It needs the full model. */
export function simulate(assessment, { stepS = 10, withDisposal = true } = {}) {
  const { design, satellites } = assessment;
  const skyAt = createSky(satellites[0].epochMs);
  const lifeS = satellites[0].endDay * DAY_S;
  const perPlane = design.constellation.satellites / design.constellation.planes;
  const revisit = revisitMeter(design.camera, sitesOfKind(design, 'target'), lifeS);
  const passMeters = [];
  const results = [];

  satellites.forEach((trajectory, index) => {
    const plane = Math.floor(index / perPlane);
    const budget = assessment.planeBudgets?.[plane] ?? assessment.budget;
    const mass = massMeter(design, { budget, burns: assessment.planes[plane].full.burns });
    const own = [mass, ...satelliteMeters(design, trajectory)];
    const passes = sitesOfKind(design, 'station').map(passMeter);
    const meters = [...own, ...passes, revisit];
    forEachStep(trajectory, skyAt, stepS, (before, after) => {
      for (const meter of meters) meter.step(before, after);
    });
    passMeters.push(...passes);
    results.push(...own.map((meter) => meter.result()));
    // A disposal burn is planned for the first satellite of each plane.
    if (withDisposal && index % perPlane === 0)
      results.push({
        disposalYears: measureDisposal(design, trajectory, skyAt, mass.massKg(), budget.disposalMps),
      });
  });

  return worstByKey([...results, revisit.result(), measureContact(passMeters, design.downlinkMbps, lifeS)]);
}
