import type { ReactNode } from 'react';
import { useForecast } from '../../../store/forecastStore';
import { Evidence } from '../../widgets/Evidence';
import { ModelDisagreement } from '../Remarks';
import { ClassicMethod } from './ClassicMethod';
import { FullMethod } from './FullMethod';

export function Method(): ReactNode {
  const { design, classic } = useForecast((state) => state.forecast);
  return design.model === 'classic' && classic ? (
    <ClassicMethod design={design} classic={classic} />
  ) : (
    <FullMethod />
  );
}

export function MethodPanel(): ReactNode {
  const isClassic = useForecast((state) => state.forecast.design.model === 'classic');
  return (
    <Evidence
      conclusion={
        isClassic
          ? 'The classic model follows the 2006 paper, step by step.'
          : 'The full model propagates mean elements under gravity, drag and radiation pressure.'
      }
    >
      <Method />
      <ModelDisagreement />
    </Evidence>
  );
}
