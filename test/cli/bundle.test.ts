import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fileHash } from '../../src/disk/files.js';
import { stripmap } from '../support/cli.js';
import { filesIn, readJson, sampleJob } from '../support/jobs.js';
import { MAIN } from '../support/process.js';
import { ROOT, scratchFolder } from '../support/shared.js';

it('the bundled command, with its ready-made template and second thread, draws the same bytes as the source', async () => {
  const [job, bundled, source] = [join(ROOT, 'samples/hill-road'), scratchFolder(), scratchFolder()];
  execFileSync(process.execPath, [MAIN, 'build', job, '-o', bundled]);
  await stripmap('build', job, '-o', source);
  const hashes = (folder) => readJson(folder, 'result.json').files;
  expect(hashes(bundled)).toEqual(hashes(source));
});

// Windows has no way to send Ctrl-C to one process.
it.skipIf(process.platform === 'win32')('Ctrl-C while writing leaves the earlier outputs whole', async () => {
  const [job, out] = [sampleJob(), scratchFolder()];
  await stripmap('build', job, '-o', out);
  const contents = () => filesIn(out).map((name) => [name, fileHash(join(out, name))]);
  const before = contents();
  // At another scale every drawing differs, and there are enough sheets for the signal to arrive among them.
  appendFileSync(join(job, 'job.yaml'), '\nscale: 50\n');
  const child = spawn(process.execPath, [MAIN, 'build', job, '-o', out], { stdio: 'ignore' });
  const watcher = watch(out, () => {
    watcher.close();
    child.kill('SIGINT');
  });
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(contents()).toEqual(before);
  expect(readdirSync(out).filter((name) => name.startsWith('.'))).toEqual([]);
});

it('keeps its exit code when the reader of its messages has gone', async () => {
  const child = spawn(process.execPath, [MAIN, 'diff', 'no-such.dxf', 'nor-this.dxf']);
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([2, null]);
});
