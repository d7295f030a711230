import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { diskHost } from '../../src/disk/host.js';
import { loadJob } from '../../src/disk/load-job.js';
import { Project } from '../../src/project/project.js';
import { finishedPlan, touchedUp } from '../../src/workbench/parts/touch-up.js';
import { WorkbenchServer } from '../../src/workbench/server.js';
import { Workbench } from '../../src/workbench/workbench.js';
import { folderWith, sampleJob } from '../support/jobs.js';
import { ROOT, scratchFolder } from '../support/shared.js';

/** A plane of 9 × 9 shots. Four are of a wire 7 m above it, with a code of their own. */
const WIRE = [20, 24, 56, 60];
const POINTS = `name,north,east,height,code\n${Array.from({ length: 81 }, (_, at) => {
  const [north, east] = [5 * Math.floor(at / 9) + (at % 2) / 3, 5 * (at % 9)];
  const isWire = WIRE.includes(at);
  return `${at},${north.toFixed(2)},${east},${(10 + east / 50 + (isWire ? 7 : 0)).toFixed(2)},${isWire ? '999' : ''}\n`;
}).join('')}`;
const JOB = '# Mine\ntitle: Yard  # keep\npoints: points.csv\n';
const LINE = { do: 'line', points: ['1', '2'], code: 'WALL' };

/** A workbench on a folder, and a page's ways of talking to it. */
async function serve(folder = folderWith({ 'job.yaml': JOB, 'points.csv': POINTS })) {
  const server = new WorkbenchServer(new Workbench(join(folder, 'job.yaml')), 'en');
  const url = new URL(await server.listen(0));
  onTestFinished(() => server.close());
  const raw = (path, { body, ...options } = {}) =>
    new Promise((resolve, reject) => {
      const headers = { origin: url.origin, ...options.headers };
      for (const key of Object.keys(headers)) if (!headers[key]) delete headers[key];
      const method = body === undefined ? 'GET' : 'POST';
      const sent = request(
        { host: url.hostname, port: url.port, path, method, headers, agent: false },
        async (answer) => {
          resolve({ status: answer.statusCode, text: String(Buffer.concat(await answer.toArray())) });
        },
      );
      sent.on('error', reject).end(body);
    });
  const ask = (path, options) => raw(url.pathname + path, options);
  const parts = async () => {
    for (let since = 0; ; ) {
      since = JSON.parse((await ask(`news?since=${since}`)).text).version;
      const all = JSON.parse((await ask('news')).text).parts;
      if (!all.status.busy) return all;
    }
  };
  const change = async (sent, base) => {
    const body = JSON.stringify({ change: sent, base: base ?? (await parts()).job.revision });
    return JSON.parse((await ask('change', { body })).text).message?.code;
  };
  const text = (name) => readFileSync(join(folder, name), 'utf8');
  return { folder, url, raw, ask, parts, change, text };
}

describe('the guards', () => {
  it('refuse a request without the token, from another origin or to another host name', async () => {
    const { raw, ask, folder, url } = await serve();
    const body = JSON.stringify({ change: { kind: 'add', edits: [LINE] } });
    const answers = await Promise.all([
      raw('/'),
      raw('/change', { body }),
      raw(`/${'0'.repeat(32)}/change`, { body }),
      ask('change', { body, headers: { origin: 'http://example.invalid' } }),
      ask('change', { body, headers: { origin: undefined } }),
      ask('news', { headers: { host: 'example.invalid', origin: undefined } }),
    ]);
    expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(403));
    expect([url.hostname, readdirSync(folder)]).toEqual(['127.0.0.1', ['job.yaml', 'points.csv']]);
    expect((await ask('change', { body })).status).toBe(200);
  });

  it('give no file by its path', async () => {
    const { ask } = await serve();
    for (const path of [
      'job.yaml',
      '../job.yaml',
      'out/../job.yaml',
      'out/%2e%2e%2fjob.yaml',
      'picture?name=job.yaml',
      'picture?name=../a.png',
    ])
      expect((await ask(path)).status, path).toBe(404);
  });

  it('let the page name no file outside the folder', async () => {
    const { change, text, folder } = await serve();
    const other = folderWith({ 'other.csv': POINTS });
    symlinkSync(other, join(folder, 'link'), 'junction');
    for (const file of [join(other, 'other.csv'), '../other.csv', '..\\other.csv', 'link/other.csv']) {
      expect(await change({ kind: 'role', file, to: 'points' }), file).toBe('outsideFolder');
      expect(await change({ kind: 'set', path: ['template'], value: file }), file).toBe('outsideFolder');
    }
    expect(await change({ kind: 'set', path: ['edits'], value: 'points.csv' })).toBe('badRequest');
    expect(text('job.yaml')).toBe(JOB);
  });

  it('limit uploads, and let none replace a file', async () => {
    const { ask, text, folder } = await serve();
    const upload = async (name, headers) =>
      JSON.parse((await ask(`upload?name=${encodeURIComponent(name)}`, { body: 'x', headers })).text);
    for (const name of ['../a.csv', 'a\\b.csv', 'job.yaml', '.hidden', 'run.bat', 'NUL.csv', ''])
      expect((await upload(name)).message.code, name).toBe('badName');
    expect((await upload('big.csv', { 'content-length': String(2 ** 30) })).message.code).toBe('fileTooLarge');
    expect([await upload('points.csv'), await upload('points.csv')]).toEqual(['points-2.csv', 'points-2.csv']);
    expect([text('points.csv'), readdirSync(folder).length]).toEqual([POINTS, 3]);
  });
});

