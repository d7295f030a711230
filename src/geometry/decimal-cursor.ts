const [MINUS, POINT, ZERO] = [...'-.0'].map((character) => character.charCodeAt(0));
const POWERS = Float64Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** A place in the bytes of a text, at which numbers are read without making a string of each. */
export class DecimalCursor {
  constructor(
    readonly bytes: Buffer,
    public at: number,
  ) {}

  /**
   * Steps over a minus sign, digits and a point, and gives NaN if there is no digit. Up to 15 digits are a whole number
   * that a double holds exactly, so one division rounds as `Number` does.
   */
  number(): number {
    const { bytes, at: start } = this;
    const negative = bytes[start] === MINUS;
    let at = negative ? start + 1 : start;
    let whole = 0;
    let digits = 0;
    let point = -1;
    for (; at < bytes.length; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) {
        whole = whole * 10 + digit;
        digits++;
      } else if (digit === POINT - ZERO && point < 0) point = digits;
      else break;
    }
    this.at = at;
    if (digits === 0) return Number.NaN;
    if (digits > 15) return Number(bytes.toString('latin1', start, at));
    const value = point < 0 ? whole : whole / POWERS[digits - point];
    return negative ? -value : value;
  }
}
