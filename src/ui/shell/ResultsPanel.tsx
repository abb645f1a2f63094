import type { ReactNode } from 'react';
import { quote } from '../../base/schemaParts';
import { isBiasBalanced } from '../../engine/analyses/drift/bestBias';
import { isSunSynchronous } from '../../engine/models/trajectory';
import { useAnalyses } from '../../store/analysesStore';
import { discardRejectedEdit, editOnce, useDesign } from '../../store/designStore';
import { findBias, fitDragArea } from '../../store/fitStore';
import { useForecast } from '../../store/forecastStore';
import { useMonteCarloOf } from '../../store/monteCarloStore';
import { usePage } from '../../store/pageStore';
import { cautionSentences, modelDisagreementSentence } from '../../wording/cautions';
import { reentryText } from '../../wording/monteCarlo';
import { EndOfLife } from '../topics/drift/EndOfLife';
import { ElementsTable } from '../topics/orbit/ElementsTable';
import { Proposals } from '../topics/proposals/Proposals';
import { Verdicts } from '../topics/requirements/Verdicts';
import { DimWhileComputing } from '../widgets/Progress';

function Remarks(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const analyses = useAnalyses((state) => (state.of === forecast ? state.value : null));
  const { model, orbit, provenance, measurements } = forecast.design;
  // With the full model selected, the classic result is mentioned only in the tabs that show both.
  const showsBoth = usePage(({ tab }) => tab === 'drift' || tab === 'method');
  const modelDisagreement = (model === 'classic' || showsBoth) && modelDisagreementSentence(forecast);
  const isBiasStale =
    model === 'full' &&
    orbit.inclinationBiasDeg !== 0 &&
    isSunSynchronous(forecast.trajectory) &&
    !isBiasBalanced(forecast.trajectory);
  return (
    <>
      {modelDisagreement && (
        <p className={model === 'classic' ? 'remark warning' : 'remark'}>{modelDisagreement}</p>
      )}
      {cautionSentences(forecast, analyses).map((caution) => (
        <p key={caution} className="remark warning">
          {caution}
        </p>
      ))}
      {isBiasStale && (
        <p className="remark warning">
          The inclination bias no longer balances this design’s drift.{' '}
          <button className="link" onClick={findBias}>
            Recompute the bias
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
            {measurements.length > 0 ? 'Remove the measurements' : 'Dismiss'}
          </button>
        </p>
      )}
    </>
  );
}

/**
 * Lists the rejected edits. Their fields may be hidden in another tab or a collapsed group, while the
 * verdicts ignore them.
 */
function RejectedEdits(): ReactNode {
  const rejectedEdits = useDesign((state) => state.rejectedEdits);
  return Object.entries(rejectedEdits).map(
    ([field, { label, text = '' }]) =>
      label && (
        <p key={field} className="remark warning">
          Not applied: {label} {text.trim() ? quote(text) : 'left empty'}.{' '}
          <button className="link" onClick={() => discardRejectedEdit(field)}>
            Discard
          </button>
        </p>
      ),
  );
}

function VerdictSummary(): ReactNode {
  const analyses = useAnalyses((state) => state.value);
  const of = useAnalyses((state) => state.of);
  const monteCarlo = useMonteCarloOf(of);
  const verdicts = useAnalyses((state) => state.parts[0]) ?? [];
  const verdictsForecast = useAnalyses((state) => state.partsOf);
  const design = useDesign((state) => state.design);
  return (
    <>
      <DimWhileComputing>
        {of?.design.model === 'full' && analyses && (
          <p
            className="remark"
            tabIndex={0}
            data-help="Natural re-entry is when drag alone brings the satellite down, with no disposal burn. The range is the 90% interval of the Monte Carlo runs, which vary solar activity, drag area and injection errors."
          >
            Natural re-entry: {reentryText(of.trajectory, analyses.naturalDecayDays, monteCarlo)}.
          </p>
        )}
      </DimWhileComputing>
      <div aria-busy={verdictsForecast?.design !== design}>
        {verdictsForecast && <Verdicts verdicts={verdicts} forecast={verdictsForecast} />}
        <Proposals verdicts={verdicts} monteCarlo={verdictsForecast === of ? monteCarlo : null} />
      </div>
    </>
  );
}

export function ResultsPanel(): ReactNode {
  return (
    <>
      <EndOfLife />
      <RejectedEdits />
      <VerdictSummary />
      <Remarks />
      <ElementsTable />
    </>
  );
}
