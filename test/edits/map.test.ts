import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { pointName } from '../../src/model/points.js';
import { planMap, planSheets } from '../../src/project/draw.js';
import { ground } from '../../src/project/ground.js';
import { site } from '../../src/project/route.js';
import { heightAt } from '../../src/terrain/tin.js';
import { projectOf } from '../support/project.js';
import { ROOT } from '../support/shared.js';
import { edited, editsText, gridList, pointsOf } from './support.js';

const grid = (codes, edits, more) => edited({ 'a.csv': gridList(codes) }, edits, more);
const near = (value) => expect.closeTo(value, 3);

/** Each line as its feature and points: `wall 11 12`. A worked-out corner is `+`, and `o` ends a closed line. */
async function linesOf(project) {
  const { lines, points } = (await project.of(ground)).features;
  return lines.map(({ feature, vertices, closed }) =>
    [
      feature.id,
      ...vertices.map(({ point }) => (point === undefined ? '+' : pointName(points, point))),
      ...(closed ? 'o' : ''),
    ].join(' '),
  );
}
const entitiesOf = async (project, id) =>
  (await project.of(planMap)).scene.entities.filter(({ of }) => of?.startsWith(id));
const warningsOf = async (project) =>
  (await project.outcomeOf(planMap)).notices
    .filter(({ level }) => level === 'warning')
    .map(({ message }) => message.code);

describe('lines', () => {
  const wall = { 11: 'WALL B', 12: 'WALL', 13: 'WALL', 14: 'WALL', 15: 'WALL', 16: 'WALL E' };
  const house = { 11: '房 B', 12: '房', 13: '房', 23: '房 CLS' };

  it.each([
    [{}, ['line, points: [11, 35, 12], code: WALL'], ['wall 11 35 12']],
    [{}, ['line, points: [11, 12, 22], code: 围墙, closed: true'], ['wall 11 12 22 o']],
    [{}, ['line, points: [11, 12, 22], code: 房'], ['building 11 12 22 + o']],
    [{}, ['line, points: [11, 13, 23, 22, 32], code: 房, square: true'], ['building 11 13 23 22 32 + o']],
    [{}, ['line, points: [11..14], code: railing', 'drop, points: [14]'], ['railing 11 12 13']],
    [wall, ['line, points: [13, 23], code: WALL'], ['wall 11 12 14 15 16', 'wall 13 23']],
    [wall, ['line, points: [13, 14], code: railing'], ['wall 11 12', 'wall 15 16', 'railing 13 14']],
    [wall, ['line, points: [13, 23], code: railing, shared: true'], ['wall 11 12 13 14 15 16', 'railing 13 23']],
    [
      wall,
      ['line, points: [13, 24, 14], code: WALL, mends: true'],
      ['wall 11 12 13', 'wall 14 15 16', 'wall 13 24 14'],
    ],
    [wall, ['line, points: [22, 13, 24], code: WALL, mends: true'], ['wall 11 12', 'wall 14 15 16', 'wall 22 13 24']],
    [wall, ['line, points: [13, 14], code: railing, mends: true'], ['wall 11 12 13', 'wall 14 15 16', 'railing 13 14']],
    [
      { 11: 'EP TOP', 12: 'EP TOP' },
      ['line, points: [11, 12, 23], code: EP, mends: true'],
      ['scarp 11 12', 'road-edge 11 12 23'],
    ],
    [wall, ['unjoin, points: [14, 13]'], ['wall 11 12 13', 'wall 14 15 16']],
    [{ 11: 'WALL', 12: 'WALL', 13: 'WALL', 14: 'WALL' }, ['unjoin, points: [12, 13]'], ['wall 11 12', 'wall 13 14']],
    [house, ['unjoin, points: [12, 13]'], ['building 13 23 11 12']],
    [house, ['unjoin, points: [11, 23]'], ['building 11 12 13 23']],
    [wall, ['unjoin, points: [11..16]', 'line, points: [11, 12], code: WALL'], ['wall 11 12']],
  ])('%j with %j', async (codes, edits, expected) => {
    expect(await linesOf(grid(codes, edits))).toEqual(expected);
  });

  it('joins nothing afresh when a step is cut from a marked line whose end was forgotten', async () => {
    const first = [0, 1, 2, 3, 4, 5].map((at) => `a${at},0,${5 * at},10,EC${at === 0 ? ' B' : ''}`);
    const later = ['b0,150,0,10,EC', 'b1,150,5,10,EC', 'b2,150,10,10,EC', 'b3,150,15,10,EC', 'c,-60,10,10,EC E'];
    const files = { 'a.csv': ['name,north,east,height,code', ...first, ...later].join('\n') };
    expect(await linesOf(edited(files, ['unjoin, points: [b1, b2]']))).toEqual([
      'pavement a0 a1 a2 a3 a4 a5',
      'pavement b0 b1',
      'pavement b2 b3',
    ]);
  });

  it('completes a house behind its front, and curves between the points that it is told', async () => {
    const edits = [
      'line, points: [11, 12], code: 砖2, depth: -6',
      'line, points: [31, 32, 43, 34, 35], curves: [[32, 34]]',
    ];
    const [built, curved] = (await grid({}, edits).of(ground)).features.lines;
    expect(built).toMatchObject({
      closed: true,
      storeys: 2,
      vertices: [{}, {}, { north: near(1016), east: near(1020) }, { north: near(1016), east: near(1010) }],
    });
    // A half circle in two arcs that turn right: each has the bulge tan(90° / 4).
    expect(curved.vertices.map(({ bulge }) => bulge)).toEqual([0, near(-0.41421), near(-0.41421), 0, 0]);
  });

  it('refuses a code that is no line, and warns of an edit that finds no line', async () => {
    await expect(linesOf(grid({}, ['line, points: [11, 12], code: WALLL']))).rejects.toThrow(/edits.yaml:3.*mean WALL/);
    const idle = ['unjoin, points: [11, 12]', 'flip, points: [11, 12]', 'label, points: [11], of: name, show: false'];
    expect(await warningsOf(grid({}, idle))).toEqual(['noLineThere', 'noLineThere', 'noLabelThere']);
  });
});

