import { formatClock, formatDate } from '../../../base/format';
import { formatNumber as n } from '../../../base/format';
import { wrap, wrapSigned } from '../../../base/math';
import type { Forecast } from '../../../engine/assessment/parts';
import {
  DAYS_PER_YEAR,
  LOCAL_MINUTES_PER_DEG,
  MEAN_SUN_RATE_DEG_PER_DAY,
  NEAR_CIRCULAR_BELOW,
} from '../../../engine/astro/constants';
import { atNode, meanSunRightAscensionDeg } from '../../../engine/astro/time';
import { instantAt } from '../../../engine/models/instant';
import { isSunSynchronous, isEquatorial, valueAt } from '../../../engine/models/trajectory';
import type { CurrentResults } from '../../../store/currentResults';
import { suitsOrbit } from '../../../store/viewStore';
import { apsidesText } from '../../../wording/drift';
import { formatBearing, formatDays, formatList, formatMinutes } from '../../../wording/format';
import { inputRows } from '../../../wording/inputRows';
import type { ChartSpec } from '../../widgets/charts/chartSpec';
import { endName, Part, sceneFigure, Table } from '../../widgets/paper';
import type { Chapter, SceneSetup } from '../chapter';
import { viewStateFor } from '../viewStateFor';
import { elementRowsOf } from './elementRows';

const anglesOf = ({ trajectory }: Forecast): SceneSetup => {
  const raanDeg = wrap(valueAt(trajectory, 'raanDeg', 0));
  return {
    time: 0,
    layers: ['equator', 'plane', 'nodes', 'equinox', 'raan', 'inclination', 'perigee', 'apsides'],
    // Beside the ascending node, on the side that keeps the equinox in view.
    azimuthDeg: (nodeDeg) => nodeDeg + (raanDeg > 50 && raanDeg < 180 ? -48 : 40),
  };
};

const slides = {
  orbit: {
    title: 'The orbit',
    exhibit: 'summary',
    setting: () => ({ time: 'orbit', layers: ['plane', 'satellite', 'nodes', 'apsides', 'fleet'] }),
    words({ forecast: { design, trajectory, orbit }, node }) {
      const start = instantAt(trajectory, 0);
      const isCircle = orbit.eccentricity < NEAR_CIRCULAR_BELOW;
      const size = isCircle ? `${n(start.altitudeKm)} km` : apsidesText(start);
      const shape = isCircle
        ? `A circular orbit at ${size}`
        : `An ellipse from ${n(start.perigeeAltitudeKm)} to ${n(start.apogeeAltitudeKm)} km`;
      return [
        `${size}, ${isSunSynchronous(trajectory) ? `${formatClock(atNode(start.ltanHours, node))} ${node}` : `inclined ${n(orbit.inclinationDeg, 1)}°`}`,
        `${shape}, once round in ${n(orbit.periodMin, 1)} min. ${design.provenance ? 'The forecast starts' : 'Launch is'} on ${formatDate(trajectory.epochMs)}, for ${formatDays(design.lifetimeYears * DAYS_PER_YEAR)}.`,
      ];
    },
  },
  angles: {
    title: 'Its angles',
    exhibit: 'elements',
    setting: ({ forecast }) => anglesOf(forecast),
    words({ forecast: { trajectory } }) {
      const { inclinationDeg, raanDeg, eccentricity, argumentOfPerigeeDeg } = instantAt(
        trajectory,
        0,
      ).elements;
      if (!suitsOrbit('nodes'))
        return [
          'In the plane of the equator',
          'With no tilt the orbit has no nodes, and its RAAN is only where the other angles are counted from.',
        ];
      const perigee =
        eccentricity < NEAR_CIRCULAR_BELOW
          ? ''
          : ` The perigee lies ω = ${formatBearing(argumentOfPerigeeDeg)} past the node.`;
      return [
        `Tilted ${n(inclinationDeg, 1)}° to the equator`,
        `It crosses the equator northward ${formatBearing(raanDeg)} east of the equinox: that angle is its RAAN, Ω.${perigee}`,
      ];
    },
  },
  synchronous: {
    title: 'Why it follows the Sun',
    exhibit: 'turning',
    setting: () => ({
      time: 'year',
      view: { frame: 'inertial' },
      layers: ['equator', 'plane', 'sun', 'bulge'],
    }),
    words({ forecast: { design, trajectory, orbit } }) {
      if (!isSunSynchronous(trajectory)) return null;
      const yearlyMin =
        LOCAL_MINUTES_PER_DEG * DAYS_PER_YEAR * (orbit.nodalRateDegPerDay - MEAN_SUN_RATE_DEG_PER_DAY);
      const cause =
        design.orbit.inclinationBiasDeg === 0
          ? ''
          : ' That is the launch bias, set against the drift to come.';
      const outcome =
        Math.abs(yearlyMin) < 0.5
          ? 'so the plane follows it round the year.'
          : `so at first the node ${yearlyMin > 0 ? 'gains' : 'loses'} ${formatMinutes(yearlyMin)} a year on it.${cause}`;
      return [
        'The bulge turns the plane once a year',
        `At ${n(orbit.inclinationDeg, 2)}° it turns east by ${n(orbit.nodalRateDegPerDay, 4)}° a day. The Sun moves ${n(MEAN_SUN_RATE_DEG_PER_DAY, 4)}° a day, ${outcome}`,
      ];
    },
  },
} satisfies Chapter['slides'];

