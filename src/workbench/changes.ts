import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { readEdits } from '../edits/read.js';
import { EDITS_VERSION } from '../edits/schema.js';
import type { Finding } from '../init/folder-survey.js';
import { jobText } from '../init/init.js';
import { parseJob } from '../job/job.js';
import { serverTexts } from '../messages/workbench.js';
import { InputError } from '../model/input-error.js';
import type { FileFinding } from './design-files.js';
import { movesFor, type Patch, readingPatch, rolePatches } from './job-files.js';
import type { JobFolder, Replacement, Snapshot } from './job-folder.js';
import { type Change, type EditEntry, FILE_ROLES, type Value } from './protocol.js';
import { patchedFile, type Settings, settingsIn } from './settings-file.js';
import { asRead } from './yaml-patch.js';

const value = z.json();
const edit = z.object({ do: z.string() }).catchall(value);
const role = z.enum(FILE_ROLES);
const language = z.enum(['en', 'zh']);
const file = z.string().min(1);

const changeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('add'), edits: z.array(edit).min(1) }),
  z.object({ kind: z.literal('replace'), edit, by: edit.optional() }),
  z.object({ kind: z.literal('set'), path: z.array(z.union([z.string(), z.int().min(0)])).min(1), value }),
  z.object({ kind: z.literal('role'), file, from: role.optional(), to: role.optional() }),
  z.object({
    kind: z.literal('reading'),
    file,
    role,
    key: z.enum(['axes', 'angles', 'units', 'encoding', 'name']),
    value: z.string().nullable(),
  }),
  z.object({ kind: z.literal('adopt'), files: z.array(file), language, as: z.enum(['design', 'surface']).optional() }),
  z.object({ kind: z.literal('sample'), language }),
  z.object({ kind: z.enum(['undo', 'redo']) }),
]);

export function checkedChange(sent: unknown): Change {
  const result = changeSchema.safeParse(sent);
  if (!result.success) throw new InputError(serverTexts.badRequest());
  return result.data as Change;
}

/** Keys whose text is never a path. Under any other, the page may name nothing outside the job's folder. */
const WORDS =
  /^(title|project|organisation|coordinateSystem|heightDatum|date|drawingNumber|surveyed|drawn|checked|approved|notes|codes)$/;

function textsIn(given: Value | null | undefined): string[] {
  if (typeof given === 'string') return [given];
  return typeof given === 'object' && given ? Object.values(given).flatMap(textsIn) : [];
}

function problemOf(check: () => unknown): InputError | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error;
  }
}

/** A change must bring no new fault. One that the file had already does not stop it, since it may be the cure. */
function refuseNewFault(check: (bytes: Uint8Array) => unknown, before: Uint8Array, after: Uint8Array): void {
  const fault = problemOf(() => check(after));
  if (!fault || fault.problem.code === 'noDataFile') return;
  if (fault.problem.en !== problemOf(() => check(before))?.problem.en) throw fault;
}

function jobWith(
  folder: JobFolder,
  { job, settings }: Snapshot,
  patches: Patch[],
  start: Uint8Array | undefined = job,
): Replacement {
  if (!start) throw new InputError(serverTexts.changedElsewhere());
  let after = start;
  for (const [path, given] of patches) {
    const key = String(path[0]);
    const named = textsIn(settings[key]);
    const outside = WORDS.test(key)
      ? undefined
      : textsIn(given).find((text) => !named.includes(text) && !folder.holds(text));
    if (outside !== undefined) throw new InputError(serverTexts.outsideFolder({ path: outside }));
    after = patchedFile(folder.jobFile, after, path, given);
  }
  refuseNewFault((bytes) => parseJob(folder.jobFile, bytes), start, after);
  return { path: folder.jobPath, before: job, after };
}

export function editsIn({ editsFile = '', edits }: Snapshot): EditEntry[] {
  const list = settingsIn(editsFile, edits).edits;
  return Array.isArray(list) ? (list as EditEntry[]) : [];
}

