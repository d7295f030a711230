import { DecimalCursor } from '../../geometry/decimal-cursor.js';
import { LARGEST_NUMBER } from '../units.js';
import type { TableLayout } from './table.js';

/** The numbers of a point list, and where each of its rows is. */
export interface PlainRows {
  count: number;
  north: Float64Array;
  east: Float64Array;
  height: Float64Array;
  /** 0 where the row has no code, `NUMERIC_CODE` where its code starts as a number may, and otherwise 1. */
  coded: Uint8Array;
  /** The rows whose first cell does not end in a digit, and so may be a label. */
  worded: number[];
  /** Where each name is in the bytes. One that is more than letters, figures and dashes has no length here. */
  nameStarts: Uint32Array;
  nameLengths: Uint8Array;
  oddlyNamed: number[];
  starts: Uint32Array;
  lines: Uint32Array;
}

export const NUMERIC_CODE = 2;

const [TAB, LINE_FEED, RETURN, BLANK, HASH, BRACKET, SLASH, NINE, SQUARE] = Buffer.from('\t\n\r #(/9[');
const IN_PLAIN_NAME = Uint8Array.from({ length: 256 }, (_, byte) => Number(/[\w.+-]/.test(String.fromCharCode(byte))));

/** A cursor over bytes. Its reads give NaN or -1 for anything that the general reader might take differently. */
class Scanner extends DecimalCursor {
  constructor(
    bytes: Buffer,
    private readonly delimiter: number,
    at: number,
  ) {
    super(bytes, at);
  }

  skipBlanks(): void {
    const { bytes } = this;
    while (bytes[this.at] === BLANK || (bytes[this.at] === TAB && this.delimiter === BLANK)) this.at++;
  }

  atLineEnd(): boolean {
    const { bytes, at } = this;
    return at >= bytes.length || bytes[at] === LINE_FEED || (bytes[at] === RETURN && bytes[at + 1] === LINE_FEED);
  }

  nextLine(): void {
    this.at += this.bytes[this.at] === RETURN ? 2 : 1;
  }

  /** Steps over a cell of text and gives its length. */
  text(): number {
    const { bytes, delimiter, at: start } = this;
    const spaced = delimiter === BLANK;
    let at = start;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === delimiter || byte < BLANK) break;
      // Brackets and wide blanks move the cell borders of a blank-separated line.
      if (spaced && (byte === BRACKET || byte === SQUARE || byte > 0x7f)) return -1;
    }
    this.at = at;
    return at - start;
  }

  /** Steps to the next cell. False if something else comes first. */
  nextCell(): boolean {
    const { at } = this;
    this.skipBlanks();
    if (this.delimiter === BLANK) return this.at > at;
    if (this.bytes[this.at] !== this.delimiter) return false;
    this.at++;
    this.skipBlanks();
    return true;
  }

  endsLine(): boolean {
    const { at } = this;
    this.skipBlanks();
    if (this.atLineEnd()) return true;
    this.at = at;
    return false;
  }
}

function isPlainName(bytes: Buffer, start: number, length: number): boolean {
  for (let at = start; at < start + length; at++) if (!IN_PLAIN_NAME[bytes[at]]) return false;
  return length < 256;
}

function countLines(bytes: Buffer): number {
  let count = 1;
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) count++;
  return count;
}

/** The rows from `start` on, or undefined unless each is plain numbers and text in exactly the layout's columns. */
export function scanPlainRows(
  bytes: Buffer,
  start: number,
  layout: TableLayout,
  delimiter: string,
): PlainRows | undefined {
  const { columns, width } = layout;
  if (!columns.north || !columns.east || !columns.height) return undefined;
  const size = countLines(bytes);
  const [north, east, height] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  const [coded, starts, lines] = [new Uint8Array(size), new Uint32Array(size), new Uint32Array(size)];
  const targets = Array.from<Float64Array | undefined>({ length: width });
  [targets[columns.north.index], targets[columns.east.index], targets[columns.height.index]] = [north, east, height];
  const lastNumber = targets.findLastIndex(Boolean);
  const codeIndex = columns.code?.index ?? -1;
  // A short row under a blank-separated header is placed by position, which only the general reader does.
  const shortest = delimiter === ' ' && layout.header && codeIndex !== width - 1 ? width - 1 : lastNumber;
  const scanner = new Scanner(bytes, delimiter.charCodeAt(0), start);
  const worded: number[] = [];
  const nameIndex = columns.name?.index ?? -1;
  const named = columns.name ? size : 0;
  const [nameStarts, nameLengths] = [new Uint32Array(named), new Uint8Array(named)];
  const oddlyNamed: number[] = [];
  const readText = (row: number, index: number): boolean => {
    const start = scanner.at;
    const length = scanner.text();
    if (index === codeIndex && length > 0) coded[row] = bytes[start] <= NINE ? NUMERIC_CODE : 1;
    else if (index === nameIndex) {
      nameStarts[row] = start;
      if (isPlainName(bytes, start, length)) nameLengths[row] = length;
      else oddlyNamed.push(row);
    }
    return length >= 0;
  };
  const readRow = (row: number): boolean => {
    if (bytes[scanner.at] === HASH || bytes[scanner.at] === SLASH) return false;
    for (let index = 0; ; index++) {
      const target = targets[index];
      if (target) target[row] = scanner.number();
      if (!(target ? Math.abs(target[row]) < LARGEST_NUMBER : readText(row, index))) return false;
      if (index === 0 && (bytes[scanner.at - 1] > NINE || bytes[scanner.at - 1] === BLANK)) worded.push(row);
      if (index >= shortest && scanner.endsLine()) return true;
      if (index === width - 1 || !scanner.nextCell()) return false;
    }
  };
  let count = 0;
  for (let line = layout.firstLine; scanner.at < bytes.length; line++, scanner.nextLine()) {
    starts[count] = scanner.at;
    scanner.skipBlanks();
    if (scanner.atLineEnd()) continue;
    if (!readRow(count)) return undefined;
    lines[count++] = line;
  }
  const used = (values: Float64Array): Float64Array => values.subarray(0, count);
  return {
    count,
    north: used(north),
    east: used(east),
    height: used(height),
    coded,
    worded,
    nameStarts,
    nameLengths,
    oddlyNamed,
    starts,
    lines,
  };
}
