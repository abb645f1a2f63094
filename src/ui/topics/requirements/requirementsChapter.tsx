import { hasRequirements } from '../../../design/design';
import { risksOf } from '../../../engine/assessment/monteCarlo/probability';
import type { EvaluatedVerdict, Verdict } from '../../../engine/assessment/verdict';
import type { Trajectory } from '../../../engine/models/trajectory';
import type { CurrentResults } from '../../../store/currentResults';
import { formatMissionDate, joinSentences } from '../../../wording/format';
import {
  limitText,
  listRequirements,
  marginText,
  requirementLabel,
  riskSentence,
  runCountText,
  worstText,
} from '../../../wording/requirements';
import type { Cell, TableSpec } from '../../widgets/DataTable';
import { ReportSection, ReportTable } from '../../widgets/reportParts';
import {
  PENDING,
  type Chapter,
  type RequirementScene,
  type RequirementScenes,
  type SlideTemplate,
} from '../chapter';
import { PassMark, STATUS_MARKS, verdictProbability, verdictStatus } from './Verdicts';

const ALTITUDE_SCENE: RequirementScene = {
  worstCase: { view: { preset: 'face' }, layers: ['sinking', 'apsides', 'limits'] },
};

function verdictTable({ analyses, monteCarlo }: CurrentResults): TableSpec {
  const rows = (analyses?.verdicts ?? []).map((verdict): Cell[] => {
    const { symbol, colour } = STATUS_MARKS[verdictStatus(verdict, monteCarlo)];
    return [
      { text: `${symbol} ${requirementLabel(verdict.key)}`, colour },
      { text: limitText(verdict), colour: 'muted' },
      worstText(verdict),
      verdictProbability(verdict, monteCarlo) || '–',
    ];
  });
  return { label: 'Requirements', head: ['Requirement', 'Limit', 'Worst case', 'Probability'], rows };
}

/** Returns the verdict with the smallest relative margin. A pass with no worst day, such as a planned disposal, comes last. */
function criticalVerdict(verdicts: readonly Verdict[] = []): EvaluatedVerdict | undefined {
  const relativeMargin = ({ margin, limit, passes, worstDay }: EvaluatedVerdict): number =>
    passes && worstDay === undefined ? 1e9 : margin / (Math.abs(limit) || 1);
  return verdicts
    .filter((verdict): verdict is EvaluatedVerdict => !verdict.obstacle)
    .sort((a, b) => relativeMargin(a) - relativeMargin(b))[0];
}

function sceneCaption(verdict: EvaluatedVerdict, trajectory: Trajectory, scenes: RequirementScenes): string {
  const { key, note, worstDay, plane } = verdict;
  if (note === 'outOfReach') return `${marginText(verdict, trajectory)}.`;
  // The scene draws plane 1, so it cannot show another plane's worst day.
  if (worstDay === undefined || plane) return '';
  return (
    scenes[key]?.caption ??
    `The picture shows the worst day for ${listRequirements([key])}, ${formatMissionDate(trajectory, worstDay)}.`
  );
}

const verdictSlide = (scenes: RequirementScenes): SlideTemplate => ({
  title: 'Requirements compliance',
  exhibit: 'verdicts',
  sceneSetup({ forecast, analyses }) {
    const verdict = criticalVerdict(analyses?.verdicts);
    const { worstCase, dayOf } = (verdict && scenes[verdict.key]) ?? ALTITUDE_SCENE;
    return { ...worstCase, time: (verdict && dayOf?.(forecast, verdict)) ?? verdict?.worstDay ?? Infinity };
  },
  slideText({ forecast: { design, trajectory }, analyses, monteCarlo }) {
    if (!hasRequirements(design) && !analyses?.verdicts.length) return null;
    if (!analyses) return ['', PENDING];
    const { verdicts } = analyses;
    const failed = verdicts.filter(({ passes }) => !passes).map(({ key }) => key);
    const [count, critical] = [verdicts.length, criticalVerdict(verdicts)];
    const riskCount = risksOf(verdicts, monteCarlo).length;
    const allMet = count === 1 ? 'The requirement is met' : `All ${count} requirements met`;
    const met = failed.length > 0 ? `${count - failed.length} of ${count} requirements met` : allMet;
    return [
      failed.length === 0 && riskCount > 0
        ? `${met}, but ${count === 1 ? 'at risk' : `${riskCount} at risk`}`
        : met,
      joinSentences(
        design.model === 'classic' && 'These verdicts use the classic model.',
        failed.length > 0 && `These requirements are not met: ${listRequirements(failed)}.`,
        riskSentence(risksOf(verdicts, monteCarlo), design, monteCarlo),
        critical && sceneCaption(critical, trajectory, scenes),
      ),
    ];
  },
});

/** `scenes` holds each topic's way of showing its own requirements. */
export const requirementsChapter = (scenes: RequirementScenes): Chapter => ({
  slides: { verdict: verdictSlide(scenes) },
  exhibits: { verdicts: { name: 'Requirements', contents: (data) => [{ table: verdictTable(data) }] } },
  section: ({ forecast: { design, trajectory }, analyses: { verdicts }, monteCarlo }) => (
    <ReportSection title="Requirements">
      {verdicts.length > 0 && (
        <ReportTable
          head={['Requirement', 'Limit', 'Worst case', 'Verdict', 'Probability']}
          rows={verdicts.map((verdict) => [
            requirementLabel(verdict.key),
            limitText(verdict),
            worstText(verdict),
            <>
              <PassMark status={verdictStatus(verdict, monteCarlo)} />{' '}
              {verdict.obstacle ? '' : `${verdictStatus(verdict, monteCarlo)}: `}
              {marginText(verdict, trajectory)}
            </>,
            verdictProbability(verdict, monteCarlo) || '–',
          ])}
        />
      )}
      <p>
        {joinSentences(
          verdicts.length === 0
            ? 'No requirements are set.'
            : monteCarlo && `The probabilities come from ${runCountText(monteCarlo)}.`,
          riskSentence(risksOf(verdicts, monteCarlo), design, monteCarlo),
        )}
      </p>
    </ReportSection>
  ),
});
