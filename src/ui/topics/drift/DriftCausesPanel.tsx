import type { ReactNode } from 'react';
import type { Forecast } from '../../../engine/assessment/parts';
import { isSunSynchronous, maxNodeTimeDriftMin } from '../../../engine/models/trajectory';
import { useAnalyses } from '../../../store/analysesStore';
import { editOnce } from '../../../store/designStore';
import { findBias, useBiasSearch } from '../../../store/fitStore';
import { DRIFT_CAUSES } from '../../../wording/drift';
import { formatMinutes, formatTimeDrift, formatSigned } from '../../../wording/format';
import { DimWhileComputing } from '../../widgets/Progress';
import { ValueRow } from '../ValueRow';

function PrecessionRates({ orbit }: { orbit: Forecast['orbit'] }): ReactNode {
  return (
    <DimWhileComputing className="aside">
      <h3>
        Precession rates <small>full model</small>
      </h3>
      <table className="numbers">
        <tbody>
          <ValueRow label="RAAN" help="The rate at which the orbit plane turns about the Earth’s axis.">
            {formatSigned(orbit.nodalRateDegPerDay, 3)}°/day
          </ValueRow>
          <ValueRow label="Argument of perigee" help="The rate at which the perigee turns in the plane.">
            {formatSigned(orbit.apsidalRateDegPerDay, 3)}°/day
          </ValueRow>
        </tbody>
      </table>
      <p className="muted">This orbit is not sun-synchronous, so it has no fixed node time.</p>
    </DimWhileComputing>
  );
}

/** Breaks the full model's node time drift down by cause, and offers the inclination bias that best offsets it. */
export function DriftCausesPanel(): ReactNode {
  const analyses = useAnalyses((state) => state.value);
  const of = useAnalyses((state) => state.of);
  const isSearching = useBiasSearch((state) => state.progress !== null);
  if (!analyses?.causes || !of?.full) return <DimWhileComputing className="aside">{null}</DimWhileComputing>;
  if (!isSunSynchronous(of.full.trajectory)) return <PrecessionRates orbit={of.full.orbit} />;
  const { causes, unbiased } = analyses;
  const shares = DRIFT_CAUSES.filter(([key]) => key !== 'burnsMin' || of.uncontrolled);
  const largestMin = Math.max(0.1, ...shares.map(([key]) => Math.abs(causes[key])));
  const barStyle = (driftMin: number): object => ({
    width: `${(50 * Math.abs(driftMin)) / largestMin}%`,
    [driftMin < 0 ? 'right' : 'left']: '50%',
  });
  const removeBias = (): void => editOnce('orbit.inclinationBiasDeg', { 'orbit.inclinationBiasDeg': 0 });
  return (
    <DimWhileComputing className="aside">
      <h3>
        Causes of the drift <small>full model</small>
      </h3>
      <table className="numbers causes">
        <tbody>
          {shares.map(([key, label, help]) => (
            <tr key={key} tabIndex={0} data-help={help}>
              <th scope="row">{label}</th>
              <td className="bar">
                <i style={barStyle(causes[key])} />
              </td>
              <td>{formatTimeDrift(causes[key])}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {unbiased && (
        <p className="bias">
          A bias of {formatSigned(of.design.orbit.inclinationBiasDeg, 4)}° changes the maximum drift from{' '}
          {formatMinutes(maxNodeTimeDriftMin(unbiased))} to{' '}
          <b>{formatMinutes(maxNodeTimeDriftMin(of.full.trajectory))}</b>.{' '}
          <button className="link" onClick={removeBias}>
            Remove
          </button>
        </p>
      )}
      <button
        className="outlined"
        disabled={isSearching}
        data-help="Finds the inclination at launch that minimises the node time drift over the design life, with the planned station-keeping."
        onClick={findBias}
      >
        Optimise the inclination bias
      </button>
    </DimWhileComputing>
  );
}
