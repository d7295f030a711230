import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findFeatures } from '../../src/features/features.js';
import { CASS, find, inRow, linesOf, noticeCodes } from './support.js';

describe('line commands', () => {
  it.each([
    [
      'B and E part two lines of one code',
      ['EP B', 'EP E', 'EP B', 'EP', 'EP E'],
      ['road-edge 1 2', 'road-edge 3 4 5'],
    ],
    [
      'B on an open string ends it at the shot before',
      ['EP B', 'EP', 'EP B', 'EP'],
      ['road-edge 1 2', 'road-edge 3 4'],
    ],
    ['C continues and does not close', ['EP B', 'EP C', 'EP C'], ['road-edge 1 2 3']],
    ['C takes up a line that was ended', ['EP B', 'EP E', 'GS', 'EP C'], ['road-edge 1 2 4']],
    ['string numbers interleave', ['EP1 B', 'EP2 B', 'EP1', 'EP2', 'EP1 E'], ['road-edge 1 3 5', 'road-edge 2 4']],
    ['one shot ends a line and begins another', ['EP1 B', 'EP1 E SW1 B', 'SW1 E'], ['road-edge 1 2', 'pavement 2 3']],
    ["Carlson's spellings work", ['EP +7', 'EP -7', 'EP BEG', 'EP END'], ['road-edge 1 2', 'road-edge 3 4']],
    ['Chinese names take numbers and commands', ['坎顶1 起', '坎底1', '坎顶1止', '坎底1'], ['scarp 1 3', 'toe 2 4']],
    [
      'case and full-width letters do not matter',
      ['ep1 b', 'ＥＰ１　Ｅ', 'Ep01 B', 'EP1'],
      ['road-edge 1 2', 'road-edge 3 4'],
    ],
    ['a command may touch its code', ['EP1B', 'EP1-E', 'EP1.B', 'EP1E'], ['road-edge 1 2', 'road-edge 3 4']],
    ['a command may come first', ['B EP', 'E EP', 'B EP', 'EP'], ['road-edge 1 2', 'road-edge 3 4']],
    ['a slash opens a comment', ['EP B /E side', 'EP / SW B', 'EP'], ['road-edge 1 2 3']],
    ['a slash between two codes joins both', ['STEP/SW', 'STEP/SW'], ['steps 1 2', 'pavement 1 2']],
    ['BC is a kerb when it comes first or is begun', ['EP B', 'EP E BC B', 'BC E'], ['road-edge 1 2', 'kerb 2 3']],
    ['a phrase is one code', ['TOP WALL', 'TOP WALL'], ['retaining-wall 1 2']],
    ['a command skips a code that is no line', ['XS JST GND', 'XS GND', 'XS GND JEND', 'XS'], ['line 1 2 3']],
    ['I begins a line', ['EP I', 'EP', 'EP I', 'EP'], ['road-edge 1 2', 'road-edge 3 4']],
    ['poles are strung only when numbered or begun', ['PP', 'PP', 'PP1', 'PP1'], ['power-line 3 4']],
  ])('%s', (_, codes, lines) => {
    expect(linesOf(find(inRow(...codes)))).toEqual(lines);
  });

  it('draws a pole on a line once, and a pole that joins nothing as a symbol', () => {
    const { symbols } = find(inRow('PP1', 'PP1', 'PP2', 'HV'));
    expect(symbols.map(({ point }) => point)).toEqual([2, 3]);
  });

  it.each(['POND', 'ORCHARD'])('gives no storeys to %s-2, which is the second of its kind', (code) => {
    const corners = [
      [0, 0],
      [20, 0],
      [14, 15],
    ];
    const found = find(corners.flatMap(([east, north]) => [1, 2].map((n) => [east + 30 * n, north, `${code}-${n}`])));
    expect(found.lines.map(({ vertices, storeys }) => [vertices.map(({ point }) => point + 1), storeys])).toEqual([
      [[1, 3, 5], undefined],
      [[2, 4, 6], undefined],
    ]);
    expect(find(corners.map((corner) => [...corner, `${code}-2`])).lines[0].storeys).toBeUndefined();
  });

  it('takes storeys from the code or the comment, and leaves other comments off the map', () => {
    const house = (east, first, rest) => [
      [east, 0, first],
      [east + 8, 0, rest],
      [east + 8, 5, `${rest} RECT`],
    ];
    const { lines } = find([
      ...house(0, '砖2 B', '砖2'),
      ...house(20, '房-3 B', '房'),
      ...house(40, '房 B /混4', '房'),
      ...house(60, 'BLD2 B /NW corner', 'BLD2'),
    ]);
    expect(lines.map(({ label, storeys }) => [label, storeys])).toEqual([
      [undefined, 2],
      [undefined, 3],
      ['混4', undefined],
      [undefined, undefined],
    ]);
  });

  it('survives any mixture of codes and commands, and makes only finite lines', () => {
    const word = fc.constantFrom(
      ...'EP EP1 BLD TOP PP1 RIVER XX B E C CLS BC EC RECT RECT3 CIR CIR2 H1 V-1 SO SPL + 1+ p K0 Y1 /'.split(' '),
    );
    const place = fc.integer({ min: 0, max: 4 }).map((step) => 7 * step);
    const code = fc.array(word, { maxLength: 3 }).map((words) => words.join(' '));
    fc.assert(
      fc.property(fc.array(fc.tuple(place, place, code), { maxLength: 30 }), (rows) => {
        const { lines, ground, surfacePoints } = find(rows);
        const numbers = lines.flatMap(({ vertices }) =>
          vertices.flatMap(({ north, east, bulge }) => [north, east, bulge]),
        );
        expect(numbers.every((value) => Math.abs(value) < 1e4)).toBe(true);
        expect(lines.every(({ vertices }) => vertices.length > 1)).toBe(true);
        expect(ground.breaklines.flatMap(({ points }) => points).every((point) => point < surfacePoints.count)).toBe(
          true,
        );
      }),
      { seed: 1, numRuns: 600 },
    );
  });
});

