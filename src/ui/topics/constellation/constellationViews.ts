import { formatClock, formatNumber } from '../../../base/format';
import { at } from '../../../base/math';
import type { Analyses, Forecast } from '../../../engine/assessment/parts';
import { atNode, type NodeName } from '../../../engine/astro/time';
import { instantAt } from '../../../engine/models/instant';
import {
  altitudeKmAt,
  driftDegAt,
  isSunSynchronous,
  nodeTimeDriftMinAt,
  type Quantity,
  type Trajectory,
} from '../../../engine/models/trajectory';
import type { Colour } from '../../../store/palette';
import { formatKg } from '../../../wording/budget';
import { differentialDriftSentence, spacingSentence } from '../../../wording/constellation';
import { formatMinutes } from '../../../wording/format';
import { trajectoryCurve, type ChartSpec } from '../../widgets/charts/chartSpec';
import type { TableSpec } from '../../widgets/DataTable';
import { timeChart, windowLimits } from '../timeChart';

const COLOURS: Colour[] = ['drift', 'orbit', 'sun', 'good', 'raan', 'perigee', 'pinA', 'pinC'];

const nodeTimeText = (plane: Trajectory, node: NodeName): string =>
  formatClock(atNode(instantAt(plane, 0).ltanHours, node));

/** Charts each plane's node time drift or, if the orbit is not sun-synchronous, its RAAN drift relative to plane 1. */
export function planesChart({ trajectory, planeTrajectories, design }: Forecast, node: NodeName): ChartSpec {
  const isSynchronous = isSunSynchronous(trajectory);
  const relativeDriftDeg: Quantity = (plane, day) =>
    driftDegAt(plane, day) - driftDegAt(trajectory, Math.min(day, trajectory.endDay));
  // With more planes than colours, an evenly spaced selection is drawn.
  const stride = Math.ceil(planeTrajectories.length / COLOURS.length);
  return timeChart(trajectory, {
    title: isSynchronous ? 'Node time drift of each plane' : 'RAAN drift relative to plane 1',
    unit: isSynchronous ? 'min' : '°',
    limits: isSynchronous ? windowLimits(design.requirements.nodeTimeWindowMin) : [],
    curves: planeTrajectories
      .filter((_, index) => index % stride === 0)
      .map((plane, index) => ({
        label: `Plane ${index * stride + 1}: ${nodeTimeText(plane, node)}`,
        colour: at(COLOURS, index),
        ...trajectoryCurve(plane, isSynchronous ? nodeTimeDriftMinAt : relativeDriftDeg),
      })),
  });
}

export function planesTable(forecast: Forecast, analyses: Analyses | null, node: NodeName): TableSpec {
  const budgets = analyses?.planeBudgets ?? [analyses?.budget];
  const rows = forecast.planeTrajectories.map((plane, index) => [
    String(index + 1),
    nodeTimeText(plane, node),
    plane.reentryDay === null ? `${formatNumber(altitudeKmAt(plane, plane.endDay))} km` : 're-entry',
    budgets[index] ? formatKg(budgets[index].propellantKg) : '–',
  ]);
  return { label: 'Planes', head: ['Plane', 'Node time', 'Final altitude', 'Propellant'], rows };
}

export const constellationSentences = ({ planeTrajectories, design, orbit }: Forecast): string[] => [
  planeTrajectories.length > 1
    ? differentialDriftSentence(planeTrajectories)
    : `The satellites are ${formatMinutes(orbit.periodMin / design.constellation.satellites)} apart in one plane at injection.`,
  spacingSentence(design),
];
