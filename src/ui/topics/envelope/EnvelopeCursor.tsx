import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { clockToHours } from '../../../base/format';
import { at, clamp } from '../../../base/math';
import { placeEdits } from '../../../engine/assessment/trade';
import { editOnce } from '../../../store/designStore';
import type { Point } from '../../widgets/figures/figure';
import { isSingleNodeTime, offerPoint, type FrameScale } from './envelopeFrame';
import type { EnvelopeView } from './useEnvelope';

const [STEP_MIN, SNAP_PX] = [5, 9];
const KEY_MOVES: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface EnvelopeCursorProps {
  readonly envelope: EnvelopeView;
  readonly scale: FrameScale;
  /** The launch under the pointer or the keyboard's cursor, as minutes and kilometres. */
  readonly cursor: Point | null;
  readonly onMove: (cursor: Point | null) => void;
}

/** The surface over the envelope. A click, or Enter, adopts the launch under the cursor. */
export function EnvelopeCursor({ envelope, scale, cursor, onMove }: EnvelopeCursorProps): ReactNode {
  const { area, toCanvas, fromCanvas } = scale;
  const ownMin = 60 * clockToHours(envelope.origin.design.orbit.ltan);
  const snap = ([offsetMin, km]: Point): Point => [
    isSingleNodeTime(envelope) ? 0 : STEP_MIN * Math.round((ownMin + offsetMin) / STEP_MIN) - ownMin,
    Math.round(km),
  ];
  const offerPoints = envelope.offers.map((offer) => offerPoint(offer, envelope));
  const follow = ({ currentTarget, clientX, clientY }: PointerEvent): void => {
    const { left, top } = currentTarget.getBoundingClientRect();
    const [x, y] = [area.x + clientX - left, area.y + clientY - top];
    const near = offerPoints.find(
      (point) => Math.hypot(toCanvas(point)[0] - x, toCanvas(point)[1] - y) < SNAP_PX,
    );
    onMove(near ?? snap(fromCanvas([x, y])));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = KEY_MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const [offsetMin, km] = cursor ?? at(offerPoints, 0);
    const [x, y] = toCanvas([offsetMin + STEP_MIN * move[0], km + (event.shiftKey ? 10 : 1) * move[1]]);
    onMove(snap(fromCanvas([clamp(x, area.x, area.x + area.width), clamp(y, area.y, area.y + area.height)])));
  };
  const adopt = (): void => {
    if (!cursor) return;
    const offer =
      envelope.offers[
        offerPoints.findIndex(([offsetMin, km]) => offsetMin === cursor[0] && km === cursor[1])
      ];
    const edits = offer
      ? offer.edits
      : placeEdits({ altitudeKm: cursor[1], ltanHours: (ownMin + cursor[0]) / 60 });
    if (edits) editOnce('orbit.altitudeKm', edits);
    onMove(null);
  };
  const [left, top] = toCanvas(cursor ?? [0, 0]);
  return (
    <>
      <i className="envelope-cursor" style={{ left, top }} hidden={!cursor} />
      <button
        className="envelope-surface"
        style={{ left: area.x, top: area.y, width: area.width, height: area.height }}
        aria-label="Adopt this launch. Arrow keys move the cursor."
        onPointerMove={follow}
        onPointerDown={follow}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && onMove(null)}
        onKeyDown={onKeyDown}
        onClick={adopt}
      />
    </>
  );
}
