import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.js';
import { stripmap } from '../support/cli.js';
import { dxf } from '../support/dxf.js';
import { folderWith } from '../support/jobs.js';

const MARKUP = '</script><img src=x onerror=alert(1)>';
/** At grid coordinates, which single precision cannot hold to a metre. */
const at = (x, y, code = 10) => `${code}=${40_387_000 + x} ${code + 10}=${3_400_000 + y}`;
const plan = (pole, more) =>
  dxf(`LINE 8=ROAD ${at(0, 0)} ${at(900, 300, 11)}; CIRCLE 8=A ${at(pole, 50)} 40=0.5; ${more}`);
const folder = folderWith({
  'old.dxf': plan(100, `POINT 8=B ${at(800, 200)}; LINE 67=1 8=C 11=200 21=100`),
  'new.dxf': plan(100.25, `TEXT 8=B ${at(400, 250)} 40=1 1=${MARKUP}; LINE 67=1 8=C 11=200 21=120`),
});

let browser;
let url;
beforeAll(async () => {
  const [old, now, html] = ['old.dxf', 'new.dxf', 'page.html'].map((name) => join(folder, name));
  await stripmap('diff', old, now, '--html', html);
  url = String(pathToFileURL(html));
  browser = await launchBrowser();
});
afterAll(() => browser.close());

/** Where something is on the screen, without the width of its strokes. */
const boxOf = (page, selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());
const holds = (outer, inner) =>
  inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;
const ROAD = '.view:not([hidden]) [data-layer=same]';

it('steps through every change, framed in the window, and shows markup as text', async () => {
  const { page, faults } = await openPage(browser, url);
  expect(await page.textContent('#count')).toBe('– / 4');
  const subjects = ['CIRCLE on A', 'TEXT on B', 'POINT on B', 'LINE on C in layout Layout1'];
  for (const [index, subject] of subjects.entries()) {
    await page.click('#next');
    expect(await page.textContent('#count')).toBe(`${index + 1} / 4`);
    expect(await page.textContent('li.current button')).toContain(subject);
    expect(await page.locator('.view svg:visible').count()).toBe(1);
    const [stage, frame, ink] = await Promise.all(['#stage', '.frame', 'g.current'].map((each) => boxOf(page, each)));
    expect([holds(stage, frame), holds(frame, ink)], subject).toEqual([true, true]);
  }
  await page.keyboard.press('ArrowRight');
  expect(await page.textContent('#count')).toBe('1 / 4');
  await page.click('li.added button');
  expect(await page.textContent('li.current .details')).toContain(MARKUP);
  expect(await page.textContent('g.current')).toContain(MARKUP);
  expect(faults).toEqual([]);
});

it('draws a move of a quarter of a diameter as that, and switches either side off', async () => {
  const { page } = await openPage(browser, url);
  await page.click('#next');
  const [old, now] = ['[data-layer="old 0"]', '[data-layer="new 0"]'];
  const [before, after] = [await boxOf(page, old), await boxOf(page, now)];
  expect((after.left - before.left) / before.width).toBeCloseTo(0.25, 2);
  await page.uncheck('[data-side=old]');
  expect([await page.isVisible(old), await page.isVisible(now)]).toEqual([false, true]);
});

it('zooms about the pointer, drags, and goes back to the whole drawing', async () => {
  const { page } = await openPage(browser, url);
  const whole = await boxOf(page, ROAD);
  expect(whole.width / whole.height).toBeCloseTo(3, 2);
  const [x, y] = [Math.round(whole.left), Math.round(whole.bottom)];
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await boxOf(page, ROAD)).width).toBeGreaterThan(1.1 * whole.width);
  await page.mouse.down();
  await page.mouse.move(x + 40, y - 30);
  await page.mouse.up();
  expect(await boxOf(page, ROAD)).toMatchObject({
    left: expect.closeTo(x + 40, -0.5),
    bottom: expect.closeTo(y - 30, -0.5),
  });
  await page.click('#whole');
  expect(await boxOf(page, ROAD)).toEqual(whole);
});
