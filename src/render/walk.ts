import { TURN } from '../geometry/angle.js';
import { pointOnCircle, type Sweep, sweepFromVertex, sweepOfArc } from '../model/arcs.js';
import { printable } from '../model/lettering.js';
import { type Placement, placeEntity, placementOf } from '../model/placement.js';
import type { Block, Entity, Insert, Lettering, Polyline, Scene, XY } from '../model/scene.js';
import { byName, type Ink, inkFinder, type PrintColours } from './ink.js';

/**
 * What a picture is made with. It is given paper millimetres with y up, and builds a path as a canvas
 * does: `begin`, then the path, then `stroke` or `fill`.
 */
export interface Painter {
  begin(ink: Ink): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  /** Goes on from the current point, which is the arc's start. */
  arc(arc: Sweep): void;
  closePath(): void;
  stroke(): void;
  fill(): void;
  text(lettering: Lettering, ink: Ink): void;
  /**
   * For a painter that keeps symbols: `draw` paints this one upright at the origin, at its size on paper.
   * Symbols with the same `key` and ink look the same. Without this method they are painted in place.
   */
  symbol?(key: string, place: XY & { rotation: number }, ink: Ink, draw: () => void): void;
}

export interface WalkOptions {
  /** Default `colour`. */
  colour?: PrintColours;
  /** The scene's point that becomes the paper's origin. Default 0, 0. */
  origin?: XY;
  /** Also paints the layers that are switched off or do not plot. Default false. */
  allLayers?: boolean;
}

interface Walk {
  painter: Painter;
  allLayers: boolean;
  inkOf: ReturnType<typeof inkFinder>;
  blockNamed: (name: string) => Block | undefined;
}

function tracePolyline(painter: Painter, polyline: Polyline): void {
  const { xy, bulges, closed } = polyline;
  const count = xy.length / 2;
  painter.moveTo(xy[0], xy[1]);
  for (let vertex = 0; vertex < count; vertex++) {
    const arc = bulges && sweepFromVertex(polyline, vertex);
    if (arc) painter.arc(arc);
    else if (vertex + 1 < count) painter.lineTo(xy[2 * vertex + 2], xy[2 * vertex + 3]);
  }
  if (closed) painter.closePath();
}

function traceArc(painter: Painter, arc: Sweep): void {
  const { x, y } = pointOnCircle(arc, arc.start);
  painter.moveTo(x, y);
  painter.arc(arc);
}

function paintShape(painter: Painter, shape: Exclude<Entity, { type: 'text' | 'insert' | 'point' }>, ink: Ink): void {
  if ('xy' in shape && shape.xy.length < 4) return;
  painter.begin(ink);
  if (shape.type === 'line') {
    painter.moveTo(shape.from.x, shape.from.y);
    painter.lineTo(shape.to.x, shape.to.y);
  } else if (shape.type === 'polyline') tracePolyline(painter, shape);
  else if (shape.type === 'fill')
    tracePolyline(painter, { type: 'polyline', layer: shape.layer, xy: shape.xy, closed: true });
  else if (shape.type === 'arc') traceArc(painter, sweepOfArc(shape));
  else traceArc(painter, { x: shape.x, y: shape.y, radius: shape.radius, start: 0, sweep: TURN });
  if (shape.type === 'fill') painter.fill();
  else painter.stroke();
}

function paintText(painter: Painter, lettering: Lettering, ink: Ink): void {
  const text = printable(lettering.text);
  if (text.trim() && lettering.height > 0)
    painter.text(text === lettering.text ? lettering : { ...lettering, text }, ink);
}

function paintInsert(walk: Walk, insert: Insert, ink: Ink): void {
  const { painter } = walk;
  const block = walk.blockNamed(insert.block);
  if (!block) throw new Error(`The scene uses the block "${insert.block}" but does not define it`);
  const { x, y, rotation = 0, scale = 1 } = insert;
  if (painter.symbol) {
    const draw = (): void => paintEntities(walk, block.entities, { scale }, ink);
    painter.symbol(`${block.name}\n${scale.toPrecision(5)}`, { x, y, rotation }, ink, draw);
  } else paintEntities(walk, block.entities, placementOf(insert), ink);
  for (const attribute of insert.attributes ?? []) if (!attribute.invisible) paintText(painter, attribute, ink);
}

function paintEntities(walk: Walk, entities: readonly Entity[], placement?: Placement, outer?: Ink): void {
  for (const source of entities) {
    if (source.type === 'point') continue;
    const ink = walk.inkOf(source, outer);
    if (!walk.allLayers && !(ink.layer.plots && ink.layer.visible)) continue;
    const entity = placement ? placeEntity(source, placement) : source;
    if (entity.type === 'insert') paintInsert(walk, entity, ink);
    else if (entity.type === 'text') paintText(walk.painter, entity, ink);
    else if (entity.type !== 'point') paintShape(walk.painter, entity, ink);
  }
}

/** Paints a scene's model, in the order of its entities. Every picture is made by this one walk, so all agree. */
export function walkScene(scene: Scene, painter: Painter, options: WalkOptions = {}): void {
  const { colour = 'colour', origin, allLayers = false } = options;
  const onPaper = scene.unitsPerMm === 1 && !origin?.x && !origin?.y;
  const walk = { painter, allLayers, inkOf: inkFinder(scene, colour), blockNamed: byName(scene.blocks) };
  paintEntities(walk, scene.entities, onPaper ? undefined : { from: origin, scale: 1 / scene.unitsPerMm });
}

/** Capital height over font size in Noto Sans, the font of the PDF and the first choice of the SVG. */
export const CAPITAL_HEIGHT: number = 0.733;

/** Pictures are written in whole hundredths of a millimetre, which keeps them short. */
export const DOTS_PER_MM: number = 100;

export function dots(millimetres: number): number {
  if (!Number.isFinite(millimetres)) throw new RangeError(`A drawing cannot hold the number ${millimetres}`);
  return Math.round(millimetres * DOTS_PER_MM);
}
