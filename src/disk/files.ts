import { createHash } from 'node:crypto';
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileTexts } from '../messages/files.js';
import type { Source } from '../messages/notice.js';
import { InputError } from '../model/input-error.js';
import { LIMITS } from '../model/limits.js';
import { type Content, piecesOf } from '../project/outputs/record.js';

const MEGABYTE = 2 ** 20;

/** The code of an error that the operating system raised, or undefined for any other error. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error ? (error as NodeJS.ErrnoException).code : undefined;
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** `namedAt` is the place in a job file that asked for it. */
export function readInput(path: string, namedAt?: Source): Uint8Array {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new InputError(fileTexts.isFolder({ path }), namedAt);
    if (stats.size > LIMITS.fileBytes) {
      const sizes = { size: Math.ceil(stats.size / MEGABYTE), limit: LIMITS.fileBytes / MEGABYTE };
      throw new InputError(fileTexts.fileTooLarge({ path, ...sizes }), namedAt);
    }
    return readFileSync(path);
  } catch (error) {
    const reason = systemCode(error);
    if (!reason) throw error;
    const missing = reason === 'ENOENT' || reason === 'ENOTDIR';
    throw new InputError(missing ? fileTexts.noSuchFile({ path }) : fileTexts.cannotRead({ path, reason }), namedAt);
  }
}

/** Says what an error of the operating system means for the output at `path`. */
export function writeError(error: unknown, path: string): unknown {
  const reason = systemCode(error);
  if (!reason) return error;
  if (reason === 'ENOSPC') return new InputError(fileTexts.diskFull({ path }));
  if (reason === 'EISDIR') return new InputError(fileTexts.isFolder({ path }));
  if (reason === 'ENOTDIR' || reason === 'EEXIST') return new InputError(fileTexts.notFolder({ path: dirname(path) }));
  return new InputError(fileTexts.cannotWrite({ path, reason }));
}

/** Writes a new file, and its folder if need be. `seen` is shown each piece. */
export function writeContent(path: string, content: Content, seen?: (piece: string | Uint8Array) => void): void {
  mkdirSync(dirname(path), { recursive: true });
  const handle = openSync(path, 'w');
  try {
    for (const piece of piecesOf(content)) {
      writeFileSync(handle, piece);
      seen?.(piece);
    }
  } finally {
    closeSync(handle);
  }
}

/** Stops before an output would take the place of a file that was read, under whatever name. */
export function refuseToReplace(inputs: readonly string[], output: string): void {
  const identity = (path: string): string | undefined => {
    try {
      const { dev, ino } = statSync(path, { bigint: true });
      return ino ? `${dev}:${ino}` : path;
    } catch {
      return undefined;
    }
  };
  const target = identity(output);
  if (target && inputs.some((input) => identity(input) === target)) {
    throw new InputError(fileTexts.outputIsInput({ path: output }));
  }
}

/** `writeContent`, in which one of Node's own threads writes each batch of pieces while this one makes the next. */
async function writeBehind(path: string, pieces: Iterable<Uint8Array>): Promise<void> {
  mkdirSync(dirname(path), { recursive: true });
  const file = await open(path, 'w');
  const write = async (batch: Uint8Array[], size: number): Promise<void> => {
    const { bytesWritten } = await file.writev(batch);
    // Where the disk fills up, the first call writes what it can, and only the next gives the error.
    if (bytesWritten < size) await file.writeFile(Buffer.concat(batch).subarray(bytesWritten));
  };
  let writing: Promise<void> | undefined;
  try {
    let batch: Uint8Array[] = [];
    let size = 0;
    for (const piece of pieces) {
      batch.push(piece);
      size += piece.length;
      if (size < MEGABYTE) continue;
      await writing;
      writing = write(batch, size);
      [batch, size] = [[], 0];
    }
    await writing;
    await write(batch, size);
  } finally {
    await writing?.catch(() => {});
    await file.close();
  }
}

const partialOf = (path: string): string => `${path}.${process.pid}.partial`;

/** Removes what was written of an output, and gives the error to throw. */
function abandon(path: string, error: unknown): unknown {
  if (!['ENOTDIR', 'EEXIST'].includes(systemCode(error) ?? '')) rmSync(partialOf(path), { force: true });
  return writeError(error, path);
}

/** Replaces one file whole or not at all, and never one of `inputs`. */
export function writeOutput(path: string, content: Content, inputs: readonly string[] = []): void {
  refuseToReplace(inputs, path);
  try {
    writeContent(partialOf(path), content);
    renameSync(partialOf(path), path);
  } catch (error) {
    throw abandon(path, error);
  }
}

/** `writeOutput` for tens of megabytes that are made as they are written. */
export async function writeLargeOutput(
  path: string,
  pieces: Iterable<Uint8Array>,
  inputs: readonly string[],
): Promise<void> {
  refuseToReplace(inputs, path);
  try {
    await writeBehind(partialOf(path), pieces);
    renameSync(partialOf(path), path);
  } catch (error) {
    throw abandon(path, error);
  }
}

export function fileHash(path: string): string {
  return createHash('sha256').update(readFileSync(path)).digest('hex');
}
