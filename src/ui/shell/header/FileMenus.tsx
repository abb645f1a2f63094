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
import { download, exporting } from '../../widgets/download';
import { Menu, MenuItem } from '../../widgets/Menu';
import { openFile, openMission } from './openFile';

export function saveDesign(): void {
  workspace.settle();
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

function RecentItem({
  entry: { key, savedMs, work },
  onRemove,
}: {
  entry: SavedEntry;
  onRemove: () => void;
}): ReactNode {
  const [isAsking, setAsking] = useState(false);
  if (work instanceof InputError) return null;
  const { name, orbit, lifetimeYears } = work.design;
  const size = orbit.repeat ? `${orbit.repeat.revolutions}/${orbit.repeat.days}` : `${orbit.altitudeKm} km`;
  const saved = new Date(savedMs).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <div className="recent" onPointerLeave={() => setAsking(false)}>
      <MenuItem
        title={shorten(name, 50)}
        detail={`${size}, ${formatClock(atNode(clockToHours(orbit.ltan), work.node))} ${work.node}, ${lifetimeYears} y · ${saved}`}
        onClick={() => workspace.switchWork(work, key)}
      />
      <button
        className={isAsking ? 'bad' : 'icon'}
        aria-label={isAsking ? undefined : 'Remove from this browser'}
        onClick={({ detail: clicks }) => {
          // The second half of a double click is no answer.
          if (!isAsking || clicks > 1) return setAsking(true);
          workspace.savedDesigns.remove(key);
          onRemove();
        }}
      >
        {isAsking ? 'Remove for good' : <Trash2 />}
      </button>
    </div>
  );
}

export function OpenMenu(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [recent, setRecent] = useState<SavedEntry[]>([]);
  const list = (): void => {
    workspace.save();
    setRecent(workspace.savedDesigns.entries());
  };
  return (
    <>
      <Menu label="Open" onOpen={list}>
        <MenuItem
          title="File…"
          detail="A design, TLE or OMM elements, or sites as CSV or GeoJSON. You can also drop one on the page."
          onClick={() => picker.current?.click()}
        />
        <MenuItem title="Paste elements…" onClick={() => showDialog('paste')} />
        {recent.length > 0 && <h2>Recent work in this browser</h2>}
        {recent.map((entry) => (
          <RecentItem key={entry.key} entry={entry} onRemove={list} />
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

export function ExportMenu(): ReactNode {
  return (
    <Menu label="Export">
      <MenuItem
        title="Slides…"
        detail="The story as a PowerPoint deck"
        onClick={() => showDialog('slides')}
      />
      <MenuItem
        title="Picture of the scene…"
        detail="PNG up to 3840 × 2160. Each chart has its own buttons."
        onClick={() => showDialog('picture')}
      />
      <MenuItem title="Video of the drift…" detail="MP4 or WebM" onClick={() => showDialog('video')} />
      <MenuItem
        title="Review report…"
        detail="To print, or save as PDF"
        onClick={() => showDialog('report')}
      />
      <MenuItem
        title="Orbit data…"
        detail="CSV, CCSDS OEM or OMM, or CZML"
        onClick={() => showDialog('data')}
      />
      {import.meta.env.MODE !== 'standalone' && (
        <MenuItem
          title="Self-contained page"
          detail="One HTML file that presents this design with no network"
          onClick={exporting(exportPage)}
        />
      )}
    </Menu>
  );
}