describe('flips', () => {
  const flips = (count) => Array(count).fill('flip, points: [32, 33]');

  it("put a scarp's ticks on its high side, and back", async () => {
    const sideOf = async (count) => {
      const drawn = await entitiesOf(grid({}, ['line, points: [31..35], code: scarp', ...flips(count)]), 'scarp');
      const norths = drawn.flatMap(({ xy, to }) => (to ? [to.y] : Array.from(xy ?? []).filter((_, at) => at % 2)));
      return Math.sign(Math.max(...norths) + Math.min(...norths) - 2060);
    };
    expect([await sideOf(0), await sideOf(1), await sideOf(2)]).toEqual([-1, 1, -1]);
  });

  it("turn a ditch's flow uphill", async () => {
    const eastward = async (count) => {
      const drawn = await entitiesOf(grid({}, ['line, points: [31..37], code: ditch', ...flips(count)]), 'ditch');
      return [
        ...new Set(drawn.filter(({ type }) => type === 'insert').map(({ rotation }) => Math.round(Math.cos(rotation)))),
      ];
    };
    expect([await eastward(0), await eastward(1)]).toEqual([[-1], [1]]);
  });
});

it('forces either diagonal of a saddle, and leaves an excluded shot out of the ground', async () => {
  const files = { 'a.csv': 'name,north,east,height\n1,0,0,10\n2,0,10,12\n3,10,10,10\n4,10,0,12\n5,5,6,30' };
  const middle = async (...edits) =>
    heightAt((await edited(files, ['exclude, points: [5]', ...edits]).of(ground)).tin, { north: 5, east: 5 });
  expect([await middle('edge, points: [1, 3]'), await middle('edge, points: [2, 4]')]).toEqual([near(10), near(12)]);
  await expect(middle('edge, points: [1, 5]')).rejects.toThrow('edits.yaml:4: 5 is not a shot of the ground');
});

it('says no more of an unknown code once a line is drawn through its shots', async () => {
  const codesOf = async (edits) =>
    (await grid({ 11: 'XQZ', 12: 'XQZ' }, edits).outcomeOf(ground)).notices.map(({ message }) => message.code);
  expect(await codesOf([])).toContain('unknownCodes');
  expect(await codesOf(['line, points: [11, 12], code: WALL'])).not.toContain('unknownCodes');
});

it("draws a line by one of CASS's simple codes", async () => {
  expect(await linesOf(grid({}, ['line, points: [11, 12], code: W0']))).toEqual(['wide-wall 11 12']);
});

it('does not flip a line that is drawn later', async () => {
  const edits = ['flip, points: [11, 12]', 'line, points: [11, 12], code: WALL'];
  expect(await linesOf(grid({}, edits))).toEqual(['wall 11 12']);
  expect(await linesOf(grid({}, edits.toReversed()))).toEqual(['wall 12 11']);
});

it('warns of moving the label of a line that has none', async () => {
  const project = grid({}, ['line, points: [11, 12], code: WALL', 'label, points: [11], of: line, shift: [1, 1]']);
  expect((await project.outcomeOf(ground)).notices.map(({ message }) => message.code)).toContain('noLabelThere');
});

