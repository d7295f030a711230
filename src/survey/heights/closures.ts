import { addTo } from '../lists.js';
import { DATUM, Groups } from './groups.js';
import { turnedRound } from './legs.js';
import type { Section } from './sections.js';

/** A way round through `closing`: from a known height to another, or back to where it began. */
export interface Closure {
  sections: Section[];
  closing: Section;
}

type Ways = Map<string, Section[]>;

function turned({ from, to, legs, backRun }: Section): Section {
  return { from: to, to: from, legs: turnedRound(legs), backRun: backRun && turnedRound(backRun) };
}

function addWay(ways: Ways, section: Section): void {
  for (const way of [section, turned(section)]) addTo(ways, way.from, way);
}

/** Breadth first, so that a small loop costs little however large the network. */
function shortestWay(ways: Ways, from: string, to: string): Section[] {
  const arrivals = new Map<string, Section | undefined>([[from, undefined]]);
  for (const name of arrivals.keys()) {
    if (arrivals.has(to)) break;
    for (const way of ways.get(name) ?? []) if (!arrivals.has(way.to)) arrivals.set(way.to, way);
  }
  const path: Section[] = [];
  for (let way = arrivals.get(to); way; way = arrivals.get(way.from)) path.push(way);
  return path.reverse();
}

function fromItsStart(round: readonly Section[], known: ReadonlyMap<string, number>): Section[] {
  const afterDatum = round.findIndex(({ from }) => from === DATUM);
  const start =
    afterDatum >= 0
      ? afterDatum
      : Math.max(
          0,
          round.findIndex(({ from }) => known.has(from)),
        );
  return [...round.slice(start), ...round.slice(0, start)].filter(({ legs }) => legs.length > 0);
}

/**
 * One closure for each section that joins marks which the sections before it had joined already.
 * `counts` says whether a closing section may serve in later closures.
 */
export function closuresOf(
  sections: readonly Section[],
  known: ReadonlyMap<string, number>,
  counts: (section: Section) => boolean,
): Closure[] {
  const groups = new Groups(known.keys());
  const ways: Ways = new Map();
  for (const name of new Set(sections.flatMap(({ from, to }) => [from, to]))) {
    if (known.has(name)) addWay(ways, { from: DATUM, to: name, legs: [] });
  }
  const closures: Closure[] = [];
  for (const section of sections) {
    const { from, to } = section;
    const closes = !groups.join(from, to);
    if (closes) {
      const direct = known.has(from) && known.has(to);
      closures.push({
        closing: section,
        sections: direct ? [section] : fromItsStart([...shortestWay(ways, to, from), section], known),
      });
    }
    if (!closes || counts(section)) addWay(ways, section);
  }
  return closures;
}
