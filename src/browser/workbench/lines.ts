import { isRightAngle } from '../../features/outlines.js';
import type { CodeRow, EditEntry, FeatureCard, MapLine } from '../../workbench/protocol.js';
import type { Place } from '../map/map-window.js';
import { featureCard, index, placesOf } from './selection.js';
import { state } from './state.js';

/** Each edit that draws a line, with its points. */
function drawingEdits(): [EditEntry, Set<number>][] {
  return (state.parts.job?.edits ?? [])
    .filter((edit) => edit.do === 'line')
    .map((edit) => [edit, new Set(index().all(edit.points))]);
}

/** The edit that drew a line, if one did. */
export function editOf({ points }: MapLine, edits: [EditEntry, Set<number>][] = drawingEdits()): EditEntry | undefined {
  const shots = new Set(points.filter((at) => at >= 0));
  return edits.findLast(([, own]) => own.size === shots.size && [...shots].every((at) => own.has(at)))?.[0];
}

/** The lines that the codes made through any of these points. */
function automaticLines(through: readonly number[]): MapLine[] {
  const edits = drawingEdits();
  return (state.parts.lines ?? []).filter(
    (line) => line.points.some((at) => through.includes(at)) && !editOf(line, edits),
  );
}

/**
 * A new line usually takes its shots from the automatic lines, since it is drawn to replace them. It leaves them whole
 * where it only meets them: it shares no side with one, and touches one of its own kind only with its ends.
 */
export function onlyMeets(through: readonly number[], feature: string | undefined, lines: readonly MapLine[]): boolean {
  const inner = through.slice(1, -1);
  const isSide = (a: number, b: number): boolean =>
    through.includes(a) && through.includes(b) && Math.abs(through.indexOf(a) - through.indexOf(b)) === 1;
  const isReplaced = ({ points, feature: own }: MapLine): boolean =>
    points.some((at, order) => isSide(at, points[order + 1]) || (own === feature && inner.includes(at)));
  return lines.length > 0 && !lines.some(isReplaced);
}

/**
 * What a new line does to the automatic ones, as keys of its edit. A line is mended where it stands, so that no other
 * moves. An outline gives up the shots instead, since a house that lost a side would stay as an open one.
 */
export function overAutomatic(through: readonly number[], card?: FeatureCard): Partial<EditEntry> {
  const lines = automaticLines(through);
  if (onlyMeets(through, card?.id, lines)) return { shared: true };
  if (lines.some(({ feature }) => featureCard(feature)?.kind === 'area')) return {};
  const isJoined = ({ joins, feature, points }: CodeRow): boolean =>
    joins === true && featureCard(feature)?.kind !== 'area' && points.some((at) => through.includes(at));
  return lines.length > 0 || state.parts.codes?.some(isJoined) ? { mends: true } : {};
}

/** How far a place is to the right of the line from `a` to `b`. */
export function depthTo([a, b]: readonly Place[], place: Place): number {
  const [east, north] = [b[0] - a[0], b[1] - a[1]];
  return ((place[0] - a[0]) * north - (place[1] - a[1]) * east) / (Math.hypot(east, north) || 1);
}

/** Two shots are a front. Three that are not square are two walls, since a house is no triangle. */
export function isPartOfHouse(places: readonly Place[]): boolean {
  const [a, b, c] = places.map(([east, north]) => ({ east, north }));
  return places.length < 3 || (places.length === 3 && !isRightAngle(a, b, c));
}

/** Square metres, as the product of two ends' distances from a side. Less than this is a touch, and no crossing. */
const TOUCH = 1e-4;

const sidesOf = <Stop>(stops: readonly Stop[]): Stop[][] => stops.slice(1).map((to, at) => [stops[at], to]);

/** The first side of a new line that crosses itself, or a line of its kind that was drawn by hand. */
export function sideAcross(through: readonly number[], feature: string | undefined): number[] | undefined {
  const edits = drawingEdits();
  const drawn = (state.parts.lines ?? []).filter((line) => line.feature === feature && editOf(line, edits));
  const others = [placesOf(through), ...drawn.map(({ places }) => places)].flatMap(sidesOf);
  const parts = (side: Place[], [a, b]: Place[]): boolean => depthTo(side, a) * depthTo(side, b) < -TOUCH;
  return sidesOf(through).find((ends) => {
    const side = placesOf(ends);
    return others.some((other) => parts(side, other) && parts(other, side));
  });
}
