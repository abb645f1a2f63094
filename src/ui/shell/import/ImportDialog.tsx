import { useDeferredValue, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { formatClock, formatDate, formatNumber, shorten } from '../../../base/format';
import type { Design } from '../../../design/design';
import { search, type Catalogue, type Entry } from '../../../files/elements/catalogue';
import { pool } from '../../../store/createJobStore';
import { useImport } from '../../../store/importStore';
import { closeDialog, notify } from '../../../store/pageStore';
import { pin } from '../../../store/pinStore';
import { workspace } from '../../services';
import { Dialog } from '../../widgets/Dialog';
import { Check } from '../../widgets/fields/Check';
import { TableHead } from '../../widgets/TableHead';

const ROWS_AT_A_TIME = 60;

function pinImported(design: Design): void {
  notify(design.provenance);
  pin(design);
}

function Objects({ entries, faults, skipped, warnings }: Catalogue): ReactNode {
  const [query, setQuery] = useState('');
  const [onlySynchronous, setOnlySynchronous] = useState(false);
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  const [refusal, setRefusal] = useState('');
  const [isFitting, setFitting] = useState(false);
  const stop = useRef<() => void>(null);
  useEffect(() => () => stop.current?.(), []);
  const wanted = useDeferredValue(query);
  const matches = useMemo(
    () =>
      Object.values(search(entries, wanted))
        .flat()
        .filter((entry) => entry.isSunSynchronous || !onlySynchronous),
    [entries, wanted, onlySynchronous],
  );
  const take = (entry: Entry, action: (design: Design) => void): void => {
    setFitting(true);
    stop.current = pool.run('designFrom', entry, {
      done(design) {
        closeDialog();
        action(design);
      },
      failed(message) {
        setFitting(false);
        setRefusal(message);
      },
    });
  };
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
        <Check label="Sun-synchronous only" checked={onlySynchronous} onChange={setOnlySynchronous} />
        <span className="muted" role="status">
          {formatNumber(matches.length)} of {formatNumber(entries.length)}
        </span>
      </div>
      {faults.length > 0 && (
        <details className="faults" open={faults.length <= 3}>
          <summary className="bad">
            {skipped === 1 ? '1 record was' : `${skipped} records were`} skipped
          </summary>
          {faults.map((fault, index) => (
            <p key={index}>{fault}</p>
          ))}
        </details>
      )}
      {warnings.map((warning) => (
        <p key={warning} className="remark warning">
          {warning}
        </p>
      ))}
      {refusal && (
        <p className="bad" role="alert">
          {refusal}
        </p>
      )}
      <div className="objects" aria-busy={isFitting} inert={isFitting}>
        <table className="numbers">
          <TableHead headings={['Name', 'Number', 'Altitude', 'Inclination', 'LTAN', 'Epoch', 'Use']} />
          <tbody>
            {matches.slice(0, shown).map((entry, index) => (
              <tr key={index}>
                <th scope="row">{shorten(entry.name, 60)}</th>
                <td>{entry.catalogueNumber}</td>
                <td>{formatNumber(entry.altitudeKm)} km</td>
                <td>{formatNumber(entry.inclinationDeg, 2)}°</td>
                <td>{formatClock(entry.ltanHours)}</td>
                <td>
                  {entry.sets.length > 1
                    ? `${entry.sets.length} dates`
                    : formatDate(entry.sets[0]?.epochMs ?? 0)}
                </td>
                <td>
                  <button className="orbit" onClick={() => take(entry, workspace.switchDesign)}>
                    Open
                  </button>
                  <button className="orbit" onClick={() => take(entry, pinImported)}>
                    Pin
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {matches.length > shown && (
          <button onClick={() => setShown(shown + 4 * ROWS_AT_A_TIME)}>Show more</button>
        )}
      </div>
      <small>
        An object becomes a full-model design at its epoch. Its drag comes from the decay that its element
        sets show.
      </small>
    </>
  );
}

export function ImportDialog(): ReactNode {
  const { source, catalogue } = useImport();
  return (
    <Dialog title={source} className="wide">
      {catalogue ? (
        <Objects {...catalogue} />
      ) : (
        <p className="stand-in" aria-busy>
          Reading…
        </p>
      )}
    </Dialog>
  );
}
