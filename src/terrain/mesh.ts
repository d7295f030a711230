import type { Position } from '../geometry/position.js';
import type { PointList } from '../model/points.js';

/** Vertices by column. Whole millimetres from a local origin keep the tests of side and crossing exact. */
export interface Vertices {
  origin: Position;
  eastMm: Float64Array;
  northMm: Float64Array;
  /** Metres. */
  height: Float64Array;
  /** Each vertex's index in the job's points, or -1 for one that was made, such as where two breaklines cross. */
  point: Int32Array;
}

/** Edge `e` runs from vertex `triangles[e]` to `triangles[nextEdge(e)]`, with triangle `triangleOf(e)` on its left. */
export interface Mesh extends Vertices {
  /** Three vertices for each triangle, anticlockwise on the map. */
  triangles: Uint32Array;
  /** The same edge in the neighbouring triangle, or -1 on the outline. */
  twins: Int32Array;
  /** For each edge, a sum of `HELD`, `CREASE` and `RIM`. */
  marks: Uint8Array;
}

/** The ground as triangles. Every vertex belongs to one, and a surface may have none at all. */
export interface Tin extends Mesh {
  /** The points that `point` counts in. */
  points: PointList;
  /** Rings with the surface on their left: anticlockwise around it, clockwise around a hole. None repeats its start. */
  outline: Position[][];
  /** Where the survey was shot in rows: runs of rows that follow one another, each row as its `points` in order. */
  rows?: number[][][];
}

/** The edge is part of a breakline or of a given face. */
export const HELD = 1;
/** The slope may change abruptly across the edge. */
export const CREASE = 2;
/** The edge parts what is kept from what is cut away. Used only while a surface is being cut. */
export const RIM = 4;

export const MM_PER_METRE = 1000;

export function nextEdge(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

export function previousEdge(edge: number): number {
  return edge % 3 === 0 ? edge + 2 : edge - 1;
}

export function triangleOf(edge: number): number {
  return (edge / 3) | 0;
}

export function vertexPosition({ origin, eastMm, northMm }: Vertices, vertex: number): Position {
  return { north: origin.north + northMm[vertex] / MM_PER_METRE, east: origin.east + eastMm[vertex] / MM_PER_METRE };
}

/** Metres between two vertices. */
export function span({ eastMm, northMm }: Vertices, from: number, to: number): number {
  const east = eastMm[to] - eastMm[from];
  const north = northMm[to] - northMm[from];
  return Math.sqrt(east * east + north * north) / MM_PER_METRE;
}

export function edgeLength(mesh: Mesh, edge: number): number {
  return span(mesh, mesh.triangles[edge], mesh.triangles[nextEdge(edge)]);
}

/** Twice the area of a, b, c in mm²: positive when c is on the left of the way from a to b. */
export function side({ eastMm: east, northMm: north }: Vertices, a: number, b: number, c: number): number {
  return (east[b] - east[a]) * (north[c] - north[a]) - (north[b] - north[a]) * (east[c] - east[a]);
}

/** The angle of an edge's triangle at the corner that faces the edge. */
export function angleFacing(mesh: Mesh, edge: number): number {
  const { triangles, eastMm: east, northMm: north } = mesh;
  const a = triangles[edge];
  const b = triangles[nextEdge(edge)];
  const c = triangles[previousEdge(edge)];
  const dot = (east[a] - east[c]) * (east[b] - east[c]) + (north[a] - north[c]) * (north[b] - north[c]);
  return Math.atan2(side(mesh, a, b, c), dot);
}

/** Square metres. */
export function triangleArea(mesh: Mesh, triangle: number): number {
  const { triangles } = mesh;
  const first = 3 * triangle;
  return side(mesh, triangles[first], triangles[first + 1], triangles[first + 2]) / (2 * MM_PER_METRE ** 2);
}

/** Rise over run. */
export function steepness(mesh: Mesh, triangle: number): number {
  const { triangles, eastMm, northMm, height } = mesh;
  const a = triangles[3 * triangle];
  const b = triangles[3 * triangle + 1];
  const c = triangles[3 * triangle + 2];
  const east =
    (height[b] - height[a]) * (northMm[c] - northMm[a]) - (height[c] - height[a]) * (northMm[b] - northMm[a]);
  const north = (height[c] - height[a]) * (eastMm[b] - eastMm[a]) - (height[b] - height[a]) * (eastMm[c] - eastMm[a]);
  return (Math.sqrt(east * east + north * north) * MM_PER_METRE) / side(mesh, a, b, c);
}

/** Each triangle that is wanted, as east0, north0, east1, north1, east2, north2. */
export function* triangleRings(mesh: Mesh, isWanted?: (triangle: number) => boolean): Generator<number[]> {
  for (let triangle = 0; triangle < mesh.triangles.length / 3; triangle++) {
    if (isWanted?.(triangle) === false) continue;
    const ring: number[] = [];
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const { east, north } = vertexPosition(mesh, mesh.triangles[corner]);
      ring.push(east, north);
    }
    yield ring;
  }
}