describe('an unknown code', () => {
  it('is plain ground and is listed once, at its first line', () => {
    const found = find(inRow('GS', 'ZZ', 'ZZ', 'QQ'));
    expect([[...found.ground.isGround], found.lines, found.symbols]).toEqual([[1, 1, 1, 1], [], []]);
    expect(found.notices).toMatchObject([
      { source: { line: 2 }, message: { en: expect.stringContaining(': ZZ (2), QQ (1).') } },
    ]);
  });

  it('makes a plain breakline between its line commands', () => {
    const found = find(inRow('ZZ', 'ZZ B', 'ZZ', 'ZZ E', 'ZZ'));
    expect(linesOf(found)).toEqual(['line 2 3 4']);
    expect(found.ground.breaklines).toEqual([{ points: [1, 2, 3], closed: false, creases: true }]);
  });

  it('that is begun but never ended does not leap', () => {
    expect(
      find([
        [0, 0, 'MARK B'],
        [90, 0, 'MARK C'],
      ]).lines,
    ).toEqual([]);
  });

  it('is not mistaken for a known code with a command run on', () => {
    expect(noticeCodes(find(inRow('TOPE')))).toEqual(['unknownCodes']);
  });
});

describe("a job's own codes", () => {
  it('name a feature by id, name or code, and come before the template', () => {
    const codes = { 23: 'road-edge', 24: '陡坎', 25: 'FENCE', TREE: 'wall' };
    const found = find(inRow('23', '23.24', '24', '25', '25-', 'TREE', 'TREE'), { codes });
    expect(linesOf(found)).toEqual(['road-edge 1 2', 'scarp 2 3', 'railing 4 5', 'wall 6 7']);
    expect(found.notices).toEqual([]);
  });

  it('take a code off the ground and keep its symbol', () => {
    const found = find(inRow('999', 'MH', 'GS'), { codes: { 999: { ground: false }, MH: { ground: false } } });
    expect([[...found.ground.isGround], [...found.spotHeights]]).toEqual([
      [0, 0, 1],
      [0, 0, 1],
    ]);
    expect([found.symbols.map(({ feature }) => feature.id), found.notices]).toEqual([['manhole'], []]);
  });

  it('respell a command', () => {
    const found = find(inRow('EP', 'EP FIN', 'EP', 'EP'), { codes: { FIN: { command: 'end' } } });
    expect(linesOf(found)).toEqual(['road-edge 1 2', 'road-edge 3 4']);
  });

  it('join only marked shots when told not to join', () => {
    const found = find(inRow('SW', 'SW', 'SW B', 'SW E'), { codes: { SW: { join: false } } });
    expect([linesOf(found), found.notices]).toEqual([['pavement 3 4'], []]);
  });

  it('are refused with the line and the nearest feature', () => {
    const options = { codes: { 23: 'road-egde' }, sourceOf: () => ({ file: 'job.yaml', line: 4 }) };
    expect(() => find([], options)).toThrow(/job.yaml:4: .*Did you mean "road-edge"/);
  });
});

