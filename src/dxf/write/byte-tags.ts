import { TagsManager } from './adapter.js';
import { type DxfVersion, encodeString } from './encoding.js';
import type { Group } from './groups.js';

const CHUNK = 64 * 1024;
/** Room for a group code and any number. */
const NUMBER_ROOM = 32;
const NEWLINE = 10;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
/** 0.1 mm on a map. */
const COORDINATE_DECIMALS = 4;
/** So many kinds of string pass here that V8 would look the method up again for each character. */
const { charCodeAt } = String.prototype;

/** Writes the last `count` digits of a whole number below 2³¹. */
function putDigits(bytes: Uint8Array, at: number, value: number, count: number): number {
  let rest = value | 0;
  for (let place = at + count - 1; place >= at; place--) {
    const tens = (rest / 10) | 0;
    bytes[place] = ZERO + rest - tens * 10;
    rest = tens;
  }
  return at + count;
}

function putWhole(bytes: Uint8Array, at: number, value: number): number {
  let count = 1;
  while (count < 10 && value >= POWERS[count]) count++;
  return putDigits(bytes, at, value, count);
}

/** Writes a number below 10⁹ in size, with no trailing zeros and no negative zero. */
function putDecimal(bytes: Uint8Array, start: number, value: number, decimals: number): number {
  const size = Math.abs(value);
  let whole = size | 0;
  let fraction = ((size - whole) * POWERS[decimals] + 0.5) | 0;
  if (fraction === POWERS[decimals]) {
    whole++;
    fraction = 0;
  }
  let at = start;
  if (value < 0 && (whole > 0 || fraction > 0)) bytes[at++] = MINUS;
  at = putWhole(bytes, at, whole);
  if (fraction === 0) return at;
  bytes[at++] = POINT;
  at = putDigits(bytes, at, fraction, decimals);
  while (bytes[at - 1] === ZERO) at--;
  return at;
}

function fullNumber(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`A drawing cannot hold the number ${value}`);
  return String(Number(value.toFixed(13)));
}

/** dxf-writer's tag list, changed to write bytes: a string for each number would cost most of the time. */
export class ByteTags extends TagsManager {
  private bytes: Uint8Array = Buffer.allocUnsafeSlow(4096);
  private length: number = 0;

  constructor(readonly version: DxfVersion) {
    super();
  }

  /** A string, or a number in full. */
  override push(code: number, value: string | number): void {
    if (typeof value === 'string') this.string(code, value);
    else if (Number.isInteger(value)) this.decimal(code, value, 0);
    else this.string(code, fullNumber(value));
  }

  pushAll(groups: readonly Group[]): void {
    for (const [code, value] of groups) this.push(code, value);
  }

  /** A number rounded to at most nine decimals. */
  decimal(code: number, value: number, decimals: number): void {
    if (!(Math.abs(value) < 1e9)) {
      this.string(code, fullNumber(value));
      return;
    }
    this.open(code, 0);
    this.length = putDecimal(this.bytes, this.length, value, decimals);
    this.bytes[this.length++] = NEWLINE;
  }

  coordinate(code: number, value: number): void {
    this.decimal(code, value, COORDINATE_DECIMALS);
  }

  xy(code: number, x: number, y: number): void {
    this.coordinate(code, x);
    this.coordinate(code + 10, y);
  }

  xyz(code: number, x: number, y: number, z: number = 0): void {
    this.xy(code, x, y);
    this.coordinate(code + 20, z);
  }

  /** Whether enough is written to be worth taking. */
  get full(): boolean {
    return this.length >= CHUNK;
  }

  /** The bytes written since the last call. The caller may keep them. */
  take(): Uint8Array {
    const chunk = Buffer.from(this.bytes.subarray(0, this.length));
    this.length = 0;
    return chunk;
  }

  private string(code: number, text: string): void {
    const { length } = text;
    // The longest that a UTF-16 unit becomes is its escape, \U+XXXX.
    this.open(code, 7 * length);
    const { bytes } = this;
    let at = this.length;
    for (let i = 0; i < length; i++) {
      const unit = charCodeAt.call(text, i);
      if (unit > 127) {
        const encoded = encodeString(text.slice(i), this.version);
        bytes.set(encoded, at);
        at += encoded.length;
        break;
      }
      bytes[at++] = unit;
    }
    bytes[at++] = NEWLINE;
    this.length = at;
  }

  private open(code: number, room: number): void {
    const needed = this.length + NUMBER_ROOM + room;
    if (needed > this.bytes.length) {
      const larger = Buffer.allocUnsafeSlow(2 * needed);
      larger.set(this.bytes.subarray(0, this.length));
      this.bytes = larger;
    }
    this.length = putWhole(this.bytes, this.length, code);
    this.bytes[this.length++] = NEWLINE;
  }
}
