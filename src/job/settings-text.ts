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

/** `scale: 1 : 500`, which YAML would take for a key inside a key. */
const SPACED_RATIO =
  /((?:^ *(?:- +)?|[{,] *)(?:\w+\.)*(?:scale|verticalScale|relative|fill|cut|slope|outerSlope): +)1 ?: +(?=\d)/g;
/** A note under `notes:`, after its dash or with a number in place of one. */
const NOTE = /^( *)(?:- +|(?<= )(?=\d\d?(?:[.)] |[.)]\p{L}|[、）．])))(.*)$/u;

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
    .replace(/^( *)(?:-(?=\p{L})|－[ \u3000]*(?=\p{L})|－[ \u3000]+)/u, '$1- ');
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
    .replace(SPACED_RATIO, (_, key) => `${key}1:`)
    .replace(FREE_TEXT, (_, key, text) => asText(key, text))
    .replace(/^([^#"']*: +| *- +)“([^”']*)”(?=\s+#|$)/, "$1'$2'")
    .replace(/^([^#"']*: +| *- +)"([^"']*\\[^"']*\.\w+)"/, "$1'$2'");
  // A comma in a note is part of its sentence.
  return keyed.startsWith('notes:') ? keyed : tidyBrackets(keyed);
}

function tidyLines(lines: readonly string[]): string[] {
  let inNotes = false;
  /** The indent of the key whose text, after `|` or `>`, is being passed over. */
  let blockAt: number | undefined;
  return lines.map(tidySpaces).map((line) => {
    const indent = line.search(/\S/);
    if (indent < 0 || (blockAt !== undefined && indent > blockAt)) return line;
    const note = inNotes ? NOTE.exec(line) : null;
    const tidy = note ? asText(/^ *- +/.exec(line)?.[0] ?? `${note[1]}- `, note[2]) : tidyLine(line);
    if (/^\w/.test(tidy)) inNotes = tidy.startsWith('notes:');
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
