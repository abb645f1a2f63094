import { attempt, InputError } from '../base/InputError';
import { parseUtc } from '../base/parseUtc';
import { check, oneOf, quantity } from '../base/schemaParts';
import { usesConstellation, usesContact, usesRevisit } from '../design/uses';
import { applicableRuleOf } from '../engine/analyses/lifetime/deadline';
import { Mission } from '../engine/analyses/Mission';
import { Assessment } from '../engine/assessment/Assessment';
import { computeEnvelope } from '../engine/assessment/envelope/envelope';
import { LOCKS } from '../engine/assessment/search/parameters';
import { solve } from '../engine/assessment/search/solve';
import { envelopeJson } from '../files/envelopeJson';
import { DEFAULT_SPAN, OEM_VERSIONS, SPAN_LIMITS } from '../files/exports/ephemeris';
import { EXPORT_FORMATS } from '../files/exports/formats';
import { resultJson } from '../files/resultJson';
import { TABLE_WRITERS } from '../files/tableText';
import { cautionSentences, modelDisagreementSentence } from '../wording/cautions';
import { COMPLIANCE_HEAD, COMPLIANCE_TEXT_COLUMNS, complianceRow } from '../wording/compliance';
import { firstSatelliteSentence } from '../wording/constellation';
import { ruleSentences } from '../wording/disposalRule';
import { outcomeSentence } from '../wording/drift';
import { conflictSentence, proposalProbabilitySentence, proposalSentence } from '../wording/proposals';
import { formatEnvelope } from './formatEnvelope';
import { importFile } from './importFile';
import { searchPasses } from './passSearches';
import { runReporting, withProgress } from './progress';
import type { Arguments, KnownFlags } from './readArguments';
import { printWarning, readDesign } from './readDesign';
import { formatSummary, toSingleLine, verdictLines } from './summary';

type Flags = Arguments['flags'];

/** A command that reads one file. `print` returns the text for standard output. */
interface Command {
  readonly usage: string;
  readonly flags: KnownFlags;
  readonly print: (bytes: Uint8Array, flags: Flags) => string | Promise<string>;
}

const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

function run(bytes: Uint8Array, flags: Flags): Promise<string> {
  const design = readDesign(bytes);
  const assessment = new Assessment(design);
  const [isJson, withMonteCarlo] = [flags.has('json'), flags.has('odds')];
  const wanted = {
    contact: isJson || usesContact(design),
    revisit: isJson,
    targetRevisits: !isJson && usesRevisit(design),
  };
  return withProgress('Computing', async (report) => {
    await searchPasses(assessment, wanted, report);
    return isJson
      ? jsonText(resultJson(assessment, withMonteCarlo))
      : `${formatSummary(assessment, withMonteCarlo)}\n`;
  });
}

async function printEnvelope(bytes: Uint8Array, flags: Flags): Promise<string> {
  const mission = new Mission(readDesign(bytes));
  const envelope = await withProgress('Mapping the envelope', () => computeEnvelope(mission));
  return flags.has('json')
    ? jsonText(envelopeJson(mission, envelope))
    : `${formatEnvelope(mission, envelope)}\n`;
}

async function checkDesign(bytes: Uint8Array, flags: Flags): Promise<string> {
  const tableFormat =
    flags.has('table') &&
    check(oneOf('markdown', 'latex', 'csv'), flags.get('table')?.toLowerCase(), '--table');
  const assessment = new Assessment(readDesign(bytes));
  // The verdicts and their probabilities take nearly all of the time, and the assessment keeps them.
  await withProgress('Checking', () => assessment.passProbabilities);
  const { design, verdicts } = assessment;
  const isAtRisk = flags.has('strict') && assessment.risks.length > 0;
  if (isAtRisk || verdicts.some(({ passes }) => !passes)) process.exitCode = 1;
  if (tableFormat)
    return TABLE_WRITERS[tableFormat]({
      head: COMPLIANCE_HEAD,
      rows: verdicts.map((verdict) => complianceRow(design, verdict, assessment.passProbabilities)),
      isRightAligned: (column) => column > 0 && !COMPLIANCE_TEXT_COLUMNS.includes(column),
    });
  const lines =
    verdicts.length > 0
      ? verdictLines(assessment)
      : ['No requirements are set, so nothing was checked.', outcomeSentence(assessment.trajectory)];
  const remarks = [
    ...(applicableRuleOf(assessment) ? ruleSentences(assessment) : []),
    design.model === 'classic' && modelDisagreementSentence(assessment),
    ...cautionSentences(assessment, assessment),
  ].filter(Boolean);
  return `${[`${toSingleLine(design.name)} (${design.model} model)`, ...lines, ...remarks].join('\n')}\n`;
}

