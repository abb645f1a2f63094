import type { ReactNode } from 'react';
import { cautionsOf, disagreement } from '../../wording/cautions';
import { isBiasBalanced } from '../../engine/analyses/drift/bestBias';
import { followsSun } from '../../wording/drift';
import { reentryText, riskSentence } from '../../wording/budget';
import { editOnce } from '../../store/designStore';
import { useResult } from '../../store/resultStore';
import { findBias, fitDragArea, useStudy } from '../../store/findingsStore';
import { Studied } from '../widgets/Pending';
import { ElementsTable } from '../topics/orbit/ElementsTable';
import { Outcome } from '../topics/drift/EndOfLife';
import { Verdicts } from '../topics/requirements/Verdicts';

function Remarks(): ReactNode {
  const result = useResult((state) => state.result);
  const { model, orbit, stationKeeping, provenance, measurements } = result.design;
  const otherAnswer = disagreement(result);
  const isBiasStale =
    model === 'full' &&
    orbit.inclinationBiasDeg !== 0 &&
    !stationKeeping.inclination &&
    followsSun(result.timeline) &&
    !isBiasBalanced(result.free ?? result.timeline);
  return (
    <>
      {otherAnswer && <p className={model === 'classic' ? 'remark warning' : 'remark'}>{otherAnswer}</p>}
      {cautionsOf(result).map((caution) => (
        <p key={caution} className="remark warning">
          {caution}
        </p>
      ))}
      {isBiasStale && (
        <p className="remark warning">
          The launch bias does not suit this design.{' '}
          <button className="link" onClick={findBias}>
            Find it again
          </button>
        </p>
      )}
      {(provenance !== '' || measurements.length > 0) && (
        <p className="remark">
          {provenance}{' '}
          {measurements.length > 0 && (
            <>
              <button className="link" onClick={fitDragArea}>
                Fit the drag area
              </button>
              {' · '}
            </>
          )}
          <button
            className="link"
            onClick={() => editOnce('provenance', { provenance: '', measurements: [] })}
          >
            {measurements.length > 0 ? 'Remove the points' : 'Dismiss'}
          </button>
        </p>
      )}
    </>
  );
}

function Findings(): ReactNode {
  const study = useStudy((state) => state.study);
  const of = useStudy((state) => state.of);
  return (
    <Studied>
      {of?.design.model === 'full' && study?.full && (
        <p
          className="remark"
          tabIndex={0}
          data-help="With no disposal burn. The range covers low to high solar activity and the launcher’s errors."
        >
          Natural re-entry: {reentryText(of.timeline, study.full.naturalDecayDays, study.full.reentryRangeMs)}
          .
        </p>
      )}
      {of && study && <Verdicts verdicts={study.verdicts} timeline={of.timeline} />}
      {study && study.risks.length > 0 && <p className="remark warning">{riskSentence(study.risks)}</p>}
    </Studied>
  );
}

export function ResultsPanel(): ReactNode {
  return (
    <>
      <Outcome />
      <Remarks />
      <Findings />
      <ElementsTable />
    </>
  );
}
