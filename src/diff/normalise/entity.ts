import type { DxfBlock, DxfRecord, Tag } from '../../dxf/read/drawing.js';
import { groupValue, nameOf, numberOf, type Point3, pointOf } from '../../dxf/read/groups.js';
import { blockOf } from '../../dxf/read/nesting.js';
import { isMesh, placedXyz } from '../../dxf/read/paths.js';
import { isPaperView } from '../../dxf/read/picture/marks.js';
import { embeddedSplit, lineOf } from '../../dxf/read/texts.js';
import {
  combined,
  insertGrid,
  insertScale,
  insertTransform,
  placed,
  placing,
  type Transform,
} from '../../dxf/read/transform.js';
import { DEGREE } from '../../geometry/angle.js';
import { emptyBox, isEmptyBox } from '../../model/extents.js';
import { boxAround, includeXyz } from '../boxes.js';
import { boxOf, byText, type Contents, type Item } from '../item.js';
import * as annotation from './annotation.js';
import { readHatch, readImage, readViewport } from './areas.js';
import { type Context, isAnonymous } from './context.js';
import { Fields } from './fields.js';
import { readAttribute, readAttributeDefinition, readParagraph, readText } from './lettering.js';
import * as linework from './linework.js';
import { readPen, readXdata } from './pen.js';
import { readPlane, worldPoint } from './plane.js';

/** The types whose meaning is known. Any group that a reader leaves unread is still compared. */
const READERS: Record<string, (fields: Fields) => void> = {
  LINE: linework.readLine,
  POINT: linework.readPoint,
  CIRCLE: linework.readCircle,
  ARC: linework.readArc,
  ELLIPSE: linework.readEllipse,
  SPLINE: linework.readSpline,
  LWPOLYLINE: linework.readPolyline,
  POLYLINE: linework.readPolyline,
  SOLID: linework.readSolid,
  TRACE: linework.readSolid,
  '3DFACE': linework.readFace,
  TEXT: readText,
  MTEXT: readParagraph,
  ATTDEF: readAttributeDefinition,
  INSERT: readInsert,
  HATCH: readHatch,
  IMAGE: readImage,
  WIPEOUT: readImage,
  VIEWPORT: readViewport,
  DIMENSION: annotation.readDimension,
  LEADER: annotation.readLeader,
  TOLERANCE: annotation.readTolerance,
  MLINE: annotation.readMultiline,
  RAY: annotation.readRay,
  XLINE: annotation.readRay,
  SHAPE: annotation.readShape,
  PDFUNDERLAY: annotation.readUnderlay,
  DWFUNDERLAY: annotation.readUnderlay,
  DGNUNDERLAY: annotation.readUnderlay,
};

/** Types that are known in part, and that use the pen's codes again for things of their own. */
const PARTIAL_READERS: Record<string, (fields: Fields) => void> = {
  MULTILEADER: annotation.readMultileader,
  MLEADER: annotation.readMultileader,
  MESH: annotation.readSubdivisionMesh,
  ACAD_TABLE: readTable,
};

export function emptyItem(record: DxfRecord, family: string = record.type): Item {
  return { type: record.type, family, layer: '', record, facts: {}, measures: {}, cover: undefined };
}

export function contentsOf(context: Context, block: DxfBlock): Contents {
  const key = block.name.toUpperCase();
  let contents = context.blocks.get(key);
  if (!contents) {
    const items = itemsOf(context, block.entities, true);
    contents = {
      name: block.name,
      base: pointOf(block.record.tags, 10),
      items,
      box: boxAround(items.map(boxOf)),
    };
    context.blocks.set(key, contents);
  }
  return contents;
}

/** Reads which block is shown, and gives the distance from its base point to its farthest corner. */
function readBlock(fields: Fields): number {
  const { context, item, record } = fields;
  const name = fields.name(2);
  const block = blockOf(context.drawing, record);
  const used = context.use('BLOCK', name);
  fields.fact('block', isAnonymous(name) ? '(anonymous)' : used);
  if (!block) return 0;
  const contents = contentsOf(context, block);
  if (isAnonymous(name)) item.contents = contents;
  if (isEmptyBox(contents.box)) return 0;
  const { minX, minY, maxX, maxY } = contents.box;
  const corners = [minX, minY, 0, maxX, minY, 0, maxX, maxY, 0, minX, maxY, 0];
  const [columns, rows] = insertGrid(record);
  for (const column of new Set([0, columns - 1])) {
    for (const row of new Set([0, rows - 1]))
      fields.covers(includeXyz(emptyBox(), placedXyz(insertTransform(record, block, column, row), corners)));
  }
  const [x, y] = contents.base;
  return Math.hypot(Math.max(x - minX, maxX - x), Math.max(y - minY, maxY - y));
}

function readTable(fields: Fields): void {
  readBlock(fields);
  fields.points('position', 10);
}

