import { distance, type Position } from '../../geometry/position.js';
import { type DistanceSideFix, distanceSideIntersection } from '../intersection/distance-side.js';
import { angleGradient, crossingFix, distanceGradient } from '../intersection/position-error.js';
import { distanceError, type Instrument } from '../options.js';

// Planning is done in a frame with A at the origin and B due east of it.

export interface PlannedResection {
  base: number;
  distanceA: number;
  angle: number;
  /** None, one, or two with the one further from B first. */
  stations: DistanceSideFix[];
}

const A: Position = { north: 0, east: 0 };

/** Where a distance side-intersection with these values would stand, and its position error. */
export function planResection(
  base: number,
  distanceA: number,
  angle: number,
  instrument: Instrument,
): PlannedResection {
  const solution = distanceSideIntersection({
    a: A,
    b: { north: 0, east: base },
    angle: { value: angle, sd: instrument.angle },
    distanceA: { value: distanceA, sd: distanceError(distanceA, instrument) },
  });
  const stations =
    solution.outcome === 'fixed' ? [solution.fix] : solution.outcome === 'ambiguous' ? solution.fixes : [];
  return { base, distanceA, angle, stations };
}

/** The position error of a station at any place. It has no bound on the line through B square to the base. */
export function resectionErrorAt(station: Position, base: number, instrument: Instrument): number {
  return crossingFix(
    station,
    { ...distanceGradient(A, station), sd: distanceError(distance(A, station), instrument) },
    { ...angleGradient(A, { north: 0, east: base }, station), sd: instrument.angle },
  ).sd;
}
