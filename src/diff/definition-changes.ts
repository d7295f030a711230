import { tableEntry } from '../dxf/read/drawing.js';
import type { Change } from './change.js';
import { describeEdit, type Finding, type Sides } from './findings.js';
import { byText, type Contents, type Item } from './item.js';
import { definitionKey } from './normalise/context.js';
import type { Definition } from './normalise/definitions.js';
import type { NormalDrawing } from './normalise/drawing.js';

/** The properties of an entity that name a definition, with the definition's type. */
const NAMING: Record<string, string> = {
  layer: 'LAYER',
  block: 'BLOCK',
  style: 'STYLE',
  linetype: 'LTYPE',
  dimensionStyle: 'DIMSTYLE',
};

/** The entities of the model and the layouts that show a block, directly or through other blocks. */
function insertsOf(name: string, { spaces, definitions }: NormalDrawing): Item[] {
  const known = new Map<Contents, boolean>();
  const shows = (item: Item): boolean => {
    const { block } = item.facts;
    if (block === undefined || block === name) return block === name;
    const contents = item.contents ?? definitions.get(definitionKey('BLOCK', String(block)))?.item.contents;
    if (contents && !known.has(contents)) known.set(contents, contents.items.some(shows));
    return contents !== undefined && known.get(contents) === true;
  };
  return spaces.flatMap(({ items }) => items.filter(shows));
}

/** A definition without the properties of which the two files say too little. */
function beyondDoubt({ item, doubts }: Definition, { doubts: others }: Definition): Item {
  const isDoubtful = (name: string): boolean | undefined =>
    (doubts?.unstated.includes(name) && others?.weak.includes(name)) ||
    (doubts?.weak.includes(name) && others?.unstated.includes(name));
  const sure = <Value>(properties: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(properties).filter(([name]) => !isDoubtful(name)));
  return { ...item, facts: sure(item.facts), measures: sure(item.measures) };
}

/** One finding for each definition that both drawings use, and that differs. */
export function definitionFindings(old: NormalDrawing, now: NormalDrawing, sides: Sides): Finding[] {
  return [...now.definitions]
    .sort(([a], [b]) => byText(a, b))
    .flatMap(([key, definition]): Finding[] => {
      const twin = old.definitions.get(key);
      if (!twin) return [];
      const { name, uses } = definition;
      const [earlier, item] = [beyondDoubt(twin, definition), beyondDoubt(definition, twin)];
      if (sides.matcher.differences(earlier, item).length === 0) return [];
      const change: Change = { kind: 'changed', type: item.type, layer: item.layer, name };
      if (item.type !== 'HEADER') change.uses = uses;
      describeEdit(change, earlier, item, sides);
      const [before, after] = [old, now].map((drawing) => (item.type === 'BLOCK' ? insertsOf(name, drawing) : []));
      return [{ change, users: { before, after } }];
    });
}

function isDefined({ drawing }: NormalDrawing, type: string, name: string): boolean {
  return type === 'BLOCK' ? drawing.blocks.has(name.toUpperCase()) : tableEntry(drawing, type, name) !== undefined;
}

/** The edit of a definition that would explain this change of an entity. */
function causeOf({ change, before, after }: Finding, old: NormalDrawing, now: NormalDrawing): Change | undefined {
  const field = !change.shift && change.fields?.length === 1 ? change.fields[0] : '';
  if (field !== 'contents' && !Object.hasOwn(NAMING, field)) return undefined;
  const [from, to] = [before?.contents?.name, after?.contents?.name];
  if (field === 'contents' && from && to && change.type === 'INSERT') {
    const { fields, parts } = change;
    return {
      kind: 'changed',
      type: 'BLOCK',
      layer: '',
      name: to,
      fields,
      before: { name: from },
      after: { name: to },
      parts,
    };
  }
  const [type, was, name] = [NAMING[field], String(change.before?.[field]), String(change.after?.[field])];
  const renamed =
    type &&
    isDefined(old, type, was) &&
    !isDefined(now, type, was) &&
    isDefined(now, type, name) &&
    !isDefined(old, type, name);
  const layer = type === 'LAYER' ? name : '';
  return renamed
    ? { kind: 'changed', type, layer, name, fields: ['name'], before: { name: was }, after: { name } }
    : undefined;
}

/**
 * Folds the changes of several entities into the one edit that made them: a definition was renamed, or an anonymous
 * block that they share was edited. Gives those edits, and the findings that are left.
 */
export function foldCauses(
  findings: Finding[],
  old: NormalDrawing,
  now: NormalDrawing,
  sides: Sides,
): [Finding[], Finding[]] {
  const groups = new Map<string, { change: Change; effects: Finding[] }>();
  for (const finding of findings) {
    const change = causeOf(finding, old, now);
    if (!change) continue;
    const key = [change.type, change.before?.name, change.name].join('\0');
    if (!groups.has(key)) groups.set(key, { change, effects: [] });
    groups.get(key)?.effects.push(finding);
  }
  const keyOf = (type: string, name: unknown): string => definitionKey(type, String(name));
  const shared = [...groups.values()].filter(({ change, effects }) =>
    change.parts ? effects.length === old.uses.get(keyOf('BLOCK', change.before?.name))?.count : effects.length > 1,
  );
  if (shared.length === 0) return [[], findings];
  const causes = shared.map(({ change, effects }): Finding => {
    const earlier = old.definitions.get(keyOf(change.type, change.before?.name))?.item;
    const later = now.definitions.get(keyOf(change.type, change.name))?.item;
    const cause: Change = { ...change, uses: effects.length };
    if (earlier && later) {
      describeEdit(cause, earlier, later, sides);
      cause.fields = ['name', ...(cause.fields ?? [])];
      [cause.before, cause.after] = [
        { ...change.before, ...cause.before },
        { ...change.after, ...cause.after },
      ];
    }
    const before = effects.flatMap((each) => each.before ?? []);
    const after = effects.flatMap((each) => each.after ?? []);
    return { change: cause, users: { before, after } };
  });
  const folded = new Set(shared.flatMap(({ effects }) => effects));
  return [causes, findings.filter((finding) => !folded.has(finding))];
}
