import { describe, expect, it } from 'vitest';
import { truePlace } from '../../scripts/simulate-hill-road.mjs';
import { alongOf, chainageAt, positionAt, roundStakes } from '../../src/route/alignment.js';
import { findCrossings } from '../../src/route/crossings.js';
import { sectionStakes } from '../../src/route/stakes.js';
import { alignmentThrough } from '../support/ground-lines.js';
import { apart, readTable } from '../support/jobs.js';
import { ROOT } from '../support/shared.js';

const through = (rows, more) => alignmentThrough(rows, { name: '', ...more }, 'P');
const corner = (radius, spiral) => [
  [0, 0],
  [200, 0, radius, spiral],
  [200, 200],
];

describe('a centreline through intersection points', () => {
  it('gives a right angle the tangent, length and external distance of the textbook formulas', () => {
    const [curve] = through(corner(100)).curves;
    expect(curve).toMatchObject({ name: 'P1', radius: 100, deflection: expect.closeTo(Math.PI / 2, 9) });
    expect([curve.tangent, curve.length, curve.external]).toEqual(
      [100, 50 * Math.PI, 100 * (Math.SQRT2 - 1)].map((value) => expect.closeTo(value, 6)),
    );
    expect(curve.mainPoints.map(({ kind }) => kind)).toEqual(['ZY', 'QZ', 'YZ']);
  });

  it('follows spirals and arcs as the simulation, which integrates their curvature, does', () => {
    const rows = readTable(ROOT, 'samples/hill-road/centreline.csv');
    const alignment = through(
      rows.map((row) => [row.north, row.east, row.radius, row.spiral].map((cell) => (cell ? Number(cell) : undefined))),
    );
    expect(alignment.length).toBeCloseTo(260, 3);
    for (let s = 0; s <= 260; s += 7) expect(apart(positionAt(alignment, s), truePlace(s, 0))).toBeLessThan(0.0005);
    const mainPoints = alignment.curves.flatMap((curve) =>
      curve.mainPoints.map(({ kind, along }) => `${kind} ${along.toFixed(2)}`),
    );
    expect(mainPoints).toEqual([
      'ZH 50.00',
      'HY 75.00',
      'QZ 92.50',
      'YH 110.00',
      'HZ 135.00',
      'ZY 165.00',
      'QZ 192.50',
      'YZ 220.00',
    ]);
    expect(alignment.curves[1].deflection).toBeCloseTo(-55 / 130, 5);
  });

  it('keeps two curves that meet with no straight between them apart', () => {
    const { curves, length } = through([
      [0, 0],
      [100, 0, 50],
      [100, 100, 50],
      [0, 100],
    ]);
    expect(curves.map(({ name }) => name)).toEqual(['P1', 'P2']);
    expect(length).toBeCloseTo(100 + 50 * Math.PI, 6);
  });

  it('lists a bend with no radius as a kink', () => {
    expect(through(corner()).curves).toMatchObject([{ name: 'P1', along: 200, mainPoints: [{ kind: 'JD' }] }]);
  });

  it.each([
    [corner(250), /centreline.csv:3: .*need 250.000 m/],
    [corner(50, 90), /centreline.csv:3: Spirals/],
    [corner(undefined, 20), /centreline.csv:3: .*no radius/],
    [
      [
        [0, 0],
        [0, 0],
        [5, 5],
      ],
      /centreline.csv:3: .*same place/,
    ],
    [[[0, 0]], /at least two points/],
  ])('refuses an impossible one, with its line (%#)', (rows, message) => {
    expect(() => through(rows)).toThrow(message);
  });
});

describe('chainage', () => {
  const broken = through(
    [
      [0, 0],
      [100, 0],
    ],
    { startChainage: -15, equations: [{ along: 50, ahead: 1010 }] },
  );

  it('starts anywhere and jumps at an equation', () => {
    expect([0, 49, 50, 100].map((along) => chainageAt(broken, along))).toEqual([-15, 34, 1010, 1060]);
    expect(roundStakes(broken, 20).map(({ along, chainage }) => [along, chainage])).toEqual([
      [15, 0],
      [35, 20],
      [60, 1020],
      [80, 1040],
      [100, 1060],
    ]);
    expect([1015, 500].map((chainage) => alongOf(broken, chainage))).toEqual([55, undefined]);
  });

  it('gives one section where a main point falls on a round chainage', () => {
    const stakes = sectionStakes(through(corner(100)), { interval: 100, at: [12.5] });
    expect(stakes.map(({ kind, chainage }) => `${kind} ${chainage.toFixed(1)}`)).toEqual([
      'end 0.0',
      'round 12.5',
      'ZY 100.0',
      'QZ 178.5',
      'round 200.0',
      'YZ 257.1',
      'round 300.0',
      'end 357.1',
    ]);
  });

  it('refuses a section off the line, and a million sections', () => {
    expect(() => sectionStakes(broken, { at: [500] })).toThrow('no chainage 500');
    expect(() =>
      sectionStakes(
        through([
          [0, 0],
          [3e7, 0],
        ]),
      ),
    ).toThrow('sections.interval');
  });
});

const line = (closed, ...places) => ({ closed, vertices: places.map(([north, east]) => ({ north, east })) });

it('finds where lines cross the centreline, on straights and curves', () => {
  const lines = [
    line(false, [100, 100], [200, 0]),
    line(true, [20, -5], [30, -5], [30, 5], [20, 5]),
    line(false, [0, 9], [90, 9]),
  ];
  const found = findCrossings(through(corner(100)), lines).map(({ along }) => along);
  expect(found).toEqual([20, 30, 100 + 25 * Math.PI].map((along) => expect.closeTo(along, 2)));
});

it.each([
  ['crosses at a vertex of its own', '50 -5, 60 0, 50 5', [60]],
  ["crosses at the centreline's corner", '190 10, 210 -10', [200]],
  ['crosses where both have a vertex', '190 10, 200 0, 210 -5', [200]],
  ['crosses at the start', '0 -5, 0 5', [0]],
  ['crosses at the end', '195 200, 205 200', [400]],
  ['ends on it', '60 5, 60 0', [60]],
  ['touches it from the right', '50 5, 60 0, 70 5', []],
  ['touches it from the left', '50 -5, 60 0, 70 -5', []],
  ['grazes its corner', '190 -10, 210 10', []],
  ['runs along it', '10 0, 50 0, 90 0', []],
])('a line that %s meets the centreline alike in both directions', (_, text, alongs) => {
  const places = text.split(', ').map((place) => place.split(' ').map(Number));
  for (const way of [places, places.toReversed()]) {
    const found = findCrossings(through(corner()), [line(false, ...way)]).map(({ along }) => along);
    expect(found).toEqual(alongs.map((along) => expect.closeTo(along, 6)));
  }
});
