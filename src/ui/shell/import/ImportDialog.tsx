import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { formatClock, formatDate, formatNumber } from '../../../base/format';
import { attempt, InputError } from '../../../base/InputError';
import type { Design } from '../../../design/design';
import { search, type Catalogue, type Entry } from '../../../files/elements/catalogue';
import { designFrom } from '../../../files/elements/designFrom';
import { useImport } from '../../../store/importStore';
import { closeDialog, notify } from '../../../store/pageStore';
import { pin } from '../../../store/pinStore';
import { workspace } from '../../services';
import { Dialog } from '../../widgets/Dialog';
import { Check } from '../../widgets/fields/Check';
import { TableHead } from '../../widgets/TableHead';

const ROWS_AT_A_TIME = 60;
const FAULTS_LISTED = 200;

function pinImported(design: Design): void {
  notify(design.provenance);
  pin(design);
}

function Objects({ entries, faults }: Catalogue): ReactNode {
  const [query, setQuery] = useState('');
  const [onlySynchronous, setOnlySynchronous] = useState(false);
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  const [refusal, setRefusal] = useState('');
  const wanted = useDeferredValue(query);
  const matches = useMemo(
    () =>
      Object.values(search(entries, wanted))
        .flat()
        .filter((entry) => entry.isSunSynchronous || !onlySynchronous),
    [entries, wanted, onlySynchronous],
  );
  const take = (entry: Entry, action: (design: Design) => void): void => {
    const design = attempt(() => designFrom(entry));
    if (design instanceof InputError) return setRefusal(design.message);
    closeDialog();
    action(design);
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
            {faults.length === 1 ? '1 record was' : `${faults.length} records were`} skipped
          </summary>
          {faults.slice(0, FAULTS_LISTED).map((fault) => (
            <p key={fault}>{fault}</p>
          ))}
        </details>
      )}
      {refusal && (
        <p className="bad" role="alert">
          {refusal}
        </p>
      )}
      <div className="objects">
        <table className="numbers">
          <TableHead headings={['Name', 'Number', 'Altitude', 'Inclination', 'LTAN', 'Epoch', 'Use']} />
          <tbody>
            {matches.slice(0, shown).map((entry, index) => (
              <tr key={index}>
                <th scope="row">{entry.name.slice(0, 60)}</th>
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
      <small>An object becomes a full-model design at its epoch. Its drag is only a guess from B*.</small>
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
