// The top and the foot of an upright face are shot on nearly one line in plan, and a TIN cannot hold that. The rule is
// stated in docs/reference/codes.md.
import { azimuth, distance, type Position } from '../geometry/position.js';
import type { PointList } from '../model/points.js';
import type { LineFeature } from './model.js';
import { WallLine } from './wall-line.js';
import { type Foot, type GroundLine, placeOf, REACH, type Wall, wallsWithFeet } from './wall-shots.js';
import { type Front, frontOf, groundNear, IN_FRONT, type Nearby, ON_FACE } from './wall-sides.js';

/** Metres in front of the top at which a foot is put. */
const CLEAR = 0.05;

/** A place that a line takes between two of its points. */
export interface Bend extends Position {
  height: number;
}

export interface SettledFeet {
  /** Where the surface has the points that were moved. */
  moved: Map<number, Position>;
  /** For a line, the bends that follow the point at each place in it. */
  bends: Map<GroundLine, Map<number, Bend[]>>;
  /** The walls whose feet were settled. See `LineFeature.lowSide`, which is absent where the ticks need not follow. */
  lowSides: Map<LineFeature, number | undefined>;
  /** The walls whose feet and ground show different fronts. */
  doubtful: Set<LineFeature>;
  /** See `Features`. */
  heightSides: Map<number, number>;
}

/** A straight of some line between two feet of one wall. */
interface Step {
  line: GroundLine;
  at: number;
  ends: [Foot, Foot];
}

function stepsByWall(walls: Wall[], lines: readonly GroundLine[]): Map<Wall, Step[]> {
  const wallAt = new Map(walls.flatMap((wall) => [...wall.feet.keys()].map((point) => [point, wall] as const)));
  const steps = new Map(walls.map((wall): [Wall, Step[]] => [wall, []]));
  for (const line of lines) {
    const { points, closed } = line;
    for (let at = 0; at < points.length - (closed ? 0 : 1); at++) {
      const wall = wallAt.get(points[at]);
      const [from, to] = [wall?.feet.get(points[at]), wall?.feet.get(points[(at + 1) % points.length])];
      if (wall && from && to) steps.get(wall)?.push({ line, at, ends: [from, to] });
    }
  }
  return steps;
}

/** The bends of the wall that a step passes, and the metres by which it clears each on the low side. */
function passed({ course }: Wall, { ends }: Step, side: number, places: Position[]): { at: number; clears: number }[] {
  const chord = new WallLine(
    places.map((place) => ({ ...place, height: 0, bulge: 0 })),
    false,
  );
  const way = course.bendsBetween(ends[0].along, ends[1].along);
  const forwards = course.closed && way.length > 0 ? way[0] > ends[0].along : ends[1].along > ends[0].along;
  const bends = way.map((at) => ({
    at,
    clears: chord.footingOn(0, course.vertex(at), 0).right * (forwards ? -side : side),
  }));
  // A line that leaves the wall and meets it again elsewhere is not its foot.
  return bends.every(({ clears }) => Math.abs(clears) <= REACH) ? bends : [];
}

function settleWall(wall: Wall, steps: Step[], front: Front, points: PointList, settled: SettledFeet): void {
  const [{ course, top }, { feet, side }] = [wall, front];
  const out = (foot: Foot): number => foot.right * side;
  const isFoot = (foot: Foot): boolean => feet.has(foot.point) && (foot.away <= ON_FACE || out(foot) > 0);
  const own = steps.filter(({ ends }) => ends.every(isFoot));
  const placesOf = ({ ends }: Step): Position[] =>
    ends.map(({ point }) => settled.moved.get(point) ?? placeOf(points, point));
  const onFace = [...feet.values()].filter(({ away }) => away <= ON_FACE);
  const cutsWall = (step: Step, least: number): boolean =>
    passed(wall, step, side, placesOf(step)).some(({ clears }) => clears < least);
  if (onFace.every((foot) => out(foot) >= IN_FRONT) && !own.some((step) => cutsWall(step, IN_FRONT))) return;
  if (top.line) settled.lowSides.set(top.line, front.hasTicks ? side : undefined);
  const facing = (along: number, way: number): number => azimuth(course.beside(along, 0), course.beside(along, way));
  if (front.hasTicks)
    for (const [at, point] of Array.from(top.points).entries()) settled.heightSides.set(point, facing(at, -side));
  for (const { point, along } of onFace) settled.heightSides.set(point, facing(along, side));
  for (const foot of onFace)
    if (out(foot) < CLEAR) settled.moved.set(foot.point, course.beside(foot.along, side * CLEAR));
  for (const step of own) {
    if (step.ends.some(({ away }) => away > ON_FACE) && !cutsWall(step, CLEAR)) continue;
    const [places, [from, to]] = [placesOf(step), step.ends];
    const bends = passed(wall, step, side, places).flatMap(({ at }): Bend[] => {
      const [before, after] = places.map((place) => distance(place, course.beside(at, side * CLEAR)));
      const graded = (start: number, end: number): number => start + ((end - start) * before) / (before + after);
      const place = course.beside(at, side * Math.max(CLEAR, graded(out(from), out(to))));
      const height = graded(points.height[from.point], points.height[to.point]);
      return Math.min(before, after) < IN_FRONT ? [] : [{ ...place, height }];
    });
    if (bends.length > 0) settled.bends.set(step.line, (settled.bends.get(step.line) ?? new Map()).set(step.at, bends));
  }
}

/** Puts the feet that were shot on the faces of walls and scarps just in front of them. No height is changed. */
export function settleFeet(points: PointList, isGround: Uint8Array, lines: readonly GroundLine[]): SettledFeet {
  const settled: SettledFeet = {
    moved: new Map(),
    bends: new Map(),
    lowSides: new Map(),
    doubtful: new Set(),
    heightSides: new Map(),
  };
  const walls = wallsWithFeet(points, isGround, lines);
  if (walls.length === 0) return settled;
  let nearby: Nearby | undefined;
  for (const [wall, steps] of stepsByWall(walls, lines)) {
    const front = frontOf(wall, points, () => (nearby ??= groundNear(points, isGround)));
    if (!front) continue;
    if (front.isDoubtful && wall.top.line) settled.doubtful.add(wall.top.line);
    settleWall(wall, steps, front, points, settled);
  }
  return settled;
}
