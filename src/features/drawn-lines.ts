import { editTexts } from '../messages/edits.js';
import { InputError } from '../model/input-error.js';
import type { DrawnLine } from '../model/map-edits.js';
import type { PointList } from '../model/points.js';
import { nearestWord } from '../template/nearest-word.js';
import { type LineCommand, plainCode } from '../template/words.js';
import { type CodeBook, namedFeature } from './code-book.js';
import type { CodedShot } from './coded-shots.js';
import { type Code, type Command, canBeLine, readFieldCode } from './field-code.js';
import { readSimpleCode } from './simple-codes.js';
import { gives, lineFeature, type ShotString, type StringShot } from './strings.js';

// Lines that the surveyor drew through point numbers, and what they take from the automatic ones.

function codeOf({ code: typed, label, source }: DrawnLine, book: CodeBook): Code {
  if (typed === '') return { stem: 'LINE', number: '', meaning: { label }, commands: [] };
  const own = readFieldCode(typed, book);
  const { codes } = own.codes[0]?.meaning ? own : (readSimpleCode(typed, book) ?? own);
  const isCode = book.meanings.has(plainCode(typed)) && !book.template.features.has(typed);
  const feature = isCode ? undefined : namedFeature(book.template, typed);
  const code: Code = feature ? { stem: plainCode(typed), number: '', meaning: { feature }, commands: [] } : codes[0];
  if (code?.meaning && canBeLine(code) && (feature || codes.length === 1))
    return { ...code, commands: [], meaning: { ...code.meaning, label: label ?? code.meaning.label } };
  const names = [...book.template.features.values()].flatMap(({ id, name }) => [id, name.zh]);
  const word = nearestWord(typed, [...book.meanings.keys(), ...names]);
  const hint = word && plainCode(word) !== plainCode(typed) ? editTexts.didYouMean({ word }) : '';
  throw new InputError(editTexts.notLineCode({ code: typed, hint }), source);
}

function commandsAt(line: DrawnLine, at: number): Command[] {
  const { points, closed, square, smooth, curves } = line;
  const wanted: Partial<Record<LineCommand, boolean>> = {
    begin: at === 0,
    smooth: at === 0 && smooth,
    endCurve: curves.some(([, last]) => last === points[at]) && at > 0,
    beginCurve: curves.some(([first]) => first === points[at]) && at < points.length - 1,
    close: at === points.length - 1 && closed,
    rectangle: at === points.length - 1 && at > 1 && square,
  };
  return Object.entries(wanted).flatMap(([name, given]) => (given ? [{ name: name as LineCommand }] : []));
}

export function drawnStrings(points: PointList, lines: readonly DrawnLine[], book: CodeBook): ShotString[] {
  return lines.map((drawn) => {
    const code = codeOf(drawn, book);
    const shots = drawn.points.map((point, at) => ({
      point,
      north: points.north[point],
      east: points.east[point],
      commands: commandsAt(drawn, at),
      parameter: code.parameter,
    }));
    return { code, feature: lineFeature(code, book.template), shots, joined: true, drawn };
  });
}

/** The shots as if the crew had given them the codes of the lines that were drawn through them. */
export function withDrawnCodes(shots: readonly CodedShot[], drawn: readonly ShotString[]): readonly CodedShot[] {
  if (drawn.length === 0) return shots;
  const byPoint = new Map(shots.map((shot) => [shot.point, shot]));
  const taken = takenShots(drawn);
  for (const point of taken) {
    const shot = byPoint.get(point);
    // What says that a height is not the ground's is about the shot, and stays whatever is drawn through it.
    const stays = (code: Code): boolean =>
      !code.meaning?.feature ||
      code.meaning.feature.kind === 'point' ||
      code.meaning.ground === false ||
      gives(code, 'noHeight');
    if (shot) byPoint.set(point, { ...shot, code: { ...shot.code, codes: shot.code.codes.filter(stays) } });
  }
  for (const { code, shots: own } of drawn) {
    for (const { point } of own) {
      const shot = byPoint.get(point) ?? { point, code: { codes: [], unused: [] } };
      byPoint.set(point, { ...shot, code: { ...shot.code, codes: [...shot.code.codes, code] } });
    }
  }
  return [...byPoint.values()].sort((a, b) => a.point - b.point);
}

export function takenShots(drawn: readonly ShotString[]): Set<number> {
  return new Set(drawn.flatMap((string) => (string.drawn?.shared ? [] : string.shots.map(({ point }) => point))));
}

const ENDINGS: readonly LineCommand[] = ['end', 'close', 'rectangle', 'circle'];

/** Parts of a string as strings of their own. Where the crew marked its ends, each part has marked ends. */
export function partsOf(string: ShotString, parts: readonly StringShot[][]): ShotString[] {
  const [isBegun, isEnded] = [
    gives(string.shots[0], 'begin'),
    gives(string.shots[string.shots.length - 1], ...ENDINGS),
  ];
  const marked = (part: StringShot[]): StringShot[] =>
    part.map((shot, at) => {
      const commands = shot.commands.filter(({ name }) => name !== 'begin' && !ENDINGS.includes(name));
      if (at === 0 && isBegun) commands.unshift({ name: 'begin' });
      if (at === part.length - 1 && isEnded) commands.push({ name: 'end' });
      return { ...shot, commands };
    });
  return parts.filter((part) => part.length > 1).map((part) => ({ ...string, shots: marked(part) }));
}

/** An automatic line passes by a single shot that was taken from it, and breaks where a stretch was taken. */
export function withoutTaken(strings: readonly ShotString[], drawn: readonly ShotString[]): ShotString[] {
  const taken = takenShots(drawn.filter((string) => !string.drawn?.mends));
  return strings.flatMap((string) => {
    const isTaken = string.shots.map(({ point }) => taken.has(point));
    if (!isTaken.includes(true)) return [string];
    const parts: StringShot[][] = [[]];
    for (const [at, shot] of string.shots.entries()) {
      if (!isTaken[at]) parts[parts.length - 1].push(shot);
      else if (isTaken[at + 1]) parts.push([]);
    }
    return partsOf(string, parts);
  });
}
