/** What the story says on each topic. `null` means that the topic does not apply to the design. */
import type { Result } from '../../../engine/assessment/parts';
import { otherModelsAnswer } from '../../../wording/cautions';
import {
  DAYS_PER_YEAR,
  EARTH_RADIUS_KM,
  LOCAL_MINUTES_PER_DEG,
  MEAN_SUN_RATE_DEG_PER_DAY,
  NEAR_CIRCULAR_BELOW,
} from '../../../engine/astro/constants';
import { limitsOf } from '../../../design/design';
import {
  formatBearing,
  formatClock,
  formatDate,
  formatDays,
  formatList,
  formatMinutes,
  formatNumber as n,
  formatShift,
  midSentence,
} from '../../../base/format';
import { groundSampleM, swathKm } from '../../../engine/analyses/coverage/camera';
import { betaDegAt, targetLatitudeDeg, targetSunDeg } from '../../../engine/analyses/lighting/lighting';
import { instantAt } from '../../../engine/models/instant';
import { followsSun, outcomeSentence } from '../../../wording/drift';
import type { Study } from '../../../engine/assessment/Assessment';
import { atNode, type NodeName } from '../../../engine/astro/time';
import { nodeTimeShiftMinAt, rangeOf } from '../../../engine/models/timeline';
import type { Topic } from '../../../design/view';
import { formatDecay, formatKg, formatMps, needSentence, riskSentence } from '../../../wording/budget';
import { pinLabel, type Pin } from '../../../store/pinStore';
import { latitudeText } from '../../topics/lighting/groundLightGrid';

export interface Facts {
  readonly result: Result;
  /** `null` until it is ready for this result. */
  readonly study: Study | null;
  readonly pins: readonly Pin[];
  readonly node: NodeName;
}

const PENDING = 'Computing…';

