import { expect, it } from 'vitest';
import { readFieldFile } from '../../src/formats/read.js';
import { buildAlignment, positionAt } from '../../src/route/alignment.js';
import { dxf } from '../support/dxf.js';

const load = (entities, options, header) => readFieldFile('a.dxf', Buffer.from(dxf(entities, { header })), options);

it.each([
  ['a polyline', `LWPOLYLINE 8=ZX 10=0 20=0 10=0 20=100 42=${-Math.tan(Math.PI / 8)} 10=50 20=150 10=80 20=150`],
  [
    'lines and an arc beside a tick',
    'LINE 8=ZX 11=0 21=100; LINE 8=ZX 20=100 11=-1 21=100; LINE 8=ZX 10=80 20=150 11=50 21=150; ARC 8=ZX 10=50 20=100 40=50 50=90 51=180',
  ],
])('takes a centreline from %s', async (_, entities) => {
  const { centrelines } = await load(`${entities}; LINE 8=FRAME 10=-9 11=-9 21=999`, { role: 'centreline' });
  const route = buildAlignment(centrelines[0]);
  expect(centrelines.map(({ name }) => name)).toEqual(['ZX', 'FRAME']);
  expect(route.length).toBeCloseTo(130 + 25 * Math.PI, 6);
  expect(positionAt(route, route.length)).toMatchObject({ north: expect.closeTo(150), east: expect.closeTo(80) });
});

it('takes ground from points, spot heights, contours and 3D polylines, and none from flat lines', async () => {
  const { points, lines, outlines } = await load(
    'POINT 10=1 20=2 30=80.123; INSERT 2=GC200 10=1 20=2 30=80.123; ATTRIB 2=height 1=80.12; SEQEND; ' +
      'INSERT 2=S 10=5 20=5; ATTRIB 2=ELEV 1=81.5; SEQEND; LWPOLYLINE 8=DGX 38=82 10=0 20=9 10=9 20=9; ' +
      'POLYLINE 70=8; VERTEX 10=3 30=83; VERTEX 10=4 30=84; SEQEND; LWPOLYLINE 8=EDGE 70=1 10=0 20=0 10=9 20=0 10=9 20=9',
  );
  expect([...points.height]).toEqual([80.123, 81.5, 83, 84, 82, 82]);
  expect([points.north[0], points.east[0]]).toEqual([2, 1]);
  expect(lines).toMatchObject([
    { kind: 'breakline', points: [2, 3] },
    { kind: 'contour', points: [4, 5] },
  ]);
  expect(outlines.map(({ name }) => name)).toEqual(['EDGE']);
});

it.each([
  [4, 500, 500],
  [4, 500_000, 500],
  [1, 500, 500],
  [2, 500, 152.4],
])('with $INSUNITS %i reads a height of %i as %f m', async (units, z, height) => {
  const { points } = await load(`POINT 10=1 20=1 30=${z}`, {}, `9=$INSUNITS 70=${units}`);
  expect(points.height[0]).toBeCloseTo(height, 9);
});

it.each([
  [4, '45.20', 0, 45.2],
  [4, '45.20', 45_203, 45.203],
  [4, '45200', 0, 45.2],
  [4, '3450.00', 3450, 3.45],
  [1, '100.00', 0, 30.48],
])('with $INSUNITS %i reads the label %s at z = %i as %f m', async (units, label, z, height) => {
  const block = `INSERT 2=GC200 10=512300000 20=3420100000 30=${z}; ATTRIB 2=height 1=${label}; SEQEND`;
  const { points, notices } = await load(block, {}, `9=$INSUNITS 70=${units}`);
  expect(points.height[0]).toBeCloseTo(height, 9);
  expect(notices.filter(({ level }) => level === 'warning')).toEqual([]);
});
