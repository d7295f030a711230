import Flatbush from 'flatbush';

/** x0, y0, x1, y1, … A ring does not repeat its first vertex. */
type Vertices = ArrayLike<number>;

/** Segments of a line that share one look-up in the index. */
const SEGMENTS_PER_SEARCH = 16;
/** A ring with more vertices than this is asked through the index of edges. */
const LONG_RING = 200;

/** The least and greatest x and y of the vertices from `first` up to, but not including, `end`. */
export function boundsOf(
  xy: Vertices,
  first: number = 0,
  end: number = xy.length / 2,
): [number, number, number, number] {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let at = 2 * first; at < 2 * end; at += 2) {
    if (xy[at] < minX) minX = xy[at];
    if (xy[at] > maxX) maxX = xy[at];
    if (xy[at + 1] < minY) minY = xy[at + 1];
    if (xy[at + 1] > maxY) maxY = xy[at + 1];
  }
  return [minX, minY, maxX, maxY];
}

function passesRightOf(xy: Vertices, from: number, to: number, x: number, y: number): boolean {
  const y0 = xy[from + 1];
  const y1 = xy[to + 1];
  return y0 > y !== y1 > y && x < xy[from] + ((y - y0) / (y1 - y0)) * (xy[to] - xy[from]);
}

export function ringContains(ring: Vertices, x: number, y: number): boolean {
  let inside = false;
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    if (passesRightOf(ring, from, to, x, y)) inside = !inside;
  }
  return inside;
}

/** The ground that some rings cover between them, indexed for cutting many lines. The rings may overlap. */
export class Cover {
  private readonly rings: readonly Vertices[];
  private readonly index?: { rings: Flatbush; edges: Flatbush };
  /** x0, y0, x1, y1 of each edge. */
  private readonly edges: Float64Array;
  private readonly ringOfEdge: Uint32Array;

  constructor(rings: readonly Vertices[]) {
    this.rings = rings.filter((ring) => ring.length >= 6);
    const count = this.rings.reduce((sum: number, ring) => sum + ring.length / 2, 0);
    this.edges = new Float64Array(4 * count);
    this.ringOfEdge = new Uint32Array(count);
    if (count === 0) return;
    this.index = { rings: new Flatbush(this.rings.length), edges: new Flatbush(count) };
    let edge = 0;
    for (const [at, ring] of this.rings.entries()) {
      this.index.rings.add(...boundsOf(ring));
      for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
        const x0 = ring[from];
        const y0 = ring[from + 1];
        const x1 = ring[to];
        const y1 = ring[to + 1];
        this.edges[4 * edge] = x0;
        this.edges[4 * edge + 1] = y0;
        this.edges[4 * edge + 2] = x1;
        this.edges[4 * edge + 3] = y1;
        this.index.edges.add(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
        this.ringOfEdge[edge++] = at;
      }
    }
    this.index.rings.finish();
    this.index.edges.finish();
  }

  contains(x: number, y: number): boolean {
    const { index, edges, rings } = this;
    if (!index) return false;
    return index.rings.search(x, y, x, y).some((at) => {
      if (rings[at].length < 2 * LONG_RING) return ringContains(rings[at], x, y);
      const passes = (edge: number): boolean =>
        this.ringOfEdge[edge] === at && passesRightOf(edges, 4 * edge, 4 * edge + 2, x, y);
      return index.edges.search(x, y, Infinity, y, passes).length % 2 === 1;
    });
  }

  /** Where an open line meets an edge, in order. 2.5 is half way from its third vertex to its fourth. */
  crossings(xy: Vertices): number[] {
    const found: number[] = [];
    const segments = xy.length / 2 - 1;
    for (let first = 0; this.index && first < segments; first += SEGMENTS_PER_SEARCH) {
      const end = Math.min(first + SEGMENTS_PER_SEARCH, segments);
      for (const edge of this.index.edges.search(...boundsOf(xy, first, end + 1))) {
        for (let segment = first; segment < end; segment++) {
          const share = shareToCrossing(xy, 2 * segment, this.edges, 4 * edge);
          if (share >= 0) found.push(segment + share);
        }
      }
    }
    return found.sort((a, b) => a - b);
  }
}

/** How far along the first segment it meets the second, from 0 to 1; −1 if it does not. */
function shareToCrossing(a: Vertices, i: number, b: Vertices, j: number): number {
  // A line through a corner must not slip between the two edges that meet there.
  const slack = 1e-7;
  const ax = a[i + 2] - a[i];
  const ay = a[i + 3] - a[i + 1];
  const bx = b[j + 2] - b[j];
  const by = b[j + 3] - b[j + 1];
  const dx = b[j] - a[i];
  const dy = b[j + 1] - a[i + 1];
  const cross = ax * by - ay * bx;
  const share = (dx * by - dy * bx) / cross;
  if (!(share >= -slack && share <= 1 + slack)) return -1;
  const other = (dx * ay - dy * ax) / cross;
  return other >= -slack && other <= 1 + slack ? Math.min(Math.max(share, 0), 1) : -1;
}

function vertexAt(xy: Vertices, place: number): [x: number, y: number] {
  const vertex = Math.floor(place);
  const share = place - vertex;
  const [x, y] = [xy[2 * vertex], xy[2 * vertex + 1]];
  return share === 0 ? [x, y] : [x + share * (xy[2 * vertex + 2] - x), y + share * (xy[2 * vertex + 3] - y)];
}

function partBetween(xy: Vertices, from: number, to: number): number[] {
  const part: number[] = vertexAt(xy, from);
  for (let vertex = Math.floor(from) + 1; vertex < to; vertex++) part.push(xy[2 * vertex], xy[2 * vertex + 1]);
  part.push(...vertexAt(xy, to));
  return part;
}

/** A ring as an open line that returns to its start. */
export function openRing(ring: Vertices): Float64Array {
  const line = new Float64Array(ring.length + 2);
  line.set(ring);
  line.set([ring[0], ring[1]], ring.length);
  return line;
}

/** The open pieces of a line that lie inside, or outside, a cover; `whole` if nothing of it is lost. */
export function cutLine(
  line: { xy: Vertices; closed?: boolean },
  cover: Cover,
  keep: 'inside' | 'outside',
): number[][] | 'whole' {
  const xy = line.closed ? openRing(line.xy) : line.xy;
  const end = xy.length / 2 - 1;
  const spans: [from: number, to: number][] = [];
  let from = 0;
  for (const to of [...cover.crossings(xy), end]) {
    if (to - from < 1e-9 && to < end) continue;
    const last = spans.at(-1);
    const kept =
      to - from < 1e-9 ? last?.[1] === from : cover.contains(...vertexAt(xy, (from + to) / 2)) === (keep === 'inside');
    if (kept && last?.[1] === from) last[1] = to;
    else if (kept) spans.push([from, to]);
    from = to;
  }
  const touchesEnds = spans[0]?.[0] === 0 && spans.at(-1)?.[1] === end;
  if (touchesEnds && spans.length === 1) return 'whole';
  const pieces = spans.map(([start, stop]) => partBetween(xy, start, stop));
  if (!(line.closed && touchesEnds)) return pieces;
  return [pieces[pieces.length - 1].concat(pieces[0].slice(2)), ...pieces.slice(1, -1)];
}

export function lineLength(xy: Vertices, closed: boolean = false): number {
  let length = 0;
  for (let at = closed ? 0 : 2, before = closed ? xy.length - 2 : 0; at < xy.length; before = at, at += 2) {
    length += Math.sqrt((xy[at] - xy[before]) ** 2 + (xy[at + 1] - xy[before + 1]) ** 2);
  }
  return length;
}
