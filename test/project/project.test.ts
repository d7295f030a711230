import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { build, open } from '../../src/index.js';
import { jobOfSettings, parseJob } from '../../src/job/job.js';
import { computed } from '../../src/project/compute.js';
import { drawings, graphs, planMap, planSheets } from '../../src/project/draw.js';
import { contours, ground, template } from '../../src/project/ground.js';
import { inputs } from '../../src/project/inputs.js';
import { noticeId } from '../../src/project/notice-ids.js';
import { Project } from '../../src/project/project.js';
import { site } from '../../src/project/route.js';
import { filesIn } from '../support/jobs.js';
import { hostWith, projectOf } from '../support/project.js';
import { ROOT, scratchFolder } from '../support/shared.js';

const SAMPLE = join(ROOT, 'samples/hill-road');
const files = Object.fromEntries(readdirSync(SAMPLE).map((name) => [name, readFileSync(join(SAMPLE, name))]));
const settings = parse(String(files['job.yaml']));
const STAGES = { inputs, computed, template, ground, contours, site, planMap, planSheets, graphs };

/** A plane that rises by 0.1 to the east, 60 m by 20 m, along a centreline that runs north. */
const rows = [0, 10, 20, 30, 40, 50, 60].flatMap((north) =>
  [0, 10, 20].map((east) => `${north}-${east},${north},${east},${10 + east / 10},${east === 0 ? '23' : ''}`),
);
const small = {
  'a.csv': ['name,north,east,height,code', ...rows].join('\n'),
  'line.csv': 'name,north,east\nBP,0,10\nEP,60,10',
};
const keys = { points: 'a.csv', centreline: 'line.csv' };

async function runAgain(before, after) {
  const names = [];
  await before.of(drawings);
  const later = after(before);
  for (const [name, stage] of Object.entries(STAGES))
    if ((await later.of(stage)) !== (await before.of(stage))) names.push(name);
  return names;
}

it.each([false, 'no', '无'])('draws only a plan with north up where centreline is %s', async (centreline) => {
  const project = projectOf({ ...keys, centreline, points: ['a.csv', 'line.csv'] }, small);
  const { value, notices } = await project.outcomeOf(drawings);
  expect(value.route).toBeUndefined();
  expect(value.sheets.map(({ kind }) => kind)).toEqual(['plan']);
  expect((await project.of(planMap)).forSheets.arrangement.kind).toBe('grid');
  expect(notices.map(({ message }) => message.code)).not.toContain('noGraphs');
});

it('refuses a design where the centreline is switched off', async () => {
  const project = projectOf({ ...keys, centreline: false, design: { level: 10 } }, small);
  await expect(project.of(drawings)).rejects.toMatchObject({ problem: { code: 'centrelineSwitchedOff' } });
});

describe('a project', () => {
  const drafting = ['planMap', 'planSheets', 'graphs'];

  it.each([
    [{}, []],
    [{ project: 'Bypass' }, ['planSheets', 'graphs']],
    [{ contours: { interval: 1 } }, ['contours', 'planMap', 'planSheets']],
    [{ codes: { 23: 'wall' } }, ['ground', 'contours', 'site', ...drafting]],
    [{ surface: { exclude: ['0-0'] } }, ['ground', 'contours', 'site', ...drafting]],
    [{ refraction: 0.2 }, ['computed', 'ground', 'contours', 'site', ...drafting]],
  ])('runs again only what %j concerns', async (change, expected) => {
    const after = (project) => project.with(jobOfSettings({ ...keys, ...change }), hostWith(small));
    expect(await runAgain(projectOf(keys, small), after)).toEqual(expected);
  });

  it('reads a file again when its bytes have changed, and not when a line is added to the job', async () => {
    const job = (text) => parseJob('job.yaml', Buffer.from(`${text}points: a.csv\n`));
    const first = new Project(job(''), hostWith(small));
    const read = await first.of(inputs);
    expect(await first.with(job('# A remark\n')).of(inputs)).toBe(read);
    const raised = hostWith({ 'a.csv': small['a.csv'].replace('0-0,0,0,10', '0-0,0,0,15') });
    expect((await first.with(job(''), raised).of(inputs)).points.height[0]).toBe(15);
    await expect(first.with(job('\n'), hostWith({})).of(inputs)).rejects.toThrow('job.yaml:2: There is no file a.csv');
  });

  it('says the same in the same order, whatever it kept', async () => {
    const first = projectOf(keys, small);
    await first.of(graphs);
    const job = jobOfSettings({ ...keys, scale: 500 });
    const { notices } = await first.with(job).outcomeOf(drawings);
    expect(notices.length).toBeGreaterThan(1);
    expect(notices).toEqual((await new Project(job, hostWith(small)).outcomeOf(drawings)).notices);
  });

  it('has stages whose results can be cloned, and that alter nothing that they are given', async () => {
    const project = projectOf(settings, files);
    const copies = [];
    for (const stage of Object.values(STAGES)) copies.push([stage, structuredClone(await project.of(stage))]);
    await project.of(drawings);
    const text = (value) =>
      JSON.stringify(value, (_, each) => (each instanceof Map || ArrayBuffer.isView(each) ? [...each] : each));
    for (const [stage, copy] of copies)
      expect(text(structuredClone(await project.of(stage))) === text(copy), stage.name).toBe(true);
  });
});

