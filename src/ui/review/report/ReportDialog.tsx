import { useEffect, useState, type ReactNode } from 'react';
import { setPlaying } from '../../../store/clockStore';
import { closeDialog, warn } from '../../../store/pageStore';
import { useResult } from '../../../store/resultStore';
import { useStudy } from '../../../store/findingsStore';
import { Dialog } from '../../widgets/Dialog';
import { faultText } from '../../widgets/download';
import { themeStyle } from '../../theme';
import { Report } from './Report';
import { reportFigures, type ReportFigures } from './reportFigures';

export function ReportDialog(): ReactNode {
  const result = useResult((state) => state.result);
  const study = useStudy((state) => (state.of === result ? state.study : null));
  const [pictures, setPictures] = useState<ReportFigures | null>(null);
  useEffect(() => {
    setPlaying(false);
    if (!study) return;
    reportFigures(result, study).then(setPictures, (error: unknown) => {
      closeDialog();
      warn(`The report could not be made. ${faultText(error)}`);
    });
  }, [result, study]);
  return (
    <Dialog title="Review report" className="report-dialog">
      <div className="dialog-actions">
        <span className="muted">For a PDF, choose “Save as PDF” as the printer.</span>
        <button className="primary" disabled={!pictures} onClick={() => print()}>
          Print
        </button>
      </div>
      <div className="paper" style={themeStyle('light')} aria-busy={!pictures} tabIndex={0}>
        {study && pictures ? (
          <Report result={result} study={study} pictures={pictures} />
        ) : (
          <p className="stand-in">Drawing the figures…</p>
        )}
      </div>
    </Dialog>
  );
}
