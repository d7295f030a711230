import type { Entity, Insert, Lettering, XY } from './scene.js';
import { withFields } from './with-fields.js';

/** Scales and turns about `from`, then moves `from` to `to`. Both are the origin unless given. */
export interface Placement {
  from?: XY;
  to?: XY;
  /** Radians anticlockwise. */
  rotation?: number;
  scale?: number;
}

const ORIGIN: XY = { x: 0, y: 0 };

/** Where an insert puts the entities of its block. */
export function placementOf({ x, y, rotation, scale }: Insert): Placement {
  return { to: { x, y }, rotation, scale };
}

export function placePoint(point: XY, { from = ORIGIN, to = ORIGIN, rotation = 0, scale = 1 }: Placement): XY {
  const cos = scale * Math.cos(rotation);
  const sin = scale * Math.sin(rotation);
  const x = point.x - from.x;
  const y = point.y - from.y;
  return { x: to.x + x * cos - y * sin, y: to.y + x * sin + y * cos };
}

/** `placePoint` for x0, y0, x1, y1, … */
export function placeVertices(xy: ArrayLike<number>, placement: Placement): Float64Array {
  const { from = ORIGIN, to = ORIGIN, rotation = 0, scale = 1 } = placement;
  const cos = scale * Math.cos(rotation);
  const sin = scale * Math.sin(rotation);
  const placed = new Float64Array(xy.length);
  for (let i = 0; i < xy.length; i += 2) {
    const x = xy[i] - from.x;
    const y = xy[i + 1] - from.y;
    placed[i] = to.x + x * cos - y * sin;
    placed[i + 1] = to.y + x * sin + y * cos;
  }
  return placed;
}

function placeLettering<Placed extends Lettering>(lettering: Placed, placement: Placement): Placed {
  const placed = placedCopy(lettering, placement);
  placed.height *= placement.scale ?? 1;
  placed.rotation = (lettering.rotation ?? 0) + (placement.rotation ?? 0);
  return placed;
}

function placedCopy<Placed extends XY>(item: Placed, placement: Placement): Placed {
  return withFields(item, placePoint(item, placement));
}

/** A moved copy. Heights above the datum (`z`, `elevation`) and line weights stay as they are. */
export function placeEntity(entity: Entity, placement: Placement): Entity {
  const { rotation = 0, scale = 1 } = placement;
  switch (entity.type) {
    case 'line':
      return withFields(entity, {
        from: placePoint(entity.from, placement),
        to: placePoint(entity.to, placement),
      });
    case 'polyline':
    case 'fill':
      return withFields(entity, { xy: placeVertices(entity.xy, placement) });
    case 'point':
      return placedCopy(entity, placement);
    case 'circle':
      return Object.assign(placedCopy(entity, placement), { radius: entity.radius * scale });
    case 'arc':
      return Object.assign(placedCopy(entity, placement), {
        radius: entity.radius * scale,
        start: entity.start + rotation,
        end: entity.end + rotation,
      });
    case 'text':
      return placeLettering(entity, placement);
    case 'insert':
      return Object.assign(placedCopy(entity, placement), {
        scale: (entity.scale ?? 1) * scale,
        rotation: (entity.rotation ?? 0) + rotation,
        attributes: entity.attributes?.map((attribute) => placeLettering(attribute, placement)),
      });
  }
}

export function placeEntities(entities: readonly Entity[], placement: Placement): Entity[] {
  return entities.map((entity) => placeEntity(entity, placement));
}
