import { formatClock, formatDate, formatNumber as n } from '../../../base/format';
import { wrap, wrapSigned } from '../../../base/math';
import { missionAreaM2 } from '../../../design/dragArea';
import type { Forecast } from '../../../engine/assessment/parts';
import {
  DAYS_PER_YEAR,
  LOCAL_MINUTES_PER_DEG,
  MEAN_SUN_RATE_DEG_PER_DAY,
  NEAR_CIRCULAR_BELOW,
} from '../../../engine/astro/constants';
import { atNode, meanSunRightAscensionDeg } from '../../../engine/astro/time';
import { instantAt } from '../../../engine/models/instant';
import { isEquatorial, isSunSynchronous, valueAt } from '../../../engine/models/trajectory';
import type { CurrentResults } from '../../../store/currentResults';
import { layerAppliesToOrbit } from '../../../store/viewStore';
import { formatArea } from '../../../wording/disposalRule';
import { apsidesText, earlierOrLaterText } from '../../../wording/drift';
import { nodeAbbreviation } from '../../../wording/envelope';
import { formatBearing, formatDays, formatList, joinSentences } from '../../../wording/format';
import type { ChartSpec } from '../../widgets/charts/chartSpec';
import type { TableSpec } from '../../widgets/DataTable';
import { endEventLabel, type Chapter, type SceneSetup } from '../chapter';
import { timeChart } from '../timeChart';
import { elementRowsOf } from './elementRows';

const elementsScene = ({ trajectory }: Forecast): SceneSetup => {
  const raanDeg = wrap(valueAt(trajectory, 'raanDeg', 0));
  return {
    time: 0,
    layers: ['equator', 'plane', 'nodes', 'equinox', 'raan', 'inclination', 'perigee', 'apsides'],
    // The camera stands beside the ascending node, on the side that keeps the equinox in view.
    azimuthDeg: (nodeDeg) => nodeDeg + (raanDeg > 50 && raanDeg < 180 ? -48 : 40),
  };
};

const slides = {
  orbit: {
    name: 'Mission orbit',
    exhibit: 'none',
    sceneSetup: () => ({ time: 'orbit', layers: ['plane', 'satellite', 'nodes', 'apsides', 'fleet'] }),
    slideText({ forecast: { design, trajectory, orbit }, node }) {
      const start = instantAt(trajectory, 0);
      const isCircle = orbit.eccentricity < NEAR_CIRCULAR_BELOW;
      const size = isCircle ? `${n(start.altitudeKm)} km` : apsidesText(start);
      return [
        isSunSynchronous(trajectory)
          ? `The orbit is sun-synchronous at ${size}, with an ${nodeAbbreviation(node)} of ${formatClock(atNode(start.ltanHours, node))}.`
          : `The orbit is at ${size}, and is inclined at ${n(orbit.inclinationDeg, 1)}°.`,
        `It is ${isCircle ? 'circular' : 'elliptical'}, with a period of ${n(orbit.periodMin, 1)} min. ${design.provenance ? 'The forecast starts' : 'Launch is'} on ${formatDate(trajectory.epochMs)}, and the design life is ${formatDays(design.lifetimeYears * DAYS_PER_YEAR)}.`,
      ];
    },
  },
  angles: {
    name: 'Orbital elements',
    exhibit: 'elements',
    sceneSetup: ({ forecast }) => elementsScene(forecast),
    slideText({ forecast: { trajectory } }) {
      const { elements } = instantAt(trajectory, 0);
      if (!layerAppliesToOrbit('nodes'))
        return [
          'The orbit lies in the plane of the equator.',
          'The orbit has no nodes, so its RAAN is only a reference direction.',
        ];
      return [
        `The orbit plane is inclined at ${n(elements.inclinationDeg, 1)}°, with a RAAN of ${formatBearing(elements.raanDeg)} at launch.`,
        joinSentences(
          `The right ascension of the ascending node (RAAN), Ω, is the angle east from the equinox to the northward equator crossing.`,
          elements.eccentricity >= NEAR_CIRCULAR_BELOW &&
            `The argument of perigee ω is ${formatBearing(elements.argumentOfPerigeeDeg)}.`,
        ),
      ];
    },
  },
  synchronous: {
    name: 'Sun-synchronous precession',
    exhibit: 'none',
    sceneSetup: () => ({ time: 'year', view: { preset: 'year' } }),
    slideText({ forecast: { design, trajectory, orbit } }) {
      if (!isSunSynchronous(trajectory)) return null;
      const yearlyMin =
        LOCAL_MINUTES_PER_DEG * DAYS_PER_YEAR * (orbit.nodalRateDegPerDay - MEAN_SUN_RATE_DEG_PER_DAY);
      const isBiased = design.orbit.inclinationBiasDeg !== 0;
      return [
        'The Earth’s oblateness (J2) turns the orbit plane once a year, in step with the Sun.',
        joinSentences(
          `At an inclination of ${n(orbit.inclinationDeg, 2)}° the plane precesses east by ${n(orbit.nodalRateDegPerDay, 4)}° a day. The mean Sun moves ${n(MEAN_SUN_RATE_DEG_PER_DAY, 4)}° a day,`,
          Math.abs(yearlyMin) < 0.5
            ? 'so the node time stays constant at first.'
            : `so at first the node time drifts ${earlierOrLaterText(yearlyMin)} each year.${isBiased ? ' This inclination bias offsets later drift.' : ''}`,
        ),
      ];
    },
  },
} satisfies Chapter['slides'];

