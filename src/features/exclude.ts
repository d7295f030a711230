import { FEATURES } from '../messages/features.js';
import { listOf } from '../messages/message.js';
import type { Notice, Source } from '../messages/notice.js';
import { type PointList, pointCode, pointName } from '../model/points.js';
import { plainCode } from '../template/words.js';
import type { CodedShot } from './coded-shots.js';
import type { FieldCode } from './field-code.js';
import type { FeatureOptions } from './options.js';

/** An entry of `surface.exclude`, with the name and the code that it may mean. */
interface Entry {
  entry: string;
  source?: Source;
  name?: string;
  code?: string;
}

/** `EP` stands for `EP1` and `EP2` as well, and so does the feature's id. */
function spellings({ codes }: FieldCode, typed: string): string[] {
  const parts = codes.flatMap(({ stem, number, meaning }) => [stem, stem + number, meaning?.feature?.id ?? stem]);
  return [typed, ...parts].map(plainCode);
}

/** What parts an entry that names nothing as a whole: `、`, `；`, or spaces among numbers. */
const BETWEEN = /[、；]|(?<=^[\d ]+) (?=[\d ]+$)/;

/** The points that `surface.exclude` names, by their names or their codes. */
export function excludedPoints(
  points: PointList,
  shots: readonly CodedShot[],
  { exclude = [], sourceOf }: FeatureOptions,
): { excluded: Set<number>; notices: Notice[] } {
  const excluded = new Set<number>();
  if (exclude.length === 0) return { excluded, notices: [] };
  const entryOf = (entry: string, at: number): Entry => {
    const [, only, text] = /^(?:(name|code):)?\s*(.*)$/s.exec(entry.trim()) ?? [];
    const source = sourceOf?.(['surface', 'exclude', at]);
    return {
      entry,
      source,
      name: only === 'code' ? undefined : text,
      code: only === 'name' ? undefined : plainCode(text),
    };
  };
  const wholes = exclude.map(entryOf);
  const parts = exclude.map((entry, at) =>
    entry.split(BETWEEN).flatMap((part) => (part.trim() ? entryOf(part, at) : [])),
  );
  const entries = wholes.concat(...parts);
  const names = new Map(entries.map(({ name }) => [name, new Set<number>()]));
  const codes = new Map(entries.map(({ code }) => [code, new Set<number>()]));
  for (let point = 0; point < points.count; point++) names.get(pointName(points, point))?.add(point);
  const known = new Map<FieldCode, string[]>();
  for (const { point, code } of shots) {
    if (code.codes.length === 0) continue;
    if (!known.has(code)) known.set(code, spellings(code, pointCode(points, point)));
    for (const spelling of known.get(code) ?? []) codes.get(spelling)?.add(point);
  }
  const notices: Notice[] = [];
  const meant = wholes.flatMap((whole, at) =>
    names.get(whole.name)?.size || codes.get(whole.code)?.size || parts[at].length === 0 ? whole : parts[at],
  );
  const unmatched = meant.filter(({ entry, source, name, code }) => {
    const [byName, byCode] = [[...(names.get(name) ?? [])], [...(codes.get(code) ?? [])]];
    for (const point of [...byName, ...byCode]) excluded.add(point);
    if (byName.length > 0 && byCode.some((point) => !byName.includes(point))) {
      notices.push({ level: 'warning', message: FEATURES.excludeAmbiguous({ entry }), source });
    }
    return byName.length + byCode.length === 0;
  });
  if (unmatched.length > 0) {
    const message = FEATURES.excludeUnmatched({ entries: listOf(unmatched.map(({ entry }) => entry)) });
    notices.push({ level: 'warning', message, source: unmatched[0].source });
  }
  return { excluded, notices };
}
