import type { ReactNode } from 'react';
import { useAnalyses } from '../../store/analysesStore';
import { editOnce } from '../../store/designStore';
import { fitDragArea } from '../../store/fitStore';
import { useForecast } from '../../store/forecastStore';
import { cautionSentences, modelDisagreementSentence } from '../../wording/cautions';

/** Says what the other model predicts, if the two disagree. */
export function ModelDisagreement(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const sentence = modelDisagreementSentence(forecast);
  return (
    sentence && (
      <p className={forecast.design.model === 'classic' ? 'remark warning' : 'remark'}>{sentence}</p>
    )
  );
}

export function useCautions(): string[] {
  const forecast = useForecast((state) => state.forecast);
  const analyses = useAnalyses((state) => (state.of === forecast ? state.value : null));
  return cautionSentences(forecast, analyses);
}

export function Cautions(): ReactNode {
  return useCautions().map((caution) => (
    <p key={caution} className="remark warning">
      {caution}
    </p>
  ));
}

/** Says where an imported or measured design came from. */
export function Provenance(): ReactNode {
  const { provenance, measurements } = useForecast((state) => state.forecast.design);
  if (provenance === '' && measurements.length === 0) return null;
  return (
    <p className="remark">
      {provenance}{' '}
      {measurements.length > 0 && (
        <button className="link" onClick={fitDragArea}>
          Fit the drag area
        </button>
      )}
      <button className="link" onClick={() => editOnce('provenance', { provenance: '', measurements: [] })}>
        {measurements.length > 0 ? 'Remove the measurements' : 'Dismiss'}
      </button>
    </p>
  );
}
