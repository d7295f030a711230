import { type PointList, pointId, pointName } from '../../model/points.js';
import type { Entity } from '../../model/scene.js';
import type { Template } from '../../template/template.js';
import { type Tin, triangleRings } from '../../terrain/tin.js';
import { stepFrom } from '../labels/shapes.js';
import type { Views } from '../labels/views.js';

/** Paper millimetres. */
const REVIEW_RADIUS = 3;
const NAME_OFFSET = 0.8;

export function outlineRings(tin: Tin): number[][] {
  return tin.outline.map((ring) => ring.flatMap(({ east, north }) => [east, north]));
}

export function shotPoints(points: PointList, { pens }: Template): Entity[] {
  return Array.from(points.height, (height, point): Entity => {
    const z = Number.isNaN(height) ? undefined : height;
    return {
      type: 'point',
      ...pens.shots,
      of: pointId(points, point),
      x: points.east[point],
      y: points.north[point],
      z,
    };
  });
}

/** Names below and left of the shots, clear of where their heights usually stand. They give way to nothing. */
export function pointNames(points: PointList, { pens, text }: Template, views: Views, mm: number): Entity[] {
  const lettering = { height: text.sizes.pointName * mm, widthFactor: text.widthFactor, style: text.style };
  return Array.from(points.east, (x, point): Entity[] => {
    const [shot, name] = [{ x, y: points.north[point] }, pointName(points, point)];
    if (!name) return [];
    const rotation = views.levelAt(shot);
    const at = stepFrom(shot, rotation, -NAME_OFFSET * mm, -NAME_OFFSET * mm - lettering.height);
    const of = pointId(points, point);
    return [
      { type: 'text', of, x: at.x, y: at.y, text: name, rotation, align: 'right', ...pens.pointNames, ...lettering },
    ];
  }).flat();
}

export function triangleLines(tin: Tin, { pens }: Template): Entity[] {
  return Array.from(triangleRings(tin), (xy): Entity => ({ type: 'polyline', ...pens.triangles, xy, closed: true }));
}

export function reviewRings(points: PointList, doubtful: readonly number[], { pens }: Template, mm: number): Entity[] {
  return doubtful.map((point) => ({
    type: 'circle',
    ...pens.review,
    of: pointId(points, point),
    x: points.east[point],
    y: points.north[point],
    radius: REVIEW_RADIUS * mm,
  }));
}
