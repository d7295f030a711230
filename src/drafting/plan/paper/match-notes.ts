import { DEGREE } from '../../../geometry/angle.js';
import { ringContains } from '../../../geometry/cut-lines.js';
import { planTexts } from '../../../messages/plan.js';
import { widenedBox } from '../../../model/extents.js';
import { textCorners } from '../../../model/lettering.js';
import { placePoint } from '../../../model/placement.js';
import type { Box, Lettering, XY } from '../../../model/scene.js';
import { chainageAt } from '../../../route/alignment.js';
import type { Board, Candidate } from '../../labels/board.js';
import { boxHolds, boxShape, directionOf, lengthOf, shapesMeet, stepFrom, verticesOf } from '../../labels/shapes.js';
import { readable } from '../../labels/views.js';
import { bearingAt } from '../arrangement/corridor.js';
import type { MatchLine } from '../arrangement/match-lines.js';
import type { PlannedWindow } from '../arrangement/model.js';
import { MARGIN, toPaper } from '../arrangement/pane.js';
import { shortChainage } from '../centreline.js';
import type { PlanContext } from '../context.js';

/** All in paper millimetres. */
const TEXT = 3;
const STEP = 10;
/** From a line or an edge to the middle of the note beside it. */
const ASIDE = 1 + TEXT / 2 + 0.5;
/** The lines that end at the edge of the map should not seem to run into the note. */
const OFF_MAP = 1.5;
/** How far a note may stand out into the margin. */
const INTO_MARGIN = 7;
const IN_MARGIN_COST = 150;
const NEAR_EDGE = 25;
const AT_END_COST = 600;
const ON_MAP_COST = 1000;
/** Beside a line that leans less than this, the note stands upright and so reads upwards on every sheet. */
const NEARLY_UPRIGHT = 3 * DEGREE;

function noteAt(text: string, { x, y }: XY, rotation: number): Lettering {
  return { text, height: TEXT, x, y, rotation, align: 'centre', valign: 'middle' };
}

/** A place for a note, and what it costs there if the note is off the map, and if it is on it. */
interface Site {
  at: XY;
  rotation: number;
  offMap: number;
  onMap: number;
}

/** Beside the line, beyond the overlap where there is room, and as near as may be to `wanted`. The best come first. */
function sitesAlong({ path, overlap }: MatchLine, wanted: XY, window: Box): Site[] {
  const sites: Site[] = [];
  const best = overlap + ASIDE + OFF_MAP;
  const asides = [best, overlap + ASIDE, overlap + 2 * ASIDE, 2.7 * ASIDE, MARGIN + TEXT / 2 + 0.5, ASIDE, -ASIDE];
  for (const [segment, to] of path.slice(1).entries()) {
    const from = path[segment];
    const direction = directionOf(from, to);
    const rotation = Math.abs(Math.cos(direction)) < Math.sin(NEARLY_UPRIGHT) ? Math.PI / 2 : readable(direction);
    const nearest = stepFrom({ x: 0, y: 0 }, -direction, wanted.x - from.x, wanted.y - from.y).x;
    const first = ((nearest % STEP) + STEP) % STEP;
    for (let gone = Math.min(first, lengthOf(from, to) / 2); gone < lengthOf(from, to); gone += STEP) {
      const away = lengthOf(stepFrom(from, direction, gone), wanted);
      for (const beyond of asides) {
        const at = stepFrom(from, direction, gone, -beyond);
        const inMargin = boxHolds(window, at) ? 0 : IN_MARGIN_COST;
        const offMap = away + (Math.abs(beyond - best) + inMargin);
        sites.push({
          at,
          rotation,
          offMap,
          onMap: away + (ON_MAP_COST + 10 * (beyond > 0 ? beyond : best) + inMargin),
        });
      }
    }
  }
  return sites.sort((a, b) => a.offMap - b.offMap);
}

/** In order of cost. A site is tried only when it may be the next, since one of the first is nearly always free. */
function* candidatesFor(
  text: string,
  line: MatchLine,
  wanted: XY,
  { window, surround }: PlannedWindow,
  shown: number[],
): Generator<Candidate> {
  const reach = widenedBox(window, INTO_MARGIN);
  const edge = boxShape(window).map((corner, side, corners) => [corner, corners[(side + 1) % 4]]);
  const waiting = atEnds(text, line, window, surround).sort((a, b) => a.cost - b.cost);
  for (const { at, rotation, offMap, onMap } of sitesAlong(line, wanted, window)) {
    while (waiting.length > 0 && waiting[0].cost < offMap) yield* waiting.splice(0, 1);
    const lettering = noteAt(text, at, rotation);
    const corners = textCorners(lettering, 0.3);
    if (!corners.every((corner) => boxHolds(reach, corner) && boxHolds(surround, corner))) continue;
    if (edge.some((side) => shapesMeet(corners, side))) continue;
    const cost = [at, ...corners].some(({ x, y }) => ringContains(shown, x, y)) ? onMap : offMap;
    waiting.splice(waiting.findLastIndex((other) => other.cost <= cost) + 1, 0, { letterings: [lettering], cost });
  }
  yield* waiting;
}

/** In the margin, where the line comes near the edge of the window. That is better than across the map. */
function atEnds(text: string, { path }: MatchLine, window: Box, surround: Box): Candidate[] {
  return boxShape(window).flatMap((from, side) => {
    const direction = (side * Math.PI) / 2;
    return [path[0], path[path.length - 1]].flatMap((end) => {
      const seen = stepFrom({ x: 0, y: 0 }, -direction, end.x - from.x, end.y - from.y);
      return (seen.y > NEAR_EDGE ? [] : [0, -1, 1, -2, 2]).flatMap((steps) => {
        const at = stepFrom(from, direction, seen.x + steps * STEP, -(TEXT / 2 + 0.7));
        const lettering = noteAt(text, at, (side % 2) * (Math.PI / 2));
        const fits = textCorners(lettering).every((corner) => boxHolds(surround, corner));
        return fits ? [{ letterings: [lettering], cost: AT_END_COST + lengthOf(at, end) }] : [];
      });
    });
  });
}

/** A window's match lines on the paper. */
function matchLinesOnPaper(planned: PlannedWindow): MatchLine[] {
  return planned.matchLines.map((line) => ({ ...line, path: line.path.map((at) => placePoint(at, toPaper(planned))) }));
}

/** Sets a note at each match line. `board` is the window's paper. */
export function matchNotes(
  planned: PlannedWindow,
  board: Board,
  { alignment, language, mm }: PlanContext,
): Lettering[] {
  const onPaper = (at: XY): XY => placePoint(at, toPaper(planned));
  const shown = verticesOf(planned.shown.map(onPaper));
  return matchLinesOnPaper(planned).flatMap((line) => {
    const { path, along } = line;
    const [first, last] = [path[0], path[path.length - 1]];
    let wanted = { x: (first.x + last.x) / 2, y: (first.y + last.y) / 2 };
    let note = planTexts.matchSheet({ sheet: line.other });
    if (alignment && along !== undefined) {
      wanted = onPaper(bearingAt(alignment, along, mm));
      note = planTexts.matchSheetAt({
        sheet: line.other,
        chainage: shortChainage(chainageAt(alignment, along), alignment),
      });
    }
    return board.place(wanted, candidatesFor(note[language], line, wanted, planned, shown))?.letterings ?? [];
  });
}
