import type { ReactNode } from 'react';
import { useDesign } from '../../../store/designStore';
import { switchModel } from '../../../store/switchModel';
import { Segmented } from '../../widgets/Segmented';

const MODELS = [
  {
    value: 'classic',
    label: 'Classic',
    help: 'The classic model follows the first-order method of the 2006 paper, step by step.',
  },
  {
    value: 'full',
    label: 'Full',
    help: 'The full model includes the Earth’s oblateness (J2), lunisolar perturbations, tides, and drag through the solar cycle.',
  },
] as const;

export function ModelField(): ReactNode {
  const model = useDesign((state) => state.design.model);
  return (
    <div className="field">
      <span>Model</span>
      <Segmented label="Model" choices={MODELS} value={model} onChange={switchModel} />
    </div>
  );
}
