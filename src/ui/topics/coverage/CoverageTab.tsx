import type { ReactNode } from 'react';
import { useResult } from '../../../store/resultStore';
import { AccessList } from './AccessList';
import { CameraTable } from './CameraTable';
import { SiteEditor } from './SiteEditor';
import { WorldMap } from './WorldMap';

export function CoverageTab(): ReactNode {
  const result = useResult((state) => state.result);
  return (
    <div className="coverage-tab">
      <div className="aside">
        <WorldMap />
      </div>
      <div className="aside">
        <CameraTable result={result} />
        <SiteEditor />
      </div>
      <AccessList />
    </div>
  );
}
