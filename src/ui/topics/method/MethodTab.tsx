import type { ReactNode } from 'react';
import { useForecast } from '../../../store/forecastStore';
import { ClassicMethod } from './ClassicMethod';
import { FullMethod } from './FullMethod';

export function MethodTab(): ReactNode {
  const { design, classic } = useForecast((state) => state.forecast);
  return design.model === 'classic' && classic ? (
    <ClassicMethod design={design} classic={classic} />
  ) : (
    <FullMethod />
  );
}
