import type { ReactNode } from 'react';
import { isSunSynchronous, worstShiftMin } from '../../../engine/models/trajectory';
import { useAnalyses } from '../../../store/analysesStore';
import { editOnce } from '../../../store/designStore';
import { findBias, useBiasSearch } from '../../../store/fitStore';
import { CAUSE_LINES } from '../../../wording/drift';
import { formatMinutes, formatShift, formatSigned } from '../../../wording/format';
import { Pending } from '../../widgets/Pending';

/** Why the node drifts in the full model, and the launch bias that best offsets it. */
export function Causes(): ReactNode {
  const analyses = useAnalyses((state) => state.value);
  const of = useAnalyses((state) => state.of);
  const isSearching = useBiasSearch((state) => state.progress !== null);
  if (!analyses?.causes || !of?.full) return <Pending className="aside">{null}</Pending>;
  if (!isSunSynchronous(of.full.trajectory)) {
    const { nodalRateDegPerDay, apsidalRateDegPerDay } = of.full.orbit;
    return (
      <Pending className="aside">
        <h3>
          How it turns <small>full model</small>
        </h3>
        <table className="numbers">
          <tbody>
            <tr>
              <th scope="row">RAAN</th>
              <td>{formatSigned(nodalRateDegPerDay, 3)}° a day</td>
            </tr>
            <tr>
              <th scope="row">Perigee</th>
              <td>{formatSigned(apsidalRateDegPerDay, 3)}° a day</td>
            </tr>
          </tbody>
        </table>
        <p className="muted">This plane does not follow the Sun, so it has no node time to keep.</p>
      </Pending>
    );
  }
  const { causes, unbiased } = analyses;
  const shares = CAUSE_LINES.filter(([key]) => key !== 'burnsMin' || of.uncontrolled);
  const largestMin = Math.max(0.1, ...shares.map(([key]) => Math.abs(causes[key])));
  return (
    <Pending className="aside">
      <h3>
        Why it drifts <small>full model</small>
      </h3>
      <table className="numbers causes">
        <tbody>
          {shares.map(([key, label, help]) => (
            <tr key={key} tabIndex={0} data-help={help}>
              <th scope="row">{label}</th>
              <td className="bar">
                <i
                  style={{
                    width: `${(50 * Math.abs(causes[key])) / largestMin}%`,
                    [causes[key] < 0 ? 'right' : 'left']: '50%',
                  }}
                />
              </td>
              <td>{formatShift(causes[key])}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {unbiased && (
        <p className="bias">
          Bias {formatSigned(of.design.orbit.inclinationBiasDeg, 4)}°: worst shift{' '}
          {formatMinutes(worstShiftMin(unbiased))} before,{' '}
          <b>{formatMinutes(worstShiftMin(of.full.trajectory))}</b> after.{' '}
          <button
            className="link"
            onClick={() => editOnce('orbit.inclinationBiasDeg', { 'orbit.inclinationBiasDeg': 0 })}
          >
            Remove
          </button>
        </p>
      )}
      <button
        className="outlined"
        disabled={isSearching}
        data-help="Finds the launch inclination that keeps the node time closest to its target over the life, with the burns that are planned."
        onClick={findBias}
      >
        Find the best launch bias
      </button>
    </Pending>
  );
}
