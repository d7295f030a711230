import Flatbush from 'flatbush';
import { boundsOf } from './cut-lines.js';

/** Segments that follow one another share an entry in the index, up to this many. */
const LONGEST_RUN = 8;

/** For each segment, its least x and y, then its greatest. */
type Boxes = Float64Array;

function meet(boxes: Boxes, one: number, other: number): boolean {
  const a = 4 * one;
  const b = 4 * other;
  return (
    boxes[a] <= boxes[b + 2] && boxes[b] <= boxes[a + 2] && boxes[a + 1] <= boxes[b + 3] && boxes[b + 1] <= boxes[a + 3]
  );
}

function boxesOf(ends: Float64Array): Boxes {
  const boxes = new Float64Array(ends.length);
  for (let at = 0; at < ends.length; at += 4) {
    for (let axis = at; axis < at + 2; axis++) {
      boxes[axis] = Math.min(ends[axis], ends[axis + 2]);
      boxes[axis + 2] = Math.max(ends[axis], ends[axis + 2]);
    }
  }
  return boxes;
}

/** The first segment of each run, and one beyond the last. */
function runStarts(boxes: Boxes): number[] {
  const starts = [0];
  for (let at = 1; at < boxes.length / 4; at++) {
    if (at - starts[starts.length - 1] === LONGEST_RUN || !meet(boxes, at, at - 1)) starts.push(at);
  }
  starts.push(boxes.length / 4);
  return starts;
}

/** Visits once each pair of segments whose boxes meet, the earlier one first. `ends` has x0, y0, x1, y1 for each. */
export function forEachNearPair(ends: Float64Array, visit: (one: number, other: number) => void): void {
  if (ends.length < 8) return;
  const boxes = boxesOf(ends);
  const starts = runStarts(boxes);
  const index = new Flatbush(starts.length - 1);
  const runs = starts.slice(1).map((end, run) => {
    const box = boundsOf(boxes, 2 * starts[run], 2 * end);
    index.add(...box);
    return box;
  });
  index.finish();
  for (const [run, box] of runs.entries()) {
    for (const later of index.search(...box, (other) => other >= run)) {
      for (let one = starts[run]; one < starts[run + 1]; one++) {
        for (let other = Math.max(one + 1, starts[later]); other < starts[later + 1]; other++) {
          if (meet(boxes, one, other)) visit(one, other);
        }
      }
    }
  }
}
