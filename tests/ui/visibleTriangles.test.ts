import fc from 'fast-check';
import { Ray, Sphere, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { visibleTriangles } from '../../src/scene/draw/visibleTriangles';

const stateAt = (eye, preset = 'overview') => ({ eye, view: { preset } });

test('a triangle behind the globe is left out, except in a view that may have no globe there', () => {
  const position = [-1.1, 0, 0, -1.1, 0.1, 0, -1.1, 0, 0.1, -1.1, 2, 0];
  const indices = [0, 1, 2, 0, 1, 3];
  expect(visibleTriangles(stateAt([4, 0, 0]), position, indices)).toEqual([0, 1, 3]);
  expect(visibleTriangles(stateAt([4, 0, 0], 'year'), position, indices)).toEqual(indices);
});

test('no point of a triangle that is left out can be seen', () => {
  const within = (max) => fc.integer({ min: -100 * max, max: 100 * max }).map((value) => value / 100);
  const corner = fc.tuple(within(2), within(1), within(1));
  let leftOut = 0;
  fc.assert(
    fc.property(
      fc.integer({ min: 21, max: 200 }),
      corner,
      corner,
      corner,
      within(1),
      within(1),
      (range, a, b, c, u, v) => {
        const eye = new Vector3(range / 10, 0, 0);
        if (visibleTriangles(stateAt(eye.toArray()), [a, b, c].flat(), [0, 1, 2]).length > 0) return;
        leftOut++;
        const point = new Vector3(...a)
          .lerp(new Vector3(...b), Math.abs(u))
          .lerp(new Vector3(...c), Math.abs(v));
        const hit = new Ray(eye, point.clone().sub(eye).normalize()).intersectSphere(
          new Sphere(undefined, 1),
          new Vector3(),
        );
        expect(hit.distanceTo(eye)).toBeLessThan(point.distanceTo(eye));
      },
    ),
    { numRuns: 1000 },
  );
  expect(leftOut).toBeGreaterThan(20);
});
