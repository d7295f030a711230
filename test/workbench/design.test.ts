import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { Workbench } from '../../src/workbench/workbench.js';
import { gridSurface, levelLine, straight } from '../earthworks/support.js';
import { folderWith } from '../support/jobs.js';

/** A workbench on ground that rises 1 in 5 to the right of a straight route, from 100 on it. */
function open(job = '') {
  const folder = folderWith({
    'job.yaml': `title: T  # keep\npoints: ground.xml\ncentreline: line.csv\n${job}`,
    'ground.xml': gridSurface((_, offset) => 100 + offset / 5, [-10, 110], [-20, 20]),
    'line.csv': straight(),
  });
  const workbench = new Workbench(join(folder, 'job.yaml'));
  onTestFinished(() => workbench.close());
  const change = (sent) => workbench.change(sent, workbench.folder.read().revision);
  return {
    change,
    files: () => workbench.files(),
    text: () => readFileSync(join(folder, 'job.yaml'), 'utf8'),
    drop(file, content, as) {
      writeFileSync(join(folder, file), content);
      return change({ kind: 'adopt', files: [file], language: 'en', as });
    },
    async design() {
      for (;;) {
        const { version, parts } = JSON.parse(await workbench.board.news(0, AbortSignal.abort()));
        if (!parts.status.busy) return parts.design;
        if (version === workbench.board.version) await workbench.board.news(version, new AbortController().signal);
      }
    },
  };
}

/** The square metres under some strokes. */
function areaOf(hatching, kind) {
  const ends = hatching[kind];
  let length = 0;
  for (let at = 0; at < ends.length; at += 4)
    length += Math.hypot(ends[at + 2] - ends[at], ends[at + 3] - ends[at + 1]);
  return length * hatching.spacing;
}

it('takes a dropped table of grades and a typical section, and shows their cut and fill', async () => {
  const { drop, change, design, text } = open();
  await drop('grades.csv', levelLine(100));
  const section = { top: [{ width: '5' }], fill: '1:1.5', cut: '1:1' };
  await change({ kind: 'set', path: ['design', 'section'], value: section });
  await change({ kind: 'set', path: ['design', 'skip'], value: [['40', '60']] });
  expect(text()).toContain('# keep');
  expect(parse(text()).design).toMatchObject({ profile: 'grades.csv', section: { fill: '1:1.5' } });
  // The slopes meet the ground at −50/7 and 6.25, which gives 25/7 m² of fill and 3.125 of cut, over 80 m.
  const { typical, worked } = await design();
  expect(typical[0].left.fill).toEqual([{ m: 1.5 }]);
  expect(worked.totals[1].message.en).toMatch(/cut 250\.0 m³, fill 285\.7 m³.*20\.000 m \(skipped/);
  expect(worked.sections[0].caption.en).toBe('cut 3.13, fill 3.57 m²');
  expect(worked.sections[0].shapes.map(({ kind }) => kind)).toEqual(['fill', 'cut', 'formation', 'finished']);
  expect(areaOf(worked.hatching, 'cut')).toBeCloseTo(80 * 6.25, 0);
  expect(areaOf(worked.hatching, 'fill')).toBeCloseTo((80 * 50) / 7, 0);

  // At 1:6 the fill never meets ground that falls at 1:5.
  await change({ kind: 'set', path: ['design', 'section', 'fill'], value: '1:6' });
  const lost = (await design()).worked;
  expect(lost.totals.map(({ complete }) => complete)).toEqual([false, false]);
  expect([lost.hatching.cut, lost.hatching.unknown.length > 0]).toEqual([[], true]);
});

it('takes points as the design surface only where they are dropped as that', async () => {
  const { drop, design, text } = open('design: {level: 90}\n');
  const pad = gridSurface(() => 100, [20, 60], [-10, 30]);
  await drop('pad.xml', pad, 'design');
  expect(text()).not.toContain('pad.xml');
  await drop('pad.xml', pad, 'surface');
  expect(parse(text()).design).toEqual({ surface: 'pad.xml' });
  const { hatching } = (await design()).worked;
  const areas = ['fill', 'cut', 'unknown'].map((kind) => Math.round(areaOf(hatching, kind)));
  expect(areas).toEqual([400, 800, 400]);
});

it('names the bad line of a dropped table of grades, and leaves it out of the job', async () => {
  const { drop, files, text } = open();
  await drop('grades.csv', '桩号,高程\n0,100\n50,1O1\n100,100\n', 'design');
  await drop('falls.csv', '桩号,左横坡\n0,-2%\n100,-2%\n');
  expect(parse(text()).design).toEqual({ changes: 'falls.csv' });
  expect((await files()).find(({ file }) => file === 'grades.csv').remark.en).toMatch(/line 3.*1O1/);
});

it('writes a list of typical sections with a line for each', async () => {
  const { change, text } = open('design:\n  section: {top: {width: 5}}\n');
  const section = { top: [{ width: '3.5', slope: '-2%' }], fill: '1:1.5', cut: '1:1' };
  await change({ kind: 'set', path: ['design', 'section'], value: [section, { ...section, from: '50' }] });
  expect(text()).toMatch(/ {2}section:\n {4}- \{top.*\n {4}- \{top.*from: 50\}\n$/);
});
