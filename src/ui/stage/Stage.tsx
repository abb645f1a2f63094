import type { ReactNode } from 'react';
import { formatNumber } from '../../engine/format';
import { outcomeSentence } from '../../engine/outcome';
import { altitudeKmAt } from '../../engine/timeline';
import { Scene } from '../../scene/Scene';
import { useResult } from '../../store/resultStore';
import { Guard } from '../common/Guard';
import { SceneControls } from './SceneControls';

function Picture({ children }: { children: ReactNode }): ReactNode {
  const { orbit, timeline } = useResult((state) => state.result);
  const description =
    `The Earth and an orbit at ${formatNumber(altitudeKmAt(timeline, 0))} km, inclined ${formatNumber(orbit.inclinationDeg, 1)}°. ` +
    `${outcomeSentence(timeline)} Arrow keys turn the view; plus and minus zoom.`;
  return (
    <div className="picture" role="img" aria-label={description} tabIndex={0}>
      {children}
    </div>
  );
}

export function Stage(): ReactNode {
  return (
    <section className="stage" aria-label="Scene">
      <Guard name="3D scene">
        <SceneControls />
        <Picture>
          <Scene />
        </Picture>
      </Guard>
    </section>
  );
}
