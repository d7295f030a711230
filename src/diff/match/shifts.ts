import type { Point3 } from '../../dxf/read/groups.js';
import { type Candidate, signatureLimit } from './candidate.js';
import { groupsOf } from './groups.js';

/** The corners of the box round the middles of some items. */
function cornersOf(group: Candidate[]): { low: Point3; high: Point3 } {
  const low: Point3 = [Infinity, Infinity, Infinity];
  const high: Point3 = [-Infinity, -Infinity, -Infinity];
  for (const { signature } of group) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], signature[axis]);
      high[axis] = Math.max(high[axis], signature[axis]);
    }
  }
  return { low, high };
}

/**
 * The shifts by which many items may have moved together. Where a group of like items has moved as one, so have
 * the corners of the box around it.
 */
export function likelyShifts(before: Candidate[], after: Candidate[], tolerance: number, least: number): Point3[] {
  const votes = new Map<string, { shift: Point3; count: number }>();
  const step = (value: number): number => Math.round(value / signatureLimit(tolerance) + 0.3);
  for (const [olds, news] of groupsOf(before, after, ({ factsKey }) => factsKey)) {
    const [from, to] = [cornersOf(olds), cornersOf(news)];
    for (const corner of ['low', 'high'] as const) {
      const [a, b] = [from[corner], to[corner]];
      const shift: Point3 = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
      const key = `${step(shift[0])} ${step(shift[1])} ${step(shift[2])}`;
      const vote = votes.get(key) ?? { shift, count: 0 };
      vote.count += Math.min(olds.length, news.length);
      if (Math.hypot(shift[0], shift[1], shift[2]) > tolerance) votes.set(key, vote);
    }
  }
  return [...votes.values()]
    .filter(({ count }) => count >= least)
    .sort((a, b) => b.count - a.count)
    .slice(0, 2)
    .map(({ shift }) => shift);
}
