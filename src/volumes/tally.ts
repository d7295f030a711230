import { Polygon } from '../geometry/polygon.js';
import type { Position } from '../geometry/position.js';

/** Cubic metres, over `area` square metres. */
export interface Amounts {
  cut: number;
  fill: number;
  area: number;
}

/** The square of a grid whose south-west corner is `row` sides north and `column` sides east of the coordinates' zero. */
export interface Cell extends Amounts {
  row: number;
  column: number;
}

/** Metres. Surfaces that differ by less coincide, and have no zero line. */
const LEVEL = 1e-6;

/** Adds up cut and fill, piece by piece. On each piece the depth, before minus after, is the plane a·x + b·y + c. */
export class Tally {
  readonly total: Amounts = { cut: 0, fill: 0, area: 0 };
  cutArea: number = 0;
  fillArea: number = 0;
  readonly cells: Map<string, Cell> = new Map();
  /** x0, y0, x1, y1 of each stretch on which cut meets fill. */
  readonly zeroLine: number[] = [];
  private readonly sums = { area: 0, volume: 0 };
  private readonly spare = new Polygon();
  private readonly band = new Polygon();
  private readonly square = new Polygon();
  private readonly half = new Polygon();
  private last?: Cell;

  /** With `grid`, the side of a square in metres, each square is added up too, and the zero line is kept. */
  constructor(
    private readonly origin: Position,
    private readonly grid?: number,
  ) {}

  add(piece: Polygon, a: number, b: number, c: number): void {
    if (piece.length < 6) return;
    if (this.grid) this.addBySquares(piece, this.grid, a, b, c);
    else this.addWhole(piece, a, b, c);
  }

  private cellAt(row: number, column: number): Cell {
    if (this.last?.row === row && this.last.column === column) return this.last;
    const key = `${row} ${column}`;
    this.last = this.cells.get(key) ?? { row, column, cut: 0, fill: 0, area: 0 };
    this.cells.set(key, this.last);
    return this.last;
  }

  /** The first square that a polygon reaches along one axis, or with `sign` −1 the last. */
  private reach({ xy, length }: Polygon, axis: 0 | 1, sign: 1 | -1, grid: number): number {
    let least = Infinity;
    for (let at = axis; at < length; at += 2) if (sign * xy[at] < least) least = sign * xy[at];
    return Math.floor(((axis === 0 ? this.origin.east : this.origin.north) + sign * least) / grid);
  }

  private addBySquares(piece: Polygon, grid: number, a: number, b: number, c: number): void {
    const { spare, band, square } = this;
    const firstRow = this.reach(piece, 1, 1, grid);
    const lastRow = this.reach(piece, 1, -1, grid);
    for (let row = firstRow; row <= lastRow; row++) {
      const south = row * grid - this.origin.north;
      const inRow = firstRow === lastRow ? piece : band.clip(spare.clip(piece, 0, 1, -south), 0, -1, south + grid);
      const first = this.reach(inRow, 0, 1, grid);
      const last = this.reach(inRow, 0, -1, grid);
      for (let column = first; column <= last; column++) {
        const west = column * grid - this.origin.east;
        const part = first === last ? inRow : square.clip(spare.clip(inRow, 1, 0, -west), -1, 0, west + grid);
        if (part.length >= 6) this.addWhole(part, a, b, c, this.cellAt(row, column));
      }
    }
  }

  private addWhole(piece: Polygon, a: number, b: number, c: number, cell?: Cell): void {
    const { xy, length } = piece;
    let least = Infinity;
    let most = -Infinity;
    for (let at = 0; at < length; at += 2) {
      const depth = a * xy[at] + b * xy[at + 1] + c;
      least = Math.min(least, depth);
      most = Math.max(most, depth);
    }
    if (least < -LEVEL && most > LEVEL) {
      this.count(this.half.clip(piece, -a, -b, -c), a, b, c, -1, cell);
      this.count(this.half.clip(piece, a, b, c), a, b, c, 1, cell);
      if (cell) this.keepZeroSides(this.half, a, b, c);
      return;
    }
    this.count(piece, a, b, c, most > LEVEL ? 1 : least < -LEVEL ? -1 : 0, cell);
    if (cell && most > LEVEL && least <= LEVEL) this.keepZeroSides(piece, a, b, c);
  }

  /** `sign` is 1 for cut, −1 for fill, and 0 where the surfaces coincide. */
  private count(part: Polygon, a: number, b: number, c: number, sign: number, cell?: Cell): void {
    const { sums } = this;
    sums.area = 0;
    sums.volume = 0;
    part.integrate(a, b, c, sums);
    const cut = sign > 0 ? sums.volume : 0;
    const fill = sign < 0 ? -sums.volume : 0;
    this.total.cut += cut;
    this.total.fill += fill;
    this.total.area += sums.area;
    if (sign > 0) this.cutArea += sums.area;
    if (sign < 0) this.fillArea += sums.area;
    if (!cell) return;
    cell.cut += cut;
    cell.fill += fill;
    cell.area += sums.area;
  }

  private keepZeroSides({ xy, length }: Polygon, a: number, b: number, c: number): void {
    const isZero = (at: number): boolean => Math.abs(a * xy[at] + b * xy[at + 1] + c) <= LEVEL;
    for (let at = 0; at < length; at += 2) {
      const next = (at + 2) % length;
      if (isZero(at) && isZero(next) && Math.hypot(xy[next] - xy[at], xy[next + 1] - xy[at + 1]) > LEVEL)
        this.zeroLine.push(xy[at], xy[at + 1], xy[next], xy[next + 1]);
    }
  }
}
