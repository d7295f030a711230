import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeLargeOutput } from '../../src/disk/files.js';
import { readAhead } from '../../src/disk/read-ahead.js';
import { InputError } from '../../src/model/input-error.js';
import { folderWith } from '../support/jobs.js';

const pieces = (count) => Array.from({ length: count }, (_, at) => Buffer.alloc(65_536, at));

it.each([0, 1, 16, 50])('writes %i pieces in their order, and reads them back', async (count) => {
  const path = join(folderWith({ 'a.dxf': 'old' }), 'a.dxf');
  await writeLargeOutput(path, pieces(count), []);
  expect(readFileSync(path).equals(Buffer.concat(pieces(count)))).toBe(true);
  expect(Buffer.concat(pieces(count)).equals(await readAhead(path))).toBe(true);
});

it('keeps the old file, and leaves no part of the new, when a piece cannot be made', async () => {
  const folder = folderWith({ 'a.dxf': 'old' });
  function* failing() {
    yield* pieces(40);
    throw new RangeError('no more');
  }
  await expect(writeLargeOutput(join(folder, 'a.dxf'), failing(), [])).rejects.toThrow('no more');
  expect([readdirSync(folder), readFileSync(join(folder, 'a.dxf'), 'utf8')]).toEqual([['a.dxf'], 'old']);
});

it('refuses to replace an input, or to write below a file', async () => {
  const path = join(folderWith({ 'a.csv': 'points' }), 'a.csv');
  await expect(writeLargeOutput(path, pieces(1), [path])).rejects.toThrow(InputError);
  await expect(writeLargeOutput(join(path, 'b.dxf'), pieces(1), [])).rejects.toThrow(InputError);
  expect(readFileSync(path, 'utf8')).toBe('points');
});

it('reads nothing ahead of a folder or a missing file', async () => {
  const folder = folderWith({});
  expect([await readAhead(folder), await readAhead(join(folder, 'none.csv'))]).toEqual([undefined, undefined]);
});
