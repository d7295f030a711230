import { normalAngle } from '../geometry/angle.js';
import { pointOnCircle, type Sweep, sweepFromVertex, sweepOfArc } from './arcs.js';
import { textCorners } from './lettering.js';
import { placeEntity, placementOf } from './placement.js';
import type { Block, Box, Entity, Insert, Lettering, Polyline, Scene, XY } from './scene.js';

export type BlocksByName = ReadonlyMap<string, Block>;

export function blocksByName(blocks: readonly Block[]): BlocksByName {
  return new Map(blocks.map((block) => [block.name, block]));
}

/** A box that holds nothing yet. */
export function emptyBox(): Box {
  return { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
}

export function isEmptyBox(box: Box): boolean {
  return !(box.minX <= box.maxX);
}

export interface Size {
  width: number;
  height: number;
}

export function sizeOf(box: Box): Size {
  return { width: box.maxX - box.minX, height: box.maxY - box.minY };
}

export function boxCentre(box: Box): XY {
  return { x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 };
}

/** The corners as x0, y0, x1, y1, …, anticlockwise from the bottom left. */
export function boxRing({ minX, minY, maxX, maxY }: Box): number[] {
  return [minX, minY, maxX, minY, maxX, maxY, minX, maxY];
}

/** Larger by `margin` on every side; smaller if that is negative. */
export function widenedBox({ minX, minY, maxX, maxY }: Box, margin: number): Box {
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

function include(box: Box, x: number, y: number): void {
  if (x < box.minX) box.minX = x;
  if (x > box.maxX) box.maxX = x;
  if (y < box.minY) box.minY = y;
  if (y > box.maxY) box.maxY = y;
}

function includePoints(box: Box, points: readonly XY[]): void {
  for (const { x, y } of points) include(box, x, y);
}

function includeVertices(box: Box, xy: ArrayLike<number>): void {
  for (let i = 0; i < xy.length; i += 2) include(box, xy[i], xy[i + 1]);
}

function includeSweep(box: Box, arc: Sweep): void {
  const first = Math.min(arc.start, arc.start + arc.sweep);
  const quarters = [0, 1, 2, 3].map((quarter) => (quarter * Math.PI) / 2);
  const passed = quarters.filter((angle) => normalAngle(angle - first) <= Math.abs(arc.sweep));
  includePoints(
    box,
    [arc.start, arc.start + arc.sweep, ...passed].map((angle) => pointOnCircle(arc, angle)),
  );
}

function includePolyline(box: Box, polyline: Polyline): void {
  includeVertices(box, polyline.xy);
  for (let vertex = 0; vertex < (polyline.bulges?.length ?? 0); vertex++) {
    const arc = sweepFromVertex(polyline, vertex);
    if (arc) includeSweep(box, arc);
  }
}

function includeInsert(box: Box, insert: Insert, blocks?: BlocksByName): void {
  const parts = blocks?.get(insert.block)?.entities;
  if (!parts?.length) include(box, insert.x, insert.y);
  for (const part of parts ?? []) includeEntity(box, placeEntity(part, placementOf(insert)), blocks);
  for (const attribute of insert.attributes ?? []) {
    if (!attribute.invisible) includePoints(box, textCorners(attribute));
  }
}

function includeEntity(box: Box, entity: Entity, blocks?: BlocksByName): void {
  if (entity.type === 'polyline') includePolyline(box, entity);
  else if (entity.type === 'line') includePoints(box, [entity.from, entity.to]);
  else if (entity.type === 'point') include(box, entity.x, entity.y);
  else if (entity.type === 'fill') includeVertices(box, entity.xy);
  else if (entity.type === 'text') includePoints(box, textCorners(entity));
  else if (entity.type === 'insert') includeInsert(box, entity, blocks);
  else if (entity.type === 'arc') includeSweep(box, sweepOfArc(entity));
  else {
    include(box, entity.x - entity.radius, entity.y - entity.radius);
    include(box, entity.x + entity.radius, entity.y + entity.radius);
  }
}

/** The upright box round a lettering's ink. */
export function textBox(lettering: Lettering): Box {
  const box = emptyBox();
  includePoints(box, textCorners(lettering));
  return box;
}

/** The box round some entities; empty if there are none. Without its block, an insert is a point and its attributes. */
export function extentsOf(entities: readonly Entity[], blocks?: BlocksByName): Box {
  const box = emptyBox();
  for (const entity of entities) includeEntity(box, entity, blocks);
  return box;
}

export function sceneExtents(scene: Scene): Box {
  return extentsOf(scene.entities, blocksByName(scene.blocks));
}
