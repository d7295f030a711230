import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const MAIN = fileURLToPath(new URL('../dist/bin/stripmap.js', import.meta.url));
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

export const rounded = (value, decimals = 2) => Number(value.toFixed(decimals));

/**
 * Times a whole process, and gives the median of `runs`. A process reports its peak memory by printing
 * `peak KILOBYTES` on standard error. One that outlasts `timeout` seconds gives undefined.
 */
export function measure([program, ...words], { runs = 1, timeout, cwd, exit = 0 } = {}) {
  const results = [];
  for (let run = 0; run < runs; run++) {
    const started = performance.now();
    const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 30, timeout: timeout && timeout * 1000 };
    const { status, stdout, stderr, error } = spawnSync(program, words, options);
    const seconds = rounded((performance.now() - started) / 1000, 3);
    if (error?.code === 'ETIMEDOUT') return undefined;
    if (status !== exit) throw error ?? new Error(`${words.join(' ')} exited with ${status}:\n${stderr}`);
    results.push({ seconds, megabytes: Math.round(/peak (\d+)/.exec(stderr)?.[1] / 1024), stdout });
  }
  return results.sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

/** The command line of the built `stripmap`, for `measure`. */
export const stripmap = (...words) => stripmapAt(MAIN, ...words);
export const stripmapAt = (main, ...words) => [process.execPath, '--import', REPORT_MEMORY, main, ...words];
export const BARE_NODE = [process.execPath, '--import', REPORT_MEMORY, '-e', ''];

export async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'stripmap-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
