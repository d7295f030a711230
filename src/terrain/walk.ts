import { type Mesh, nextEdge, outlineEdges, previousEdge, triangleOf } from './mesh.js';
import { type OnProgress, PROGRESS_STEP } from './progress.js';

/**
 * The edges that one contour crosses, in order, each as its vertex at or above the level and its vertex below.
 * The higher ground is on the left. A ring repeats its first edge at the end. The lists are used again for the next.
 */
export interface Passage {
  /** In intervals. */
  level: number;
  closed: boolean;
  count: number;
  high: number[];
  low: number[];
  edge: number[];
}

/** Follows every contour from one triangle to the next: the open ones, then the rings. `steps` are heights in intervals. */
export function walkContours(
  mesh: Mesh,
  steps: Float64Array,
  visit: (passage: Passage) => void,
  onProgress?: OnProgress,
): void {
  const { triangles, twins } = mesh;
  const first = cutsBefore(triangles, steps);
  const traced = new Uint8Array(first[first.length - 1]);
  /** The place in `traced` of a level in an edge's triangle, whose lowest corner is `a` or `b`. */
  const slot = (edge: number, level: number, a: number, b: number): number =>
    first[triangleOf(edge)] + level - Math.floor(Math.min(steps[a], steps[b])) - 1;
  const passage: Passage = { level: 0, closed: false, count: 0, high: [], low: [], edge: [] };
  let done = 0;
  let reported = 0;

  // A line enters a triangle by the edge that runs from high to low, which puts the higher ground on its left.
  const follow = (start: number, level: number): void => {
    let high = triangles[start];
    let low = triangles[nextEdge(start)];
    let edge = start;
    let count = 1;
    passage.high[0] = high;
    passage.low[0] = low;
    passage.edge[0] = start;
    do {
      const apex = triangles[previousEdge(edge)];
      traced[slot(edge, level, low, apex)] = 1;
      if (steps[apex] >= level) high = apex;
      else low = apex;
      const exit = high === apex ? nextEdge(edge) : previousEdge(edge);
      passage.high[count] = high;
      passage.low[count] = low;
      passage.edge[count++] = exit;
      edge = twins[exit];
    } while (edge >= 0 && edge !== start);
    passage.level = level;
    passage.closed = edge === start;
    passage.count = count;
    visit(passage);
    done += count - 1;
    if (done - reported < PROGRESS_STEP) return;
    reported = done;
    onProgress?.(done / traced.length);
  };

  const followAllFrom = (edge: number): void => {
    const top = steps[triangles[edge]];
    const low = triangles[nextEdge(edge)];
    for (let level = Math.floor(steps[low]) + 1; level <= top; level++) {
      if (!traced[slot(edge, level, low, triangles[previousEdge(edge)])]) follow(edge, level);
    }
  };

  for (const edge of outlineEdges(mesh)) followAllFrom(edge);
  for (let at = traced.indexOf(0), triangle = 0; at >= 0; at = traced.indexOf(0, at + 1)) {
    while (first[triangle + 1] <= at) triangle++;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) followAllFrom(edge);
  }
}

/** For each triangle, how often the levels cut those before it; and last, how often in all. */
function cutsBefore(triangles: Uint32Array, steps: Float64Array): Uint32Array {
  const first = new Uint32Array(triangles.length / 3 + 1);
  for (let triangle = 0; triangle < first.length - 1; triangle++) {
    const a = Math.floor(steps[triangles[3 * triangle]]);
    const b = Math.floor(steps[triangles[3 * triangle + 1]]);
    const c = Math.floor(steps[triangles[3 * triangle + 2]]);
    // The range of three numbers, without the branches of `min` and `max`, which noisy ground makes unpredictable.
    first[triangle + 1] = first[triangle] + (Math.abs(a - b) + Math.abs(b - c) + Math.abs(c - a)) / 2;
  }
  return first;
}
