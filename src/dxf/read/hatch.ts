import { DEGREE, TURN } from '../../geometry/angle.js';
import { ellipseArc, splinePoints } from './curves.js';
import type { DxfRecord, Tag } from './drawing.js';
import { numberOf, numbersOf, type Point3, pointOf, runsOf } from './groups.js';
import { arcPath, lightPath, type Path, pathThrough, sweepBetween, unlessZero } from './paths.js';

/** One family of parallel lines in a pattern, already scaled and turned. */
export interface PatternLine {
  angle: number;
  base: Point3;
  /** From one line to the next. */
  offset: Point3;
  /** A dash is positive, a gap negative, a dot zero. */
  dashes: number[];
}

/** A hatch in its own plane. */
interface Hatch {
  loops: Path[];
  pattern: PatternLine[];
  /** The groups before the loops, and those after them. */
  head: Tag[];
  tail: Tag[];
}

const IS_POLYLINE = 2;

/** A clockwise edge stores its angles as seen from below. */
function edgeSweep(tags: Tag[], measured: (angle: number) => number = (angle) => angle): [number, number] {
  const sign = numberOf(tags, 73, 1) ? 1 : -1;
  const [start, end] = [numberOf(tags, 50) * DEGREE, numberOf(tags, 51, 360) * DEGREE];
  const whole = sweepBetween(start, end) > TURN - 1e-9;
  return [sign * measured(start), sign * (whole ? TURN : sweepBetween(measured(start), measured(end)))];
}

function edgePath(tags: Tag[]): Path {
  const kind = numberOf(tags, 72);
  if (kind === 2) return arcPath(pointOf(tags, 10), numberOf(tags, 40), ...edgeSweep(tags));
  if (kind === 4) return pathThrough(splinePoints(tags, 94, 42));
  if (kind !== 3) return pathThrough([pointOf(tags, 10), pointOf(tags, 11)]);
  const major = pointOf(tags, 11);
  const ratio = numberOf(tags, 40, 1);
  const [start, sweep] = edgeSweep(tags, (angle) => Math.atan2(Math.sin(angle), ratio * Math.cos(angle)));
  return pathThrough(ellipseArc(pointOf(tags, 10), major, [-major[1] * ratio, major[0] * ratio, 0], start, sweep));
}

function joinedEdges(edges: Path[], elevation: number, gap: number): Path {
  const xyz: number[] = [];
  const bulges: number[] = [];
  for (const edge of edges) {
    if (Math.hypot(edge.xyz[0] - xyz[xyz.length - 3], edge.xyz[1] - xyz[xyz.length - 2]) <= gap) {
      xyz.length -= 3;
      bulges.length -= 1;
    }
    for (let at = 0; at < edge.xyz.length; at += 3) {
      xyz.push(edge.xyz[at], edge.xyz[at + 1], elevation);
      bulges.push(edge.bulges?.[at / 3] ?? 0);
    }
  }
  return { xyz, closed: true, bulges: unlessZero(bulges) };
}

/** Edges whose ends are within `gap` share a vertex. */
export function hatchOf({ tags }: DxfRecord, gap: number = 1e-9): Hatch {
  const first = tags.findIndex((tag) => tag.code === 91);
  const last = tags.findIndex((tag, at) => at > first && [75, 76, 98].includes(tag.code));
  const head = first < 0 ? tags : tags.slice(0, first);
  const tail = first < 0 || last < 0 ? [] : tags.slice(last);
  const elevation = numberOf(head, 30);
  const loops = runsOf(tags.slice(head.length, tags.length - tail.length), 92).map((loop) =>
    numberOf(loop, 92) & IS_POLYLINE
      ? lightPath(loop, true, elevation)
      : joinedEdges(runsOf(loop, 72).map(edgePath), elevation, gap),
  );
  const pattern = runsOf(tail, 53).map(
    (line): PatternLine => ({
      angle: numberOf(line, 53) * DEGREE,
      base: [numberOf(line, 43), numberOf(line, 44), elevation],
      offset: [numberOf(line, 45), numberOf(line, 46), 0],
      dashes: numbersOf(line, 49),
    }),
  );
  return { loops: loops.filter((loop) => loop.xyz.length > 0), pattern, head, tail };
}
