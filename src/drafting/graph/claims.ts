import { withFields } from '../../model/with-fields.js';
import { firstFrom } from './ground.js';

/** Something to be lettered `at` so many paper millimetres along a band. */
export interface Claim {
  at: number;
  /** It is left out if a stronger claim is nearer than this. */
  room: number;
  /** Its height on paper. With `levelRoom`, only a stronger claim that is as near as that in height leaves it out. */
  level?: number;
  levelRoom?: number;
  /** It is left out if it, or a neighbour that it pushes, would have to stand farther aside than this. */
  farthest?: number;
}

/** The neighbours on each side that are looked at to tell how far a claim would push them. */
const NEIGHBOURS = 16;

/**
 * The nearest places to the ordered `wanted` that are `pitch` apart and between the bounds, in the sense of least
 * squares. Neighbours that would touch are pooled and move together.
 */
function spread(wanted: readonly number[], pitch: number, least: number, most: number): number[] {
  const pools: { sum: number; count: number }[] = [];
  for (const [index, at] of wanted.entries()) {
    const pool = { sum: at - index * pitch, count: 1 };
    for (let last = pools.at(-1); last && last.sum / last.count > pool.sum / pool.count; last = pools.at(-1)) {
      pool.sum += last.sum;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  }
  const latestStart = most - (wanted.length - 1) * pitch;
  const starts = pools.flatMap(({ sum, count }) => Array<number>(count).fill(sum / count));
  return starts.map((start, index) => Math.max(least, Math.min(latestStart, start)) + index * pitch);
}

/** Whether a claim, put at `index` among those chosen, would leave one of them farther aside than it allows. */
function pushesTooFar(
  chosen: readonly Claim[],
  index: number,
  { at, farthest }: Claim,
  place: (wanted: number[]) => number[],
): boolean {
  if (farthest === undefined) return false;
  const asideOf = (wanted: number[]): number[] => place(wanted).map((x, i) => Math.abs(x - wanted[i]));
  const around = chosen.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS).map((claim) => claim.at);
  const own = Math.min(index, NEIGHBOURS);
  const before = asideOf(around).toSpliced(own, 0, 0);
  return asideOf(around.toSpliced(own, 0, at)).some((aside, i) => aside > Math.max(farthest, before[i] + 1e-9));
}

/**
 * Chooses among claims, which come strongest first, and gives each chosen one a place `x` for its lettering.
 * The places are in order, at least `pitch` apart, and from `least` to `most`.
 */
export function placeClaims<Item extends Claim>(
  claims: readonly Item[],
  pitch: number,
  least: number,
  most: number,
): (Item & { x: number })[] {
  const capacity = Math.floor((most - least) / pitch) + 1;
  const chosen: Item[] = [];
  for (const claim of claims) {
    if (chosen.length >= capacity) break;
    const index = firstFrom(chosen, claim.at);
    const tooNear = (other?: Item): boolean =>
      other !== undefined &&
      Math.abs(other.at - claim.at) < claim.room &&
      Math.abs((other.level ?? 0) - (claim.level ?? 0)) < (claim.levelRoom ?? Infinity);
    if (tooNear(chosen[index - 1]) || tooNear(chosen[index])) continue;
    if (pushesTooFar(chosen, index, claim, (places) => spread(places, pitch, least, most))) continue;
    chosen.splice(index, 0, claim);
  }
  const wanted = chosen.map(({ at }) => at);
  return spread(wanted, pitch, least, most).map((x, index) => withFields(chosen[index], { x }));
}
