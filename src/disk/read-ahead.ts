import { closeSync, openSync, read, statSync } from 'node:fs';
import { LIMITS } from '../model/limits.js';

/**
 * Reads a file on one of Node's own threads while this one loads a command's code. It takes a single call, since
 * `readFile` would wait for this thread after each piece. Undefined if anything is amiss: `readInput` then says what.
 */
export function readAhead(path: string): Promise<Uint8Array | undefined> {
  return new Promise<Uint8Array | undefined>((resolve) => {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > LIMITS.fileBytes) return resolve(undefined);
    // One byte more shows whether the file has grown.
    const bytes = Buffer.allocUnsafeSlow(stats.size + 1);
    const handle = openSync(path, 'r');
    read(handle, bytes, 0, bytes.length, 0, (error, count) => {
      closeSync(handle);
      resolve(!error && count === stats.size ? bytes.subarray(0, count) : undefined);
    });
  }).catch(() => undefined);
}
