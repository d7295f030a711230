import { mean } from '../../geometry/sum.js';
import { type Neighbours, SAME_EDGE, type Sighting } from './across.js';
import { beside, type Course, LEFT, RIGHT, type Side, type Station } from './course.js';
import type { DrawOptions } from './drawn.js';

/** What can tell the low side of a scarp. */
export interface Relief {
  /** The tops and toes of all banks. */
  banks: Neighbours;
  /** The other lines that are drawn and shape the ground. */
  edges: Neighbours;
  heightAt: DrawOptions['heightAt'];
}

/** Metres. */
const FARTHEST_TOE = 30;
const PROBES = [0.5, 1.5];
const PROBE_EVERY = 2;
const LEAST_DROP = 0.05;
/** A stretch whose fall goes against the rest of the line counts only if it is this steep and this long. */
const CONTRARY_SLOPE = 0.25;
const CONTRARY_LENGTH = 6;
/** Less of a difference in slope than this, on average, shows nothing. */
const LEAST_SLOPE = 0.03;

/** A toe line on one side of a scarp, with no other top before it, and not above the scarp. */
export function toeInSight({ banks }: Relief, course: Course, at: Station, side: Side): Sighting | undefined {
  const toe = banks.look(at, side, FARTHEST_TOE);
  if (toe?.course.line.feature.use !== 'toe') return undefined;
  return toe.course.heightAt(toe.along) > course.heightAt(at.along) + 2 * LEAST_DROP ? undefined : toe;
}

/** The scarp's own toe: one that lies beyond a road, a ditch or a wall belongs to another bank. */
export function toeAt(relief: Relief, course: Course, at: Station, side: Side): Sighting | undefined {
  const toe = toeInSight(relief, course, at, side);
  return toe && relief.edges.roomBeside(at, side, toe.distance) >= toe.distance - SAME_EDGE ? toe : undefined;
}

/** How steeply the ground falls away on one side: to the toe if there is one, else on the surface. */
function fallOn(relief: Relief, course: Course, at: Station, side: Side): number | undefined {
  const own = course.heightAt(at.along);
  const top = Number.isNaN(own) ? relief.heightAt(at) : own;
  if (top === undefined) return undefined;
  const toe = toeAt(relief, course, at, side);
  const drop = toe ? top - toe.course.heightAt(toe.along) : Number.NaN;
  if (toe && drop > LEAST_DROP) return drop / Math.max(toe.distance, PROBES[0]);
  const falls = PROBES.map((reach) => (top - (relief.heightAt(beside(at, side * reach)) ?? Number.NaN)) / reach);
  const known = falls.filter((fall) => !Number.isNaN(fall));
  return known.length > 0 ? Math.max(...known) : undefined;
}

/** Positive where the left is the low side. Ground that rises is no evidence: a terrace may have another above it. */
function leaning(relief: Relief, course: Course, at: Station): number {
  const [left, right] = [LEFT, RIGHT].map((side) => fallOn(relief, course, at, side));
  if (left === undefined || right === undefined) return Math.max(0, left ?? 0) - Math.max(0, right ?? 0);
  return Math.max(left, right) > 0 ? left - right : 0;
}

interface LowSide {
  at(along: number): Side;
  changes: boolean;
}

/** The low side along a scarp, by the heights alone; none if they do not show it. */
function sideByHeights(relief: Relief, course: Course): LowSide | undefined {
  const alongs = course.spaced(Math.min(PROBE_EVERY, course.length / 4));
  const spacing = course.length / alongs.length;
  // One sheer spot must not outvote the rest of the line.
  const leanings = alongs.map((along) => Math.max(-1, Math.min(1, leaning(relief, course, course.at(along)))));
  const overall = mean(leanings);
  const main = overall >= 0 ? LEFT : RIGHT;
  const sides = leanings.map(() => main);
  for (let start = 0, end = 0; end <= leanings.length; end++) {
    if (leanings[end] * main < -CONTRARY_SLOPE) continue;
    if ((end - start) * spacing >= CONTRARY_LENGTH) sides.fill(main === LEFT ? RIGHT : LEFT, start, end);
    start = end + 1;
  }
  const changes = sides.some((side) => side !== main);
  if (!changes && Math.abs(overall) < LEAST_SLOPE) return undefined;
  return { at: (along) => sides[Math.min(sides.length - 1, Math.floor(along / spacing))], changes };
}

/** The side that gets the ticks. A flip overrules the heights, and gives a side where they give none. */
export function lowSide(relief: Relief, course: Course): LowSide | undefined {
  const settled = course.line.lowSide;
  if (settled) return { at: () => (settled > 0 ? RIGHT : LEFT), changes: false };
  const [low, { flipped }] = [sideByHeights(relief, course), course.line];
  if (flipped === undefined || (low && !low.changes && !flipped)) return low;
  const side = low && !low.changes && low.at(0) === LEFT ? RIGHT : LEFT;
  return { at: () => side, changes: false };
}
