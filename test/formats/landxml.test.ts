import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { ALIGNMENT, landXml, SURFACE } from './samples.js';
import { plain, pointsOf, read, warningsOf } from './support.js';

const POINT = '<CgPoints><CgPoint name="007" desc="陡坎">3937 10 1</CgPoint></CgPoints>';

it('takes an alignment’s directions from its coordinates, and places its station equations', async () => {
  expect(plain((await read(landXml(ALIGNMENT))).centrelines)).toEqual([
    {
      name: 'Road & ditch',
      startChainage: -20,
      equations: [
        { along: 80, ahead: 1000 },
        { along: 110, ahead: 2000 },
      ],
      elements: [
        { start: { north: 0, east: 0 }, azimuth: 0, length: 100, startCurvature: 0, endCurvature: 0 },
        { start: { north: 100, east: 0 }, azimuth: 0, length: 78.5398163, startCurvature: 0.02, endCurvature: 0.02 },
        { start: { north: 150, east: 50 }, azimuth: 90, length: 10, startCurvature: 0.02, endCurvature: 0 },
      ],
    },
  ]);
});

it('converts feet in lengths, radii and chainages', async () => {
  const [line] = plain((await read(landXml(ALIGNMENT, 'linearUnit="foot"'))).centrelines);
  expect([line.startChainage, line.equations[0].ahead, line.elements[2].length]).toEqual([-6.096, 304.8, 3.048]);
  expect(1 / line.elements[2].startCurvature).toBeCloseTo(15.24, 4);
  expect(pointsOf(await read(landXml(POINT, 'linearUnit="USSurveyFoot"')))[0].north).toBeCloseTo(1200, 9);
});

it('keeps a surface’s faces, but not the hidden ones', async () => {
  const [surface] = (await read(landXml(SURFACE))).surfaces;
  expect([surface.name, [...surface.faces], [...surface.vertices.north]]).toEqual([
    'Ground',
    [0, 1, 2],
    [0, 10, 0, 10],
  ]);
});

it('reads prefixed names, and the encoding that the file declares', async () => {
  const text = landXml(POINT)
    .replace('"1.0"', '"1.0" encoding="GB2312"')
    .replace(/<(\/?)(?=[A-Z])/g, '<$1lx:');
  expect(pointsOf(await read(iconv.encode(text, 'gbk')))).toMatchObject([
    { name: '007', code: '陡坎', north: 3937, source: { line: 4 } },
  ]);
});

it.each([
  ['another kind of spiral', ALIGNMENT.replace('clothoid', 'bloss'), 'leftOut@8'],
  ['an arc that misses its centre', ALIGNMENT.replace('100 50', '100 60'), 'leftOut@7'],
  ['a gap', ALIGNMENT.replace('<End>100 0', '<End>99 0'), 'gap@7'],
  ['a face with an unknown corner', SURFACE.replace('7 8 9', '7 8 1'), 'leftOut@6'],
])('warns of %s at its line', async (_, body, warning) => {
  expect(warningsOf(await read(landXml(body + POINT)))).toEqual([warning]);
});

it.each([
  [
    'entities',
    landXml(POINT.replace('007', '&a;')).replace('\n', '\n<!DOCTYPE LandXML [<!ENTITY a "b">]>'),
    /:2: .*never expanded/,
  ],
  ['deep nesting', landXml(`${'<a>'.repeat(200)}${'</a>'.repeat(200)}`), /deeper than the limit of 100/],
  ['a file cut short', landXml(POINT).replace('</CgPoints>\n</LandXML>', ''), /:4: .*cut short/],
  ['an unknown unit', landXml(POINT, 'linearUnit="cubit"'), /:3: .*"cubit"/],
])('refuses %s', async (_, text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

it('makes straights of an irregular line', async () => {
  const line = '<IrregularLine><Start>0 0</Start><End>10 5</End><PntList2D>0 0 10 0 10 5</PntList2D></IrregularLine>';
  const [{ elements }] = (await read(landXml(`<Alignment><CoordGeom>${line}</CoordGeom></Alignment>`))).centrelines;
  expect(plain(elements)).toMatchObject([
    { azimuth: 0, length: 10 },
    { azimuth: 90, length: 5 },
  ]);
});

it.each([
  ['foot', 304_800.6096],
  ['InternationalFoot', 304_800],
])('in a job in US feet, reads a million of the unit %s as %f m', async (unit, metres) => {
  const text = landXml('<CgPoints><CgPoint name="A">1000000 5</CgPoint></CgPoints>', `linearUnit="${unit}"`);
  expect((await read(text, { units: 'us-ft' })).points.north[0]).toBeCloseTo(metres, 4);
});
