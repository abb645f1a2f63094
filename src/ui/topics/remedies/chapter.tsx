import type { Remedy } from '../../../engine/assessment/remedies/solve';
import type { Facts } from '../../../store/facts';
import { burnOdds, conflictSentence, remedyOdds, remedySentence } from '../../../wording/remedies';
import { DataTable, type TableSpec } from '../../widgets/DataTable';
import { Part } from '../../widgets/paper';
import type { Chapter, ReviewFacts } from '../chapter';
import { needsRemedy } from '../requirements/Verdicts';

const burnsOf = (remedies: readonly Remedy[]): string[] =>
  [...new Set(remedies.map(burnOdds))].filter(Boolean);

export const hasTrouble = ({ findings, odds }: Facts): boolean => needsRemedy(findings?.verdicts ?? [], odds);

function remedyTable({ result, solution, node }: ReviewFacts): TableSpec {
  const remedies = solution?.remedies ?? [];
  const areBurnsAlike = burnsOf(remedies).length <= 1;
  return {
    label: 'Ways to pass',
    head: ['Each meets every requirement', 'Odds', ...(areBurnsAlike ? [] : ['Down in time'])],
    rows: remedies.map((remedy) => [
      remedySentence(result.design, remedy, node),
      {
        text: remedyOdds(remedy) + (areBurnsAlike && burnOdds(remedy) ? '*' : ''),
        colour: remedy.risks.length > 0 ? 'sun' : 'good',
      },
      ...(areBurnsAlike ? [] : [burnOdds(remedy) || '–']),
    ]),
  };
}

function oddsNote({ solution }: ReviewFacts): string {
  const [burn, another] = burnsOf(solution?.remedies ?? []);
  if (another)
    return 'The odds are those of the tightest requirement but disposal, for which the rules ask only the median.';
  return `The odds are those of the tightest requirement.${burn ? ` *Apart from the disposal date, whose odds are ${burn}: the rules size that burn for the median Sun.` : ''}`;
}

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
