import { indexBoxes } from '../geometry/box-index.js';
import type { Position } from '../geometry/position.js';
import type { Breakline } from '../model/ground.js';
import type { PointList } from '../model/points.js';
import type { Box } from '../model/scene.js';
import type { LineFeature, Vertex } from './model.js';
import { type Footing, WallLine } from './wall-line.js';

/** Metres below the top from which a shot that is on no toe line counts as lower. */
const LOWER = 0.1;
/** Metres from the top within which a line may be the foot's, and within which it follows the wall's bends. */
export const REACH = 1;

/** A stretch of a line that shapes the ground. */
export interface GroundLine extends Breakline {
  line?: LineFeature;
}

/** A shot, or a place on a curve, that is near a wall and lower than its top. */
export interface Foot extends Footing {
  point: number;
  onToe: boolean;
}

export interface Wall {
  top: GroundLine;
  course: WallLine;
  feet: Map<number, Foot>;
}

export const placeOf = ({ north, east }: PointList, point: number): Position => ({
  north: north[point],
  east: east[point],
});

/** A slope has ticks too, but no upright face. A scarp with a typed height has its own toe. */
function isTop({ line }: GroundLine): boolean {
  return line?.feature.ticks !== undefined && !line.feature.ticks.reach && line.drop === undefined;
}

function wallOf(top: GroundLine, points: PointList, isGround: Uint8Array): Wall {
  const vertices = Array.from(top.points, (point): Vertex => {
    const height = isGround[point] ? points.height[point] : Number.NaN;
    return { north: points.north[point], east: points.east[point], height, bulge: 0 };
  });
  return { top, course: new WallLine(vertices, top.closed), feet: new Map() };
}

/** A quick test that passes every place in the boxes, and few others. Its grid of 4 m repeats after 256 cells. */
function roughlyIn(boxes: readonly Box[]): (x: number, y: number) => boolean {
  const cells = new Uint8Array(256 * 256);
  const cellAt = (column: number, row: number): number => ((column & 255) << 8) | (row & 255);
  for (const { minX, minY, maxX, maxY } of boxes) {
    const [column, row] = [minX >> 2, minY >> 2];
    const [columns, rows] = [Math.min(255, (maxX >> 2) - column), Math.min(255, (maxY >> 2) - row)];
    for (let x = 0; x <= columns; x++) for (let y = 0; y <= rows; y++) cells[cellAt(column + x, row + y)] = 1;
  }
  return (x, y) => cells[cellAt(x >> 2, y >> 2)] === 1;
}

/** Gives each low shot to the wall that is nearest to it. The top of another wall stays where it is. */
function findFeet(walls: Wall[], points: PointList, isGround: Uint8Array, lines: readonly GroundLine[]): void {
  const sides = walls.flatMap((wall) =>
    Array.from({ length: wall.course.sides }, (_, side) => {
      const [from, to] = [wall.course.vertex(side), wall.course.vertex(side + 1)];
      const [minX, maxX] = [Math.min(from.east, to.east) - REACH, Math.max(from.east, to.east) + REACH];
      const [minY, maxY] = [Math.min(from.north, to.north) - REACH, Math.max(from.north, to.north) + REACH];
      return { wall, side, minX, minY, maxX, maxY };
    }),
  );
  const index = indexBoxes(sides);
  const mayBeNear = roughlyIn(sides);
  const onTop = new Uint8Array(points.count);
  const onToe = new Uint8Array(points.count);
  for (const wall of walls) for (const point of Array.from(wall.top.points)) onTop[point] = 1;
  for (const { line, points: own } of lines)
    if (line?.feature.use === 'toe') for (const point of Array.from(own)) onToe[point] = 1;
  for (let point = 0; point < points.count; point++) {
    if (!isGround[point] || onTop[point] || !mayBeNear(points.east[point], points.north[point])) continue;
    const place = placeOf(points, point);
    let nearest: { wall: Wall; footing: Footing } | undefined;
    for (const at of index.search(place.east, place.north, place.east, place.north)) {
      const { wall, side } = sides[at];
      const footing = wall.course.footingOn(side, place, points.height[point]);
      if (footing.away <= (nearest?.footing.away ?? REACH)) nearest = { wall, footing };
    }
    if (!nearest || !(nearest.footing.below > (onToe[point] ? 0 : LOWER))) continue;
    nearest.wall.feet.set(point, { point, onToe: onToe[point] === 1, ...nearest.footing });
  }
}

/** The walls and scarps among some lines, each with the lower shots that are near it. */
export function wallsWithFeet(points: PointList, isGround: Uint8Array, lines: readonly GroundLine[]): Wall[] {
  const walls = lines.filter(isTop).map((top) => wallOf(top, points, isGround));
  if (walls.length > 0) findFeet(walls, points, isGround, lines);
  return walls.filter(({ feet }) => feet.size > 0);
}
