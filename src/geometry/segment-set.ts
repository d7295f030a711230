import RBush from 'rbush';
import { forEachNearPair } from './near-pairs.js';
import type { Position } from './position.js';

/** x0, y0, x1, y1 */
export type Ends = readonly [number, number, number, number];

export interface Hit<Owner> {
  owner: Owner;
  /** How far along the asking segment, and along the one that it meets, from 0 to 1. */
  share: number;
  ownShare: number;
  /** Of the angle from the asking segment to the one that it meets, positive anticlockwise. */
  sine: number;
}

interface Entry<Owner> {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
  ends: Ends;
  owner: Owner;
}

const SLACK = 1e-9;

export function endsOf(from: Position, to: Position): Ends {
  return [from.east, from.north, to.east, to.north];
}

function boxOf([x0, y0, x1, y1]: Ends): Omit<Entry<never>, 'ends' | 'owner'> {
  return { minX: Math.min(x0, x1), minY: Math.min(y0, y1), maxX: Math.max(x0, x1), maxY: Math.max(y0, y1) };
}

function meeting<Owner>(ends: Ends, other: Ends, owner: Owner): Hit<Owner> | undefined {
  const dx = ends[2] - ends[0];
  const dy = ends[3] - ends[1];
  const ex = other[2] - other[0];
  const ey = other[3] - other[1];
  const cross = dx * ey - dy * ex;
  const share = ((other[0] - ends[0]) * ey - (other[1] - ends[1]) * ex) / cross;
  const ownShare = ((other[0] - ends[0]) * dy - (other[1] - ends[1]) * dx) / cross;
  if (!(share >= -SLACK && share <= 1 + SLACK && ownShare >= -SLACK && ownShare <= 1 + SLACK)) return undefined;
  return { owner, share, ownShare, sine: cross / (Math.hypot(dx, dy) * Math.hypot(ex, ey)) };
}

function isCrossing(hit: Hit<unknown> | undefined): boolean {
  return hit !== undefined && Math.min(hit.share, hit.ownShare) > 1e-6 && Math.max(hit.share, hit.ownShare) < 1 - 1e-6;
}

/** Whether any of some segments passes through another. `ends` has x0, y0, x1, y1 for each. */
export function anyCross(ends: Float64Array): boolean {
  const endsAt = (at: number): Ends => [ends[4 * at], ends[4 * at + 1], ends[4 * at + 2], ends[4 * at + 3]];
  let found = false;
  forEachNearPair(ends, (one, other) => {
    // The steps of a line that follow each other meet at an end, and so cannot cross.
    const follows = ends[4 * one + 2] === ends[4 * other] && ends[4 * one + 3] === ends[4 * other + 1];
    found ||= !follows && isCrossing(meeting(endsAt(other), endsAt(one), one));
  });
  return found;
}

/** Straight segments that can be added to, and asked which of them another one meets. */
export class SegmentSet<Owner> {
  private readonly tree: RBush<Entry<Owner>> = new RBush();

  add(ends: Ends, owner: Owner): void {
    this.tree.insert(Object.assign(boxOf(ends), { ends, owner }));
  }

  /** All that a segment crosses or touches, nearest to its start first. Parallel segments never meet. */
  hits(ends: Ends): Hit<Owner>[] {
    const hits: Hit<Owner>[] = [];
    for (const { ends: other, owner } of this.tree.search(boxOf(ends))) {
      const hit = meeting(ends, other, owner);
      if (hit) hits.push(hit);
    }
    return hits.sort((a, b) => a.share - b.share);
  }

  /** Whether a segment passes through one of them. Meeting at an end does not count. */
  crosses(ends: Ends): boolean {
    return this.hits(ends).some(isCrossing);
  }
}
