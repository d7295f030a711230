import { DEGREE, signedAngle } from '../geometry/angle.js';
import { azimuth, distance, layOff, type Position } from '../geometry/position.js';
import type { Vertex } from './model.js';
import { turnAt } from './steps.js';

/** A curve whose two ends differ from one arc by less than this is drawn as one arc. */
const ONE_ARC = 0.25 * DEGREE;

export function workedVertex({ north, east }: Position, bulge: number = 0): Vertex {
  return { north, east, height: Number.NaN, bulge };
}

/** How far to the right of its chord an arc sets out. It arrives as far to the left. */
export function chordAngle(bulge: number): number {
  return 2 * Math.atan(bulge);
}

function bulgeFrom(from: Position, direction: number, to: Position): number {
  return Math.tan(signedAngle(direction - azimuth(from, to)) / 2);
}

/** The direction at `b` of the circle through three places. */
function circleDirection(a: Position, b: Position, c: Position): number {
  return azimuth(a, b) + signedAngle(azimuth(b, c) - azimuth(a, c));
}

/** The direction at the far end of an arc that has `direction` at one end of its chord. */
function mirrored(direction: number, from: Position, to: Position): number {
  return 2 * azimuth(from, to) - direction;
}

/** One arc, or two that meet without a kink, leaving `from` and reaching `to` in the given directions. */
function arcsBetween(from: Vertex, leaving: number, to: Position, arriving: number): Vertex[] {
  const chord = azimuth(from, to);
  const [out, back] = [signedAngle(leaving - chord), signedAngle(arriving - chord)];
  if (Math.abs(out + back) < ONE_ARC) return [{ ...from, bulge: Math.tan((out - back) / 4) }];
  const aside = (out - back) / 4;
  const joint = layOff(from, chord + aside, distance(from, to) / 2 / Math.cos(aside));
  return [
    { ...from, bulge: bulgeFrom(from, leaving, joint) },
    workedVertex(joint, bulgeFrom(joint, mirrored(leaving, from, joint), to)),
  ];
}

/**
 * Arcs through three or more vertices, without the last of them. Shots on one circle give that circle.
 * In a closed ring the last vertex repeats the first.
 */
export function curveThrough(run: readonly Vertex[], isRing: boolean = false): Vertex[] {
  const last = run.length - 1;
  const directions = run.map((at, i) => circleDirection(run[i > 0 ? i - 1 : last - 1], at, run[i < last ? i + 1 : 1]));
  if (!isRing) {
    directions[0] = mirrored(directions[1], run[0], run[1]);
    directions[last] = mirrored(directions[last - 1], run[last - 1], run[last]);
  }
  return run.slice(0, last).flatMap((from, i) => arcsBetween(from, directions[i], run[i + 1], directions[i + 1]));
}

/** The bulge of the arc from `from` to `to` that carries on from the straight before it, or into the one after. */
export function tangentBulge(
  before: Position | undefined,
  from: Position,
  to: Position,
  after: Position | undefined,
): number {
  return -Math.tan((before ? turnAt(before, from, to) : turnAt(from, to, after)) / 2);
}

/** Two half circles. */
export function circleAround(centre: Position, radius: number): Vertex[] {
  return [0, Math.PI].map((direction) => workedVertex(layOff(centre, direction, radius), 1));
}

/** The vertices with every arc as short chords, none further than `tolerance` metres from it. */
export function flatten(vertices: readonly Vertex[], closed: boolean, tolerance: number): Vertex[] {
  if (vertices.every(({ bulge }) => bulge === 0)) return [...vertices];
  return vertices.flatMap((from, i) => {
    const to = vertices[i + 1] ?? (closed ? vertices[0] : undefined);
    const half = chordAngle(from.bulge);
    if (!to || Math.abs(half) < 1e-6) return [{ ...from, bulge: 0 }];
    const radius = distance(from, to) / 2 / Math.abs(Math.sin(half));
    const count = Math.min(200, Math.ceil(Math.abs(half) / Math.sqrt((2 * tolerance) / radius)));
    const between = Array.from({ length: Math.max(0, count - 1) }, (_, step) => {
      const share = (step + 1) / count;
      const place = layOff(from, azimuth(from, to) + half * (1 - share), 2 * radius * Math.abs(Math.sin(half * share)));
      return workedVertex(place);
    });
    return [{ ...from, bulge: 0 }, ...between];
  });
}
