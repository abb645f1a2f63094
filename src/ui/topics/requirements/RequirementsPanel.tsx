import type { ReactNode } from 'react';
import type { Design } from '../../../design/design';
import { MAX_ID_LENGTH, type RequirementKey } from '../../../design/inputs/requirements';
import { risksOf } from '../../../engine/assessment/monteCarlo/probability';
import { useDesign } from '../../../store/designStore';
import {
  COMPLIANCE_HEAD,
  COMPLIANCE_TEXT_COLUMNS,
  complianceBasisSentence,
  complianceRow,
  failureSentences,
  verdictCountSentence,
  verdictStatus,
} from '../../../wording/compliance';
import { ruleSentences } from '../../../wording/disposalRule';
import { listRequirements, marginText, riskSentence } from '../../../wording/requirements';
import { Evidence } from '../../widgets/Evidence';
import { DesignTextInput } from '../../widgets/fields/DesignTextInput';
import { Table } from '../../widgets/Table';
import { TableHead } from '../../widgets/TableHead';
import { Cautions } from '../Remarks';
import { PassMark, STATUS_MARKS, useVerdicts, verdictHelp } from './Verdicts';

const IdField = ({ name, design }: { name: RequirementKey; design: Design }): ReactNode => (
  <DesignTextInput
    field={`requirementIds.${name}`}
    aria-label={`Your ID for ${listRequirements([name])}`}
    placeholder="Add ID"
    maxLength={MAX_ID_LENGTH}
    value={design.requirementIds[name] ?? ''}
    toEdits={(id) => ({ [`requirementIds.${name}`]: id || undefined })}
  />
);

export function RequirementsPanel(): ReactNode {
  const { verdicts, forecast, monteCarlo, isStale } = useVerdicts();
  const editedDesign = useDesign((state) => state.design);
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
  const remarks = [
    ...failureSentences(verdicts, trajectory),
    riskSentence(risksOf(verdicts, monteCarlo), design, monteCarlo),
    ruleSentences(forecast).join(' '),
  ];
  return (
    <Evidence
      isBusy={isStale}
      conclusion={verdictCountSentence(verdicts.map((verdict) => verdictStatus(verdict, monteCarlo)))}
      detail={complianceBasisSentence(design, monteCarlo)}
    >
      <Table className="numbers compliance" aria-label="Compliance matrix">
        <TableHead headings={COMPLIANCE_HEAD} textColumns={COMPLIANCE_TEXT_COLUMNS} />
        <tbody>
          {verdicts.map((verdict) => {
            const [, label, ...cells] = complianceRow(design, verdict, monteCarlo);
            const status = verdictStatus(verdict, monteCarlo);
            return (
              <tr key={verdict.key}>
                <td className="words">
                  <IdField name={verdict.key} design={editedDesign} />
                </td>
                <th
                  scope="row"
                  tabIndex={0}
                  data-help={`${marginText(verdict, trajectory)}. ${verdictHelp(verdict, design, monteCarlo)}`}
                >
                  {label}
                </th>
                {cells.slice(0, -1).map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
                <td className={`words ${STATUS_MARKS[status].className}`}>
                  <span aria-hidden data-not-copied>
                    <PassMark status={status} />{' '}
                  </span>
                  {status}
                </td>
              </tr>
            );
          })}
        </tbody>
      </Table>
      {remarks.filter(Boolean).map((remark) => (
        <p key={remark} className="remark">
          {remark}
        </p>
      ))}
      <Cautions />
    </Evidence>
  );
}
