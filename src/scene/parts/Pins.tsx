import type { ReactNode } from 'react';
import { formatClock, formatNumber } from '../../base/format';
import { atNode } from '../../engine/astro/time';
import { scale } from '../../engine/astro/vector';
import { instantAt } from '../../engine/models/instant';
import type { Colour } from '../../store/palette';
import { SLOTS } from '../../store/pinStore';
import { PREVIEW } from '../../store/proposalStore';
import { midSentence } from '../../wording/format';
import { ellipsePath } from '../curves';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import { spotsOn, type Ellipse } from '../ellipse';
import { companionOrbit, type Figure } from '../figure';
import { afterDisposal } from './Burns';

/** The pinned design of a colour, if there is one, at the same time since its launch. */
function pinned(
  figure: Figure,
  colour: Colour,
  order: number,
): { ellipse: Ellipse; text: string; argumentOfLatitudeDeg: number[] }[] {
  return figure.pins
    .filter((pin) => pin.colour === colour)
    .map(({ letter, forecast, disposal }) => {
      const left = disposal && afterDisposal(forecast, disposal, figure.orbit);
      if (left) {
        const perigeeDeg = left.after.elements.argumentOfPerigeeDeg;
        return {
          ellipse: left.after,
          text: `${letter}: ${midSentence(left.text)}`,
          argumentOfLatitudeDeg: [0, -40, 40].map((angleDeg) => perigeeDeg + angleDeg),
        };
      }
      const { trajectory } = forecast;
      const then = instantAt(trajectory, Math.min(figure.now.day, trajectory.endDay));
      const fate =
        then.day === trajectory.reentryDay
          ? 're-entered'
          : `${formatNumber(then.altitudeKm)} km, ${formatClock(atNode(then.ltanHours, figure.dayNodeDeg ? 'descending' : 'ascending'))}`;
      const text = `${letter}: ${fate}${figure.now.day > trajectory.endDay && trajectory.reentryDay === null ? ', life over' : ''}`;
      return {
        ellipse: companionOrbit(figure, trajectory, then),
        text,
        argumentOfLatitudeDeg: [-25, 25, 90].map(
          (angleDeg) => figure.dayNodeDeg + angleDeg * (1 + 0.5 * order),
        ),
      };
    });
}

export function Pins(): ReactNode {
  return [...SLOTS, PREVIEW].map(({ colour }, order) => {
    const each =
      <Value,>(make: (one: ReturnType<typeof pinned>[number], figure: Figure) => Value[]) =>
      (figure: Figure): Value[] =>
        pinned(figure, colour, order).flatMap((one) => make(one, figure));
    return (
      <Layer
        key={colour}
        name="pins"
        colour={colour}
        when={({ pins }) => pins.some((pin) => pin.colour === colour)}
      >
        <Stroke
          widthPx={1}
          opacity={0.7}
          paths={each(({ ellipse }, { rim }) => [[scale(ellipse.node, -rim), scale(ellipse.node, rim)]])}
        />
        <Stroke
          cased
          name={`${colour} orbit`}
          widthPx={2}
          paths={each(({ ellipse }) => [ellipsePath(ellipse)])}
        />
        <Labels
          items={each(({ ellipse, text, argumentOfLatitudeDeg }) => [
            { text, ...spotsOn(ellipse, argumentOfLatitudeDeg) },
          ])}
        />
      </Layer>
    );
  });
}
