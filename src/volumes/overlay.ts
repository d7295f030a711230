import Flatbush from 'flatbush';
import { Polygon } from '../geometry/polygon.js';
import type { Position } from '../geometry/position.js';
import { type Mesh, MM_PER_METRE } from '../terrain/mesh.js';
import { Boundary } from './boundary.js';
import { type Amounts, type Cell, Tally } from './tally.js';

// The exact volume between two triangulated surfaces. Each triangle of one is clipped by those of the other and by the
// boundary. On each piece both are planes, so their difference is one too: the piece is split where that is zero, and
// each part gives its area times its mean depth. See docs/methods/volumes.md.

/** Anticlockwise triangles. They need not be linked, and must not overlap. */
export type Triangles = Pick<Mesh, 'origin' | 'eastMm' | 'northMm' | 'height' | 'triangles'>;

export interface OverlayOptions {
  /** Only the ground inside any of these rings counts. With none, all that both surfaces cover does. */
  boundary?: readonly (readonly Position[])[];
  /** Rings whose ground does not count. */
  except?: OverlayOptions['boundary'];
  /** The side of the squares that are added up one by one, in metres. */
  grid?: number;
}

/** Cut is where the first surface is the higher. `area` is that which was computed. */
export interface Overlay extends Amounts {
  cutArea: number;
  fillArea: number;
  /** The part of the boundary, or else of the second surface, that lacks either surface. */
  areaNotCovered: number;
  /** With `grid`: the squares that hold any of the area, from the north-west, row by row. */
  cells: Cell[];
  /** With `grid`: east0, north0, east1, north1 of each stretch on which cut meets fill. Some may leave the boundary. */
  zeroLine: Float64Array;
}

/** Square metres. Less than this is what rounding leaves. */
const LEAST_AREA = 1e-6;

/** One triangle of a surface at a time, in metres from a common origin, with its plane h = a·x + b·y + c. */
class Face {
  readonly corners: Float64Array = new Float64Array(6);
  readonly count: number;
  a: number = 0;
  b: number = 0;
  c: number = 0;
  area: number = 0;
  west: number = 0;
  south: number = 0;
  east: number = 0;
  north: number = 0;
  private readonly shiftEast: number;
  private readonly shiftNorth: number;

  constructor(
    private readonly mesh: Triangles,
    origin: Position,
  ) {
    this.count = mesh.triangles.length / 3;
    this.shiftEast = mesh.origin.east - origin.east;
    this.shiftNorth = mesh.origin.north - origin.north;
  }

  /** False for a triangle with no area, which is passed over. */
  moveTo(triangle: number): boolean {
    const { triangles, eastMm, northMm } = this.mesh;
    const { corners: xy } = this;
    for (let corner = 0; corner < 3; corner++) {
      xy[2 * corner] = eastMm[triangles[3 * triangle + corner]] / MM_PER_METRE + this.shiftEast;
      xy[2 * corner + 1] = northMm[triangles[3 * triangle + corner]] / MM_PER_METRE + this.shiftNorth;
    }
    this.west = Math.min(xy[0], xy[2], xy[4]);
    this.south = Math.min(xy[1], xy[3], xy[5]);
    this.east = Math.max(xy[0], xy[2], xy[4]);
    this.north = Math.max(xy[1], xy[3], xy[5]);
    this.area = ((xy[2] - xy[0]) * (xy[5] - xy[1]) - (xy[4] - xy[0]) * (xy[3] - xy[1])) / 2;
    return this.area > 1e-9;
  }

  /** Finds the plane of the triangle that it was moved to. Most triangles that are tried need none. */
  fitPlane(triangle: number): void {
    const { triangles, height } = this.mesh;
    const { corners: xy } = this;
    const first = height[triangles[3 * triangle]];
    const rise1 = height[triangles[3 * triangle + 1]] - first;
    const rise2 = height[triangles[3 * triangle + 2]] - first;
    const twice = 2 * this.area;
    this.a = (rise1 * (xy[5] - xy[1]) - rise2 * (xy[3] - xy[1])) / twice;
    this.b = (rise2 * (xy[2] - xy[0]) - rise1 * (xy[4] - xy[0])) / twice;
    this.c = first - this.a * xy[0] - this.b * xy[1];
  }

  totalArea(boundary?: Boundary): number {
    const sums = { area: 0, volume: 0 };
    eachPart(this, boundary, (part) => part.integrate(0, 0, 0, sums));
    return sums.area;
  }
}

