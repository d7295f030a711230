import { signedAngle } from '../geometry/angle.js';
import { distance, layOff, type Position } from '../geometry/position.js';
import type { CentrelineElement, MainPointKind } from '../model/centreline.js';
import { type Heading, headingOn, isSpiral, isStraight, turned } from './element.js';

/** An element, and the metres from the start of the centreline at which it begins. */
export interface PlacedElement extends CentrelineElement {
  along: number;
}

interface MainPoint {
  kind: MainPointKind;
  along: number;
}

/** One bend: a row of the curve table. A bend with no curve has no radius, and lengths of zero. */
export interface Curve {
  name: string;
  /** Where the tangents meet. A bend of 180° or more has none, and then no `tangent` or `external`. */
  intersection?: Position;
  /** Metres along the centreline at which the curve starts. The intersection's chainage is that one's plus `tangent`. */
  along: number;
  /** Positive to the right. */
  deflection: number;
  /** The least radius. */
  radius?: number;
  spiralIn: number;
  spiralOut: number;
  /** From the start of the curve to the intersection. */
  tangent?: number;
  length: number;
  external?: number;
  mainPoints: MainPoint[];
}

/** Elements that meet at a smaller angle than this are taken as tangent: design files round their coordinates. */
const LEAST_KINK = 0.001;

export function headingAlong(elements: readonly PlacedElement[], along: number): Heading {
  let [low, high] = [0, elements.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (elements[middle].along <= along) low = middle;
    else high = middle - 1;
  }
  const element = elements[low];
  const within = Math.min(Math.max(along - element.along, 0), element.length);
  const heading = headingOn(element, within);
  const beyond = along - element.along - within;
  const { north, east } = layOff(heading, heading.azimuth, beyond);
  return { north, east, azimuth: heading.azimuth };
}

function mainPointsOf(run: PlacedElement[], length: number): MainPoint[] {
  const [first, last] = [run[0], run[run.length - 1]];
  const points: MainPoint[] = [{ kind: isSpiral(first) ? 'ZH' : 'ZY', along: first.along }];
  for (let at = 1; at < run.length; at++) {
    const [before, after] = [isSpiral(run[at - 1]), isSpiral(run[at])];
    points.push({ kind: before === after ? 'GQ' : before ? 'HY' : 'YH', along: run[at].along });
  }
  const middle = first.along + length / 2;
  const others = points.filter((point) => Math.abs(point.along - middle) > 0.001);
  others.push({ kind: 'QZ', along: middle }, { kind: isSpiral(last) ? 'HZ' : 'YZ', along: first.along + length });
  return others.sort((a, b) => a.along - b.along);
}

function curveOf(run: PlacedElement[]): Omit<Curve, 'name'> {
  const [first, last] = [run[0], run[run.length - 1]];
  const length = last.along + last.length - first.along;
  const deflection = run.reduce((sum, element) => sum + turned(element), 0);
  const sharpest = Math.max(...run.flatMap((element) => [element.startCurvature, element.endCurvature].map(Math.abs)));
  const curve = {
    along: first.along,
    deflection,
    radius: 1 / sharpest,
    spiralIn: isSpiral(first) && first.startCurvature === 0 ? first.length : 0,
    spiralOut: isSpiral(last) && last.endCurvature === 0 ? last.length : 0,
    length,
    mainPoints: mainPointsOf(run, length),
  };
  if (Math.abs(deflection) >= Math.PI - LEAST_KINK) return curve;
  const end = headingOn(last);
  const out = first.azimuth + deflection;
  const across = (end.north - first.start.north) * Math.sin(out) - (end.east - first.start.east) * Math.cos(out);
  const tangent = across / Math.sin(deflection);
  const intersection = layOff(first.start, first.azimuth, tangent);
  return {
    ...curve,
    intersection,
    tangent,
    external: distance(intersection, headingAlong(run, first.along + length / 2)),
  };
}

function kinkOf(element: PlacedElement, deflection: number): Omit<Curve, 'name'> {
  const { along, start: intersection } = element;
  const lengths = { spiralIn: 0, spiralOut: 0, tangent: 0, length: 0, external: 0 };
  return { along, intersection, deflection, ...lengths, mainPoints: [{ kind: 'JD', along }] };
}

/**
 * The bends of a chain of elements. A bend runs for as long as the line keeps turning one way,
 * or up to an element that `names` gives a name of its own.
 */
export function findCurves(elements: readonly PlacedElement[], names: ReadonlyMap<number, string>): Curve[] {
  const curves: Curve[] = [];
  const add = (curve: Omit<Curve, 'name'>, at: number): void => {
    curves.push({ name: names.get(at) ?? `JD${curves.length + 1}`, ...curve });
  };
  const continues = (at: number): boolean =>
    at < elements.length && !names.has(at) && elements[at - 1].endCurvature * elements[at].startCurvature > 0;
  for (let at = 0; at < elements.length; ) {
    const kink = at > 0 ? signedAngle(elements[at].azimuth - headingOn(elements[at - 1]).azimuth) : 0;
    const straight = isStraight(elements[at]);
    if (Math.abs(kink) > LEAST_KINK) add(kinkOf(elements[at], kink), straight ? at : -1);
    let end = at + 1;
    while (continues(end)) end++;
    if (!straight) add(curveOf(elements.slice(at, end)), at);
    at = end;
  }
  return curves;
}