/** The first edit makes the file, and only then names it in the job. */
function editsWith(folder: JobFolder, now: Snapshot, patch: Patch): Replacement[] {
  const name = now.editsFile ?? folder.freeName('edits.yaml');
  const heading = serverTexts.editsHeading()[now.settings.language === 'zh' ? 'zh' : 'en'];
  const start = now.edits ?? Buffer.from(`# ${heading}\nversion: ${EDITS_VERSION}\nedits: []\n`);
  const after = patchedFile(name, start, ...patch);
  refuseNewFault((bytes) => readEdits(name, bytes), start, after);
  const own = { path: folder.pathOf(name), before: now.edits, after };
  return now.editsFile === undefined ? [own, jobWith(folder, now, [[['edits'], name]])] : [own];
}

function adopted(
  folder: JobFolder,
  now: Snapshot,
  change: Change & { kind: 'adopt' },
  findings: FileFinding[],
): Replacement {
  const moves = movesFor(now.settings, change, findings);
  // A new job starts with the survey's files, as `stripmap init` writes them.
  const first = now.job ? [] : moves.filter((move) => !move.role?.startsWith('design.'));
  const title = basename(folder.path) || 'survey';
  let after = now.job ?? Buffer.from(jobText(title, first as Finding[], {}, change.language));
  for (const { file: name, from, role: to } of moves.filter((move) => !first.includes(move))) {
    const patches = rolePatches(settingsIn(folder.jobFile, after), name, from, to);
    after = jobWith(folder, now, patches, after).after as Uint8Array;
  }
  return { path: folder.jobPath, before: now.job, after };
}

/** The defaults that a new job file spells out, in metres and in feet. */
const DEFAULTS: [path: string[], metres: number, feet: number][] = [
  [['scale'], 200, 240],
  [['contours', 'interval'], 0.5, 1],
  [['sections', 'interval'], 20, 50],
  [['sections', 'left'], 20, 60],
  [['sections', 'right'], 20, 60],
];

/** Defaults change with the drawings' units, or half a metre would become half a foot. */
function defaultsAfter(settings: Settings, { path: changed, value: units }: Change & { kind: 'set' }): Patch[] {
  const [was, is] = [settings.drawingUnits, units].map((given) => /ft$/i.test(String(given)));
  if (changed[0] !== 'drawingUnits' || was === is) return [];
  return DEFAULTS.flatMap(([path, metres, feet]): Patch[] => {
    const now = path.reduce<Value | undefined>((group, key) => (group as Settings | undefined)?.[key], settings);
    return Number(now) === (was ? feet : metres) ? [[path, is ? feet : metres]] : [];
  });
}

/** The files as they will be after a change. Nothing is written here. `findings` are needed only to adopt files. */
export function replacementsFor(
  folder: JobFolder,
  now: Snapshot,
  change: Change,
  findings: FileFinding[] = [],
): Replacement[] {
  switch (change.kind) {
    case 'add':
      return editsWith(folder, now, [['edits'], [...editsIn(now), ...change.edits]]);
    case 'replace': {
      const at = editsIn(now).findLastIndex((each) => isDeepStrictEqual(each, asRead(change.edit)));
      if (at < 0) throw new InputError(serverTexts.changedElsewhere());
      return editsWith(folder, now, [['edits', at], change.by ?? null]);
    }
    case 'set':
      if (change.path[0] === 'edits') throw new InputError(serverTexts.badRequest());
      return [jobWith(folder, now, [[change.path, change.value], ...defaultsAfter(now.settings, change)])];
    case 'role':
      return [jobWith(folder, now, rolePatches(now.settings, change.file, change.from, change.to))];
    case 'reading':
      return [jobWith(folder, now, [readingPatch(now.settings, change.role, change.file, change.key, change.value)])];
    case 'adopt':
      return [adopted(folder, now, change, findings)];
    default:
      return [];
  }
}
