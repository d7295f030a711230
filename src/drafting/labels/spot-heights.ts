import { type Features, SPOT_HEIGHT } from '../../features/model.js';
import { indexPlaces } from '../../geometry/box-index.js';
import { boundsOf, type Cover, ringContains } from '../../geometry/cut-lines.js';
import { lengthText } from '../../geometry/number-text.js';
import type { Position } from '../../geometry/position.js';
import { boxCentre } from '../../model/extents.js';
import type { Contour } from '../../model/ground.js';
import { textCorners } from '../../model/lettering.js';
import { pointCode, pointId, pointName } from '../../model/points.js';
import type { XY } from '../../model/scene.js';
import type { Candidate } from './board.js';
import { besideCandidates, inTurn, leaderCandidates, type Subject, type Words } from './candidates.js';
import type { LabelWriter } from './label-writer.js';
import { placedAt } from './placed-labels.js';
import { boxOf, discShape, type Shape } from './shapes.js';
import { lotOf, type Spot, STEP_HEIGHT, thinSpots } from './thinning.js';

/** In text heights: 22 mm, or about 12 to the 100 cm² on ground that was shot densely. */
const SPACING = 11;
/** Millimetres. */
const DOT_RADIUS = 0.3;
/** Millimetres farther out, for the figures of a shot that has a symbol. */
const ROUND_SYMBOL = [0.8, 1.8];
const MISLEADING_COST = 13;
/** A height that matters goes on a leader of these millimetres rather than across a line, which costs 6. */
const SHORT_LEADER = { cost: 5, lengths: [4, 8] };
/** An ordinary height is left out rather than written across a feature. Others are, short of being parted from their dot. */
const MOST_COST = { ordinary: 4, feature: 15 };

type ShotSpot = Spot & { point: number; side?: number };

function spotsOf({ points, spotHeights, lines, labelChoices, heightSides }: Features): ShotSpot[] {
  const lineOf = new Map<number | undefined, string>();
  for (const { code, vertices } of lines) for (const { point } of vertices) lineOf.set(point, code);
  const spots: ShotSpot[] = [];
  for (const [point, wanted] of spotHeights.entries()) {
    const height = points.height[point];
    if ((wanted === SPOT_HEIGHT.none && !labelChoices.heights.has(point)) || Number.isNaN(height)) continue;
    const line = wanted === SPOT_HEIGHT.feature ? (lineOf.get(point) ?? pointCode(points, point)) : undefined;
    spots.push({
      point,
      x: points.east[point],
      y: points.north[point],
      height,
      lot: lotOf(pointName(points, point)),
      line,
      side: heightSides.get(point),
    });
  }
  return spots;
}

/** What figures may come to stand on. */
export interface Underfoot {
  /** Buildings and ponds. */
  solids: Cover;
  heightAt(at: XY): number | undefined;
}

/** The top and the foot of a wall share a place, so only the side of its figures says which a height belongs to. */
function isAcrossFace({ letterings }: Candidate, spot: ShotSpot): boolean {
  if (spot.side === undefined) return false;
  const { x, y } = boxCentre(boxOf(textCorners(letterings[0])));
  return (x - spot.x) * Math.sin(spot.side) + (y - spot.y) * Math.cos(spot.side) < 0;
}

/** Figures in a building, or beyond the scarp or wall that their shot is on, would be read as the height there. */
function misleads({ letterings }: Candidate, spot: Spot, { solids, heightAt }: Underfoot): boolean {
  const corners = textCorners(letterings[0]);
  if (corners.some(({ x, y }) => solids.contains(x, y))) return true;
  if (spot.line === undefined) return false;
  const offFrom = (at: XY): number => Math.abs((heightAt(at) ?? Number.NaN) - spot.height);
  const { x, y } = boxCentre(boxOf(corners));
  const off = offFrom({ x, y });
  return off > STEP_HEIGHT && off > 2 * offFrom({ x: 2 * spot.x - x, y: 2 * spot.y - y });
}

