// The method is described in docs/methods/surface.md.

import { DEGREE } from '../geometry/angle.js';
import {
  angleFacing,
  CREASE,
  edgeLength,
  HELD,
  type Mesh,
  nextEdge,
  previousEdge,
  span,
  triangleArea,
  triangleOf,
} from './mesh.js';
import type { Spacing } from './spacing.js';

/** In spacings. A shorter edge is ordinary ground, whatever its triangle. */
const LONG = 1.4;
/** In spacings. A longer edge on the outline is never ground. */
const BAY = 4;
/** In spacings: the widest circle without a shot that the surface's edge may span. It lets one row be missing. */
const WIDEST = 2.6;
/** In ordinary triangles. A missing row leaves thin triangles, but joining the ends of rows across a bend makes large ones. */
const LARGE = 4;
/** Metres. A crew leaves this much unshot and still means it as ground, and more between the edges of a road. */
const UNSHOT = 12;
const BETWEEN_BREAKLINES = 30;
/** In spacings. A breakline was shot as one straight piece, so it may be longer than other edges. */
const LONGEST_BREAKLINE = 8;
/** A void inside the surface is a hole only if it is wider than both. */
const HOLE_SPACINGS = 8;
const HOLE_METRES = 40;
/** On sparse ground eight spacings are a whole field. A void wider than both of these is a hole too. */
const FIELD_SPACINGS = 4;
const FIELD_METRES = 100;
/** An empty lane that opens to the outside is no ground if it is this many times as long as it is wide. */
const LANE_LENGTH = 3;
/** Metres. A narrower lane may be a road or a stream, a wider one is not, and in between the spacing decides. */
const NARROWEST_LANE = 16;
const WIDE_LANE = 30;
const LANE_SPACINGS = 2.2;
/** A triangle on the outline with a wider angle than this is a sliver, along which contours would run. */
const SLIVER = 145 * DEGREE;

/** Marks the triangles that have no edge longer than `maxEdge`. */
export function withinMaxEdge(mesh: Mesh, maxEdge: number): Uint8Array {
  const { triangles } = mesh;
  const keep = new Uint8Array(triangles.length / 3);
  for (let triangle = 0; triangle < keep.length; triangle++) {
    const a = triangles[3 * triangle];
    const b = triangles[3 * triangle + 1];
    const c = triangles[3 * triangle + 2];
    if (span(mesh, a, b) <= maxEdge && span(mesh, b, c) <= maxEdge && span(mesh, c, a) <= maxEdge) keep[triangle] = 1;
  }
  return keep;
}

/**
 * Marks the triangles that stand on surveyed ground. It peels from the outside and from wide voids, so a long edge
 * amid the shots makes no hole. `settled` is 1 for a triangle that stays, and -1 for one that goes, whatever its size.
 */
export function withinSurvey(mesh: Mesh, spacing: Spacing, settled?: Int8Array): Uint8Array {
  const peeler = new Peeler(mesh, spacing, settled);
  peeler.openVoids();
  // Wide bays go first, or a lane would be taken for part of one. A lane goes whole, before its mouth is nibbled.
  peeler.peelBridges(BAY);
  peeler.peelLanes();
  peeler.peelBridges(LONG);
  peeler.peelSlivers();
  return peeler.keep;
}

class Peeler {
  readonly keep: Uint8Array;
  /** Edges that are or were on the outline. A loop over them also visits those that `remove` appends. */
  private readonly exposed: number[] = [];
  private readonly onCrease: Uint8Array;

  constructor(
    private readonly mesh: Mesh,
    private readonly spacing: Spacing,
    private readonly settled?: Int8Array,
  ) {
    this.keep = new Uint8Array(mesh.triangles.length / 3).fill(1);
    this.onCrease = new Uint8Array(mesh.height.length);
    for (let edge = 0; edge < mesh.twins.length; edge++) {
      if (mesh.twins[edge] < 0) this.exposed.push(edge);
      if (mesh.marks[edge] & CREASE)
        this.onCrease[mesh.triangles[edge]] = this.onCrease[mesh.triangles[nextEdge(edge)]] = 1;
    }
  }

