import type { DxfRecord, Tag } from './drawing.js';
import { unescaped } from './escapes.js';

export type Point3 = [x: number, y: number, z: number];

/** How a group's value is stored. The ranges are those of Autodesk's DXF reference. */
type GroupKind = 'text' | 'real' | 'int16' | 'int32' | 'int64' | 'flag' | 'bytes' | 'unassigned';

const RANGES: [from: number, to: number, kind: GroupKind][] = [
  [0, 9, 'text'],
  [10, 59, 'real'],
  [60, 79, 'int16'],
  [90, 99, 'int32'],
  [100, 109, 'text'],
  [110, 149, 'real'],
  [160, 169, 'int64'],
  [170, 179, 'int16'],
  [210, 239, 'real'],
  [270, 289, 'int16'],
  [290, 299, 'flag'],
  [300, 369, 'text'],
  [310, 319, 'bytes'],
  [370, 389, 'int16'],
  [390, 399, 'text'],
  [400, 409, 'int16'],
  [410, 419, 'text'],
  [420, 429, 'int32'],
  [430, 439, 'text'],
  [440, 459, 'int32'],
  [460, 469, 'real'],
  [470, 481, 'text'],
  [999, 1009, 'text'],
  [1004, 1004, 'bytes'],
  [1010, 1059, 'real'],
  [1060, 1070, 'int16'],
  [1071, 1071, 'int32'],
];

/** The reference assigns no code from this one on. */
export const CODES = 1072;
const KINDS = new Array<GroupKind>(CODES).fill('unassigned');
for (const [from, to, kind] of RANGES) KINDS.fill(kind, from, to + 1);

export function groupKind(code: number): GroupKind {
  return KINDS[code] ?? 'unassigned';
}

export function holdsNumber(code: number): boolean {
  const kind = groupKind(code);
  return kind !== 'text' && kind !== 'bytes' && kind !== 'unassigned';
}

export function groupValue(tags: readonly Tag[], code: number): string | number | undefined {
  for (const tag of tags) if (tag.code === code) return tag.value;
  return undefined;
}

export function numberOf(tags: readonly Tag[], code: number, fallback: number = 0): number {
  const value = groupValue(tags, code);
  return typeof value === 'number' ? value : fallback;
}

export function numbersOf(tags: readonly Tag[], code: number): number[] {
  return tags.filter((tag) => tag.code === code).map((tag) => Number(tag.value));
}

/** A name, trimmed and with its escapes read. */
export function nameOf(tags: readonly Tag[], code: number, fallback: string = ''): string {
  const value = groupValue(tags, code);
  return value === undefined ? fallback : unescaped(String(value)).trim() || fallback;
}

/** A handle in one spelling. */
export function handleText(value: string | number | undefined): string {
  const text = String(value ?? '')
    .trim()
    .toUpperCase();
  return text.startsWith('0') ? text.replace(/^0+/, '') : text;
}

export function layerOf(record: DxfRecord): string {
  return nameOf(record.tags, 8, '0');
}

/** The point whose x has this code. */
export function pointOf(tags: readonly Tag[], code: number): Point3 {
  return [numberOf(tags, code), numberOf(tags, code + 10), numberOf(tags, code + 20)];
}

/** Every point whose x has this code. */
export function pointsOf(tags: readonly Tag[], code: number): Point3[] {
  const points: Point3[] = [];
  for (const tag of tags) {
    if (tag.code === code) points.push([Number(tag.value), 0, 0]);
    else if (points.length > 0 && tag.code === code + 10) points[points.length - 1][1] = Number(tag.value);
    else if (points.length > 0 && tag.code === code + 20) points[points.length - 1][2] = Number(tag.value);
  }
  return points;
}

/** The tags before the first that `isBorder`, and those after it. */
export function splitAt(tags: Tag[], isBorder: (tag: Tag) => boolean): [before: Tag[], after: Tag[]] {
  const at = tags.findIndex(isBorder);
  return at < 0 ? [tags, []] : [tags.slice(0, at), tags.slice(at + 1)];
}

/** A run of tags for each one with this code, which leads it. Tags before the first are left out. */
export function runsOf(tags: readonly Tag[], code: number): Tag[][] {
  const runs: Tag[][] = [];
  for (const tag of tags) {
    if (tag.code === code) runs.push([tag]);
    else runs.at(-1)?.push(tag);
  }
  return runs;
}

/** One application's extended data. `application` is in upper case. */
export function xdataOf(record: DxfRecord, application: string): Tag[] {
  if (!record.xdata) return [];
  return runsOf(record.xdata, 1001)
    .filter((run) => nameOf(run, 1001).toUpperCase() === application)
    .flatMap((run) => run.slice(1));
}
