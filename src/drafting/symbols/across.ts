import { SegmentSet } from '../../geometry/segment-set.js';
import type { XY } from '../../model/scene.js';
import { beside, type Course, type Side, type Station, segment } from './course.js';

/** Where a look squarely across from one line meets another. */
export interface Sighting extends XY {
  course: Course;
  along: number;
  side: Side;
  distance: number;
  /** Whether the line that was met runs the same way. */
  sameWay: boolean;
}

/** Lines that cross at more than about 45° do not run together. */
const LEAST_SINE = 0.7;
/** Metres. Anything nearer is the line that the look starts from. */
const OWN_LINE = 0.005;

/** Metres. Lines this close are one edge with two codes, such as a road's edge and the top of its bank. */
export const SAME_EDGE = 0.1;

/** Lines that run beside one another: the edges of roads, or the tops and toes of banks. */
export class Neighbours {
  private readonly steps: SegmentSet<{ course: Course; step: number }> = new SegmentSet();

  constructor(courses: readonly Course[]) {
    for (const course of courses) {
      const { corners } = course;
      for (let step = 0; step + 1 < corners.length; step++)
        this.steps.add(segment(corners[step], corners[step + 1]), { course, step });
    }
  }

  /** How far the ground is free of lines on one side of a station, up to `reach`. */
  roomBeside(from: Station, side: Side, reach: number): number {
    const hits = this.steps.hits(segment(from, beside(from, side * reach)));
    return (hits.find(({ share }) => share * reach > SAME_EDGE)?.share ?? 1) * reach;
  }

  /** The first line on one side of a station, if it is within reach and runs alongside. */
  look(from: Station, side: Side, reach: number): Sighting | undefined {
    const hit = this.steps
      .hits(segment(from, beside(from, side * reach)))
      .find(({ share }) => share * reach > OWN_LINE);
    if (!hit || Math.abs(hit.sine) < LEAST_SINE) return undefined;
    const { course, step } = hit.owner;
    const along = course.alongs[step] + hit.ownShare * (course.alongs[step + 1] - course.alongs[step]);
    const distance = hit.share * reach;
    const { x, y } = beside(from, side * distance);
    return { x, y, course, along, side, distance, sameWay: hit.sine * side < 0 };
  }
}
