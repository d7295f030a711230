// The top and the foot of an upright face are shot on nearly one line in plan, and a TIN cannot hold that. The rule is
// stated in docs/reference/codes.md.
import { indexPlaces } from '../geometry/box-index.js';
import { azimuth, distance, type Position } from '../geometry/position.js';
import { mean, sum } from '../geometry/sum.js';
import type { PointList } from '../model/points.js';
import type { LineFeature } from './model.js';
import { WallLine } from './wall-line.js';
import { type Foot, type GroundLine, placeOf, REACH, type Wall, wallsWithFeet } from './wall-shots.js';

/** Metres in plan from the top within which a lower shot is on the face: a coping's width, or a leaning pole. */
const ON_FACE = 0.3;
/** Metres. A foot that keeps this far in front of the top all along is used as it was shot. */
const IN_FRONT = 0.01;
/** Metres in front of the top at which a foot is put. */
const CLEAR = 0.05;
/** The share of the wall's height by which the ground on its two sides must differ to show the low one. */
const LEAST_LEAN = 0.25;
const NEIGHBOURS = 16;
/** The ground beside a foot is measured against this many sides of the wall each way. */
const SIDES_AROUND = 4;

/** A place that a line takes between two of its points. */
export interface Bend extends Position {
  height: number;
}

export interface SettledFeet {
  /** Where the surface has the points that were moved. */
  moved: Map<number, Position>;
  /** For a line, the bends that follow the point at each place in it. */
  bends: Map<GroundLine, Map<number, Bend[]>>;
  /** The walls whose feet were settled: 1 where the low side is the right, and −1 the left. */
  lowSides: Map<LineFeature, number>;
  /** See `Features`. */
  heightSides: Map<number, number>;
}

type Nearby = (place: Position) => number[];

function groundNear(points: PointList, isGround: Uint8Array): Nearby {
  const ground = [...isGround.keys()].filter((point) => isGround[point]);
  const index = indexPlaces(ground.map((point) => ({ x: points.east[point], y: points.north[point] })));
  return ({ east, north }) => index.neighbors(east, north, NEIGHBOURS).map((at) => ground[at]);
}

/** How much lower the ground is to the right of a foot than to the left, in metres up to the wall's height there. */
function leanAt({ course }: Wall, foot: Foot, points: PointList, nearby: Nearby): number {
  const own = Math.min(course.sides - 1, Math.max(0, Math.floor(foot.along)));
  const sides = Array.from({ length: 2 * SIDES_AROUND + 1 }, (_, at) => own + at - SIDES_AROUND).filter(
    (side) => course.closed || (side >= 0 && side < course.sides),
  );
  const around = nearby(placeOf(points, foot.point))
    .map((point) =>
      sides
        .map((side) => course.footingOn(side, placeOf(points, point), points.height[point]))
        .reduce((a, b) => (b.away < a.away || Number.isNaN(a.away) ? b : a)),
    )
    .filter(({ right, below }) => Math.abs(right) > ON_FACE && !Number.isNaN(below));
  const [right, left] = [1, -1].map((side) => around.find((shot) => shot.right * side > 0)?.below);
  // Where one side was not shot, the other is compared with the middle of the face.
  const lean = (right ?? foot.below - (left ?? foot.below / 2)) - (left ?? foot.below - (right ?? foot.below / 2));
  return Math.max(-foot.below, Math.min(foot.below, lean));
}

/** The side on which the foot plainly lies, or else that of the lower ground. A flip overrules both. */
function lowSideOf(wall: Wall, onFace: Foot[], points: PointList, nearby: () => Nearby): number | undefined {
  const offset = mean(onFace.map(({ right }) => right));
  const byGround = (): number | undefined => {
    const lean = sum(onFace.map((foot) => leanAt(wall, foot, points, nearby())));
    return Math.abs(lean) >= LEAST_LEAN * sum(onFace.map(({ below }) => below)) ? Math.sign(lean) : undefined;
  };
  const isOneSided = onFace.every(({ right }) => right * Math.sign(offset) >= IN_FRONT);
  const isPlain = onFace.length > 1 && Math.abs(offset) > 2 * CLEAR;
  const side = isPlain ? Math.sign(offset) : (byGround() ?? (isOneSided ? Math.sign(offset) : undefined));
  const flipped = wall.top.line?.flipped;
  if (flipped === undefined) return side;
  return side === undefined ? -1 : flipped ? -side : side;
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

function settleWall(wall: Wall, steps: Step[], side: number, points: PointList, settled: SettledFeet): void {
  const { course, feet, top } = wall;
  const out = (foot: Foot): number => foot.right * side;
  const isFoot = (foot: Foot): boolean => foot.away <= ON_FACE || out(foot) > 0;
  const own = steps.filter(({ ends }) => ends.every(isFoot));
  const placesOf = ({ ends }: Step): Position[] =>
    ends.map(({ point }) => settled.moved.get(point) ?? placeOf(points, point));
  const onFace = [...feet.values()].filter(({ away }) => away <= ON_FACE);
  const cutsWall = (step: Step, least: number): boolean =>
    passed(wall, step, side, placesOf(step)).some(({ clears }) => clears < least);
  if (onFace.every((foot) => out(foot) >= IN_FRONT) && !own.some((step) => cutsWall(step, IN_FRONT))) return;
  if (top.line) settled.lowSides.set(top.line, side);
  const facing = (along: number, way: number): number => azimuth(course.beside(along, 0), course.beside(along, way));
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
  const settled: SettledFeet = { moved: new Map(), bends: new Map(), lowSides: new Map(), heightSides: new Map() };
  const walls = wallsWithFeet(points, isGround, lines);
  if (walls.length === 0) return settled;
  let nearby: Nearby | undefined;
  for (const [wall, steps] of stepsByWall(walls, lines)) {
    const onFace = [...wall.feet.values()].filter(({ away }) => away <= ON_FACE);
    if (onFace.length === 0) continue;
    const side = lowSideOf(wall, onFace, points, () => (nearby ??= groundNear(points, isGround)));
    if (side !== undefined) settleWall(wall, steps, side, points, settled);
  }
  return settled;
}
