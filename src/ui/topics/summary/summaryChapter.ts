import { shorten } from '../../../base/format';
import type { RequirementKey } from '../../../design/inputs/requirements';
import type { SlideName } from '../../../design/story';
import { risksOf } from '../../../engine/assessment/monteCarlo/probability';
import { cautionSentences, modelDisagreementSentence } from '../../../wording/cautions';
import { formatDays, joinSentences } from '../../../wording/format';
import { listRequirements } from '../../../wording/requirements';
import type { Cell, TableSpec } from '../../widgets/DataTable';
import { PENDING, type Chapter, type ReviewData, type SlideTemplate } from '../chapter';

/** The slides whose conclusions the summary repeats. */
const FINDINGS: readonly SlideName[] = [
  'orbit',
  'fleet',
  'drift',
  'lifetime',
  'lighting',
  'power',
  'coverage',
  'revisit',
  'contact',
  'budget',
  'envelope',
  'remedies',
];
/** A slide with more rows than this leaves out these findings first. */
const [MAX_SLIDE_ROWS, MINOR_FINDINGS] = [9, ['lighting', 'coverage', 'fleet', 'budget']];

function overallConclusion({ forecast: { design, trajectory }, analyses, monteCarlo }: ReviewData): string {
  const name = shorten(design.name.trim(), 60) || 'The design';
  const verdicts = analyses?.verdicts ?? [];
  const failed = verdicts.filter(({ passes }) => !passes).map(({ key }) => key);
  const risks = risksOf(verdicts, monteCarlo);
  const named = (keys: readonly RequirementKey[]): string =>
    keys.length > 3
      ? `${listRequirements(keys.slice(0, 2)).replace(' and ', ', ')} and others`
      : listRequirements(keys);
  if (failed.length > 0)
    return `${name} fails on ${named(failed)}${risks.length > 0 ? `, and is at risk on ${named(risks)}` : ''}.`;
  if (verdicts.length > 0)
    return `${name} meets every requirement${risks.length > 0 ? `, but is at risk on ${named(risks)}` : ''}.`;
  return trajectory.reentryDay === null
    ? `${name} stays in orbit for its design life of ${formatDays(trajectory.endDay)}.`
    : `${name} re-enters after ${formatDays(trajectory.endDay)}, before the end of its design life.`;
}

const remarksOf = ({ forecast, analyses }: ReviewData): string[] =>
  [
    forecast.design.model === 'classic' && modelDisagreementSentence(forecast),
    ...cautionSentences(forecast, analyses),
  ].flatMap((remark) => remark || []);

/** `templates` are the other chapters' slides. */
export function summaryChapter(templates: Record<SlideName, SlideTemplate>): Chapter {
  function findingsTable(data: ReviewData, maxRows: number, maxRemarks: number): TableSpec {
    const remarks = remarksOf(data);
    const shown =
      remarks.length > maxRemarks
        ? [
            ...remarks.slice(0, maxRemarks - 1),
            `The report lists ${remarks.length - maxRemarks + 1} more cautions.`,
          ]
        : remarks;
    let findings = FINDINGS.flatMap((slide) => {
      const text = templates[slide].slideText(data);
      return text ? [{ slide, row: [templates[slide].name, text[0] || text[1]] }] : [];
    });
    for (const minor of MINOR_FINDINGS)
      if (findings.length + shown.length > maxRows)
        findings = findings.filter(({ slide }) => slide !== minor);
    return {
      label: 'Summary of findings',
      textColumns: [1],
      rows: [
        ...findings.map(({ row: [name = '', text = ''] }): Cell[] => [{ text: name, colour: 'muted' }, text]),
        ...shown.map((remark): Cell[] => [{ text: 'Caution', colour: 'sun' }, remark]),
      ],
    };
  }
  return {
    slides: {
      summary: {
        name: 'Summary',
        exhibit: 'findings',
        slideText: (data) =>
          data.analyses
            ? [
                overallConclusion(data),
                joinSentences(
                  `These are the findings of the orbit design review, from Heliosync’s ${data.forecast.design.model} model.`,
                  data.analyses.verdicts.length === 0 && 'No requirements are set.',
                ),
              ]
            : PENDING,
      },
    },
    exhibits: {
      findings: {
        name: 'Summary of findings',
        contents: (data) => [{ table: findingsTable(data, MAX_SLIDE_ROWS, 2) }],
      },
    },
    section: (data) => ({
      title: 'Summary',
      sentences: [overallConclusion(data), data.forecast.design.provenance],
      contents: [{ table: findingsTable(data, Infinity, Infinity), isMain: true }],
    }),
  };
}
