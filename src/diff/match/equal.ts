import type { Point3 } from '../../dxf/read/groups.js';
import type { Contents, Item } from '../item.js';
import { type Candidate, candidateMaker, type Pair, shifted, signatureLimit } from './candidate.js';
import { NO_SHIFT } from './distance.js';
import { groupsOf } from './groups.js';
import { sameMeasure } from './measures.js';
import { NearTree } from './near-tree.js';

/**
 * Comparisons that may be spent on one group beyond a few for each item. Past it, a search gives up early, and
 * the item is reported as a change: only thousands of unequal items in one place come so far.
 */
const SPARE_COMPARISONS = 2_000_000;
const COMPARISONS_EACH = 32;

/** Decides what draws the same, within one tolerance. */
export class Matcher {
  private readonly verdicts: Map<Contents, Map<Contents, boolean>> = new Map();
  private readonly candidateOf: (item: Item) => Candidate;

  constructor(readonly tolerance: number) {
    this.candidateOf = candidateMaker(tolerance);
  }

  candidates(items: readonly Item[]): Candidate[] {
    return items.map(this.candidateOf);
  }

  sameContents(a: Contents | undefined, b: Contents | undefined): boolean {
    if (!a || !b || a.items.length !== b.items.length) return a === b;
    const known = this.verdicts.get(a) ?? new Map<Contents, boolean>();
    this.verdicts.set(a, known);
    if (!known.has(b)) {
      const shift: Point3 = [b.base[0] - a.base[0], b.base[1] - a.base[1], b.base[2] - a.base[2]];
      known.set(
        b,
        this.equalPairs(this.candidates(a.items), this.candidates(b.items), shift).length === a.items.length,
      );
    }
    return known.get(b) === true;
  }

  /** Whether all but the facts agree, once `a` has been moved by `shift`. */
  sameShape(a: Item, b: Item, shift: Point3 = NO_SHIFT): boolean {
    const gauge = { tolerance: this.tolerance, shift };
    for (const name in a.measures) if (!sameMeasure(a.measures[name], b.measures[name], gauge)) return false;
    for (const name in b.measures)
      if (!a.measures[name] && !sameMeasure(undefined, b.measures[name], gauge)) return false;
    return this.sameContents(a.contents, b.contents);
  }

  /** The names of the properties that differ. */
  differences(a: Item, b: Item): string[] {
    const gauge = { tolerance: this.tolerance, shift: NO_SHIFT };
    const names = Object.keys({ ...a.facts, ...b.facts }).filter((name) => a.facts[name] !== b.facts[name]);
    const derived: string[] = [];
    for (const [name, measure] of Object.entries({ ...a.measures, ...b.measures })) {
      if (sameMeasure(a.measures[name], b.measures[name], gauge)) continue;
      (measure.kind === 'points' && measure.derived ? derived : names).push(name);
    }
    if (!this.sameContents(a.contents, b.contents)) names.push('contents');
    return names.length > 0 ? names : derived;
  }

  /** As many pairs as can be made of items that draw the same, once those before have been moved by `shift`. */
  equalPairs(before: readonly Candidate[], after: readonly Candidate[], shift: Point3 = NO_SHIFT): Pair[] {
    const pairs: Pair[] = [];
    for (const [olds, news] of groupsOf(before, after, ({ factsKey }) => factsKey)) {
      const single = olds.length === 1 && news.length === 1;
      const partners = single
        ? [this.sameShape(olds[0].item, news[0].item, shift) ? 0 : -1]
        : this.partners(olds, news, shift);
      partners.forEach((old, id) => {
        if (old >= 0) pairs.push({ before: olds[old], after: news[id] });
      });
    }
    return pairs;
  }

  /** For each new item, the index of the old one that it equals, or −1. */
  private partners(olds: Candidate[], news: Candidate[], shift: Point3): number[] {
    const limits = news[0].signature.map(() => signatureLimit(this.tolerance));
    const tree = new NearTree(news, (candidate) => candidate.signature, limits);
    const partners = news.map(() => -1);
    let spare = SPARE_COMPARISONS;
    const findEqual = (old: number): number => {
      let found = -1;
      let tries = 0;
      tree.visit(shifted(olds[old].signature, shift), (id) => {
        if (this.sameShape(olds[old].item, news[id].item, shift)) found = id;
        return found >= 0 || (++tries > COMPARISONS_EACH && --spare < 0);
      });
      return found;
    };
    const unmatched: number[] = [];
    for (let old = 0; old < olds.length; old++) {
      const id = findEqual(old);
      if (id < 0) unmatched.push(old);
      else {
        partners[id] = old;
        tree.remove(id);
      }
    }
    const matched = olds.length - unmatched.length;
    // Exchanges need a pair to undo, and someone left over on each side.
    if (matched === 0 || matched === olds.length || matched === news.length) return partners;
    for (let id = 0; id < news.length; id++) if (partners[id] >= 0) tree.restore(id);
    for (const old of unmatched) if (spare > 0) spare -= augment(old, partners, tree, findEqual);
    return partners;
  }
}

/**
 * An item may have taken the only partner of another, though it had a second choice. This looks for a chain of
 * such exchanges that ends at a free partner, and makes them. What a failed search has reached can never lead to
 * one, and stays out of the tree. Gives the number of items that will have to be searched again.
 */
function augment(
  start: number,
  partners: number[],
  tree: NearTree<Candidate>,
  findEqual: (old: number) => number,
): number {
  const reached: number[] = [];
  const chain = [{ old: start, id: -1 }];
  for (let link = chain.at(-1); link; link = chain.at(-1)) {
    link.id = findEqual(link.old);
    if (link.id < 0) {
      chain.pop();
      continue;
    }
    tree.remove(link.id);
    reached.push(link.id);
    if (partners[link.id] >= 0) {
      chain.push({ old: partners[link.id], id: -1 });
      continue;
    }
    for (const { old, id } of chain) partners[id] = old;
    for (const id of reached) tree.restore(id);
    return reached.length;
  }
  return 0;
}
