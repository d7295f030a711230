import { diagonal } from '../boxes.js';
import { boxOf } from '../item.js';
import { type Candidate, signatureLimit } from './candidate.js';
import { groupsOf } from './groups.js';
import { NearTree } from './near-tree.js';

/** An entity that has moved no more than this many times its size is nearby. */
export const NEARBY = 10;
/** An edited entity goes before an exact copy that is this many times as far away. */
const FAR_NEARER = 50;

/** Between the middles, in plan. Infinity if there is no other. */
function planGap({ signature: a }: Candidate, other: Candidate | undefined): number {
  return other ? Math.sqrt((other.signature[0] - a[0]) ** 2 + (other.signature[1] - a[1]) ** 2) : Infinity;
}

/** Middles that are within the limit on each axis are less than this apart. */
const inPlaceGap = (tolerance: number): number => 1.5 * signatureLimit(tolerance);

/** Gives the candidates their neighbours. The search is quick, as it goes no farther than a neighbour could matter. */
export function findNeighbours(before: Candidate[], after: Candidate[], tolerance: number): void {
  for (const [olds, news] of groupsOf(before, after, ({ familyKey }) => familyKey)) {
    const tree = new NearTree(news, ({ signature }) => signature, [Infinity, Infinity]);
    for (const old of olds) {
      const reach = Math.max((NEARBY / FAR_NEARER) * diagonal(boxOf(old.item)), inPlaceGap(tolerance));
      const found = tree.nearest(old.signature, 1, reach);
      if (found.length === 0) continue;
      const near = news[found[0]];
      old.neighbour = near;
      if (planGap(near, old) < planGap(near, near.neighbour)) near.neighbour = old;
    }
  }
}

/** The clues for items in place need try no others. */
export function hasOneInPlace(candidate: Candidate, tolerance: number): boolean {
  return planGap(candidate, candidate.neighbour) < inPlaceGap(tolerance);
}

/** Whether a neighbour that is still free lies far nearer than `other` does. */
export function hasFarNearer(candidate: Candidate, other: Candidate): boolean {
  const { neighbour } = candidate;
  return !neighbour?.partner && FAR_NEARER * planGap(candidate, neighbour) < planGap(candidate, other);
}
