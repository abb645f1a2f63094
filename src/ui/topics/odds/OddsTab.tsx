import { useMemo, type ReactNode } from 'react';
import { useDesign } from '../../../store/designStore';
import { useOdds } from '../../../store/oddsStore';
import { switchModel } from '../../../store/switchModel';
import { oddsCaveats, safeBurnSentence } from '../../../wording/odds';
import { TimeChart } from '../../widgets/charts/TimeChart';
import { DataTable } from '../../widgets/DataTable';
import { Pending } from '../../widgets/Pending';
import { oddsTable, reentryChart, rulesSentence } from './oddsViews';

export function OddsTab(): ReactNode {
  const { odds, of, isSettled } = useOdds();
  const model = useDesign((state) => state.design.model);
  const chart = useMemo(() => odds && of && reentryChart(of, odds), [odds, of]);
  if (model === 'classic' && !odds)
    return (
      <div className="stand-in">
        <p>The odds come from the full model.</p>
        <button className="outlined" onClick={() => switchModel('full')}>
          Use the full model
        </button>
      </div>
    );
  if (!odds || !of || !chart) return <div aria-busy={!isSettled} />;
  return (
    <Pending className="halves">
      <div className="prose" tabIndex={0}>
        <DataTable {...oddsTable(of, odds)} />
        <p>
          {rulesSentence(of, odds)} {safeBurnSentence(odds)}
        </p>
        <small>
          From {odds.members} flights, each with another Sun, launch and drag area (±
          {of.design.spacecraft.dragUncertaintyPercent}%, 1σ). {oddsCaveats(of.design)}
        </small>
      </div>
      <TimeChart spec={chart} />
    </Pending>
  );
}
