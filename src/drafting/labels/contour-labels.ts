import { signedAngle } from '../../geometry/angle.js';
import { indexPlaces } from '../../geometry/box-index.js';
import { ringContains } from '../../geometry/cut-lines.js';
import { type DrawingUnit, plainLength } from '../../geometry/drawing-units.js';
import { lengthText } from '../../geometry/number-text.js';
import type { Contour } from '../../model/ground.js';
import { textCorners, textWidth } from '../../model/lettering.js';
import type { Lettering, XY } from '../../model/scene.js';
import type { Words } from './candidates.js';
import type { LabelWriter } from './label-writer.js';
import { directionOf, lengthOf, stepFrom } from './shapes.js';
import { isUpright, type View } from './views.js';

/*
 * Figures are tried where a contour crosses a fixed lattice, and one is written where no better place on its level is
 * near. Nothing is counted from a contour's start, so a change to one part of it leaves the figures elsewhere alone.
 */

/** All in paper millimetres. */
const LATTICE = 8;
/** Figures gather on lines this far apart, and so stand in ladders up a slope. */
const GATES = 150;
const RIVALRY = 0.55 * GATES;
/** How far the contour may swing from the straight line under its figures. */
const MOST_SWING = 0.7;
/** Figures keep this far from other labels, so that they are not read as one. */
const APART = 1.2;
const UPSIDE_DOWN_COST = 10;

interface Site {
  lettering: Lettering;
  cost: number;
  upright: boolean;
  free?: boolean;
}

/** The vertices passed on the way from a place on a segment, forwards (1) or back (−1), up to a distance from it. */
function walk({ eastNorth: xy, closed }: Contour, segment: number, from: XY, way: number, reach: number): XY[] {
  const count = xy.length / 2;
  const passed = [from];
  for (let step = 0, vertex = way > 0 ? segment + 1 : segment; step < count; step++, vertex += way) {
    if (!closed && (vertex < 0 || vertex >= count)) break;
    const at = 2 * ((vertex + count) % count);
    const [last, next] = [passed[passed.length - 1], { x: xy[at], y: xy[at + 1] }];
    if (lengthOf(from, next) >= reach) {
      return [...passed, stepFrom(last, directionOf(last, next), reach - lengthOf(from, last))];
    }
    passed.push(next);
  }
  return [];
}

function siteAt(contour: Contour, segment: number, at: XY, words: Words, writer: LabelWriter): Site[] {
  const { mm, views } = writer.board;
  const reach = textWidth(words) / 2 + mm;
  const [back, ahead] = [-1, 1].map((way) => walk(contour, segment, at, way, reach));
  if (back.length === 0 || ahead.length === 0) return [];
  const [start, end] = [back[back.length - 1], ahead[ahead.length - 1]];
  // Higher ground is on a contour's left, which is where the tops of figures that follow it are.
  const rotation = directionOf(start, end);
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const swing = [...back, ...ahead].reduce(
    (most, { x, y }) => Math.max(most, Math.abs((y - start.y) * cos - (x - start.x) * sin) / mm),
    0,
  );
  if (swing > 2 * MOST_SWING || lengthOf(start, end) < 1.5 * reach) return [];
  const level = views.levelAt(at);
  const tilt = Math.abs(signedAngle(rotation - level));
  const onSheet = stepFrom({ x: 0, y: 0 }, -level, at.x / mm, at.y / mm);
  const across = (Math.abs(Math.cos(tilt)) > 0.5 ? onSheet.x : onSheet.y) / GATES;
  const upright = isUpright(rotation, level) && views.showing(at).every((view) => isUpright(rotation, view.level));
  const cost = 2 * Math.abs(across - Math.round(across)) + (swing / MOST_SWING) ** 2 + tilt / 8;
  const lettering: Lettering = { rotation, align: 'centre', valign: 'middle', ...words, ...at };
  return [{ lettering, upright, cost: cost + (upright ? 0 : UPSIDE_DOWN_COST) }];
}

function sitesOn(contour: Contour, words: Words, writer: LabelWriter): Site[] {
  const xy = contour.eastNorth;
  const cell = LATTICE * writer.board.mm;
  const sites: Site[] = [];
  for (let from = 0; from < xy.length - (contour.closed ? 0 : 2); from += 2) {
    const to = (from + 2) % xy.length;
    const [dx, dy] = [xy[to] - xy[from], xy[to + 1] - xy[from + 1]];
    const axis = Math.abs(dx) > Math.abs(dy) ? 0 : 1;
    const [start, end] = [xy[from + axis], xy[to + axis]];
    for (let line = Math.ceil(Math.min(start, end) / cell); line * cell < Math.max(start, end); line++) {
      const share = (line * cell - start) / (end - start);
      sites.push(
        ...siteAt(contour, from / 2, { x: xy[from] + share * dx, y: xy[from + 1] + share * dy }, words, writer),
      );
    }
  }
  return sites;
}

