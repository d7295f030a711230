import { Polygon } from '../geometry/polygon.js';
import type { Position } from '../geometry/position.js';
import { heightInTriangle, triangleBox, trianglesIn } from './locate.js';
import { keepTriangles, type Mesh, MM_PER_METRE, nextEdge, triangleCentre, triangleOf } from './mesh.js';

/** Square metres. Slivers that rounding turned over add up to less. */
const LEAST_OVERLAP = 0.05;
/** Metres. Faces that are nearer than this show one ground. */
const SAME_HEIGHT = 0.01;

/** Where a file's faces lie over each other, in square metres. Less than rounding leaves is none. */
export interface Overlap {
  area: number;
  /** The part on which they differ in height, and the middle of a face there. */
  areaApart: number;
  at?: Position;
}

/** The faces with a side that does not part just two neighbours, which run along it in opposite directions. */
function looseFaces({ triangles, height }: Mesh): Set<number> {
  // The two directions of one side get the keys 2k and 2k + 1.
  const keyOf = (edge: number): number => {
    const [from, to] = [triangles[edge], triangles[nextEdge(edge)]];
    return from < to ? 2 * (from * height.length + to) : 2 * (to * height.length + from) + 1;
  };
  const keys = new Float64Array(triangles.length).map((_, edge) => keyOf(edge)).sort();
  const isPaired = (key: number, at: number): boolean =>
    key % 2 === 0 ? keys[at + 1] === key + 1 : keys[at - 1] === key - 1;
  const loose = new Set(keys.filter((key, at) => !isPaired(key, at)));
  const faces = new Set<number>();
  for (let edge = 0; edge < triangles.length; edge++) if (loose.has(keyOf(edge))) faces.add(triangleOf(edge));
  return faces;
}

/** A face as a polygon, in millimetres from a vertex near it. */
function faceFrom({ triangles, eastMm, northMm }: Mesh, face: number, vertex: number, polygon: Polygon): Polygon {
  polygon.length = 0;
  for (const corner of triangles.subarray(3 * face, 3 * face + 3))
    polygon.push(eastMm[corner] - eastMm[vertex], northMm[corner] - northMm[vertex]);
  return polygon;
}

/** How far apart in height two faces are, at the middle of the piece that they share. */
function stepOn(mesh: Mesh, faces: number[], { xy, length }: Polygon, vertex: number): number {
  let [east, north] = [mesh.eastMm[vertex], mesh.northMm[vertex]];
  for (let at = 0; at < length; at += 2) {
    east += (2 * xy[at]) / length;
    north += (2 * xy[at + 1]) / length;
  }
  const [first, second] = faces.map((face) => heightInTriangle(mesh, face, east, north));
  return Math.abs(first - second);
}

/** Where some faces meet others. Two that are both among them count once. */
function overlapOf(mesh: Mesh, faces: Iterable<number>, isAmong: (face: number) => boolean): Overlap {
  const overlap: Overlap = { area: 0, areaApart: 0 };
  const [own, next, piece, spare] = [new Polygon(), new Polygon(), new Polygon(), new Polygon()];
  let largest = 0;
  for (const face of faces) {
    const vertex = mesh.triangles[3 * face];
    faceFrom(mesh, face, vertex, own);
    for (const other of trianglesIn(mesh, ...triangleBox(mesh, face))) {
      if (other <= face && isAmong(other)) continue;
      const sums = { area: 0, volume: 0 };
      piece.clipToTriangle(own, faceFrom(mesh, other, vertex, next).xy, spare).integrate(0, 0, 0, sums);
      const area = sums.area / MM_PER_METRE ** 2;
      overlap.area += area;
      if (!(area > 0 && stepOn(mesh, [face, other], piece, vertex) > SAME_HEIGHT)) continue;
      overlap.areaApart += area;
      if (area > largest) [largest, overlap.at] = [area, triangleCentre(mesh, face)];
    }
  }
  return overlap;
}

/**
 * A file's faces with each kept once, and where they still lie over each other. Every overlap is bounded by sides of
 * loose faces, so the whole surface is measured only when one of those lies on another face.
 */
export function withoutRepeats(given: Mesh): { mesh: Mesh; overlap: Overlap } {
  const keep = new Uint8Array(given.triangles.length / 3).fill(1);
  const seen = new Set<string>();
  const asGiven = looseFaces(given);
  for (const face of asGiven) {
    const name = given.triangles
      .slice(3 * face, 3 * face + 3)
      .sort()
      .join();
    if (seen.has(name)) keep[face] = 0;
    seen.add(name);
  }
  const hasRepeats = keep.includes(0);
  const mesh = hasRepeats ? keepTriangles(given, keep) : given;
  const loose = hasRepeats ? looseFaces(mesh) : asGiven;
  const none = { area: 0, areaApart: 0 };
  if (overlapOf(mesh, loose, (face) => loose.has(face)).area <= LEAST_OVERLAP) return { mesh, overlap: none };
  const overlap = overlapOf(mesh, new Uint8Array(mesh.triangles.length / 3).keys(), () => true);
  return { mesh, overlap: overlap.areaApart > LEAST_OVERLAP ? overlap : { ...none, area: overlap.area } };
}
