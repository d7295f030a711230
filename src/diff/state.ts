import type { State, Value } from './change.js';
import { type Item, type Measure, type Outline, USUAL_FACTS } from './item.js';

/** A longer list is cut here in a report: a contour has thousands of vertices. */
const MOST_LISTED = 20;

/** Without the noise that binary arithmetic leaves in the last digits. */
export function tidy(value: number): number {
  return Math.abs(value) < 1e9 ? Math.round(value * 1e6) / 1e6 + 0 : value;
}

export function pointsValue(xyz: number[]): Value {
  const point = (at: number): number[] => [tidy(xyz[at]), tidy(xyz[at + 1]), tidy(xyz[at + 2])];
  if (xyz.length === 3) return point(0);
  const points = new Array<number[]>(Math.min(xyz.length / 3, MOST_LISTED));
  for (let index = 0; index < points.length; index++) points[index] = point(3 * index);
  return points;
}

function listValue(values: number[]): number[] {
  return values.slice(0, MOST_LISTED).map((value) => Number(value.toPrecision(12)) + 0);
}

function measureValue(measure: Measure | undefined, other: Measure | undefined): Value {
  if (!measure)
    return other && 'usual' in other && other.values.length === 1 && !Number.isNaN(other.usual) ? other.usual : null;
  if ('values' in measure)
    return measure.values.length === 1 ? listValue(measure.values)[0] : listValue(measure.values);
  return pointsValue(measure.kind === 'points' ? measure.xyz : measure.path.xyz);
}

/** A property as a report shows it. `other` is the same entity in the other drawing. */
export function propertyOf(item: Item, name: string, other?: Item): Value {
  if (name in item.facts) return item.facts[name];
  if (name in item.measures || other?.measures[name]) return measureValue(item.measures[name], other?.measures[name]);
  return USUAL_FACTS[name.slice(name.lastIndexOf(' ') + 1)] ?? (other?.facts[name] === 'yes' ? 'no' : null);
}

/** The height of a line that has only one. */
export function elevationOf({ path: { xyz } }: Outline): number | undefined {
  return xyz.every((value, at) => at % 3 < 2 || value === xyz[2]) ? xyz[2] : undefined;
}

/** What a line has beside its vertices. */
export function outlineState(outline: Outline): State {
  const { xyz, closed, bulges, widths } = outline.path;
  const uniform = widths?.every((width) => width === widths[0]);
  return {
    vertexCount: xyz.length / 3,
    closed: closed ? 'yes' : 'no',
    elevation: elevationOf(outline) ?? null,
    bulges: bulges ? listValue(bulges) : null,
    width: widths && !uniform ? listValue(widths) : (widths?.[0] ?? 0),
  };
}

/** Adds where an item stands in its file. */
export function withOrigin(state: State, { record }: Item, binary: boolean): State {
  if (record.handle) state.handle = record.handle;
  if (!binary && record.place > 0) state.line = record.place;
  return state;
}

/** Every property of an item. */
export function wholeState(item: Item): State {
  const state: State = { ...item.facts };
  for (const [name, measure] of Object.entries(item.measures)) {
    if (measure.kind !== 'points' || !measure.derived) state[name] = measureValue(measure, undefined);
  }
  const outline = item.measures.vertices;
  if (item.family !== 'polyline' || outline?.kind !== 'outline') return state;
  const extras = Object.entries(outlineState(outline)).filter(([, value]) => value && value !== 'no');
  return { ...state, ...Object.fromEntries(extras) };
}