describe('a change', () => {
  it('is on the disk when it is answered, and undo and redo give back the same bytes', async () => {
    const { change, text, folder, parts } = await serve();
    await change({ kind: 'add', edits: [LINE] });
    await change({ kind: 'set', path: ['title'], value: '007' });
    const made = [text('job.yaml'), text('edits.yaml')];
    expect(made[0]).toBe("# Mine\ntitle: '007'  # keep\npoints: points.csv\nedits: edits.yaml\n");
    expect(made[1]).toContain('version: 1\nedits:\n  - {do: line, points: [1, 2], code: WALL}\n');
    expect((await parts()).lines).toMatchObject([{ feature: 'wall', points: [1, 2] }]);
    for (const kind of ['undo', 'undo']) await change({ kind });
    expect([text('job.yaml'), existsSync(join(folder, 'edits.yaml')), (await parts()).lines]).toEqual([JOB, false, []]);
    for (const kind of ['redo', 'redo']) await change({ kind });
    expect([text('job.yaml'), text('edits.yaml')]).toEqual(made);
  });

  it('is refused where the job or the edits would be wrong', async () => {
    const { change, folder, text } = await serve();
    expect(await change({ kind: 'set', path: ['scale'], value: 'big' })).toBeDefined();
    expect(await change({ kind: 'add', edits: [{ do: 'line' }] })).toBeDefined();
    expect([text('job.yaml'), readdirSync(folder).length]).toEqual([JOB, 2]);
  });

  it('never overwrites one made by hand or in another tab', async () => {
    const { change, text, folder, parts } = await serve();
    const old = (await parts()).job.revision;
    await change({ kind: 'add', edits: [LINE] });
    expect(await change({ kind: 'set', path: ['title'], value: 'Other tab' }, old)).toBe('changedElsewhere');
    const seen = (await parts()).job.revision;
    const byHand = `${text('edits.yaml')}  - do: drop  # mine\n    points: [5]\n`;
    writeFileSync(join(folder, 'edits.yaml'), byHand);
    expect(await change({ kind: 'undo' }, seen)).toBe('changedElsewhere');
    await change({ kind: 'undo' });
    await change({ kind: 'add', edits: [{ do: 'exclude', points: ['6'] }] }, seen);
    expect(text('edits.yaml')).toBe(`${byHand}  - {do: exclude, points: [6]}\n`);
  });

  it('by hand to a field file is noticed, and an error in it keeps the last map', async () => {
    const { folder, parts, change } = await serve();
    await parts();
    writeFileSync(join(folder, 'points.csv'), POINTS.replace('\n3,', '\nthree,'));
    await expect.poll(async () => (await parts()).points.name[3], { timeout: 30_000 }).toBe('three');
    writeFileSync(join(folder, 'job.yaml'), `${JOB}scale: big\n`);
    await expect
      .poll(async () => (await parts()).status.problem?.source, { timeout: 30_000 })
      .toEqual({ file: 'job.yaml', line: 4 });
    expect((await parts()).points.name).toHaveLength(81);
    writeFileSync(join(folder, 'job.yaml'), JOB);
    await change({ kind: 'add', edits: [{ ...LINE, code: 'NO SUCH' }] });
    const { status, ...rest } = await parts();
    expect([
      status.problem.source.file,
      Object.keys(rest).some((name) => name.startsWith('tile') && rest[name]),
    ]).toEqual(['edits.yaml', true]);
  });
});

describe('the checks', () => {
  it('make one task of the high shots of one code, whose button ends it', async () => {
    const { parts, change, text } = await serve();
    const ofSpikes = async () => (await parts()).checks.tasks.filter(({ message }) => /spike/.test(message.code));
    const [task, ...others] = await ofSpikes();
    expect([task.points, task.remedies[0].label.en, others]).toEqual([WIRE, 'Code 999 is not ground', []]);
    await change(task.remedies[0].change);
    expect([await ofSpikes(), text('job.yaml')]).toEqual([[], `${JOB}codes:\n  999: {ground: false}\n`]);
  });

  it('lead from a failed traverse to the record whose correction mends it', async () => {
    let right;
    const slip = (book) =>
      book.replace(/^(T1,[\d.]+,T2,[\d.]+,[\d.]+,[\d.]+,)([\d.]+)/gm, (_, start, slope) => {
        right = slope;
        return start + (Number(slope) + 1).toFixed(3);
      });
    const { parts, ask, change } = await serve(sampleJob({ 'fieldbook.csv': slip }));
    const { checks } = await parts();
    const remedy = checks.tasks.flatMap(({ remedies }) => remedies).find(({ field }) => field === 'slope');
    const records = JSON.parse((await ask(`record?${new URLSearchParams(remedy.correct)}`)).text);
    expect([checks.passed, records[0].title.en]).toEqual([false, 'T2, shot from T1']);
    await change({ kind: 'add', edits: records.map(({ names }) => ({ do: 'correct', ...names, slope: right })) });
    expect((await parts()).checks.passed).toBe(true);
  });
});

