import type { Point3 } from '../dxf/read/groups.js';
import { boxCentre, isEmptyBox } from '../model/extents.js';
import type { Box } from '../model/scene.js';
import { boxAround, includeBox } from './boxes.js';
import type { Change, State } from './change.js';
import { boxOf, byText, type Contents, firmXyz, type Item } from './item.js';
import { shiftBetween } from './match/candidate.js';
import { matchItems, type Outcome, type Paired } from './match/edits.js';
import type { Matcher } from './match/equal.js';
import { farthestMove, outlineEdit } from './outline-edit.js';
import { pointsValue, propertyOf, tidy, wholeState, withOrigin } from './state.js';

/** A change, with what is needed to draw it. */
export interface Finding {
  change: Change;
  /** The entity, in each drawing that has it. */
  before?: Item;
  after?: Item;
  /** The parts of a long line that differ. None where the whole entity is concerned. */
  stretches?: Box[];
  /** For a definition, the entities that show it in each drawing. */
  users?: { before: Item[]; after: Item[] };
}

/** What describing a change needs to know of the two drawings. */
export interface Sides {
  matcher: Matcher;
  binary: [before: boolean, after: boolean];
}

interface Edit {
  before: State;
  after: State;
  movement: number;
  /** Empty where the whole entity is concerned. */
  boxes: Box[];
}

/** The places to mark for an entity. */
export function boxesOf({ before, after, stretches }: Finding): Box[] {
  return stretches?.length ? stretches : [before, after].filter((item) => item !== undefined).map(boxOf);
}

function tidyCentre(box: Box): number[] {
  const { x, y } = boxCentre(box);
  return [tidy(x), tidy(y)];
}

function tidyBox({ minX, minY, maxX, maxY }: Box): Box {
  return { minX: tidy(minX), minY: tidy(minY), maxX: tidy(maxX), maxY: tidy(maxY) };
}

function located(finding: Finding): Finding {
  const box = boxAround(boxesOf(finding));
  if (isEmptyBox(box)) return finding;
  finding.change.at = tidyCentre(box);
  finding.change.box = tidyBox(box);
  return finding;
}

function lone(kind: 'added' | 'removed', item: Item, space: string | undefined, { binary }: Sides): Finding {
  const change: Change = { kind, type: item.type, layer: item.layer, space };
  change[kind === 'added' ? 'after' : 'before'] = withOrigin(wholeState(item), item, binary[kind === 'added' ? 1 : 0]);
  return located(kind === 'added' ? { change, after: item } : { change, before: item });
}

function editOf(a: Item, b: Item, names: string[], tolerance: number): Edit {
  const edit: Edit = { before: {}, after: {}, movement: 0, boxes: [] };
  for (const name of names) {
    const [old, now] = [a.measures[name], b.measures[name]];
    if (old?.kind === 'outline' && now?.kind === 'outline') {
      const { before, after, movement, box } = outlineEdit(name, old, now, tolerance);
      Object.assign(edit.before, before);
      Object.assign(edit.after, after);
      edit.movement = Math.max(edit.movement, movement);
      if (box) edit.boxes.push(box);
    } else if (name !== 'contents')
      [edit.before[name], edit.after[name]] = [propertyOf(a, name, b), propertyOf(b, name, a)];
  }
  if (edit.boxes.length < names.length) edit.boxes = [];
  for (const [name, old] of Object.entries(a.measures)) {
    const [from, to] = [old, b.measures[name]].map((measure) =>
      measure?.kind === 'points' ? firmXyz(measure) : undefined,
    );
    if (from && from.length === to?.length) edit.movement = Math.max(edit.movement, farthestMove(from, to));
  }
  if (a.type === 'CIRCLE' && names.includes('radius'))
    edit.movement += Math.abs(Number(edit.after.radius) - Number(edit.before.radius));
  return edit;
}

