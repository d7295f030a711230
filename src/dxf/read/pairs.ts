import iconv from 'iconv-lite';
import { DecimalCursor } from '../../geometry/decimal-cursor.js';
import { dxfRead } from '../../messages/dxf-read.js';
import type { Message } from '../../messages/message.js';
import { InputError } from '../../model/input-error.js';
import { type Decoder, decoderFor } from './code-page.js';
import { groupKind, holdsNumber } from './groups.js';

const LINE_FEED = 10;
const RETURN = 13;
const BLANK = 32;
const SENTINEL = 'AutoCAD Binary DXF\r\n\x1a\0';
/** Bytes that are made text at a time. The whole file would double its memory, and each value alone is slow. */
const WINDOW = 32_768;

/** Steps through the pairs of group code and value, in a text or a binary file. */
export abstract class Pairs {
  code: number = -1;
  /** A finite number, where the group holds one and it was plain to read. Otherwise text, with one character for each byte. */
  value: string | number = '';
  /** The line or the byte at which the pair starts. */
  place: number = 0;
  abstract readonly binary: boolean;
  readonly decoder: Decoder;
  private window: string = '';
  private windowStart: number = 0;

  constructor(
    readonly file: string,
    protected readonly bytes: Buffer,
    encoding?: string,
  ) {
    this.decoder = decoderFor(bytes, encoding);
  }

  /** Moves to the next pair. Every file ends with an EOF pair, so there must be one. */
  abstract next(): void;

  /** Some bytes with one character for each. They lie beyond all that were asked for before. */
  protected text(start: number, end: number): string {
    if (end > this.windowStart + this.window.length) {
      this.window = this.bytes.toString('latin1', start, Math.max(end, start + WINDOW));
      this.windowStart = start;
    }
    return this.window.slice(start - this.windowStart, end - this.windowStart);
  }

  error(problem: Message, place: number = this.place): InputError {
    if (this.binary) return new InputError(dxfRead.dxfAtByte({ offset: place, problem }), { file: this.file });
    return new InputError(problem, { file: this.file, line: place });
  }
}

/** Enough of a value for a message to quote. */
export function excerpt(text: string): string {
  return text
    .trim()
    .slice(0, 40)
    .replace(/\p{Cc}/gu, '?');
}

class TextPairs extends Pairs {
  readonly binary: boolean = false;
  private readonly cursor: DecimalCursor = new DecimalCursor(
    this.bytes,
    this.bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0,
  );
  private lines: number = 0;
  private readonly lineEnd: number = this.bytes.subarray(0, 4096).includes(LINE_FEED) ? LINE_FEED : RETURN;

  private line(): string {
    const { bytes, lineEnd } = this;
    const { at } = this.cursor;
    if (at >= bytes.length) throw this.error(dxfRead.dxfCutOff(), Math.max(this.lines, 1));
    let end = at;
    while (end < bytes.length && bytes[end] !== lineEnd) end++;
    this.cursor.at = end + 1;
    this.lines++;
    // Some programs write a string with the NUL that ends it in their memory.
    while (end > at && (bytes[end - 1] === RETURN || bytes[end - 1] === 0)) end--;
    return this.text(at, end);
  }

  /** Steps to the next line, if this one ends at `at`. */
  private endsAt(at: number): boolean {
    const end = this.bytes[at] === RETURN ? at + 1 : at;
    if (this.bytes[end] !== LINE_FEED || this.lineEnd !== LINE_FEED) return false;
    this.cursor.at = end + 1;
    this.lines++;
    return true;
  }

  /** Reads the code if it is blanks, digits and the line's end, as nearly all are. Cutting the line out takes longer. */
  private plainCode(): boolean {
    const { bytes } = this;
    let { at } = this.cursor;
    let code = 0;
    while (bytes[at] === BLANK) at++;
    const first = at;
    while (bytes[at] >= 48 && bytes[at] <= 57) code = 10 * code + bytes[at++] - 48;
    if (at === first || at > first + 4 || !this.endsAt(at)) return false;
    this.place = this.lines;
    this.code = code;
    return true;
  }

