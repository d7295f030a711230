import { ellipsePoints, splinePoints } from '../../dxf/read/curves.js';
import { layerOf, numberOf, type Point3, pointOf } from '../../dxf/read/groups.js';
import {
  CONTROL_VERTEX,
  facesOf,
  flattened,
  isFace,
  isMesh,
  isSpatial,
  type Path,
  POLYLINE,
  pathThrough,
  placedXyz,
  polylinePath,
  sweepBetween,
} from '../../dxf/read/paths.js';
import { solidCorners } from '../../dxf/read/picture/marks.js';
import { placed, WORLD } from '../../dxf/read/transform.js';
import { DEGREE } from '../../geometry/angle.js';
import { emptyBox, widenedBox } from '../../model/extents.js';
import { includeXyz } from '../boxes.js';
import { digest, type Fields } from './fields.js';
import { type Plane, readPlane, readThickness, worldPoint } from './plane.js';

export function worldPath(path: Path, { system, side }: Plane): Path {
  if (system === WORLD) return path;
  return { ...path, xyz: placedXyz(system, path.xyz), bulges: path.bulges?.map((bulge) => side * bulge) };
}

export function readLine(fields: Fields): void {
  readThickness(fields);
  const path = pathThrough([worldPoint(fields, 10), worldPoint(fields, 11)]);
  fields.outline('vertices', path, fields.context.isReversible(fields.record));
}

export function readPoint(fields: Fields): void {
  readThickness(fields);
  fields.places('position', [worldPoint(fields, 10)]);
  fields.angle('rotation', 50);
}

export function readCircle(fields: Fields): void {
  const centre = worldPoint(fields, 10, readPlane(fields).system);
  fields.places('centre', [centre]);
  fields.length('radius', 40);
  fields.covers(widenedBox(includeXyz(emptyBox(), centre), Math.abs(fields.number(40))));
}

export function readArc(fields: Fields): void {
  const { system, side } = readPlane(fields);
  const [x, y, z] = worldPoint(fields, 10);
  const [radius, start, end] = [fields.number(40), fields.number(50), fields.number(51, 360)];
  const sweep = sweepBetween(start * DEGREE, end * DEGREE);
  const along = (share: number): Point3 => {
    const angle = start * DEGREE + sweep * (side > 0 ? share : 1 - share);
    return placed(system, [x + radius * Math.cos(angle), y + radius * Math.sin(angle), z]);
  };
  fields.places('centre', [placed(system, [x, y, z])]);
  fields.length('radius', 40);
  fields.quantity('angles', 'startAngle', side > 0 ? start : 180 - end, 0, radius);
  fields.quantity('angles', 'endAngle', side > 0 ? end : 180 - start, 0, radius);
  fields.places('course', [0, 0.25, 0.5, 0.75, 1].map(along), { derived: true });
}

/** An ellipse can be written with either end of its axis and from either side, so its course is what is compared. */
export function readEllipse(fields: Fields): void {
  const points = ellipsePoints(fields.record);
  const whole = Math.hypot(...points[0].map((value, axis) => value - points[points.length - 1][axis])) < 1e-9;
  const eighths = points.filter((_, at) => at % ((points.length - 1) / 8) === 0);
  fields.skipPoints(11, 210);
  fields.skip(40, 41, 42);
  fields.points('centre', 10);
  fields.outline('course', pathThrough(whole ? eighths.slice(0, -1) : eighths, whole), true);
  fields.covers(includeXyz(emptyBox(), points.flat()));
}

export function readSpline(fields: Fields): void {
  const byControls = fields.has(10);
  fields.points('controlPoints', 10);
  fields.points('fitPoints', 11);
  fields.setting('degree', 71, 3);
  fields.flag('closed', fields.number(70) & 1);
  fields.list('ratios', 'knots', 40);
  fields.list('ratios', 'weights', 41, 1);
  if (!byControls) fields.length('fitTolerance', 44, 0);
  // CAD works the control points out from the fit points, and a file may hold both or the fit points alone.
  for (const name of fields.has(11) ? ['controlPoints', 'knots', 'fitTolerance'] : []) {
    const measure = fields.item.measures[name];
    if (measure) measure.optional = true;
  }
  fields.directions('startTangent', 12);
  fields.directions('endTangent', 13);
  // Counts, tolerances and a normal that all follow from the points.
  fields.skip(72, 73, 74, 42, 43, 44);
  fields.skipPoints(210);
  if (fields.has(11)) fields.covers(includeXyz(emptyBox(), splinePoints(fields.tags).flat()));
}

function readMesh(fields: Fields): void {
  const { children = [] } = fields.record;
  const faces = children
    .filter(isFace)
    .map((face) => [
      [71, 72, 73, 74].map((code) => numberOf(face.tags, code)),
      numberOf(face.tags, 62, 256),
      layerOf(face).toUpperCase(),
    ]);
  fields.places(
    'vertices',
    children.filter((vertex) => !isFace(vertex)).map(({ tags }) => pointOf(tags, 10)),
  );
  fields.setting('flags', 70);
  if (faces.length === 0) return;
  fields.fact('faces', digest(faces.join(';')));
  fields.skip(71, 72);
}

export function readPolyline(fields: Fields): void {
  const { record } = fields;
  fields.skipPoints(10);
  // The vertices, their count and their identifiers.
  fields.skip(38, 40, 41, 42, 43, 66, 90, 91);
  if (isMesh(record)) {
    fields.skipPoints(210);
    readMesh(fields);
    return;
  }
  const plane = readPlane(fields);
  const own = polylinePath(record);
  const path = isSpatial(record) ? own : worldPath(own, plane);
  const frame = (record.children ?? []).filter(({ tags }) => numberOf(tags, 70) & CONTROL_VERTEX);
  fields.outline('vertices', path, fields.context.isReversible(record));
  fields.places(
    'controlPoints',
    frame.map(({ tags }) => placed(plane.system, pointOf(tags, 10))),
  );
  fields.flag('dashesRunOn', fields.number(70) & POLYLINE.dashesRunOn);
  // How the vertices were fitted, and sizes that only a mesh has.
  fields.skip(71, 72, 73, 74, 75);
  if (path.widths) fields.context.holds.add('wide');
  if (path.bulges) fields.covers(includeXyz(emptyBox(), flattened(path).xyz));
}

/** A triangle is written with one corner twice. */
function cornerRing(corners: Point3[], tolerance: number): Path {
  const apart = (a: Point3, b: Point3): boolean => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) > 2 * tolerance;
  return pathThrough(
    corners.filter((corner, at) => at === 0 || apart(corner, corners[at - 1])),
    true,
  );
}

export function readSolid(fields: Fields): void {
  const { system } = readPlane(fields);
  const elevation = fields.number(38);
  const corners = solidCorners(fields.record).map(([x, y, z]) => placed(system, [x, y, z || elevation]));
  fields.skipPoints(10, 11, 12, 13);
  fields.outline('vertices', cornerRing(corners, fields.context.tolerance), true);
}

export function readFace(fields: Fields): void {
  const [corners] = facesOf(fields.record);
  const hidden = fields.number(70);
  fields.skipPoints(10, 11, 12, 13);
  fields.outline('vertices', cornerRing(corners, fields.context.tolerance), true);
  fields.fact('hiddenEdges', hidden, 0);
  if (hidden) fields.places('firstEdge', corners.slice(0, 2), { derived: true });
}
