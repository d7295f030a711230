import { type AngleUnit, ARC_SECOND, DEGREE, GON } from '../../geometry/angle.js';
import { angleTexts } from '../../messages/angles.js';
import type { Source } from '../../messages/notice.js';
import { InputError } from '../../model/input-error.js';
import { excerpt, plainFigures } from './characters.js';

export interface AngleReading {
  radians: number;
  /** The text was a bare number, so its meaning rests on the unit. */
  bare: boolean;
  /** The minutes or seconds reach sixty. `seconds` is exactly 60.0″ with sound minutes. */
  sixty?: 'seconds' | 'over';
}

const NUMBER = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
const BARE = /^(\d*)(?:\.(\d*))?$/;
const MARKED = new RegExp(`^${NUMBER} ?° ?(?:${NUMBER} ?(?:' ?(?:${NUMBER} ?"?)?)?)?$`);
const SPACED = new RegExp(String.raw`^(\d+)(?: ?[-:°] ?| )${NUMBER}(?:(?: ?[-:'] ?| )${NUMBER}"?)?$`);
/** The spelling of most books, which needs no tidying. */
const USUAL = /^(\d+)[° -](\d+)[′' -](\d+(?:\.\d+)?)[″"]?$/;
const IN_GON = new RegExp(`^${NUMBER} ?(?:g|gon|grad)$`, 'i');

function fromParts(degrees: string, minutes: string = '0', seconds: string = '0'): Omit<AngleReading, 'bare'> {
  const [m, s] = [Number(minutes), Number(seconds)];
  const radians = (Number(degrees) * 3600 + m * 60 + s) * ARC_SECOND;
  if (m < 60 && s < 60) return { radians };
  return { radians, sixty: m < 60 && s === 60 ? 'seconds' : 'over' };
}

/** Undoes what a spreadsheet does to a number: `5E-04` for 0.0005, and 12.299999999999999 for 12.3. */
function typedDigits(text: string): string {
  const spoilt = /^\d+(\.\d+)?e[-+]?\d{1,2}$/i.test(text) || /^\d+\.\d{12,}$/.test(text);
  return spoilt ? Number(text).toFixed(10) : text;
}

function readBare(text: string, unit: AngleUnit): AngleReading | undefined {
  const match = BARE.exec(unit === 'dms' ? typedDigits(text) : text.replace(/^\d.*e.*/i, typedDigits));
  if (!match || !/\d/.test(text)) return undefined;
  if (unit !== 'dms') return { radians: Number(match[0]) * (unit === 'gon' ? GON : DEGREE), bare: true };
  const digits = (match[2] ?? '').padEnd(4, '0');
  return { bare: true, ...fromParts(match[1], digits.slice(0, 2), `${digits.slice(2, 4)}.${digits.slice(4)}`) };
}

function readMarked(text: string): AngleReading | undefined {
  const gon = IN_GON.exec(text);
  if (gon) return { radians: Number(gon[1]) * GON, bare: false };
  const marked = text
    .replace(/[º˚度d]/gi, '°')
    .replace(/[′’‘´`ʹ分m]/gi, "'")
    .replace(/[″”“ʺ〃秒s]|''/gi, '"')
    .replace(/ +/g, ' ')
    .replace(/"\.(\d+)$/, '.$1"');
  const match = MARKED.exec(marked) ?? SPACED.exec(marked);
  if (!match) return undefined;
  const [, degrees, minutes, seconds] = match;
  if ((minutes && degrees.includes('.')) || (seconds && minutes.includes('.'))) return undefined;
  return { bare: false, ...fromParts(degrees, minutes, seconds) };
}

/** Reads an angle in any usual spelling, or gives undefined. A sign covers the whole value. */
export function readAngle(text: string, unit: AngleUnit): AngleReading | undefined {
  if (text.length > 60) return undefined;
  const usual = USUAL.exec(text);
  if (usual) return { bare: false, ...fromParts(usual[1], usual[2], usual[3]) };
  const plain = plainFigures(text).replace(',', '.');
  const unsigned = plain.replace(/^[-+] ?/, '');
  const reading = readBare(unsigned, unit) ?? readMarked(unsigned);
  return reading && plain.startsWith('-') ? { ...reading, radians: 0 - reading.radians } : reading;
}

/** `12°34′56″`, `12 34 56`, `12-34-56`, or a bare number in `unit`, as radians. Throws `InputError` on anything else. */
export function parseAngle(text: string, unit: AngleUnit, source?: Source): number {
  const reading = readAngle(text, unit);
  const value = excerpt(text);
  if (!reading) throw new InputError(angleTexts.notAnAngle({ value }), source);
  if (reading.sixty) {
    throw new InputError(reading.bare ? angleTexts.sixtyPacked({ value }) : angleTexts.sixty({ value }), source);
  }
  return reading.radians;
}