  openVoids(): void {
    const { mesh } = this;
    for (let triangle = 0; triangle < this.keep.length; triangle++) {
      const spacing = this.largestSpacing(triangle);
      const wide = Math.min(
        Math.max(HOLE_METRES, HOLE_SPACINGS * spacing),
        Math.max(FIELD_METRES, FIELD_SPACINGS * spacing),
      );
      let wideEdges = 0;
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (edgeLength(mesh, edge) > wide && !(mesh.marks[edge] & HELD)) wideEdges++;
      }
      if (this.settled?.[triangle] === -1 || (wideEdges >= 2 && this.isFree(triangle))) this.remove(triangle);
    }
  }

  /** Among the edges longer than `spacings`. */
  peelBridges(spacings: number): void {
    for (const edge of this.exposed)
      if (this.isFree(triangleOf(edge)) && this.bridges(edge, spacings)) this.remove(triangleOf(edge));
  }

  /** The inside of a tight hairpin: no one triangle is too large, but they follow one another a long way. */
  peelLanes(): void {
    const seen = new Uint8Array(this.keep.length);
    for (const mouth of this.exposed) {
      const rungs = this.laneFrom(mouth, seen);
      const mean = (measure: (edge: number) => number): number =>
        rungs.reduce((sum, edge) => sum + measure(edge), 0) / rungs.length;
      const width = mean((edge) => edgeLength(this.mesh, edge));
      const spacing = mean((edge) => this.edgeSpacing(edge));
      const advance = mean((edge) => triangleArea(this.mesh, triangleOf(edge))) / width;
      const isWide = width > Math.max(NARROWEST_LANE, Math.min(WIDE_LANE, LANE_SPACINGS * spacing));
      // Between two rows of close shots, each triangle advances by much less than the spacing.
      if (isWide && advance > spacing / 4 && advance * rungs.length > LANE_LENGTH * width) {
        for (const edge of rungs) this.remove(triangleOf(edge));
      }
    }
  }

  /** Leaves every shot on the surface, and the surface in one piece. */
  peelSlivers(): void {
    const { mesh } = this;
    const onOutline = new Uint8Array(mesh.height.length);
    for (const edge of this.exposed) if (this.keep[triangleOf(edge)]) onOutline[mesh.triangles[edge]] = 1;
    for (const edge of this.exposed) {
      const apex = mesh.triangles[previousEdge(edge)];
      if (!this.isFree(triangleOf(edge)) || onOutline[apex] || mesh.marks[edge] & HELD) continue;
      if (angleFacing(mesh, edge) <= SLIVER) continue;
      onOutline[apex] = 1;
      this.remove(triangleOf(edge));
    }
  }

  /** The long edges by which one triangle after another is entered from the outline. */
  private laneFrom(mouth: number, seen: Uint8Array): number[] {
    const rungs: number[] = [];
    const enter = (edge: number): void => {
      if (edge < 0 || seen[triangleOf(edge)] || !this.isFree(triangleOf(edge))) return;
      if (this.mesh.marks[edge] & HELD || !this.isLong(edge, LONG, this.edgeSpacing(edge))) return;
      seen[triangleOf(edge)] = 1;
      rungs.push(edge);
    };
    enter(mouth);
    for (const edge of rungs) {
      enter(this.mesh.twins[nextEdge(edge)]);
      enter(this.mesh.twins[previousEdge(edge)]);
    }
    return rungs;
  }

  private bridges(edge: number, spacings: number): boolean {
    const { mesh } = this;
    const triangle = triangleOf(edge);
    const spacing = this.largestSpacing(triangle);
    if (!this.isLong(edge, spacings, spacing)) return false;
    if (mesh.marks[edge] & HELD) return edgeLength(mesh, edge) > LONGEST_BREAKLINE * spacing;
    const circle = edgeLength(mesh, edge) / Math.sin(angleFacing(mesh, edge));
    const corners = mesh.triangles.subarray(3 * triangle, 3 * triangle + 3);
    const usualArea = corners.reduce((sum, vertex) => sum + this.spacing.area[vertex], 0) / 3;
    return circle > WIDEST * spacing || triangleArea(mesh, triangle) > LARGE * usualArea;
  }

  private isLong(edge: number, spacings: number, spacing: number): boolean {
    const { triangles } = this.mesh;
    const betweenBreaklines = this.onCrease[triangles[edge]] && this.onCrease[triangles[nextEdge(edge)]];
    const unshot = betweenBreaklines ? BETWEEN_BREAKLINES : Math.min(UNSHOT, HOLE_SPACINGS * spacing);
    return edgeLength(this.mesh, edge) > Math.max(unshot, spacings * spacing);
  }

  private edgeSpacing(edge: number): number {
    const { distance } = this.spacing;
    return Math.max(distance[this.mesh.triangles[edge]], distance[this.mesh.triangles[nextEdge(edge)]]);
  }

  private largestSpacing(triangle: number): number {
    return Math.max(this.edgeSpacing(3 * triangle), this.edgeSpacing(3 * triangle + 1));
  }

  private isFree(triangle: number): boolean {
    return this.keep[triangle] === 1 && this.settled?.[triangle] !== 1;
  }

  private remove(triangle: number): void {
    const { twins } = this.mesh;
    this.keep[triangle] = 0;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) if (twins[edge] >= 0) this.exposed.push(twins[edge]);
  }
}
