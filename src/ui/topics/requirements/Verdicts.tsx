import { Check, CircleHelp, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Design } from '../../../design/design';
import type { MonteCarloResult } from '../../../engine/assessment/monteCarlo/monteCarlo';
import { risksOf, type PassProbabilities } from '../../../engine/assessment/monteCarlo/probability';
import type { Forecast } from '../../../engine/assessment/parts';
import type { Verdict } from '../../../engine/assessment/verdict';
import { useAnalyses } from '../../../store/analysesStore';
import { useDesign } from '../../../store/designStore';
import { useMonteCarloOf } from '../../../store/monteCarloStore';
import { formatList, joinSentences } from '../../../wording/format';
import {
  limitText,
  probabilityText,
  REQUIREMENT_TEXT,
  runCountText,
  worstText,
} from '../../../wording/requirements';

/** The icon and class are for the page. The symbol and colour are for slides. */
export const STATUS_MARKS = {
  Pass: { Icon: Check, className: 'good', symbol: '✓', colour: 'good' },
  'At risk': { Icon: TriangleAlert, className: 'risky', symbol: '!', colour: 'sun' },
  Fail: { Icon: X, className: 'bad', symbol: '✗', colour: 'bad' },
  'Cannot be evaluated': { Icon: CircleHelp, className: 'bad', symbol: '?', colour: 'bad' },
} as const;
export type VerdictStatus = keyof typeof STATUS_MARKS;

export function verdictStatus(verdict: Verdict, monteCarlo?: PassProbabilities | null): VerdictStatus {
  if (verdict.obstacle) return 'Cannot be evaluated';
  if (!verdict.passes) return 'Fail';
  return risksOf([verdict], monteCarlo).includes(verdict.key) ? 'At risk' : 'Pass';
}

export const verdictProbability = (
  { key, obstacle }: Verdict,
  monteCarlo: MonteCarloResult | null,
): string => (monteCarlo && !obstacle ? probabilityText(monteCarlo, key) : '');

export const needsChange = (verdicts: readonly Verdict[], monteCarlo: MonteCarloResult | null): boolean =>
  verdicts.some(({ passes }) => !passes) || risksOf(verdicts, monteCarlo).length > 0;

export function PassMark({ status }: { status: VerdictStatus }): ReactNode {
  const { Icon, className } = STATUS_MARKS[status];
  return <Icon className={`mark ${className}`} role="img" aria-label={status} />;
}

export const verdictHelp = (verdict: Verdict, design: Design, monteCarlo: MonteCarloResult | null): string =>
  joinSentences(
    REQUIREMENT_TEXT[verdict.key].explanation,
    `Limit: ${limitText(verdict)}. Nominal worst case: ${worstText(verdict)}.`,
    monteCarlo &&
      verdictProbability(verdict, monteCarlo) &&
      `The probability comes from ${runCountText(monteCarlo, verdict.key)}${design.model === 'classic' ? ' of the full model' : ''}.`,
    verdictStatus(verdict, monteCarlo) === 'At risk' && REQUIREMENT_TEXT[verdict.key].riskAdvice?.(design),
  );

interface CurrentVerdicts {
  readonly verdicts: readonly Verdict[];
  /** The forecast that the verdicts belong to. */
  readonly forecast: Forecast | null;
  readonly monteCarlo: MonteCarloResult | null;
  /** The design has changed since they were computed. */
  readonly isStale: boolean;
}

export function useVerdicts(): CurrentVerdicts {
  const verdicts = useAnalyses((state) => state.parts[0]) ?? [];
  const forecast = useAnalyses((state) => state.partsOf);
  const design = useDesign((state) => state.design);
  return { verdicts, forecast, monteCarlo: useMonteCarloOf(forecast), isStale: forecast?.design !== design };
}

const STATUS_VERBS: readonly (readonly [VerdictStatus, singular: string, plural: string])[] = [
  ['Fail', 'fails', 'fail'],
  ['Cannot be evaluated', 'cannot be evaluated', 'cannot be evaluated'],
  ['At risk', 'is at risk', 'are at risk'],
  ['Pass', 'passes', 'pass'],
];

const statusCounts = (statuses: readonly VerdictStatus[]): string[] =>
  STATUS_VERBS.flatMap(([status, singular, plural]) => {
    const count = statuses.filter((one) => one === status).length;
    return count > 0 ? `${count} ${count > 1 ? plural : singular}` : [];
  });

/** For example "1 fails, 1 at risk, 4 pass". */
export const verdictCountText = (statuses: readonly VerdictStatus[]): string =>
  statusCounts(statuses)
    .join(', ')
    .replace(/ (is|are)/, '');

export const verdictCountSentence = (statuses: readonly VerdictStatus[]): string =>
  statuses.every((status) => status === 'Pass')
    ? 'The design meets every requirement.'
    : `Of ${statuses.length} requirement${statuses.length > 1 ? 's' : ''}, ${formatList(statusCounts(statuses))}.`;
