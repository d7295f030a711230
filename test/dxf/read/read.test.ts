import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { diffDrawings } from '../../../src/diff/diff.js';
import { drawingScene } from '../../../src/dxf/read/scene.js';
import { InputError } from '../../../src/model/input-error.js';
import { dxf, read, records } from '../../support/dxf.js';
import { seeded } from '../../support/random.js';

it.each([
  ['AC1018', 'ANSI_936', 'gbk', '高程誠'],
  ['AC1015', 'ANSI_1251', 'cp1251', 'Высота'],
  ['AC1012', 'dos932', 'cp932', '表示'],
  ['AC1021', 'ANSI_936', 'utf8', '高程²'],
  ['AC1021', 'ANSI_1252', 'utf-16', '高程'],
])('reads the text of an %s file in %s saved as %s', (version, page, encoding, text) => {
  const file = dxf(`TEXT 40=1 1=${text}`, {
    header: `9=$ACADVER 1=${version} 9=$DWGCODEPAGE 3=${page} 9=$XCLIPFRAME 290=2`,
  });
  expect(drawingScene(read(iconv.encode(file, encoding))).entities[0].text).toBe(text);
});

it.each([
  ['POLYLINE; VERTEX; LINE; ENDSEC; EOF', 'dxfUnclosed', 5],
  ['LINE 10=1,5; ENDSEC; EOF', 'dxfBadNumber', 8],
  ['VERTEX; ENDSEC; EOF', 'dxfMisplaced', 5],
  ['LINE; EOF', 'dxfUnclosed', 1],
  ['LINE; ENDSEC', 'dxfCutOff', 8],
  ['INSERT 2=A; ENDSEC; SECTION 2=BLOCKS; BLOCK 2=A; INSERT 2=A; ENDBLK; ENDSEC; EOF', 'dxfBlockCycle', 19],
])('refuses %s as %s at line %i', (rest, code, line) => {
  const fault = { problem: expect.objectContaining({ code }), source: { file: 'test.dxf', line } };
  expect(() => read(records(`SECTION 2=ENTITIES; ${rest}`))).toThrow(expect.objectContaining(fault));
});

const SAMPLE = dxf(
  'INSERT 2=B 10=10 20=20 41=-2 42=2 50=90; POLYLINE; VERTEX 10=1 42=1; VERTEX 10=2; SEQEND; MTEXT 40=1 41=5 71=1 1=a\\Pb; ' +
    'HATCH 70=0 91=1 92=2 10=0 20=0 10=5 20=0 10=5 20=5 75=0 53=45 45=1 46=2 49=1; SPLINE 71=1 40=0 40=0 40=1 40=1 10=0 10=1',
  { blocks: 'BLOCK 2=B 10=1; LINE 10=1 20=0 11=2 21=0; ENDBLK', layers: 'LAYER 2=A 62=1' },
);

it('draws a mirrored, turned block from its base point', () => {
  const { from, to } = drawingScene(read(SAMPLE)).entities[0];
  expect([from.x, from.y, to.x, to.y]).toEqual([10, 20, 10, 18].map((value) => expect.closeTo(value)));
});

it('refuses a file wherever it is cut off', () => {
  for (let end = 0; end < SAMPLE.length - 1; end++) expect(() => read(SAMPLE.slice(0, end))).toThrow(InputError);
});

it('reads, compares and draws a damaged file, or refuses it cleanly', () => {
  const random = seeded(4);
  const lines = SAMPLE.split('\n');
  const junk = ['0', '-1', '1e300', '99999999', 'EOF', 'ENDSEC', 'BLOCK', '', 'constructor', '10'];
  const crashes = [];
  for (let round = 0; round < 600; round++) {
    try {
      const damaged = read(lines.with(Math.floor(random() * lines.length), junk[round % junk.length]).join('\n'));
      diffDrawings(read(SAMPLE), damaged);
      drawingScene(damaged);
    } catch (error) {
      if (!(error instanceof InputError)) crashes.push(error.stack);
    }
  }
  expect(crashes).toEqual([]);
});

const points = (values, code = 10) =>
  `0\nSECTION\n2\nENTITIES\n${values.map((value) => `0\nPOINT\n${code}\n${value}\n`).join('')}0\nENDSEC\n0\nEOF\n`;

it.each(['\n', '\r\n', '\r'])(
  'reads a number as Number does, however it is spelt, in lines that end with %j',
  (end) => {
    const random = seeded(5);
    const written = ['  7', '7 ', '+7', '-.5', '5.', '1E3', '0.1000000000000000055', '40387527.38300001'];
    for (let at = 0; at < 500; at++) written.push(((random() - 0.5) * 10 ** (at % 9)).toFixed(at % 13));
    const { model } = read(points(written).replaceAll('\n', end));
    expect(model.map(({ tags }) => tags[0].value + 0)).toEqual(written.map((text) => Number(text) + 0));
  },
);

it.each(['', '-', '.', '1.2.3', '1-2', '9'.repeat(400)])('refuses bad number %#', (text) => {
  const fault = { problem: expect.objectContaining({ code: 'dxfBadNumber' }), source: { file: 'test.dxf', line: 8 } };
  expect(() => read(points([text]))).toThrow(expect.objectContaining(fault));
});

it('reads every text of a long file whole, and one of 100,000 letters', () => {
  const texts = Array.from({ length: 3000 }, (_, at) => `${at}${'x'.repeat(at === 1500 ? 100_000 : at % 70)}`);
  expect(read(points(texts, 1)).model.map(({ tags }) => tags[0].value)).toEqual(texts);
});