function summaryRows({ forecast: { design, trajectory, orbit } }: CurrentResults): string[][] {
  const start = instantAt(trajectory, 0);
  const [{ massKg }, dragAreaM2] = [design.spacecraft, missionAreaM2(design.spacecraft)];
  const maintained = (['altitude', 'inclination'] as const).filter((kind) => design.stationKeeping[kind]);
  return [
    ['Revolutions per day', n(orbit.meanMotionRevPerDay, 2)],
    ...(isEquatorial(trajectory)
      ? []
      : [
          ['Ascending node', `${formatClock(start.ltanHours)} local time`],
          ['Descending node', `${formatClock(start.ltanHours + 12)} local time`],
        ]),
    // A real satellite's decay reveals only the ratio of its area to its mass.
    design.provenance
      ? ['Area-to-mass ratio', `${Number((dragAreaM2 / massKg).toPrecision(3))} m²/kg`]
      : ['Spacecraft', `${massKg} kg, ${formatArea(dragAreaM2)}`],
    ['Station-keeping', formatList(maintained) || 'none'],
  ];
}

/** Charts the right ascensions of the node and the mean Sun through the first year. */
function precessionChart({ trajectory }: Forecast): ChartSpec {
  const nodeDeg = (day: number): number => valueAt(trajectory, 'raanDeg', day);
  const sunDeg = wrapSigned(meanSunRightAscensionDeg(trajectory.epochMs));
  const aheadDeg = wrap(nodeDeg(0)) - sunDeg;
  return timeChart(trajectory, {
    title: 'Right ascension',
    unit: '°',
    endDay: Math.min(trajectory.endDay, DAYS_PER_YEAR),
    curves: [
      { label: 'Node, Ω', colour: 'raan', valueAt: (day) => sunDeg + aheadDeg + nodeDeg(day) - nodeDeg(0) },
      { label: 'Mean Sun', colour: 'sun', valueAt: (day) => sunDeg + MEAN_SUN_RATE_DEG_PER_DAY * day },
    ],
  });
}

function launchElementsTable({ forecast: { trajectory }, node }: CurrentResults): TableSpec {
  const start = instantAt(trajectory, 0);
  const rows = elementRowsOf(trajectory)
    .filter(({ symbol, isFast }) => symbol && !isFast)
    .map(({ label, symbol, colour = 'ink', format }) => [
      { text: `${label} ${symbol}`, colour },
      format(start, node),
    ]);
  return { label: 'Orbital elements', head: ['Mean elements', 'At launch'], rows };
}

export const ORBIT_CHAPTER: Chapter = {
  slides,
  exhibits: {
    summary: {
      name: 'Orbit summary',
      contents: (data) => [{ table: { label: 'Summary', rows: summaryRows(data) } }],
    },
    turning: { name: 'Precession chart', contents: ({ forecast }) => [{ chart: precessionChart(forecast) }] },
    elements: { name: 'Orbital elements', contents: (data) => [{ table: launchElementsTable(data) }] },
  },
  section(data) {
    const { forecast, node } = data;
    const { trajectory } = forecast;
    const rows = elementRowsOf(trajectory).map(({ label, symbol = '', format }) => [
      `${label} ${symbol}`,
      ...[0, trajectory.endDay].map((day) => format(instantAt(trajectory, day), node)),
    ]);
    return {
      title: 'Mission orbit',
      sentences: [
        ...slides.orbit.slideText(data),
        'The mean elements refer to the equator and equinox of date.',
      ],
      contents: [
        {
          table: {
            label: 'Mean orbital elements',
            head: ['Element', 'Launch', endEventLabel(trajectory)],
            rows,
          },
        },
        { scene: elementsScene(forecast), label: 'The orbital elements at launch' },
      ],
    };
  },
};
