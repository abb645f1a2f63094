import { Check, CircleHelp, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { isAtRisk, risksOf, type Odds } from '../../../engine/assessment/odds/odds';
import type { Result } from '../../../engine/assessment/parts';
import type { Verdict } from '../../../engine/assessment/verdict';
import { useOddsOf } from '../../../store/oddsStore';
import {
  chanceText,
  labelOf,
  limitText,
  marginText,
  riskSentence,
  worstText,
} from '../../../wording/requirements';

const MARKS = {
  Pass: [Check, 'good'],
  'At risk': [TriangleAlert, 'risky'],
  Fail: [X, 'bad'],
  'Cannot be judged': [CircleHelp, 'bad'],
} as const;
export type Standing = keyof typeof MARKS;

export const standingOf = (
  verdict: Verdict,
  odds: Pick<Odds, 'requirements'> | null | undefined,
): Standing =>
  verdict.obstacle
    ? 'Cannot be judged'
    : !verdict.passes
      ? 'Fail'
      : odds && isAtRisk(verdict, odds)
        ? 'At risk'
        : 'Pass';

export const needsRemedy = (verdicts: readonly Verdict[], odds: Odds | null): boolean =>
  verdicts.some(({ passes }) => !passes) || risksOf(verdicts, odds).length > 0;

export function PassMark({ standing }: { standing: Standing }): ReactNode {
  const [Icon, tone] = MARKS[standing];
  return <Icon className={`mark ${tone}`} role="img" aria-label={standing} />;
}

export function Verdicts({ verdicts, result }: { verdicts: readonly Verdict[]; result: Result }): ReactNode {
  const odds = useOddsOf(result);
  const risks = risksOf(verdicts, odds);
  return (
    verdicts.length > 0 && (
      <>
        <p className="verdicts-head" aria-hidden>
          Requirements <span>Odds</span>
        </p>
        <ul className="verdicts" aria-label="Requirements">
          {verdicts.map((verdict) => {
            const chance = odds && !verdict.obstacle ? chanceText(odds, verdict.key) : '';
            return (
              <li
                key={verdict.key}
                tabIndex={0}
                data-help={`Required: ${limitText(verdict)}. Worst as forecast: ${worstText(verdict)}.${chance && ` Met on ${chance} of the flights that could happen${result.design.model === 'classic' ? ', in the full model' : ''}.`}${verdict.note === 'burn' ? ' The rules ask for the median, so about half is as it should be.' : ''}`}
              >
                <PassMark standing={standingOf(verdict, odds)} />
                <span>
                  {labelOf(verdict.key)} <span className="limit">{limitText(verdict)}</span>
                </span>
                <b className={risks.includes(verdict.key) ? 'risky' : ''}>{chance}</b>
                <small className={verdict.passes ? '' : 'bad'}>{marginText(verdict, result.timeline)}</small>
              </li>
            );
          })}
        </ul>
        {risks.length > 0 && <p className="remark warning">{riskSentence(risks, result.design, odds)}</p>}
      </>
    )
  );
}
