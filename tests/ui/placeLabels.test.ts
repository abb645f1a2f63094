import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrangeHud } from '../../src/scene/overlay/hud';
import { placeLabels } from '../../src/scene/overlay/placeLabels';

const apart = (a, b) =>
  a.x + a.width <= b.x || b.x + b.width <= a.x || a.y + a.height <= b.y || b.y + b.height <= a.y;
const picture = { width: 600, height: 400 };

test('labels stay inside the picture and off each other', () => {
  const request = fc.record({
    x: fc.nat(600),
    y: fc.nat(400),
    width: fc.integer({ min: 10, max: 160 }),
    sideDeg: fc.nat(359),
    isFixed: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(request, { maxLength: 30 }), (requests) => {
      const reserved = { x: 0, y: 0, width: 120, height: 130 };
      const placed = placeLabels(
        requests.map((one, id) => ({ ...one, id, height: 19 })),
        picture,
        [reserved],
        new Map(),
      );
      const boxes = [reserved, ...placed.map(({ box }) => box)];
      expect(boxes.every((a, index) => boxes.slice(0, index).every((b) => apart(a, b)))).toBe(true);
      expect(
        boxes.every(({ x, y, width, height }) => x >= 0 && y >= 0 && x + width <= 600 && y + height <= 400),
      ).toBe(true);
    }),
  );
});

test('six labels on one point all find room', () => {
  const requests = [0, 1, 2, 3, 4, 5].map((id) => ({
    id,
    x: 300,
    y: 200,
    width: 110,
    height: 19,
    sideDeg: 0,
  }));
  expect(placeLabels(requests, picture, [], new Map())).toHaveLength(6);
});

test('the inset and the legends never overlap, in a picture of any size', () => {
  const wanted = fc.record({
    closeUp: fc.boolean(),
    revisitLegend: fc.boolean(),
    pinCount: fc.nat(5),
    viewingSide: fc.constantFrom(1, -1),
  });
  const sizes = [fc.integer({ min: 300, max: 1000 }), fc.integer({ min: 220, max: 700 })];
  fc.assert(
    fc.property(wanted, ...sizes, (request, width, height) => {
      const layout = arrangeHud(request, width, height);
      const boxes = Object.values(layout).filter(Boolean);
      expect(boxes.every((a, index) => boxes.slice(0, index).every((b) => apart(a, b)))).toBe(true);
      expect(Boolean(layout.revisitLegend)).toBe(request.revisitLegend);
      if (height >= 400) expect(Boolean(layout.closeUp)).toBe(request.closeUp);
    }),
    { numRuns: 2000 },
  );
});
