import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { beforeAll, describe, expect, it } from 'vitest';
import { MARKS, trueGround, truePlace } from '../../scripts/simulate-hill-road.mjs';
import { stripmap } from '../support/cli.js';
import { apart, filesIn, folderWith, readJson, readTable, sampleJob } from '../support/jobs.js';
import { ROOT, scratchFolder } from '../support/shared.js';

async function build(job, ...flags) {
  const out = join(scratchFolder(), '成果 out');
  return { out, ...(await stripmap('build', ...[job].flat(), '-o', out, '--lang', 'en', ...flags)) };
}

/** Adds 5′ to the circle readings from T1 to T2. */
const wrongAngle = (book) =>
  book.replace(/^(T1,[\d.]+,T2,[\d.]+,)(\d+)\.(\d\d)/gm, (_, start, degrees, minutes) => {
    const all = 60 * degrees + Number(minutes) + 5;
    return `${start}${Math.floor(all / 60)}.${String(all % 60).padStart(2, '0')}`;
  });

const slope = (extra = '') => {
  const rows = Array.from(
    { length: 60 },
    (_, at) => `${at + 1},${1000 + 5 * (at % 4)},${2000 + 5 * (at >> 2)},${10 + 0.2 * (at >> 2)}`,
  );
  return `name,north,east,height\n${rows.join('\n')}\n${extra}`;
};

describe('building the sample', () => {
  let run;
  beforeAll(async () => {
    run = await build(sampleJob());
  });

  it('counts every sheet of the set', () => {
    const count = (kind) => filesIn(run.out).filter((name) => name.startsWith(`sheets/${kind}`)).length;
    expect(run.stdout).toContain(`(1 index, ${count('plan')} plan, ${count('profile')} profile, `);
    expect(run.stdout).toContain(`; ${count('')} in all)`);
  });

  it('writes every output, and lists each in the result', () => {
    expect([run.code, run.stderr]).toEqual([0, '']);
    const files = filesIn(run.out);
    expect(files.filter((name) => !name.startsWith('sheets/'))).toEqual([
      'drawings.pdf',
      'plan.dxf',
      'points.csv',
      'points.dat',
      'profile.csv',
      'profile.dmx',
      'profile.dxf',
      'report.html',
      'result.json',
      'sections-cass.hdm',
      'sections.csv',
      'sections.dxf',
      'sections.hdm',
      'surface.xml',
    ]);
    expect(files).toEqual(
      expect.arrayContaining(['sheets/plan-01.dxf', 'sheets/profile-01.dxf', 'sheets/sections-01.dxf']),
    );
    expect(
      readJson(run.out, 'result.json')
        .files.map(({ name }) => name)
        .sort(),
    ).toEqual(files.filter((name) => name !== 'result.json'));
  });

  it('ends with the misclosures against their limits, where the drawings are, and the verdict', () => {
    expect(run.stdout).toMatch(
      /Traverse B–C.*limit 36″.*limit 1\/10000\)\n[\s\S]*成果 out.*\n.*report\.html.*\nVerdict: All limits met\n$/,
    );
  });

  it('puts the stations where the simulation had them', () => {
    const { control, passed } = readJson(run.out, 'result.json');
    expect([passed, control.length]).toEqual([true, Object.keys(MARKS).length]);
    for (const mark of control) {
      const truth = truePlace(...MARKS[mark.name]);
      expect(Math.max(apart(mark, truth), Math.abs(mark.height - truth.height)), mark.name).toBeLessThan(0.006);
    }
  });

  it('cuts the profile and the sections from the simulated ground', () => {
    const errors = (rows) =>
      rows
        .filter((row) => row.height)
        .map((row) => Math.abs(row.height - trueGround(Number(row.chainage), Number(row.offset ?? 0))));
    expect(Math.max(...errors(readTable(run.out, 'profile.csv')))).toBeLessThan(0.04);
    const across = errors(readTable(run.out, 'sections.csv')).sort((a, b) => a - b);
    expect(across.length).toBeGreaterThan(300);
    expect(across[Math.floor(0.9 * across.length)]).toBeLessThan(0.1);
  });

  it("writes CASS's points east first, in GBK", () => {
    const [first] = readTable(run.out, 'points.csv').filter(({ code }) => code === '地形点');
    const line = `${first.name},地形点,${first.east},${first.north},${first.height}\r\n`;
    expect(iconv.decode(readFileSync(join(run.out, 'points.dat')), 'gbk')).toContain(line);
  });

  it('gives the same bytes from another folder', async () => {
    const again = await build(join(sampleJob(), 'job.yaml'));
    expect(filesIn(again.out)).toEqual(filesIn(run.out));
    expect(
      filesIn(run.out).filter((name) => !readFileSync(join(run.out, name)).equals(readFileSync(join(again.out, name)))),
    ).toEqual([]);
  });

  it('keeps a drawing that someone edited', async () => {
    appendFileSync(join(run.out, 'plan.dxf'), 'edit');
    const { stderr } = await stripmap('build', sampleJob(), '-o', run.out, '--lang', 'en');
    expect(stderr).toContain('plan.edited-1.dxf');
    expect(readFileSync(join(run.out, 'plan.edited-1.dxf'), 'latin1').endsWith('edit')).toBe(true);
  });
});

