import { expect, test } from 'vitest';
import { AdaptiveQuality } from '../../src/scene/AdaptiveQuality';

/** Plays 600 frames on a machine whose frame time depends on the quality. */
function play(adaptive, frameS) {
  let quality = adaptive.quality(2, null);
  for (let frame = 0; frame < 600; frame++) quality = adaptive.quality(2, frameS(quality, frame));
  return quality;
}

const BEST = { pixelRatio: 2, isPlain: false };

test('a slow machine gives up shading first, and then only as many pixels as it must', () => {
  expect(play(new AdaptiveQuality(), ({ isPlain }) => (isPlain ? 0.045 : 0.06))).toEqual({
    pixelRatio: 2,
    isPlain: true,
  });
  expect(play(new AdaptiveQuality(), ({ pixelRatio }) => 0.018 * pixelRatio ** 2).pixelRatio).toBeCloseTo(
    1.6,
  );
});

test('an occasional slow frame does not lower the quality', () => {
  expect(play(new AdaptiveQuality(), (_, frame) => (frame % 100 === 0 ? 5 : 1 / 60))).toEqual(BEST);
});

test('resolution never falls below the page’s, and full quality returns at rest or when frames are fast', () => {
  const adaptive = new AdaptiveQuality();
  expect(play(adaptive, () => 1).pixelRatio).toBe(1);
  expect(adaptive.quality(2, null)).toEqual(BEST);
  expect(play(adaptive, () => 1 / 60)).toEqual(BEST);
});