/** For an entity that has moved as a whole, its first places say it all. */
function moveOf(a: Item, b: Item, shift: Point3, space: string | undefined, { binary }: Sides): Change {
  const name = Object.keys(a.measures).find((each) => firmXyz(a.measures[each])) ?? '';
  const stateOf = (item: Item, inBinary: boolean): State => {
    const state: State = {};
    state[name] = pointsValue(firmXyz(item.measures[name]) ?? []);
    return withOrigin(state, item, inBinary);
  };
  const box = includeBox(boxOf(a), boxOf(b));
  return {
    kind: 'changed',
    type: b.type,
    layer: b.layer,
    space,
    fields: [name],
    before: stateOf(a, binary[0]),
    after: stateOf(b, binary[1]),
    movement: tidy(Math.hypot(shift[0], shift[1], shift[2])),
    shift: [tidy(shift[0]), tidy(shift[1]), tidy(shift[2])],
    at: tidyCentre(box),
    box: tidyBox(box),
  };
}

/** The changes inside a block. */
function partsOf(a: Contents | undefined, b: Contents | undefined, sides: Sides): Change[] {
  const outcome = matchItems(a?.items ?? [], b?.items ?? [], sides.matcher);
  return findingsOf(outcome, undefined, sides).map(({ change }) => change);
}

/** Fills in how `a` became `b`. Gives the stretches concerned, if not the whole. */
export function describeEdit(change: Change, a: Item, b: Item, sides: Sides): Box[] {
  const { matcher, binary } = sides;
  const names = matcher.differences(a, b);
  const { before, after, movement, boxes } = editOf(a, b, names, matcher.tolerance);
  if (names.includes('contents')) {
    change.parts = partsOf(a.contents, b.contents, sides);
    const [from, to] = [a, b].map(({ contents }) => (contents ? pointsValue(contents.base) : null));
    if (from && to && String(from) !== String(to)) [before.basePoint, after.basePoint] = [from, to];
  }
  change.fields = Object.keys(before);
  if (change.parts?.length) change.fields.push('contents');
  change.before = withOrigin(before, a, binary[0]);
  change.after = withOrigin(after, b, binary[1]);
  if (movement > matcher.tolerance) change.movement = tidy(movement);
  return boxes;
}

function edited(old: Paired, space: string | undefined, sides: Sides): Finding {
  const { matcher } = sides;
  const a = old.item;
  const b = old.partner.item;
  const shift = shiftBetween(old, old.partner);
  // A line that has only risen is reported by its elevation.
  const inPlan = Math.hypot(shift[0], shift[1]) > matcher.tolerance;
  if (inPlan && old.factsKey === old.partner.factsKey && matcher.sameShape(a, b, shift)) {
    return { change: moveOf(a, b, shift, space, sides), before: a, after: b };
  }
  const change: Change = { kind: 'changed', type: b.type, layer: b.layer, space };
  return located({ change, before: a, after: b, stretches: describeEdit(change, a, b, sides) });
}

/** By layer, place, type and kind. What is sorted by is copied out first, as the findings lie all over the memory. */
function sortedByPlace(findings: Finding[]): Finding[] {
  const layers = findings.map(({ change }) => change.layer);
  const xs = findings.map(({ change }) => change.at?.[0] ?? 0);
  const inOnePlace = ({ change: a }: Finding, { change: b }: Finding): number =>
    (a.at?.[1] ?? 0) - (b.at?.[1] ?? 0) || byText(a.type, b.type) || byText(a.kind, b.kind);
  return findings
    .map((_, at) => at)
    .sort(
      (a, b) => byText(layers[a], layers[b]) || Math.sign(xs[a] - xs[b]) | 0 || inOnePlace(findings[a], findings[b]),
    )
    .map((at) => findings[at]);
}

/** One finding for each entity that was edited, removed or added, by layer and place. */
export function findingsOf(outcome: Outcome, space: string | undefined, sides: Sides): Finding[] {
  const edits = outcome.edited.map((old) => edited(old, space, sides)).filter(({ change }) => change.fields?.length);
  const removed = outcome.removed.map((item) => lone('removed', item, space, sides));
  const added = outcome.added.map((item) => lone('added', item, space, sides));
  return sortedByPlace(edits.concat(removed, added));
}