async function solveDesign(bytes: Uint8Array, flags: Flags): Promise<string> {
  const design = readDesign(bytes);
  const locks = (flags.get('lock')?.split(',') ?? []).map((lock) =>
    check(oneOf(...LOCKS), lock.trim(), '--lock'),
  );
  const { verdicts, solution } = await withProgress('Searching', (report) => ({
    verdicts: new Assessment(design).verdicts,
    solution: runReporting(solve({ design, locks }), report),
  }));
  const proposals = solution.proposals.map((proposal) => ({
    summary: `${proposalSentence(design, proposal)} ${proposalProbabilitySentence(proposal)}`,
    atRisk: proposal.risks.length > 0,
    propellantKg: proposal.propellantKg,
    design: proposal.design,
  }));
  const summary = conflictSentence(solution, verdicts, design);
  const conflict = solution.conflict && { ...solution.conflict, summary };
  // "remedies" is a released key.
  if (flags.has('json')) return jsonText({ remedies: proposals, conflict });
  return `${summary || proposals.map((proposal, index) => `${index + 1}. ${proposal.summary}`).join('\n')}\n`;
}

function exportDesign(bytes: Uint8Array, flags: Flags): string {
  const format = EXPORT_FORMATS.get(flags.get('format')?.toLowerCase() ?? '');
  if (!format) throw new InputError('--format', `Give one of ${[...EXPORT_FORMATS.keys()].join(', ')}.`);
  const spanFlag = ['start', 'days', 'step'].find((name) => flags.has(name) && !format.hasSpan);
  if (spanFlag) throw new InputError(`--${spanFlag}`, 'Only the oem and czml formats take a time span.');
  if (flags.has('oem-version') && format !== EXPORT_FORMATS.get('oem'))
    throw new InputError('--oem-version', 'Only the oem format has a version to choose.');
  const oemVersion = check(
    oneOf(...OEM_VERSIONS),
    (flags.get('oem-version') ?? '2.0').replace(/^\d$/, '$&.0'),
    '--oem-version',
  );
  const start = flags.get('start');
  const startMs = start === undefined ? undefined : attempt(() => parseUtc(start));
  if (startMs instanceof InputError) throw new InputError('--start', startMs.reason);
  const readSpanFlag = (name: string, key: keyof typeof SPAN_LIMITS): number => {
    const text = flags.get(name) ?? String(DEFAULT_SPAN[key]);
    return check(quantity(SPAN_LIMITS[key]), /^[\d.]+$/.test(text) ? Number(text) : text, `--${name}`);
  };
  const design = readDesign(bytes);
  if (usesConstellation(design)) printWarning(firstSatelliteSentence(design));
  const assessment = new Assessment(design);
  const span = { startMs, days: readSpanFlag('days', 'days'), stepS: readSpanFlag('step', 'stepS') };
  return format.write(assessment, span, { oemVersion, warn: printWarning });
}

export const COMMANDS = new Map<string, Command>([
  ['run', { usage: 'run DESIGN [--json] [--odds]', flags: { json: 'boolean', odds: 'boolean' }, print: run }],
  [
    'check',
    {
      usage: 'check DESIGN [--strict] [--table markdown|latex|csv]',
      flags: { strict: 'boolean', table: 'string' },
      print: checkDesign,
    },
  ],
  ['envelope', { usage: 'envelope DESIGN [--json]', flags: { json: 'boolean' }, print: printEnvelope }],
  [
    'solve',
    {
      usage: `solve DESIGN [--json] [--lock ${LOCKS.join(',')}]`,
      flags: { json: 'boolean', lock: 'string' },
      print: solveDesign,
    },
  ],
  [
    'import',
    {
      usage: 'import FILE [--object ID-OR-NAME | --into DESIGN [--kind target|station]]',
      flags: { object: 'string', into: 'string', kind: 'string' },
      print: importFile,
    },
  ],
  [
    'export',
    {
      usage:
        'export DESIGN --format csv|oem|omm|czml [--start DATE] [--days N] [--step SECONDS] [--oem-version 1.0|2.0]',
      flags: { format: 'string', start: 'string', days: 'string', step: 'string', 'oem-version': 'string' },
      print: exportDesign,
    },
  ],
]);
