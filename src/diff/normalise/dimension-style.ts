import type { Tag } from '../../dxf/read/drawing.js';
import { groupKind } from '../../dxf/read/groups.js';
import type { Doubts } from '../item.js';
import type { Fields } from './fields.js';

/** The variables of a dimension style by group code, each with the value that it has when it is left out. */
const VARIABLES = new Map(
  `3 DIMPOST, 4 DIMAPOST, 40 DIMSCALE 1, 41 DIMASZ 0.18, 42 DIMEXO 0.0625, 43 DIMDLI 0.38, 44 DIMEXE 0.18, 45 DIMRND,
  46 DIMDLE, 47 DIMTP, 48 DIMTM, 49 DIMFXL 1, 50 DIMJOGANG 0.785398163, 69 DIMTFILL, 70 DIMTFILLCLR, 71 DIMTOL, 72 DIMLIM,
  73 DIMTIH 1, 74 DIMTOH 1, 75 DIMSE1, 76 DIMSE2, 77 DIMTAD, 78 DIMZIN, 79 DIMAZIN, 90 DIMARCSYM, 140 DIMTXT 0.18,
  141 DIMCEN 0.09, 142 DIMTSZ, 143 DIMALTF 25.4, 144 DIMLFAC 1, 145 DIMTVP, 146 DIMTFAC 1, 147 DIMGAP 0.09,
  148 DIMALTRND, 170 DIMALT, 171 DIMALTD 2, 172 DIMTOFL, 173 DIMSAH, 174 DIMTIX, 175 DIMSOXD, 176 DIMCLRD, 177 DIMCLRE,
  178 DIMCLRT, 179 DIMADEC, 271 DIMDEC 4, 272 DIMTDEC 4, 273 DIMALTU 2, 274 DIMALTTD 2, 275 DIMAUNIT, 276 DIMFRAC,
  277 DIMLUNIT 2, 278 DIMDSEP 46, 279 DIMTMOVE, 280 DIMJUST, 281 DIMSD1, 282 DIMSD2, 283 DIMTOLJ 1, 284 DIMTZIN,
  285 DIMALTZ, 286 DIMALTTZ, 288 DIMUPT, 289 DIMATFIT 3, 290 DIMFXLON, 294 DIMTXTDIRECTION, 340 DIMTXSTY, 341 DIMLDRBLK,
  342 DIMBLK, 343 DIMBLK1, 344 DIMBLK2, 345 DIMLTYPE, 346 DIMLTEX1, 347 DIMLTEX2, 371 DIMLWD -2, 372 DIMLWE -2`
    .split(/,\s+/)
    .map((entry) => entry.split(' '))
    .map(([code, name, usual = '0']) => [Number(code), { name, usual: Number(usual) }]),
);
/** Variables that later ones have replaced. */
const OBSOLETE = [270, 287];
/** R12 names the arrows' blocks where later versions point to them. */
const NAMED_ARROWS: Record<number, number> = { 5: 342, 6: 343, 7: 344 };

/** What ezdxf writes for variables that the file it read left out, where that is not their default. */
const FILLERS = new Map(
  `41 2.5, 42 0.625, 43 3.75, 44 1.25, 49 2.5, 73 0, 74 0, 77 1, 78 8, 79 3, 140 2.5, 141 2.5, 143 0.03937007874,
  147 0.625, 171 3, 172 1, 179 2, 271 2, 272 2, 274 3, 278 44, 283 0, 284 8`
    .split(/,\s+/)
    .map((entry) => entry.split(' ').map(Number) as [number, number]),
);
const DIMRND = 45;

function readVariable(fields: Fields, code: number, value: Tag['value']): void {
  const name = VARIABLES.get(NAMED_ARROWS[code] ?? code)?.name ?? `group ${code}`;
  if (groupKind(code) === 'real') fields.quantity('ratios', name, Number(value), Number.NaN);
  else if (typeof value === 'number' || code < 5) fields.fact(name, value);
  else {
    const named = (code < 340 ? value : fields.context.pointee(value)).toUpperCase().replace(/^_/, '');
    fields.fact(name, ['STANDARD', 'BYBLOCK'].includes(named) ? '' : named);
  }
}

/** The variables that a style or an entity sets, by group code. */
export function readDimensionVariables(fields: Fields, values: Map<number, Tag>): void {
  for (const [code, { value }] of [...values].sort(([a], [b]) => a - b)) {
    const isBlank = !VARIABLES.has(code) && (!value || value === '0');
    if (!isBlank && !OBSOLETE.includes(code)) readVariable(fields, code, value);
  }
}

/** Every variable of a DIMSTYLE, with defaults for those that it leaves out. */
export function readDimensionStyle(fields: Fields): Doubts {
  // The first group 70 holds the entry's flags, and a second one is a variable.
  const flags = fields.tags.findIndex((tag) => tag.code === 70);
  const stated = fields.tags.filter(({ code }, at) => at !== flags && code !== 2 && code !== 100);
  const values = new Map(stated.map((tag) => [tag.code, tag]));
  for (const [code, { name, usual }] of VARIABLES) {
    if (groupKind(code) === 'text') fields.fact(name, '');
    else readVariable(fields, code, usual);
  }
  readDimensionVariables(fields, values);
  // AutoCAD leaves defaults out. A style that states this one was written in full by another program.
  const inFull = values.get(DIMRND)?.value === 0;
  const named = (test: (code: number) => boolean): string[] =>
    [...FILLERS.keys()].filter(test).map((code) => VARIABLES.get(code)?.name ?? '');
  return {
    unstated: named((code) => !values.has(code)),
    weak: named((code) => inFull && values.get(code)?.value === FILLERS.get(code)),
  };
}
