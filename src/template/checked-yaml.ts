import {
  type Document,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Scalar,
  visit,
} from 'yaml';
import type { z } from 'zod';
import type { Source } from '../messages/notice.js';
import { SETTINGS } from '../messages/settings.js';
import { InputError } from '../model/input-error.js';
import { nestDottedKeys } from './dotted-keys.js';
import { type KeyHints, type KeyPath, keepKnownKeys, schemaProblem } from './schema-problem.js';
import { syntaxProblem } from './syntax-problem.js';

/** A YAML file of settings that remembers where each key was written. */
export interface YamlFile {
  file: string;
  data: Record<string, unknown>;
  /** The line of the key at `path`, or of the nearest key above it, and how many steps of the path were found. */
  find(path: KeyPath): { line?: number; depth: number };
}

function isGroup(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Keys are names: the field codes `007` and `31.70` must not become the numbers 7 and 31.7. */
function keepKeysAsTyped(document: Document): void {
  visit(document, {
    Pair(_, { key }) {
      if (isScalar(key) && typeof key.value !== 'string') key.value = key.source ?? String(key.value);
    },
  });
}

/** The same goes for the values under these keys, in any file. */
const CODE_KEYS = ['codes', 'commands', 'cassCode'];

function keepNumbersAsTyped(document: Document, everywhere?: boolean): void {
  const holdsCodes = (node: unknown): boolean => isPair(node) && CODE_KEYS.includes(String(node.key));
  visit(document, {
    Scalar(_, node, path) {
      if (typeof node.value !== 'number' || String(node.value) === node.source) return;
      if (everywhere || path.some(holdsCodes)) node.value = node.source;
    },
  });
}

/** The first key in braces that has no colon. A comma has cut it off a value, as the 5 of `{fill: 1:1,5}`. */
function strayKey(document: Document): Scalar | undefined {
  let stray: Scalar | undefined;
  visit(document, {
    Map(_, { flow, items }) {
      const key = flow && items.find(({ value }, at) => at > 0 && value === null)?.key;
      if (isScalar(key)) stray ??= key;
    },
  });
  return stray;
}

function findKey(document: Document, path: KeyPath): { offset?: number; depth: number } {
  let node: unknown = document.contents;
  let offset: number | undefined;
  let depth = 0;
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
    const place = pair ? pair.key : isSeq(node) ? node.items[Number(step)] : undefined;
    if (!isNode(place)) break;
    node = pair ? pair.value : place;
    offset = place.range?.[0];
    depth++;
  }
  return { offset, depth };
}

function plainData(document: Document, file: string): unknown {
  try {
    const data: unknown = document.toJS() ?? {};
    // An alias inside its own anchor makes a cycle, which this refuses.
    JSON.stringify(data);
    return data;
  } catch (error) {
    const reason = SETTINGS.otherSyntax({ reason: (error as Error).message.split('\n')[0] });
    throw new InputError(SETTINGS.notYaml({ reason }), { file });
  }
}

/** With `keepSpelling`, a number such as 007 or 1.10 stays the text that was typed, since it may be a point's name. */
export function parseYaml(file: string, text: string, { keepSpelling }: { keepSpelling?: boolean } = {}): YamlFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
    uniqueKeys: (a, b) => isScalar(a) && isScalar(b) && a.source === b.source,
  });
  const [error] = document.errors;
  if (error) {
    const { problem, line } = syntaxProblem(error, text.split('\n'), lineCounter.linePos(error.pos[0]).line);
    throw new InputError(problem, { file, line });
  }
  keepKeysAsTyped(document);
  const stray = strayKey(document);
  if (stray) {
    const { line } = lineCounter.linePos(stray.range?.[0] ?? 0);
    throw new InputError(SETTINGS.notYaml({ reason: SETTINGS.cutByComma({ text: String(stray.value) }) }), {
      file,
      line,
    });
  }
  const twice = nestDottedKeys(document);
  if (twice) {
    const [first, second] = twice.offsets.map((offset) => lineCounter.linePos(offset).line).sort((a, b) => a - b);
    throw new InputError(SETTINGS.keyTwice({ key: twice.key, line: first }), { file, line: second });
  }
  keepNumbersAsTyped(document, keepSpelling);
  const data = plainData(document, file);
  if (!isGroup(data)) throw new InputError(SETTINGS.notSettings(), { file, line: 1 });
  const find: YamlFile['find'] = (path) => {
    const { offset, depth } = findKey(document, path);
    return { line: offset === undefined ? undefined : lineCounter.linePos(offset).line, depth };
  };
  return { file, data, find };
}

/** Where the key at `path` was last written, among files that override one another in order. */
export function sourceOfKey(files: readonly YamlFile[], path: KeyPath): Source {
  const found = files.map((yaml) => ({ file: yaml.file, ...yaml.find(path) }));
  const { file, line } = found.reduce((best, next) => (next.depth >= best.depth ? next : best));
  return line === undefined ? { file } : { file, line };
}

/** Groups merge key by key, anything else is replaced, and an empty value removes what was there. */
function overridden(base: unknown, change: unknown): unknown {
  if (!isGroup(base) || !isGroup(change)) return change;
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(change)) {
    if (value === null) merged.delete(key);
    else merged.set(key, overridden(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

/**
 * Checks files against a schema, each overriding those before it. The first fault is thrown with its
 * file and line. Use `z.strictObject`, and give a refinement its own words with `params: { problem }`.
 */
export function checkYaml<Schema extends z.ZodType>(
  files: readonly YamlFile[],
  schema: Schema,
  hints?: KeyHints,
): z.output<Schema> {
  const data = files.map((yaml): unknown => yaml.data).reduce(overridden);
  // Each schema is used once, so compiling it would cost more than it saves.
  const result = schema.safeParse(data, { error: keepKnownKeys, jitless: true });
  if (result.success) return result.data;
  const { path, problem } = schemaProblem(result.error.issues, data, hints);
  throw new InputError(problem, sourceOfKey(files, path));
}
