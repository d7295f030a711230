import type { Item } from '../item.js';
import { type Candidate, type Pair, signatureLimit } from './candidate.js';
import { type Clue, IN_PLACE_CLUES, OTHER_CLUES } from './clues.js';
import type { Matcher } from './equal.js';
import { groupsOf } from './groups.js';
import { NearTree } from './near-tree.js';
import { findNeighbours, hasOneInPlace } from './neighbours.js';
import { likelyShifts } from './shifts.js';

/** An item of the old drawing that has been found in the new. */
export type Paired = Candidate & { partner: Candidate };

/** What became of the items of one space. */
export interface Outcome {
  unchanged: Item[];
  /** In the order of the old file. Items lie in memory in that order, and are gone through much faster in it. */
  edited: Paired[];
  removed: Item[];
  added: Item[];
}

/** The new item, by its id, that an old one is most like. */
interface Choice {
  before: Candidate;
  id: number;
  cost: number;
}

const NEIGHBOURS = 4;

const isFree = (candidate: Candidate): boolean => !candidate.partner;
const isPaired = (candidate: Candidate): candidate is Paired => !isFree(candidate);

function join({ before, after }: Pair): void {
  before.partner = after;
  after.partner = before;
}

/** The best pairs are made first. Those who lose their choice to a better pair choose again, once. */
function pairBy(clue: Clue, olds: Candidate[], news: Candidate[], matcher: Matcher): void {
  const limits = clue
    .place(news[0])
    .map((_, axis) => (axis < clue.fixed ? signatureLimit(matcher.tolerance) : Infinity));
  const tree = new NearTree(news, clue.place, limits);
  const bestOf = (before: Candidate, count: number): Choice | undefined => {
    let choice: Choice | undefined;
    for (const id of tree.nearest(clue.place(before), count)) {
      const cost = clue.cost(before, news[id], matcher);
      if (cost < (choice?.cost ?? Infinity)) choice = { before, id, cost };
      if (clue.byDistance && choice) break;
    }
    return choice;
  };
  // The nearest alone is found much sooner than several, and usually fits.
  const choose = (before: Candidate): Choice | undefined =>
    (clue.byDistance && bestOf(before, 1)) || bestOf(before, NEIGHBOURS);
  const losers: Candidate[] = [];
  const take = ({ before, id }: Choice): void => {
    tree.remove(id);
    join({ before, after: news[id] });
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
}

/** Pairs the items that are equal, then those that are one entity before and after an edit. */
export function matchItems(before: readonly Item[], after: readonly Item[], matcher: Matcher): Outcome {
  let [olds, news] = [matcher.candidates(before), matcher.candidates(after)];
  const dropPaired = (): void => {
    if (olds.some(isPaired)) [olds, news] = [olds.filter(isFree), news.filter(isFree)];
  };
  const equal = matcher.equalPairs(olds, news);
  equal.forEach(join);
  dropPaired();
  const differing = olds;
  // Nearness would pair the wrong items of a drawing that has moved by more than they are apart.
  const many = Math.max(3, Math.min(olds.length, news.length) / 5);
  for (const shift of likelyShifts(olds, news, matcher.tolerance, many)) {
    const pairs = matcher.equalPairs(olds, news, shift);
    if (pairs.length >= many) pairs.forEach(join);
    dropPaired();
  }
  const follow = (clue: Clue, among: Candidate[]): void => {
    for (const [a, b] of groupsOf(among, news, clue.key)) pairBy(clue, a, b, matcher);
    dropPaired();
  };
  findNeighbours(olds, news, matcher.tolerance);
  const stayed = olds.filter((old) => hasOneInPlace(old, matcher.tolerance));
  for (const clue of IN_PLACE_CLUES) follow(clue, stayed.filter(isFree));
  for (const clue of OTHER_CLUES) follow(clue, olds);
  return {
    unchanged: equal.map((pair) => pair.after.item),
    edited: differing.filter(isPaired),
    removed: olds.map(({ item }) => item),
    added: news.map(({ item }) => item),
  };
}
