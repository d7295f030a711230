import { codeBook } from '../../features/code-book.js';
import { readCodedShots } from '../../features/coded-shots.js';
import type { FeatureOptions } from '../../features/options.js';
import { type PointList, pointRole } from '../../model/points.js';
import type { Template } from '../../template/template.js';
import { plainCode } from '../../template/words.js';
import type { CodeRow } from '../protocol.js';

/** Each code that the detail has, with its meaning and its shots, the commonest first. */
export function codeRows(
  points: PointList,
  template: Template,
  codes: FeatureOptions['codes'] = {},
  units?: FeatureOptions['units'],
): CodeRow[] {
  const keys = new Map(Object.keys(codes).map((key) => [plainCode(key), key]));
  const rows = new Map<string, CodeRow>();
  for (const { point, code: typed } of readCodedShots(points, codeBook(template, { codes }, points), units).shots) {
    if (pointRole(points, point) !== 'detail') continue;
    for (const { stem, number, meaning, commands } of typed.codes) {
      const code = meaning ? stem : stem + number;
      const { feature, ground = feature?.ground ?? true } = meaning ?? {};
      const row = rows.get(code) ?? {
        code,
        points: [],
        known: meaning !== undefined,
        feature: feature?.id,
        ground,
        key: keys.get(code),
      };
      // Line commands make a line of a code that has no feature, as in PNT B and PNT C.
      const isLine = feature ? feature.kind !== 'point' : commands.some(({ name }) => name === 'begin');
      if (isLine) row.joins = meaning?.join !== false;
      rows.set(code, row);
      if (row.points.at(-1) !== point) row.points.push(point);
    }
  }
  return [...rows.values()].sort((a, b) => b.points.length - a.points.length);
}