  /** The same for a value that is a decimal number. */
  private plainNumber(): boolean {
    const { bytes, cursor } = this;
    const start = cursor.at;
    while (bytes[cursor.at] === BLANK) cursor.at++;
    this.value = cursor.number();
    if (Number.isFinite(this.value) && this.endsAt(cursor.at)) return true;
    cursor.at = start;
    return false;
  }

  private anyCode(): void {
    let code = this.line();
    // No code is blank, so such a line is a stray one.
    while (code.trim() === '') code = this.line();
    this.place = this.lines;
    if (!/^\s*\d{1,4}\s*$/.test(code)) {
      if (this.code < 0) throw this.error(dxfRead.notDxf());
      throw this.error(
        this.cursor.at >= this.bytes.length ? dxfRead.dxfCutOff() : dxfRead.dxfBadCode({ text: excerpt(code) }),
      );
    }
    this.code = Number(code);
  }

  next(): void {
    if (!this.plainCode()) this.anyCode();
    if (holdsNumber(this.code) && this.plainNumber()) return;
    this.value = this.line();
    // Half a value can still look like a whole one.
    if (this.cursor.at > this.bytes.length && !/^\s*EOF/.test(this.value))
      throw this.error(dxfRead.dxfCutOff(), this.lines);
  }
}

class BinaryPairs extends Pairs {
  readonly binary: boolean = true;
  private at: number = SENTINEL.length;
  /** R12 spends one byte on a group code, later versions two. The first code is 0 or 999. */
  private readonly wideCodes: boolean = [0, 3].includes(this.bytes[SENTINEL.length + 1]);

  /** Steps over some bytes, and gives the offset of the first. */
  private take(count: number): number {
    this.at += count;
    if (this.at > this.bytes.length) throw this.error(dxfRead.dxfCutOff());
    return this.at - count;
  }

  private readValue(): string | number | bigint {
    const { bytes } = this;
    switch (groupKind(this.code)) {
      case 'real':
        return bytes.readDoubleLE(this.take(8));
      case 'int16':
        return bytes.readInt16LE(this.take(2));
      case 'int32':
        return bytes.readInt32LE(this.take(4));
      case 'int64':
        return bytes.readBigInt64LE(this.take(8));
      case 'flag':
        return bytes[this.take(1)];
      case 'bytes':
        return bytes.toString('hex', this.take(bytes[this.take(1)]), this.at).toUpperCase();
      case 'text': {
        const end = bytes.indexOf(0, this.at);
        return this.text(this.take(end < 0 ? bytes.length : end + 1 - this.at), end);
      }
      case 'unassigned':
        throw this.error(dxfRead.dxfBadCode({ text: this.code }));
    }
  }

  next(): void {
    this.place = this.at;
    const narrow = this.wideCodes ? 255 : this.bytes[this.take(1)];
    this.code = narrow === 255 ? this.bytes.readUInt16LE(this.take(2)) : narrow;
    const value = this.readValue();
    this.value = typeof value === 'number' && Number.isFinite(value) ? value + 0 : String(value);
  }
}

/** The bytes as a buffer. A file that an editor has saved as UTF-16 becomes UTF-8 with its mark. */
function narrowBytes(bytes: Uint8Array): Buffer {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const wide = ['fffe', 'feff'].includes(buffer.toString('hex', 0, 2));
  return wide ? Buffer.from(`\ufeff${iconv.decode(buffer, 'utf-16')}`) : buffer;
}

export function pairsOf(file: string, bytes: Uint8Array, encoding?: string): Pairs {
  const buffer = narrowBytes(bytes);
  const head = buffer.toString('latin1', 0, SENTINEL.length);
  if (/^AC10\d\d/.test(head)) throw new InputError(dxfRead.dxfIsDwg(), { file });
  return head === SENTINEL ? new BinaryPairs(file, buffer, encoding) : new TextPairs(file, buffer, encoding);
}
