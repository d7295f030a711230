import Flatbush from 'flatbush';
import { boundsOf } from '../../geometry/cut-lines.js';
import type { Box } from '../../model/scene.js';
import { boxOf, type Shape, shapesMeet } from './shapes.js';

/** Segments of a line that share one entry in the index. */
const SEGMENTS_PER_ENTRY = 8;

/** Lines that labels would rather keep off. Each is an open path, as x0, y0, x1, y1, … */
export class Linework {
  private readonly entries: { line: number; first: number; end: number }[] = [];
  private readonly index?: Flatbush;

  /** `cost` is that of a label lying across one of the lines, on the scale of `Candidate.cost`. */
  constructor(
    private readonly lines: readonly ArrayLike<number>[],
    private readonly cost: number,
  ) {
    for (const [line, xy] of lines.entries()) {
      const segments = xy.length / 2 - 1;
      for (let first = 0; first < segments; first += SEGMENTS_PER_ENTRY) {
        this.entries.push({ line, first, end: Math.min(first + SEGMENTS_PER_ENTRY, segments) });
      }
    }
    if (this.entries.length === 0) return;
    this.index = new Flatbush(this.entries.length);
    for (const { line, first, end } of this.entries) this.index.add(...boundsOf(lines[line], first, end + 1));
    this.index.finish();
  }

  costUnder(shape: Shape): number {
    const box = boxOf(shape);
    const crossed: number[] = [];
    for (const entry of this.index?.search(box.minX, box.minY, box.maxX, box.maxY) ?? []) {
      const { line, first, end } = this.entries[entry];
      if (!crossed.includes(line) && passesThrough(this.lines[line], first, end, shape, box)) crossed.push(line);
    }
    return crossed.length * this.cost;
  }
}

/** Whether any segment from `first` up to `end` meets a shape. `box` is the shape's. */
function passesThrough(xy: ArrayLike<number>, first: number, end: number, shape: Shape, box: Box): boolean {
  for (let at = 2 * first; at < 2 * end; at += 2) {
    if (Math.max(xy[at], xy[at + 2]) < box.minX || Math.min(xy[at], xy[at + 2]) > box.maxX) continue;
    if (Math.max(xy[at + 1], xy[at + 3]) < box.minY || Math.min(xy[at + 1], xy[at + 3]) > box.maxY) continue;
    const from = { x: xy[at], y: xy[at + 1] };
    if (shapesMeet([from, { x: xy[at + 2], y: xy[at + 3] }], shape)) return true;
  }
  return false;
}
