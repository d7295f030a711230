import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawingText } from '../../src/diff/show/text-form.js';
import { changes, dxf, read } from '../support/dxf.js';
import { seeded } from '../support/random.js';

const RING = 'LWPOLYLINE 70=1 10=0 20=0 42=0.5 10=4 20=0 10=4 20=3';
const LINE = 'LINE 10=0 20=0 11=5 21=1';
const TEXT = 'TEXT 10=1 20=2 40=1 1=a';
const FITTED = 'SPLINE 71=3 11=0 21=0 11=9 21=0';
const controls = (y) => `40=0 40=0 40=0 40=0 40=1 40=1 40=1 40=1 10=0 20=0 10=3 20=${y} 10=6 20=0 10=9 20=0`;
const block = (name, content) => `BLOCK 2=${name}; ${content}; ENDBLK`;
const points = (xs) => xs.map((x) => `POINT 10=${x} 20=0`).join('; ');

describe('drawings are equal', () => {
  it.each([
    ['a line is reversed', LINE, 'LINE 10=5 20=1 11=0 21=0'],
    ['defaults are written', LINE, `${LINE} 8=0 62=256 6=BYLAYER 370=-1 39=0 48=1 230=1 5=AB`],
    ['a ring starts elsewhere and runs back', RING, 'LWPOLYLINE 70=1 10=4 20=3 10=4 20=0 42=-0.5 10=0 20=0'],
    ['a ring repeats a vertex', RING, `${RING} 10=0 20=0`],
    [
      'a polyline is of the old kind',
      `${RING} 38=7`,
      'POLYLINE 70=1 30=7; VERTEX 10=0 20=0 42=0.5; VERTEX 10=4 20=0; VERTEX 10=4 20=3; SEQEND',
    ],
    ['an arc is stored from below', 'ARC 10=2 20=1 40=1 50=10 51=80', 'ARC 10=-2 20=1 40=1 50=100 51=170 230=-1'],
    ['text is escaped', 'TEXT 40=1 1=高 5°', 'TEXT 40=1 1=\\U+9AD8 5%%D'],
    ['a paragraph is cut at a space', 'MTEXT 40=1 50=90 1=one two', 'MTEXT 40=1 3=one  1=two 11=0 21=1 42=9'],
    ['centred text starts elsewhere', `${TEXT} 72=1 11=5 21=5`, 'TEXT 10=9 20=9 40=1 1=a 72=1 11=5 21=5'],
    ['a blank line strays in', dxf(`${TEXT}; ${LINE}`), dxf(`${TEXT}\n; ${LINE}`)],
    ['a text ends in a NUL', TEXT, `${TEXT}\0`],
    ['a spline gains the control points of its fit points', FITTED, `${FITTED} ${controls(0)}`],
    ['a name changes case', `${LINE} 8=Road`, `${LINE} 8=ROAD`],
    ['an unused layer changes', dxf(LINE, { layers: 'LAYER 2=X 62=1' }), dxf(LINE, { layers: 'LAYER 2=X 62=2' })],
    [
      'an anonymous block is renumbered',
      dxf('INSERT 2=*U1', { blocks: block('*U1', LINE) }),
      dxf('INSERT 2=*U9', { blocks: block('*U9', LINE) }),
    ],
  ])('when %s', (_, before, after) => {
    expect(changes(before, after)).toEqual([]);
    const [a, b] = [before, after].map((text) => drawingText(read(text.startsWith('0\n') ? text : dxf(text))));
    expect(a).toBe(b);
  });
});

