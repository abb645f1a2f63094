import type { ReactNode } from 'react';
import { useResult } from '../../../store/resultStore';
import { ClassicMethod } from './ClassicMethod';
import { FullMethod } from './FullMethod';

export function MethodTab(): ReactNode {
  const { design, classic } = useResult((state) => state.result);
  return design.model === 'classic' && classic ? (
    <ClassicMethod design={design} classic={classic} />
  ) : (
    <FullMethod />
  );
}
