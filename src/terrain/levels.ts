import type { Contour } from '../model/ground.js';
import { type Mesh, MM_PER_METRE, nextEdge, previousEdge } from './mesh.js';
import { NumberList } from './number-list.js';

/** Metres. A shot this near to a level is on it, and differs only by the rounding of arithmetic. */
const ON_LEVEL = 1e-6;
/** Metres, less than the last digit of a height. */
const NUDGE = 0.0004;
const INDEX_EVERY = 5;
/** Contours are written to 0.1 mm. Rounding here lets what it merges be tidied away. */
const UNITS_PER_MM = 10;
/** Lines are cut from blocks of this many numbers, which is quicker than asking the system for each. */
const BLOCK = 65_536;

/**
 * Each vertex's height in contour intervals, so that the levels are the whole numbers. A vertex on a level counts as
 * above it, and the contour passes through it, except where that contour would have no width or would touch itself:
 * a summit or ridge on a level is put just below it, and a saddle just above.
 */
export function heightsInIntervals(mesh: Mesh, interval: number): Float64Array {
  const steps = new Float64Array(mesh.height.length);
  const onLevel: number[] = [];
  for (let vertex = 0; vertex < steps.length; vertex++) {
    const step = mesh.height[vertex] / interval;
    const level = Math.round(step);
    const isOnLevel = Math.abs(step - level) * interval < ON_LEVEL;
    steps[vertex] = isOnLevel ? level : step;
    if (isOnLevel) onLevel.push(vertex);
  }
  if (onLevel.length > 0) nudgeOffLevels(mesh, steps, onLevel, Math.min(NUDGE / interval, 0.01));
  return steps;
}

/** The edges that leave some vertices. */
function edgesFrom({ triangles, height }: Mesh, vertices: number[]): number[] {
  const isWanted = new Uint8Array(height.length);
  for (const vertex of vertices) isWanted[vertex] = 1;
  const edges: number[] = [];
  for (let edge = 0; edge < triangles.length; edge++) if (isWanted[triangles[edge]]) edges.push(edge);
  return edges;
}

function nudgeOffLevels(mesh: Mesh, steps: Float64Array, onLevel: number[], nudge: number): void {
  const { triangles, twins } = mesh;
  const corners = edgesFrom(mesh, onLevel);
  const rise = (edge: number, other: number): number => steps[triangles[other]] - steps[triangles[edge]];

  const supported = new Uint8Array(steps.length);
  for (const edge of corners) {
    const ahead = rise(edge, nextEdge(edge));
    const behind = rise(edge, previousEdge(edge));
    if (ahead > 0 || behind > 0 || (ahead === 0 && behind === 0)) supported[triangles[edge]] = 1;
  }
  for (const vertex of onLevel) if (!supported[vertex]) steps[vertex] -= nudge;

  // Going round a vertex, the ground passes its level twice at most, unless it is a saddle or a doubled-back edge.
  const passes = new Uint16Array(steps.length);
  for (const edge of corners) {
    const lowAhead = rise(edge, nextEdge(edge)) < 0;
    const lowBehind = rise(edge, previousEdge(edge)) < 0;
    passes[triangles[edge]] +=
      Number(lowAhead !== lowBehind) +
      Number(lowAhead && twins[edge] < 0) +
      Number(lowBehind && twins[previousEdge(edge)] < 0);
  }
  for (const vertex of onLevel) if (supported[vertex] && passes[vertex] > 2) steps[vertex] += nudge;
}

/** Gathers one contour after another, from vertices in local millimetres. */
export class ContourPen {
  readonly contours: Contour[] = [];
  private readonly units: NumberList = new NumberList();
  private spare: Float64Array = new Float64Array(0);

  constructor(
    private readonly mesh: Mesh,
    private readonly interval: number,
  ) {}

  add(eastMm: number, northMm: number): void {
    const east = Math.round(eastMm * UNITS_PER_MM);
    const north = Math.round(northMm * UNITS_PER_MM);
    if (this.isAt(this.units.length - 2, east, north)) return;
    if (this.isAt(this.units.length - 4, east, north)) {
      this.units.length -= 2;
      return;
    }
    this.units.push(east);
    this.units.push(north);
  }

  /** Ends the line at a level, counted in intervals. One that rounding left without a length or an area is dropped. */
  finish(level: number, closed: boolean): void {
    const units = this.units.values;
    const returns = this.units.length > 2 && this.isAt(this.units.length - 2, units[0], units[1]);
    const length = returns ? this.units.length - 2 : this.units.length;
    this.units.length = 0;
    if (length < (closed || returns ? 6 : 4)) return;
    const { origin } = this.mesh;
    if (this.spare.length < length) this.spare = new Float64Array(Math.max(length, BLOCK));
    const eastNorth = this.spare.subarray(0, length);
    this.spare = this.spare.subarray(length);
    for (let at = 0; at < length; at += 2) {
      eastNorth[at] = origin.east + units[at] / (UNITS_PER_MM * MM_PER_METRE);
      eastNorth[at + 1] = origin.north + units[at + 1] / (UNITS_PER_MM * MM_PER_METRE);
    }
    const height = Math.round(level * this.interval * 1e9) / 1e9 + 0;
    this.contours.push({ height, index: level % INDEX_EVERY === 0, eastNorth, closed: closed || returns });
  }

  private isAt(at: number, east: number, north: number): boolean {
    return at >= 0 && this.units.values[at] === east && this.units.values[at + 1] === north;
  }
}
