import { DEGREE } from '../../geometry/angle.js';
import { textWidth } from '../../model/lettering.js';
import type { Lettering } from '../../model/scene.js';
import type { DxfRecord, Tag } from './drawing.js';
import { lineText, paragraphText, plainLine, plainParagraphs } from './escapes.js';
import { groupValue, nameOf, numberOf, type Point3, pointOf, splitAt } from './groups.js';
import { placed, placing, planeOf, type Transform, turned } from './transform.js';

/** Values of group 72 that stretch a text between two points. */
const STRETCHED = [3, 5];
const MIDDLE = 4;
/** MTEXT sets its lines this many heights apart. */
const LINE_PITCH = 5 / 3;
/** `textWidth` is an upper bound; common fonts take about this share of it. */
const USUAL_WIDTH = 0.8;

/** A record's own tags, and those of the MTEXT that newer versions embed in it. */
export function embeddedSplit({ type, tags }: DxfRecord): [own: Tag[], embedded: Tag[]] {
  const split = splitAt(tags, (tag) => tag.code === 101);
  if (type !== 'ATTRIB' && type !== 'ATTDEF') return split;
  const [own, embedded] = split;
  // After an attribute's second group 280, R2018 uses the codes of its alignment again for other things.
  const lock = own.findLastIndex((tag) => tag.code === 280);
  const isSecond = own.findIndex((tag) => tag.code === 280) < lock;
  return [isSecond ? own.filter((tag, at) => at < lock || ![11, 21, 31, 71, 72].includes(tag.code)) : own, embedded];
}

/** The chunks of an MTEXT as one string, in one spelling. */
export function paragraphOf(tags: readonly Tag[]): string {
  if (tags.length === 0) return '';
  const chunks = (code: number): Tag['value'][] => tags.filter((tag) => tag.code === code).map((tag) => tag.value);
  return paragraphText(chunks(3).join('') + chunks(1).join(''));
}

export function lineOf(tags: readonly Tag[]): string {
  return lineText(String(groupValue(tags, 1) ?? ''));
}

/** How a TEXT, ATTRIB or ATTDEF is placed, in its own plane. */
interface Justification {
  /** Groups 72 and 73. */
  across: number;
  up: number;
  anchor: Point3;
  /** Where a stretched text ends. */
  end?: Point3;
}

export function justificationOf(type: string, tags: readonly Tag[]): Justification {
  const across = numberOf(tags, 72);
  const up = numberOf(tags, type === 'TEXT' ? 73 : 74);
  const start = pointOf(tags, 10);
  start[2] ||= numberOf(tags, 38);
  const second = groupValue(tags, 11) === undefined ? start : pointOf(tags, 11);
  if (STRETCHED.includes(across)) return { across, up, anchor: start, end: second };
  return { across, up, anchor: across || up ? second : start };
}

function stretched(lettering: Lettering, [x, y]: Point3, keepsHeight: boolean): Lettering {
  const length = Math.hypot(x - lettering.x, y - lettering.y);
  if (length === 0 || lettering.text === '') return lettering;
  const turnedText = { ...lettering, rotation: Math.atan2(y - lettering.y, x - lettering.x) };
  return keepsHeight
    ? { ...turnedText, widthFactor: length / textWidth({ ...lettering, widthFactor: 1 }) }
    : turnedText;
}

/** A TEXT, ATTRIB or ATTDEF in its own plane. `text` takes the place of its value. */
export function lineLettering(record: DxfRecord, text?: string): Lettering {
  const [tags] = embeddedSplit(record);
  const { across, up, anchor, end } = justificationOf(record.type, tags);
  const lettering: Lettering = {
    text: text ?? plainLine(lineOf(tags)),
    x: anchor[0],
    y: anchor[1],
    height: numberOf(tags, 40, 1),
    rotation: numberOf(tags, 50) * DEGREE,
    align: across === 2 ? 'right' : across === 1 || across === MIDDLE ? 'centre' : 'left',
    valign: up === 3 ? 'top' : up === 2 || across === MIDDLE ? 'middle' : 'baseline',
    widthFactor: numberOf(tags, 41) || 1,
    style: nameOf(tags, 7, 'Standard'),
  };
  return end ? stretched(lettering, end, across === 5) : lettering;
}

