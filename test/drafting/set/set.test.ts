import { describe, expect, it } from 'vitest';
import { drawingNumbers } from '../../../src/drafting/set/numbers.js';
import { textCorners } from '../../../src/model/lettering.js';
import { workThrough } from '../../../src/project/outputs/outputs.js';
import { folderWith } from '../../support/jobs.js';
import { letteringsOf, overlapping } from '../../support/plans.js';
import { projectAt } from '../../support/project.js';
import { seeded } from '../../support/random.js';

const textsOf = (drawn) => letteringsOf(drawn.scene ?? drawn).map(({ text }) => text);
const codesOf = (notices) => notices.map(({ message }) => message.code);

/** A simulated strip 10 m wide that runs 150 m east, rising 2 in 100 from a height of 50 m. */
async function draft(settings, more = []) {
  const random = seeded(4);
  const shots = Array.from({ length: 93 }, (_, at) => {
    const [north, east] = [
      995 + 5 * (at % 3) + random(),
      2000 + 5 * Math.floor(at / 3) + (at > 2 && at < 90 ? 2 * random() : 0),
    ];
    return `P${at},${north},${east},${50 + 0.02 * (east - 2000)},G${at % 7}`;
  });
  const folder = folderWith({
    'job.yaml': `language: en\npoints: a.csv\ncontrol: control.csv\ncentreline: cl.csv\n${settings}`,
    'a.csv': ['name,north,east,height,code', ...shots, ...more].join('\n'),
    'control.csv': 'name,north,east,height\nBM1,1002.125,2101.5,52.03\nFAR,1700.25,2300.75,61.4',
    'cl.csv': 'name,north,east\nBP,1000,2000\nEP,1000,2150',
  });
  const { drawings, notices } = await workThrough(projectAt(folder), { draw: true });
  return { ...drawings, notices };
}

it.each([
  [undefined, 3, '03'],
  ['DX', 3, 'DX-03'],
  ['DX-', 3, 'DX-03'],
  ['2024-017', 120, '2024-017-120'],
  ['S1-###-A', 7, 'S1-007-A'],
  ['2#楼-#', 12, '2#楼-12'],
  ['DX', 1, 'DX'],
])('numbers the last of the set %s, of %i sheets, %s', (typed, count, last) => {
  expect(drawingNumbers(typed, count).at(-1)).toBe(last);
});

it.each([
  ['auto', 'A3'],
  ['A1', 'A1'],
])('puts the index of one large sheet, with paper %s, on %s', async (paper, wanted) => {
  const { sheets } = await draft(
    `notes: [A note.]\nprofile: false\nsections: false\nsheets: {paper: ${paper}, arrangement: grid}`,
  );
  expect(sheets.map(({ kind }) => kind)).toEqual(['index', 'plan']);
  expect(sheets[0].listing.paper).toBe(wanted);
  expect(sheets[1].listing.paper).not.toBe('A3');
});

