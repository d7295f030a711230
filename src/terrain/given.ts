import { fixed } from '../geometry/number-text.js';
import type { Position } from '../geometry/position.js';
import type { Notice } from '../messages/notice.js';
import { terrainMessages } from '../messages/terrain.js';
import type { GivenSurface } from '../model/field-data.js';
import { type PointList, pointSource } from '../model/points.js';
import type { Segment } from './crossings.js';
import { heightAt } from './locate.js';
import {
  HELD,
  keepTriangles,
  type Mesh,
  nextEdge,
  previousEdge,
  side,
  triangleCentre,
  vertexPosition,
} from './mesh.js';
import { listNotice } from './notices.js';
import { type Overlap, withoutRepeats } from './repeats.js';
import { DUPLICATE_TOLERANCE } from './shots.js';
import { VertexSet } from './vertex-set.js';

/** The faces that files gave ready-made. Nothing else shapes the ground where they lie. */
export class GivenFaces {
  private readonly meshes: Mesh[] = [];
  private readonly corners: VertexSet;

  constructor(surfaces: GivenSurface[], origin: Position, notices: Notice[]) {
    this.corners = new VertexSet(origin, 0);
    for (const surface of surfaces) {
      const { mesh, overlap } = meshOf(surface, origin);
      const source = pointSource(surface.vertices, 0);
      if (this.meshes.some((earlier) => reachesInto(mesh, earlier) || reachesInto(earlier, mesh))) {
        const message = terrainMessages.surfacesOverlap({ name: surface.name });
        notices.push({ level: 'warning', message, source });
        continue;
      }
      // The faces are triangulated again as one sheet, so no ground counts twice, but two heights cannot both be kept.
      if (overlap.areaApart > 0) {
        const message = terrainMessages.facesMixed({ name: surface.name, area: fixed(overlap.areaApart, 1) });
        notices.push({ level: 'warning', message, source, at: overlap.at });
      }
      this.meshes.push(mesh);
      for (let vertex = 0; vertex < mesh.height.length; vertex++) this.corners.copy(mesh, vertex);
    }
  }

  covers(place: Position): boolean {
    return this.meshes.some((mesh) => heightAt(mesh, place) !== undefined);
  }

  /** Clears in `used` the shots that lie on the faces without being one of their corners. */
  leaveOutShots(points: PointList, used: Uint8Array, notices: Notice[]): void {
    const left: number[] = [];
    for (let point = 0; point < points.count; point++) {
      if (!used[point]) continue;
      const place = { east: points.east[point], north: points.north[point] };
      const corner = this.corners.find(place.east, place.north);
      const agrees = corner >= 0 && Math.abs(this.corners.height[corner] - points.height[point]) <= DUPLICATE_TOLERANCE;
      if (agrees || !this.covers(place)) continue;
      used[point] = 0;
      left.push(point);
    }
    notices.push(...listNotice('info', terrainMessages.insideGivenSurface, points, left));
  }

  /** Adds the corners to `vertices`, and gives each edge once. */
  addEdges(vertices: VertexSet): Segment[] {
    const edges = new Map<string, Segment>();
    for (const mesh of this.meshes) {
      const vertexOf = Array.from(mesh.height.keys(), (corner) => vertices.copy(mesh, corner));
      mesh.triangles.forEach((corner, edge) => {
        const segment = { from: vertexOf[corner], to: vertexOf[mesh.triangles[nextEdge(edge)]], marks: HELD };
        vertices.height[segment.from] = mesh.height[corner];
        edges.set(keyOf(segment), segment);
      });
    }
    return [...edges.values()];
  }

  /** The segments of breaklines that would cut no face: those along `edges`, and those off the faces. */
  spare(segments: Segment[], edges: Segment[], vertices: VertexSet): Segment[] {
    const keys = new Set(edges.map(keyOf));
    return segments.filter((segment) => {
      const from = vertexPosition(vertices, segment.from);
      const to = vertexPosition(vertices, segment.to);
      return (
        keys.has(keyOf(segment)) ||
        !this.covers({ east: (from.east + to.east) / 2, north: (from.north + to.north) / 2 })
      );
    });
  }

