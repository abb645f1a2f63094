import type { ReactNode } from 'react';
import { useForecast } from '../../../store/forecastStore';
import { AccessList } from './AccessList';
import { CameraTable } from './CameraTable';
import { SiteEditor } from './SiteEditor';
import { WorldMap } from './WorldMap';

export function CoverageTab(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  return (
    <div className="coverage-tab">
      <div className="aside">
        <WorldMap />
      </div>
      <div className="aside">
        <CameraTable forecast={forecast} />
        <SiteEditor />
      </div>
      <AccessList />
    </div>
  );
}