/** The direction of an MTEXT's lines, in world coordinates. The vector wins over the angle. */
function paragraphDirection(record: DxfRecord, tags: readonly Tag[]): Point3 {
  const vector = pointOf(tags, 11);
  const angle = numberOf(tags, 50) * DEGREE;
  return vector.some(Boolean) ? vector : turned(planeOf(record), [Math.cos(angle), Math.sin(angle), 0]);
}

function wrapped(line: string, height: number, width: number): string[] {
  if (!(width > 0)) return [line];
  const lines = [''];
  let used = 0;
  for (const word of line.match(/[\u2e80-\uffff] *|[^ \u2e80-\uffff]+ *| +/gu) ?? []) {
    if (used > 0 && used + USUAL_WIDTH * textWidth({ text: word.trimEnd(), height }) > width) {
      lines.push('');
      used = 0;
    }
    lines[lines.length - 1] += word;
    used += USUAL_WIDTH * textWidth({ text: word, height });
  }
  return lines;
}

/** What sets out a paragraph, in world coordinates. */
interface Paragraph {
  text: string;
  at: Point3;
  direction: Point3;
  height: number;
  /** Zero for no wrapping. */
  width: number;
  /** 1 to 9: top left, top centre, … bottom right. */
  attachment: number;
  spacing: number;
  style: string;
}

export function paragraphIn(record: DxfRecord, tags: readonly Tag[]): Paragraph {
  return {
    text: paragraphOf(tags),
    at: pointOf(tags, 10),
    direction: paragraphDirection(record, tags),
    height: numberOf(tags, 40, 1),
    width: numberOf(tags, 41),
    attachment: numberOf(tags, 71) || 1,
    spacing: numberOf(tags, 44) || 1,
    style: nameOf(tags, 7, 'Standard'),
  };
}

/** A paragraph as plain lines, all of its own height and font. */
export function paragraphLetterings(paragraph: Paragraph): Lettering[] {
  const { text, at, direction, height, width, attachment, spacing, style } = paragraph;
  const lines = plainParagraphs(text).flatMap((line) => wrapped(line, height, width));
  const rotation = Math.atan2(direction[1], direction[0]);
  const pitch = LINE_PITCH * height * spacing;
  const top = ((height + pitch * (lines.length - 1)) * Math.floor((attachment - 1) / 3)) / 2;
  const align = (['left', 'centre', 'right'] as const)[(attachment - 1) % 3];
  const frame = placing(at, rotation);
  return lines.flatMap((line, index) => {
    const [x, y] = placed(frame, [0, top - height - index * pitch, 0]);
    return line.trim() ? [{ text: line.trimEnd(), x, y, height, rotation, align, style }] : [];
  });
}

/** The lettering as it is seen from above. A mirrored one stays readable, and covers the same place. */
export function placedLettering(transform: Transform, lettering: Lettering, z: number = 0): Lettering {
  const { rotation = 0, height, widthFactor = 1, align = 'left' } = lettering;
  const [x, y] = placed(transform, [lettering.x, lettering.y, z]);
  const along = turned(transform, [Math.cos(rotation), Math.sin(rotation), 0]);
  const up = turned(transform, [-Math.sin(rotation), Math.cos(rotation), 0]);
  const sign = along[0] * up[1] - along[1] * up[0] < 0 ? -1 : 1;
  const taller = Math.hypot(up[0], up[1]);
  return {
    ...lettering,
    x,
    y,
    height: height * taller,
    rotation: Math.atan2(sign * along[1], sign * along[0]),
    widthFactor: (widthFactor * Math.hypot(along[0], along[1])) / taller || 1,
    align: sign > 0 || align === 'centre' ? align : align === 'left' ? 'right' : 'left',
  };
}
