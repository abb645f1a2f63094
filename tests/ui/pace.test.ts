import { expect, test } from 'vitest';
import { Pace } from '../../src/scene/Pace';

/** Plays 300 frames on a machine whose frame time depends on the pixel ratio. */
function play(pace, frameS) {
  let ratio = pace.pixelRatio(2, null);
  for (let frame = 0; frame < 300; frame++) ratio = pace.pixelRatio(2, frameS(ratio, frame));
  return ratio;
}

test('a slow machine settles on a resolution that it can draw 20 times a second', () => {
  const frameS = (ratio) => 0.04 * ratio ** 2;
  const ratio = play(new Pace(), frameS);
  expect(frameS(ratio)).toBeLessThan(1 / 20);
  expect(ratio).toBeGreaterThan(1);
});

test('a hitch costs no resolution', () => {
  expect(play(new Pace(), (_, frame) => (frame % 100 === 0 ? 5 : 1 / 60))).toBe(2);
});

test('resolution has a floor, is whole at rest, and comes back with the speed', () => {
  const pace = new Pace();
  expect(play(pace, () => 1)).toBe(0.5);
  expect(pace.pixelRatio(2, null)).toBe(2);
  expect(play(pace, () => 0.03)).toBeGreaterThan(1.5);
});
