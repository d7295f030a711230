import type { DxfLayout, DxfRecord } from '../../dxf/read/drawing.js';
import { nameOf, numberOf, splitAt, xdataOf } from '../../dxf/read/groups.js';
import { layerState } from '../../dxf/read/layers.js';
import type { Doubts, Item } from '../item.js';
import { type Context, definitionKey, isAnonymous, type Use } from './context.js';
import { readDimensionStyle } from './dimension-style.js';
import { contentsOf, emptyItem } from './entity.js';
import { Fields } from './fields.js';
import { lineweightFact, readNamed, readTrueColour, readXdata, transparencyFact } from './pen.js';

/** A layer, block or style that the drawing uses, or a setting that shows in it. */
export interface Definition {
  name: string;
  uses: number;
  item: Item;
  doubts?: Doubts;
}

const EXTERNAL_BLOCK = 4;
const FONT = { italic: 0x1000000, bold: 0x2000000 };

function readLayer(fields: Fields, name: string): void {
  const { colour, linetype, weight = -3, on, frozen, plots } = layerState(fields.context.drawing, name);
  const transparency = transparencyFact(numberOf(xdataOf(fields.record, 'ACCMTRANSPARENCY'), 1071));
  fields.item.layer = name;
  fields.fact('colour', colour);
  readTrueColour(fields);
  fields.fact('linetype', fields.context.use('LTYPE', linetype));
  fields.fact('lineweight', lineweightFact(weight));
  fields.fact('transparency', transparency === 'ByLayer' ? '0%' : transparency);
  fields.fact('on', on ? 'yes' : 'no');
  fields.fact('frozen', frozen ? 'yes' : 'no');
  fields.fact('plots', plots ? 'yes' : 'no');
  readNamed(fields, 'plotStyle', 390);
  readXdata(fields, fields.record);
}

function readLinetype(fields: Fields): Doubts {
  fields.list('ratios', 'dashes', 49, Number.NaN);
  if (fields.has(49)) fields.context.holds.add('dashes');
  // Its name, flags and description, and figures that follow from the dashes.
  fields.skip(2, 70, 3, 72, 73, 40, 340);
  fields.rest();
  const files = fields.tags.filter((tag) => tag.code === 340).map((tag) => fields.context.pointee(tag.value));
  fields.fact('shapeFiles', files.join(', '), '');
  // Some programs lose the entry for a shape file, and leave the pointer to it.
  return { unstated: files.includes('') ? ['shapeFiles'] : [], weak: ['shapeFiles'] };
}

function fontName(file: string): string {
  return file.toLowerCase().replace(/^.*[\\/]|\.shx$/g, '');
}

function readTextStyle(fields: Fields): void {
  const typeface = xdataOf(fields.record, 'ACAD');
  fields.fact('font', fontName(fields.name(3) || nameOf(typeface, 1000) || 'txt'));
  fields.fact('bigFont', fontName(fields.name(4)));
  fields.flag('bold', numberOf(typeface, 1071) & FONT.bold);
  fields.flag('italic', numberOf(typeface, 1071) & FONT.italic);
  fields.flag('vertical', fields.number(70) & 4);
  fields.length('height', 40);
  fields.quantity('ratios', 'widthFactor', fields.number(41) || 1, 1);
  fields.angle('oblique', 50);
  fields.fact('mirroring', fields.number(71), 0);
}

function readBlock(fields: Fields, name: string): void {
  const block = fields.context.drawing.blocks.get(name.toUpperCase());
  if (!block) fields.fact('defined', 'no');
  else if (fields.number(70) & EXTERNAL_BLOCK) fields.fact('file', fields.name(1));
  else fields.item.contents = contentsOf(fields.context, block);
}

/** A style that is kept as an object: its name and description are left out, and all else counts. */
function readStyleObject(fields: Fields): void {
  fields.skip(2, 3);
  fields.rest();
}

const READERS: Record<string, (fields: Fields, name: string) => void> = {
  LAYER: readLayer,
  STYLE: readTextStyle,
  BLOCK: readBlock,
  MLINESTYLE: readStyleObject,
};

const DOUBTING_READERS: Record<string, (fields: Fields) => Doubts> = {
  LTYPE: readLinetype,
  DIMSTYLE: readDimensionStyle,
};

function blankRecord(type: string): DxfRecord {
  return { type, place: 0, handle: undefined, owner: undefined, tags: [] };
}

function definitionOf(context: Context, use: Use): Definition | undefined {
  const { type, name, record = blankRecord(type) } = use;
  if (!(type in READERS || type in DOUBTING_READERS) || (type === 'BLOCK' && isAnonymous(name))) return undefined;
  // A missing layer or text style has defaults that all programs agree on. A missing dimension style has not.
  if (type === 'DIMSTYLE' && !use.record) return undefined;
  const item = emptyItem(record);
  const fields = new Fields(context, item, record, record.tags);
  READERS[type]?.(fields, name);
  return { name, uses: 0, item, doubts: DOUBTING_READERS[type]?.(fields) };
}

/** Header variables that show in the drawing, with their defaults and a test for what they act on. */
const SETTINGS: [name: string, usual: number, acts: (holds: (kind: string) => boolean, value: number) => boolean][] = [
  ['$LTSCALE', 1, (holds) => holds('dashes')],
  ['$PSLTSCALE', 1, (holds) => holds('dashes') && holds('VIEWPORT')],
  ['$PDMODE', 0, (holds) => holds('POINT')],
  ['$PDSIZE', 0, (holds) => holds('POINT')],
  ['$ATTMODE', 1, (holds) => holds('ATTRIB')],
  ['$FILLMODE', 1, (holds) => ['HATCH', 'SOLID', 'TRACE', 'wide'].some(holds)],
  // Units count only between drawings that both state them.
  ['$INSUNITS', 0, (_, value) => value > 0],
];

function settingsOf(context: Context): [string, Definition][] {
  return SETTINGS.flatMap(([name, usual, acts]) => {
    const value = Number(context.drawing.header.get(name) ?? usual);
    const shows = acts((kind) => context.holds.has(kind), value);
    const item = emptyItem(blankRecord('HEADER'));
    item.measures.value = { kind: 'ratios', values: [value], usual: Number.NaN };
    return shows ? [[definitionKey('HEADER', name), { name, uses: 0, item }]] : [];
  });
}

/** Every definition that the entities read so far use, directly or through another, by `definitionKey`. */
export function definitionsOf(context: Context): Map<string, Definition> {
  const used: [string, Definition][] = [];
  for (const [key, use] of context.uses) {
    const definition = definitionOf(context, use);
    if (definition) used.push([key, definition]);
  }
  for (const [key, definition] of used) definition.uses = context.uses.get(key)?.count ?? 0;
  return new Map([...used, ...settingsOf(context)].filter(([, { item }]) => !context.ignoresType(item.type)));
}

/** A layout's name and its paper. */
export function layoutItem(context: Context, { name, record }: DxfLayout): Item | undefined {
  if (!record) return undefined;
  const item = emptyItem(record);
  const [page, own] = splitAt(record.tags, (tag) => tag.value === 'AcDbLayout');
  const fields = new Fields(context, item, record, page);
  fields.fact('name', context.use('LAYOUT', name));
  fields.numbers('ratios', 'paper', [fields.number(44), fields.number(45)]);
  fields.quantity('ratios', 'plotScale', fields.number(142, 1) / (fields.number(143) || 1), 1);
  fields.setting('plotRotation', 73);
  fields.flag('dashesInPaperUnits', numberOf(own, 70) & 1);
  fields.fact('plotStyleTable', fields.name(7).toLowerCase());
  return item;
}