export const CAPTIONS: Record<Topic, (facts: Facts) => string | null> = {
  orbit({ result: { design, timeline, orbit }, node }) {
    const start = instantAt(timeline, 0);
    const shape =
      orbit.eccentricity < NEAR_CIRCULAR_BELOW
        ? `A circular orbit at ${n(start.altitudeKm)} km`
        : `An ellipse from ${n(start.perigeeAltitudeKm)} to ${n(start.apogeeAltitudeKm)} km`;
    return `${shape}, once round in ${n(orbit.periodMin, 1)} min. The ${node} node is at ${formatClock(atNode(start.ltanHours, node))} local time. ${design.provenance ? 'The forecast starts' : 'Launch is'} on ${formatDate(timeline.epochMs)}, for ${formatDays(design.lifetimeYears * DAYS_PER_YEAR)}.`;
  },
  angles({ result: { timeline } }) {
    const { inclinationDeg, raanDeg, eccentricity, argumentOfPerigeeDeg } = instantAt(timeline, 0).elements;
    const perigee =
      eccentricity < NEAR_CIRCULAR_BELOW
        ? ''
        : ` The perigee lies ω = ${formatBearing(argumentOfPerigeeDeg)} past the node.`;
    return `The plane is tilted i = ${n(inclinationDeg, 2)}° against the equator. Its ascending node lies Ω = ${formatBearing(raanDeg)} east of the vernal equinox.${perigee}`;
  },
  synchronous({ result: { design, timeline, orbit } }) {
    if (!followsSun(timeline)) return null;
    const yearlyMin =
      LOCAL_MINUTES_PER_DEG * DAYS_PER_YEAR * (orbit.nodalRateDegPerDay - MEAN_SUN_RATE_DEG_PER_DAY);
    const cause =
      design.orbit.inclinationBiasDeg === 0 ? '' : ' That is the launch bias, set against the drift to come.';
    const outcome =
      Math.abs(yearlyMin) < 0.5
        ? 'so the plane follows it round the year.'
        : `so at first the node ${yearlyMin > 0 ? 'gains' : 'loses'} ${formatMinutes(yearlyMin)} a year on it.${cause}`;
    return `At ${n(orbit.inclinationDeg, 2)}° the Earth’s bulge turns the plane east by ${n(orbit.nodalRateDegPerDay, 4)}° a day. The Sun moves ${n(MEAN_SUN_RATE_DEG_PER_DAY, 4)}° a day, ${outcome}`;
  },
  drift: ({ result, node }) =>
    [outcomeSentence(result.timeline, node), result.design.model === 'classic' && otherModelsAnswer(result)]
      .filter(Boolean)
      .join(' '),
  lighting({ result: { design, timeline }, study }) {
    if (!study) return PENDING;
    const range = (values: number[]): string => values.map((value) => `${n(value)}°`).join(' to ');
    const eclipse =
      study.eclipses.longestMin > 0
        ? `the longest eclipse is ${n(study.eclipses.longestMin, 1)} min`
        : 'there is no eclipse';
    const ground = followsSun(timeline)
      ? ` Under the satellite at latitude ${latitudeText(targetLatitudeDeg(design))} the Sun stands ${range(rangeOf(timeline, targetSunDeg(design)))} high.`
      : '';
    return `The beta angle runs from ${range(rangeOf(timeline, betaDegAt))}, and ${eclipse}.${ground}`;
  },
  coverage({ result: { design, orbit } }) {
    const { camera } = design;
    const heightKm = orbit.semiMajorAxisKm - EARTH_RADIUS_KM;
    if (orbit.eccentricity >= NEAR_CIRCULAR_BELOW) {
      const sampleM = (side: number): string =>
        n(groundSampleM(camera, heightKm + side * orbit.eccentricity * orbit.semiMajorAxisKm), 1);
      return `The camera resolves ${sampleM(-1)} m from the perigee, and ${sampleM(1)} m from the apogee.`;
    }
    const roll =
      camera.greatestRollDeg > 0
        ? ` Rolling up to ${camera.greatestRollDeg}°, it reaches a strip ${n(swathKm(camera, heightKm, camera.greatestRollDeg))} km wide.`
        : '';
    const repeat = design.orbit.repeat
      ? ` The track repeats after ${formatDays(design.orbit.repeat.days)}.`
      : '';
    return `The camera resolves ${n(groundSampleM(camera, heightKm), 1)} m across a swath of ${n(swathKm(camera, heightKm))} km.${roll}${repeat}`;
  },
  budget({ result: { design }, study }) {
    if (design.model !== 'full') return null;
    if (!study?.full) return PENDING;
    const { budget, naturalDecayDays, needs } = study.full;
    const decay =
      naturalDecayDays === 0
        ? ''
        : ` With no disposal burn it would stay up ${formatDecay(naturalDecayDays)} after its life.`;
    const cost =
      budget.totalMps > 0
        ? `The planned burns take ${formatMps(budget.totalMps)}, which is ${formatKg(budget.propellantKg)} of propellant with a ${design.marginPercent}% margin.`
        : 'No burn is planned.';
    return needs ? `${cost} ${needSentence(needs)}` : cost + decay;
  },
  comparison({ result, pins }) {
    const shift = ({ timeline }: Result): string =>
      formatShift(nodeTimeShiftMinAt(timeline, timeline.endDay));
    return pins.length === 0
      ? null
      : `By the end of life the node moves ${shift(result)}, against ${pins.map((pin) => `${shift(pin.result)} for ${pinLabel(pin).replace(' ', '\u00a0')}`).join('; ')}.`;
  },
  verdict({ result: { design }, study }) {
    if (limitsOf(design).length === 0) return null;
    if (!study) return PENDING;
    const failed = study.verdicts.filter(({ passes }) => !passes).map(({ label }) => midSentence(label));
    const count = study.verdicts.length;
    const subject = design.model === 'classic' ? 'By the classic model, the design' : 'The design';
    const outcome =
      failed.length > 0
        ? `${count - failed.length} of ${count} requirements. It fails on ${formatList(failed)}`
        : ({ 1: 'its requirement', 2: 'both requirements' }[count] ?? `all ${count} requirements`);
    return `${subject} meets ${outcome}. ${riskSentence(study.risks)}`.trim();
  },
};
