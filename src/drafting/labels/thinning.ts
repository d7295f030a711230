import type Flatbush from 'flatbush';
import { indexPlaces } from '../../geometry/box-index.js';
import type { XY } from '../../model/scene.js';

/** A shot whose height could be written. */
export interface Spot extends XY {
  height: number;
  /** Decides between equals. It comes from the shot's name, so a shot that is added or changed moves no other. */
  lot: number;
  /** For a shot on a feature, what tells its line from the others. */
  line?: string;
}

/** As shares of the spacing: how near two features' heights may stand, and how far a summit must command. */
const BETWEEN_LINES = 0.65;
const COMMANDS = 2;
/** Two feature points mark the top and toe of a step if the ground between them is this steep, and this high. */
const STEP_SLOPE = 0.4;
export const STEP_HEIGHT = 0.3;

/** FNV-1a with a final mix, so that names that follow each other get unrelated numbers. */
export function lotOf(name: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

function apart(a: XY, b: XY): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

class Neighbourhood<Some extends Spot> {
  private readonly index: Flatbush;

  constructor(private readonly spots: readonly Some[]) {
    this.index = indexPlaces(spots);
  }

  within(spot: Some, radius: number): Some[] {
    const near = this.index.search(spot.x - radius, spot.y - radius, spot.x + radius, spot.y + radius);
    return near.map((at) => this.spots[at]).filter((other) => other !== spot && apart(spot, other) < radius);
  }
}

/** An even choice that looks at no height: feature points first, then the rest by lot. */
function evenChoice<Some extends Spot>(ranked: readonly Some[], near: Neighbourhood<Some>, spacing: number): Some[] {
  const crowdedOut = new Set<Some>();
  return ranked.filter((spot) => {
    if (crowdedOut.has(spot)) return false;
    for (const other of near.within(spot, spacing)) {
      const onOtherLine = spot.line !== undefined && other.line !== undefined && spot.line !== other.line;
      if (!onOtherLine || apart(spot, other) < BETWEEN_LINES * spacing) crowdedOut.add(other);
    }
    return true;
  });
}

/** The shots that are the highest (1) or the lowest (−1) for some way round. */
function extremes<Some extends Spot>(spots: readonly Some[], sign: number, reach: number): Some[] {
  const beats = (a: Spot, b: Spot): boolean => (sign * (a.height - b.height) || b.lot - a.lot) > 0;
  // Only the best of a small cell can be one, which spares a dense cloud most of the search.
  const cells = new Map<string, Some>();
  for (const spot of spots) {
    const cell = `${Math.floor((3 * spot.x) / reach)} ${Math.floor((3 * spot.y) / reach)}`;
    const best = cells.get(cell);
    if (!best || beats(spot, best)) cells.set(cell, spot);
  }
  const near = new Neighbourhood([...cells.values()]);
  return [...cells.values()].filter((spot) => !near.within(spot, reach).some((other) => beats(other, spot)));
}

function otherEndOfStep<Some extends Spot>(spot: Some, near: Neighbourhood<Some>, spacing: number): Some[] {
  if (spot.line === undefined) return [];
  const isStep = (other: Some): boolean =>
    other.line !== undefined &&
    other.line !== spot.line &&
    Math.abs(other.height - spot.height) >= Math.max(STEP_HEIGHT, STEP_SLOPE * apart(spot, other));
  return near
    .within(spot, BETWEEN_LINES * spacing)
    .filter(isStep)
    .sort((a, b) => apart(spot, a) - apart(spot, b))
    .slice(0, 1);
}

/**
 * The shots whose heights are written, about `spacing` apart, the most wanted first. Heights only add to an even
 * choice or displace from it, and nothing fills a gap that they leave: so one changed height has no effect far away.
 */
export function thinSpots<Some extends Spot>(
  spots: readonly Some[],
  spacing: number,
): { extremes: Some[]; others: Some[] } {
  if (spots.length === 0) return { extremes: [], others: [] };
  const ranked = spots.toSorted((a, b) => Number(a.line === undefined) - Number(b.line === undefined) || a.lot - b.lot);
  const near = new Neighbourhood(ranked);
  const highsAndLows = new Set([1, -1].flatMap((sign) => extremes(ranked, sign, COMMANDS * spacing)));
  const displaced = new Set([...highsAndLows].flatMap((spot) => near.within(spot, BETWEEN_LINES * spacing)));
  const even = evenChoice(ranked, near, spacing).filter((spot) => !displaced.has(spot));
  const paired = new Set([...highsAndLows, ...even].flatMap((spot) => [spot, ...otherEndOfStep(spot, near, spacing)]));
  return {
    extremes: ranked.filter((spot) => highsAndLows.has(spot)),
    others: ranked.filter((spot) => paired.has(spot) && !highsAndLows.has(spot)),
  };
}