export function triangleCentre(mesh: Mesh, triangle: number): Position {
  const mean = (values: Float64Array): number =>
    mesh.triangles.subarray(3 * triangle, 3 * triangle + 3).reduce((sum, vertex) => sum + values[vertex], 0) /
    (3 * MM_PER_METRE);
  return { north: mesh.origin.north + mean(mesh.northMm), east: mesh.origin.east + mean(mesh.eastMm) };
}

/** The edges that leave vertex `v` are `edges[first[v]]` up to `edges[first[v + 1]]`: one in each of its triangles. */
export interface Stars {
  first: Uint32Array;
  edges: Uint32Array;
}

export function starsOf({ triangles, height }: Mesh): Stars {
  const first = new Uint32Array(height.length + 1);
  for (let edge = 0; edge < triangles.length; edge++) first[triangles[edge]]++;
  for (let vertex = 1; vertex < first.length; vertex++) first[vertex] += first[vertex - 1];
  const edges = new Uint32Array(triangles.length);
  for (let edge = triangles.length - 1; edge >= 0; edge--) edges[--first[triangles[edge]]] = edge;
  return { first, edges };
}

export function neighboursOf({ triangles, twins }: Mesh, { first, edges }: Stars, vertex: number): number[] {
  const neighbours: number[] = [];
  for (let at = first[vertex]; at < first[vertex + 1]; at++) {
    neighbours.push(triangles[nextEdge(edges[at])]);
    const arriving = previousEdge(edges[at]);
    if (twins[arriving] < 0) neighbours.push(triangles[arriving]);
  }
  return neighbours;
}

/** The triangles whose entry in `keep` is 1, with only the vertices that they use. Uses up the edges of `mesh`. */
export function keepTriangles(mesh: Mesh, keep: Uint8Array): Mesh {
  const { triangles, twins, marks } = mesh;
  /** For each triangle, how many edges before it go; -1 if it goes itself. */
  const shift = new Int32Array(keep.length);
  let gone = 0;
  for (let triangle = 0; triangle < keep.length; triangle++) {
    shift[triangle] = keep[triangle] ? gone : -1;
    if (!keep[triangle]) gone += 3;
  }
  for (let triangle = 0, to = 0; triangle < keep.length; triangle++) {
    for (let edge = 3 * triangle; keep[triangle] && edge < 3 * triangle + 3; edge++, to++) {
      const twinShift = twins[edge] < 0 ? -1 : shift[triangleOf(twins[edge])];
      triangles[to] = triangles[edge];
      twins[to] = twinShift < 0 ? -1 : twins[edge] - twinShift;
      marks[to] = marks[edge] & ~RIM;
    }
  }
  const left = triangles.length - gone;
  const kept = triangles.subarray(0, left);
  return {
    ...usedVertices(mesh, kept),
    triangles: kept,
    twins: twins.subarray(0, left),
    marks: marks.subarray(0, left),
  };
}

/** Renumbers `triangles` in place. */
function usedVertices({ origin, eastMm, northMm, height, point }: Vertices, triangles: Uint32Array): Vertices {
  const used = new Uint8Array(height.length);
  for (let edge = 0; edge < triangles.length; edge++) used[triangles[edge]] = 1;
  if (!used.includes(0)) return { origin, eastMm, northMm, height, point };
  const moved = new Uint32Array(used.length);
  for (let vertex = 1; vertex < used.length; vertex++) moved[vertex] = moved[vertex - 1] + used[vertex - 1];
  for (let edge = 0; edge < triangles.length; edge++) triangles[edge] = moved[triangles[edge]];
  const pick = <Column extends Float64Array | Int32Array>(column: Column): Column => {
    const picked = column.slice() as Column;
    let count = 0;
    for (let vertex = 0; vertex < used.length; vertex++) if (used[vertex]) picked[count++] = column[vertex];
    return picked.subarray(0, count) as Column;
  };
  return { origin, eastMm: pick(eastMm), northMm: pick(northMm), height: pick(height), point: pick(point) };
}

/** The edges without a twin. The loop is several times as fast as a typed array's `indexOf`. */
export function outlineEdges({ twins }: Mesh): number[] {
  const edges: number[] = [];
  for (let edge = 0; edge < twins.length; edge++) if (twins[edge] < 0) edges.push(edge);
  return edges;
}

export function outlineOf(mesh: Mesh): Position[][] {
  const { triangles, twins } = mesh;
  const done = new Set<number>();
  const rings: Position[][] = [];
  for (const start of outlineEdges(mesh)) {
    const ring: Position[] = [];
    for (let edge = start; !done.has(edge); ) {
      done.add(edge);
      ring.push(vertexPosition(mesh, triangles[edge]));
      edge = nextEdge(edge);
      while (twins[edge] >= 0) edge = nextEdge(twins[edge]);
    }
    if (ring.length > 0) rings.push(ring);
  }
  return rings;
}
