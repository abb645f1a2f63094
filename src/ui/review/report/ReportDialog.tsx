import { useEffect, useState, type ReactNode } from 'react';
import { setPlaying } from '../../../store/clockStore';
import { closeDialog, warn } from '../../../store/pageStore';
import { themeStyle } from '../../theme';
import { Dialog } from '../../widgets/Dialog';
import { errorMessage } from '../../widgets/download';
import { useReviewData } from '../story/useReviewData';
import { drawReport } from './drawReport';

export function ReportDialog(): ReactNode {
  const { data, awaited } = useReviewData('report');
  const isReady = awaited === null;
  const [report, setReport] = useState<ReactNode>(null);
  useEffect(() => {
    setPlaying(false);
    if (!isReady || !data.analyses) return;
    drawReport({ ...data, analyses: data.analyses }).then(setReport, (error: unknown) => {
      closeDialog();
      warn(`The report could not be made. ${errorMessage(error)}`);
    });
  }, [data, isReady]);
  return (
    <Dialog title="Review report" className="report-dialog">
      <div className="dialog-actions">
        <span className="muted">For a PDF, choose “Save as PDF” as the printer.</span>
        <button className="primary" disabled={!report} onClick={() => print()}>
          Print
        </button>
      </div>
      <div className="report-page" style={themeStyle('light')} aria-busy={!report} tabIndex={0}>
        {report ?? (
          <p className="placeholder">{awaited ? `Computing ${awaited}…` : 'Drawing the figures…'}</p>
        )}
      </div>
    </Dialog>
  );
}