  /** For each triangle: 1 on the faces, -1 in their own bays and holes, and 0 where it reaches out to other shots. */
  settle(mesh: Mesh): Int8Array {
    const isCorner = (vertex: number): boolean => {
      const { east, north } = vertexPosition(mesh, vertex);
      return this.corners.find(east, north) >= 0;
    };
    return new Int8Array(mesh.triangles.length / 3).map((_, triangle) => {
      if (this.covers(triangleCentre(mesh, triangle))) return 1;
      return mesh.triangles.subarray(3 * triangle, 3 * triangle + 3).every(isCorner) ? -1 : 0;
    });
  }
}

function keyOf({ from, to }: Segment): string {
  return from < to ? `${from} ${to}` : `${to} ${from}`;
}

function reachesInto(mesh: Mesh, other: Mesh): boolean {
  for (let triangle = 0; triangle < mesh.triangles.length / 3; triangle++) {
    if (heightAt(other, triangleCentre(mesh, triangle)) !== undefined) return true;
  }
  return false;
}

/** Millimetres: the least move that takes a vertex to another place, whichever way it goes. */
const LEAN = 1.2;

/**
 * A surface has one height at a place, and a wall or a kerb has two. So the corners that have another height than their
 * vertex get one of their own, a millimetre into their faces.
 */
function leanWalls(vertices: VertexSet, triangles: Uint32Array, heightOf: (corner: number) => number): void {
  const moved = new Map<string, { corners: number[]; east: number; north: number }>();
  for (let corner = 0; corner < triangles.length; corner++) {
    const vertex = triangles[corner];
    if (!(Math.abs(heightOf(corner) - vertices.height[vertex]) > DUPLICATE_TOLERANCE)) continue;
    const key = `${vertex} ${Math.round(heightOf(corner) / DUPLICATE_TOLERANCE)}`;
    const group = moved.get(key) ?? { corners: [], east: 0, north: 0 };
    moved.set(key, group);
    group.corners.push(corner);
    const others = [triangles[nextEdge(corner)], triangles[previousEdge(corner)]];
    const way = Math.sign(side(vertices, vertex, others[0], others[1]));
    if (way === 0) continue;
    // The normals of a face's two sides, pointing inwards. Those of a side that two faces share cancel.
    for (const [at, other] of others.entries()) {
      const [east, north] = [vertices.eastMm, vertices.northMm].map((column) => column[other] - column[vertex]);
      const scale = (at === 0 ? way : -way) / Math.hypot(east, north);
      group.east -= north * scale;
      group.north += east * scale;
    }
  }
  for (const { corners, east, north } of moved.values()) {
    const [vertex, scale] = [triangles[corners[0]], LEAN / Math.hypot(east, north)];
    if (!Number.isFinite(scale)) continue;
    const [eastMm, northMm] = [vertices.eastMm[vertex] + east * scale, vertices.northMm[vertex] + north * scale];
    const own = vertices.addLocal(eastMm, northMm, heightOf(corners[0]), -1);
    for (const corner of corners) triangles[corner] = own;
  }
}

/** The faces that have an area and heights, each once and turned anticlockwise. They are not linked to their neighbours. */
export function meshOf({ vertices: points, faces }: GivenSurface, origin: Position): { mesh: Mesh; overlap: Overlap } {
  const vertices = new VertexSet(origin, points.count);
  const triangles = faces.map((point) =>
    vertices.add(points.east[point], points.north[point], points.height[point], -1),
  );
  leanWalls(vertices, triangles, (corner) => points.height[faces[corner]]);
  const keep = new Uint8Array(faces.length / 3).map((_, face) => {
    const corners = triangles.subarray(3 * face, 3 * face + 3);
    const area = side(vertices, corners[0], corners[1], corners[2]);
    if (area < 0) corners.reverse();
    return Math.abs(area) > 0 && corners.every((corner) => Number.isFinite(vertices.height[corner])) ? 1 : 0;
  });
  const twins = new Int32Array(faces.length).fill(-1);
  const marks = new Uint8Array(faces.length);
  return withoutRepeats(keepTriangles({ ...vertices.columns(), triangles, twins, marks }, keep));
}
