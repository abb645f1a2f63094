import type { Facts } from '../../../store/facts';
import { conflictSentence, plansBurn, remedyOdds, remedySentence } from '../../../wording/remedies';
import { DataTable, type TableSpec } from '../../widgets/DataTable';
import { Part } from '../../widgets/paper';
import type { Chapter, ReviewFacts } from '../chapter';
import { needsRemedy } from '../requirements/Verdicts';

export const hasTrouble = ({ findings, odds }: Facts): boolean => needsRemedy(findings?.verdicts ?? [], odds);

const remedyTable = ({ result, solution, node }: ReviewFacts): TableSpec => ({
  label: 'Ways to pass',
  head: ['Each meets every requirement', 'Odds'],
  rows: (solution?.remedies ?? []).map((remedy) => [
    remedySentence(result.design, remedy, node),
    {
      text: remedyOdds(remedy) + (plansBurn(remedy) ? '*' : ''),
      colour: remedy.risks.length > 0 ? 'sun' : 'good',
    },
  ]),
});

const oddsNote = ({ solution }: ReviewFacts): string =>
  `The odds are those of the tightest requirement.${solution?.remedies.some(plansBurn) ? ' *Apart from the disposal date, whose odds are about half: the rules size that burn for the median Sun.' : ''}`;

export const REMEDIES_CHAPTER: Chapter = {
  slides: {
    remedies: {
      title: 'What would make it pass',
      exhibit: 'remedies',
      setting: ({ findings }) => ({
        time: Infinity,
        // A change of height shows only face-on, and a change of node time does not show there.
        ...(findings?.verdicts.some(({ key }) => key === 'nodeTimeWindowMin')
          ? { layers: ['plane', 'nodes', 'closeUp', 'limits', 'pins'] }
          : { layers: ['plane', 'pins'], view: { preset: 'face' } }),
        showsRemedy: true,
      }),
      words(facts) {
        const { solution, findings } = facts;
        if (!hasTrouble(facts)) return null;
        if (!solution || !findings) return ['', 'Searching…'];
        const count = solution.remedies.length;
        return count > 0
          ? [
              count === 1 ? 'One way out' : `${count} ways out`,
              `${count === 1 ? 'It is' : 'The least change comes first, and is'} drawn in green. ${oddsNote(facts)}`,
            ]
          : ['A limit has to give', conflictSentence(solution, findings.verdicts, facts.result.design)];
      },
    },
  },
  exhibits: {
    remedies: {
      name: 'Ways to pass',
      pieces: (facts) => (facts.solution?.remedies.length ? [{ table: remedyTable(facts) }] : []),
    },
  },
  section: (facts) =>
    facts.solution &&
    hasTrouble(facts) && (
      <Part title="What would make it pass">
        {facts.solution.remedies.length > 0 ? (
          <>
            <DataTable className="plain" {...remedyTable(facts)} />
            <p>{oddsNote(facts)}</p>
          </>
        ) : (
          <p>{conflictSentence(facts.solution, facts.findings.verdicts, facts.result.design)}</p>
        )}
      </Part>
    ),
};
