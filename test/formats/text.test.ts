import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { parseAngle } from '../../src/formats/text/angle.js';
import { decodeText } from '../../src/formats/text/decode.js';
import { ARC_SECOND } from '../../src/geometry/angle.js';

const seconds = (text, unit = 'dms') => parseAngle(text, unit) / ARC_SECOND;

describe('an angle', () => {
  it.each([
    '12°34′56″',
    `12°34'56"`,
    "12° 34' 56''",
    '12º34’56”',
    '12 34 56',
    '12-34-56',
    '12:34:56',
    '12.3456',
    '12,3456',
    '12度34分56秒',
    '12d34m56s',
    '１２．３４５６',
    '+12.34560',
  ])('written %s is 45,296 seconds', (text) => expect(seconds(text)).toBeCloseTo(45_296, 7));

  it.each([
    ['242.405', 'dms', 242 * 3600 + 40 * 60 + 50],
    ['12.3', 'dms', 12 * 3600 + 1800],
    ['12.299999999999999', 'dms', 12 * 3600 + 1800],
    ['5E-04', 'dms', 5],
    ['-0.3009', 'dms', -1809],
    ['−0 30 09.5', 'gon', -1809.5],
    ['12.5°', 'dms', 45_000],
    ['12.75', 'degrees', 45_900],
    ['100', 'gon', 324_000],
    ['100g', 'dms', 324_000],
  ])('written %s, with bare numbers in %s, is %f seconds', (text, unit, expected) => {
    expect(seconds(text, unit)).toBeCloseTo(expected, 7);
  });

  it.each(['12.6000', '12.3460', '12.6', '12°60′00″', '12 34 60', '12-75-00'])(
    'written %s is refused, not carried',
    (text) => {
      expect(() => seconds(text)).toThrow(/60 or more/);
    },
  );

  it.each(['', '-', '.', '12.34.56', '1O.3456', '12.5 30 00', '12 34 56 7', '0x10'])(
    'written "%s" is no angle',
    (text) => {
      expect(() => seconds(text)).toThrow(/not an angle/);
    },
  );

  it('survives a spreadsheet that stores it as a number', () => {
    const part = (max) => fc.integer({ min: 0, max });
    const two = (value) => String(value).padStart(2, '0');
    const property = fc.property(part(359), part(59), part(59), (d, m, s) => {
      const stored = Number(`${d}.${two(m)}${two(s)}`);
      for (const text of [String(stored), stored.toPrecision(17)])
        expect(seconds(text)).toBeCloseTo(d * 3600 + m * 60 + s, 6);
    });
    fc.assert(property, { seed: 4, numRuns: 500 });
  });
});

describe('text', () => {
  it.each([
    ['gbk', '点号,X坐标,高程\n1,陡坎,2\n'],
    ['gbk', '1,路,2\n'],
    ['gbk', '1,山,2\n2,水,3\n'],
    ['gbk', 'A,12°34′56″\n'],
    ['big5', '點號,縱坐標,高程\n1,水溝,2\n2,電桿,3\n'],
    ['shift_jis', '測点,標高\n1,道路の端,2\n'],
    ['windows-1251', '1,дорога,2\n2,забор,3\n'],
    ['windows-1251', '1,Река,12°\n'],
    ['windows-1251', '13CJТочка взята из nm\n13TLОшибка V.угла\n'],
    ['gbk', 'K1陡坎,EP涵洞\n'],
    ['gbk', '1,涵洞,2\n2,田埂,3\n3,圳,4\n'],
    ['windows-1252', "1,Böschung,2\n2,clôture,12°34'\n"],
    ['windows-1252', `A,12°34'56"\n`],
    ['utf-8', 'A,12°34′56″,é·x\n'],
    ['utf-16le', '点号,north,east\n'],
    ['utf-16be', '点号,north,east\n'],
  ])('in %s is found out unaided: %j', (encoding, text) => {
    expect(decodeText('f', iconv.encode(text, encoding)).text).toBe(text);
  });

  it('takes the code page that it is given, unless the file is Unicode', () => {
    expect(decodeText('f', iconv.encode('δρόμος', 'cp1253'), 'cp1253').text).toBe('δρόμος');
    expect(decodeText('f', Buffer.from('陡坎'), 'gbk').text).toBe('陡坎');
    expect(() => decodeText('f', Buffer.from('a'), 'klingon')).toThrow(/no encoding "klingon"/);
  });

  it('names the line of a character that cannot be decoded', () => {
    const { notices } = decodeText('f', Buffer.concat([Buffer.from('陡坎陡坎\r\n陡坎'), Buffer.from([0xff])]));
    expect(notices).toMatchObject([{ level: 'warning', source: { line: 2 } }]);
  });
});