/** Shows `take` the part of each triangle that is inside the boundary, with `face` on that triangle. */
function eachPart(face: Face, boundary: Boundary | undefined, take: (part: Polygon) => void): void {
  const [part, spare] = [new Polygon(), new Polygon()];
  const { corners: xy } = face;
  for (let triangle = 0; triangle < face.count; triangle++) {
    if (!face.moveTo(triangle)) continue;
    face.fitPlane(triangle);
    if (boundary?.passes(xy, face.west, face.south, face.east, face.north)) {
      for (const ring of boundary.rings) if (part.clipToTriangle(ring, xy, spare).length >= 6) take(part);
    } else if (!boundary || boundary.contains((xy[0] + xy[2] + xy[4]) / 3, (xy[1] + xy[3] + xy[5]) / 3)) {
      part.xy.set(xy);
      part.length = 6;
      take(part);
    }
  }
}

function addBetween(before: Face, after: Face, boundary: Boundary | undefined, tally: Tally): void {
  // The finer surface meets the boundary, so that the parts that its sides leave are small.
  const [fine, coarse] = before.count >= after.count ? [before, after] : [after, before];
  if (coarse.count === 0) return;
  const index = new Flatbush(coarse.count);
  for (let triangle = 0; triangle < coarse.count; triangle++) {
    coarse.moveTo(triangle);
    index.add(coarse.west, coarse.south, coarse.east, coarse.north);
  }
  index.finish();
  const [piece, spare] = [new Polygon(), new Polygon()];
  eachPart(fine, boundary, (part) => {
    for (const triangle of index.search(fine.west, fine.south, fine.east, fine.north)) {
      if (!coarse.moveTo(triangle) || piece.clipToTriangle(part, coarse.corners, spare).length < 6) continue;
      coarse.fitPlane(triangle);
      tally.add(piece, before.a - after.a, before.b - after.b, before.c - after.c);
    }
  });
}

/** A square that holds any surface, whose vertices are at most some hundred kilometres from their origin. */
function everywhere({ north, east }: Position): Position[] {
  return [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [1, -1],
  ].map(([up, along]) => ({ north: north + 3e5 * up, east: east + 3e5 * along }));
}

/** The volumes between a surface and a second one, or a level. */
export function overlay(before: Triangles, after: Triangles | number, options: OverlayOptions = {}): Overlay {
  const { origin } = before;
  const { except = [] } = options;
  const given = options.boundary?.length ? new Boundary(options.boundary, origin, except) : undefined;
  const boundary = given ?? (except.length > 0 ? new Boundary([everywhere(origin)], origin, except) : undefined);
  const [first, tally] = [new Face(before, origin), new Tally(origin, options.grid)];
  const second = typeof after === 'number' ? first : new Face(after, origin);
  if (typeof after === 'number')
    eachPart(first, boundary, (part) => tally.add(part, first.a, first.b, first.c - after));
  else addBetween(first, second, boundary, tally);
  const { total, cutArea, fillArea } = tally;
  const left = (given?.area ?? second.totalArea(boundary)) - total.area;
  return {
    ...total,
    cutArea,
    fillArea,
    areaNotCovered: left > LEAST_AREA + 1e-9 * total.area ? left : 0,
    cells: [...tally.cells.values()]
      .filter(({ area }) => area > LEAST_AREA)
      .sort((p, q) => q.row - p.row || p.column - q.column),
    zeroLine: Float64Array.from(tally.zeroLine, (value, at) => value + (at % 2 === 0 ? origin.east : origin.north)),
  };
}

/** The level at which cut equals fill: the mean height of the ground by area. There is none where there is no ground. */
export function balanceLevel(ground: Triangles, boundary?: OverlayOptions['boundary']): number | undefined {
  const trial = ground.height[0] ?? 0;
  const { cut, fill, area } = overlay(ground, trial, { boundary });
  return area > LEAST_AREA ? trial + (cut - fill) / area : undefined;
}

/** The most that an overlay can cover: the least of the surfaces' areas and the boundary's. */
export function coveredArea(surfaces: readonly Triangles[], boundary: NonNullable<OverlayOptions['boundary']>): number {
  const [{ origin }] = surfaces;
  const areas = surfaces.map((surface) => new Face(surface, origin).totalArea());
  return Math.min(...areas, boundary.length > 0 ? new Boundary(boundary, origin).area : Infinity);
}
