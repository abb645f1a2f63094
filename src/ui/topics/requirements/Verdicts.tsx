import { Check, CircleHelp, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Design } from '../../../design/design';
import type { MonteCarloResult } from '../../../engine/assessment/monteCarlo/monteCarlo';
import { risksOf } from '../../../engine/assessment/monteCarlo/probability';
import type { Forecast } from '../../../engine/assessment/parts';
import type { Verdict } from '../../../engine/assessment/verdict';
import { useAnalyses } from '../../../store/analysesStore';
import { useDesign } from '../../../store/designStore';
import { useMonteCarloOf } from '../../../store/monteCarloStore';
import { verdictProbability, verdictStatus, type VerdictStatus } from '../../../wording/compliance';
import { joinSentences } from '../../../wording/format';
import { limitText, REQUIREMENT_TEXT, runCountText, worstText } from '../../../wording/requirements';

/** The icon and class are for the page, and the colour is for tables that are plain data. */
export const STATUS_MARKS = {
  Pass: { Icon: Check, className: 'good', colour: 'good' },
  'At risk': { Icon: TriangleAlert, className: 'risky', colour: 'sun' },
  Fail: { Icon: X, className: 'bad', colour: 'bad' },
  'Cannot be evaluated': { Icon: CircleHelp, className: 'bad', colour: 'bad' },
} as const;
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
