import { Check, CircleHelp, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Design } from '../../../design/design';
import type { MonteCarloResult } from '../../../engine/assessment/monteCarlo/monteCarlo';
import { risksOf, type PassProbabilities } from '../../../engine/assessment/monteCarlo/probability';
import type { Forecast } from '../../../engine/assessment/parts';
import type { Verdict } from '../../../engine/assessment/verdict';
import { useMonteCarloOf } from '../../../store/monteCarloStore';
import { joinSentences } from '../../../wording/format';
import {
  limitText,
  marginText,
  probabilityText,
  REQUIREMENT_TEXT,
  requirementLabel,
  riskSentence,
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

const verdictHelp = (verdict: Verdict, design: Design, monteCarlo: MonteCarloResult | null): string =>
  joinSentences(
    REQUIREMENT_TEXT[verdict.key].explanation,
    `Limit: ${limitText(verdict)}. Nominal worst case: ${worstText(verdict)}.`,
    monteCarlo &&
      verdictProbability(verdict, monteCarlo) &&
      `The probability comes from ${runCountText(monteCarlo, verdict.key)}${design.model === 'classic' ? ' of the full model' : ''}.`,
    verdictStatus(verdict, monteCarlo) === 'At risk' && REQUIREMENT_TEXT[verdict.key].riskAdvice?.(design),
  );

export function Verdicts(props: { verdicts: readonly Verdict[]; forecast: Forecast }): ReactNode {
  const { verdicts, forecast } = props;
  const monteCarlo = useMonteCarloOf(forecast);
  const risks = risksOf(verdicts, monteCarlo);
  return (
    verdicts.length > 0 && (
      <>
        <p className="verdicts-head" aria-hidden>
          Requirements <span>Probability</span>
        </p>
        <ul className="verdicts" aria-label="Requirements">
          {verdicts.map((verdict) => (
            <li key={verdict.key} tabIndex={0} data-help={verdictHelp(verdict, forecast.design, monteCarlo)}>
              <PassMark status={verdictStatus(verdict, monteCarlo)} />
              <span>
                {requirementLabel(verdict.key)} <span className="limit">{limitText(verdict)}</span>
              </span>
              <b className={risks.includes(verdict.key) ? 'risky' : ''}>
                {verdictProbability(verdict, monteCarlo)}
              </b>
              <small className={verdict.passes ? '' : 'bad'}>
                {marginText(verdict, forecast.trajectory)}
              </small>
            </li>
          ))}
        </ul>
        {risks.length > 0 && (
          <p className="remark warning">{riskSentence(risks, forecast.design, monteCarlo)}</p>
        )}
      </>
    )
  );
}
