import { readdirSync } from 'node:fs';
import { isSwitchedOff } from '../job/typed-values.js';
import type { FileFinding } from './design-files.js';
import { type Change, FILE_ROLES, type FileRow, type KeyPath, type Role, type Value } from './protocol.js';
import type { Settings } from './settings-file.js';

// Which files a job names and for what, and the changes to its keys that alter that.

export type Patch = [path: KeyPath, value: Value | null];

const PICTURE = /^[^.].*\.(png|jpe?g|webp|gif|svg)$/i;

export function picturesIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isFile() && PICTURE.test(entry.name) ? [entry.name] : [])).sort();
}

/** A key may hold one entry or a list, and an entry may be a name or a group with a `file`. */
function entriesUnder(settings: Settings, role: Role): Settings[] {
  const value = role.split('.').reduce<Value | undefined>((group, key) => (group as Settings)?.[key], settings);
  if (role === 'centreline' && isSwitchedOff(value)) return [];
  return [value ?? []].flat().map((entry) => (typeof entry === 'object' ? (entry as Settings) : { file: entry }));
}

function listPatch(role: Role, entries: Settings[]): Patch {
  const short = (entry: Settings): Value =>
    Object.values(entry).filter((each) => each !== undefined).length === 1 ? (entry.file as Value) : entry;
  if (role.startsWith('design.') && entries.length === 1) return [role.split('.'), short(entries[0])];
  return [role.split('.'), entries.length > 0 ? entries.map(short) : null];
}

/** The job's files, and then the folder's other ones. */
export function fileRows(settings: Settings, findings: readonly FileFinding[]): FileRow[] {
  const named = FILE_ROLES.flatMap((role) =>
    entriesUnder(settings, role).map(({ file, ...reading }): FileRow => {
      const own = findings.filter((finding) => finding.file === file);
      const { remark } = own.find((finding) => finding.role === role) ?? {};
      return { file: String(file), role, remark, reading };
    }),
  );
  const others = new Map(
    findings.filter(({ file }) => !named.some((row) => row.file === file)).map((one) => [one.file, one]),
  );
  return [...named, ...[...others.values()].map(({ file, remark }) => ({ file, remark, reading: {} }))];
}

/** What a design surface takes the place of. */
const OTHER_SHAPES = ['section', 'level', 'changes', 'levelAt', 'pivot'];

/** The new key is written first, so that the job is never without data. A design's file replaces the one before. */
export function rolePatches(settings: Settings, file: string, from?: Role, to?: Role): Patch[] {
  const own = from ? entriesUnder(settings, from) : [];
  const entry = own.find((each) => each.file === file) ?? { file };
  const patches: Patch[] = [];
  if (to === from) return patches;
  const others = !to || to.startsWith('design.') ? [] : entriesUnder(settings, to);
  if (to) patches.push(listPatch(to, [...others.filter((each) => each.file !== file), entry]));
  if (to === 'design.surface') patches.push(...OTHER_SHAPES.map((key): Patch => [['design', key], null]));
  if (from)
    patches.push(
      listPatch(
        from,
        own.filter((each) => each !== entry),
      ),
    );
  return patches;
}

export function readingPatch(settings: Settings, role: Role, file: string, key: string, value: string | null): Patch {
  const changed = (entry: Settings): Settings =>
    entry.file === file ? { ...entry, [key]: value ?? undefined } : entry;
  return listPatch(role, entriesUnder(settings, role).map(changed));
}

/**
 * Where each of some new files belongs. Known points that came before their field book could only be taken for
 * detail, and move to the control when it comes.
 */
export function movesFor(
  settings: Settings,
  { files, as }: Pick<Change & { kind: 'adopt' }, 'files' | 'as'>,
  findings: readonly FileFinding[],
): (FileFinding & { from?: Role })[] {
  const rows = fileRows(settings, []);
  const has = (role: Role): boolean => rows.some((row) => row.role === role);
  return findings.flatMap((finding): (FileFinding & { from?: Role })[] => {
    const { file, role } = finding;
    const from = rows.find((row) => row.file === file)?.role;
    const isNew = files.includes(file);
    if (role?.startsWith('design.')) {
      // Only a file that is dropped as design replaces another, or brings in the grades that a centreline has.
      const isPlain = !from && !has(role) && findings.every((other) => other.file !== file || other === finding);
      return isNew && (as || isPlain) ? [finding] : [];
    }
    if (from) return !has('observations') && from === 'points' && role === 'control' ? [{ ...finding, from }] : [];
    if (!role || !isNew || (role === 'centreline' && has(role))) return [];
    if (!as || role !== 'points') return [finding];
    return as === 'surface' ? [{ ...finding, role: 'design.surface' }] : [];
  });
}