describe('lettering', () => {
  const heights = async (edits, more) =>
    (await entitiesOf(grid({}, edits, more), '33@'))
      .filter(({ type }) => type === 'insert')
      .map(({ attributes }) => attributes[0]);

  it('hides, shows and moves a height', async () => {
    expect(await heights([])).toHaveLength(1);
    expect(await heights(['label, points: [33], show: false'])).toEqual([]);
    expect(await heights(['exclude, points: [33]', 'label, points: [33], show: true'])).toHaveLength(1);
    expect(await heights(['label, points: [33], shift: [1.5, -2]'])).toMatchObject([
      { x: near(1028), y: near(1031.5), align: 'centre' },
    ]);
  });

  it("moves a house's label", async () => {
    const project = grid({}, [
      'line, points: [11, 12], code: 砖2, depth: -6',
      'label, points: [11], of: line, shift: [2, 3]',
    ]);
    expect((await entitiesOf(project, 'brick')).filter(({ type }) => type === 'text')).toContainEqual(
      expect.objectContaining({ x: near(1013), y: near(1012) }),
    );
  });

  it('names a road once on each sheet that it crosses, and warns of a note that is on none', async () => {
    const rows = Array.from(
      { length: 123 },
      (_, at) => `${at},${(at % 3) * 10},${Math.floor(at / 3) * 10},${10 + at / 100}`,
    );
    const files = { 'a.csv': ['name,north,east,height', ...rows].join('\n') };
    const project = edited(files, ['note, text: High Street, points: [1, 121]', 'note, text: Lost, at: [5000, 0]'], {
      sheets: { paper: 'A3' },
    });
    const { sheets } = await project.of(planSheets);
    const counts = sheets
      .filter(({ kind }) => kind === 'plan')
      .map(({ scene }) => scene.entities.filter(({ text }) => text === 'High Street').length);
    expect(counts.length).toBeGreaterThan(2);
    expect(Math.min(...counts)).toBeGreaterThan(0);
    expect(await warningsOf(project)).toContain('noteOffSheets');
  });

  it('writes a note beside a line that is drawn along it, also where other lines cross every place', async () => {
    const rows = Array.from({ length: 33 }, (_, at) => `${at},${(at % 3) * 10},${Math.floor(at / 3) * 2},10`);
    const across = Array.from({ length: 11 }, (_, at) => `line, points: [${3 * at}, ${3 * at + 2}]`);
    const files = { 'a.csv': ['name,north,east,height', ...rows].join('\n') };
    const edits = ['line, points: [1, 31], code: ROAD', ...across, 'note, text: High Street, points: [1, 31]'];
    const { scene } = await edited(files, edits, { centreline: false }).of(planSheets);
    const { y, height } = scene.entities.find(({ text }) => text === 'High Street');
    expect(Math.abs(y - 10)).toBeGreaterThan(height / 2);
  });
});

it('draws an uncoded survey with edits as the coded one, also after a control point has changed', async () => {
  const read = (name) => readFileSync(join(ROOT, 'samples/hill-road', name), 'utf8');
  const [book, control] = [read('fieldbook.csv'), read('control.csv')];
  const keys = { control: 'control.csv', observations: 'book.csv', centreline: 'line.csv' };
  const files = { 'book.csv': book, 'control.csv': control, 'line.csv': read('centreline.csv') };
  const coded = (await pointsOf(projectOf(keys, files))).filter(({ code, role }) => code && role === 'detail');
  const edits = editsText(coded.map(({ name, code }) => `recode, points: [${name}], code: '${code}'`));
  const bare = book.replace(/(?<=\n.*,)[^,\r\n]*(?=\r?\n)/g, '');
  expect(
    (await pointsOf(projectOf(keys, { ...files, 'book.csv': bare }))).filter(
      ({ code, role }) => code && role === 'detail',
    ),
  ).toEqual([]);
  const moved = control.replace(/(?<=\nC,)[\d.]+/, (north) => (Number(north) + 0.02).toFixed(3));
  const drawn = [];
  for (const known of [control, moved]) {
    const wanted = await projectOf(keys, { ...files, 'control.csv': known }).of(site);
    const got = await projectOf(
      { ...keys, edits: 'e.yaml' },
      { ...files, 'control.csv': known, 'book.csv': bare, 'e.yaml': edits },
    ).of(site);
    expect(got.ground.features.lines).toEqual(wanted.ground.features.lines);
    expect(got.ground.features.symbols).toEqual(wanted.ground.features.symbols);
    expect(got.route.sections).toEqual(wanted.route.sections);
    drawn.push(got.ground.features.lines);
  }
  expect(drawn[1].map(({ id }) => id)).toEqual(drawn[0].map(({ id }) => id));
  expect(drawn[1].at(-1).vertices[0].north).not.toBe(drawn[0].at(-1).vertices[0].north);
});
