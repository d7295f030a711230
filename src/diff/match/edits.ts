import type { Point3 } from '../../dxf/read/groups.js';
import { diagonal } from '../boxes.js';
import { boxOf, firmXyz, type Item } from '../item.js';
import { type Candidate, type Pair, shiftBetween, signatureLimit } from './candidate.js';
import { gapBetween, isNear, NO_SHIFT } from './distance.js';
import type { Matcher } from './equal.js';
import { groupsOf } from './groups.js';
import { NearTree } from './near-tree.js';

/** One way to recognise an edited entity. */
interface Clue {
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

/** The new item, by its id, that an old one is most like. */
interface Choice {
  before: Candidate;
  id: number;
  cost: number;
}

/** What became of the items of one space. */
export interface Outcome {
  unchanged: Item[];
  /** In the order of the old file. Items lie in memory in that order, and are gone through much faster in it. */
  edited: Pair[];
  removed: Item[];
  added: Item[];
}

const NEIGHBOURS = 4;
/** An entity that has moved no more than this many times its size is nearby. */
const NEARBY = 10;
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

function nearbyMoveCost(before: Candidate, after: Candidate, matcher: Matcher): number {
  return distanceOf(before, after) <= NEARBY * sizeOf(before, after) ? moveCost(before, after, matcher) : Infinity;
}

/** The surest clues come first. */
const CLUES: Clue[] = [
  { key: byLayer, place: inPlace, fixed: 4, cost: unlikeness },
  { key: byFamily, place: inPlace, fixed: 4, cost: unlikeness },
  { key: byFacts, place: inShape, fixed: 4, cost: nearbyMoveCost, byDistance: true },
  { key: byFactsOfLine, place: atStart, fixed: 3, cost: unlikeness },
  { key: byFactsOfLine, place: atEnd, fixed: 3, cost: unlikeness },
  { key: byLayer, place: anywhere, fixed: 0, cost: nearCost },
  { key: byFacts, place: inShape, fixed: 4, cost: moveCost, byDistance: true },
  { key: byFacts, place: anywhere, fixed: 0, cost: singleEditCost },
];

/** The best pairs are made first. Those who lose their choice to a better pair choose again, once. */
function pairsBy(clue: Clue, olds: Candidate[], news: Candidate[], matcher: Matcher): Pair[] {
  const limits = clue
    .place(news[0])
    .map((_, axis) => (axis < clue.fixed ? signatureLimit(matcher.tolerance) : Infinity));
  const tree = new NearTree(news, clue.place, limits);
  const choose = (before: Candidate): Choice | undefined => {
    let choice: Choice | undefined;
    for (const id of tree.nearest(clue.place(before), NEIGHBOURS)) {
      const cost = clue.cost(before, news[id], matcher);
      if (cost < (choice?.cost ?? Infinity)) choice = { before, id, cost };
      if (clue.byDistance && choice) break;
    }
    return choice;
  };
  const pairs: Pair[] = [];
  const losers: Candidate[] = [];
  const take = ({ before, id }: Choice): void => {
    tree.remove(id);
    pairs.push({ before, after: news[id] });
  };
  const choices = olds.map(choose).filter((choice) => choice !== undefined);
  for (const choice of choices.sort((a, b) => a.cost - b.cost)) {
    if (tree.has(choice.id)) take(choice);
    else losers.push(choice.before);
  }
  for (const loser of losers) {
    const choice = choose(loser);
    if (choice) take(choice);
  }
  return pairs;
}

/** The corners of the box round the middles of some items. */
function cornersOf(group: Candidate[]): { low: Point3; high: Point3 } {
  const low: Point3 = [Infinity, Infinity, Infinity];
  const high: Point3 = [-Infinity, -Infinity, -Infinity];
  for (const { signature } of group) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], signature[axis]);
      high[axis] = Math.max(high[axis], signature[axis]);
    }
  }
  return { low, high };
}

/**
 * The shifts by which many items may have moved together. Where a group of like items has moved as one, so have
 * the corners of the box around it.
 */
function likelyShifts(before: Candidate[], after: Candidate[], tolerance: number, least: number): Point3[] {
  const votes = new Map<string, { shift: Point3; count: number }>();
  for (const [olds, news] of groupsOf(before, after, byFacts)) {
    const [from, to] = [cornersOf(olds), cornersOf(news)];
    for (const corner of ['low', 'high'] as const) {
      const shift = NO_SHIFT.map((_, axis) => to[corner][axis] - from[corner][axis]) as Point3;
      const key = shift.map((value) => Math.round(value / signatureLimit(tolerance) + 0.3)).join();
      const vote = votes.get(key) ?? { shift, count: 0 };
      vote.count += Math.min(olds.length, news.length);
      if (Math.hypot(shift[0], shift[1], shift[2]) > tolerance) votes.set(key, vote);
    }
  }
  return [...votes.values()]
    .filter(({ count }) => count >= least)
    .sort((a, b) => b.count - a.count)
    .slice(0, 2)
    .map(({ shift }) => shift);
}

/** Pairs the items that are equal, then those that are one entity before and after an edit. */
export function matchItems(before: readonly Item[], after: readonly Item[], matcher: Matcher): Outcome {
  let [olds, news] = [matcher.candidates(before), matcher.candidates(after)];
  const settle = (pairs: Pair[]): void => {
    if (pairs.length === 0) return;
    for (const { before, after } of pairs) {
      before.partner = after;
      after.partner = before;
    }
    [olds, news] = [olds, news].map((side) => side.filter((candidate) => !candidate.partner));
  };
  const equal = matcher.equalPairs(olds, news);
  settle(equal);
  const differing = olds;
  // Nearness would pair the wrong items of a drawing that has moved by more than they are apart.
  const many = Math.max(3, Math.min(olds.length, news.length) / 5);
  for (const shift of likelyShifts(olds, news, matcher.tolerance, many)) {
    const pairs = matcher.equalPairs(olds, news, shift);
    if (pairs.length >= many) settle(pairs);
  }
  for (const clue of CLUES) {
    const pairs: Pair[] = [];
    for (const [a, b] of groupsOf(olds, news, clue.key))
      for (const pair of pairsBy(clue, a, b, matcher)) pairs.push(pair);
    settle(pairs);
  }
  const edited: Pair[] = [];
  for (const before of differing) if (before.partner) edited.push({ before, after: before.partner });
  return {
    unchanged: equal.map((pair) => pair.after.item),
    edited,
    removed: olds.map(({ item }) => item),
    added: news.map(({ item }) => item),
  };
}
