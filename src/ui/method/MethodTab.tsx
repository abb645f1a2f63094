import type { ReactNode } from 'react';
import { useResult } from '../../store/resultStore';
import { ClassicMethod } from './ClassicMethod';

export function MethodTab(): ReactNode {
  const { design, classic } = useResult((state) => state.result);
  return classic && <ClassicMethod design={design} classic={classic} />;
}
