import { plainLength, unitSymbol } from '../../geometry/drawing-units.js';
import { profileTexts } from '../../messages/profile.js';
import { boxRing } from '../../model/extents.js';
import { fitText, textWidth } from '../../model/lettering.js';
import type { Entity, Text } from '../../model/scene.js';
import { sheetPen } from '../frame/pens.js';
import { rulerUnit, type Step } from './datum.js';
import { BESIDE, type Graph, highestBetween, OVERHANG, rangeBetween, UPWARDS, xOf, yOn } from './graph.js';

export const RULER_WIDTH: number = 2;
/** The most that lettering stands above a later ruler. */
export const DATUM_ROOM: number = 20;

/** Round feet are not exact in metres, so the ends are taken with a little slack. */
function multiplesWithin(unit: number, least: number, most: number): number[] {
  const first = Math.ceil(least / unit - 1e-6);
  return Array.from({ length: Math.floor(most / unit + 1e-6) - first + 1 }, (_, at) => (first + at) * unit);
}

/** Alternately black and white blocks, the black ones starting at even heights. */
function rulerBlocks(graph: Graph, step: Step, minX: number): Entity[] {
  const pen = sheetPen(graph.sheet, 'bands');
  const unit = rulerUnit(graph.scale);
  const maxX = minX + RULER_WIDTH;
  const entities: Entity[] = [pen.box({ minX, minY: 0, maxX, maxY: yOn(graph, step, step.top) })];
  for (const height of multiplesWithin(2 * unit, step.datum, step.top - unit)) {
    const block = { minX, minY: yOn(graph, step, height), maxX, maxY: yOn(graph, step, height + unit) };
    entities.push({ type: 'fill', layer: pen.layer, xy: boxRing(block) });
  }
  return entities;
}

/** The heights above the datum that a ruler is figured at: about one in 10 mm, and at least two. */
function figuredHeights({ scale }: Graph, step: Step): number[] {
  const unit =
    rulerUnit(scale) * (rulerUnit(scale) * scale.up < 8 && step.top - step.datum > 3.5 * rulerUnit(scale) ? 2 : 1);
  return multiplesWithin(unit, step.datum + 4 / scale.up, step.top);
}

/** The first ruler stands before the graph, figured on its left. */
function firstRuler(graph: Graph, step: Step): Entity[] {
  const pen = sheetPen(graph.sheet, 'notes');
  const minX = -OVERHANG - RULER_WIDTH;
  const figure = { x: minX - BESIDE, height: graph.figureHeight, align: 'right', valign: 'middle' } as const;
  const figures = figuredHeights(graph, step).map((height) =>
    pen.text({ y: yOn(graph, step, height), text: plainLength(height, graph.scale.units), ...figure }),
  );
  return [...rulerBlocks(graph, step, minX), ...figures];
}

/** The paper that a later ruler takes with its figures and datum, from its step's start. */
export function rulerWidth(graph: Graph, step: Step): number {
  const longest = Math.max(...[step.datum, step.top].map((height) => plainLength(height, graph.scale.units).length));
  return RULER_WIDTH + 2 * BESIDE + Math.max(longest, 2) * graph.figureHeight;
}

export function datumText({ language, scale: { units } }: Graph, step: Step): string {
  return profileTexts.datum({ height: plainLength(step.datum, units), unit: unitSymbol(units) })[language];
}

/** Whether the first so many millimetres of a step are in it, and free of upright lines. */
function isFree({ uprights, scale }: Graph, { from, to }: Step, width: number): boolean {
  const end = from + width / scale.across;
  return end < to && !uprights.some((at) => at > from && at < end);
}

/** The datum of a later ruler stands above it: level, or upright where there is no room for that. */
export function datumLabel(graph: Graph, step: Step): Text {
  const pen = sheetPen(graph.sheet, 'notes');
  const label = { text: datumText(graph, step), height: graph.figureHeight };
  const x = xOf(graph, step.from);
  // The line of the step before may end above this ruler.
  const y = Math.max(yOn(graph, step, step.top), highestBetween(graph, x - label.height, x)) + 1.5 * label.height;
  if (isFree(graph, step, textWidth(label) + BESIDE)) return pen.text({ ...label, x, y });
  const upright = pen.text({ ...label, x: x + RULER_WIDTH / 2, y, rotation: UPWARDS, valign: 'middle' });
  return fitText(upright, DATUM_ROOM - 1.5 * label.height);
}

/** A ruler at a change of datum is figured on its right, where the ground leaves room. */
function laterRuler(graph: Graph, step: Step): Entity[] {
  const pen = sheetPen(graph.sheet, 'notes');
  const { figureHeight: height, scale } = graph;
  const minX = xOf(graph, step.from);
  const figuresEnd = step.from + rulerWidth(graph, step) / scale.across;
  const { low, high } = rangeBetween(graph.lines, step.from, figuresEnd);
  const figure = { x: minX + RULER_WIDTH + BESIDE, height, valign: 'middle' } as const;
  const freeAbove = isFree(graph, step, rulerWidth(graph, step));
  const figures = (figuresEnd < step.to ? figuredHeights(graph, step) : [])
    .filter((level) => Math.max(low - level, freeAbove ? level - high : 0) * scale.up > height)
    .map((level) => pen.text({ y: yOn(graph, step, level), text: plainLength(level, scale.units), ...figure }));
  return [...rulerBlocks(graph, step, minX), ...figures, datumLabel(graph, step)];
}

export function drawRulers(graph: Graph): Entity[] {
  return graph.steps.flatMap((step, index) => {
    if (step.top === step.datum) return [];
    return index === 0 ? firstRuler(graph, step) : laterRuler(graph, step);
  });
}
