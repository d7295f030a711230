import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { textWidth } from '../../src/model/lettering.js';
import { writePdf } from '../support/pdf.js';
import { layer, sceneOf, sheetOf } from '../support/scenes.js';
import { scratchFolder } from '../support/shared.js';

function saved(sheets, options = {}) {
  const file = join(scratchFolder(), 'drawings.pdf');
  writeFileSync(file, writePdf(sheets, options).bytes);
  return file;
}

const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' });
const text = (words, y = 100) => ({ type: 'text', layer: 'A', x: 20, y, height: 3, text: words });

/** Poppler's picture of the bottom left 50 mm at 20 dots to the millimetre, as a function to [red, green, blue]. */
function picture(file) {
  const crop = ['-r', '508', '-x', '0', '-y', '4940', '-W', '1000', '-H', '1000'];
  const pixels = execFileSync('pdftoppm', [...crop, file], { maxBuffer: 2 ** 24 }).subarray(-3e6);
  return (x, y) => [...pixels.subarray(3 * (Math.floor(1000 - y * 20) * 1000 + Math.floor(x * 20))).subarray(0, 3)];
}

test('Poppler finds the paper size, the title, the bookmarks and the Chinese text', () => {
  const sheets = [
    { ...sheetOf(sceneOf([text('河谷道路 K0+120')])), caption: 'K0+000' },
    sheetOf(sceneOf([]), 'profile-01'),
  ];
  const file = saved(sheets, { title: '河谷 <1>' });
  expect(run('pdfinfo', file)).toMatch(/Title: +河谷 <1>\n.*Pages: +2\n.*1190.55 x 841.89 pts \(A3\)/s);
  expect(run('pdftotext', file, '-')).toContain('河谷道路 K0+120');
  expect(run('pdftohtml', '-xml', '-stdout', file)).toMatch(/page="1">plan-01 +K0\+000<.*page="2">profile-01</s);
});

test('lines print at their true place, weight and dashes, in black or in colour', () => {
  const entities = [
    { type: 'line', layer: 'A', from: { x: 10, y: 10 }, to: { x: 40, y: 10 }, linetype: 'D' },
    { type: 'polyline', layer: 'A', xy: [10, 30, 30, 30], bulges: [1, 0] },
    { type: 'line', layer: 'B', from: { x: 10, y: 45 }, to: { x: 40, y: 45 } },
  ];
  const layers = [layer('A', { weight: 1, printColour: '#0000ff' }), layer('B', { weight: 1, plots: false })];
  const sheet = sheetOf(sceneOf(entities, { layers, linetypes: [{ name: 'D', pattern: [6, -4] }] }));
  const at = picture(saved([sheet]));
  const inked = [at(13, 10.4), at(13, 9.6), at(23, 10), at(20, 20)];
  const blank = [at(13, 10.65), at(13, 9.35), at(18, 10), at(20, 40), at(20, 45)];
  expect([inked.map(([red]) => red), blank.map(([red]) => red)]).toEqual([Array(4).fill(0), Array(5).fill(255)]);
  expect(picture(saved([sheet], { colour: 'colour' }))(13, 10)).toEqual([0, 0, 255]);
});

test('no character prints wider than the text metrics allow', () => {
  const characters = [...Array.from({ length: 94 }, (_, at) => String.fromCharCode(33 + at)), ...'国°′″±αΔØ²—～'];
  const sheets = characters.map((character) => sheetOf(sceneOf([text(character.repeat(10))])));
  const boxes = [...run('pdftotext', '-bbox', saved(sheets), '-').matchAll(/xMin="([\d.]+)".*xMax="([\d.]+)"/g)];
  expect(boxes).toHaveLength(characters.length);
  const tooWide = characters.filter((character, at) => {
    return ((boxes[at][2] - boxes[at][1]) * 25.4) / 72 > textWidth(text(character.repeat(10)));
  });
  expect(tooWide).toEqual([]);
});
