import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, renameSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { folderWith } from '../support/jobs.js';
import { MAIN } from '../support/process.js';

const POINTS = 'name,north,east,height\n1,0,0,10\n2,0,10,11\n3,10,0,12\n4,10,10,13\n';

// The point file is a named pipe, so the drawing stands still in it until the test lets it go on.
it.skipIf(process.platform === 'win32')('answers a save while it is drawing, and then draws the edit', async () => {
  const folder = folderWith({ 'job.yaml': 'points: points.csv\n', 'real.csv': POINTS });
  const points = join(folder, 'points.csv');
  execFileSync('mkfifo', [points]);
  const child = spawn(process.execPath, [MAIN, 'edit', folder, '--no-open', '--json']);
  onTestFinished(() => void child.kill('SIGKILL'));
  const { url } = JSON.parse((await once(child.stdout, 'data'))[0]);
  const ask = async (path, options) => (await fetch(url + path, options)).json();
  await ask('news');
  // Opening a pipe to write waits for its reader.
  const pipe = await open(points, 'w');

  const body = JSON.stringify({ change: { kind: 'add', edits: [{ do: 'line', points: ['1', '4'], code: 'WALL' }] } });
  const { shows } = await ask('change', { method: 'POST', headers: { origin: new URL(url).origin }, body });
  expect(readFileSync(join(folder, 'edits.yaml'), 'utf8')).toContain('WALL');
  let news = await ask('news');
  expect(news.parts.status.busy).toBe(true);

  renameSync(join(folder, 'real.csv'), points);
  await pipe.writeFile(POINTS);
  await pipe.close();
  while (news.parts.status?.busy !== false) news = await ask(`news?since=${news.version}`);
  expect(news.parts.status.shows).toBeGreaterThanOrEqual(shows);
  expect((await ask('news')).parts.lines).toMatchObject([{ feature: 'wall', points: [0, 3] }]);
});
