import { Trash2 } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { clockToHours, formatClock, shorten } from '../../../base/format';
import { InputError } from '../../../base/InputError';
import { EXAMPLE_GROUPS } from '../../../design/examples';
import { atNode } from '../../../engine/astro/time';
import { writeDesignFile } from '../../../files/designFile';
import { useDesign } from '../../../store/designStore';
import { showDialog } from '../../../store/pageStore';
import type { SavedEntry } from '../../../store/SavedDesigns';
import { exportPage } from '../../review/export/exportPage';
import { workspace } from '../../services';
import { download, withExportErrors } from '../../widgets/download';
import { Menu, MenuItem } from '../../widgets/Menu';
import { openFile, openMission } from './openFile';

export function saveDesign(): void {
  workspace.confirmName();
  download(writeDesignFile(useDesign.getState().design), 'json');
}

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
        onClick={() => workspace.switchWork(work, key)}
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

export function OpenMenu(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [recent, setRecent] = useState<SavedEntry[]>([]);
  const refreshRecent = (): void => {
    workspace.save();
    setRecent(workspace.savedDesigns.entries());
  };
  return (
    <>
      <Menu label="Open" onOpen={refreshRecent}>
        <MenuItem
          title="File…"
          detail="Open a design, a TLE or OMM, or sites as CSV or GeoJSON. You can also drop a file on the page."
          onClick={() => picker.current?.click()}
        />
        <MenuItem title="Paste elements…" onClick={() => showDialog('paste')} />
        {recent.length > 0 && <h2>Recent work in this browser</h2>}
        {recent.map((entry) => (
          <RecentItem key={entry.key} entry={entry} onRemove={refreshRecent} />
        ))}
      </Menu>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) void openFile(file);
          target.value = '';
        }}
      />
    </>
  );
}

const EXPORT_DIALOGS = [
  ['slides', 'Slides…', 'The story as a PowerPoint deck'],
  ['picture', 'Picture of the scene…', 'PNG up to 3840 × 2160. Each chart has its own save buttons.'],
  ['video', 'Video of the drift…', 'MP4 or WebM'],
  ['report', 'Review report…', 'To print, or save as PDF'],
  ['data', 'Orbit data…', 'CSV, CCSDS OEM or OMM, or CZML'],
] as const;

export function ExportMenu(): ReactNode {
  return (
    <Menu label="Export">
      {EXPORT_DIALOGS.map(([dialog, title, detail]) => (
        <MenuItem key={dialog} title={title} detail={detail} onClick={() => showDialog(dialog)} />
      ))}
      {import.meta.env.MODE !== 'standalone' && (
        <MenuItem
          title="Self-contained page"
          detail="One HTML file that presents this design with no network"
          onClick={withExportErrors(exportPage)}
        />
      )}
    </Menu>
  );
}