/** Attributes are matched by tag. Those that share one are told apart by their order in the drawing's plane. */
function readAttributes({ context, item, record }: Fields): void {
  const attributes = (record.children ?? [])
    .filter((child) => !context.ignores(child, true))
    .map((child) => ({ child, tags: embeddedSplit(child)[0] }))
    .map((each) => ({
      ...each,
      tag: nameOf(each.tags, 2).toUpperCase(),
      rank: numberOf(each.tags, 10) - Math.SQRT2 * numberOf(each.tags, 20),
    }))
    .sort((a, b) => byText(a.tag, b.tag) || a.rank - b.rank || byText(lineOf(a.tags), lineOf(b.tags)));
  let repeat = 0;
  for (const [at, { child, tags, tag }] of attributes.entries()) {
    repeat = attributes[at - 1]?.tag === tag ? repeat + 1 : 1;
    const name = repeat > 1 ? `attribute ${tag} (${repeat})` : `attribute ${tag}`;
    const fields = new Fields(context, item, child, tags, name);
    readAttribute(fields);
    // An attribute takes ByBlock and layer 0 from its insert, as the parts of the block do.
    readPen(fields, true);
    fields.rest();
    readXdata(fields, child, `${name} `);
    context.holds.add('ATTRIB');
  }
}

/** `signs` bring the spacings into the axes in which the insert's rotation is given. */
function readArray(fields: Fields, system: Transform, signs: [number, number]): void {
  const [columns, rows] = insertGrid(fields.record);
  if (columns * rows === 1) return;
  const [across, up] = [fields.number(44), fields.number(45)];
  fields.fact('array', `${columns} × ${rows}`);
  if (columns > 1) fields.quantity('lengths', 'columnSpacing', signs[0] * across);
  if (rows > 1) fields.quantity('lengths', 'rowSpacing', signs[1] * up);
  // A turn or a spacing that is within the tolerance for one cell adds up along the array.
  const grid = combined(system, placing(worldPoint(fields, 10), fields.number(50) * DEGREE));
  const [width, height] = [(columns - 1) * across, (rows - 1) * up];
  const corners = [placed(grid, [width, 0, 0]), placed(grid, [0, height, 0]), placed(grid, [width, height, 0])];
  fields.places('arrayCorners', corners, { derived: true });
}

function readInsert(fields: Fields): void {
  const { context, item, record } = fields;
  const { system, side } = readPlane(fields);
  const reach = readBlock(fields) || undefined;
  const [x, y, z] = insertScale(record);
  // Mirroring both axes is half a turn, and a mirrored z does not show in plan.
  const half = y < 0 ? -1 : 1;
  const scale: Point3 = [side * half * x, half * y, Math.abs(z)];
  const rotation = side * fields.number(50) + (half < 0 ? 180 : 0);
  fields.places('position', [worldPoint(fields, 10, system)]);
  fields.numbers('ratios', 'scale', scale, 1, reach);
  fields.quantity('angles', 'rotation', rotation, 0, reach && reach * Math.max(Math.abs(x), Math.abs(y)));
  readArray(fields, system, [side * half, half]);
  fields.skip(41, 42, 43, 44, 45, 66, 70, 71);
  const clip = context.attached(record, 'ACAD_FILTER', 'SPATIAL');
  if (clip) new Fields(context, item, clip, clip.tags, 'clip').rest();
  readAttributes(fields);
}

/** The groups that all entities share, and those of the type. A picture kept for other programs is dropped. */
function subclassSplit(tags: Tag[]): [common: Tag[], own: Tag[]] {
  const second = tags.findIndex((tag) => tag.code === 100 && tag.value !== 'AcDbEntity');
  if (second <= 0) return [tags, []];
  return [tags.slice(0, second).filter(({ code }) => code !== 92 && code !== 160 && code !== 310), tags.slice(second)];
}

/** The tags that hold the pen, and those of the entity's type. They are one list unless the two may share codes. */
function tagsOf(record: DxfRecord): [pen: Tag[], own: Tag[]] {
  if (record.type in READERS) {
    const [tags] = embeddedSplit(record);
    const all = groupValue(tags, 310) === undefined ? tags : subclassSplit(tags).flat();
    return [all, all];
  }
  const [common, own] = subclassSplit(record.tags);
  return own.length > 0 && common.some((tag) => tag.code === 8) ? [common, own] : [record.tags, record.tags];
}

function itemOf(context: Context, record: DxfRecord, inBlock: boolean): Item {
  const isLine = record.type === 'LWPOLYLINE' || (record.type === 'POLYLINE' && !isMesh(record));
  const item = emptyItem(record, isLine ? 'polyline' : record.type);
  const [penTags, ownTags] = tagsOf(record);
  const pen = new Fields(context, item, record, penTags);
  const own = ownTags === penTags ? pen : new Fields(context, item, record, ownTags);
  item.layer = readPen(pen, inBlock);
  const isDimension = record.type.endsWith('_DIMENSION');
  const read = READERS[record.type] ?? PARTIAL_READERS[record.type];
  (read ?? (isDimension ? annotation.readDimension : annotation.readOther))(own);
  own.rest();
  if (pen !== own) new Fields(context, item, record, pen.unread(), 'common').rest();
  readXdata(pen, record);
  context.holds.add(record.type);
  // A copy, so that the draft and its facts are freed young. V8 would file them with the objects that last.
  const { type, family, layer, measures, contents, cover } = item;
  return { type, family, layer, record, facts: context.sharedFacts(item), measures, contents, cover };
}

/** The entities that are not ignored, each reduced to what it draws. */
export function itemsOf(context: Context, records: DxfRecord[], inBlock: boolean = false): Item[] {
  return records
    .filter((record) => !isPaperView(record) && !context.ignores(record, inBlock))
    .map((record) => itemOf(context, record, inBlock));
}
