import type { ReactNode } from 'react';
import { scale, type Vector } from '../../engine/astro/vector';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import type { Figure } from '../figure';

const sunSpot = ({ now, rim }: Figure): Vector => scale(now.sunDirection, 1.17 * rim);

/** The direction of the real Sun. */
export function Sun(): ReactNode {
  return (
    <Layer name="sun" colour="sun">
      <Stroke name="sun line" paths={(figure) => [[figure.now.sunDirection, sunSpot(figure)]]} />
      <Markers shape="sun" sizePx={36} marks={(figure) => [{ at: sunSpot(figure) }]} />
      <Labels
        items={(figure) => [
          {
            text: 'Sun',
            at: sunSpot(figure),
            otherwise: [scale(figure.now.sunDirection, 0.8 * figure.rim)],
            clearancePx: 5,
          },
        ]}
      />
    </Layer>
  );
}
