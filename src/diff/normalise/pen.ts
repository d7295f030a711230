import type { DxfRecord } from '../../dxf/read/drawing.js';
import { layerOf, nameOf, pointOf, runsOf, xdataOf } from '../../dxf/read/groups.js';
import { isDefpoints, layerState } from '../../dxf/read/layers.js';
import { byText, type Fact } from '../item.js';
import { Fields } from './fields.js';

/** Applications whose extended data is a CAD program's own bookkeeping, or is read elsewhere. */
const OWN_APPLICATIONS = /^(?:ACAD|ACDB|ACCM|ACAEC|GRADIENTCOLOR\dACI$|EZDXF$|DCO15$)/;
const COLOURS: Record<number, string> = { 0: 'ByBlock', 256: 'ByLayer' };
/** For the lineweights −1, −2 and −3. */
const WEIGHTS = ['ByLayer', 'ByBlock', 'Default'];
const TRANSPARENCY = { byBlock: 0x1000000, given: 0x2000000 };

export function lineweightFact(hundredths: number): Fact {
  return hundredths < 0 && hundredths >= -3 ? WEIGHTS[-1 - hundredths] : hundredths / 100;
}

export function transparencyFact(value: number): Fact {
  if (value & TRANSPARENCY.given) return `${Math.round(100 - (value & 0xff) / 2.55)}%`;
  return value & TRANSPARENCY.byBlock ? 'ByBlock' : 'ByLayer';
}

export function readTrueColour(fields: Fields): void {
  if (fields.has(420)) fields.fact('trueColour', `#${(fields.number(420) & 0xffffff).toString(16).padStart(6, '0')}`);
  // The name of the colour in its book.
  fields.skip(430);
}

/** The name behind a pointer to a material or a plot style, unless it is one of the defaults. */
export function readNamed(fields: Fields, name: string, code: number): void {
  if (!fields.has(code)) return;
  const named = fields.context.nameAt(fields.name(code)).toUpperCase();
  if (!['', 'BYLAYER', 'GLOBAL', 'NORMAL'].includes(named)) fields.fact(name, named);
}

/** Outside a block, ByBlock is the default weight, and so is ByLayer on a layer that has none of its own. */
function isDefaultWeight(fields: Fields, layer: string): boolean {
  return fields.number(370) === -2 && layerState(fields.context.drawing, layer).weight === undefined;
}

/** A table's block holds a line of no length on Defpoints, whose invisible flag ezdxf drops. */
function isAnchorLine(record: DxfRecord): boolean {
  const { type, tags } = record;
  return type === 'LINE' && isDefpoints(layerOf(record)) && String(pointOf(tags, 10)) === String(pointOf(tags, 11));
}

/** What every entity may have. Gives its layer. */
export function readPen(fields: Fields, inBlock: boolean): string {
  const { context } = fields;
  const named = fields.name(8, '0');
  const layer = inBlock && named === '0' ? named : context.use('LAYER', named);
  const colour = fields.number(62, 256);
  const linetype = fields.name(6, 'ByLayer');
  fields.fact('layer', layer);
  fields.fact('colour', COLOURS[colour] ?? colour, 'ByLayer');
  readTrueColour(fields);
  if (/^ByBlock$/i.test(linetype)) fields.fact('linetype', 'ByBlock');
  else if (!/^ByLayer$/i.test(linetype)) fields.fact('linetype', context.use('LTYPE', linetype));
  fields.ratio('linetypeScale', 48);
  if (inBlock || !isDefaultWeight(fields, named))
    fields.fact('lineweight', lineweightFact(fields.number(370, -1)), 'ByLayer');
  fields.fact('transparency', transparencyFact(fields.number(440)), 'ByLayer');
  fields.flag('invisible', fields.number(60) && !isAnchorLine(fields.record));
  readNamed(fields, 'material', 347);
  readNamed(fields, 'plotStyle', 390);
  // Which space it is in, and how it is shaded when rendered.
  fields.skip(67, 410, 284, 348, 380);
  return layer;
}

/** The extended data of every application but CAD's own. */
export function readXdata({ context, item }: Fields, record: DxfRecord, prefix: string = ''): void {
  if (!record.xdata) return;
  const applications = new Set(runsOf(record.xdata, 1001).map((run) => nameOf(run, 1001).toUpperCase()));
  for (const application of [...applications].sort(byText)) {
    if (OWN_APPLICATIONS.test(application)) continue;
    const tags = xdataOf(record, application);
    const fields = new Fields(context, item, record, tags, `${prefix}xdata ${application}`);
    // Strings and whole numbers are kept in their order, since their places give them their meaning.
    const exact = tags.filter(({ code }) => code === 1000 || code === 1002 || code === 1070 || code === 1071);
    fields.skip(1000, 1002, 1070, 1071);
    fields.text(exact.map((tag) => (tag.code === 1000 ? nameOf([tag], 1000) : tag.value)).join(' | '));
    fields.rest();
  }
}

/** The number that follows `key` in a list of keys and values, as AutoCAD keeps them in extended data. */
export function listedValue(record: DxfRecord, key: number, after: string): number {
  const tags = xdataOf(record, 'ACAD');
  const start = tags.findIndex((tag) => tag.value === after);
  for (let at = start + 1; start >= 0 && tags[at]?.code === 1070; at += 2) {
    if (tags[at].value === key) return Number(tags[at + 1]?.value);
  }
  return 0;
}