it('takes known points that were dropped before their field book as control once it comes', async () => {
  const { ask, change, parts } = await serve(scratchFolder());
  for (const name of ['control.csv', 'day1.raw']) {
    await ask(`upload?name=${name}`, { body: readFileSync(join(ROOT, 'samples/first-job', name)) });
    await change({ kind: 'adopt', files: [name], language: 'en' });
  }
  expect((await parts()).job.settings).toMatchObject({ control: ['control.csv'], observations: ['day1.raw'] });
});

it('touches up the plan of a large job with the lines and contours that a whole drafting gives', async () => {
  const projectWith = (edits) => {
    const folder = folderWith({
      'job.yaml': `${JOB}edits: e.yaml\n`,
      'points.csv': POINTS,
      'e.yaml': `edits: [${edits}]`,
    });
    return new Project(loadJob([folder]), diskHost(folder));
  };
  const before = await finishedPlan(projectWith('{do: line, points: [3, 4], code: ROAD}'));
  const after = projectWith(`{do: line, points: [1, 2], code: WALL}, {do: exclude, points: [${WIRE}]}`);
  const summary = ({ scene: { entities } }) => ({
    levels: new Set(
      entities.filter(({ layer, elevation }) => layer === 'DGX' && elevation).map((each) => each.elevation),
    ),
    lines: new Set(entities.filter(({ of, type }) => type === 'polyline' && of).map(({ of }) => of.split(':')[0])),
  });
  expect(summary(before).levels).toContain(15);
  expect(summary(await touchedUp(before, after))).toEqual(summary(await finishedPlan(after)));
  expect(summary(await touchedUp(before, after)).lines).toEqual(new Set(['wall']));
});

it('changes the usual lengths with the units of the drawings, and keeps those that were chosen', async () => {
  const job = `${JOB}scale: 200\nsections: {interval: 25, left: 20}  # mine\n`;
  const { change, text } = await serve(folderWith({ 'job.yaml': job, 'points.csv': POINTS }));
  await change({ kind: 'set', path: ['drawingUnits'], value: 'ft' });
  expect(text('job.yaml')).toContain('scale: 240\nsections: {interval: 25, left: 60}  # mine\n');
  await change({ kind: 'set', path: ['drawingUnits'], value: null });
  expect(text('job.yaml')).toBe(job);
});

it('offers to unjoin the sides that cross, the longer first, though their names hold spaces', async () => {
  const lines = 'P 1,11,11,12,LINE B\nP 2,19,19,12,LINE E\nP 3,12,17,10,BL B\nP 4,17,12,10,BL E\n';
  const { parts } = await serve(folderWith({ 'job.yaml': JOB, 'points.csv': POINTS + lines }));
  const { remedies } = (await parts()).checks.tasks.find(({ message }) => message.code === 'crossingHeights');
  expect(remedies.map(({ change }) => change.edits[0].points.toSorted())).toEqual([
    ['P 1', 'P 2'],
    ['P 3', 'P 4'],
  ]);
});

it('offers to take back an edit that finds nothing to act on', async () => {
  const { change, parts } = await serve();
  await change({ kind: 'add', edits: [LINE, { do: 'unjoin', points: ['7', '8'] }] });
  const { remedies } = (await parts()).checks.tasks.find(({ message }) => message.code === 'noLineThere');
  expect(remedies).toMatchObject([{ takeBack: 1 }]);
});

it('does without the derived centreline at one click, and takes a file for it later', async () => {
  const { change, parts, text, folder } = await serve();
  const { remedies } = (await parts()).checks.tasks.find(({ message }) => message.code === 'fromPoints');
  await change(remedies.at(-1).change);
  expect(text('job.yaml')).toBe(`${JOB}centreline: false\n`);
  expect((await parts()).route.sections).toEqual([]);
  writeFileSync(join(folder, 'line.csv'), 'name,north,east\nBP,0,20\nEP,40,20\n');
  await change({ kind: 'role', file: 'line.csv', to: 'centreline' });
  expect((await parts()).job.settings.centreline).toEqual(['line.csv']);
});

it('writes the label of a house front that was left open', async () => {
  const { change, ask } = await serve();
  const front = { do: 'line', points: ['1', '3'], code: 'HOUSE', closed: false, label: 'Smithy' };
  await change({ kind: 'add', edits: [front] });
  expect((await ask('sheet?name=plan-01')).text).toContain('Smithy');
});
