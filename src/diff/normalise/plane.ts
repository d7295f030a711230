import type { Point3 } from '../../dxf/read/groups.js';
import { placed, planeOf, scaled, type Transform, WORLD } from '../../dxf/read/transform.js';
import type { Fields } from './fields.js';

/** An entity's plane, seen from its upper side. */
export interface Plane {
  /** From the entity's own coordinates to the world's. */
  system: Transform;
  /** −1 if the entity is stored as seen from below: its x is then mirrored, and its angles run the other way. */
  side: 1 | -1;
}

const TILT = 1e-9;

/** Reads the extrusion and the thickness. A plane is the same plane from either side. */
export function readPlane(fields: Fields): Plane {
  fields.skipPoints(210);
  const system = planeOf(fields.record);
  const [x, y, z] = system.z;
  const side = (Math.abs(z) > TILT ? z : Math.abs(y) > TILT ? y : x) < 0 ? -1 : 1;
  if (system !== WORLD) fields.numbers('ratios', 'tilt', [side * x, side * y]);
  fields.quantity('lengths', 'thickness', side * fields.number(39));
  return { system, side };
}

/** For an entity in world coordinates, whose extrusion only gives the direction of its thickness. */
export function readThickness(fields: Fields): void {
  fields.skipPoints(210);
  const thickness = fields.number(39);
  if (thickness) fields.places('thickness', [scaled(planeOf(fields.record).z, thickness)], { loose: true });
}

/** A point in world coordinates. Files before R11 give its z as the entity's elevation. */
export function worldPoint(fields: Fields, code: number, system: Transform = WORLD): Point3 {
  const point = fields.point(code);
  const elevation = fields.number(38);
  point[2] ||= elevation;
  return placed(system, point);
}