describe('CASS simple codes', () => {
  it('start a line at each code and join with +', () => {
    expect(linesOf(find(inRow('K0', '+', '+', 'k00', '+', '围墙', '+')))).toEqual([
      'scarp 1 2 3',
      'scarp 4 5',
      'wall 6 7',
    ]);
  });

  it('skip n shots at n+', () => {
    const rows = [
      [0, 0, 'X2'],
      [0, 9, 'K0'],
      [5, 0, '1+'],
      [5, 9, '1+'],
      [7, 4, ''],
      [10, 0, '2+'],
    ];
    expect(linesOf(find(rows))).toEqual(['path 1 3 6', 'scarp 2 4']);
  });

  it('count n places back where only that makes sense, and say so', () => {
    const rows = Array.from({ length: 8 }, (_, at) => [at, 20 * (at % 2), at < 2 ? 'X2' : '2+']);
    const found = find(rows);
    expect([linesOf(found), noticeCodes(found)]).toEqual([
      ['path 1 3 5 7', 'path 2 4 6 8'],
      ['simpleCodesRead', 'joinCountsBack'],
    ]);
  });

  it.each(['F2-2', 'F022', 'f02-2'])('read %s as a house of two storeys', (code) => {
    const { lines } = find([
      [0, 0, code],
      [8, 0, '+'],
      [8, 5, '+'],
      [0, 5, '+'],
    ]);
    expect(lines).toMatchObject([{ feature: { id: 'building' }, storeys: 2, closed: true }]);
  });

  it('draw a parallel through a shot marked p', () => {
    const { lines } = find([
      [0, 0, 'X1'],
      [10, 0, '+'],
      [4, -3, 'p'],
    ]);
    expect(lines[1].vertices.map(({ north }) => north)).toEqual([expect.closeTo(-3), expect.closeTo(-3)]);
  });

  it('smooth the lines of Q and U', () => {
    const { lines } = find([
      [0, 0, 'Q2'],
      [10, 3, '+'],
      [20, 0, '+'],
    ]);
    expect(lines[0].vertices[0].bulge).toBeLessThan(0);
  });

  it("give a joined shot its line's kind of height", () => {
    expect([...find(inRow('G3', '+', 'K0', '+')).ground.isGround]).toEqual([0, 0, 1, 1]);
  });

  it('count only in a CASS file, or beside join marks', () => {
    expect(noticeCodes(find(inRow('C2-N7')))).toEqual(['unknownCodes']);
    expect(find(inRow('C2-N7'), {}, 'a.dat').symbols).toMatchObject([
      { feature: { id: 'traverse-point' }, label: 'N7' },
    ]);
  });

  it('warn of a join mark with nothing before it', () => {
    expect(noticeCodes(find(inRow('', '+')))).toContain('nothingToJoin');
  });
});

