import type Flatbush from 'flatbush';
import { DEGREE, signedAngle } from '../../../geometry/angle.js';
import { Cover, cutLine, lineLength } from '../../../geometry/cut-lines.js';
import { widenedBox } from '../../../model/extents.js';
import type { Box, XY } from '../../../model/scene.js';
import { directionOf, lengthOf, pointsOf, stepFrom, verticesOf } from '../../labels/shapes.js';
import { boxOnMap, type Leaf } from './pane.js';
import { common, grown, type Ring, without } from './regions.js';

/** Where a window's core meets another's. The core is on its left. */
export interface MatchLine {
  path: XY[];
  /** The name of the other window. */
  other: string;
  /** How far the sheet shows the map beyond the line. */
  overlap: number;
  /** Metres along the centreline, where the line crosses it. */
  along?: number;
}

export interface Neighbour {
  leaf: Leaf;
  name: string;
}

/** No label can be upright on two sheets that are turned further apart than this, so they share no room for one. */
const MOST_TURN_IN_OVERLAP = 88 * DEGREE;
const NARROW_OVERLAP = 3;
/** Cores that come this near each other meet. */
const TOUCHING = 2;
/** A match line ends this far from the survey, to within a step. */
const NEAR_CONTENT = 25;
const TRIM_STEP = 2;

function isOpposed(leaf: Leaf, other: Leaf): boolean {
  return Math.abs(signedAngle(leaf.twist - other.twist)) > MOST_TURN_IN_OVERLAP;
}

/** All that a sheet shows: its core and the overlap, without the boxes that are kept for tables. */
export function shownRing(leaf: Leaf, neighbours: readonly Neighbour[], kept: readonly Box[]): Ring {
  const opposed = neighbours.filter((other) => isOpposed(leaf, other.leaf)).map((other) => other.leaf.core);
  const unshared = without(grown(opposed, leaf.overlap + 1), grown([leaf.core], NARROW_OVERLAP));
  const boxes = kept.map((box) => boxOnMap(leaf, widenedBox(box, 1)));
  const reach = common(grown([leaf.core], leaf.overlap), [boxOnMap(leaf, leaf.window)]);
  return without(reach, [...unshared, ...boxes])[0];
}

/** Following one core's edge inside the other's surroundings turns a little way round the corners. */
function withoutHooks(path: XY[]): XY[] {
  const first = path.length > 2 && lengthOf(path[0], path[1]) < 2 * TOUCHING ? 1 : 0;
  const end = path.length - first > 2 && lengthOf(path[path.length - 2], path[path.length - 1]) < 2 * TOUCHING;
  return path.slice(first, end ? -1 : undefined);
}

/** From where a line first comes near the survey to where it last does. Nothing, if it never does. */
function acrossContent(path: readonly XY[], content: Flatbush): XY[] {
  const samples = path.slice(1).flatMap((to, at) => {
    const [from, steps] = [path[at], Math.ceil(lengthOf(path[at], to) / TRIM_STEP)];
    return Array.from({ length: steps }, (_, step) => ({
      place: stepFrom(from, directionOf(from, to), (lengthOf(from, to) * step) / steps),
      isCorner: step === 0,
    }));
  });
  samples.push({ place: path[path.length - 1], isCorner: true });
  const isNear = ({ place }: { place: XY }): boolean => content.neighbors(place.x, place.y, 1, NEAR_CONTENT).length > 0;
  const [first, last] = [samples.findIndex(isNear), samples.findLastIndex(isNear)];
  return samples
    .filter(({ isCorner }, at) => at === first || at === last || (isCorner && at > first && at < last))
    .map(({ place }) => place);
}

function sharedCut({ run }: Leaf, { run: other }: Leaf): number | undefined {
  if (!run || !other) return undefined;
  return run.to === other.from ? run.to : run.from === other.to ? run.from : undefined;
}

export function matchLines(leaf: Leaf, neighbours: readonly Neighbour[], content: Flatbush): MatchLine[] {
  const edge = { xy: verticesOf(leaf.core), closed: true };
  return neighbours.flatMap(({ leaf: other, name }) => {
    const pieces = cutLine(edge, new Cover(grown([other.core], TOUCHING).map(verticesOf)), 'inside');
    const overlap = isOpposed(leaf, other) ? NARROW_OVERLAP : leaf.overlap;
    return (pieces === 'whole' ? [] : pieces)
      .filter((xy) => lineLength(xy) > 5 * TOUCHING)
      .map((xy) => acrossContent(withoutHooks(pointsOf(xy)), content))
      .filter((path) => path.length > 1)
      .map((path) => ({ path, other: name, overlap, along: sharedCut(leaf, other) }));
  });
}
