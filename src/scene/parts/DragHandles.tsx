import type { ReactNode } from 'react';
import type { Colour } from '../../store/palette';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import type { SceneState } from '../sceneState';
import { handlesOf } from '../pointer/handles';

const COLOURS = ['orbit', 'perigee', 'drift', 'inclination'] as const;

const handleMarks = (state: SceneState, colour: Colour): Mark[] =>
  handlesOf(state).flatMap((handle) =>
    handle.colour === colour ? [{ at: handle.pointAt(handle.value) }] : [],
  );

/** Draws the drag handles while the pointer is over the scene. Exports never show them. */
export function DragHandles(): ReactNode {
  return COLOURS.map((colour) => (
    <Layer key={colour} colour={colour} throughGlobe when={({ showsHandles }) => Boolean(showsHandles)}>
      <Markers
        name={`${colour} handle`}
        shape="handle"
        sizePx={17}
        marks={(state) => handleMarks(state, colour)}
      />
    </Layer>
  ));
}
