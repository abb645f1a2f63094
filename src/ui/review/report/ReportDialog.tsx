import { useEffect, useState, type ReactNode } from 'react';
import { setPlaying } from '../../../store/clockStore';
import { useFindings } from '../../../store/findingsStore';
import { useOdds } from '../../../store/oddsStore';
import { closeDialog, usePage, warn } from '../../../store/pageStore';
import { usePins } from '../../../store/pinStore';
import { useResult } from '../../../store/resultStore';
import { themeStyle } from '../../theme';
import { Dialog } from '../../widgets/Dialog';
import { faultText } from '../../widgets/download';
import { drawReport } from './drawReport';

export function ReportDialog(): ReactNode {
  const result = useResult((state) => state.result);
  const findings = useFindings((state) => (state.of === result ? state.findings : null));
  const odds = useOdds((state) => (state.of === result && state.isSettled ? state.odds : undefined));
  const [report, setReport] = useState<ReactNode>(null);
  useEffect(() => {
    setPlaying(false);
    if (!findings || odds === undefined) return;
    drawReport({ result, findings, odds, pins: usePins.getState().pins, node: usePage.getState().node }).then(
      setReport,
      (error: unknown) => {
        closeDialog();
        warn(`The report could not be made. ${faultText(error)}`);
      },
    );
  }, [result, findings, odds]);
  return (
    <Dialog title="Review report" className="report-dialog">
      <div className="dialog-actions">
        <span className="muted">For a PDF, choose “Save as PDF” as the printer.</span>
        <button className="primary" disabled={!report} onClick={() => print()}>
          Print
        </button>
      </div>
      <div className="paper" style={themeStyle('light')} aria-busy={!report} tabIndex={0}>
        {report ?? <p className="stand-in">Drawing the figures…</p>}
      </div>
    </Dialog>
  );
}