describe('one edit is one change', () => {
  const insert = (value) => `INSERT 2=B 66=1 10=1 20=1; ATTRIB 2=H 40=1 1=${value}; SEQEND`;
  it.each([
    [TEXT, 'TEXT 10=1 20=2 40=1 1=A', { text: 'a' }, { text: 'A' }],
    [TEXT, `${TEXT} 50=30`, { rotation: 0 }, { rotation: 30 }],
    [TEXT, 'TEXT 10=901 20=2 40=1 1=a', { position: [1, 2, 0] }, { position: [901, 2, 0] }],
    [LINE, `${LINE} 8=B`, { layer: '0' }, { layer: 'B' }],
    [LINE, `${LINE} 62=1`, { colour: 'ByLayer' }, { colour: 1 }],
    [RING, `${RING} 38=2.5`, { elevation: 0 }, { elevation: 2.5 }],
    [RING, `${RING} 43=0.2`, { width: 0 }, { width: 0.2 }],
    [RING, RING.replace('70=1', '70=0'), { closed: 'yes' }, { closed: 'no' }],
    [insert('1.10'), insert('1.1'), { 'attribute H': '1.10' }, { 'attribute H': '1.1' }],
    [`${LINE} 1001=SOUTH 1000=1`, `${LINE} 1001=SOUTH 1000=2`, { 'xdata SOUTH': '1' }, { 'xdata SOUTH': '2' }],
    ['WIDGET 10=1 20=1 94=3', 'WIDGET 10=1 20=1 94=4', { 'group 94': 3 }, { 'group 94': 4 }],
  ])('from %s to %s', (old, now, before, after) => {
    expect(changes(old, now)).toMatchObject([{ kind: 'changed', fields: Object.keys(after), before, after }]);
  });

  it('for a block, a layer and a renamed layer, with their uses', () => {
    const uses = (layer) => `INSERT 2=B 8=${layer} 10=0; INSERT 2=B 8=${layer} 10=9`;
    const file = (layer, colour, content) =>
      dxf(uses(layer), { layers: `LAYER 2=${layer} 62=${colour}`, blocks: block('B', content) });
    const old = file('A', 1, LINE);
    expect(changes(old, file('A', 1, `${LINE}; ${TEXT}`))).toMatchObject([
      { type: 'BLOCK', uses: 2, parts: [{ kind: 'added' }] },
    ]);
    expect(changes(old, file('A', 2, LINE))).toMatchObject([{ type: 'LAYER', uses: 2, after: { colour: 2 } }]);
    expect(changes(old, file('C', 1, LINE))).toMatchObject([{ type: 'LAYER', uses: 2, after: { name: 'C' } }]);
  });

  it('for a reversed line whose linetype has a side', () => {
    const file = (line) => dxf(`${line} 6=SCARP`, { linetypes: 'LTYPE 2=SCARP 49=1 74=4 75=1' });
    expect(changes(file(LINE), file('LINE 10=5 20=1 11=0 21=0'))).toMatchObject([{ fields: ['direction'] }]);
  });

  it.each([
    ['6=ByBlock', '6=SCARP', 1],
    ['8=0', '8=BANK', 1],
    ['8=0', '8=PLAIN', 0],
  ])('for a reversed line with %s in a block inserted with %s, if that has a side', (own, pen, count) => {
    const file = (line) =>
      dxf(`INSERT 2=OUTER ${pen}`, {
        linetypes: 'LTYPE 2=SCARP 49=1 74=4 75=1',
        layers: 'LAYER 2=BANK 6=SCARP',
        blocks: `${block('OUTER', `INSERT 2=B ${own}`)}; ${block('B', `${line} ${own}`)}`,
      });
    expect(changes(file(LINE), file('LINE 10=5 20=1 11=0 21=0'))).toHaveLength(count);
  });

  it('but unrelated lines are a removal and an addition', () => {
    expect(changes(LINE, 'LINE 10=90 20=90 11=91 21=99').map(({ kind }) => kind)).toEqual(['removed', 'added']);
  });
});

describe('an entity edited almost in place goes before an exact copy that is farther away', () => {
  // Only the figures' offset from the dot tells the shapes apart.
  const spot = (x, offset) => `INSERT 2=B 66=1 10=${x} 20=0; ATTRIB 2=H 10=${x + offset} 20=0 40=0.4 1=74.64; SEQEND`;
  const found = (old, now) => changes(old.join('; '), now.join('; ')).map(({ kind, movement }) => [kind, movement]);

  it('where two would be paired crosswise', () => {
    expect(found([spot(0, 0.24), spot(4.5, 0.242)], [spot(0.003, 0.242), spot(4.503, 0.24)])).toEqual([
      ['changed', 0.005],
      ['changed', 0.003],
    ]);
  });

  it('where the copy is of one that was removed, or is itself new', () => {
    const [two, one] = [[spot(0, 0.24), spot(4.5, 0.242)], [spot(4.503, 0.24)]];
    expect(found(two, one)).toEqual([
      ['removed', undefined],
      ['changed', 0.003],
    ]);
    expect(found(one, two)).toEqual([
      ['added', undefined],
      ['changed', 0.003],
    ]);
  });

  it('but the copy is taken where the near one turns out to be another that has moved', () => {
    const line = (x, length) => `LINE 10=${x - length / 2} 20=0 11=${x + length / 2} 21=0`;
    expect(found([line(0, 2), line(0.02, 3)], [line(0.021, 3), line(5, 2)])).toEqual([
      ['changed', 0.001],
      ['changed', 5],
    ]);
  });
});

