import { paragraphText } from '../../dxf/read/escapes.js';
import { groupValue, numberOf, pointsOf, splitAt } from '../../dxf/read/groups.js';
import { multileaderParts, styleOverrides } from '../../dxf/read/picture/annotation.js';
import { paragraphOf } from '../../dxf/read/texts.js';
import { placed } from '../../dxf/read/transform.js';
import { readDimensionVariables } from './dimension-style.js';
import { digest, type Fields } from './fields.js';
import { readPlane } from './plane.js';

/** Bits of a dimension's group 70. Where the entity's type gives its kind, programs number that as they like. */
const KIND = 15;
const OWN_BLOCK = 32;
/** The definition points that each kind of dimension has besides the first, even where one is the origin. */
const POINTS_OF_KIND = [[13, 14], [13, 14], [13, 14, 15, 16], [15], [15], [13, 14, 15], [13, 14]];
const THREE_POINT_ANGLE = 5;
/** A leader's group 73. */
const TEXT_ANNOTATION = 0;

function readDimensionStyle(fields: Fields): void {
  fields.fact('dimensionStyle', fields.context.use('DIMSTYLE', fields.name(3, 'Standard')));
  readDimensionVariables(fields, styleOverrides(fields.record));
}

/** Its picture block and its measurement follow from what is read here. */
export function readDimension(fields: Fields): void {
  const { system } = readPlane(fields);
  const needed = POINTS_OF_KIND[fields.record.type === 'DIMENSION' ? fields.number(70) & KIND : THREE_POINT_ANGLE];
  const points = [10, 13, 14, 15, 16]
    .filter((code) => code === 10 || needed?.includes(code) || fields.point(code).some(Boolean))
    .map((code) => fields.point(code));
  const middle = fields.point(11);
  fields.places('definitionPoints', points);
  if (middle.some(Boolean)) fields.places('textPosition', [placed(system, middle)]);
  fields.text(paragraphText(String(groupValue(fields.tags, 1) || '<>')));
  fields.fact('kind', fields.number(70) & ~OWN_BLOCK & (fields.record.type === 'DIMENSION' ? ~0 : ~KIND));
  fields.angle('rotation', 50);
  fields.ratio('lineSpacing', 41);
  fields.fact('attachment', fields.number(71) || 5, 5);
  fields.flag('exactSpacing', fields.number(72) === 2);
  // An arc's dimension uses these two codes a second time.
  const [, arc] = splitAt(fields.tags, (tag) => tag.value === 'AcDbArcDimension');
  fields.flag('partial', numberOf(arc, 70));
  fields.flag('leader', numberOf(arc, 71));
  fields.skip(1, 2, 42, 280);
  readDimensionStyle(fields);
}

export function readLeader(fields: Fields): void {
  fields.points('vertices', 10);
  fields.setting('arrowhead', 71, 1);
  fields.setting('curved', 72);
  fields.setting('hookDirection', 74, 1);
  fields.setting('annotation', 73, 3);
  readPlane(fields);
  const direction = fields.point(211);
  fields.numbers('ratios', 'direction', direction.some(Boolean) ? [direction[0] - 1, direction[1], direction[2]] : []);
  const hooked = fields.number(75, 1) !== 0 && fields.number(73, 3) === TEXT_ANNOTATION;
  fields.flag('hook', hooked);
  // Where the text stands above the hook, the hook runs on for the text's width. ezdxf writes 1 for none.
  if (hooked) fields.quantity('lengths', 'textWidth', fields.number(41) || 1, 1);
  fields.fact('blockColour', fields.number(77, 7), 7);
  // The count of vertices, and the annotation with its measured size.
  fields.skip(76, 340, 40, 41);
  readDimensionStyle(fields);
}

export function readTolerance(fields: Fields): void {
  fields.text(paragraphOf(fields.tags.filter((tag) => tag.code === 1)));
  fields.skip(1);
  fields.points('position', 10);
  fields.directions('direction', 11);
  readPlane(fields);
  readDimensionStyle(fields);
}

export function readMultileader(fields: Fields): void {
  const { context, content, text } = multileaderParts(fields.tags);
  fields.text(text);
  fields.places('vertices', pointsOf(context, 10));
  fields.quantity('ratios', 'lineSpacing', numberOf(content, 45, 1), 1);
  // Its version, how the editor aligns its text, and an attachment and a scale that the context repeats.
  fields.skip(304, 270, 45, 178, 179);
  // Groups that R2010 added, at their defaults: the attachment of text above and below, and a line's own colour.
  const isUsual = (code: number, ...usual: number[]): boolean =>
    fields.tags.every((tag) => tag.code !== code || usual.includes(Number(tag.value)));
  for (const code of [272, 273]) if (isUsual(code, 9)) fields.skip(code);
  if (isUsual(92, 0, -1_056_964_608)) fields.skip(92);
}

export function readMultiline(fields: Fields): void {
  fields.points('vertices', 11);
  fields.ratio('scale', 40);
  fields.fact('multilineStyle', fields.context.pointee(fields.name(340)) || fields.name(2).toUpperCase());
  fields.skip(2);
  readPlane(fields);
}

/** A RAY or an XLINE. */
export function readRay(fields: Fields): void {
  fields.points('position', 10);
  fields.directions('direction', 11);
}

export function readShape(fields: Fields): void {
  fields.fact('shape', fields.name(2).toUpperCase());
  fields.points('position', 10);
  fields.length('height', 40);
  fields.ratio('widthFactor', 41);
  fields.flag('mirrored', readPlane(fields).side < 0);
}

export function readUnderlay(fields: Fields): void {
  fields.points('position', 10);
  fields.fact('file', fields.context.pointee(fields.name(340)));
  fields.numbers(
    'ratios',
    'scale',
    [41, 42, 43].map((code) => fields.number(code, 1)),
    1,
  );
  fields.flag('mirrored', readPlane(fields).side < 0);
}

export function readSubdivisionMesh(fields: Fields): void {
  fields.points('vertices', 10);
}

/** An entity of any other type. All its groups are compared; the first point says where it is. */
export function readOther(fields: Fields): void {
  const solid = fields.context.drawing.solids.get(fields.record.handle ?? '');
  fields.places('position', pointsOf(fields.tags, 10).slice(0, 1), { derived: true });
  if (!solid) return;
  fields.fact('shape', digest(solid));
  // An identifier that is made anew at each save.
  fields.skip(2);
}
