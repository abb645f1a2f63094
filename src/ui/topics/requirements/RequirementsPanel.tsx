import type { ReactNode } from 'react';
import { risksOf, SAFE_PERCENT } from '../../../engine/assessment/monteCarlo/probability';
import { ruleSentences } from '../../../wording/disposalRule';
import {
  limitText,
  marginText,
  requirementLabel,
  riskSentence,
  worstText,
} from '../../../wording/requirements';
import { Evidence } from '../../widgets/Evidence';
import { TableHead } from '../../widgets/TableHead';
import { Cautions } from '../Remarks';
import {
  PassMark,
  STATUS_MARKS,
  useVerdicts,
  verdictCountSentence,
  verdictHelp,
  verdictProbability,
  verdictStatus,
} from './Verdicts';

export function RequirementsPanel(): ReactNode {
  const { verdicts, forecast, monteCarlo, isStale } = useVerdicts();
  if (!forecast) return <Evidence conclusion={null} isBusy />;
  if (verdicts.length === 0)
    return (
      <Evidence
        conclusion="No requirements are set."
        detail="Choose one from the list of requirements to enter its limit."
      >
        <Cautions />
      </Evidence>
    );
  const { design, trajectory } = forecast;
  return (
    <Evidence
      isBusy={isStale}
      conclusion={verdictCountSentence(verdicts.map((verdict) => verdictStatus(verdict, monteCarlo)))}
      detail={`A requirement is at risk if the nominal case meets it, but fewer than ${SAFE_PERCENT}% of the Monte Carlo runs do. ${riskSentence(risksOf(verdicts, monteCarlo), design, monteCarlo)}`}
    >
      <table className="numbers verdict-table" aria-label="Verdicts">
        <TableHead headings={['Requirement', 'Limit', 'Worst case', 'Probability']} />
        <tbody>
          {verdicts.map((verdict) => (
            <tr key={verdict.key} tabIndex={0} data-help={verdictHelp(verdict, design, monteCarlo)}>
              <th scope="row">
                <PassMark status={verdictStatus(verdict, monteCarlo)} /> {requirementLabel(verdict.key)}
                <small className={verdict.passes ? '' : 'bad'}>{marginText(verdict, trajectory)}</small>
              </th>
              <td>{limitText(verdict)}</td>
              <td>{worstText(verdict)}</td>
              <td className={STATUS_MARKS[verdictStatus(verdict, monteCarlo)].className}>
                {verdictProbability(verdict, monteCarlo) || '–'}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {design.disposalRule && <p className="remark">{ruleSentences(forecast).join(' ')}</p>}
      <Cautions />
    </Evidence>
  );
}
