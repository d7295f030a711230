import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { parse } from 'yaml';
import { launchBrowser, openWorkbench } from '../../scripts/drive-workbench.mjs';
import { fileHash } from '../../src/disk/files.js';
import { EDIT_SCHEMAS } from '../../src/edits/schema.js';
import { stripmap } from '../support/cli.js';
import { filesIn, readJson, readTable } from '../support/jobs.js';
import { ROOT, scratchFolder } from '../support/shared.js';

const MARKUP = '<img/src=x/onerror=alert(1)>';
const SAMPLE = join(ROOT, 'samples/village-street');
/** The sample, with markup for the name and code of one shot, and another shot 3 m too high. */
const POINTS = readFileSync(join(SAMPLE, 'street.dat'), 'utf8')
  .replace(/^60,,/m, `${MARKUP},${MARKUP},`)
  .replace(/^(54,.*,)([\d.]+)$/m, (_, start, height) => start + (Number(height) + 3).toFixed(3));

const folder = join(scratchFolder(), '新 job');
const editsText = () => readFileSync(join(folder, 'edits.yaml'), 'utf8');
const edits = () => parse(editsText()).edits;
const lastEdit = () => edits().at(-1);
const faults = [];
let browser;
let bench;

async function open() {
  bench = await openWorkbench(browser, folder, 'en', 120_000);
  faults.push(bench.faults);
}

beforeAll(async () => {
  browser = await launchBrowser();
  await open();
});
afterAll(async () => {
  await bench.stop();
  await browser.close();
});

/** Where a place between some points is on the screen, from the coordinates that the page reads out. */
async function screenOf(...names) {
  const rows = names.map((name) => new RegExp(`^${name},,([^,]+),([^,]+)`, 'm').exec(POINTS));
  const [east, north] = [1, 2].map((column) => rows.reduce((sum, row) => sum + row[column] / rows.length, 0));
  const { x, y, width, height } = await bench.page.locator('#plan').boundingBox();
  const read = async (across) => {
    await bench.page.mouse.move(across, y + height - 2);
    return (await bench.page.textContent('#cursor')).match(/[\d.]+/g).map(Number);
  };
  const [[bottom, left], [, right]] = [await read(x + 2), await read(x + width - 2)];
  const zoom = (width - 4) / (right - left);
  return [x + 2 + (east - left) * zoom, y + height - 2 - (north - bottom) * zoom];
}

async function click(...names) {
  await bench.page.mouse.click(...(await screenOf(...names)));
  await bench.settled();
}

async function keys(...pressed) {
  for (const key of pressed) await bench.page.keyboard.press(key);
  await bench.settled();
}

it('starts a job from files that are dropped on an empty folder, and fills in its title block', async () => {
  const { page, press, settled } = bench;
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'street.dat'));
    return transfer;
  }, POINTS);
  await page.dispatchEvent('.start', 'drop', { dataTransfer });
  expect(await page.textContent('.file')).toContain('points: 60');
  await press('Settings');
  for (const [label, text] of [
    ['Title', MARKUP],
    ['Coordinate system', 'Local'],
    ['Height datum', '007'],
    ['Scale 1:', 'large'],
  ]) {
    await page.getByLabel(label, { exact: true }).fill(text);
    await keys('Enter');
  }
  expect(await page.textContent('.invalid .error')).toContain('scale');
  expect(parse(readFileSync(join(folder, 'job.yaml'), 'utf8'))).toMatchObject({
    title: MARKUP,
    heightDatum: '007',
    scale: 200,
  });
  await press('Settings');
  await press('Whole plan');
  await settled();
});

it('draws lines, houses and symbols from the keyboard and with the mouse', async () => {
  const { page, press, type } = bench;
  await page.keyboard.type('wall 13..17\nscarp 22..27\ntree 37 38\nL\nep\n1 3 5 7 9 11\n2\n4\n6\n\n');
  await keys('Escape');
  await press('House');
  await click(18);
  await click(19);
  await page.mouse.move(...(await screenOf(13, 17)));
  await type('6.5');
  await press('Line');
  for (const name of [8, 10, 12, 12]) await click(name);
  await press('Triangle');
  await type('15 5');
  await press('Text');
  await type('1 11');
  await type(MARKUP);
  await keys('Escape');
  expect(edits()).toEqual([
    { do: 'line', points: ['13..17'], code: 'WALL' },
    { do: 'line', points: ['22..27'], code: 'SCARP' },
    { do: 'recode', points: [37, 38], code: 'TREE' },
    { do: 'line', points: [1, 3, 5, 7, 9, 11], code: 'ROAD' },
    { do: 'line', points: [2, 4, 6], code: 'ROAD' },
    { do: 'line', points: [18, 19], code: 'BUILDING', depth: -6.5 },
    { do: 'line', points: [8, 10, 12], code: 'ROAD' },
    { do: 'edge', points: [15, 5] },
    { do: 'note', text: MARKUP, points: [1, 11] },
  ]);
});

