import { decodeText } from '../formats/text/decode.js';
import { settingsText } from '../job/settings-text.js';
import { serverTexts } from '../messages/workbench.js';
import { InputError } from '../model/input-error.js';
import { stepsOf } from '../template/dotted-keys.js';
import type { KeyPath, Value } from './protocol.js';
import { patchYaml, yamlData } from './yaml-patch.js';

export type Settings = Record<string, Value | undefined>;

/** The text with each key such as `surface.exclude` moved into its group, where the page looks for it. */
function nested(tidy: string): string {
  let text = tidy;
  for (const [key, value] of Object.entries(yamlData(tidy) ?? {})) {
    if (stepsOf(key).length === 1 || value === undefined) continue;
    const both = patchYaml(text, stepsOf(key), value);
    text = (both && patchYaml(both, [key], null)) ?? text;
  }
  return text;
}

/** What a job file or an edits file holds, unchecked. It is empty while the file is missing or is no YAML. */
export function settingsIn(file: string, bytes: Uint8Array | undefined): Settings {
  try {
    return (bytes && yamlData(nested(settingsText(file, bytes).text))) ?? {};
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {};
  }
}

/**
 * The file with one value changed. Its other lines stay as they were typed, and so do its line ends. A file in another
 * encoding becomes UTF-8 with a byte-order mark, which holds any text and which Notepad recognises.
 */
export function patchedFile(file: string, bytes: Uint8Array, path: KeyPath, value: Value | null): Buffer {
  const { text: typed, encoding } = decodeText(file, bytes);
  const tidy = settingsText(file, bytes).text;
  const patched = patchYaml(nested(tidy), path, value);
  if (patched === undefined) throw new InputError(serverTexts.cannotPatch({ key: path.join('.') }), { file });
  const typedLines = typed.split('\n');
  const asTyped = new Map(tidy.split('\n').map((line, at) => [line, typedLines[at]]));
  const raw = Buffer.from(bytes);
  const lines = patched.split('\n').map((line) => asTyped.get(line) ?? line);
  const marked = raw[0] === 0xef || (encoding !== 'ascii' && encoding !== 'utf-8');
  return Buffer.from((marked ? '\ufeff' : '') + lines.join(raw.includes('\r') ? '\r\n' : '\n'));
}
