import { formatClock, formatDate, formatNumber as n } from '../../../base/format';
import {
  DAYS_PER_YEAR,
  LOCAL_MINUTES_PER_DEG,
  MEAN_SUN_RATE_DEG_PER_DAY,
  NEAR_CIRCULAR_BELOW,
} from '../../../engine/astro/constants';
import { atNode } from '../../../engine/astro/time';
import { instantAt } from '../../../engine/models/instant';
import { followsSun } from '../../../engine/models/timeline';
import { formatBearing, formatDays, formatMinutes } from '../../../wording/format';
import { inputRows } from '../../../wording/inputRows';
import { endName, Part, sceneFigure, Table } from '../../widgets/paper';
import type { Chapter } from '../chapter';
import { stanceOf } from '../stanceOf';
import { elementRowsOf } from './elementRows';
import { ElementsTable } from './ElementsTable';

const TRUE_SIZE = { driftMagnification: 1, sinkingMagnification: 1 };

const slides = {
  orbit: {
    title: 'The orbit',
    exhibit: 'elements',
    time: 'orbit',
    layers: ['equator', 'plane', 'satellite', 'sun', 'nodes'],
    caption({ result: { design, timeline, orbit }, node }) {
      const start = instantAt(timeline, 0);
      const shape =
        orbit.eccentricity < NEAR_CIRCULAR_BELOW
          ? `A circular orbit at ${n(start.altitudeKm)} km`
          : `An ellipse from ${n(start.perigeeAltitudeKm)} to ${n(start.apogeeAltitudeKm)} km`;
      return `${shape}, once round in ${n(orbit.periodMin, 1)} min. The ${node} node is at ${formatClock(atNode(start.ltanHours, node))} local time. ${design.provenance ? 'The forecast starts' : 'Launch is'} on ${formatDate(timeline.epochMs)}, for ${formatDays(design.lifetimeYears * DAYS_PER_YEAR)}.`;
    },
  },
  angles: {
    title: 'Its angles',
    exhibit: 'elements',
    time: 'launch',
    view: TRUE_SIZE,
    layers: ['equator', 'plane', 'nodes', 'equinox', 'raan', 'inclination'],
    ellipseLayers: ['perigee', 'apsides'],
    // The angles are drawn at the ascending node.
    azimuthDeg: (nodeDeg) => nodeDeg + 28,
    caption({ result: { timeline } }) {
      const { inclinationDeg, raanDeg, eccentricity, argumentOfPerigeeDeg } = instantAt(timeline, 0).elements;
      const perigee =
        eccentricity < NEAR_CIRCULAR_BELOW
          ? ''
          : ` The perigee lies ω = ${formatBearing(argumentOfPerigeeDeg)} past the node.`;
      return `The plane is tilted i = ${n(inclinationDeg, 2)}° against the equator. Its ascending node lies Ω = ${formatBearing(raanDeg)} east of the vernal equinox.${perigee}`;
    },
  },
  synchronous: {
    title: 'Why it follows the Sun',
    exhibit: 'elements',
    time: 'year',
    view: { ...TRUE_SIZE, preset: 'pole', frame: 'inertial' },
    layers: ['equator', 'plane', 'sun', 'nodes', 'equinox', 'raan'],
    caption({ result: { design, timeline, orbit } }) {
      if (!followsSun(timeline)) return null;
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
      return `At ${n(orbit.inclinationDeg, 2)}° the Earth’s bulge turns the plane east by ${n(orbit.nodalRateDegPerDay, 4)}° a day. The Sun moves ${n(MEAN_SUN_RATE_DEG_PER_DAY, 4)}° a day, ${outcome}`;
    },
  },
} satisfies Chapter['slides'];

export const ORBIT_CHAPTER: Chapter = {
  slides,
  exhibits: { elements: { name: 'Elements', View: ElementsTable } },
  async section({ result, node }) {
    const { timeline } = result;
    const inputs = inputRows(result);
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
              head={['Element', 'Launch', endName(timeline)]}
              rows={elementRowsOf(timeline).map(({ label, symbol = '', show }) => [
                `${label} ${symbol}`,
                ...[0, timeline.endDay].map((day) => show(instantAt(timeline, day), node)),
              ])}
            />
            {await sceneFigure(
              stanceOf(slides.angles, result),
              640,
              520,
              'The orbit and its angles at launch',
            )}
          </div>
        </Part>
      </>
    );
  },
};
