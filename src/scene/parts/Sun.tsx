import type { ReactNode } from 'react';
import { scale, unit, type Vector } from '../../engine/astro/vector';
import { isLayerOn } from '../../store/viewStore';
import type { Path } from '../curves';
import type { LabelText } from '../draw/drawPass';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import type { SceneState } from '../sceneState';
import { isBehindGlobe } from '../project';

const sunPosition = ({ now, dialRadius }: SceneState): Vector => scale(now.sunDirection, 1.16 * dialRadius);

const isHidden = (state: SceneState): boolean => isBehindGlobe(sunPosition(state), state.eye);

/** Returns a line, parallel to the polar axis, from the Sun's direction to its place on the dial. */
function projectionLine({ now, dialRadius }: SceneState): Path[] {
  const [x, y] = now.sunDirection;
  return [[scale(now.sunDirection, dialRadius / Math.hypot(x, y)), scale(unit([x, y, 0]), dialRadius)]];
}

function sunLabel(state: SceneState): LabelText[] {
  const text = isHidden(state)
    ? 'Sun, behind the Earth'
    : isLayerOn(state.view, 'dial')
      ? 'Sun, noon'
      : 'Sun';
  return [{ text, at: sunPosition(state), sideDeg: -90, clearancePx: 8, strong: true, staysOnGlobe: true }];
}

/** Draws the direction of the true Sun. */
export function Sun(): ReactNode {
  return (
    <Layer name="sun" colour="sun">
      <Stroke
        name="sun line"
        widthPx={1.2}
        opacity={0.75}
        paths={(state) => [[state.now.sunDirection, sunPosition(state)]]}
      />
      <Layer when={({ view }) => isLayerOn(view, 'dial')}>
        <Stroke dashed widthPx={1} opacity={0.5} paths={projectionLine} />
      </Layer>
      <Markers name="sun" shape="sun" sizePx={124} marks={(state) => [{ at: sunPosition(state) }]} />
      <Layer throughGlobe>
        <Markers
          shape="circle"
          sizePx={20}
          marks={(state) => (isHidden(state) ? [{ at: sunPosition(state) }] : [])}
        />
        <Labels items={sunLabel} />
      </Layer>
    </Layer>
  );
}
