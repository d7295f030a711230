import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forEachNearPair } from '../../src/geometry/near-pairs.js';

it('visits the pairs that a comparison of every box with every other finds', () => {
  const place = fc.tuple(fc.nat(30), fc.nat(30));
  const lines = fc.array(fc.array(place, { minLength: 2, maxLength: 25 }), { maxLength: 6 });
  const holds = fc.property(lines, (paths) => {
    const segments = paths.flatMap((path) => path.slice(1).map((to, at) => [...path[at], ...to]));
    const overlap = (a, b, axis) =>
      Math.max(a[axis], a[axis + 2]) >= Math.min(b[axis], b[axis + 2]) &&
      Math.max(b[axis], b[axis + 2]) >= Math.min(a[axis], a[axis + 2]);
    const wanted = segments.flatMap((a, one) =>
      segments.flatMap((b, other) => (one < other && overlap(a, b, 0) && overlap(a, b, 1) ? [`${one} ${other}`] : [])),
    );
    const visited = [];
    forEachNearPair(Float64Array.from(segments.flat()), (one, other) => visited.push(`${one} ${other}`));
    expect(visited.sort()).toEqual(wanted.sort());
  });
  fc.assert(holds, { seed: 3 });
});
