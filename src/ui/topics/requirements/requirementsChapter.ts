import { hasRequirements } from '../../../design/design';
import type { MonteCarloResult } from '../../../engine/assessment/monteCarlo/monteCarlo';
import { risksOf } from '../../../engine/assessment/monteCarlo/probability';
import { REQUIREMENTS } from '../../../engine/assessment/requirements';
import type { EvaluatedVerdict, Verdict } from '../../../engine/assessment/verdict';
import type { CurrentResults } from '../../../store/currentResults';
import {
  COMPLIANCE_HEAD,
  COMPLIANCE_TEXT_COLUMNS,
  complianceBasisSentence,
  complianceRow,
  failureSentences,
  verdictCountSentence,
  verdictStatus,
} from '../../../wording/compliance';
import { formatMissionDate, joinSentences } from '../../../wording/format';
import { limitText, riskSentence, shortRequirementLabel, worstText } from '../../../wording/requirements';
import type { Cell, TableSpec } from '../../widgets/DataTable';
import {
  PENDING,
  type Chapter,
  type RequirementScene,
  type RequirementScenes,
  type SlideTemplate,
} from '../chapter';
import { STATUS_MARKS } from './Verdicts';

const ALTITUDE_SCENE: RequirementScene = {
  worstCase: { view: { preset: 'face' }, layers: ['sinking', 'apsides', 'limits'] },
};

export function complianceTable(
  { forecast: { design }, analyses, monteCarlo }: CurrentResults,
  verdicts = analyses?.verdicts ?? [],
): TableSpec {
  const rows = verdicts.map((verdict): Cell[] => {
    const [id = '', ...cells] = complianceRow(design, verdict, monteCarlo);
    const status = verdictStatus(verdict, monteCarlo);
    return [
      { text: id || '–', colour: 'muted' },
      ...cells.slice(0, -1),
      { text: status, colour: STATUS_MARKS[status].colour },
    ];
  });
  return { label: 'Compliance matrix', head: COMPLIANCE_HEAD, textColumns: COMPLIANCE_TEXT_COLUMNS, rows };
}

/** Returns the verdict with the smallest relative margin, among those whose worst day the scene can show. */
function criticalVerdict(verdicts: readonly Verdict[] = []): EvaluatedVerdict | undefined {
  const relativeMargin = ({ margin, limit }: EvaluatedVerdict): number => margin / (Math.abs(limit) || 1);
  return (
    verdicts
      // The scene draws plane 1, so it cannot show another plane's worst day.
      .filter(
        (verdict): verdict is EvaluatedVerdict =>
          !verdict.obstacle && verdict.worstDay !== undefined && !verdict.plane && !verdict.note,
      )
      .sort((a, b) => relativeMargin(a) - relativeMargin(b))[0]
  );
}

const worstCaseSlide = (scenes: RequirementScenes): SlideTemplate => ({
  name: 'Worst case',
  exhibit: 'none',
  sceneSetup({ forecast, analyses }) {
    const verdict = criticalVerdict(analyses?.verdicts);
    const { worstCase, dayOf } = (verdict && scenes[verdict.key]) ?? ALTITUDE_SCENE;
    return { ...worstCase, time: (verdict && dayOf?.(forecast, verdict)) ?? verdict?.worstDay ?? Infinity };
  },
  slideText({ forecast: { design, trajectory }, analyses }) {
    if (!analyses) return hasRequirements(design) ? PENDING : null;
    const verdict = criticalVerdict(analyses.verdicts);
    if (!verdict) return null;
    return [
      `${shortRequirementLabel(verdict.key)} ${REQUIREMENTS[verdict.key].direction === 'maximum' ? 'reaches' : 'falls to'} ${worstText(verdict)}, against a limit of ${limitText(verdict).slice(2)}.`,
      joinSentences(
        'Of the requirements that have a worst day, this one has the least margin.',
        scenes[verdict.key]?.caption ??
          `The picture shows that day, ${formatMissionDate(trajectory, verdict.worstDay ?? 0)}.`,
      ),
    ];
  },
});

const countSentence = (verdicts: readonly Verdict[], monteCarlo: MonteCarloResult | null): string =>
  verdictCountSentence(verdicts.map((verdict) => verdictStatus(verdict, monteCarlo)));

const COMPLIANCE_SLIDE: SlideTemplate = {
  name: 'Compliance matrix',
  exhibit: 'verdicts',
  slideText({ forecast: { design, trajectory }, analyses, monteCarlo }) {
    if (!hasRequirements(design) && !analyses?.verdicts.length) return null;
    if (!analyses) return PENDING;
    const { verdicts } = analyses;
    // A risk with no row of its own, such as re-entry during the design life, would otherwise go unmentioned.
    const unlisted = risksOf(verdicts, monteCarlo).filter(
      (key) => !verdicts.some((verdict) => verdict.key === key),
    );
    return [
      countSentence(verdicts, monteCarlo),
      joinSentences(
        complianceBasisSentence(design, monteCarlo),
        ...failureSentences(verdicts, trajectory).slice(0, 2),
        riskSentence(unlisted, design, monteCarlo),
      ),
    ];
  },
};

/** `scenes` holds each topic's way of showing its own requirements. */
export const requirementsChapter = (scenes: RequirementScenes): Chapter => ({
  slides: { verdict: COMPLIANCE_SLIDE, worstCase: worstCaseSlide(scenes) },
  exhibits: {
    verdicts: { name: 'Compliance matrix', contents: (data) => [{ table: complianceTable(data) }] },
  },
  section(data) {
    const {
      forecast: { design, trajectory },
      analyses: { verdicts },
      monteCarlo,
    } = data;
    if (verdicts.length === 0) return null;
    return {
      title: 'Compliance matrix',
      sentences: [
        countSentence(verdicts, monteCarlo),
        complianceBasisSentence(design, monteCarlo),
        ...failureSentences(verdicts, trajectory),
        riskSentence(risksOf(verdicts, monteCarlo), design, monteCarlo),
      ],
      contents: [{ table: complianceTable(data) }],
    };
  },
});
