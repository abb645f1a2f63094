import type { ReactNode } from 'react';
import { hasRequirements } from '../../design/design';
import type { MonteCarloResult } from '../../engine/assessment/monteCarlo/monteCarlo';
import type { Forecast } from '../../engine/assessment/parts';
import type { Verdict } from '../../engine/assessment/verdict';
import { useDesign } from '../../store/designStore';
import { useMonteCarlo } from '../../store/monteCarloStore';
import { verdictCountText, verdictProbability, verdictStatus } from '../../wording/compliance';
import {
  listRequirements,
  marginText,
  shortRequirementLabel,
  worstAndLimitText,
} from '../../wording/requirements';
import { Proposals } from '../topics/proposals/Proposals';
import { Cautions, useCautions } from '../topics/Remarks';
import { PassMark, STATUS_MARKS, useVerdicts, verdictHelp } from '../topics/requirements/Verdicts';
import { Menu } from '../widgets/Menu';
import { useIsPhone, useWidth } from '../widgets/useWidth';
import { openTab, openVerdict } from './navigation';
import { RequirementLinks } from './RequirementLinks';

/** The width that one verdict needs, at the default font size. */
const VERDICT_PX = 128;

function VerdictItem({
  verdict,
  forecast,
  monteCarlo,
}: {
  verdict: Verdict;
  forecast: Forecast;
  monteCarlo: MonteCarloResult | null;
}): ReactNode {
  const status = verdictStatus(verdict, monteCarlo);
  const probability = status === 'At risk' && verdictProbability(verdict, monteCarlo);
  return (
    <li>
      <button
        data-help={`${marginText(verdict, forecast.trajectory)}. ${verdictHelp(verdict, forecast.design, monteCarlo)}`}
        onClick={() => openVerdict(verdict)}
      >
        <PassMark status={status} />
        <span>{shortRequirementLabel(verdict.key)}</span>
        <small className={status === 'Pass' ? '' : STATUS_MARKS[status].className}>
          {probability ? `${probability} probability` : worstAndLimitText(verdict)}
        </small>
      </button>
    </li>
  );
}

function CautionsMenu(): ReactNode {
  const count = useCautions().length;
  return (
    count > 0 && (
      <Menu
        label={count > 1 ? `${count} cautions` : '1 caution'}
        buttonClassName="risky"
        className="cautions"
      >
        <Cautions />
      </Menu>
    )
  );
}

/** Shows every verdict in one row. If they do not all fit, the last of those that pass are counted instead. */
export function VerdictStrip(): ReactNode {
  const { verdicts, forecast, monteCarlo, isStale } = useVerdicts();
  const hasLimits = useDesign(({ design }) => hasRequirements(design));
  const [list, widthPx] = useWidth();
  const isPhone = useIsPhone();
  const isProvisional = useMonteCarlo((state) => state.of !== forecast) && !monteCarlo;
  const statuses = verdicts.map((verdict) => verdictStatus(verdict, monteCarlo));
  const excess = isPhone || widthPx === 0 ? 0 : verdicts.length - Math.floor(widthPx / VERDICT_PX);
  const counted =
    excess > 0 ? verdicts.filter((_, index) => statuses[index] === 'Pass').slice(-excess - 1) : [];
  return (
    <section className="verdict-strip" aria-label="Verdicts">
      <button className="verdict-count" onClick={() => openTab('requirements')}>
        <b>Requirements</b>
        <small>
          {verdicts.length > 0 ? verdictCountText(statuses) : hasLimits ? 'Computing…' : 'None set'}
        </small>
      </button>
      <div ref={list} className="verdict-list" aria-busy={isStale && hasLimits}>
        {forecast && verdicts.length > 0 && (
          <ul aria-label="Requirements" className={isProvisional ? 'provisional' : undefined}>
            {verdicts
              .filter((verdict) => !counted.includes(verdict))
              .map((verdict) => (
                <VerdictItem key={verdict.key} {...{ verdict, forecast, monteCarlo }} />
              ))}
            {counted.length > 0 && (
              <li>
                <button
                  data-help={`These also pass: ${listRequirements(counted.map(({ key }) => key))}.`}
                  onClick={() => openTab('requirements')}
                >
                  <PassMark status="Pass" />
                  <span>{counted.length} more</span>
                </button>
              </li>
            )}
          </ul>
        )}
        {!hasLimits && (
          <Menu label="Add a requirement" buttonClassName="outlined">
            <RequirementLinks />
          </Menu>
        )}
      </div>
      <CautionsMenu />
      <Proposals verdicts={verdicts} monteCarlo={monteCarlo} />
    </section>
  );
}
