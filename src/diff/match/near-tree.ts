/** A box of the tree, round the points that are listed in `ids` from `start` up to `end`. */
interface Cell {
  start: number;
  end: number;
  /** Where its least values stand in `numbers`. The greatest follow them. */
  boundsAt: number;
  /** How many of its points have not been removed. */
  alive: number;
  parent: Cell | undefined;
  /** The axis across which it is cut into `first` and `second`. */
  axis: number;
  first: Cell | undefined;
  second: Cell | undefined;
}

/** The nearest points so far, in order. `worst` is the gap that another must beat. */
interface Search {
  query: readonly number[];
  count: number;
  ids: number[];
  gaps: number[];
  worst: number;
  leaves: number;
}

function keep(search: Search, id: number, gap: number): void {
  if (!(gap < search.worst)) return;
  const { ids, gaps, count } = search;
  let at = Math.min(ids.length, count - 1);
  for (; at > 0 && gaps[at - 1] > gap; at--) {
    ids[at] = ids[at - 1];
    gaps[at] = gaps[at - 1];
  }
  ids[at] = id;
  gaps[at] = gap;
  if (ids.length === count) search.worst = gaps[count - 1];
}

const LEAF = 12;
/** A search for the nearest points settles for the best in this many leaves, so no layout of points makes it slow. */
const MOST_LEAVES = 24;
/** A cell is split at the median of these many values, so each half has at least five points. */
const SAMPLE = new Float64Array(9);
const FEWEST_IN_HALF = 5;

/**
 * A k-d tree from which points can be removed. A search finds only points that are within `limits` of the query
 * on every axis; an axis without a limit has Infinity. Coincident points cost no more than scattered ones.
 */
export class NearTree<Thing> {
  private readonly axes: number;
  /** One point after another, and then the corners of the cells. An array for each takes twice as long. */
  private readonly numbers: Float64Array;
  private used: number;
  private readonly ids: number[];
  private readonly root: Cell;
  private readonly leaves: Cell[];
  private readonly removed: boolean[];

  /** A point's id is its place among `things`. It has an axis for each limit, and further numbers do not count. */
  constructor(
    things: readonly Thing[],
    pointOf: (thing: Thing) => readonly number[],
    private readonly limits: readonly number[],
  ) {
    const [count, axes] = [things.length, limits.length];
    const mostCells = 2 * Math.floor(count / FEWEST_IN_HALF) + 1;
    this.axes = axes;
    this.numbers = new Float64Array((count + 2 * mostCells) * axes);
    this.used = count * axes;
    for (let id = 0; id < count; id++) {
      const point = pointOf(things[id]);
      for (let axis = 0; axis < axes; axis++) this.numbers[id * axes + axis] = point[axis];
    }
    this.ids = things.map((_, id) => id);
    this.leaves = new Array(count);
    this.removed = new Array(count).fill(false);
    this.root = this.build(0, count, undefined, this.ids.slice());
  }

  has(id: number): boolean {
    return !this.removed[id];
  }

  remove(id: number): void {
    this.removed[id] = true;
    for (let cell: Cell | undefined = this.leaves[id]; cell; cell = cell.parent) cell.alive--;
  }

  restore(id: number): void {
    this.removed[id] = false;
    for (let cell: Cell | undefined = this.leaves[id]; cell; cell = cell.parent) cell.alive++;
  }

  /** Shows points to `stop`, roughly nearest first, until it answers true. */
  visit(query: readonly number[], stop: (id: number) => boolean, cell: Cell = this.narrowed(query)): boolean {
    const { first, second } = cell;
    if (first && second) {
      const a = this.gapToCell(query, first);
      const b = this.gapToCell(query, second);
      if (b < a) return this.visit(query, stop, second) || (a < Infinity && this.visit(query, stop, first));
      return a < Infinity && (this.visit(query, stop, first) || (b < Infinity && this.visit(query, stop, second)));
    }
    const near: number[] = [];
    for (let at = cell.start; at < cell.end; at++)
      if (this.gapTo(query, this.ids[at]) < Infinity) near.push(this.ids[at]);
    if (near.length > 1) near.sort((a, b) => this.gapTo(query, a) - this.gapTo(query, b));
    return near.some(stop);
  }

  /** Up to `count` points that are nearer than `reach`, nearest first. */
  nearest(query: readonly number[], count: number, reach: number = Infinity): number[] {
    const search: Search = { query, count, ids: [], gaps: [], worst: reach * reach, leaves: 0 };
    this.search(search, this.narrowed(query, reach));
    return search.ids;
  }

  /** Goes down from the root for as long as one half is beyond reach, or the limit, on the axis that was cut. */
  private narrowed(query: readonly number[], reach: number = Infinity): Cell {
    const { numbers, axes, limits } = this;
    let cell = this.root;
    while (cell.first && cell.second) {
      const { axis, first, second } = cell;
      const limit = Math.min(limits[axis], reach);
      if (numbers[second.boundsAt + axis] - query[axis] > limit) cell = first;
      else if (query[axis] - numbers[first.boundsAt + axes + axis] > limit) cell = second;
      else break;
    }
    return cell;
  }