describe('open', () => {
  const bytes = Object.fromEntries(Object.entries(small).map(([name, text]) => [name, Buffer.from(text)]));

  it('gives from memory the bytes that a build writes', async () => {
    const out = scratchFolder();
    const written = await build(SAMPLE, { out });
    const project = await open({ settings, files });
    const outputs = await project.outputs();
    expect([...outputs.keys()].sort()).toEqual(filesIn(out));
    for (const [name, content] of outputs) expect(readFileSync(join(out, name)).equals(content), name).toBe(true);
    expect(project.result.files).toEqual(written.files);
  });

  it('answers for the ground and the centreline, and for nothing beyond them', async () => {
    const project = await open({ settings: keys, files: new Map(Object.entries(bytes)) });
    expect(project.points).toHaveLength(21);
    expect(project.heightAt({ north: 33, east: 4 })).toBeCloseTo(10.4, 6);
    expect(project.locate({ north: 33, east: 4 })).toEqual({
      chainage: expect.closeTo(33, 5),
      offset: expect.closeTo(-6, 6),
    });
    for (const { offset, height } of project.section(33))
      if (Math.abs(offset) <= 10) expect(height).toBeCloseTo(11 + offset / 10, 6);
    expect(project.section(33)[0]).toEqual({ offset: -20, height: undefined });
    expect([project.heightAt({ north: 70, east: 4 }), project.locate({ north: 70, east: 4 })]).toEqual([
      undefined,
      undefined,
    ]);
    expect(() => project.section(61)).toThrow('61');
  });

  it('gives no points where a limit fails, unless forced', async () => {
    const job = { settings: { ...settings, traverse: { class: { angular: 0.01, relative: 1e9 } } }, files };
    const failed = await open(job);
    expect([failed.result.passed, failed.points]).toEqual([false, []]);
    expect(() => failed.heightAt({ north: 0, east: 0 })).toThrow('outside its limits');
    expect([...(await failed.outputs()).keys()]).toEqual(['report.html', 'result.json']);
    expect((await open(job, { force: true })).points.length).toBeGreaterThan(500);
  });

  it.each([
    [{ settings: keys, files: bytes }, { forse: true }, 'forse'],
    [{ settings: keys, files: bytes }, { language: 'fr' }, 'zh, en'],
    [{ settings: keys, files: small }, {}, 'Uint8Array'],
    [{ settings: keys, files: bytes }, null, 'must be an object'],
    [[7], {}, 'list of paths'],
    [{ settings: { ...keys, scale: Number.NaN }, files: bytes }, {}, 'NaN for scale'],
    [{ settings: keys }, {}, '{settings, files}'],
    [{ settings: { ...keys, scael: 200 }, files: bytes }, {}, 'scale'],
    [{ settings: keys, files: {} }, {}, 'no file a.csv'],
  ])('refuses bad arguments: %#', async (job, options, said) => {
    await expect(open(job, options)).rejects.toThrow(said);
  });
});

it("keeps a notice's id while only its amounts change", () => {
  const id = (en, line = 5) => noticeId({ message: { code: 'high', en }, source: { file: 'a.csv', line } });
  expect(id('Point 12 stands 0.48 m, or 17 mm, high')).toBe(id('Point 12 stands 0.47 m, or 16 mm, high'));
  expect(new Set([id('Point 12 is high'), id('Point 13 is high'), id('Point 12 is high', 6)]).size).toBe(3);
});
