import type { Box, Lettering, XY } from './scene.js';

/**
 * Advances in capital heights. Each is the widest of its class in three fonts: the PDF's Noto Sans,
 * WenQuanYi Micro Hei, and the Roman Simplex strokes on which CAD's common SHX fonts are built.
 */
const ADVANCES: readonly (readonly [characters: string, advance: number])[] = [
  ["iIjl.,:;'!′", 0.48],
  ['ftr()[]{}°″²³', 0.67],
  [' "*^_\\|·', 0.78],
  ['abcdeghknopqsuvxyz`?', 0.91],
  ['0123456789$ABEFJLSTVXYZ', 0.96],
  ['CDGHKNOPQRU#/', 1.05],
  ['MWw%&@+-=<>~', 1.3],
  ['m', 1.43],
];
const ADVANCE_OF = new Map(
  ADVANCES.flatMap(([characters, advance]) => [...characters].map((character) => [character, advance] as const)),
);
/** Chinese characters, and signs that Chinese fonts set on the same square. */
const SQUARE_ADVANCE = 1.41;
/** Accented Latin, Greek and Cyrillic letters. */
const OTHER_LETTER = /[\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u052f]/;
const OTHER_LETTER_ADVANCE = 1.1;

const DESCENDS = /[gjpqyQ(),;[\]{}|_/@\u00c0-\u052f]/;
const RISES = /[bdfhkl()[\]{}|/\u00c0-\uffff]/;
const CHINESE = /[\u2e80-\uffff]/;

type Measured = Pick<Lettering, 'text' | 'height' | 'widthFactor'>;

/** How far the ink of a text reaches, in capital heights. */
interface Reach {
  advance: number;
  below: number;
  above: number;
}

/** By code point, as each is first met. */
const reaches = new Map<number, Reach>();

function reachOfCharacter(codePoint: number): Reach {
  const character = String.fromCodePoint(codePoint);
  const reach = {
    advance: ADVANCE_OF.get(character) ?? (OTHER_LETTER.test(character) ? OTHER_LETTER_ADVANCE : SQUARE_ADVANCE),
    below: DESCENDS.test(character) ? 0.35 : CHINESE.test(character) ? 0.13 : 0,
    above: RISES.test(character) ? 1.15 : 1,
  };
  reaches.set(codePoint, reach);
  return reach;
}

function reachOf(text: string): Reach {
  const reach = { advance: 0, below: 0, above: 1 };
  for (const character of text) {
    const codePoint = character.codePointAt(0) as number;
    const own = reaches.get(codePoint) ?? reachOfCharacter(codePoint);
    reach.advance += own.advance;
    reach.below = Math.max(reach.below, own.below);
    reach.above = Math.max(reach.above, own.above);
  }
  return reach;
}

/** A width that the lettering does not exceed, in CAD or in the PDF. */
export function textWidth({ text, height, widthFactor = 1 }: Measured): number {
  return reachOf(text).advance * height * widthFactor;
}

/** The share of its width that lies before a lettering's anchor. */
export function shareBeforeAnchor({ align }: Pick<Lettering, 'align'>): number {
  return align === 'right' ? 1 : align === 'centre' ? 0.5 : 0;
}

/** How far the baseline lies below a lettering's anchor. */
export function baselineDrop({ valign, height }: Pick<Lettering, 'valign' | 'height'>): number {
  return valign === 'top' ? height : valign === 'middle' ? height / 2 : 0;
}

/** The ink of a lettering before it is turned, measured from its anchor. */
function uprightTextBox(lettering: Omit<Lettering, 'x' | 'y'>): Box {
  const { text, height, widthFactor = 1 } = lettering;
  const { advance, below, above } = reachOf(text);
  const width = advance * height * widthFactor;
  const minX = -width * shareBeforeAnchor(lettering);
  const baseline = -baselineDrop(lettering);
  return { minX, minY: baseline - below * height, maxX: minX + width, maxY: baseline + above * height };
}

/** The four corners of a lettering's ink, anticlockwise from the start of its foot, with `margin` all round. */
export function textCorners(lettering: Lettering, margin: number = 0): XY[] {
  const { minX, minY, maxX, maxY } = uprightTextBox(lettering);
  const cos = Math.cos(lettering.rotation ?? 0);
  const sin = Math.sin(lettering.rotation ?? 0);
  const corner = (x: number, y: number): XY => ({
    x: lettering.x + x * cos - y * sin,
    y: lettering.y + x * sin + y * cos,
  });
  return [
    corner(minX - margin, minY - margin),
    corner(maxX + margin, minY - margin),
    corner(maxX + margin, maxY + margin),
    corner(minX - margin, maxY + margin),
  ];
}

/** Where a lettering's baseline starts, if it is `width` wide. */
export function textStart(lettering: Lettering, width: number = textWidth(lettering)): XY {
  const back = width * shareBeforeAnchor(lettering);
  const down = baselineDrop(lettering);
  const cos = Math.cos(lettering.rotation ?? 0);
  const sin = Math.sin(lettering.rotation ?? 0);
  return { x: lettering.x - back * cos + down * sin, y: lettering.y - back * sin - down * cos };
}

/** Text as every output shows it: on one line, with a space for each control character. */
export function printable(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text.replace(/\r\n|[\p{Cc}\u2028\u2029]/gu, ' ').replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** Narrower than this, lettering reads worse than smaller lettering does. */
const NARROWEST = 0.7;

/** The same lettering, made narrower and then smaller until it is no wider than `width`. */
export function fitText<Fitted extends Measured>(lettering: Fitted, width: number): Fitted {
  const share = width / textWidth(lettering);
  if (!(share < 1)) return lettering;
  const given = lettering.widthFactor ?? 1;
  const widthFactor = Math.max(given * share, Math.min(given, NARROWEST));
  return { ...lettering, widthFactor, height: (lettering.height * given * share) / widthFactor };
}
