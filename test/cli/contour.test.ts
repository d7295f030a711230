import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import DxfParser from 'dxf-parser';
import { expect, it } from 'vitest';
import { stripmap } from '../support/cli.js';
import { folderWith } from '../support/jobs.js';

/** A plane that rises 0.1 m for each metre east, 100 m by 40 m. */
const rows = Array.from(
  { length: 21 * 9 },
  (_, at) => `P${at},${5 * (at % 9)},${5 * Math.floor(at / 9)},${0.25 + 0.5 * Math.floor(at / 9)}`,
);

async function contour(...flags) {
  const folder = folderWith({ 'plane.csv': `name,north,east,height\n${rows.join('\n')}` });
  const run = await stripmap(
    'contour',
    join(folder, 'plane.csv'),
    '-o',
    join(folder, 'new', 'c.dxf'),
    '--json',
    ...flags,
  );
  const entities =
    run.code === 0 ? new DxfParser().parseSync(readFileSync(join(folder, 'new', 'c.dxf'), 'latin1')).entities : [];
  return { ...run, entities };
}

it.each(['smooth', 'linear'])(
  'draws the contours of a plane as straight lines with their heights (%s)',
  async (method) => {
    const { stdout, entities } = await contour('--interval', 2, '--method', method);
    expect(JSON.parse(stdout)).toMatchObject({ points: 189, contours: 5, length: expect.closeTo(200, 1) });
    expect(entities.map(({ type, elevation }) => `${type} ${elevation}`)).toEqual(
      [2, 4, 6, 8, 10].map((height) => `LWPOLYLINE ${height}`),
    );
    for (const { elevation, vertices } of entities)
      for (const { x } of vertices) expect(x).toBeCloseTo(10 * elevation - 2.5, 2);
  },
);

it('labels the index contours when asked', async () => {
  const texts = (await contour('--labels')).entities
    .filter(({ type }) => type === 'TEXT')
    .map(({ text }) => Number(text));
  expect([...new Set(texts)].sort((a, b) => a - b)).toEqual([2.5, 5, 7.5, 10]);
});

it('says so when the longest edge leaves no surface', async () => {
  expect(await contour('--max-edge', 3)).toMatchObject({ code: 2, stderr: expect.stringContaining('--max-edge') });
});

it('says which file is missing, although it was being read ahead', async () => {
  const folder = folderWith({});
  const { code, stderr } = await stripmap('contour', join(folder, 'none.csv'), '-o', join(folder, 'c.dxf'));
  expect([code, readdirSync(folder)]).toEqual([2, []]);
  expect(stderr).toContain('none.csv');
});
