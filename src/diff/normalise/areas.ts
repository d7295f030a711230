import { numberOf, type Point3, xdataOf } from '../../dxf/read/groups.js';
import { hatchOf } from '../../dxf/read/hatch.js';
import { flattened, type Path, pathThrough } from '../../dxf/read/paths.js';
import { imageOutline } from '../../dxf/read/picture/marks.js';
import { placed, scaled, sum } from '../../dxf/read/transform.js';
import { DEGREE } from '../../geometry/angle.js';
import { emptyBox } from '../../model/extents.js';
import { includeXyz } from '../boxes.js';
import { byText } from '../item.js';
import type { Fields } from './fields.js';
import { worldPath } from './linework.js';
import { readPlane } from './plane.js';

const GRADIENT = [450, 451, 452, 453, 460, 461, 462, 463, 470, 63, 421];

/** A number by which to put loops in order. The odd factors keep loops in a row or a column from tying. */
function loopRank({ xyz }: Path): number {
  const { minX, minY, maxX, maxY } = includeXyz(emptyBox(), xyz);
  return minX + Math.SQRT2 * minY + Math.LN2 * maxX + Math.LOG10E * maxY;
}

export function readHatch(fields: Fields): void {
  const { loops, pattern, head, tail } = hatchOf(fields.record, 2 * fields.context.tolerance + 1e-9);
  const plane = readPlane(fields);
  const ranked = loops.map((loop) => worldPath(loop, plane)).map((path) => ({ path, rank: loopRank(path) }));
  for (const [at, { path }] of ranked.sort((a, b) => a.rank - b.rank).entries()) {
    fields.outline(at === 0 ? 'boundary' : `boundary ${at + 1}`, path, true);
    fields.covers(includeXyz(emptyBox(), flattened(path).xyz));
  }
  const solid = numberOf(head, 70) === 1;
  fields.fact('pattern', solid ? 'SOLID' : fields.name(2).toUpperCase());
  fields.fact('islands', numberOf(tail, 75));
  // The loops have been read. Seed points, the pixel size and the link to the boundary draw nothing.
  fields.skipPoints(10, 11, 12, 13);
  fields.skip(2, 40, 42, 47, 50, 51, 70, 71, 72, 73, 74, 75, 76, 78, 79, 91, 92, 93, 94, 95, 96, 97, 98, 99);
  fields.skip(41, 43, 44, 45, 46, 49, 52, 53, 77);
  if (!numberOf(tail, 450)) fields.skip(...GRADIENT);
  if (solid) return;
  fields.flag('empty', pattern.length === 0);
  fields.ratio('patternScale', 41);
  fields.angle('patternAngle', 52);
  fields.flag('crossed', fields.number(77));
  fields.flag('mirrored', plane.side < 0);
  fields.numbers(
    'angles',
    'patternLines',
    pattern.map((line) => line.angle / DEGREE),
  );
  fields.numbers(
    'ratios',
    'patternSpacing',
    pattern.flatMap((line) => [line.offset[0], line.offset[1], ...line.dashes]),
  );
  fields.places(
    'patternOrigin',
    pattern.map((line) => placed(plane.system, [line.base[0], line.base[1], 0])),
    { loose: true },
  );
}

/** An IMAGE or a WIPEOUT. */
export function readImage(fields: Fields): void {
  const [origin, across, up, [width, height]] = [10, 11, 12, 13].map((code) => fields.point(code));
  const corners: Point3[] = [origin, sum(origin, scaled(across, width)), sum(origin, scaled(up, height))];
  fields.places('corners', corners);
  if (fields.number(280)) fields.outline('boundary', pathThrough(imageOutline(fields.record), true), true);
  fields.fact('file', fields.context.pointee(fields.name(340)), '');
  fields.setting('display', 70);
  fields.setting('brightness', 281, 50);
  fields.setting('contrast', 282, 50);
  fields.setting('fade', 283);
  fields.skipPoints(14);
  fields.skip(71, 90, 91);
}

/** Bits of a viewport's group 90 that change what it shows: perspective, clipping, hidden lines, and off. */
const VIEW_FLAGS = 1 | 2 | 4 | 2048 | 65_536 | 131_072;

/** R12 keeps the view in extended data, in a fixed order. This gives it under the groups of later versions. */
function viewTags(fields: Fields): Fields['tags'] {
  const listed = xdataOf(fields.record, 'ACAD');
  if (fields.has(45) || !listed.some((tag) => tag.value === 'MVIEW')) return fields.tags;
  const numbers = listed.filter(({ code }) => code >= 1010 && code <= 1040);
  return [17, 27, 37, 16, 26, 36, 51, 45, 12, 22].map((code, at) => ({ code, value: numbers[at]?.value ?? 0 }));
}

export function readViewport(fields: Fields): void {
  const { context, record, tags } = fields;
  const view = (code: number, usual: number = 0): number => numberOf(viewTags(fields), code, usual);
  const [[x, y], width, height] = [fields.point(10), fields.number(40), fields.number(41)];
  const reach = (view(45) * Math.hypot(width, height)) / (2 * height) || undefined;
  const [cos, sin] = [Math.cos(view(51) * DEGREE), Math.sin(view(51) * DEGREE)];
  const frozen = [
    ...tags.filter(({ code }) => code === 331 || code === 341).map(({ value }) => context.nameAt(value)),
    ...xdataOf(record, 'ACAD').flatMap(({ code, value }) => (code === 1003 ? [String(value)] : [])),
  ].filter((layer) => layer && !context.ignoresLayer(layer));
  fields.places('window', [
    [x - width / 2, y - height / 2, 0],
    [x + width / 2, y + height / 2, 0],
  ]);
  // The view's centre is measured from its target, along the twisted axes.
  const middle: Point3 = [
    view(17) + cos * view(12) + sin * view(22),
    view(27) - sin * view(12) + cos * view(22),
    view(37),
  ];
  fields.places('viewCentre', [middle], { loose: true });
  fields.quantity('lengths', 'viewHeight', view(45));
  fields.quantity('angles', 'twist', view(51), 0, reach);
  const length = Math.hypot(view(16), view(26), view(36, 1)) || 1;
  fields.numbers('ratios', 'viewDirection', [view(16) / length, view(26) / length, view(36, 1) / length - 1]);
  fields.fact(
    'frozenLayers',
    frozen
      .map((layer) => layer.toUpperCase())
      .sort(byText)
      .join(', '),
    '',
  );
  const flags = fields.number(90) & VIEW_FLAGS;
  fields.fact('viewFlags', flags, 0);
  // Viewports on a layout that is not the current one are all stored with status 0 and number 0.
  fields.flag('off', fields.number(68, 1) === 0 && fields.number(69) > 0);
  fields.fact('shading', fields.number(281), 0);
  if (flags & 7) fields.numbers('lengths', 'lensAndClipping', [view(42), view(43), view(44)]);
  // The rest is snap, grid, coordinate system and lighting.
  fields.skip(...tags.map((tag) => tag.code));
}
