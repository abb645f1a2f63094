import { Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { clockToHours, formatClock, shorten } from '../../../base/format';
import { InputError } from '../../../base/InputError';
import { EXAMPLE_GROUPS } from '../../../design/examples';
import { atNode } from '../../../engine/astro/time';
import type { SavedEntry } from '../../../store/SavedDesigns';
import { workspace } from '../../services';
import { Menu, MenuItem } from '../../widgets/Menu';
import { ACTIONS, type Action } from '../actions';
import { focusWorkspace, openMission } from './openFile';

export const ActionItems = ({ actions }: { actions: readonly Action[] }): ReactNode =>
  actions.map(({ label, detail, shortcut, run }) => (
    <MenuItem key={label} title={label} detail={detail} aside={shortcut} onClick={run} />
  ));

export function ExamplesMenu(): ReactNode {
  return (
    <Menu label="Examples">
      {Object.entries(EXAMPLE_GROUPS).map(([title, examples]) => (
        <div key={title}>
          <h2>{title}</h2>
          {examples.map(({ design, summary }) => (
            <MenuItem
              key={design.name}
              title={design.name}
              detail={summary}
              onClick={() => openMission(design)}
            />
          ))}
        </div>
      ))}
    </Menu>
  );
}

function RecentItem({ entry, onRemove }: { entry: SavedEntry; onRemove: () => void }): ReactNode {
  const { key, savedMs, work } = entry;
  const [isConfirming, setConfirming] = useState(false);
  if (work instanceof InputError) return null;
  const { name, orbit, lifetimeYears } = work.design;
  const size = orbit.repeat ? `${orbit.repeat.revolutions}/${orbit.repeat.days}` : `${orbit.altitudeKm} km`;
  const saved = new Date(savedMs).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <div className="recent" onPointerLeave={() => setConfirming(false)}>
      <MenuItem
        title={shorten(name, 50)}
        detail={`${size}, ${formatClock(atNode(clockToHours(orbit.ltan), work.node))} ${work.node}, ${lifetimeYears} yr · ${saved}`}
        onClick={() => {
          workspace.switchWork(work, key);
          focusWorkspace();
        }}
      />
      <button
        className={isConfirming ? 'bad' : 'icon'}
        aria-label={isConfirming ? undefined : 'Remove from this browser'}
        onClick={({ detail: clicks }) => {
          // The second click of a double click does not count as confirmation.
          if (!isConfirming || clicks > 1) return setConfirming(true);
          workspace.savedDesigns.remove(key);
          onRemove();
        }}
      >
        {isConfirming ? 'Remove permanently' : <Trash2 />}
      </button>
    </div>
  );
}

export function FileMenu({ moreActions }: { moreActions: readonly Action[] }): ReactNode {
  const [recent, setRecent] = useState<SavedEntry[]>([]);
  const refreshRecent = (): void => {
    workspace.save();
    setRecent(workspace.savedDesigns.entries());
  };
  return (
    <Menu label="File" onOpen={refreshRecent}>
      <ActionItems actions={[ACTIONS.new, ACTIONS.open, ACTIONS.paste, ACTIONS.save, ...moreActions]} />
      <hr />
      <ActionItems actions={[ACTIONS.theme, ACTIONS.help]} />
      {recent.length > 0 && <h2>Recent work in this browser</h2>}
      {recent.map((entry) => (
        <RecentItem key={entry.key} entry={entry} onRemove={refreshRecent} />
      ))}
    </Menu>
  );
}
