import { numberOf, numbersOf } from '../../dxf/read/groups.js';
import {
  embeddedSplit,
  justificationOf,
  lineLettering,
  lineOf,
  paragraphIn,
  paragraphLetterings,
  paragraphOf,
  placedLettering,
} from '../../dxf/read/texts.js';
import { placed } from '../../dxf/read/transform.js';
import { DEGREE } from '../../geometry/angle.js';
import { textBox } from '../../model/extents.js';
import { boxAround, diagonal } from '../boxes.js';
import type { Fields } from './fields.js';
import { listedValue } from './pen.js';
import { readPlane } from './plane.js';

const ACROSS = ['left', 'centre', 'right', 'aligned', 'middle', 'fit'];
const UP = ['baseline', 'bottom', 'middle', 'top'];
const MIRROR = { backward: 2, upsideDown: 4 };
const TOP_TO_BOTTOM = 3;

function readStyle(fields: Fields): void {
  const style = fields.context.use('STYLE', fields.name(7, 'Standard'));
  if (style.toUpperCase() !== 'STANDARD') fields.fact('style', style);
}

/** A TEXT, and what attributes share with it. */
export function readText(fields: Fields): void {
  const { record, tags } = fields;
  const { system, side } = readPlane(fields);
  const { across, up, anchor, end } = justificationOf(record.type, tags);
  const box = textBox(placedLettering(system, lineLettering(record), anchor[2]));
  const reach = diagonal(box);
  const mirror = fields.number(71);
  const embedded = paragraphOf(embeddedSplit(record)[1]);
  fields.skipPoints(10, 11);
  fields.skip(1, 38, 72, record.type === 'TEXT' ? 73 : 74);
  fields.text(embedded || lineOf(tags));
  fields.places(
    'position',
    (end ? [anchor, end] : [anchor]).map((point) => placed(system, point)),
  );
  fields.length('height', 40);
  fields.quantity('angles', 'rotation', side * fields.number(50), 0, reach);
  fields.quantity('ratios', 'widthFactor', fields.number(41) || 1, 1, reach);
  fields.angle('oblique', 51, fields.number(40));
  if (across || up) fields.fact('justification', `${ACROSS[across] ?? across} ${UP[up] ?? up}`);
  fields.flag('backward', ((mirror & MIRROR.backward) !== 0) !== side < 0);
  fields.flag('upsideDown', mirror & MIRROR.upsideDown);
  readStyle(fields);
  fields.covers(box);
}

export function readAttribute(fields: Fields): void {
  const flags = fields.number(70);
  const [, embedded] = embeddedSplit(fields.record);
  readText(fields);
  fields.flag('hidden', flags & 1);
  fields.flag('constant', flags & 2);
  fields.quantity('lengths', 'width', numberOf(embedded, 41));
  // The tag is the caller's to name. The others only guide typing and editing.
  fields.skip(2, 73, 280);
}

export function readAttributeDefinition(fields: Fields): void {
  fields.fact('tag', fields.name(2).toUpperCase());
  fields.fact('prompt', fields.name(3));
  readAttribute(fields);
}

/** R2018 embeds the columns in the entity. Earlier versions list them in extended data. */
function readColumns(fields: Fields): void {
  const [, embedded] = embeddedSplit(fields.record);
  const column = (code: number, key: number): number =>
    numberOf(embedded, code) || listedValue(fields.record, key, 'ACAD_MTEXT_COLUMN_INFO_BEGIN');
  const count = column(72, 76);
  // Columns that make themselves as the text needs them have a count of 0.
  if (!column(71, 75) || count === 1) return;
  fields.fact('columns', count);
  fields.numbers('lengths', 'columnWidthAndGutter', [column(44, 48), column(45, 49)]);
  fields.numbers('lengths', 'columnHeights', [numberOf(embedded, 41), ...numbersOf(embedded, 46)]);
}

export function readParagraph(fields: Fields): void {
  const paragraph = paragraphIn(fields.record, fields.tags);
  const box = boxAround(paragraphLetterings(paragraph).map(textBox));
  const reach = diagonal(box);
  const [x, y, z] = paragraph.direction;
  fields.skipPoints(11);
  // The measured size, and the height of the frame, follow from the text.
  fields.skip(1, 3, 42, 43, 44, 46, 50, 71);
  fields.text(paragraph.text);
  fields.points('position', 10);
  fields.length('height', 40);
  fields.length('width', 41);
  fields.quantity('angles', 'rotation', Math.atan2(y, x) / DEGREE, 0, reach);
  fields.quantity('angles', 'slope', Math.atan2(z, Math.hypot(x, y)) / DEGREE, 0, reach);
  fields.flag('upsideDown', readPlane(fields).side < 0);
  fields.fact('attachment', paragraph.attachment);
  fields.flag('vertical', fields.number(72) === TOP_TO_BOTTOM);
  fields.flag('exactSpacing', fields.number(73) === 2);
  fields.quantity('ratios', 'lineSpacing', paragraph.spacing, 1);
  fields.fact('background', fields.number(90), 0);
  if (!fields.number(90)) fields.skip(45, 63, 421, 431, 441);
  readColumns(fields);
  readStyle(fields);
  fields.covers(box);
}
