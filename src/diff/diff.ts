import type { Drawing } from '../dxf/read/drawing.js';
import { sum } from '../geometry/sum.js';
import { boxesMeet } from './boxes.js';
import type { Change, DrawingDiff, LayerSummary } from './change.js';
import { definitionFindings, foldCauses } from './definition-changes.js';
import { boxesOf, describeEdit, type Finding, findingsOf, type Sides } from './findings.js';
import { boxOf, byText, type Item } from './item.js';
import { matchItems } from './match/edits.js';
import { Matcher } from './match/equal.js';
import { firstSpellings } from './normalise/context.js';
import { type NormalDrawing, normalDrawing, type Space } from './normalise/drawing.js';
import { DEFAULT_TOLERANCE, type DiffOptions } from './options.js';

export type { Change, DiffOptions, DrawingDiff };

/** The model, or a layout, in both drawings. */
export interface SpacePair {
  name: string;
  before: Item[];
  after: Item[];
  /** The entities of the new drawing that the old one has too. */
  unchanged: Item[];
}

/** A diff, with what is needed to draw it. `findings` are in the order of its changes. */
export interface Comparison {
  before: Drawing;
  after: Drawing;
  spaces: SpacePair[];
  findings: Finding[];
  diff: DrawingDiff;
}

/** Layouts with more strangers than this on either side are paired by name only. */
const MOST_RENAMED = 20;

/** Pairs spaces by name. A layout whose name is gone is the new one with which it shares most of its entities. */
function pairSpaces(olds: Space[], news: Space[], matcher: Matcher): [Space | undefined, Space | undefined][] {
  const named = (spaces: Space[], { name }: Space): Space | undefined =>
    spaces.slice(1).find((space) => space.name.toUpperCase() === name.toUpperCase());
  const gone = new Set(olds.slice(1).filter((space) => !named(news, space)));
  const renamed = (space: Space): Space | undefined => {
    if (gone.size > MOST_RENAMED) return undefined;
    const shared = (old: Space): number =>
      matcher.equalPairs(matcher.candidates(old.items), matcher.candidates(space.items)).length;
    const [best] = [...gone].map((old) => ({ old, count: shared(old) })).sort((a, b) => b.count - a.count);
    // Before R2000 the one layout has no name.
    const nameless = best && !(best.old.sheet && space.sheet) && gone.size === 1;
    if (!best || (!nameless && 2 * best.count <= Math.max(best.old.items.length, space.items.length))) return undefined;
    gone.delete(best.old);
    return best.old;
  };
  const layouts = news.slice(1).sort((a, b) => byText(a.name, b.name));
  const pairs = layouts.map((space): [Space | undefined, Space] => [named(olds, space) ?? renamed(space), space]);
  return [[olds[0], news[0]], ...pairs, ...[...gone].map((space): [Space, undefined] => [space, undefined])];
}

function sheetFindings(old: Space | undefined, now: Space | undefined, sides: Sides): Finding[] {
  if (!old?.sheet || !now?.sheet || sides.matcher.differences(old.sheet, now.sheet).length === 0) return [];
  const change: Change = { kind: 'changed', type: 'LAYOUT', layer: '', name: now.name };
  describeEdit(change, old.sheet, now.sheet, sides);
  return [{ change }];
}

function byLayer(changes: Change[]): LayerSummary[] {
  const layers = new Map<string, LayerSummary>();
  for (const { kind, layer, space, movement = 0 } of changes) {
    if (space === undefined) continue;
    const summary = layers.get(layer) ?? { layer, added: 0, removed: 0, changed: 0, largestMovement: 0 };
    summary[kind]++;
    summary.largestMovement = Math.max(summary.largestMovement, movement);
    layers.set(layer, summary);
  }
  return [...layers.values()].sort((a, b) => byText(a.layer, b.layer));
}

function compareNormal(
  old: NormalDrawing,
  now: NormalDrawing,
  { window, tolerance = DEFAULT_TOLERANCE }: DiffOptions,
): Comparison {
  const sides: Sides = { matcher: new Matcher(tolerance), binary: [old.drawing.binary, now.drawing.binary] };
  const compared = pairSpaces(old.spaces, now.spaces, sides.matcher).map(([a, b]) => {
    const space = { name: b?.name ?? a?.name ?? '', before: a?.items ?? [], after: b?.items ?? [] };
    const outcome = matchItems(space.before, space.after, sides.matcher);
    const all = findingsOf(outcome, space.name, sides);
    const found = window ? all.filter((finding) => boxesOf(finding).some((box) => boxesMeet(box, window))) : all;
    return { space: { ...space, unchanged: outcome.unchanged }, found, sheets: sheetFindings(a, b, sides) };
  });
  const [causes, entities] = foldCauses(
    ([] as Finding[]).concat(...compared.map(({ found }) => found)),
    old,
    now,
    sides,
  );
  const sheets = compared.flatMap((each) => each.sheets);
  const findings = definitionFindings(old, now, sides).concat(causes, sheets, entities);
  const changes = findings.map(({ change }) => change);
  const layers = byLayer(changes);
  const spaces = compared.map(({ space }) => space);
  const diff: DrawingDiff = {
    equal: changes.length === 0,
    tolerance,
    unchanged: sum(
      spaces.map(
        ({ unchanged }) => (window ? unchanged.filter((item) => boxesMeet(boxOf(item), window)) : unchanged).length,
      ),
    ),
    largestMovement: layers.reduce((most, layer) => Math.max(most, layer.largestMovement), 0),
    layers,
    changes,
  };
  return { before: old.drawing, after: now.drawing, spaces, findings, diff };
}

/** `diffDrawings`, with the entities behind each change. */
export function compareDrawings(before: Drawing, after: Drawing, options: DiffOptions = {}): Comparison {
  if (!((options.tolerance ?? 0) >= 0))
    throw new RangeError(`The tolerance must not be negative: ${options.tolerance}`);
  const spell = firstSpellings();
  return compareNormal(normalDrawing(before, options, spell), normalDrawing(after, options, spell), options);
}

/** What differs between two drawings, judged by what they draw. */
export function diffDrawings(before: Drawing, after: Drawing, options: DiffOptions = {}): DrawingDiff {
  return compareDrawings(before, after, options).diff;
}