/** Round the dot, then on a short leader if the height `matters`, and last where the figures would mislead. */
function* waysBeside(
  words: Words,
  subject: Subject,
  spot: ShotSpot,
  ground: Underfoot,
  matters: boolean,
): Generator<Candidate> {
  const misleading: Candidate[] = [];
  for (const [ring, farther] of [0, ...ROUND_SYMBOL].entries()) {
    const gap = subject.gap + farther * subject.mm;
    for (const candidate of besideCandidates(words, { ...subject, gap }, 1.5 * ring)) {
      if (isAcrossFace(candidate, spot)) continue;
      if (misleads(candidate, spot, ground))
        misleading.push({ ...candidate, cost: MISLEADING_COST + candidate.cost / 4 });
      else yield candidate;
    }
  }
  const leaders = matters ? leaderCandidates([words], subject, undefined, SHORT_LEADER.cost, SHORT_LEADER.lengths) : [];
  for (const leader of leaders) if (!isAcrossFace(leader, spot)) yield leader;
  yield* misleading;
}

function writeSpot(
  spot: ShotSpot,
  of: string,
  isExtreme: boolean,
  ground: Underfoot,
  writer: LabelWriter,
  at?: Position,
): void {
  const { board, template } = writer;
  const { symbol, tag, offset, decimals } = template.spotHeight;
  const words = writer.words(lengthText(spot.height, decimals, template.sheet.units), template.text.sizes.spotHeight);
  const subject = writer.subject(spot, offset);
  const beside = waysBeside(words, subject, spot, ground, isExtreme || spot.line !== undefined);
  const candidates = isExtreme ? inTurn(beside, leaderCandidates([words], subject, undefined, 10)) : beside;
  const most = isExtreme ? Infinity : spot.line === undefined ? MOST_COST.ordinary : MOST_COST.feature;
  const placed = at ? placedAt([words], at, subject.at, writer) : board.place(subject.at, candidates, most);
  if (!placed) return;
  if (at) board.take(placed);
  const pen = { of, ...template.pens.spotHeights };
  const insert = { block: symbol, x: spot.x, y: spot.y, z: spot.height, scale: board.mm, rotation: subject.level };
  writer.entities.push({ type: 'insert', ...pen, ...insert, attributes: [{ tag, ...placed.letterings[0] }] });
  if (placed.stroke) writer.stroke(pen, placed.stroke);
}

/** The heights that the surveyor asked for, or moved. They come before all other lettering. */
export function writeChosenHeights(features: Features, ground: Underfoot, writer: LabelWriter): void {
  const { heights } = features.labelChoices;
  for (const spot of heights.size > 0 ? spotsOf(features) : []) {
    const choice = heights.get(spot.point);
    if (choice?.show) writeSpot(spot, pointId(features.points, spot.point), true, ground, writer, choice.at);
  }
}

/** For each ring that has none of the `chosen` in it, its top or bottom shot. A bare ring looks like a tank or a pit. */
function spotsInRings(rings: readonly Contour[], spots: readonly ShotSpot[], chosen: Set<ShotSpot>): ShotSpot[] {
  if (rings.length === 0 || spots.length === 0) return [];
  const index = indexPlaces(spots);
  return rings.flatMap(({ eastNorth, height }) => {
    const inside = index
      .search(...boundsOf(eastNorth))
      .map((at) => spots[at])
      .filter(({ x, y }) => ringContains(eastNorth, x, y));
    if (inside.some((spot) => chosen.has(spot))) return [];
    return inside
      .sort((a, b) => Math.abs(b.height - height) - Math.abs(a.height - height) || a.lot - b.lot)
      .slice(0, 1);
  });
}

/** `rings` are the closed contours of summits and hollows. */
export function writeSpotHeights(
  features: Features,
  ground: Underfoot,
  writer: LabelWriter,
  rings: readonly Contour[],
): void {
  const { board, template } = writer;
  const dotOf = (spot: Spot): Shape => discShape(spot, DOT_RADIUS * board.mm);
  const uncovered = spotsOf(features).filter((spot) => !board.meets([spot], 'label'));
  const { extremes, others: even } = thinSpots(uncovered, SPACING * template.text.sizes.spotHeight * board.mm);
  const others = [...spotsInRings(rings, uncovered, new Set([...extremes, ...even])), ...even];
  board.add('symbol', [...extremes, ...others].map(dotOf));
  // A height that was hidden or moved still counts in the thinning, so that no other springs up in its place.
  const isAutomatic = ({ point }: ShotSpot): boolean => !features.labelChoices.heights.has(point);
  for (const spot of extremes.filter(isAutomatic))
    writeSpot(spot, pointId(features.points, spot.point), true, ground, writer);
  for (const spot of others.filter(isAutomatic))
    writeSpot(spot, pointId(features.points, spot.point), false, ground, writer);
}