describe('a set of sheets', () => {
  const drafted = draft(
    'drawingNumber: DX\nchecked: 王\nnotes: [Kerbs were shot at the channel.]\nsheets: {paper: A3, breaks: 100}',
  );

  it('starts with its index, and numbers every sheet and layout in turn', async () => {
    const { sheets, plan } = await drafted;
    expect([...new Set(sheets.map(({ kind }) => kind))]).toEqual(['index', 'plan', 'profile', 'sections']);
    const numbers = sheets.map((_, at) => `DX-0${at + 1}`);
    const numbersOn = (drawn) => textsOf(drawn).filter((text) => text.startsWith('DX'));
    expect(numbersOn(sheets[0]).sort()).toEqual(numbers);
    expect(sheets.slice(1).flatMap(numbersOn)).toEqual(numbers.slice(1));
    expect(plan.layouts.flatMap(numbersOn)).toEqual(['DX-02', 'DX-03']);
    for (const sheet of sheets) expect(textsOf(sheet)).toContain('王');
  });

  it('schedules the control, with the sheet that shows each point, and prints the notes', async () => {
    const [index] = (await drafted).sheets;
    const rowOf = (text) => {
      const { y } = letteringsOf(index.scene).findLast((one) => one.text === text);
      return letteringsOf(index.scene).flatMap((one) => (one.y === y ? one.text : []));
    };
    expect(rowOf('BM1')).toEqual(['BM1', '1002.125', '2101.500', '52.030', 'Known', '2']);
    expect(rowOf('FAR')).toEqual(['FAR', '1700.250', '2300.750', '61.400', 'Known', '—']);
    expect(textsOf(index)).toContain('Kerbs were shot at the channel.');
    expect(overlapping(index.scene)).toEqual([]);
  });

  it('runs long notes on to further index sheets, whole and inside the frame', async () => {
    const note = '本图高程均为地面高程（不含植被），管线位置仅供参考。 Levels are of the bare ground. '.repeat(3);
    const { sheets } = await draft(`notes:\n${`  - ${note}\n`.repeat(40)}sheets: {paper: A3}`);
    const index = sheets.filter(({ kind }) => kind === 'index');
    expect(index.length).toBeGreaterThan(2);
    const letters = index.flatMap(textsOf).join('').replace(/\s/g, '');
    expect(letters.match(/，/g)).toHaveLength(120);
    expect(textsOf(sheets[index.length])).toContain(`0${index.length + 1}`);
    for (const { scene } of index) {
      expect(overlapping(scene)).toEqual([]);
      expect(
        letteringsOf(scene)
          .flatMap((one) => textCorners(one))
          .filter(({ x }) => x > 415),
      ).toEqual([]);
    }
  });

  it('has no index if the job wants none', async () => {
    const { sheets, checkPlot } = await draft('sheets: {index: false}');
    expect([sheets[0].name, checkPlot]).toEqual(['plan-01', []]);
  });
});

it('draws the profile of each strip straight under it, on the sheet and on its layout', async () => {
  const { sheets, plan } = await draft('sheets: {arrangement: plan-profile, breaks: [K0+080]}');
  expect(sheets.filter(({ kind }) => kind === 'profile')).toEqual([]);
  const layout = plan.layouts.at(-1);
  const [{ window, target }] = layout.viewports;
  const { xy } = layout.entities.find(({ layer }) => layer === 'DMX');
  const paperX = (east) => (window.minX + window.maxX) / 2 + (east - target.x) / 0.2;
  expect(xy[0]).toBeCloseTo(paperX(2080), 3);
  expect(xy.at(-2)).toBeCloseTo(paperX(2150), 0);
  // 70 m at 2 in 100 is 1.4 m, or 14 mm at 1:100.
  expect(xy.at(-1) - xy[1]).toBeCloseTo(14, 1);
  expect(xy.at(-1)).toBeLessThan(window.minY);
  const sheet = sheets.find(({ name }) => name === layout.name);
  expect(textsOf(sheet)).toEqual(expect.arrayContaining(['H 1:200 V 1:100', '52.00']));
  expect(overlapping(sheet.scene)).toEqual([]);
});

describe('the check plot', () => {
  const named = (count, prefix, code) => Array.from({ length: count }, (_, at) => `${prefix}${at}${code(at)}`);

  it("shows every shot's number and code, clear of each other", async () => {
    const { checkPlot } = await draft('sheets: {checkPlot: true}');
    expect(checkPlot.flatMap(textsOf)).toEqual(expect.arrayContaining(named(93, 'P', (at) => ` G${at % 7}`)));
    for (const { scene } of checkPlot) expect(overlapping(scene)).toEqual([]);
  });

  it('lists the shots of a heap for which it has no room', async () => {
    const heap = named(80, 'H', (at) => `,1002.${at},2040.${at % 9},50.8,PIPE`);
    const { checkPlot, notices } = await draft('sheets: {checkPlot: {scale: 1000}}', heap);
    const names = checkPlot.flatMap(textsOf).map((text) => text.split(' ')[0]);
    expect(names).toEqual(expect.arrayContaining(named(80, 'H', () => '')));
    expect(textsOf(checkPlot.at(-1))).toContain('Shots with no room for a label');
    expect(codesOf(notices)).toContain('shotsListed');
  });
});
