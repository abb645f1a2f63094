import { Pin as PinIcon, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Design } from '../../../design/design';
import type { MonteCarloResult } from '../../../engine/assessment/monteCarlo/monteCarlo';
import { LOCKS, type Lock } from '../../../engine/assessment/search/parameters';
import { byPreference, type Proposal } from '../../../engine/assessment/search/solve';
import type { Verdict } from '../../../engine/assessment/verdict';
import { openDesign } from '../../../store/designStore';
import { usePage } from '../../../store/pageStore';
import { pin } from '../../../store/pinStore';
import {
  clearProposals,
  findProposals,
  previewProposal,
  setLock,
  useProposals,
  useSearch,
} from '../../../store/proposalStore';
import { switchModel } from '../../../store/switchModel';
import { lowerCaseLabel } from '../../../wording/format';
import { conflictSentence, proposalProbabilitySentence, proposalSentence } from '../../../wording/proposals';
import { runCountText } from '../../../wording/requirements';
import { Checkbox } from '../../widgets/fields/Checkbox';
import { Group } from '../../widgets/fields/Group';
import { IconButton } from '../../widgets/IconButton';
import { Progress } from '../../widgets/Progress';
import { needsChange } from '../requirements/Verdicts';

const LOCK_NAMES: Record<Lock, string> = {
  altitude: 'Altitude',
  nodeTime: 'Node time',
  bias: 'Inclination bias',
  keeping: 'Station-keeping',
  disposal: 'Disposal plan',
};

function ProposalRow({ design, proposal }: { design: Design; proposal: Proposal }): ReactNode {
  const node = usePage((page) => page.node);
  const sentence = proposalSentence(design, proposal, node);
  const [show, hide] = [(): void => previewProposal(proposal), (): void => previewProposal(null)];
  return (
    <li onPointerEnter={show} onPointerLeave={hide} onFocus={show} onBlur={hide}>
      <button
        className="menu-item"
        data-help={`Click to apply this change, which Undo can revert. The probability is the lowest among the requirements, from ${runCountText(proposal.passProbabilities)}.`}
        onClick={() => openDesign(proposal.design)}
      >
        <span>{sentence}</span>
        <small className={proposal.risks.length > 0 ? 'risky' : 'good'}>
          {proposalProbabilitySentence(proposal)}
        </small>
      </button>
      <IconButton
        icon={PinIcon}
        label="Pin this proposed change"
        onClick={() => pin({ ...proposal.design, name: sentence.slice(0, sentence.lastIndexOf(': ')) })}
      />
    </li>
  );
}

function searchInFull(): void {
  switchModel('full');
  findProposals();
}

interface ProposalsProps {
  readonly verdicts: readonly Verdict[];
  readonly monteCarlo: MonteCarloResult | null;
}

/** Proposes changes to the design when a requirement fails or is at risk. */
export function Proposals({ verdicts, monteCarlo }: ProposalsProps): ReactNode {
  const { requested: of, parts, value: solution, progress } = useSearch();
  const proposals = solution?.proposals ?? parts.toSorted(byPreference);
  const locks = useProposals((state) => state.locks);
  const isShown = useProposals((state) => state.isShown);
  if (!of || !isShown)
    return (
      needsChange(verdicts, monteCarlo) && (
        <button
          className="outlined accent"
          data-help="Finds the smallest changes of orbit, station-keeping and disposal that meet every requirement."
          onClick={findProposals}
        >
          Make it pass
        </button>
      )
    );
  return (
    <section className="proposals" aria-label="Proposed changes">
      <h2>
        {progress === null ? 'Proposed changes' : 'Searching…'}
        <IconButton
          icon={X}
          label={progress === null ? 'Close the proposed changes' : 'Cancel the search'}
          onClick={clearProposals}
        />
      </h2>
      <Progress label="Searching" fraction={progress} />
      <ol>
        {proposals.map((proposal) => (
          <ProposalRow key={JSON.stringify(proposal.design)} design={of} proposal={proposal} />
        ))}
      </ol>
      {solution && proposals.length === 0 && (
        <p className="remark warning" role="status">
          {conflictSentence(solution, verdicts, of)}
          {locks.length > 0 && !solution.conflict?.needsFullModel && ' Unlocking a parameter may also help.'}
        </p>
      )}
      {solution && of.model === 'classic' && (
        <p className="remark">
          {!solution.conflict?.needsFullModel &&
            'The classic model has no lunisolar perturbations or station-keeping. '}
          <button className="link" onClick={searchInFull}>
            Search again in the full model
          </button>
        </p>
      )}
      <Group
        title="Locked parameters"
        summary={locks.map((lock) => lowerCaseLabel(LOCK_NAMES[lock])).join(', ') || 'none'}
      >
        {LOCKS.map((lock) => (
          <Checkbox
            key={lock}
            label={`Lock ${lowerCaseLabel(LOCK_NAMES[lock])}`}
            checked={locks.includes(lock)}
            onChange={(on) => setLock(lock, on)}
          />
        ))}
      </Group>
    </section>
  );
}
