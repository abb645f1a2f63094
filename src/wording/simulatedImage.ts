import { formatClock, formatDate, formatNumber, shorten } from '../base/format';
import type { Design } from '../design/design';
import { targetsOf } from '../design/uses';
import type { ComparedImage, ImagingConditions } from '../engine/analyses/coverage/imagingConditions';
import { shadowRatio } from '../engine/analyses/lighting/lighting';
import { formatBearing } from './format';
import type { LabelledValue } from './topicSummary';

export const IMAGE_ROLES: Record<ComparedImage['role'], string> = {
  firstYear: 'First year',
  lastYear: 'Last year',
  launch: 'Launch',
  now: 'Now',
  current: 'Current design',
  pinned: 'Pinned design',
};

const BUILDING_M = 10;

const gsdText = ({ gsdM }: ImagingConditions): string => `${formatNumber(gsdM, gsdM < 100 ? 2 : 0)} m`;

const shadowText = ({ sunElevationDeg }: ImagingConditions): string =>
  sunElevationDeg > 0.5 ? `${formatNumber(BUILDING_M * shadowRatio(sunElevationDeg), 1)} m` : '–';

export function imageRows({ conditions, relativeSunlight }: ComparedImage): LabelledValue[] {
  const rows: [string, (known: ImagingConditions) => string][] = [
    ['True solar time', ({ localHours }) => formatClock(localHours)],
    ['Sun elevation', ({ sunElevationDeg }) => `${formatNumber(sunElevationDeg, 1)}°`],
    ['Sun azimuth', ({ sunAzimuthDeg }) => formatBearing(sunAzimuthDeg, 0)],
    [`Shadow of a ${BUILDING_M} m building`, shadowText],
    ['Relative sunlight', () => `${formatNumber(100 * relativeSunlight)}%`],
    ['Ground sample distance', gsdText],
  ];
  return rows.map(([label, format]) => [label, conditions ? format(conditions) : '–']);
}

/** Returns the lines that explain why an image shows less than its figures suggest. */
export function imageProblem(
  conditions: ImagingConditions | null,
  { sceneM, cellM }: { sceneM: number; cellM: number },
): string[] {
  if (!conditions) return ['The ground track does not', 'reach this latitude.'];
  if (conditions.sunElevationDeg <= 0) return ['The Sun is below the horizon', 'on every pass of this day.'];
  if (conditions.gsdM < cellM) return [`The image is drawn at ${cellM} m,`, 'the scene’s finest detail.'];
  if (conditions.gsdM >= sceneM) return ['One pixel is larger', 'than the whole scene.'];
  return conditions.gsdM > sceneM / 8 ? ['One pixel is larger', 'than any building.'] : [];
}

export function imagePlaceText(design: Design): string {
  const [target] = targetsOf(design);
  return target
    ? `the latitude of ${shorten(target.name, 30)}`
    : 'the equator, because the design has no target';
}

const MISSES_TARGET = 'does not reach the target’s latitude';

const SUBJECTS: Record<ComparedImage['role'], string> = {
  firstYear: 'In the first year, the ground track',
  lastYear: 'In the last year, the ground track',
  launch: 'At launch, the ground track',
  now: 'On this date, the ground track',
  current: 'The current design’s ground track',
  pinned: 'The pinned design’s ground track',
};

export function imageConclusion([first, second]: readonly ComparedImage[]): string {
  const [from, to] = [first?.conditions, second?.conditions];
  if (!first || !second || (!from && !to)) return `The ground track ${MISSES_TARGET}.`;
  const role = ({ role: name, utcMs }: ComparedImage): string =>
    name === 'launch' ? name : name === 'now' ? formatDate(utcMs) : `the ${IMAGE_ROLES[name].toLowerCase()}`;
  if (!from || !to) return `${SUBJECTS[(from ? second : first).role]} ${MISSES_TARGET}.`;
  const elevation = ({ sunElevationDeg }: ImagingConditions): string =>
    `${formatNumber(sunElevationDeg, 1)}°`;
  const change = (format: (conditions: ImagingConditions) => string): string =>
    format(from) === format(to) ? `stays at ${format(to)}` : `goes from ${format(from)} to ${format(to)}`;
  return `From ${role(first)} to ${role(second)}, the Sun elevation ${change(elevation)}, and the GSD ${change(gsdText)}.`;
}
