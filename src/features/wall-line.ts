import { distance, type Position } from '../geometry/position.js';
import type { Vertex } from './model.js';
import { parallelVertex } from './parallel.js';

/** Where a place stands against the top of a wall. */
export interface Footing {
  /** Sides from the start of the line: 2.5 is the middle of the third. It runs on beyond the ends. */
  along: number;
  /** Metres to the right of the line, from its nearest part, and below the top there. */
  right: number;
  away: number;
  below: number;
}

/** The top of a wall or scarp, to measure other shots against. */
export class WallLine {
  readonly sides: number;

  constructor(
    readonly vertices: readonly Vertex[],
    readonly closed: boolean,
  ) {
    this.sides = vertices.length - (closed ? 0 : 1);
  }

  /** On a ring the count goes round, in either direction. */
  private wrapped(at: number): number {
    const count = this.vertices.length;
    return ((at % count) + count) % count;
  }

  vertex(at: number): Vertex {
    return this.vertices[this.wrapped(at)];
  }

  footingOn(side: number, place: Position, height: number): Footing {
    const [from, to] = [this.vertex(side), this.vertex(side + 1)];
    const length = distance(from, to);
    const [north, east] = [(to.north - from.north) / length, (to.east - from.east) / length];
    const share = ((place.north - from.north) * north + (place.east - from.east) * east) / length;
    const right = (place.east - from.east) * north - (place.north - from.north) * east;
    const within = Math.min(1, Math.max(0, share));
    const isPastEnd = !this.closed && (share < 0 ? side === 0 : side === this.sides - 1);
    return {
      along: side + (isPastEnd ? share : within),
      right,
      away: Math.hypot(right, (share - within) * length),
      below: from.height + within * (to.height - from.height) - height,
    };
  }

  /** The place on a parallel, `right` metres off, that answers to `along`. */
  beside(along: number, right: number): Position {
    const side = this.closed ? Math.floor(along) : Math.min(this.sides - 1, Math.max(0, Math.floor(along)));
    const [from, to] = [side, side + 1].map((at) =>
      parallelVertex(this.vertices, this.closed, this.wrapped(at), { right }),
    );
    const share = along - side;
    return { north: from.north + share * (to.north - from.north), east: from.east + share * (to.east - from.east) };
  }

  /** The vertices that lie between two places, in order. A ring is followed the way that has fewer. */
  bendsBetween(from: number, end: number): number[] {
    const to = this.closed ? end - this.sides * Math.round((end - from) / this.sides) : end;
    const [first, last] = [Math.floor(Math.min(from, to)) + 1, Math.ceil(Math.max(from, to)) - 1];
    const bends = Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at).filter(
      (at) => this.closed || (at >= 0 && at <= this.sides),
    );
    return to < from ? bends.reverse() : bends;
  }
}
