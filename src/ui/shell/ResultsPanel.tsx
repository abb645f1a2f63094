import type { ReactNode } from 'react';
import { quote } from '../../base/schemaParts';
import { isBiasBalanced } from '../../engine/analyses/drift/bestBias';
import { isSunSynchronous } from '../../engine/models/trajectory';
import { useAnalyses } from '../../store/analysesStore';
import { dropRefusal, editOnce, useDesign } from '../../store/designStore';
import { findBias, fitDragArea } from '../../store/fitStore';
import { useForecast } from '../../store/forecastStore';
import { useMonteCarloOf } from '../../store/monteCarloStore';
import { usePage } from '../../store/pageStore';
import { cautionsOf, disagreement } from '../../wording/cautions';
import { reentryText } from '../../wording/monteCarlo';
import { EndOfLife } from '../topics/drift/EndOfLife';
import { ElementsTable } from '../topics/orbit/ElementsTable';
import { Proposals } from '../topics/proposals/Proposals';
import { Verdicts } from '../topics/requirements/Verdicts';
import { Pending } from '../widgets/Pending';

function Remarks(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const { model, orbit, provenance, measurements } = forecast.design;
  // Beside the full model's answer, the classic one matters only where both are drawn.
  const showsBoth = usePage(({ tab }) => tab === 'drift' || tab === 'method');
  const otherAnswer = (model === 'classic' || showsBoth) && disagreement(forecast);
  const isBiasStale =
    model === 'full' &&
    orbit.inclinationBiasDeg !== 0 &&
    isSunSynchronous(forecast.trajectory) &&
    !isBiasBalanced(forecast.trajectory);
  return (
    <>
      {otherAnswer && <p className={model === 'classic' ? 'remark warning' : 'remark'}>{otherAnswer}</p>}
      {cautionsOf(forecast).map((caution) => (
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

/** A refused entry may be out of sight, in another tab or a folded group, while the verdicts stand without it. */
function Unapplied(): ReactNode {
  const refusals = useDesign((state) => state.refusals);
  return Object.entries(refusals).map(
    ([field, { label, text = '' }]) =>
      label && (
        <p key={field} className="remark warning">
          Not applied: {label} {text.trim() ? quote(text) : 'left empty'}.{' '}
          <button className="link" onClick={() => dropRefusal(field)}>
            Drop it
          </button>
        </p>
      ),
  );
}

function Judgement(): ReactNode {
  const analyses = useAnalyses((state) => state.value);
  const of = useAnalyses((state) => state.of);
  const monteCarlo = useMonteCarloOf(of);
  const verdicts = useAnalyses((state) => state.parts[0]) ?? [];
  const judged = useAnalyses((state) => state.partsOf);
  const design = useDesign((state) => state.design);
  return (
    <>
      <Pending>
        {of?.design.model === 'full' && analyses && (
          <p
            className="remark"
            tabIndex={0}
            data-help="With no disposal burn. Nine flights in ten fall within the range, given what is unknown of the Sun, the drag and the launcher."
          >
            Natural re-entry: {reentryText(of.trajectory, analyses.naturalDecayDays, monteCarlo)}.
          </p>
        )}
      </Pending>
      <div aria-busy={judged?.design !== design}>
        {judged && <Verdicts verdicts={verdicts} forecast={judged} />}
        <Proposals verdicts={verdicts} monteCarlo={judged === of ? monteCarlo : null} />
      </div>
    </>
  );
}

export function ResultsPanel(): ReactNode {
  return (
    <>
      <EndOfLife />
      <Unapplied />
      <Judgement />
      <Remarks />
      <ElementsTable />
    </>
  );
}
