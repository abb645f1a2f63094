import type { CurrentResults } from '../../../store/currentResults';
import { conflictSentence, proposalProbability, proposalSentence } from '../../../wording/proposals';
import type { Cell } from '../../widgets/DataTable';
import { PENDING, type Chapter, type Content, type ReviewData, type SlideTemplate } from '../chapter';
import { complianceTable } from '../requirements/requirementsChapter';
import { needsChange } from '../requirements/Verdicts';

export const needsProposals = ({ analyses, monteCarlo }: CurrentResults): boolean =>
  needsChange(analyses?.verdicts ?? [], monteCarlo);

function proposalContents({ forecast, solution, node }: ReviewData): Content[] {
  const rows = (solution?.proposals ?? []).map((proposal): Cell[] => [
    proposalSentence(forecast.design, proposal, node),
    proposalProbability(proposal),
    proposal.risks.length > 0 ? { text: 'At risk', colour: 'sun' } : { text: 'Pass', colour: 'good' },
  ]);
  return rows.length > 0
    ? [{ table: { label: 'Proposed changes', head: ['Change and its cost', 'Probability', 'Status'], rows } }]
    : [];
}

/** With no proposal to show, the exhibit lists the requirements that stay unmet. */
function exhibitContents(data: ReviewData): Content[] {
  const { solution, analyses } = data;
  if (!solution || solution.proposals.length > 0) return proposalContents(data);
  const unmet = analyses?.verdicts.filter(({ key }) => solution.unmet.includes(key)) ?? [];
  return unmet.length > 0
    ? [{ table: { ...complianceTable(data, unmet), label: 'Unmet requirements' } }]
    : [];
}

const slideText: SlideTemplate['slideText'] = (data) => {
  const { solution, analyses, forecast } = data;
  if (!needsProposals(data)) return null;
  if (!solution || !analyses) return PENDING;
  const { proposals } = solution;
  if (proposals.length === 0) {
    const goal = analyses.verdicts.every(({ passes }) => passes)
      ? 'removes the risk'
      : 'meets every requirement';
    return [
      `No change was found that ${goal}.`,
      conflictSentence(solution, analyses.verdicts, forecast.design),
    ];
  }
  const safeCount = proposals.filter(({ risks }) => risks.length === 0).length;
  const subject =
    proposals.length === 1 ? 'One proposed change meets' : `${proposals.length} proposed changes meet`;
  const risk =
    safeCount === proposals.length
      ? ''
      : safeCount === 0
        ? ', but with some risk'
        : `, ${safeCount} of them without risk`;
  return [
    `${subject} every requirement${risk}.`,
    'The probability shown is the lowest among the requirements.',
  ];
};

export const PROPOSALS_CHAPTER: Chapter = {
  slides: { remedies: { name: 'Proposed changes', exhibit: 'remedies', slideText } },
  exhibits: {
    remedies: {
      name: 'Proposed changes',
      needs: 'a requirement that fails or is at risk',
      contents: exhibitContents,
    },
  },
  section(data) {
    const sentences = slideText(data);
    return sentences && { title: 'Proposed changes', sentences, contents: proposalContents(data) };
  },
};
