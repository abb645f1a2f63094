import { useState, type ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { altitudeKmAt } from '../../../engine/models/trajectory';
import { Scene, type SceneTrouble } from '../../../scene/Scene';
import { usePage } from '../../../store/pageStore';
import { useForecast } from '../../../store/forecastStore';
import { outcomeSentence } from '../../../wording/drift';
import { liveScene } from '../../services';
import { ErrorBoundary } from '../../widgets/ErrorBoundary';
import { Pointing } from './Pointing';

function Picture({ children }: { children: ReactNode }): ReactNode {
  const { orbit, trajectory } = useForecast((state) => state.forecast);
  const node = usePage((page) => page.node);
  const description =
    `The Earth and an orbit at ${formatNumber(altitudeKmAt(trajectory, 0))} km, inclined ${formatNumber(orbit.inclinationDeg, 1)}°. ` +
    `${outcomeSentence(trajectory, node)} Arrow keys turn the view; plus and minus zoom.`;
  return (
    <div className="picture" role="img" aria-label={description} tabIndex={0}>
      {children}
    </div>
  );
}

const TROUBLES = {
  'no WebGL':
    'The 3D scene needs WebGL 2, which this browser does not offer or has switched off. The numbers, charts and map all work without it.',
  'context lost':
    'The graphics driver has paused the 3D scene. It will go on from here when the driver is back.',
};

export function Stage(): ReactNode {
  const [trouble, setTrouble] = useState<SceneTrouble>(null);
  const [attempt, setAttempt] = useState(0);
  const restart = (): void => {
    setTrouble(null);
    setAttempt(attempt + 1);
  };
  return (
    <section className="stage" aria-label="Scene">
      <ErrorBoundary name="3D scene">
        {trouble !== 'no WebGL' && (
          <Picture>
            <Pointing>
              <Scene key={attempt} live={liveScene} onTrouble={setTrouble} />
            </Pointing>
          </Picture>
        )}
        {trouble && (
          <div className="stand-in trouble" role="status">
            <p>{TROUBLES[trouble]}</p>
            <button className="outlined" onClick={restart}>
              Restart the scene
            </button>
          </div>
        )}
      </ErrorBoundary>
    </section>
  );
}
