import { decodeText } from '../formats/text/decode.js';
import type { Notice } from '../messages/notice.js';
import { tidyBrackets } from './settings-brackets.js';
import { realigned } from './settings-indents.js';

/** A key at the start of a line, with a colon as a Chinese keyboard or a hurried hand types it. */
const LOOSE_KEY = /^( *(?:- +)?)(?:([^\s#:：'"“{[][^\s:：]*) *： *|([A-Za-z]\w+):(?=[^\s/\\]))/;
/** The same for a field code as a key. `1:500` on a line of its own is a value, as are `D:\survey` and `12@a.gsi:57`. */
const LOOSE_CODE =
  /^( *)(?![+\d.]+:\d|[^\s{[]+:(?:\s|$))(["'“]?)([^\s#:：'"“”{[-][^\s:：@'"”]*)(["'”]?) *(?:： *|:(?=[^\s/\\]))/;
/** A job's keys whose values are words for people to read, and may hold any punctuation. */
const FREE_TEXT =
  /^((?:title|project|organisation|coordinateSystem|heightDatum|date|drawingNumber|surveyed|drawn|checked|approved): +)(.*)$/;

/** `scale: 1 : 500`, which YAML would take for a key inside a key. Text in quotes is left as it is. */
const SPACED_RATIO =
  /((?:^ *(?:- +)?|[{,](?<!["'“].*) *)(?:\w+\.)*(?:scale|verticalScale|relative|fill|cut|slope|outerSlope): +)1 ?: +(?=\d)/g;
const DASH = /^ *- +/;
/** A dash as a Chinese keyboard types it, at the start of a list's item. */
const WIDE_DASH = /^( *)－(?:[ \u3000]+|(?=\p{L}))/u;
/** The number that a note has in place of a dash. */
const NOTE_NUMBER = /^ +\d\d?(?:[.)] |[.)]\p{L}|[、）．])/u;

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** Quotes text that YAML would cut or refuse: `Road A: north`, `Lot #3`, `[Phase 2] road`. */
function asText(lead: string, typed: string): string {
  const [, text, comment] = /^(.*?)(\s+#(?!\d).*|\s{2,}#.*|\s*)$/.exec(typed) as string[];
  const isYaml = /^("[^"]*"|'.*'|“[^”]*”|#(?!\d).*|[&*|>].*)$/.test(text);
  const needsQuotes = !isYaml && /: |:$|(^| )#\d|^[@%`]|^\[.*\].|^"[^"\\]*"./.test(text);
  return lead + (needsQuotes ? quoted(text) : text) + comment;
}

function tidySpaces(line: string): string {
  return line
    .replace(/^[\t \u00A0\u3000]+/, (indent) => indent.replace(/[\t\u3000]/g, '  ').replaceAll('\u00A0', ' '))
    .replace(/[\u00A0\u3000]+$/, '')
    .replace(/^( *)＃/, '$1#')
    .replace(/^( *)-(?=\p{L})/u, '$1- ');
}

function tidyLine(line: string): string {
  const keyed = line
    .replace(LOOSE_KEY, (_, lead, wide, narrow) => `${lead}${wide ?? narrow}: `)
    .replace(
      LOOSE_CODE,
      (_, lead, open, code, close) => `${lead}${open && close ? quoted(code) : open + code + close}: `,
    )
    .replace(/^( *)“([^”]*)”:/, (_, lead, code) => `${lead}${quoted(code)}:`)
    .replace(/:[\u00A0\u3000]+/, ': ')
    .replace(FREE_TEXT, (_, key, text) => asText(key, text))
    .replace(SPACED_RATIO, (_, key) => `${key}1:`)
    .replace(/^([^#"']*: +| *- +)“([^”']*)”(?=\s+#|$)/, "$1'$2'")
    .replace(/^([^#"']*: +| *- +)"([^"']*\\[^"']*\.\w+)"/, "$1'$2'");
  // A comma in a note is part of its sentence.
  return keyed.startsWith('notes:') ? keyed : tidyBrackets(keyed);
}

/** Makes a function that tidies each line in turn. Under `notes:`, a line may be a note, with a dash or a number. */
function lineTidier(): (line: string, indent: number) => string {
  let inNotes = false;
  /** A number starts a note at this indent or less. Farther in, or in plain text, its line continues the one before. */
  let numbersAt = -1;
  return (line, indent) => {
    const isNumbered = indent <= numbersAt && NOTE_NUMBER.test(line);
    const dash = DASH.exec(line)?.[0];
    if (inNotes && (dash || isNumbered)) {
      numbersAt = indent;
      return dash ? asText(dash, line.slice(dash.length)) : asText(`${' '.repeat(indent)}- `, line.slice(indent));
    }
    const tidy = tidyLine(line);
    if (/^\w/.test(tidy)) {
      inNotes = tidy.startsWith('notes:');
      numbersAt = /^notes:\s*(#|$)/.test(tidy) ? Infinity : -1;
    } else if (numbersAt === Infinity && line[indent] !== '#') numbersAt = -1;
    return tidy;
  };
}

function tidyLines(lines: readonly string[]): string[] {
  const tidied = lineTidier();
  /** The indent of the key whose text, after `|` or `>`, is being passed over. */
  let blockAt: number | undefined;
  return lines.map(tidySpaces).map((line) => {
    const indent = line.search(/\S/);
    if (indent < 0 || (blockAt !== undefined && indent > blockAt)) return line;
    const tidy = tidied(line.replace(WIDE_DASH, '$1- '), indent);
    blockAt = /^[^#]*(:|-) +[|>][-+\d]*\s*(#.*)?$/.test(tidy) ? indent : undefined;
    return tidy;
  });
}

/**
 * A job or template file as YAML, however it was saved and typed: in any encoding, with tabs, stray indents or
 * full-width punctuation, or with a Windows path in double quotes, where YAML would read `\n` as a line break.
 * Every line keeps its number.
 */
export function settingsText(file: string, bytes: Uint8Array): { text: string; notices: Notice[] } {
  const { text, notices } = decodeText(file, bytes);
  return { text: realigned(tidyLines(text.split('\n'))).join('\n'), notices };
}
