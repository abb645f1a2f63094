import { formatDate } from '../../../base/format';
import { limitsOf } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { litPassDay } from '../../../engine/analyses/contact/litPass';
import { chancesOver } from '../../../engine/analyses/coverage/chances';
import { risksOf } from '../../../engine/assessment/odds/odds';
import type { Result } from '../../../engine/assessment/parts';
import type { Judged, Verdict, VerdictKey } from '../../../engine/assessment/verdict';
import { utcMsAt } from '../../../engine/models/timeline';
import type { Facts } from '../../../store/facts';
import type { Colour } from '../../../store/palette';
import { formatList, midSentence } from '../../../wording/format';
import {
  chanceText,
  labelOf,
  limitText,
  marginText,
  medianBurnSentence,
  riskSentence,
  worstText,
} from '../../../wording/requirements';
import type { Cell, TableSpec } from '../../widgets/DataTable';
import { Part, Table } from '../../widgets/paper';
import { PENDING, type Chapter, type Setting } from '../chapter';
import { PassMark, standingOf, type Standing } from './Verdicts';

const MARKS: Record<Standing, [string, Colour]> = {
  Pass: ['✓', 'good'],
  'At risk': ['!', 'sun'],
  Fail: ['✗', 'bad'],
  'Cannot be judged': ['?', 'bad'],
};

function verdictTable({ findings, odds }: Facts): TableSpec {
  const rows = (findings?.verdicts ?? []).map((one): Cell[] => {
    const [mark, colour] = MARKS[standingOf(one, odds)];
    return [
      { text: `${mark} ${labelOf(one.key)}`, colour },
      { text: limitText(one), colour: 'muted' },
      worstText(one),
      odds && !one.obstacle ? chanceText(odds, one.key) : '–',
    ];
  });
  return { label: 'Requirements', head: ['Requirement', 'Limit', 'Worst', 'Odds'], rows };
}

/** The requirement that fails by most, or else has the least room. A burn that just meets its deadline is no close call. */
function tightest(verdicts: readonly Verdict[] = []): Judged | undefined {
  const room = ({ margin, limit, passes, worstDay }: Judged): number =>
    passes && worstDay === undefined ? 1e9 : margin / (Math.abs(limit) || 1);
  return verdicts.filter((one): one is Judged => !one.obstacle).sort((a, b) => room(a) - room(b))[0];
}

const DIAL: Omit<Setting, 'time'> = {
  view: { preset: 'pole' },
  layers: ['equator', 'sun', 'nodes', 'drift', 'dial', 'closeUp', 'limits'],
};
const HEIGHT: Omit<Setting, 'time'> = {
  view: { preset: 'face' },
  layers: ['sinking', 'apsides', 'closeUp', 'limits'],
};
const GROUND: Omit<Setting, 'time'> = { view: { preset: 'ground' } };
const SHADOW: Omit<Setting, 'time'> = {
  view: { preset: 'face' },
  layers: ['satellite', 'sun', 'shadow', 'beta'],
};

/** For light, the best lit pass near the target on that day. For data, a pass in that month. */
function worstMoment({ design, timeline }: Result, worst: Judged | undefined): number {
  // The month is named by its middle.
  if (worst?.key === 'gigabytesPerDay') return litPassDay(design, timeline, (worst.worstDay ?? 0) + 15);
  const target =
    worst?.key === 'sunElevationDeg' && targetsOf(design).find(({ name }) => name === worst.site);
  if (!worst || !target) return worst?.worstDay ?? Infinity;
  const fromDay = Math.max(0, Math.min(worst.worstDay ?? 0, timeline.endDay - 1));
  const near = [
    ...chancesOver(timeline, { ...design.camera, greatestRollDeg: 70, leastSunElevationDeg: -90 }, target, [
      fromDay,
      Math.min(timeline.endDay, fromDay + 1),
    ]),
  ];
  return near.sort((a, b) => b.sunElevationDeg - a.sunElevationDeg)[0]?.peakDay ?? fromDay;
}

const WORST_SETTINGS: Partial<Record<VerdictKey, Omit<Setting, 'time'>>> = {
  nodeTimeWindowMin: DIAL,
  sunElevationDeg: GROUND,
  revisitHours: GROUND,
  contactGapHours: { view: { preset: 'pass' } },
  gigabytesPerDay: { view: { preset: 'pass' } },
  powerMarginPercent: SHADOW,
  batteryDepthPercent: SHADOW,
  eclipseMin: SHADOW,
};

export const REQUIREMENTS_CHAPTER: Chapter = {
  slides: {
    verdict: {
      title: 'Verdict',
      exhibit: 'verdicts',
      setting({ result, findings }) {
        const worst = tightest(findings?.verdicts);
        return { ...((worst && WORST_SETTINGS[worst.key]) ?? HEIGHT), time: worstMoment(result, worst) };
      },
      words({ result: { design, timeline }, findings, odds }) {
        if (limitsOf(design).length === 0 && !findings?.verdicts.length) return null;
        if (!findings) return ['', PENDING];
        const failed = findings.verdicts
          .filter(({ passes }) => !passes)
          .map(({ key }) => midSentence(labelOf(key)));
        const count = findings.verdicts.length;
        const worst = tightest(findings.verdicts);
        const moment =
          worst?.note === 'outOfReach'
            ? `${marginText(worst, timeline)}.`
            : worst?.worstDay === undefined || worst.plane
              ? ''
              : worst.key === 'gigabytesPerDay'
                ? 'The picture shows a pass in the leanest month for data.'
                : `The picture shows the worst day for ${midSentence(labelOf(worst.key))}, ${formatDate(utcMsAt(timeline, worst.worstDay))}.`;
        return [
          failed.length > 0
            ? `${count - failed.length} of ${count} requirements met`
            : count === 1
              ? 'The requirement is met'
              : `All ${count} requirements met`,
          [
            design.model === 'classic' && 'This is the classic model.',
            failed.length > 0 && `It fails on ${formatList(failed)}.`,
            riskSentence(risksOf(findings.verdicts, odds), design, odds),
            moment,
            medianBurnSentence(findings.verdicts, design, odds),
          ]
            .filter(Boolean)
            .join(' '),
        ];
      },
    },
  },
  exhibits: { verdicts: { name: 'Requirements', pieces: (facts) => [{ table: verdictTable(facts) }] } },
  section: ({ result: { design, timeline }, findings: { verdicts }, odds }) => (
    <Part title="Requirements">
      {verdicts.length === 0 ? (
        <p>None are set.</p>
      ) : (
        <Table
          head={['Requirement', 'Limit', 'Worst', 'Verdict', 'Odds']}
          rows={verdicts.map((one) => [
            labelOf(one.key),
            limitText(one),
            worstText(one),
            <>
              <PassMark standing={standingOf(one, odds)} /> {one.obstacle ? '' : `${standingOf(one, odds)}: `}
              {marginText(one, timeline)}
            </>,
            odds && !one.obstacle ? chanceText(odds, one.key) : '–',
          ])}
        />
      )}
      <p>
        {riskSentence(risksOf(verdicts, odds), design, odds)} {medianBurnSentence(verdicts, design, odds)}
      </p>
    </Part>
  ),
};
