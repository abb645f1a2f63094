import { Pin as PinIcon, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Design } from '../../../design/design';
import type { Odds } from '../../../engine/assessment/odds/odds';
import { LOCKS, type Lock } from '../../../engine/assessment/remedies/levers';
import type { Remedy } from '../../../engine/assessment/remedies/solve';
import type { Verdict } from '../../../engine/assessment/verdict';
import { openDesign } from '../../../store/designStore';
import { usePage } from '../../../store/pageStore';
import { pin } from '../../../store/pinStore';
import { dropRemedies, findRemedies, previewRemedy, setLock, useRemedies } from '../../../store/remedyStore';
import { switchModel } from '../../../store/switchModel';
import { midSentence } from '../../../wording/format';
import { conflictSentence, remedyOddsSentence, remedySentence } from '../../../wording/remedies';
import { Check } from '../../widgets/fields/Check';
import { Group } from '../../widgets/fields/Group';
import { IconButton } from '../../widgets/IconButton';
import { Progress } from '../../widgets/Pending';
import { needsRemedy } from '../requirements/Verdicts';

const LOCK_NAMES: Record<Lock, string> = {
  altitude: 'Altitude',
  nodeTime: 'Node time',
  bias: 'Launch bias',
  keeping: 'Keeping',
  disposal: 'Disposal plan',
};

function RemedyRow({ design, remedy }: { design: Design; remedy: Remedy }): ReactNode {
  const sentence = remedySentence(
    design,
    remedy,
    usePage((page) => page.node),
  );
  const [show, hide] = [(): void => previewRemedy(remedy), (): void => previewRemedy(null)];
  return (
    <li onPointerEnter={show} onPointerLeave={hide} onFocus={show} onBlur={hide}>
      <button
        className="menu-item"
        data-help="Click to make this the design. Undo takes it back."
        onClick={() => openDesign(remedy.design)}
      >
        <span>{sentence}</span>
        <small className={remedy.risks.length > 0 ? 'risky' : 'good'}>{remedyOddsSentence(remedy)}</small>
      </button>
      <IconButton
        icon={PinIcon}
        label="Pin this remedy"
        onClick={() => pin({ ...remedy.design, name: sentence.slice(0, sentence.lastIndexOf(': ')) })}
      />
    </li>
  );
}

function searchInFull(): void {
  switchModel('full');
  findRemedies();
}

/** Offers ways out when a requirement fails or is at risk. */
export function Remedies({ verdicts, odds }: { verdicts: readonly Verdict[]; odds: Odds | null }): ReactNode {
  const { of, remedies, solution, progress, locks } = useRemedies();
  if (!of)
    return (
      needsRemedy(verdicts, odds) && (
        <button
          className="primary make-it-pass"
          data-help="Finds the least changes of orbit, keeping and disposal that meet every requirement."
          onClick={findRemedies}
        >
          Make it pass
        </button>
      )
    );
  return (
    <section className="remedies" aria-label="Ways to pass">
      <h2>
        {progress === null ? 'Ways to pass' : 'Searching…'}
        <IconButton
          icon={X}
          label={progress === null ? 'Close the remedies' : 'Cancel the search'}
          onClick={dropRemedies}
        />
      </h2>
      <Progress label="Searching" share={progress} />
      <ol>
        {remedies.map((remedy) => (
          <RemedyRow key={JSON.stringify(remedy.design)} design={of} remedy={remedy} />
        ))}
      </ol>
      {solution && remedies.length === 0 && (
        <p className="remark warning" role="status">
          {conflictSentence(solution, verdicts, of)}
          {locks.length > 0 &&
            !solution.conflict?.needsFullModel &&
            ' Unlocking something below may also help.'}
        </p>
      )}
      {solution && of.model === 'classic' && (
        <p className="remark">
          {!solution.conflict?.needsFullModel && 'The classic model leaves out the Sun, and has no keeping. '}
          <button className="link" onClick={searchInFull}>
            Switch to Full and search again
          </button>
        </p>
      )}
      <Group
        title="Keep as it is"
        summary={locks.map((lock) => midSentence(LOCK_NAMES[lock])).join(', ') || 'nothing locked'}
      >
        {LOCKS.map((lock) => (
          <Check
            key={lock}
            label={`Lock ${midSentence(LOCK_NAMES[lock])}`}
            checked={locks.includes(lock)}
            onChange={(on) => setLock(lock, on)}
          />
        ))}
      </Group>
    </section>
  );
}
