import { listOf, type Message } from '../messages/message.js';
import { TEMPLATE } from '../messages/template.js';
import { InputError } from '../model/input-error.js';
import { type PointList, pointCode } from '../model/points.js';
import { nearestWord } from '../template/nearest-word.js';
import type { Feature, Template } from '../template/template.js';
import { LINE_COMMANDS, type LineCommand, plainCode } from '../template/words.js';
import type { CodeMeaning, FeatureOptions } from './options.js';

const EXAMPLES = ['ground', 'scarp', 'building', 'wall', 'road-edge', 'ditch', 'tree'];

/** What a known code stands for. Without a feature it is a plain point. */
export interface Meaning extends Omit<CodeMeaning, 'feature' | 'command'> {
  feature?: Feature;
}

/** The words that mean something in this job, in capitals. */
export interface CodeBook {
  template: Template;
  meanings: Map<string, Meaning>;
  /** One word may give several commands: IC begins a line and smooths it. */
  commands: Map<string, LineCommand[]>;
}

function templateCommands(template: Template): Map<string, LineCommand[]> {
  const commands = new Map<string, LineCommand[]>();
  for (const command of LINE_COMMANDS) {
    for (const word of template.commands[command].map(plainCode)) {
      commands.set(word, [...(commands.get(word) ?? []), command]);
    }
  }
  return commands;
}

/** A job names a feature by its id, by its name in either language, or by one of its codes. */
export function namedFeature(template: Template, name: string): Feature | undefined {
  const byName = (): Feature | undefined =>
    [...template.features.values()].find((one) => Object.values(one.name).includes(name));
  const byCode = (): Feature | undefined => template.features.get(template.codes.get(plainCode(name)) ?? '');
  const bare = (word: string): string => plainCode(word).replace(/[-_ ]/g, '');
  const loosely = (): Feature | undefined =>
    [...template.features.values()].find((one) => [one.id, one.name.en].some((word) => bare(word) === bare(name)));
  return template.features.get(name) ?? byName() ?? byCode() ?? loosely();
}

/** Offers the nearest name of a feature in the script that was typed, or else the nearest code. */
function noSuchFeature(template: Template, name: string): Message {
  const names = [...template.features.values()].flatMap(({ id, name }) => [id, name.zh]);
  const words = [...names, ...template.codes.keys()];
  // Chinese names are short, so one that merely holds the other is near: 电线杆子, 围墙线.
  const within = (word: string): boolean =>
    /\p{Script=Han}/u.test(name) && word.length > 1 && (name.includes(word) || word.includes(name));
  const nearest = nearestWord(name, words) ?? words.find(within);
  const group = 'features';
  if (nearest) return TEMPLATE.undefinedNameNear({ name, group, nearest });
  const some = [...template.features.values()].filter(({ id }) => EXAMPLES.includes(id));
  const examples = listOf(some.map(({ id, name }) => ({ code: id, en: id, zh: name.zh })));
  return TEMPLATE.undefinedName({ name, group, known: TEMPLATE.featuresListed({ examples }) });
}

function typedCodes(points: PointList | undefined): string[] {
  const typed = new Set<string>();
  for (let point = 0; points && point < points.count; point++) typed.add(pointCode(points, point));
  return [...typed].map(plainCode);
}

/**
 * Each code that a job's keys name, with its key. `24、25` names both, unless the crew typed just that on a shot.
 * A code's own key comes later, and so overrides a list.
 */
function namedCodes(keys: readonly string[], points: PointList | undefined): [code: string, key: string][] {
  let typed: string[] | undefined;
  const isTyped = (code: string): boolean => {
    typed ??= typedCodes(points);
    return typed.some((each) => each.includes(code));
  };
  const listed = keys.flatMap((key) => {
    const parts = key.split(/, |(?<=\d),(?=\d)|[，、]/).flatMap((part) => plainCode(part) || []);
    return parts.length > 1 && !isTyped(plainCode(key)) ? parts.map((part): [string, string] => [part, key]) : [];
  });
  const whole = keys.map((key): [string, string] => [plainCode(key), key]);
  return [...listed, ...whole];
}

export function codeBook(template: Template, { codes = {}, sourceOf }: FeatureOptions, points?: PointList): CodeBook {
  const commands = templateCommands(template);
  const meanings = new Map<string, Meaning>();
  for (const [code, id] of template.codes) meanings.set(code, { feature: template.features.get(id) });
  for (const [code, typed] of namedCodes(Object.keys(codes), points)) {
    const entry = codes[typed];
    const { feature: name, command, ...rest }: CodeMeaning = typeof entry === 'string' ? { feature: entry } : entry;
    if (command) {
      commands.set(code, [command]);
      meanings.delete(code);
      continue;
    }
    const usual = meanings.get(code) ?? meanings.get(code.replace(/(?<=\D)\d+$/, ''));
    const feature = name === undefined ? usual?.feature : namedFeature(template, name);
    if (name !== undefined && !feature)
      throw new InputError(noSuchFeature(template, name), sourceOf?.(['codes', typed]));
    meanings.set(code, { ...rest, feature });
  }
  return { template, meanings, commands };
}
