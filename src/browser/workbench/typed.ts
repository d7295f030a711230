import type { PointIndex } from '../../workbench/point-index.js';
import type { CodeRow, EditEntry, FeatureCard } from '../../workbench/protocol.js';
import type { Tool } from './state.js';

/** `square` closes a line through one more corner, at right angles. */
export type Closing = boolean | 'square';

/** What a line of typing says. */
export interface Typed {
  tool?: Tool;
  /** An edit that lacks only its points. */
  edit?: EditEntry;
  points: number[];
  feature?: FeatureCard;
  closed?: Closing;
  smooth?: boolean;
  /** As typed: the sign is kept only where one was given. */
  depth?: { size: number; signed: boolean };
  /** The first word that names nothing, and the first that names several points. */
  unknown?: string;
  ambiguous?: string;
  /** A word that names a second feature. */
  second?: string;
}

export interface Vocabulary {
  index: PointIndex;
  features: readonly FeatureCard[];
  codes: readonly CodeRow[];
}

/** The letters are AutoCAD's, where it has the command. */
const TOOL_WORDS: [Tool, RegExp][] = [
  ['line', /^(L|PL|连线)$/],
  ['house', /^(H|画房)$/],
  ['note', /^(T|文字)$/],
  ['edge', /^(E|三角边)$/],
  ['measure', /^(M|DI|量距)$/],
  ['box', /^(W|框选)$/],
];

const EDIT_WORDS: [EditEntry, RegExp][] = [
  [{ do: 'unjoin' }, /^(U|BR|UNJOIN|断开?)$/],
  [{ do: 'flip' }, /^(F|FLIP|换向)$/],
  [{ do: 'exclude' }, /^(X|EXCLUDE|非地面)$/],
  [{ do: 'label', show: false }, /^(HIDE|隐藏)$/],
  [{ do: 'label', show: true }, /^(SHOW|显示)$/],
];

/** A Chinese keyboard gives full-width figures, and its own full stop for a dot. */
export const plainTyping = (text: string): string => text.normalize('NFKC').replaceAll('。', '.');

function featureNamed(word: string, { features }: Vocabulary): FeatureCard | undefined {
  return (
    features.find(({ codes }) => codes.includes(word)) ??
    features.find(({ id, name }) => [id, name.en, name.zh].some((each) => each.toUpperCase() === word))
  );
}

/** The features whose name or code holds some text, the best first. */
export function featuresLike(text: string, features: readonly FeatureCard[]): FeatureCard[] {
  const sought = plainTyping(text).trim().toUpperCase();
  const rank = ({ id, name, codes }: FeatureCard): number => {
    const names = [name.en, name.zh, id].map((each) => each.toUpperCase());
    const tests = [
      names.includes(sought),
      codes.includes(sought),
      names.some((each) => each.startsWith(sought)),
      names.some((each) => each.includes(sought)),
      codes.some((each) => each.startsWith(sought)),
    ];
    return tests.indexOf(true);
  };
  return features.filter((card) => rank(card) >= 0).sort((a, b) => rank(a) - rank(b));
}

/**
 * Reads `2204 2255 2205`, `WALL 2204..2209 C`, `H 31 32 6.5` or `=23`. A point's name comes before any other meaning of
 * a word, but for the depth that follows the two points of a house. `held` is how many points the tool has already.
 */
export function readTyped(text: string, vocabulary: Vocabulary, tool: Tool = 'select', held: number = 0): Typed {
  const typed: Typed = { points: [] };
  const all = plainTyping(text).split(/[\s,、;]+/);
  for (const [at, word] of all.filter(Boolean).entries()) {
    const capitals = word.toUpperCase();
    const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)$/.test(word);
    const signed = /^[+-]/.test(word);
    const hasFront = typed.points.length + (typed.tool ? 0 : held) === 2;
    const found = vocabulary.index.run(word);
    const feature = featureNamed(capitals, vocabulary);
    const toolNamed = at === 0 ? TOOL_WORDS.find(([, spelling]) => spelling.test(capitals))?.[0] : undefined;
    const editNamed = at === 0 ? EDIT_WORDS.find(([, spelling]) => spelling.test(capitals))?.[0] : undefined;
    const coded = word.startsWith('=') && vocabulary.codes.find(({ code }) => code === capitals.slice(1));
    if (isNumber && hasFront && Number(word) !== 0 && (signed || (typed.tool ?? tool) === 'house'))
      typed.depth = { size: Number(word), signed };
    else if (vocabulary.index.named(word).length > 1) typed.ambiguous ??= word;
    else if (found.length > 0) typed.points = typed.points.concat(found);
    else if (toolNamed) typed.tool = toolNamed;
    // The crew's own F may be a fence, and their G a gate.
    else if (editNamed && !feature) typed.edit = editNamed;
    else if (/^(C|CLS|闭合?)$/.test(capitals)) typed.closed = true;
    else if (/^(G|RECT|隔一闭合|直角)$/.test(capitals) && (!feature || typed.feature)) typed.closed = 'square';
    else if (/^(O|OPEN|开口?)$/.test(capitals)) typed.closed = false;
    else if (/^(S|SPL|曲线?|拟合)$/.test(capitals)) typed.smooth = true;
    else if (feature && typed.feature && feature !== typed.feature) typed.second ??= word;
    else if (feature) typed.feature = feature;
    else if (coded) typed.points = typed.points.concat(coded.points);
    else typed.unknown ??= word;
  }
  return typed;
}
