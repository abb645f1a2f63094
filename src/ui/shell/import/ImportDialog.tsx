import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { formatClock, formatDate, formatNumber, shorten } from '../../../base/format';
import type { Design } from '../../../design/design';
import { search, type Catalogue } from '../../../files/elements/catalogue';
import { useImport } from '../../../store/importStore';
import { closeDialog, notify } from '../../../store/pageStore';
import { pin } from '../../../store/pinStore';
import { workspace } from '../../services';
import { Dialog } from '../../widgets/Dialog';
import { ErrorText } from '../../widgets/ErrorText';
import { Checkbox } from '../../widgets/fields/Checkbox';
import { TableHead } from '../../widgets/TableHead';
import { useJobStore } from '../../widgets/useJob';

const PAGE_ROWS = 60;

function pinImported(design: Design): void {
  notify(design.provenance);
  pin(design);
}

function ObjectList({ entries, errors, skipped, warnings }: Catalogue): ReactNode {
  const [query, setQuery] = useState('');
  const [onlySynchronous, setOnlySynchronous] = useState(false);
  const [rowCount, setRowCount] = useState(PAGE_ROWS);
  const [errorText, setErrorText] = useState('');
  const job = useJobStore<'designFromElements', (design: Design) => void>(
    'designFromElements',
    (design, onImported) => {
      closeDialog();
      onImported(design);
    },
    { onError: (message) => setErrorText(message) },
  );
  const isFitting = useStore(job, ({ progress }) => progress !== null);
  const deferredQuery = useDeferredValue(query);
  const matches = useMemo(
    () =>
      Object.values(search(entries, deferredQuery))
        .flat()
        .filter((entry) => entry.isSunSynchronous || !onlySynchronous),
    [entries, deferredQuery, onlySynchronous],
  );
  return (
    <>
      <div className="search-bar">
        <input
          type="search"
          aria-label="Search"
          placeholder="Name, number or designator"
          autoFocus
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <Checkbox label="Sun-synchronous only" checked={onlySynchronous} onChange={setOnlySynchronous} />
        <span className="muted" role="status">
          {formatNumber(matches.length)} of {formatNumber(entries.length)}
        </span>
      </div>
      {errors.length > 0 && (
        <details className="import-errors" open={errors.length <= 3}>
          <summary className="bad">
            {skipped === 1 ? '1 record was' : `${skipped} records were`} skipped
          </summary>
          {errors.map((message, index) => (
            <p key={index}>{message}</p>
          ))}
        </details>
      )}
      {warnings.map((warning) => (
        <p key={warning} className="remark warning">
          {warning}
        </p>
      ))}
      <ErrorText text={errorText} />
      <div className="objects" aria-busy={isFitting} inert={isFitting}>
        <table className="numbers">
          <TableHead headings={['Name', 'Number', 'Altitude', 'Inclination', 'LTAN', 'Epoch', 'Action']} />
          <tbody>
            {matches.slice(0, rowCount).map((entry, index) => (
              <tr key={index}>
                <th scope="row">{shorten(entry.name, 60)}</th>
                <td>{entry.catalogueNumber}</td>
                <td>{formatNumber(entry.altitudeKm)} km</td>
                <td>{formatNumber(entry.inclinationDeg, 2)}°</td>
                <td>{formatClock(entry.ltanHours)}</td>
                <td>
                  {entry.sets.length > 1
                    ? `${entry.sets.length} epochs`
                    : formatDate(entry.sets[0]?.epochMs ?? 0)}
                </td>
                <td>
                  <button className="orbit" onClick={() => job.request(workspace.switchDesign, entry)}>
                    Open
                  </button>
                  <button className="orbit" onClick={() => job.request(pinImported, entry)}>
                    Pin
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {matches.length > rowCount && (
          <button onClick={() => setRowCount(rowCount + 4 * PAGE_ROWS)}>Show more</button>
        )}
      </div>
      <small>
        An imported object becomes a full-model design that starts at the object’s epoch. Its drag is
        estimated from the decay in its element sets. LTAN is the local time of the ascending node.
      </small>
    </>
  );
}

export function ImportDialog(): ReactNode {
  const { requested: file, value: catalogue, parts } = useImport();
  return (
    <Dialog title={file?.name ?? ''} className="wide">
      {catalogue ? (
        <ObjectList {...catalogue} entries={parts.flat()} />
      ) : (
        <p className="placeholder" aria-busy>
          Reading the file…
        </p>
      )}
    </Dialog>
  );
}
