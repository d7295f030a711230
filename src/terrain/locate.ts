import Flatbush from 'flatbush';
import { distance, type Position } from '../geometry/position.js';
import { type Mesh, MM_PER_METRE, nextEdge, previousEdge } from './mesh.js';

/** The ground at a distance along a line, both in metres. */
export interface GroundPoint {
  distance: number;
  height: number;
}

/** Vertices are rounded to the millimetre, so a place this near to the surface counts as on it. */
const SLACK_MM = 1;
/** A line is searched in pieces, so that a long diagonal does not fetch its whole bounding box. */
const PIECE_MM = 20_000;
const MOST_PIECES = 2_000;

const indexes = new WeakMap<Uint32Array, Flatbush>();

/** The box around a triangle: west, south, east, north. */
export function triangleBox({ triangles, eastMm, northMm }: Mesh, triangle: number): [number, number, number, number] {
  const a = triangles[3 * triangle];
  const b = triangles[3 * triangle + 1];
  const c = triangles[3 * triangle + 2];
  return [
    Math.min(eastMm[a], eastMm[b], eastMm[c]),
    Math.min(northMm[a], northMm[b], northMm[c]),
    Math.max(eastMm[a], eastMm[b], eastMm[c]),
    Math.max(northMm[a], northMm[b], northMm[c]),
  ];
}

/** The triangles whose boxes meet a box, in local millimetres. */
export function trianglesIn(mesh: Mesh, east0: number, north0: number, east1: number, north1: number): number[] {
  const count = mesh.triangles.length / 3;
  if (count === 0) return [];
  let index = indexes.get(mesh.triangles);
  if (!index) {
    index = new Flatbush(count);
    for (let triangle = 0; triangle < count; triangle++) index.add(...triangleBox(mesh, triangle));
    index.finish();
    indexes.set(mesh.triangles, index);
  }
  return index.search(
    Math.min(east0, east1) - SLACK_MM,
    Math.min(north0, north1) - SLACK_MM,
    Math.max(east0, east1) + SLACK_MM,
    Math.max(north0, north1) + SLACK_MM,
  );
}

function local({ origin }: Mesh, { east, north }: Position): [east: number, north: number] {
  return [(east - origin.east) * MM_PER_METRE, (north - origin.north) * MM_PER_METRE];
}

/** The height in one triangle, at a place in local millimetres. NaN outside it. */
export function heightInTriangle(mesh: Mesh, triangle: number, east: number, north: number): number {
  const { triangles, eastMm, northMm, height } = mesh;
  let sum = 0;
  let total = 0;
  for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
    const a = triangles[edge];
    const b = triangles[nextEdge(edge)];
    const weight = (eastMm[b] - eastMm[a]) * (north - northMm[a]) - (northMm[b] - northMm[a]) * (east - eastMm[a]);
    if (weight < 0) return Number.NaN;
    sum += weight * height[triangles[previousEdge(edge)]];
    total += weight;
  }
  return sum / total;
}

/** The height of the surface, or undefined where there is none. */
export function heightAt(mesh: Mesh, position: Position): number | undefined {
  const [east, north] = local(mesh, position);
  const near = trianglesIn(mesh, east, north, east, north);
  for (const triangle of near) {
    const height = heightInTriangle(mesh, triangle, east, north);
    if (!Number.isNaN(height)) return height;
  }
  const { triangles, eastMm, northMm, height } = mesh;
  for (const edge of near.flatMap((triangle) => [3 * triangle, 3 * triangle + 1, 3 * triangle + 2])) {
    const a = triangles[edge];
    const b = triangles[nextEdge(edge)];
    const [toEast, toNorth] = [eastMm[b] - eastMm[a], northMm[b] - northMm[a]];
    const along = ((east - eastMm[a]) * toEast + (north - northMm[a]) * toNorth) / (toEast ** 2 + toNorth ** 2);
    const share = Math.min(1, Math.max(0, along));
    if (Math.hypot(eastMm[a] + share * toEast - east, northMm[a] + share * toNorth - north) <= SLACK_MM) {
      return height[a] + share * (height[b] - height[a]);
    }
  }
  return undefined;
}