describe('the ground', () => {
  it('has breaklines along edges and banks, but not along wires or fences', () => {
    const { ground } = find(inRow('EP', 'EP', 'LV', 'LV', 'FENCE', 'FENCE', 'TOE', 'TOE'));
    expect(ground.breaklines.map(({ points }) => points)).toEqual([
      [0, 1],
      [6, 7],
    ]);
  });

  it('leaves out shots with no height, and those marked NOELEV', () => {
    expect([
      ...find([
        [0, 0, 'GS', Number.NaN],
        [1, 0, 'TREE NOELEV'],
        [2, 0, ''],
      ]).ground.isGround,
    ]).toEqual([0, 0, 1]);
  });

  const control = [
    [0, 0, '', 10, { role: 'control' }],
    [9, 0, 'iron pin', 10, { role: 'station' }],
    [9, 9, 'GS', 10, { role: 'station' }],
    [0, 9, 'BM'],
  ];

  it('leaves out control unless its code or the job says that it is ground', () => {
    expect([...find(control).ground.isGround]).toEqual([0, 0, 1, 0]);
    expect([...find(control, { controlIsGround: true }).ground.isGround]).toEqual([1, 1, 1, 1]);
  });

  it('draws control as control, with no spot height and no complaint about its code', () => {
    const { symbols, spotHeights, notices } = find(control);
    expect(symbols.map(({ feature }) => feature.id)).toEqual([
      'control-point',
      'traverse-point',
      'traverse-point',
      'benchmark',
    ]);
    expect([[...spotHeights], notices]).toEqual([[0, 0, 0, 0], []]);
  });

  it('excludes by name and by code, and warns of an entry that matches nothing', () => {
    const found = find(inRow('', 'EP1', 'EP1', 'ZZ', 'GS'), { exclude: ['1', 'ep', 'ZZ', 'nosuch'] });
    expect([...found.ground.isGround]).toEqual([0, 0, 0, 0, 1]);
    expect([linesOf(found), found.ground.breaklines]).toEqual([['road-edge 2 3'], []]);
    expect(found.notices.at(-1).message.en).toContain('names nosuch,');
  });

  it.each(['1、2', '1；2', '1 2'])('excludes each of %s, unless a shot has just that code', (entry) => {
    const isGround = (...codes) => [...find(inRow(...codes), { exclude: [entry] }).ground.isGround];
    expect(isGround('GS', 'GS', 'GS')).toEqual([0, 0, 1]);
    expect(isGround('GS', 'GS', entry)).toEqual([1, 1, 0]);
  });

  it.each(['24、25', '24,25', '24, 25'])('gives the key %s to each code, unless a shot has just that code', (key) => {
    const lines = (codes, ...more) => linesOf(find(inRow('24', '24', '25', '25', ...more), { codes }));
    expect(lines({ [key]: 'scarp' })).toEqual(['scarp 1 2', 'scarp 3 4']);
    expect(lines({ [key]: 'scarp', 25: 'toe' })).toEqual(['scarp 1 2', 'toe 3 4']);
    expect(lines({ [key]: 'scarp', 25: { ground: false } })).toEqual(['scarp 1 2', 'scarp 3 4']);
    expect(lines({ [key]: 'scarp' }, key, key)).toEqual(['scarp 5 6']);
  });

  it('warns when an excluded word is both a name and a code, and lets the job say which', () => {
    const rows = inRow('2', 'GS');
    expect(noticeCodes(find(rows, { exclude: ['2'] }))).toContain('excludeAmbiguous');
    expect([...find(rows, { exclude: ['name:2'] }).ground.isGround]).toEqual([1, 0]);
    expect([...find(rows, { exclude: ['code:2'] }).ground.isGround]).toEqual([0, 1]);
  });

  it('takes boundaries and holes from codes and from the job', () => {
    const ring = (code, size) => [
      [0, 0, code],
      [size, 0, code],
      [0, size, code],
    ];
    const given = [{ north: 1, east: 1 }];
    const givenLines = [{ kind: 'contour', points: [0, 3], closed: false }];
    const { ground } = find([...ring('边界', 900), ...ring('HOLE', 5)], { boundaries: [given], givenLines });
    expect(ground.boundaries.map((one) => one.at(-1))).toEqual([{ north: 900, east: 0 }, given[0]]);
    expect(ground.holes.map((one) => one.length)).toEqual([3]);
    expect(ground.breaklines).toEqual([{ points: [0, 3], closed: false, creases: false }]);
  });

  it('grades no ground along a house to a corner that has no height', () => {
    const { ground } = find([
      [0, 0, 'BLDG B', 10],
      [20, 0, 'BLDG NOELEV', 0],
      [20, 8, 'BLDG', 13],
      [0, 8, 'BLDG CLS', 10],
    ]);
    expect(ground.breaklines).toEqual([{ points: [2, 3, 0], closed: false, creases: true }]);
  });

  it('never asks an uncoded cloud for names or sources', () => {
    const refuse = () => expect.unreachable();
    const column = new Float64Array(1000);
    const cloud = {
      count: 1000,
      north: column,
      east: column,
      height: column,
      labels: Object.defineProperties({ kind: 'rows' }, { names: { get: refuse }, file: { get: refuse } }),
    };
    expect(findFeatures(cloud, CASS).surfacePoints).toBe(cloud);
  });
});

it('names the unknown half of a compound code, and draws the known halves', () => {
  const found = find(inRow('STEP/SW/WHATSIT', 'STEP/SW', 'GS /remark', 'NOTE/Mill'));
  expect(linesOf(found)).toEqual(['steps 1 2', 'pavement 1 2']);
  expect(found.notices.map(({ message }) => message.en)).toEqual([
    expect.stringMatching(/passed over: WHATSIT[^,]*\. Say/),
  ]);
});
