import { median } from '../../geometry/median.js';
import type { XY } from '../../model/scene.js';
import { Neighbours, type Sighting } from './across.js';
import { between, type Course, LEFT, RIGHT, type Side, type Station } from './course.js';

/** One edge of a road or stream, and what lies across from it. */
export interface Edge {
  course: Course;
  /** At close intervals along it, the other edge where there is one. */
  rungs: { from: Station; to?: Sighting }[];
}

/** A place midway between two edges, `along` the first. */
export interface Middle extends XY {
  along: number;
  across: Sighting;
}

/** Metres between looks. */
const LOOK_EVERY = 3;
/** Where an edge is this many times further off than usual, it belongs to another road. */
const MOST_WIDENING = 2.5;

function looksFrom(course: Course, side: Side, neighbours: Neighbours): Edge['rungs'] {
  return course.sampled(LOOK_EVERY).map((along) => {
    // A look from the very end would slip past the end of the other edge.
    const from = course.rounded(along, 0.5);
    const inside = course.rounded(Math.min(Math.max(along, 0.3), course.length - 0.3), 0.5);
    const reach = course.line.feature.pairs ?? 0;
    return { from, to: neighbours.look(from, side, reach) ?? neighbours.look(inside, side, reach) };
  });
}

function nearness(rungs: Edge['rungs']): number {
  return rungs.reduce((sum, { to }) => sum + (to ? 1 / (to.distance + 1) : 0), 0);
}

/**
 * Pairs the edges of one kind of feature. A road lies on one side of each edge only, the side with the
 * nearer neighbour, and both edges must agree: so the ground inside a hairpin is not taken for road.
 */
export function pairedEdges(courses: readonly Course[]): Edge[] {
  const neighbours = new Neighbours(courses);
  const facing = new Map(
    courses.map((course) => {
      const [left, right] = [LEFT, RIGHT].map((side) => ({ side, rungs: looksFrom(course, side, neighbours) }));
      return [course, nearness(left.rungs) >= nearness(right.rungs) ? left : right];
    }),
  );
  return [...facing].map(([course, { side, rungs }]) => {
    const facesBack = ({ course: other, sameWay }: Sighting): boolean =>
      facing.get(other)?.side === (sameWay ? -side : side);
    const widths = rungs.flatMap(({ to }) => (to && facesBack(to) ? [to.distance] : []));
    const widest = widths.length > 0 ? MOST_WIDENING * median(widths) : 0;
    return {
      course,
      rungs: rungs.map(({ from, to }) => ({ from, to: to && facesBack(to) && to.distance <= widest ? to : undefined })),
    };
  });
}

/** The middle of the road, as runs of places. Of two edges only the earlier gives it, so that it comes once. */
export function middleRuns({ course, rungs }: Edge): Middle[][] {
  const runs: Middle[][] = [[]];
  for (const { from, to } of rungs) {
    const isEarlier =
      to && (to.course === course ? from.along < to.along : course.line.firstPoint < to.course.line.firstPoint);
    if (to && isEarlier) runs[runs.length - 1].push({ along: from.along, across: to, ...between(from, to, 0.5) });
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}

/** The outlines of bays: where an edge loses sight of the other for a while, and then faces it again. */
export function baysOf({ course, rungs }: Edge): XY[][] {
  const longest = 3 * (course.line.feature.pairs ?? 0);
  const paired = rungs.flatMap(({ from, to }, at) => (to ? [{ from, to, at }] : []));
  return paired.slice(1).flatMap((after, i) => {
    const before = paired[i];
    const [first, last] = [before.to.along, after.to.along].sort((a, b) => a - b);
    const isBay = after.at > before.at + 1 && before.to.course === after.to.course;
    if (!isBay || Math.max(after.from.along - before.from.along, last - first) > longest) return [];
    const opposite = after.to.course.part(first, last);
    return [
      [
        ...course.part(before.from.along, after.from.along),
        ...(last === after.to.along ? opposite.reverse() : opposite),
      ],
    ];
  });
}