describe('a job that fails a limit', () => {
  it('gives the misclosure, the limit and the suspect, and draws nothing', async () => {
    const { code, stderr, out } = await build(sampleJob({ 'fieldbook.csv': wrongAngle }));
    expect([code, filesIn(out)]).toEqual([1, ['report.html', 'result.json']]);
    expect(stderr).toMatch(/Failed: .*\+(28|29|30|31)\d\.\d″.*35\.8″/);
    expect(readJson(out, 'result.json')).toMatchObject({
      passed: false,
      suspects: expect.arrayContaining([expect.objectContaining({ kind: 'angle', station: 'T1' })]),
    });
  });

  it('is drawn with --force, and every sheet says so', async () => {
    const { code, out } = await build(sampleJob({ 'fieldbook.csv': wrongAngle }), '--force');
    expect([code, readJson(out, 'result.json').passed]).toEqual([0, false]);
    const sheets = filesIn(join(out, 'sheets'));
    expect(sheets.length).toBeGreaterThan(3);
    expect(
      sheets.filter((name) => !readFileSync(join(out, 'sheets', name), 'latin1').includes('OUTSIDE ITS LIMITS')),
    ).toEqual([]);
  });
});

describe('bad input', () => {
  it.each([
    [{ 'fieldbook.csv': (text) => text.replace(/(,1003,1.8,\d+\.)\d/, '$1O') }, /fieldbook.csv:8: /],
    [
      { 'job.yaml': (text) => text.replace('control.csv', 'contorl.csv') },
      /job.yaml:\d+: There is no file .*contorl.csv/,
    ],
    [{ 'centreline.csv': (text) => text.replace(/,512(?=\d{3}\.)/g, ',38512') }, /zone number 38.*centreline.csv/],
    [{ 'centreline.csv': (text) => text.replace(/,512(?=\d{3}\.)/g, ',519') }, /centreline.csv.*nowhere near/],
  ])('exits with 2, names the place, and writes nothing (%#)', async (edits, message) => {
    const { code, stderr, out } = await build(sampleJob(edits));
    expect([code, existsSync(out)]).toEqual([2, false]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it('is one JSON value under --json', async () => {
    const { code, stdout } = await build(join(folderWith({ 'a.csv': slope('61,1o00,2000,5') }), 'a.csv'), '--json');
    expect([code, JSON.parse(stdout).error]).toEqual([2, expect.objectContaining({ file: 'a.csv', line: 62 })]);
  });
});

describe('data files with no job', () => {
  it('tell control, book and centreline apart', async () => {
    const files = ['fieldbook.csv', 'centreline.csv', 'control.csv'].map((name) =>
      join(ROOT, 'samples/hill-road', name),
    );
    const { code, stdout } = await stripmap('adjust', ...files, '-o', scratchFolder(), '--json');
    expect([code, JSON.parse(stdout).traverses[0].route]).toEqual([0, ['A', 'B', 'T1', 'T2', 'T3', 'C', 'D']]);
  });

  it('get a derived centreline, and are told so', async () => {
    const { stdout, out } = await build(join(folderWith({ 'a.csv': slope() }), 'a.csv'));
    expect(stdout).toContain('No centreline was given');
    expect(readTable(out, 'profile.csv').map(({ north }) => Number(north))).toEqual(
      expect.arrayContaining([expect.closeTo(1007.5, 1)]),
    );
  });

  it.each([
    ['one point', 'name,north,east,height\n1,10,20,5'],
    ['points in a line', 'name,north,east,height\n1,10,20,5\n2,20,20,6\n3,30,20,7'],
    ['points with no heights', 'name,north,east\n1,10,20\n2,30,20\n3,30,45'],
  ])('give a plan alone from %s', async (_, text) => {
    const { code, out } = await build(join(folderWith({ 'a.csv': text }), 'a.csv'));
    expect([code, filesIn(out).filter((name) => name.endsWith('.dxf'))]).toEqual([
      0,
      ['plan.dxf', 'sheets/plan-01.dxf'],
    ]);
  });
});

describe("a job's settings", () => {
  const job = (settings, files) => folderWith({ 'job.yaml': `points: a.csv\n${settings}`, 'a.csv': slope(), ...files });
  const heights = (out) =>
    readTable(out, 'sections.csv')
      .filter(({ height }) => height)
      .map(({ height }) => Number(height));

  it('leave an excluded point out of the ground, but not out of the points', async () => {
    const { out } = await build(job('surface: {exclude: [007]}', { 'a.csv': slope('007,1007.5,2020.5,19') }));
    expect(Math.max(...heights(out))).toBeLessThanOrEqual(12.8);
    expect(readTable(out, 'points.csv').at(-1)).toMatchObject({ name: '007', height: '19.000' });
  });

  it('cut the ground at a boundary', async () => {
    const edge = 'name,north,east\na,990,1990\nb,1030,1990\nc,1030,2032.5\nd,990,2032.5';
    const { out } = await build(job('surface: {boundary: edge.csv}', { 'edge.csv': edge }));
    expect(Math.max(...heights(out))).toBeCloseTo(11.28, 1);
  });

  it("put an office's own title block on the sheets", async () => {
    const [own, usual] = [await build(join(ROOT, 'samples/title-block')), await build(job(''))];
    const hasOurs = ({ out }) => readFileSync(join(out, 'sheets/plan-01.dxf'), 'latin1').includes('Approved');
    expect([own.code, hasOurs(own), hasOurs(usual)]).toEqual([0, false, true]);
  });

  it('may be levelling alone, which gives heights and no drawings', async () => {
    const files = {
      'c.csv': 'name,height\nA,10\nB,12.004',
      'l.csv': 'station,target,dh,distance\nA,P,0.5,100\nP,B,1.5,100',
    };
    const { code, out } = await build(folderWith({ 'job.yaml': 'control: c.csv\nobservations: l.csv', ...files }));
    expect([code, filesIn(out)]).toEqual([0, ['points.csv', 'report.html', 'result.json']]);
    expect(readTable(out, 'points.csv')).toContainEqual({ name: 'P', north: '', east: '', height: '10.502', code: '' });
  });
});
