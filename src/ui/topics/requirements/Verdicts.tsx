import { Check, CircleHelp, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  isAtRisk,
  risksOf,
  type MonteCarloResult,
  type PassProbabilities,
} from '../../../engine/assessment/monteCarlo/statistics';
import type { Forecast } from '../../../engine/assessment/parts';
import type { Verdict } from '../../../engine/assessment/verdict';
import { useMonteCarloOf } from '../../../store/monteCarloStore';
import {
  labelOf,
  limitText,
  marginText,
  probabilityText,
  riskSentence,
  worstText,
} from '../../../wording/requirements';

const MARKS = {
  Pass: [Check, 'good'],
  'At risk': [TriangleAlert, 'risky'],
  Fail: [X, 'bad'],
  'Cannot be judged': [CircleHelp, 'bad'],
} as const;
export type VerdictStatus = keyof typeof MARKS;

export const verdictStatus = (
  verdict: Verdict,
  monteCarlo: PassProbabilities | null | undefined,
): VerdictStatus =>
  verdict.obstacle
    ? 'Cannot be judged'
    : !verdict.passes
      ? 'Fail'
      : monteCarlo && isAtRisk(verdict, monteCarlo)
        ? 'At risk'
        : 'Pass';

export const needsChange = (verdicts: readonly Verdict[], monteCarlo: MonteCarloResult | null): boolean =>
  verdicts.some(({ passes }) => !passes) || risksOf(verdicts, monteCarlo).length > 0;

export function PassMark({ status }: { status: VerdictStatus }): ReactNode {
  const [Icon, tone] = MARKS[status];
  return <Icon className={`mark ${tone}`} role="img" aria-label={status} />;
}

export function Verdicts({
  verdicts,
  forecast,
}: {
  verdicts: readonly Verdict[];
  forecast: Forecast;
}): ReactNode {
  const monteCarlo = useMonteCarloOf(forecast);
  const risks = risksOf(verdicts, monteCarlo);
  return (
    verdicts.length > 0 && (
      <>
        <p className="verdicts-head" aria-hidden>
          Requirements <span>Odds</span>
        </p>
        <ul className="verdicts" aria-label="Requirements">
          {verdicts.map((verdict) => {
            const chance = monteCarlo && !verdict.obstacle ? probabilityText(monteCarlo, verdict.key) : '';
            return (
              <li
                key={verdict.key}
                tabIndex={0}
                data-help={`Required: ${limitText(verdict)}. Worst as forecast: ${worstText(verdict)}.${chance && ` Met on ${chance} of the flights that could happen${forecast.design.model === 'classic' ? ', in the full model' : ''}.`}${verdict.note === 'burn' ? ' The rules ask for the median, so about half is as it should be.' : ''}`}
              >
                <PassMark status={verdictStatus(verdict, monteCarlo)} />
                <span>
                  {labelOf(verdict.key)} <span className="limit">{limitText(verdict)}</span>
                </span>
                <b className={risks.includes(verdict.key) ? 'risky' : ''}>{chance}</b>
                <small className={verdict.passes ? '' : 'bad'}>
                  {marginText(verdict, forecast.trajectory)}
                </small>
              </li>
            );
          })}
        </ul>
        {risks.length > 0 && (
          <p className="remark warning">{riskSentence(risks, forecast.design, monteCarlo)}</p>
        )}
      </>
    )
  );
}