  private search(search: Search, cell: Cell): void {
    if (search.leaves >= MOST_LEAVES) return;
    const { first, second } = cell;
    if (first && second) {
      const a = this.gapToCell(search.query, first);
      const b = this.gapToCell(search.query, second);
      if (Math.min(a, b) < search.worst) this.search(search, b < a ? second : first);
      if (Math.max(a, b) < search.worst) this.search(search, b < a ? first : second);
      return;
    }
    search.leaves++;
    for (let at = cell.start; at < cell.end; at++) keep(search, this.ids[at], this.gapTo(search.query, this.ids[at]));
  }

  /** The squared distance to a box whose corners stand at `low` and `high`, or Infinity if it is beyond a limit. */
  private gap(query: readonly number[], low: number, high: number): number {
    const { numbers, axes, limits } = this;
    let squares = 0;
    for (let axis = 0; axis < axes; axis++) {
      const value = query[axis];
      const least = numbers[low + axis];
      const greatest = numbers[high + axis];
      const gap = value < least ? least - value : value > greatest ? value - greatest : 0;
      if (gap > limits[axis]) return Infinity;
      squares += gap * gap;
    }
    return squares;
  }

  private gapTo(query: readonly number[], id: number): number {
    return this.removed[id] ? Infinity : this.gap(query, id * this.axes, id * this.axes);
  }

  private gapToCell(query: readonly number[], { alive, boundsAt }: Cell): number {
    return alive > 0 ? this.gap(query, boundsAt, boundsAt + this.axes) : Infinity;
  }

  private spread({ boundsAt }: Cell, axis: number): number {
    return this.numbers[boundsAt + this.axes + axis] - this.numbers[boundsAt + axis];
  }

  /** An axis with a limit rules out most, so those are split first. */
  private splitAxis(cell: Cell): number {
    let widest = 0;
    let limited = -1;
    for (let axis = 0; axis < this.axes; axis++) {
      const spread = this.spread(cell, axis);
      if (spread > this.spread(cell, widest)) widest = axis;
      if (spread > this.limits[axis] && (limited < 0 || spread > this.spread(cell, limited))) limited = axis;
    }
    return limited < 0 ? widest : limited;
  }

  /** `spare` is room for as many ids as there are. */
  private build(start: number, end: number, parent: Cell | undefined, spare: number[]): Cell {
    const boundsAt = this.used;
    this.used += 2 * this.axes;
    const cell: Cell = {
      start,
      end,
      boundsAt,
      alive: end - start,
      parent,
      axis: 0,
      first: undefined,
      second: undefined,
    };
    for (let axis = 0; axis < this.axes; axis++) this.bound(cell, axis);
    if (end - start <= LEAF) {
      for (let at = start; at < end; at++) this.leaves[this.ids[at]] = cell;
      return cell;
    }
    cell.axis = this.splitAxis(cell);
    const middle = this.partition(cell, spare);
    cell.first = this.build(start, middle, cell, spare);
    cell.second = this.build(middle, end, cell, spare);
    return cell;
  }

  private bound({ start, end, boundsAt, parent }: Cell, axis: number): void {
    const { numbers, ids, axes } = this;
    // Where all of the parent's points agree, one stands for the rest.
    const last = parent && this.spread(parent, axis) === 0 ? start + 1 : end;
    let low = Infinity;
    let high = -Infinity;
    for (let at = start; at < last; at++) {
      const value = numbers[ids[at] * axes + axis];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    numbers[boundsAt + axis] = low;
    numbers[boundsAt + axes + axis] = high;
  }

  /** Orders a cell's ids as below, on and above the median of a sample. Gives the border, which shares out those on it. */
  private partition({ start, end, axis }: Cell, spare: number[]): number {
    const { numbers, ids, axes } = this;
    for (let at = 0; at < SAMPLE.length; at++) {
      SAMPLE[at] = numbers[ids[start + Math.floor(((at + 0.5) * (end - start)) / SAMPLE.length)] * axes + axis];
    }
    const median = SAMPLE.sort()[SAMPLE.length >> 1];
    // Those on the median wait at the front of `spare`, and those above it at the back.
    let below = start;
    let on = 0;
    let above = spare.length;
    for (let at = start; at < end; at++) {
      const value = numbers[ids[at] * axes + axis];
      if (value < median) ids[below++] = ids[at];
      else spare[value > median ? --above : on++] = ids[at];
    }
    for (let at = 0; at < on; at++) ids[below + at] = spare[at];
    for (let at = below + on, from = spare.length; at < end; at++) ids[at] = spare[--from];
    return Math.min(Math.max((start + end) >> 1, below), below + on);
  }
}
