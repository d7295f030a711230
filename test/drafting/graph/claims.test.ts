import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeClaims } from '../../../src/drafting/graph/claims.js';
import { breaksOfSlope } from '../../../src/drafting/graph/ground.js';

test('two figures that would touch move apart equally, and a weaker one gives way', () => {
  const claims = [
    { at: 50, room: 0 },
    { at: 51, room: 0 },
    { at: 53, room: 3 },
    { at: 80, room: 3 },
  ];
  expect(placeClaims(claims, 3, 0, 100).map(({ x }) => x)).toEqual([49, 52, 80]);
});

test('figures keep their order, their pitch and their bounds', () => {
  const claim = fc.record({ at: fc.double({ min: 0, max: 60, noNaN: true }), room: fc.constantFrom(0, 3, 8) });
  const holds = fc.property(fc.array(claim, { minLength: 1, maxLength: 60 }), (claims) => {
    const placed = placeClaims(claims, 3, 0, 60);
    expect(placed[0].x).toBeGreaterThanOrEqual(0);
    expect(placed.at(-1).x).toBeLessThanOrEqual(60 + 1e-9);
    for (const [at, next] of placed.slice(1).entries()) {
      expect(next.x - placed[at].x).toBeGreaterThan(3 - 1e-9);
      expect(next.at).toBeGreaterThan(placed[at].at - 1e-5);
    }
  });
  fc.assert(holds, { seed: 3 });
});

test('the ends come first, then the sharpest break, and noise is no break', () => {
  const ground = [0, 0.01, 0, 2, 2, 2.01, 2].map((height, at) => ({ at, height }));
  expect(breaksOfSlope(ground, 0.05).map(({ at }) => at)).toEqual([0, 6, 3, 2]);
});