describe('a change that shows is not hidden', () => {
  const LEADER = 'LEADER 73=0 10=0 20=0 10=5 20=5';
  const ARC_DIMENSION = 'ARC_DIMENSION 10=1 20=1 70=37 71=5 100=AcDbArcDimension 13=4 23=0 14=0 24=4';
  const ANGLE = 'DIMENSION 70=5 10=3 20=3';
  const columns = (rest) => `MTEXT 40=1 1=a 101=Embedded Object 71=2 ${rest}`;
  const attribute = (pen) => `INSERT 2=B 370=100 66=1; ATTRIB 2=H 40=1 1=a${pen}; SEQEND`;
  const array = (rest) => dxf(`INSERT 2=B 70=1000 ${rest}`, { blocks: block('B', 'CIRCLE 40=0.1') });
  const filled = (mode) => dxf(`${RING} 43=0.5`, { header: `9=$FILLMODE 70=${mode}` });
  const dashed = (mode) =>
    dxf(`${LINE} 6=DASH; VIEWPORT 67=1 69=2 40=9 41=9 45=90`, {
      header: `9=$PSLTSCALE 70=${mode}`,
      linetypes: 'LTYPE 2=DASH 49=1 49=-1',
    });
  it.each([
    ['a leader loses its hook', `${LEADER} 75=1`, `${LEADER} 75=0`],
    ["the line under a leader's text grows", `${LEADER} 41=8`, `${LEADER} 41=20`],
    ['a line on Defpoints vanishes', `${LINE} 8=Defpoints`, `${LINE} 8=Defpoints 60=1`],
    ['an arc dimension gains a leader', `${ARC_DIMENSION} 70=0 71=0`, `${ARC_DIMENSION} 70=0 71=1`],
    ['an arc dimension becomes partial', `${ARC_DIMENSION} 70=0 71=0`, `${ARC_DIMENSION} 70=1 71=0`],
    [
      'an angle gets another corner, and one point is the origin',
      `${ANGLE} 13=4 23=0 14=0 24=4 15=0 25=0`,
      `${ANGLE} 13=0 23=0 14=4 24=0 15=0 25=4`,
    ],
    ['uncounted columns widen', columns('72=0 44=20 45=2'), columns('72=0 44=30 45=2')],
    ['columns break elsewhere', columns('72=2 44=20 46=10 46=0'), columns('72=2 44=20 46=30 46=0')],
    ["an attribute takes its insert's lineweight", attribute(''), attribute(' 370=-2')],
    ['the end of an array swings 1.7 m', array('44=1'), array('44=1 50=0.1')],
    ['the end of an array slides 0.4 m', array('44=1'), array('44=1.0004')],
    ['a wide polyline is no longer filled', filled(1), filled(0)],
    ['dashes in a viewport change their scale', dashed(1), dashed(0)],
  ])('when %s', (_, before, after) => {
    expect(changes(before, after)).toHaveLength(1);
  });

  it.each([
    ['Marker 1998', 'Marker 1999'],
    ['Junction 2001', 'Junction 2002'],
    ['grammar 2001', 'grammar 2002'],
    ['12.5-2000', '12.6-2000'],
    ['1985.5-12', '1986.5-12'],
  ])('when dates are ignored and %s becomes %s', (before, after) => {
    expect(changes(`TEXT 1=${before}`, `TEXT 1=${after}`, { ignoreDates: true })).toHaveLength(1);
  });

  describe('by a window', () => {
    const window = { minX: 14, minY: -1, maxX: 16, maxY: 9 };
    const fence = (head, y) => `LWPOLYLINE ${head} ${y.map((each, at) => `10=${10 * at} 20=${each}`).join(' ')}`;
    const straight = fence('70=0', [0, 0, 0, 0, 0, 0]);

    it('that a piece crosses on its way to a moved vertex', () => {
      expect(changes(straight, fence('70=0', [0, 0, 8, 0, 0, 0]), { window })).toMatchObject([
        { box: { minX: 10, minY: 0, maxX: 30, maxY: 8 } },
      ]);
    });

    it('in which a line widens, while a vertex moves elsewhere', () => {
      const moved = [0, 0, 0, 0, 0, 8];
      expect(changes(straight, fence('43=1', moved), { window })).toHaveLength(1);
      expect(changes(straight, fence('70=0', moved), { window })).toEqual([]);
    });
  });
});

it.each(['2024-03-01', '2024.3.1 14:05', '1/3/2024', '1 Mar 2024', 'Sept. 3, 2024', '1-MARCH-2024', '2024年3月1日'])(
  'takes %s for a date',
  (date) => {
    const later = date.replace('2024', '2025');
    expect(changes(`TEXT 1=Drawn ${date}`, `TEXT 1=Drawn ${later}`, { ignoreDates: true })).toEqual([]);
  },
);