/** The triangles that a straight line may meet, and some beside it. */
export function trianglesAlong(mesh: Mesh, from: Position, to: Position): Set<number> {
  const [east0, north0] = local(mesh, from);
  const [east1, north1] = local(mesh, to);
  const pieces = Math.min(MOST_PIECES, Math.ceil((distance(from, to) * MM_PER_METRE) / PIECE_MM));
  const east = (piece: number): number => east0 + ((east1 - east0) * piece) / pieces;
  const north = (piece: number): number => north0 + ((north1 - north0) * piece) / pieces;
  const found = new Set<number>();
  for (let piece = 0; piece < pieces; piece++) {
    for (const triangle of trianglesIn(mesh, east(piece), north(piece), east(piece + 1), north(piece + 1))) {
      found.add(triangle);
    }
  }
  return found;
}

/**
 * The exact ground along a straight line: one run for each stretch of surface, in order, with a point at every edge
 * that is crossed. There is no surface between runs. A line that only touches the surface gives a run of one point.
 */
export function cutLine(mesh: Mesh, from: Position, to: Position): GroundPoint[][] {
  const length = distance(from, to);
  if (length === 0) {
    const height = heightAt(mesh, from);
    return height === undefined ? [] : [[{ distance: 0, height }]];
  }
  const [east, north] = local(mesh, from);
  const line = { east, north, sine: (to.east - from.east) / length, cosine: (to.north - from.north) / length };
  const stretches: Stretch[] = [];
  for (const triangle of trianglesAlong(mesh, from, to)) {
    const stretch = cutTriangle(mesh, triangle, line);
    if (stretch) stretches.push(stretch);
  }
  stretches.sort((a, b) => a[0].distance - b[0].distance || a[1].distance - b[1].distance);
  return joinStretches(stretches).flatMap((run) => clipRun(run, length));
}

type Stretch = [start: GroundPoint, end: GroundPoint];

/** A start in local millimetres, and the sine and cosine of an azimuth. */
interface Line {
  east: number;
  north: number;
  sine: number;
  cosine: number;
}

function cutTriangle({ triangles, eastMm, northMm, height }: Mesh, triangle: number, line: Line): Stretch | undefined {
  const along = (vertex: number): number =>
    ((eastMm[vertex] - line.east) * line.sine + (northMm[vertex] - line.north) * line.cosine) / MM_PER_METRE;
  const across = (vertex: number): number => {
    const offset = (eastMm[vertex] - line.east) * line.cosine - (northMm[vertex] - line.north) * line.sine;
    return Math.abs(offset) <= SLACK_MM ? 0 : offset;
  };
  const met: GroundPoint[] = [];
  for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
    const start = triangles[edge];
    if (across(start) === 0) met.push({ distance: along(start), height: height[start] });
    // In the order of their numbers, so that both triangles of an edge find the very same point.
    const a = Math.min(start, triangles[nextEdge(edge)]);
    const b = Math.max(start, triangles[nextEdge(edge)]);
    if (across(a) * across(b) >= 0) continue;
    const share = across(a) / (across(a) - across(b));
    met.push({
      distance: along(a) + share * (along(b) - along(a)),
      height: height[a] + share * (height[b] - height[a]),
    });
  }
  met.sort((a, b) => a.distance - b.distance);
  return met.length > 0 ? [met[0], met[met.length - 1]] : undefined;
}

function joinStretches(stretches: Stretch[]): GroundPoint[][] {
  const runs: GroundPoint[][] = [];
  let reached = Number.NEGATIVE_INFINITY;
  for (const [start, end] of stretches) {
    if (start.distance > reached + SLACK_MM / MM_PER_METRE) {
      runs.push([start]);
      reached = start.distance;
    }
    if (end.distance <= reached) continue;
    runs[runs.length - 1].push(end);
    reached = end.distance;
  }
  return runs;
}

/** The part of a run from 0 to `length`, if it has one. */
function clipRun(run: GroundPoint[], length: number): GroundPoint[][] {
  const slack = SLACK_MM / MM_PER_METRE;
  const first = run[0];
  const last = run[run.length - 1];
  if (last.distance < -slack || first.distance > length + slack) return [];
  const at = (place: number): GroundPoint[] => {
    if (place < first.distance - slack || place > last.distance + slack) return [];
    const next = run.findIndex((point) => point.distance >= place);
    if (next <= 0) return [{ distance: place, height: (next === 0 ? first : last).height }];
    const [a, b] = [run[next - 1], run[next]];
    return [
      {
        distance: place,
        height: a.height + ((b.height - a.height) * (place - a.distance)) / (b.distance - a.distance),
      },
    ];
  };
  const between = run.filter((point) => point.distance > slack && point.distance < length - slack);
  return [at(0).concat(between, at(length))];
}
