import type { ReactNode } from 'react';
import { limitsOf } from '../../../design/design';
import { passPercentOf, type Odds } from '../../../engine/assessment/odds/odds';
import type { Verdict, VerdictKey } from '../../../engine/assessment/verdict';
import { useFindings } from '../../../store/findingsStore';
import { formatList, midSentence } from '../../../wording/format';
import {
  labelOf,
  limitText,
  marginText,
  percentText,
  riskSentence,
  worstText,
} from '../../../wording/requirements';
import { Part, Table } from '../../widgets/paper';
import { Pending } from '../../widgets/Pending';
import { DRIFT_LAYERS, PENDING, type Chapter } from '../chapter';
import { PassMark, standingOf, Verdicts } from './Verdicts';

const risksOf = (verdicts: readonly Verdict[], odds: Odds | null): VerdictKey[] =>
  verdicts.filter((verdict) => standingOf(verdict, odds) === 'At risk').map(({ key }) => key);

function SlideVerdicts(): ReactNode {
  const verdicts = useFindings((state) => state.findings?.verdicts);
  const of = useFindings((state) => state.of);
  return <Pending>{of && verdicts && <Verdicts verdicts={verdicts} result={of} />}</Pending>;
}

export const REQUIREMENTS_CHAPTER: Chapter = {
  slides: {
    verdict: {
      title: 'Verdict',
      exhibit: 'verdicts',
      time: 'end',
      layers: DRIFT_LAYERS,
      caption({ result: { design }, findings, odds }) {
        if (limitsOf(design).length === 0) return null;
        if (!findings) return PENDING;
        const failed = findings.verdicts
          .filter(({ passes }) => !passes)
          .map(({ key }) => midSentence(labelOf(key)));
        const count = findings.verdicts.length;
        const subject = design.model === 'classic' ? 'By the classic model, the design' : 'The design';
        const outcome =
          failed.length > 0
            ? `${count - failed.length} of ${count} requirements. It fails on ${formatList(failed)}`
            : ({ 1: 'its requirement', 2: 'both requirements' }[count] ?? `all ${count} requirements`);
        return `${subject} meets ${outcome}. ${riskSentence(risksOf(findings.verdicts, odds), design)}`.trim();
      },
    },
  },
  exhibits: { verdicts: { name: 'Requirements', View: SlideVerdicts } },
  section: ({ result: { design, timeline }, findings: { verdicts }, odds }) => (
    <Part title="Requirements">
      {verdicts.length === 0 ? (
        <p>None are set.</p>
      ) : (
        <Table
          head={['Requirement', 'Limit', 'Worst', 'Verdict', 'Odds']}
          rows={verdicts.map((one) => [
            labelOf(one.key),
            limitText(one),
            worstText(one),
            <>
              <PassMark standing={standingOf(one, odds)} /> {one.obstacle ? '' : `${standingOf(one, odds)}: `}
              {marginText(one, timeline)}
            </>,
            odds && !one.obstacle ? percentText(passPercentOf(odds, one.key)) : '–',
          ])}
        />
      )}
      <p>{riskSentence(risksOf(verdicts, odds), design)}</p>
    </Part>
  ),
};
