import { createHash } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, openSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { readInput, writeError } from '../disk/files.js';
import { pathFrom } from '../disk/host.js';
import { serverTexts } from '../messages/workbench.js';
import { InputError } from '../model/input-error.js';
import { type Settings, settingsIn } from './settings-file.js';

/** A file's bytes, or nothing for a file that is not there. */
export type Bytes = Uint8Array | undefined;

export const bytesAt = (path: string): Bytes => (existsSync(path) ? readInput(path) : undefined);

export const sameBytes = (a: Bytes, b: Bytes): boolean => (a && b ? Buffer.compare(a, b) === 0 : a === b);

/** The job and its edits, as they were read at one moment. */
export interface Snapshot {
  job: Bytes;
  settings: Settings;
  /** As the job names it. */
  editsFile?: string;
  edits: Bytes;
  revision: string;
}

export interface Replacement {
  path: string;
  before: Bytes;
  after: Bytes;
}

/** Windows will not replace a file while another thread or a virus scanner reads it, which is soon over. */
function renameWhenFree(from: string, to: string, tries: number = 10): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if (tries === 1 || !/^(EPERM|EBUSY|EACCES)$/.test(String((error as NodeJS.ErrnoException).code))) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    renameWhenFree(from, to, tries - 1);
  }
}

/** Whole or not at all, and on the disk when it returns, so that a power cut loses no edit. */
function replaceFile(path: string, bytes: Bytes): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const partial = join(dirname(target), `.${basename(target)}.${process.pid}.partial`);
  try {
    if (!bytes) {
      rmSync(path, { force: true });
      return;
    }
    const handle = openSync(partial, 'w');
    try {
      writeFileSync(handle, bytes);
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
    renameWhenFree(partial, target);
  } catch (error) {
    rmSync(partial, { force: true });
    throw writeError(error, path);
  }
}

/** Replaces files in order, but only while each still holds what the change was made from. */
export function replaceFiles(replacements: readonly Replacement[]): void {
  if (replacements.some(({ path, before }) => !sameBytes(bytesAt(path), before)))
    throw new InputError(serverTexts.changedElsewhere());
  for (const { path, after } of replacements) replaceFile(path, after);
}

/** A job's folder. The job file need not be there yet. */
export class JobFolder {
  readonly path: string;
  readonly jobFile: string;

  constructor(readonly jobPath: string) {
    this.path = resolve(dirname(jobPath));
    this.jobFile = basename(jobPath);
  }

  pathOf(file: string): string {
    return pathFrom(this.path, file);
  }

  /** Whether a path leads to somewhere in this folder, also after following links. */
  holds(file: string): boolean {
    const real = (path: string): string =>
      existsSync(path) || dirname(path) === path ? realpathSync(path) : join(real(dirname(path)), basename(path));
    if (/^([a-z]:|[\\/])|\0/i.test(file)) return false;
    const steps = relative(real(this.path), real(this.pathOf(file)));
    return !/^\.\.([\\/]|$)/.test(steps) && !isAbsolute(steps);
  }

  /** `name`, or `name-2` and so on, whichever `fits` first. By default that is one which no file has. */
  freeName(name: string, fits: (path: string) => boolean = () => false): string {
    for (let count = 1; ; count++) {
      const tried = count === 1 ? name : name.replace(/(\.[^.]*)?$/, `-${count}$1`);
      if (!existsSync(this.pathOf(tried)) || fits(this.pathOf(tried))) return tried;
    }
  }

  read(): Snapshot {
    const job = bytesAt(this.jobPath);
    const settings = settingsIn(this.jobFile, job);
    const editsFile = typeof settings.edits === 'string' ? settings.edits : undefined;
    const edits = editsFile === undefined ? undefined : bytesAt(this.pathOf(editsFile));
    const hash = createHash('sha256')
      .update(job ?? '')
      .update('\0')
      .update(edits ?? '');
    return { job, settings, editsFile, edits, revision: hash.digest('hex').slice(0, 16) };
  }
}
