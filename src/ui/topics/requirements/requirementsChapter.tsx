import { formatDate } from '../../../base/format';
import { limitsOf } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { litPassDay } from '../../../engine/analyses/contact/litPass';
import { findOpportunities } from '../../../engine/analyses/coverage/opportunities';
import type { RequirementKey } from '../../../engine/analyses/requirement';
import { risksOf } from '../../../engine/assessment/monteCarlo/statistics';
import type { Forecast } from '../../../engine/assessment/parts';
import type { EvaluatedVerdict, Verdict } from '../../../engine/assessment/verdict';
import { utcMsAt } from '../../../engine/models/trajectory';
import type { CurrentResults } from '../../../store/currentResults';
import type { Colour } from '../../../store/palette';
import { formatList, midSentence } from '../../../wording/format';
import {
  labelOf,
  limitText,
  marginText,
  medianBurnSentence,
  probabilityText,
  riskSentence,
  worstText,
} from '../../../wording/requirements';
import type { Cell, TableSpec } from '../../widgets/DataTable';
import { Part, Table } from '../../widgets/paper';
import { PENDING, type Chapter, type SceneSetup } from '../chapter';
import { PassMark, verdictStatus, type VerdictStatus } from './Verdicts';

const MARKS: Record<VerdictStatus, [string, Colour]> = {
  Pass: ['✓', 'good'],
  'At risk': ['!', 'sun'],
  Fail: ['✗', 'bad'],
  'Cannot be judged': ['?', 'bad'],
};

function verdictTable({ analyses, monteCarlo }: CurrentResults): TableSpec {
  const rows = (analyses?.verdicts ?? []).map((one): Cell[] => {
    const [mark, colour] = MARKS[verdictStatus(one, monteCarlo)];
    return [
      { text: `${mark} ${labelOf(one.key)}`, colour },
      { text: limitText(one), colour: 'muted' },
      worstText(one),
      monteCarlo && !one.obstacle ? probabilityText(monteCarlo, one.key) : '–',
    ];
  });
  return { label: 'Requirements', head: ['Requirement', 'Limit', 'Worst', 'Odds'], rows };
}

/** The requirement that fails by most, or else has the least room. A burn that just meets its deadline is no close call. */
function tightest(verdicts: readonly Verdict[] = []): EvaluatedVerdict | undefined {
  const room = ({ margin, limit, passes, worstDay }: EvaluatedVerdict): number =>
    passes && worstDay === undefined ? 1e9 : margin / (Math.abs(limit) || 1);
  return verdicts
    .filter((one): one is EvaluatedVerdict => !one.obstacle)
    .sort((a, b) => room(a) - room(b))[0];
}

const DIAL: Omit<SceneSetup, 'time'> = {
  view: { preset: 'pole' },
  layers: ['equator', 'sun', 'nodes', 'drift', 'dial', 'closeUp', 'limits'],
};
const HEIGHT: Omit<SceneSetup, 'time'> = {
  view: { preset: 'face' },
  layers: ['sinking', 'apsides', 'closeUp', 'limits'],
};
const GROUND: Omit<SceneSetup, 'time'> = { view: { preset: 'ground' } };
const SHADOW: Omit<SceneSetup, 'time'> = {
  view: { preset: 'face' },
  layers: ['satellite', 'sun', 'shadow', 'beta'],
};

/** For light, the best lit pass near the target on that day. For data, a pass in that month. */
function worstMoment({ design, trajectory }: Forecast, worst: EvaluatedVerdict | undefined): number {
  // The month is named by its middle.
  if (worst?.key === 'gigabytesPerDay') return litPassDay(design, trajectory, (worst.worstDay ?? 0) + 15);
  const target =
    worst?.key === 'sunElevationDeg' && targetsOf(design).find(({ name }) => name === worst.site);
  if (!worst || !target) return worst?.worstDay ?? Infinity;
  const fromDay = Math.max(0, Math.min(worst.worstDay ?? 0, trajectory.endDay - 1));
  const near = [
    ...findOpportunities(
      trajectory,
      { ...design.camera, greatestRollDeg: 70, leastSunElevationDeg: -90 },
      target,
      [fromDay, Math.min(trajectory.endDay, fromDay + 1)],
    ),
  ];
  return near.sort((a, b) => b.sunElevationDeg - a.sunElevationDeg)[0]?.peakDay ?? fromDay;
}

const WORST_SETTINGS: Partial<Record<RequirementKey, Omit<SceneSetup, 'time'>>> = {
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
      setting({ forecast, analyses }) {
        const worst = tightest(analyses?.verdicts);
        return { ...((worst && WORST_SETTINGS[worst.key]) ?? HEIGHT), time: worstMoment(forecast, worst) };
      },
      words({ forecast: { design, trajectory }, analyses, monteCarlo }) {
        if (limitsOf(design).length === 0 && !analyses?.verdicts.length) return null;
        if (!analyses) return ['', PENDING];
        const failed = analyses.verdicts
          .filter(({ passes }) => !passes)
          .map(({ key }) => midSentence(labelOf(key)));
        const count = analyses.verdicts.length;
        const worst = tightest(analyses.verdicts);
        const moment =
          worst?.note === 'outOfReach'
            ? `${marginText(worst, trajectory)}.`
            : worst?.worstDay === undefined || worst.plane
              ? ''
              : worst.key === 'gigabytesPerDay'
                ? 'The picture shows a pass in the leanest month for data.'
                : `The picture shows the worst day for ${midSentence(labelOf(worst.key))}, ${formatDate(utcMsAt(trajectory, worst.worstDay))}.`;
        return [
          failed.length > 0
            ? `${count - failed.length} of ${count} requirements met`
            : count === 1
              ? 'The requirement is met'
              : `All ${count} requirements met`,
          [
            design.model === 'classic' && 'This is the classic model.',
            failed.length > 0 && `It fails on ${formatList(failed)}.`,
            riskSentence(risksOf(analyses.verdicts, monteCarlo), design, monteCarlo),
            moment,
            medianBurnSentence(analyses.verdicts, design, monteCarlo),
          ]
            .filter(Boolean)
            .join(' '),
        ];
      },
    },
  },
  exhibits: { verdicts: { name: 'Requirements', contents: (data) => [{ table: verdictTable(data) }] } },
  section: ({ forecast: { design, trajectory }, analyses: { verdicts }, monteCarlo }) => (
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
              <PassMark status={verdictStatus(one, monteCarlo)} />{' '}
              {one.obstacle ? '' : `${verdictStatus(one, monteCarlo)}: `}
              {marginText(one, trajectory)}
            </>,
            monteCarlo && !one.obstacle ? probabilityText(monteCarlo, one.key) : '–',
          ])}
        />
      )}
      <p>
        {riskSentence(risksOf(verdicts, monteCarlo), design, monteCarlo)}{' '}
        {medianBurnSentence(verdicts, design, monteCarlo)}
      </p>
    </Part>
  ),
};
