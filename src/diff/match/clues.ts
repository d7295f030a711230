import { diagonal } from '../boxes.js';
import { boxOf, firmXyz, type Item } from '../item.js';
import { type Candidate, shiftBetween } from './candidate.js';
import { gapBetween, isNear, NO_SHIFT } from './distance.js';
import type { Matcher } from './equal.js';
import { hasFarNearer, NEARBY } from './neighbours.js';

/** One way to recognise an edited entity. */
export interface Clue {
  /** Only items with the same key are paired. Those without one are left alone. */
  key(candidate: Candidate): number | undefined;
  /** Where to look. The first `fixed` numbers must agree within the tolerance; the others should be near. */
  place(candidate: Candidate): number[];
  fixed: number;
  /** How unlike the two are. Infinity if they are not one entity. */
  cost(before: Candidate, after: Candidate, matcher: Matcher): number;
  /** The cost is the distance, so the nearest that fits is the best. */
  byDistance?: boolean;
}

const SAMPLED_VERTICES = 8;

function firstXyz({ measures }: Item): number[] {
  for (const name in measures) {
    const xyz = firmXyz(measures[name]);
    if (xyz) return xyz;
  }
  return [0, 0, 0];
}

/** The share of one item's points, by a sample, that the other has too. */
function sharedPoints(a: Item, b: Item, tolerance: number): number {
  const [from, to] = [firstXyz(a), firstXyz(b)];
  const gauge = { tolerance, shift: NO_SHIFT };
  const count = Math.min(from.length / 3, SAMPLED_VERTICES);
  let shared = 0;
  for (let step = 0; step < count; step++) {
    const at = 3 * Math.round((step * (from.length / 3 - 1)) / Math.max(count - 1, 1));
    let other = 0;
    while (other < to.length && !isNear(from, at, to, other, gauge)) other += 3;
    if (other < to.length) shared++;
  }
  return shared / count || 0;
}

function sizeOf(before: Candidate, after: Candidate): number {
  return Math.max(diagonal(boxOf(before.item)), diagonal(boxOf(after.item)));
}

function distanceOf(before: Candidate, after: Candidate): number {
  return gapBetween(before.signature, 0, after.signature, 0);
}

/** The distance, if nothing but a move tells the two apart. */
function moveCost(before: Candidate, after: Candidate, matcher: Matcher): number {
  const moved = matcher.sameShape(before.item, after.item, shiftBetween(before, after));
  return moved ? distanceOf(before, after) : Infinity;
}

/** Counts the properties that differ. Points in common, and then nearness, settle a tie. */
function unlikeness(before: Candidate, after: Candidate, matcher: Matcher): number {
  const distance = distanceOf(before, after);
  const differences = matcher.differences(before.item, after.item).length;
  const shared = sharedPoints(before.item, after.item, matcher.tolerance);
  return differences + 2 * (1 - shared) + (distance / (distance + sizeOf(before, after)) || 0);
}

function nearCost(before: Candidate, after: Candidate, matcher: Matcher): number {
  const near = distanceOf(before, after) <= sizeOf(before, after) / 2;
  return near || sharedPoints(before.item, after.item, matcher.tolerance) > 0
    ? unlikeness(before, after, matcher)
    : Infinity;
}

/** One property has changed, by however much, and some other place has not: a hatch's island, say, or an attribute. */
function singleEditCost(before: Candidate, after: Candidate, matcher: Matcher): number {
  const differences = matcher.differences(before.item, after.item);
  const { measures } = before.item;
  const anchored = Object.keys(measures).some((name) => name !== differences[0] && firmXyz(measures[name]));
  const isEdit = anchored || sharedPoints(before.item, after.item, matcher.tolerance) > 0;
  // Bare lines that share no point are strangers. Anything richer that agrees in all but its places has been moved.
  const isRich =
    Object.keys(before.item.facts).length > 1 && differences.every((name) => measures[name]?.kind === 'points');
  return (differences.length === 1 && isEdit) || isRich ? distanceOf(before, after) : Infinity;
}

const byFacts = ({ factsKey }: Candidate): number => factsKey;
const byFamily = ({ familyKey }: Candidate): number => familyKey;
const byLayer = ({ layerKey }: Candidate): number => layerKey;
const byFactsOfLine = ({ item, factsKey }: Candidate): number | undefined =>
  firstXyz(item).length > 3 ? factsKey : undefined;
/** The signature led by its plan position and extent, or by its extent, size and turn. */
const inPlace = ({ signature: s }: Candidate): number[] => [s[0], s[1], s[3], s[4], s[2], s[5], s[6], s[7]];
const inShape = ({ signature: s }: Candidate): number[] => [s[3], s[4], s[5], s[6], s[0], s[1], s[2]];
const anywhere = ({ signature }: Candidate): number[] => signature;
const atStart = ({ item, signature }: Candidate): number[] => firstXyz(item).slice(0, 3).concat(signature);
const atEnd = ({ item, signature }: Candidate): number[] => firstXyz(item).slice(-3).concat(signature);

/** A copy waits for a later clue if either entity may be one that was edited almost in place. */
function nearbyMoveCost(before: Candidate, after: Candidate, matcher: Matcher): number {
  if (hasFarNearer(before, after) || hasFarNearer(after, before)) return Infinity;
  return distanceOf(before, after) <= NEARBY * sizeOf(before, after) ? moveCost(before, after, matcher) : Infinity;
}

/** The surest clues come first: those for an entity that is where it was, and then the others. */
export const IN_PLACE_CLUES: Clue[] = [
  { key: byLayer, place: inPlace, fixed: 4, cost: unlikeness },
  { key: byFamily, place: inPlace, fixed: 4, cost: unlikeness },
];
export const OTHER_CLUES: Clue[] = [
  { key: byFacts, place: inShape, fixed: 4, cost: nearbyMoveCost, byDistance: true },
  { key: byFactsOfLine, place: atStart, fixed: 3, cost: unlikeness },
  { key: byFactsOfLine, place: atEnd, fixed: 3, cost: unlikeness },
  { key: byLayer, place: anywhere, fixed: 0, cost: nearCost },
  { key: byFacts, place: inShape, fixed: 4, cost: moveCost, byDistance: true },
  { key: byFacts, place: anywhere, fixed: 0, cost: singleEditCost },
];
