import { useState, type ReactNode } from 'react';
import { useSiteImport } from '../../../store/importStore';
import { setPastedSites, usePage } from '../../../store/pageStore';
import { Dialog } from '../../widgets/Dialog';
import { ErrorText } from '../../widgets/ErrorText';
import { openFile, PASTED_TEXT } from '../header/openFile';
import { SitePreview } from './SitePreview';

function PasteSites(): ReactNode {
  const text = usePage((page) => page.pastedSites);
  const [errorText, setErrorText] = useState('');
  const read = (file: File | undefined): void => void (file && openFile(file, setErrorText));
  return (
    <>
      <p className="muted">
        Paste rows from a spreadsheet, or choose a file: CSV, KML, KMZ, GeoJSON, JSON, WKT, SINEX or
        gpredict’s .qth. You can check the sites on a map before they are added.
      </p>
      <textarea
        className="code"
        aria-label="Sites as text"
        rows={8}
        wrap="off"
        spellCheck={false}
        autoFocus
        placeholder={'name, latitude, longitude\nKiruna, 67.88, 21.07'}
        value={text}
        onChange={({ target }) => setPastedSites(target.value)}
      />
      <ErrorText text={errorText} />
      <div className="dialog-actions">
        <input
          type="file"
          aria-label="Sites from a file"
          onChange={({ target }) => read(target.files?.[0])}
        />
        <button
          className="primary"
          disabled={!text.trim()}
          onClick={() => read(new File([text], PASTED_TEXT))}
        >
          Preview
        </button>
      </div>
    </>
  );
}

export function SitesDialog(): ReactNode {
  const list = useSiteImport((state) => state.list);
  return (
    <Dialog title="Add sites" className="wide sites-dialog">
      {list ? <SitePreview key={list.id} name={list.name} table={list.table} /> : <PasteSites />}
    </Dialog>
  );
}
