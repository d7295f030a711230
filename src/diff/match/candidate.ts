import type { Point3 } from '../../dxf/read/groups.js';
import { DEGREE } from '../../geometry/angle.js';
import { type Contents, firmXyz, type Item } from '../item.js';
import { LARGEST_TURN } from './measures.js';

/**
 * A few numbers by which to look an item up: the middle of its points (x, y, z), their half width and half depth,
 * its size, its turn, and a fingerprint. Items that draw the same have each within `signatureLimit` of the other's.
 */
type Signature = [
  x: number,
  y: number,
  z: number,
  width: number,
  depth: number,
  size: number,
  turn: number,
  print: number,
];

/** A number for each family, for each family on a layer, and for each family with all its facts. */
interface Keys {
  familyKey: number;
  layerKey: number;
  factsKey: number;
}

/** An item as it is matched. */
export interface Candidate extends Keys {
  item: Item;
  signature: Signature;
  /** What it became, or what it was, in the other drawing. */
  partner: Candidate | undefined;
  /** The nearest of its family in the other drawing, if one lies almost in its place. */
  neighbour: Candidate | undefined;
}

export interface Pair {
  before: Candidate;
  after: Candidate;
}

/** Twice the tolerance, as a ring may or may not repeat a vertex that is itself off by the tolerance. */
export function signatureLimit(tolerance: number): number {
  return 2 * tolerance + 1e-6;
}

function firstValue(item: Item, name: string): number {
  const measure = item.measures[name];
  return measure && 'values' in measure ? measure.values[0] : 0;
}

const fraction = (value: number): number => value - Math.floor(value);

/** Between 0 and 1, and the same for exact copies. It leads a search to the copy first where many items coincide. */
function fingerprint(item: Item): number {
  let print = 0;
  for (const name in item.measures) {
    const measure = item.measures[name];
    const values = 'values' in measure ? measure.values : measure.kind === 'points' ? measure.xyz : measure.path.xyz;
    for (const value of values) print = fraction(print * 31.7 + Math.abs(value) * 7.31);
    if (measure.kind === 'outline')
      for (const bulge of measure.path.bulges ?? []) print = fraction(print * 31.7 + Math.abs(bulge));
  }
  return print || 0;
}

/** The least and the greatest x, y and z of the items' places. Zeros if they have none. */
function extremes(items: readonly Item[]): { low: Point3; high: Point3 } {
  const low: Point3 = [Infinity, Infinity, Infinity];
  const high: Point3 = [-Infinity, -Infinity, -Infinity];
  for (const { measures } of items) {
    for (const name in measures) {
      const xyz = firmXyz(measures[name]);
      for (let at = 0; xyz && at < xyz.length; at++) {
        if (xyz[at] < low[at % 3]) low[at % 3] = xyz[at];
        if (xyz[at] > high[at % 3]) high[at % 3] = xyz[at];
      }
    }
  }
  return low[0] <= high[0] ? { low, high } : { low: [0, 0, 0], high: [0, 0, 0] };
}

const contentPlaces = new WeakMap<Contents, number>();

/** Anonymous blocks are often all inserted at the origin, so where their contents lie has to tell them apart. */
function contentPlace(contents: Contents): number {
  let place = contentPlaces.get(contents);
  if (place === undefined) {
    const [x, y] = extremes(contents.items).low;
    place = 0.6 * (x - contents.base[0]) + 0.37 * (y - contents.base[1]);
    contentPlaces.set(contents, place);
  }
  return place;
}

function signatureOf(item: Item, tolerance: number): Signature {
  const { low, high } = extremes([item]);
  const size = item.contents?.items.length
    ? contentPlace(item.contents)
    : firstValue(item, 'radius') || firstValue(item, 'height');
  const turn = (Math.sin(firstValue(item, 'rotation') * DEGREE + 1) * tolerance) / LARGEST_TURN;
  return [
    (low[0] + high[0]) / 2,
    (low[1] + high[1]) / 2,
    (low[2] + high[2]) / 2,
    (high[0] - low[0]) / 2,
    (high[1] - low[1]) / 2,
    size,
    turn,
    (fingerprint(item) * signatureLimit(tolerance)) / 2,
  ];
}

/** Makes a function that gives an item's candidate. Keys can be compared among the candidates of one such function. */
export function candidateMaker(tolerance: number): (item: Item) => Candidate {
  const numbers = new Map<string, number>();
  const numberOf = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  const byText = new Map<string, Keys>();
  const byObject = new Map<Item['facts'], Keys>();
  const keysOf = ({ family, layer, facts }: Item): Keys => {
    let text = family;
    for (const name in facts) text += `\0${name}\0${facts[name]}`;
    const keys = byText.get(text) ?? {
      familyKey: numberOf(family),
      layerKey: numberOf(`${family} ${layer}`),
      factsKey: byText.size,
    };
    byText.set(text, keys);
    byObject.set(facts, keys);
    return keys;
  };
  return (item) => {
    const { familyKey, layerKey, factsKey } = byObject.get(item.facts) ?? keysOf(item);
    const signature = signatureOf(item, tolerance);
    return { item, familyKey, layerKey, factsKey, signature, partner: undefined, neighbour: undefined };
  };
}

export function shifted(s: Signature, shift: Point3): Signature {
  return [s[0] + shift[0], s[1] + shift[1], s[2] + shift[2], s[3], s[4], s[5], s[6], s[7]];
}

/** How far the middle of one item is from that of another. */
export function shiftBetween({ signature: a }: Candidate, { signature: b }: Candidate): Point3 {
  return [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
}
