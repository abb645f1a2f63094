import { useEffect, useState, type ReactNode } from 'react';
import { formatNumber } from '../../../base/format';
import { isSpecialPreset, type SpecialPreset } from '../../../design/view';
import { altitudeKmAt } from '../../../engine/models/trajectory';
import { Scene } from '../../../scene/Scene';
import type { WebGLStatus } from '../../../scene/SceneRuntime';
import { useForecast } from '../../../store/forecastStore';
import { usePage } from '../../../store/pageStore';
import { useView } from '../../../store/viewStore';
import { outcomeSentence } from '../../../wording/drift';
import { sceneRuntime } from '../../services';
import { ErrorBoundary } from '../../widgets/ErrorBoundary';
import { useMaximise } from '../../widgets/useMaximise';
import { useRootAttribute } from '../../widgets/useRootAttribute';
import { SceneControls } from './SceneControls';
import { ScenePointer } from './ScenePointer';

const SPECIAL_SUBJECTS: Record<SpecialPreset, string> = {
  year: 'The orbit plane is shown at four seasons on the Earth’s path around the Sun.',
  spacecraft: 'The spacecraft is shown close up, with the Sun’s path around it.',
  image: 'Two simulated images of a test scene are shown side by side.',
};

function Viewport({ children }: { children: ReactNode }): ReactNode {
  const { orbit, trajectory } = useForecast((state) => state.forecast);
  const node = usePage((page) => page.node);
  const preset = useView((view) => view.preset);
  const description =
    (isSpecialPreset(preset) ? `${SPECIAL_SUBJECTS[preset]} ` : '') +
    `The Earth and an orbit at ${formatNumber(altitudeKmAt(trajectory, 0))} km, inclined at ${formatNumber(orbit.inclinationDeg, 1)}°. ` +
    `${outcomeSentence(trajectory, node)} The arrow keys rotate the view, and the plus and minus keys zoom.`;
  return (
    <div className="picture" role="img" aria-label={description} tabIndex={0}>
      {children}
    </div>
  );
}

const STATUS_MESSAGES = {
  unavailable:
    'The 3D scene needs WebGL 2, which is unavailable or disabled in this browser. The numbers, charts and map all work without it.',
  'context lost':
    'The graphics driver has paused the 3D scene. The scene will resume when the driver recovers.',
};

export function Stage({ isEditing }: { isEditing: boolean }): ReactNode {
  const [isMaximised, maximiseButton] = useMaximise('the scene');
  const [status, setStatus] = useState<WebGLStatus>('running');
  const [attempt, setAttempt] = useState(0);
  useEffect(() => void (sceneRuntime.status = status), [status]);
  useRootAttribute('maximised', isMaximised && isEditing && 'stage');
  const restart = (): void => {
    setStatus('running');
    setAttempt(attempt + 1);
  };
  return (
    <section className={isMaximised && isEditing ? 'stage maximised' : 'stage'} aria-label="Scene">
      <ErrorBoundary name="3D scene">
        {status !== 'unavailable' && (
          <Viewport>
            <ScenePointer>
              <Scene key={attempt} runtime={sceneRuntime} onStatus={setStatus} />
            </ScenePointer>
          </Viewport>
        )}
        {isEditing && status === 'running' && <SceneControls>{maximiseButton}</SceneControls>}
        {status !== 'running' && (
          <div className="placeholder webgl-status" role="status">
            <p>{STATUS_MESSAGES[status]}</p>
            <button className="outlined" onClick={restart}>
              Restart the scene
            </button>
          </div>
        )}
      </ErrorBoundary>
    </section>
  );
}
