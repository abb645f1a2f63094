import type { ReactNode } from 'react';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { handlesOf } from '../pointer/handles';

const COLOURS = ['orbit', 'perigee', 'drift', 'inclination'] as const;

/** The grips of the handles. They show under a pointer, and never in an export. */
export function Knobs(): ReactNode {
  return COLOURS.map((colour) => (
    <Layer key={colour} colour={colour} throughGlobe when={({ isHandled }) => Boolean(isHandled)}>
      <Markers
        name={`${colour} knob`}
        shape="knob"
        sizePx={17}
        marks={(figure) =>
          handlesOf(figure).flatMap((handle) =>
            handle.colour === colour ? [{ at: handle.pointAt(handle.value) }] : [],
          )
        }
      />
    </Layer>
  ));
}
