import type { CurrentResults } from '../../../store/currentResults';
import { conflictSentence, proposalProbability, proposalSentence } from '../../../wording/proposals';
import { DataTable, type TableSpec } from '../../widgets/DataTable';
import { ReportSection } from '../../widgets/reportParts';
import type { Chapter, RequirementScenes, ReviewData } from '../chapter';
import { needsChange } from '../requirements/Verdicts';

export const needsProposals = ({ analyses, monteCarlo }: CurrentResults): boolean =>
  needsChange(analyses?.verdicts ?? [], monteCarlo);

function proposalTable({ forecast, solution, node }: ReviewData): TableSpec {
  const proposals = solution?.proposals ?? [];

  return {
    label: 'Proposed changes',
    head: ['Change and cost', 'Probability'],
    rows: proposals.map((proposal) => [
      proposalSentence(forecast.design, proposal, node),
      { text: proposalProbability(proposal), colour: proposal.risks.length > 0 ? 'sun' : 'good' },
    ]),
  };
}

const PROBABILITY_NOTE = 'The probability shown is the lowest among the requirements.';

export const proposalsChapter = (scenes: RequirementScenes): Chapter => ({
  slides: {
    remedies: {
      title: 'Proposed changes',
      exhibit: 'remedies',
      sceneSetup({ analyses }) {
        const special = analyses?.verdicts.map(({ key }) => scenes[key]?.proposal).find(Boolean);
        // By default the view is face-on, which shows a change of altitude.
        const scene = special ?? { layers: ['plane', 'pins'], view: { preset: 'face' } };
        return { ...scene, time: Infinity, showsProposal: true };
      },
      slideText(data) {
        const { solution, analyses, forecast } = data;
        if (!needsProposals(data)) return null;
        if (!solution || !analyses) return ['', 'Searching…'];
        const count = solution.proposals.length;
        if (count === 0)
          return [
            'No compliant design found',
            conflictSentence(solution, analyses.verdicts, forecast.design),
          ];
        return [
          count === 1 ? 'One compliant option' : `${count} compliant options`,
          `${count === 1 ? 'The proposed orbit is' : 'The first proposal is'} drawn in green. ${PROBABILITY_NOTE}`,
        ];
      },
    },
  },
  exhibits: {
    remedies: {
      name: 'Proposed changes',
      contents: (data) => (data.solution?.proposals.length ? [{ table: proposalTable(data) }] : []),
    },
  },
  section: (data) =>
    data.solution &&
    needsProposals(data) && (
      <ReportSection title="Proposed changes">
        {data.solution.proposals.length > 0 ? (
          <>
            <DataTable className="plain" {...proposalTable(data)} />
            <p>Each change meets every requirement in the nominal case. {PROBABILITY_NOTE}</p>
          </>
        ) : (
          <p>{conflictSentence(data.solution, data.analyses.verdicts, data.forecast.design)}</p>
        )}
      </ReportSection>
    ),
});
