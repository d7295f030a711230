import { expect, it } from 'vitest';
import { NearTree } from '../../src/diff/match/near-tree.js';
import { seeded } from '../support/random.js';

const squared = (a, b) => a.reduce((sum, value, axis) => sum + (value - b[axis]) ** 2, 0);

it.each([0, 1, 12, 13, 14, 60, 900])('finds what a search of all %i points finds, many of them coincident', (count) => {
  const random = seeded(count + 1);
  const place = () => [Math.floor(6 * random()), 7, Math.floor(20 * random()) / 2];
  const points = Array.from({ length: count }, place);
  const limits = [1, 0, 0.5];
  const tree = new NearTree(points, (point) => point, limits);
  for (let id = 0; id < count; id += 3) tree.remove(id);
  for (let id = 0; id < count; id += 6) tree.restore(id);
  for (let round = 0; round < 50; round++) {
    const query = place();
    const within = [...points.keys()].filter(
      (id) => id % 6 !== 3 && limits.every((limit, axis) => Math.abs(points[id][axis] - query[axis]) <= limit),
    );
    const visited = [];
    tree.visit(query, (id) => visited.push(id) < 0);
    expect(visited.toSorted((a, b) => a - b)).toEqual(within);
    const gaps = (ids) => ids.map((id) => squared(points[id], query));
    expect(gaps(tree.nearest(query, 3))).toEqual(gaps(within).sort().slice(0, 3));
    const close = gaps(within).filter((gap) => gap < 0.6 ** 2);
    expect(gaps(tree.nearest(query, 3, 0.6))).toEqual(close.sort().slice(0, 3));
  }
});
