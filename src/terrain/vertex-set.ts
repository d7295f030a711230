import type { Position } from '../geometry/position.js';
import { MM_PER_METRE, type Vertices } from './mesh.js';

/** Vertices in one square of 2¹⁶ mm are looked for first in one run of 2¹⁰ slots. */
const SQUARE_BITS = 16;
const RUN_BITS = 10;

function hashOf(east: number, north: number): number {
  const mixed = Math.imul(Math.imul(east, 0x9e3779b1) + north, 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/** Vertices being gathered, one to a millimetre square. Its columns are longer than `count`. */
export class VertexSet implements Vertices {
  count: number = 0;
  eastMm: Float64Array = new Float64Array(0);
  northMm: Float64Array = new Float64Array(0);
  height: Float64Array = new Float64Array(0);
  point: Int32Array = new Int32Array(0);
  /** A hash table of vertex + 1, since a Map of a million places takes longer than their triangulation. */
  private slots: Uint32Array = new Uint32Array(0);

  constructor(
    readonly origin: Position,
    expected: number,
  ) {
    this.reserve(Math.ceil(1.05 * expected) + 16);
  }

  /** The vertex at a place on the survey grid. One that is already there keeps its height and its point. */
  add(east: number, north: number, height: number, point: number): number {
    return this.addLocal(
      (east - this.origin.east) * MM_PER_METRE,
      (north - this.origin.north) * MM_PER_METRE,
      height,
      point,
    );
  }

  /** `add` for a vertex of a mesh on the same origin. */
  copy(from: Vertices, vertex: number): number {
    return this.addLocal(from.eastMm[vertex], from.northMm[vertex], from.height[vertex], from.point[vertex]);
  }

  /** `add` in millimetres from the origin. */
  addLocal(eastMm: number, northMm: number, height: number, point: number): number {
    if (this.count === this.height.length) this.reserve(2 * this.count);
    const east = Math.round(eastMm);
    const north = Math.round(northMm);
    const slot = this.slotOf(east, north);
    if (this.slots[slot] === 0) {
      this.eastMm[this.count] = east;
      this.northMm[this.count] = north;
      this.height[this.count] = height;
      this.point[this.count] = point;
      this.slots[slot] = ++this.count;
    }
    return this.slots[slot] - 1;
  }

  /** The vertex at a place on the survey grid, or -1. */
  find(east: number, north: number): number {
    const local = (value: number, origin: number): number => Math.round((value - origin) * MM_PER_METRE);
    return this.slots[this.slotOf(local(east, this.origin.east), local(north, this.origin.north))] - 1;
  }

  /** The columns, cut to length. */
  columns(): Vertices {
    return {
      origin: this.origin,
      eastMm: this.eastMm.subarray(0, this.count),
      northMm: this.northMm.subarray(0, this.count),
      height: this.height.subarray(0, this.count),
      point: this.point.subarray(0, this.count),
    };
  }

  /**
   * Double hashing. Shots come in the order of a walk, so their first slots stay in the processor's cache; where a run
   * is full, as in a cloud, the next step leads anywhere in the table.
   */
  private slotOf(east: number, north: number): number {
    const mask = this.slots.length - 1;
    const hash = hashOf(east, north);
    let slot = (hashOf(east >> SQUARE_BITS, north >> SQUARE_BITS) + (hash >>> (32 - RUN_BITS))) & mask;
    for (let held = this.slots[slot]; held !== 0; held = this.slots[slot]) {
      if (this.eastMm[held - 1] === east && this.northMm[held - 1] === north) break;
      slot = (slot + (hash | 1)) & mask;
    }
    return slot;
  }

  private reserve(size: number): void {
    const grown = <Column extends Float64Array | Int32Array>(column: Column, room: Column): Column => {
      room.set(column);
      return room;
    };
    this.eastMm = grown(this.eastMm, new Float64Array(size));
    this.northMm = grown(this.northMm, new Float64Array(size));
    this.height = grown(this.height, new Float64Array(size));
    this.point = grown(this.point, new Int32Array(size));
    this.slots = new Uint32Array(2 ** Math.ceil(Math.log2(1.5 * size)));
    for (let vertex = 0; vertex < this.count; vertex++) {
      this.slots[this.slotOf(this.eastMm[vertex], this.northMm[vertex])] = vertex + 1;
    }
  }
}
