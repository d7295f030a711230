import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { stripmap } from '../support/cli.js';
import { folderWith, sampleJob } from '../support/jobs.js';
import { scratchFolder } from '../support/shared.js';

it('says what each file is, leaves out results and strays, and writes a job that works', async () => {
  const folder = sampleJob();
  const earlier = scratchFolder();
  await stripmap('adjust', folder, '-o', earlier);
  rmSync(join(folder, 'job.yaml'));
  folderWith({ '#1 成果.csv': readFileSync(join(earlier, 'points.csv')), 'notes.txt': 'Rain after lunch.\n' }, folder);
  const { files } = JSON.parse((await stripmap('init', folder, '--json')).stdout);
  expect(Object.fromEntries(files.map(({ file, role }) => [file, role]))).toEqual({
    'control.csv': 'control',
    'fieldbook.csv': 'observations',
    'centreline.csv': 'centreline',
    '#1 成果.csv': null,
    'notes.txt': null,
  });
  const { traverses } = JSON.parse((await stripmap('adjust', folder, '-o', scratchFolder(), '--json')).stdout);
  expect(traverses).toMatchObject([{ passed: true }]);
});

it.each([[[]], [['--sample']]])('never replaces a job file (%j)', async (flags) => {
  const folder = folderWith({ 'job.yaml': 'mine' });
  const { code } = await stripmap('init', folder, ...flags);
  expect([code, readFileSync(join(folder, 'job.yaml'), 'utf8')]).toEqual([2, 'mine']);
});

it('points to the sample when a folder has no survey', async () => {
  expect(await stripmap('init', scratchFolder())).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--sample'),
  });
});

it.each([
  ['en', /^title: Lijia/m],
  ['zh', /^title: 李家村/m],
])('writes the sample in the language %s', async (language, title) => {
  const folder = scratchFolder();
  await stripmap('init', '--sample', folder, '--lang', language);
  expect(readFileSync(join(folder, 'job.yaml'), 'utf8')).toMatch(title);
});

it("ends with a command that writes into the job's own folder, quoted for the prompt", async () => {
  const folder = join(scratchFolder(), 'R&D');
  const { stdout } = await stripmap('init', '--sample', folder);
  expect(stdout).toContain(`build "${join(folder, 'job.yaml')}" -o "${join(folder, 'out')}"`);
});

it("writes the manual's examples, and keeps one that was changed", async () => {
  const folder = scratchFolder();
  await stripmap('init', '--examples', folder);
  folderWith({ 'job.yaml': 'mine' }, join(folder, 'samples/own-codes'));
  rmSync(join(folder, 'samples/methods/traverse/control.csv'));
  expect((await stripmap('init', '--examples', folder)).code).toBe(0);
  expect(readFileSync(join(folder, 'samples/own-codes/job.yaml'), 'utf8')).toBe('mine');
  expect(readFileSync(join(folder, 'samples/methods/traverse/control.csv'), 'utf8')).toContain('north');
});
