import { useState, type ReactNode } from 'react';
import { attempt, InputError } from '../../../base/InputError';
import { readSites } from '../../../files/sites';
import { closeDialog, setPastedSites, usePage } from '../../../store/pageStore';
import { addSites, defaultSiteKind } from '../../../store/sites';
import { SITE_KINDS } from '../../topics/coverage/SiteEditor';
import { Dialog } from '../../widgets/Dialog';
import { ErrorText } from '../../widgets/ErrorText';
import { Select } from '../../widgets/Select';

export function SitesDialog(): ReactNode {
  const text = usePage((page) => page.pastedSites);
  const [kind, setKind] = useState(defaultSiteKind);
  const [errorText, setErrorText] = useState('');
  const add = (bytes: Uint8Array): void => {
    const list = attempt(() => readSites(bytes, kind));
    if (list instanceof InputError) return setErrorText(list.message);
    addSites(list);
    setPastedSites('');
    closeDialog();
  };
  return (
    <Dialog title="Add sites" className="wide">
      <p className="muted">
        Paste rows from a spreadsheet, CSV or GeoJSON points. The columns are name, latitude and longitude.
        With a header row, the columns can be in any order, and can include kind and elevation mask.
      </p>
      <textarea
        className="code"
        aria-label="Sites as text"
        rows={8}
        wrap="off"
        spellCheck={false}
        autoFocus
        placeholder="Kiruna, 67.88, 21.07"
        value={text}
        onChange={({ target }) => setPastedSites(target.value)}
      />
      <Select label="Add sites as" choices={SITE_KINDS} value={kind} onChange={setKind} />
      <ErrorText text={errorText} />
      <div className="dialog-actions">
        <input
          type="file"
          aria-label="Sites from a file"
          onChange={({ target }) =>
            void target.files?.[0]
              ?.slice(0, 3e6)
              .arrayBuffer()
              .then(
                (buffer) => add(new Uint8Array(buffer)),
                () => setErrorText('The file could not be read.'),
              )
          }
        />
        <button
          className="primary"
          disabled={!text.trim()}
          onClick={() => add(new TextEncoder().encode(text))}
        >
          Add
        </button>
      </div>
    </Dialog>
  );
}
