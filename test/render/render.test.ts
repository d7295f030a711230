import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { paperColour } from '../../src/render/colours.js';
import { inkFinder } from '../../src/render/ink.js';
import { writeSvg } from '../../src/render/svg.js';
import { writePdf } from '../support/pdf.js';
import { layer, sampleMap, sceneOf, sheetOf } from '../support/scenes.js';

const text = (words) => ({ type: 'text', layer: 'A', x: 20, y: 20, height: 3, text: words });
const pdfOf = (sheets, options = {}) => writePdf(sheets, options).bytes;

test('colours follow the AutoCAD index, and light ones are darkened for white paper', () => {
  expect([1, 5, 7, 14, 170].map(paperColour)).toEqual(['#ff0000', '#0000ff', '#000000', '#990000', '#0000ff']);
  expect(paperColour(2)).toBe('#9e9e00');
});

test('a linetype that starts with a gap, or repeats a kind, still alternates on and off', () => {
  const inkOf = inkFinder(sceneOf([], { linetypes: [{ name: 'L', pattern: [-1, 3, 1, -2, 0, -0.5] }] }), 'black');
  expect(inkOf({ layer: 'A', linetype: 'l' }).dashes).toEqual([4, 2, 0, 1.5]);
});

test('a symbol on layer 0 takes the ink of its insert', () => {
  const inkOf = inkFinder(sceneOf([], { layers: [layer('A', { printColour: '#123456', weight: 0.5 })] }), 'colour');
  expect(inkOf({ layer: '0' }, inkOf({ layer: 'A' }))).toMatchObject({ colour: '#123456', weight: 0.5 });
});

test('an SVG is at paper size with y downwards', () => {
  const line = { type: 'line', layer: 'A', from: { x: 1002, y: 501 }, to: { x: 1004, y: 503 } };
  const svg = writeSvg(sceneOf([line], { unitsPerMm: 0.2 }), { box: { minX: 1000, minY: 500, maxX: 1020, maxY: 510 } });
  expect(svg).toContain('width="100mm" height="50mm" viewBox="0 0 10000 5000"');
  expect(svg).toContain('stroke-width="18" d="M1000 4500l1000-1000"');
});

test('a sheet is pictured whole, above its bottom left corner', () => {
  const line = { type: 'line', layer: 'A', from: { x: 10, y: 5 }, to: { x: 20, y: 15 } };
  const svg = writeSvg(sceneOf([line], { unitsPerMm: 1, view: { minX: 0, minY: 0, maxX: 420, maxY: 297 } }));
  expect(svg).toContain('width="420mm" height="297mm" viewBox="0 -29700 42000 29700"');
  expect(svg).toContain('d="M1000-500l1000-1000"');
});

test('an SVG has a group for each layer that plots, and defines a symbol once', () => {
  const map = sampleMap();
  map.entities.push(map.entities.at(-1), { ...map.entities[0], layer: 'ZDH' });
  const svg = writeSvg(map, { idPrefix: 'p' });
  expect([...svg.matchAll(/data-layer="(.*?)"/g)].map((match) => match[1])).toEqual(['DGX', '道路', 'ZJ', 'GCD']);
  expect([svg.match(/<symbol /g).length, svg.match(/<use href="#p0"/g).length]).toEqual([1, 2]);
  expect(writeSvg(map, { allLayers: true })).toContain('data-layer="ZDH" display="none"');
});

test('markup in a text or a layer name stays text in an SVG', () => {
  const words = '</text><b a="1">&amp;';
  const svg = writeSvg(sceneOf([{ ...text(`${words}\u0001!`), layer: '"><x' }]));
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(new XMLParser({ htmlEntities: true }).parse(svg).svg.g.g.text).toBe(`${words} !`);
});

test('the same sheets give the same PDF, with no date in it', () => {
  const [first, second] = [1, 2].map(() => pdfOf([sheetOf(sceneOf([text('河谷 12.5')]))], { title: '河谷' }));
  expect(first.equals(second)).toBe(true);
  expect(first.toString('latin1')).not.toContain('CreationDate');
});

test('characters that the font lacks are reported once, with their text', () => {
  const { notices } = writePdf([sheetOf(sceneOf([text('好 ±5′'), text('pole 😀'), text('😀')]))]);
  expect(notices.map(({ message }) => message.en)).toEqual([
    expect.stringContaining('😀 (U+1F600) (first in "pole 😀")'),
  ]);
});
