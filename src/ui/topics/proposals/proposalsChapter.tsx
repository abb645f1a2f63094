import type { Proposal } from '../../../engine/assessment/search/solve';
import type { CurrentResults } from '../../../store/currentResults';
import {
  disposalProbability,
  conflictSentence,
  proposalProbability,
  proposalSentence,
} from '../../../wording/proposals';
import { DataTable, type TableSpec } from '../../widgets/DataTable';
import { Part } from '../../widgets/paper';
import type { Chapter, ReviewData } from '../chapter';
import { needsChange } from '../requirements/Verdicts';

const burnsOf = (remedies: readonly Proposal[]): string[] =>
  [...new Set(remedies.map(disposalProbability))].filter(Boolean);

export const hasTrouble = ({ analyses, monteCarlo }: CurrentResults): boolean =>
  needsChange(analyses?.verdicts ?? [], monteCarlo);

function remedyTable({ forecast, solution, node }: ReviewData): TableSpec {
  const remedies = solution?.proposals ?? [];
  const areBurnsAlike = burnsOf(remedies).length <= 1;
  return {
    label: 'Ways to pass',
    head: ['Each meets every requirement', 'Odds', ...(areBurnsAlike ? [] : ['Down in time'])],
    rows: remedies.map((proposal) => [
      proposalSentence(forecast.design, proposal, node),
      {
        text: proposalProbability(proposal) + (areBurnsAlike && disposalProbability(proposal) ? '*' : ''),
        colour: proposal.risks.length > 0 ? 'sun' : 'good',
      },
      ...(areBurnsAlike ? [] : [disposalProbability(proposal) || '–']),
    ]),
  };
}

function oddsNote({ solution }: ReviewData): string {
  const [burn, another] = burnsOf(solution?.proposals ?? []);
  if (another)
    return 'The odds are those of the tightest requirement but disposal, for which the rules ask only the median.';
  return `The odds are those of the tightest requirement.${burn ? ` *Apart from the disposal date, whose odds are ${burn}: the rules size that burn for the median Sun.` : ''}`;
}

export const PROPOSALS_CHAPTER: Chapter = {
  slides: {
    remedies: {
      title: 'What would make it pass',
      exhibit: 'remedies',
      setting: ({ analyses }) => ({
        time: Infinity,
        // A change of height shows only face-on, and a change of node time does not show there.
        ...(analyses?.verdicts.some(({ key }) => key === 'nodeTimeWindowMin')
          ? { layers: ['plane', 'nodes', 'closeUp', 'limits', 'pins'] }
          : { layers: ['plane', 'pins'], view: { preset: 'face' } }),
        showsProposal: true,
      }),
      words(data) {
        const { solution, analyses } = data;
        if (!hasTrouble(data)) return null;
        if (!solution || !analyses) return ['', 'Searching…'];
        const count = solution.proposals.length;
        return count > 0
          ? [
              count === 1 ? 'One way out' : `${count} ways out`,
              `${count === 1 ? 'It is' : 'The least change comes first, and is'} drawn in green. ${oddsNote(data)}`,
            ]
          : ['A limit has to give', conflictSentence(solution, analyses.verdicts, data.forecast.design)];
      },
    },
  },
  exhibits: {
    remedies: {
      name: 'Ways to pass',
      contents: (data) => (data.solution?.proposals.length ? [{ table: remedyTable(data) }] : []),
    },
  },
  section: (data) =>
    data.solution &&
    hasTrouble(data) && (
      <Part title="What would make it pass">
        {data.solution.proposals.length > 0 ? (
          <>
            <DataTable className="plain" {...remedyTable(data)} />
            <p>{oddsNote(data)}</p>
          </>
        ) : (
          <p>{conflictSentence(data.solution, data.analyses.verdicts, data.forecast.design)}</p>
        )}
      </Part>
    ),
};
