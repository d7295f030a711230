import type { Candidate } from './candidate.js';

/** Candidates of the old drawing and of the new that may be paired, each in the order of its file. */
export type Group = [before: Candidate[], after: Candidate[]];

const NO_GROUP = -1;

/** A counting sort of the candidates by their group. Gives a function that lists the members of one. */
function membersOf(
  candidates: readonly Candidate[],
  groups: Int32Array,
  count: number,
): (group: number) => Candidate[] {
  const starts = new Int32Array(count + 1);
  for (let at = 0; at < groups.length; at++) if (groups[at] !== NO_GROUP) starts[groups[at]]++;
  for (let group = 1; group <= count; group++) starts[group] += starts[group - 1];
  const sorted = new Array<Candidate>(starts[count]);
  for (let at = candidates.length - 1; at >= 0; at--) {
    if (groups[at] !== NO_GROUP) sorted[--starts[groups[at]]] = candidates[at];
  }
  return (group) => sorted.slice(starts[group], starts[group + 1]);
}

/**
 * The candidates that share a key, for each key that both drawings have. Nearly every text is a group of its own, so
 * the lists are made one at a time.
 */
export function* groupsOf(
  before: readonly Candidate[],
  after: readonly Candidate[],
  keyOf: (candidate: Candidate) => number | undefined,
): Generator<Group> {
  if (before.length === 0 || after.length === 0) return;
  const numbers = new Map<number | undefined, number>();
  const [oldGroups, newGroups] = [new Int32Array(before.length), new Int32Array(after.length)];
  for (let at = 0; at < before.length; at++) {
    const key = keyOf(before[at]);
    oldGroups[at] = key === undefined ? NO_GROUP : (numbers.get(key) ?? numbers.set(key, numbers.size).size - 1);
  }
  for (let at = 0; at < after.length; at++) newGroups[at] = numbers.get(keyOf(after[at])) ?? NO_GROUP;
  const oldsIn = membersOf(before, oldGroups, numbers.size);
  const newsIn = membersOf(after, newGroups, numbers.size);
  for (let group = 0; group < numbers.size; group++) {
    const news = newsIn(group);
    if (news.length > 0) yield [oldsIn(group), news];
  }
}