describe('the tolerance', () => {
  it('is a true distance at eight-digit coordinates', () => {
    const unit = fc.double({ min: 0, max: 1, noNaN: true });
    const property = fc.property(unit, unit, fc.boolean(), (place, turn, far) => {
      const [x, distance] = [40_387_000 + place, far ? 0.00051 : 0.00049];
      const moved = `POINT 10=${x + distance * Math.cos(7 * turn)} 20=${x + distance * Math.sin(7 * turn)}`;
      return changes(`POINT 10=${x} 20=${x}`, moved).length === Number(far);
    });
    fc.assert(property, { seed: 6, numRuns: 100 });
  });

  it('finds a partner for every point, where the nearest is the wrong one', () => {
    expect(changes(points([0.0004, 0]), points([0.0004, 0.0008]))).toEqual([]);
  });

  it('counts duplicates, also among thousands', () => {
    expect(changes(points(Array(3000).fill(1)), points(Array(3001).fill(1)))).toMatchObject([{ kind: 'added' }]);
  });
});

it('gives every point of a shifted cloud the same shift', () => {
  const random = seeded(1);
  const places = Array.from({ length: 500 }, () => [random() * 100, random() * 100]);
  const cloud = (shift) => places.map(([x, y]) => `POINT 10=${x + shift} 20=${y}`).join('; ');
  expect(changes(cloud(0), cloud(70)).map(({ shift }) => shift)).toEqual(places.map(() => [70, 0, 0]));
});

it.each([
  'LINE 10=1 20=2 30=3 11=4 21=5 31=6 39=2 48=2 62=3 420=255',
  'ARC 10=1 20=2 30=3 40=4 50=10 51=80 39=1 210=0.6 230=0.8',
  'ELLIPSE 10=1 20=2 11=4 21=1 40=0.5 41=0.2 42=3',
  'LWPOLYLINE 70=0 38=2 10=0 20=0 40=0.1 41=0.2 42=0.3 10=5 20=5',
  'SPLINE 71=1 40=0 40=0 40=1 40=1 41=1 41=2 10=0 20=0 10=5 20=5',
  'TEXT 11=1 21=2 31=1 40=2 41=0.8 50=10 51=5 72=1 73=1',
  'MTEXT 10=1 20=2 40=2 41=30 44=1.5 50=10 71=1 73=1 90=1 63=2 45=1.5',
  'INSERT 10=1 20=2 30=3 41=2 42=3 43=4 50=10 70=2 71=2 44=5 45=6',
  'DIMENSION 10=1 20=2 11=3 21=4 13=5 23=6 14=7 24=8 50=10 52=5 53=5 70=0',
  'HATCH 70=0 91=1 92=2 10=0 20=0 42=0.5 10=5 20=0 10=5 20=5 75=0 52=10 41=2 77=0 53=45 43=1 44=2 45=3 46=4 49=1',
  'VIEWPORT 10=9 20=9 40=5 41=4 12=1 22=2 17=3 27=4 45=20 51=10',
  'WIDGET 10=1 20=2 30=3 40=4 50=5 70=6 140=7 290=0',
])('counts every number of %s', (entity) => {
  // Groups 91 and 92 count a hatch's loops and say how they are stored.
  const edits = [...entity.matchAll(/(?<= (?!9[12])(\d+)=)[\d.]+/g)];
  const missed = edits.filter(({ 0: value, index }) => {
    const edited = entity.slice(0, index) + (Number(value) + 1) + entity.slice(index + value.length);
    return changes(entity, edited).length === 0;
  });
  expect(missed.map(([, code]) => code)).toEqual([]);
});

it.each([
  [{}, ['A', 'B']],
  [{ ignoreLayers: ['a*'] }, ['B']],
  [{ types: ['text'] }, ['A']],
  [{ window: { minX: 49, minY: -1, maxX: 50.5, maxY: 1 } }, ['B']],
  [{ ignoreDates: true }, ['B']],
  [{ ignoreText: [/\d+月/] }, ['B']],
])('with %j reports layers %j', (options, layers) => {
  const file = (month, x) => `TEXT 8=A 40=1 1=2024年${month}月; POINT 8=B 10=${x}`;
  expect(changes(file(3, 50), file(11, 51), options).map(({ layer }) => layer)).toEqual(layers);
});

it('sees a control point move in a spline that also has fit points', () => {
  const [change] = changes(`${FITTED} ${controls(0)}`, `${FITTED} ${controls(1)}`);
  expect(change).toMatchObject({ kind: 'changed', fields: ['controlPoints'] });
});
