import { useId } from 'react';
import type { Figure } from '../figure';
import type { LabelText } from '../overlay/labels';
import { useDrawn } from './registry';

/** Asks the overlay for text at points of the figure. The overlay finds room for it. */
export function Labels({ items }: { items: (figure: Figure) => readonly LabelText[] }): null {
  const id = useId();
  useDrawn(({ figure, labels }, layer) => {
    items(figure).forEach((item, index) =>
      labels.push({
        colour: layer.colour,
        thing: layer.name,
        throughGlobe: layer.throughGlobe,
        ...item,
        id: id + index,
      }),
    );
  });
  return null;
}
