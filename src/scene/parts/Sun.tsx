import type { ReactNode } from 'react';
import { scale, unit, type Vector } from '../../engine/astro/vector';
import { isLayerOn } from '../../store/viewStore';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import type { Figure } from '../figure';
import { isBehindGlobe } from '../project';

const sunSpot = ({ now, rim }: Figure): Vector => scale(now.sunDirection, 1.16 * rim);

const isHidden = (figure: Figure): boolean => isBehindGlobe(sunSpot(figure), figure.eye);

/** The direction of the real Sun. Above or below the equator, a plumb line shows where it stands on the dial. */
export function Sun(): ReactNode {
  return (
    <Layer name="sun" colour="sun">
      <Stroke
        name="sun line"
        widthPx={1.2}
        opacity={0.75}
        paths={(figure) => [[figure.now.sunDirection, sunSpot(figure)]]}
      />
      <Layer when={({ view }) => isLayerOn(view, 'dial')}>
        <Stroke
          dashed
          widthPx={1}
          opacity={0.5}
          paths={(figure) => {
            const [x, y] = figure.now.sunDirection;
            return [
              [
                scale(figure.now.sunDirection, figure.rim / Math.hypot(x, y)),
                scale(unit([x, y, 0]), figure.rim),
              ],
            ];
          }}
        />
      </Layer>
      <Markers name="sun" shape="sun" sizePx={124} marks={(figure) => [{ at: sunSpot(figure) }]} />
      <Layer throughGlobe>
        <Markers
          shape="loupe"
          sizePx={20}
          marks={(figure) => (isHidden(figure) ? [{ at: sunSpot(figure) }] : [])}
        />
        <Labels
          items={(figure) => [
            {
              text: isHidden(figure) ? 'Sun, behind' : isLayerOn(figure.view, 'dial') ? 'Sun, noon' : 'Sun',
              at: sunSpot(figure),
              sideDeg: -90,
              clearancePx: 8,
              strong: true,
              staysOnGlobe: true,
            },
          ]}
        />
      </Layer>
    </Layer>
  );
}