it('measures, and selects by a box and by a code', async () => {
  const { page, type } = bench;
  await type('M 1 2');
  expect(await page.textContent('.inspector')).toMatch(/Distance5\.000 mAzimuth180°00′00″/);
  await keys('Escape', 'Escape');
  const [[left, top], [right, bottom]] = [await screenOf(24), await screenOf(30)];
  await page.keyboard.down('Shift');
  await page.mouse.move(left - 15, top - 8);
  await page.mouse.down();
  await page.mouse.move(right + 15, bottom + 8, { steps: 2 });
  await page.mouse.up();
  await page.keyboard.up('Shift');
  expect(await page.textContent('.inspector dd')).toBe('24, 30');
  await type('=TREE');
  expect(await page.textContent('.inspector dd')).toBe('37, 38');
  await keys('Escape');
});

it('loses nothing when the server is killed, and says so', async () => {
  const before = editsText();
  await bench.type('pole 34..36');
  await bench.stop('SIGKILL');
  expect(await bench.page.textContent('.banner')).toContain('has stopped');
  await open();
  expect(editsText()).toBe(`${before}  - {do: recode, points: [34, 35, 36], code: POLE}\n`);
  await keys('Control+z');
  expect(editsText()).toBe(before);
  await keys('Control+y');
  expect(lastEdit().code).toBe('POLE');
});

it('mends lines and points, and works through the warnings', async () => {
  const { page, press, type, settled } = bench;
  await click(14, 15);
  await press('Unjoin 14–15');
  await keys('Escape');
  await click(23, 24);
  await press('Flip');
  await type('59');
  await keys('Delete');
  await type('55');
  await press(/^Move$/);
  await click(55, 1);
  await type('54');
  await page.locator('.inspector').getByRole('button', { name: 'Correct…' }).click();
  await page.getByRole('dialog').getByLabel('Height').fill('42.9');
  await page.getByLabel('Reason').fill(MARKUP);
  await press('Save the correction');
  await page.locator('.task', { hasText: 'Point 40 stands' }).getByRole('button', { name: 'It is not ground' }).click();
  await settled();
  while (await page.$('.task.warning')) await press(/^Checked$/);
  expect(new Set(edits().map((edit) => edit.do))).toEqual(new Set(Object.keys(EDIT_SCHEMAS)));
});

it('undoes and redoes to the same bytes', async () => {
  const [text, count] = [editsText(), edits().length];
  await keys(...Array(count).fill('Control+z'));
  expect(edits()).toEqual([]);
  await keys(...Array(count).fill('Control+y'));
  expect(editsText()).toBe(text);
});

it('follows a change by hand', async () => {
  writeFileSync(join(folder, 'edits.yaml'), `${editsText()}  - {do: recode, points: [39], code: PINE, why: by hand}\n`);
  await bench.press('Edits');
  await bench.page.getByText('39 — by hand').waitFor();
  await bench.settled();
});

it('shows the sheets and writes a PDF, with the same bytes as build', async () => {
  const { page, press, url } = bench;
  await press('Sheets');
  await page.waitForFunction(() => document.querySelector('.sheets img')?.naturalWidth > 0);
  // The click comes while the box that it leaves is being saved.
  await press('Settings');
  await page.route('**/change', async (route) => {
    await page.waitForSelector('dialog');
    expect(await page.textContent('.sheets.old')).toContain('Drawing the sheets');
    await route.continue();
  });
  await page.getByLabel('Project', { exact: true }).fill('Typed last');
  await press('Write the drawings');
  await page.waitForSelector('.sheets:not(.old)');
  await page.unroute('**/change');
  expect(readFileSync(join(folder, 'job.yaml'), 'utf8')).toContain('Typed last');
  const link = await page.getByRole('link', { name: 'drawings.pdf' }).first().getAttribute('href');
  expect((await (await fetch(url + link)).text()).slice(0, 5)).toBe('%PDF-');
  const built = scratchFolder();
  expect((await stripmap('build', folder, '-o', built)).code).toBe(0);
  const hashes = (out) => filesIn(out).map((name) => [name, fileHash(join(out, name))]);
  expect(hashes(join(folder, 'out'))).toEqual(hashes(built));
  expect(readJson(built, 'result.json').edits).toHaveLength(edits().length);
  expect(readTable(built, 'points.csv').find(({ name }) => name === '54').height).toBe('42.900');
  expect(readFileSync(join(folder, 'street.dat'), 'utf8')).toBe(POINTS);
});

it("showed the user's markup as text, and asked for nothing from elsewhere", async () => {
  const { page, press, type } = bench;
  await keys('Escape');
  await press(/^Map$/);
  await press('Codes');
  await type(MARKUP);
  expect([await page.textContent('h1'), await page.textContent('.inspector h2')]).toEqual([MARKUP, `Point ${MARKUP}`]);
  expect([faults.flat(), await page.locator('img[src=x]').count()]).toEqual([[], 0]);
});
