import { difference, FillRule } from 'clipper2-ts';
import Flatbush from 'flatbush';
import { Polygon } from '../geometry/polygon.js';
import type { Position } from '../geometry/position.js';

/** Clipper works in whole numbers: these are hundredths of a millimetre. */
const PER_METRE = 1e5;

function polygonOf(ring: readonly { x: number; y: number }[], scale: number): Polygon {
  const polygon = new Polygon();
  for (const { x, y } of ring) polygon.push(x / scale, y / scale);
  return polygon;
}

function areaOf(polygon: Polygon): number {
  const sums = { area: 0, volume: 0 };
  polygon.integrate(0, 0, 0, sums);
  return sums.area;
}

/** The ground inside any of some rings and outside some others, in metres from an origin. Where rings overlap it counts once. */
export class Boundary {
  /** Anticlockwise around the ground, and clockwise around a gap that several rings enclose. */
  readonly rings: Polygon[];
  readonly area: number;
  /** x0, y0, x1, y1 of every side. */
  private readonly sides: number[] = [];
  private readonly index?: Flatbush;

  constructor(rings: readonly (readonly Position[])[], origin: Position, except: typeof rings = []) {
    const pathOf = (ring: readonly Position[]): { x: number; y: number }[] => {
      const path = ring.map(({ east, north }) => ({
        x: Math.round((east - origin.east) * PER_METRE),
        y: Math.round((north - origin.north) * PER_METRE),
      }));
      return areaOf(polygonOf(path, PER_METRE)) < 0 ? path.reverse() : path;
    };
    this.rings = difference(rings.map(pathOf), except.map(pathOf), FillRule.NonZero).map((path) =>
      polygonOf(path, PER_METRE),
    );
    this.area = this.rings.reduce((sum, ring) => sum + areaOf(ring), 0);
    for (const { xy, length } of this.rings)
      for (let at = 0; at < length; at += 2)
        this.sides.push(xy[at], xy[at + 1], xy[(at + 2) % length], xy[(at + 3) % length]);
    if (this.sides.length === 0) return;
    this.index = new Flatbush(this.sides.length / 4);
    for (let at = 0; at < this.sides.length; at += 4) {
      const [x0, y0, x1, y1] = this.sides.slice(at, at + 4);
      this.index.add(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
    }
    this.index.finish();
  }

  /** By the sides that a ray to the east crosses. */
  contains(x: number, y: number): boolean {
    const { sides } = this;
    let inside = false;
    for (const side of this.index?.search(x, y, Infinity, y) ?? []) {
      const [x0, y0, x1, y1] = [sides[4 * side], sides[4 * side + 1], sides[4 * side + 2], sides[4 * side + 3]];
      if (y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) inside = !inside;
    }
    return inside;
  }

  /** Whether a side may pass through a triangle, x0, y0, x1, y1, x2, y2, within this box. */
  passes(corners: Float64Array, west: number, south: number, east: number, north: number): boolean {
    const { sides } = this;
    const parts = (side: number): boolean => {
      const [x0, y0] = [sides[4 * side], sides[4 * side + 1]];
      const [dx, dy] = [sides[4 * side + 2] - x0, sides[4 * side + 3] - y0];
      let [least, most] = [Infinity, -Infinity];
      for (let at = 0; at < 6; at += 2) {
        const left = dx * (corners[at + 1] - y0) - dy * (corners[at] - x0);
        [least, most] = [Math.min(least, left), Math.max(most, left)];
      }
      return least <= 0 && most >= 0;
    };
    return (this.index?.search(west, south, east, north, parts).length ?? 0) > 0;
  }
}
