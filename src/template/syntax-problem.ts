import type { YAMLError } from 'yaml';
import type { Message } from '../messages/message.js';
import { SETTINGS } from '../messages/settings.js';

const indentOf = (line: string): number => line.search(/\S/);
const withoutText = (line: string): string => line.replace(/"[^"]*"|'[^']*'/g, 'x').replace(/(^|\s+)#.*/, '');
const keyOf = (line: string): string | undefined => /^\s*([^\s#][^:]*):(\s|$)/.exec(line)?.[1];

/** The parser stops where it can go no further, so the bracket that was left open is on a line before. */
function openBracket(lines: readonly string[]): { at: number; sign: string } | undefined {
  const open: { at: number; sign: string }[] = [];
  for (const [at, line] of lines.entries()) {
    for (const [sign] of withoutText(line).matchAll(/[[\]{}]/g)) {
      if (sign === '[' || sign === '{') open.push({ at, sign: sign === '[' ? ']' : '}' });
      else if (open.at(-1)?.sign === sign) open.pop();
    }
  }
  return open.at(-1);
}

/** Why the text is no YAML, and the index of the line to mend. */
function cause({ code, message }: YAMLError, lines: readonly string[], at: number): [Message, number] {
  const bare = lines.map(withoutText);
  const quote = bare.findIndex((line) => /(^\s*|[-:,[{]\s*)["']/.test(line));
  if (quote >= 0 && quote <= at) return [SETTINGS.quoteOpen(), quote];
  const bracket = openBracket(lines);
  if (bracket && bracket.at <= at) return [SETTINGS.bracketOpen(bracket), bracket.at];
  const isLoose = (line: string): boolean => line.trim() !== '' && !keyOf(line) && !/^\s*-/.test(line);
  if (isLoose(bare[at] ?? '')) return [SETTINGS.colonMissing(), at];
  if (/^\s*[^\s{[][^{[]*?: +[^\s{[][^{[]*: /.test(bare[at] ?? '')) return [SETTINGS.twoKeys(), at];
  // A line that is indented too far is reported on itself, or on the value before it, which it seems to continue.
  const next = bare.findIndex((line, index) => index > at && line.trim() !== '');
  const before = bare.findLastIndex((line, index) => index < at && line.trim() !== '');
  const isUnder = (upper: number, lower: number): boolean =>
    upper >= 0 && lower >= 0 && /: +\S/.test(bare[upper]) && indentOf(bare[lower]) > indentOf(bare[upper]);
  if (isUnder(before, at)) return [SETTINGS.underFinishedLine({ line: before + 1 }), at];
  if (isUnder(at, next)) return [SETTINGS.underFinishedLine({ line: at + 1 }), next];
  return [code === 'BAD_INDENT' ? SETTINGS.outOfColumn() : SETTINGS.otherSyntax({ reason: message }), at];
}

/** The parser's first error, which it found on `line`, in words that say what to type. */
export function syntaxProblem(
  error: YAMLError,
  lines: readonly string[],
  line: number,
): { problem: Message; line: number } {
  const typed = lines[line - 1] ?? '';
  if (error.code === 'DUPLICATE_KEY') {
    const start = error.pos[0] - lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    const [key] = typed.slice(start).split(':');
    const first = lines.findLastIndex((each, at) => at < line - 1 && keyOf(each) === key && indentOf(each) === start);
    return { problem: SETTINGS.keyTwice({ key, line: first < 0 ? line : first + 1 }), line };
  }
  const [reason, at] = cause(error, lines, Math.min(line, lines.length) - 1);
  return { problem: SETTINGS.notYaml({ reason }), line: at + 1 };
}