function summaryRows({ forecast: { design, trajectory, orbit } }: CurrentResults): string[][] {
  const start = instantAt(trajectory, 0);
  const { massKg, dragAreaM2 } = design.spacecraft;
  return [
    ['Revolutions a day', n(orbit.meanMotionRevPerDay, 2)],
    ...(isEquatorial(trajectory)
      ? []
      : [
          ['Northward at', `${formatClock(start.ltanHours)} local time`],
          ['Southward at', `${formatClock(start.ltanHours + 12)} local time`],
        ]),
    // A real satellite's decay tells only this ratio.
    design.provenance
      ? ['Area to mass', `${Number((dragAreaM2 / massKg).toPrecision(3))} m²/kg`]
      : ['Spacecraft', `${massKg} kg, ${dragAreaM2} m²`],
    [
      'Station keeping',
      formatList((['altitude', 'inclination'] as const).filter((kind) => design.stationKeeping[kind])) ||
        'none',
    ],
  ];
}

/** The node and the mean Sun through the first year. */
function turningChart({ trajectory }: Forecast): ChartSpec {
  const endDay = Math.min(trajectory.endDay, DAYS_PER_YEAR);
  const nodeDeg = (day: number): number => valueAt(trajectory, 'raanDeg', day);
  const sunDeg = wrapSigned(meanSunRightAscensionDeg(trajectory.epochMs));
  const aheadDeg = wrap(nodeDeg(0)) - sunDeg;
  return {
    title: 'Degrees from the equinox',
    unit: '°',
    decimals: 1,
    minSpan: 1,

    epochMs: trajectory.epochMs,
    endDay,
    curves: [
      { label: 'Node, Ω', colour: 'raan', valueAt: (day) => sunDeg + aheadDeg + nodeDeg(day) - nodeDeg(0) },
      {
        label: 'Mean Sun',
        colour: 'sun',
        valueAt: (day) => sunDeg + MEAN_SUN_RATE_DEG_PER_DAY * day,
      },
    ],
  };
}

export const ORBIT_CHAPTER: Chapter = {
  slides,
  exhibits: {
    summary: {
      name: 'Summary',
      contents: (data) => [{ table: { label: 'Summary', rows: summaryRows(data) } }],
    },
    turning: { name: 'Node and Sun', contents: ({ forecast }) => [{ chart: turningChart(forecast) }] },
    elements: {
      name: 'Elements',
      contents: ({ forecast: { trajectory }, node }) => [
        {
          table: {
            label: 'Elements',
            head: ['Mean elements', 'At launch'],
            rows: elementRowsOf(trajectory)
              .filter(({ symbol, isFast }) => symbol && !isFast)
              .map(({ label, symbol, colour = 'ink', show }) => [
                { text: `${label} ${symbol}`, colour },
                show(instantAt(trajectory, 0), node),
              ]),
          },
        },
      ],
    },
  },
  async section({ forecast, node }) {
    const { trajectory } = forecast;
    const inputs = inputRows(forecast);
    const half = Math.ceil(inputs.length / 2);
    return (
      <>
        <Part title="Inputs">
          <div className="pair">
            <Table rows={inputs.slice(0, half)} />
            <Table rows={inputs.slice(half)} />
          </div>
        </Part>
        <Part title="Mean elements, in the equator and equinox of date">
          <div className="pair">
            <Table
              head={['Element', 'Launch', endName(trajectory)]}
              rows={elementRowsOf(trajectory).map(({ label, symbol = '', show }) => [
                `${label} ${symbol}`,
                ...[0, trajectory.endDay].map((day) => show(instantAt(trajectory, day), node)),
              ])}
            />
            {await sceneFigure(
              viewStateFor(anglesOf(forecast), forecast),
              1000,
              820,
              'The orbit and its angles at launch',
            )}
          </div>
        </Part>
      </>
    );
  },
};