function isFree({ lettering }: Site, { board }: LabelWriter): boolean {
  const room = board.roomOf(lettering);
  return (
    !board.meets(textCorners(lettering, APART * board.mm)) && board.views.keepWhole(room) && !board.costUnder(room)
  );
}

/** The sites of one level that no free and better one is near. An upright figure counts from twice as far. */
function unrivalled(sites: readonly Site[], writer: LabelWriter): Site[] {
  if (sites.length === 0) return [];
  const index = indexPlaces(sites.map(({ lettering }) => lettering));
  const free = (site: Site): boolean => {
    site.free ??= isFree(site, writer);
    return site.free;
  };
  const near = RIVALRY * writer.board.mm;
  return sites.filter((site) => {
    const { x, y } = site.lettering;
    const reach = site.upright ? near : 2 * near;
    const beats = (rival: Site): boolean =>
      // On a straight contour two sites may cost exactly the same.
      (rival.cost - site.cost || rival.lettering.x - x || rival.lettering.y - y) < 0 &&
      lengthOf(site.lettering, rival.lettering) < (rival.upright ? reach : near) &&
      free(rival);
    return !index.search(x - reach, y - reach, x + reach, y + reach).some((rival) => beats(sites[rival])) && free(site);
  });
}

/** As many decimals as the heights need, so that 85 beside 87.5 is written 85.0. */
function decimalsOf(contours: readonly Contour[], units?: DrawingUnit): number {
  const needed = (height: number): number => plainLength(height, units).split('.')[1]?.length ?? 0;
  return [...new Set(contours.map(({ height }) => height))].reduce((most, height) => Math.max(most, needed(height)), 0);
}

function writeFigures(contours: readonly Contour[], decimals: number, writer: LabelWriter, within?: View): XY[] {
  const { board, template } = writer;
  const levels = new Map<number, Site[][]>();
  for (const contour of contours) {
    const words = writer.words(lengthText(contour.height, decimals, template.sheet.units), template.text.sizes.contour);
    const sites = sitesOn(contour, words, writer);
    const level = levels.get(contour.height) ?? [];
    level.push(within ? sites.filter(({ lettering: { x, y } }) => ringContains(within.core, x, y)) : sites);
    levels.set(contour.height, level);
  }
  const written: XY[] = [];
  const chosen = [...levels.values()].flatMap((sites) => unrivalled(sites.flat(), writer));
  for (const { lettering } of chosen.sort((a, b) => a.cost - b.cost)) {
    if (board.meets(board.roomOf(lettering))) continue;
    board.add('label', [board.roomOf(lettering)]);
    writer.entities.push({ type: 'text', ...template.pens.contourLabels, ...lettering });
    written.push(lettering);
  }
  return written;
}

/**
 * Writes heights along the index contours, with the tops of the figures uphill. A sheet that is left with none gets
 * them on its other contours. The board's linework must not hold the contours themselves.
 */
export function writeContourLabels(contours: readonly Contour[], writer: LabelWriter): void {
  const { views, mm } = writer.board;
  const decimals = decimalsOf(contours, writer.template.sheet.units);
  const index = contours.filter((contour) => contour.index);
  const written = writeFigures(index, decimals, writer);
  if (views.all.length === 0 && written.length === 0) writeFigures(contours, decimals, writer);
  const labelled = new Set(written.flatMap((at) => views.showing(at)));
  if (labelled.size === views.all.length) return;
  const bare = new Map<View, Set<Contour>>();
  for (const contour of contours) {
    let last = { x: Infinity, y: Infinity };
    for (let at = 0; at < contour.eastNorth.length; at += 2) {
      const vertex = { x: contour.eastNorth[at], y: contour.eastNorth[at + 1] };
      if (lengthOf(last, vertex) < 4 * LATTICE * mm) continue;
      last = vertex;
      for (const view of views.showing(vertex)) {
        if (!labelled.has(view)) bare.set(view, (bare.get(view) ?? new Set()).add(contour));
      }
    }
  }
  for (const [view, shown] of bare) writeFigures([...shown], decimals, writer, view);
}
