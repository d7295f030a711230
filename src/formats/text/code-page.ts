/** A code page, and the characters that ordinary text in it is made of, as a pattern over its bytes. */
interface CodePage {
  name: string;
  common: RegExp;
  /** Any character of two bytes, so that a rare one is stepped over whole. */
  pair?: RegExp;
}

const PAIR = /[\x81-\xfe][\x40-\xfe]/y;

/** In order of preference where the bytes fit several equally well. */
const CODE_PAGES: CodePage[] = [
  { name: 'utf-8', common: /[\xe2-\xef][\x80-\xbf]{2}|[\xc2-\xc5\xd0\xd1][\x80-\xbf]/y },
  // Punctuation, full-width forms, Greek and the common hanzi of GB 2312.
  { name: 'gbk', common: /[\xa1-\xa3\xa6\xb0-\xd7][\xa1-\xfe]/y, pair: PAIR },
  // Accented Latin letters stand among plain ones, and seldom in a pair that would be UTF-8.
  {
    name: 'windows-1252',
    common:
      /(?<![\x80-\xff]{2})(?![\xc2\xc3][\x80-\xbf]|(?<![A-Za-z])[\x80-\xff]{2}(?![A-Za-z]))[\x91-\x97\xa0-\xff](?![\x80-\xff]{2})/y,
  },
  // Cyrillic letters come in words of their own, with any capital first. In a record of fixed columns,
  // a capitalised word may touch the Latin key before it.
  {
    name: 'windows-1251',
    common:
      /(?<![A-Za-z\xc0-\xff])(?:[\xc0-\xff][\xe0-\xff\xb8]+|[\xc0-\xdf\xa8]+|[\xe0-\xff])(?![A-Za-z\xc0-\xff])|(?<=[A-Z])[\xc0-\xdf][\xe0-\xff]{2,}(?![A-Za-z\xc0-\xff])|[\xb0\xb1\xb9]/y,
  },
  { name: 'big5', common: /[\xa1\xa2\xa4-\xc6][\x40-\x7e\xa1-\xfe]/y, pair: PAIR },
  { name: 'shift_jis', common: /[\x81-\x83\x88-\x98][\x40-\xfc]/y, pair: PAIR },
];

const SAMPLE_BYTES = 20_000;

/** The stretches of a file that are not ASCII, with a byte of context on each side, one byte to a character. */
function unusualBytes(bytes: Uint8Array): string {
  let sample = '';
  const isHigh = (at: number): boolean => bytes[at] > 0x7f;
  for (let at = 0; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if (isHigh(at) || (at > 0 && isHigh(at - 1)) || (at + 1 < bytes.length && isHigh(at + 1))) {
      sample += String.fromCharCode(bytes[at]);
    }
  }
  return sample;
}

function lengthAt(pattern: RegExp | undefined, sample: string, at: number): number {
  if (!pattern) return 0;
  pattern.lastIndex = at;
  return pattern.test(sample) ? pattern.lastIndex - at : 0;
}

/** How badly the bytes fit: a rare character counts one, and an impossible byte three. */
function misfit({ common, pair }: CodePage, sample: string): number {
  let score = 0;
  for (let at = 0; at < sample.length; ) {
    const usual = sample[at] < '\x80' ? 1 : lengthAt(common, sample, at);
    const rare = usual ? 0 : lengthAt(pair, sample, at);
    if (!usual) score += rare ? 1 : 3;
    at += usual || rare || 1;
  }
  return score;
}

/** The likeliest code page of bytes that are not sound UTF-8. */
export function guessCodePage(bytes: Uint8Array): string {
  const sample = unusualBytes(bytes);
  const scores = CODE_PAGES.map((page) => misfit(page, sample));
  return CODE_PAGES[scores.indexOf(Math.min(...scores))].name;
}

/**
 * Some hanzi in GBK are also sound UTF-8: 路 reads as `·`, 山 as `ɽ` and 水 as `ˮ`. A file whose only
 * codes are such words is told by the result: phonetic letters, or a dot that stands alone.
 */
export function isGbkPassingForUtf8(bytes: Uint8Array): boolean {
  if ((bytes.find((byte) => byte > 0x7f) ?? 0) >= 0xe0) return false;
  const sample = unusualBytes(bytes);
  if (/[\x80-\xa0\xe0-\xff]/.test(sample)) return false;
  return /[\xc7\xc9\xcd]|\xca[^\xb9-\xbc]|\xcb|(?:^|[,;\s])\xc2\xb7(?:[,;\s]|$)/.test(sample);
}
