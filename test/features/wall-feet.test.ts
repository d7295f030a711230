import { describe, expect, it } from 'vitest';
import { drawFeatures } from '../../src/drafting/symbols/draw.js';
import { noMapEdits } from '../../src/model/map-edits.js';
import { planMap } from '../../src/project/draw.js';
import { buildTin, heightAt } from '../../src/terrain/tin.js';
import { projectOf } from '../support/project.js';
import { seeded } from '../support/random.js';
import { CASS, find, noticeCodes } from './support.js';

const marked = (rows) =>
  rows.map(([east, north, code, height], at) => {
    const mark = at === 0 ? ' B' : at === rows.length - 1 ? ' E' : '';
    return [east, north, code + mark, height];
  });

function surfaceOf(rows, options) {
  const features = find(rows, options);
  const { tin, notices } = buildTin(features.surfacePoints, features.ground, { rows: false });
  const codes = noticeCodes({ notices: [...features.notices, ...notices] });
  return { features, codes, at: (east, north) => heightAt(tin, { east, north }) };
}

/** A wall along north = 0, with its top at 11. `feet` are the norths of foot shots at 10. */
function straightWall(feet, { north = 11, south = 10 } = {}) {
  return [
    ...marked([0, 10, 20, 30].map((east) => [east, 0, 'RW', 11])),
    ...marked(feet.map((off, at) => [(30 * at) / (feet.length - 1), off, 'TOE', 10])),
    ...[0, 10, 20, 30].flatMap((east) => [
      [east, 5, 'GS', north],
      [east, -5, 'GS', south],
    ]),
  ];
}

const WEAVING = [0.08, -0.06, 0, 0.1, -0.04];
const FLIPPED = {
  edits: { ...noMapEdits(), flips: [{ points: [0, 1], order: 0, source: { file: 'edits.yaml', line: 3 } }] },
};

describe('the foot of a wall that was shot on its face', () => {
  it.each([
    ['weaves about the top', WEAVING, []],
    ['is exactly under the top', [0, 0, 0, 0], []],
    ['is all under an overhanging coping', [0.05, 0.06, 0.04, 0.05], ['frontInDoubt']],
  ])('gives the wall its whole height where it %s', (_, feet, doubts) => {
    const { at, codes } = surfaceOf(straightWall(feet));
    for (let east = 0.5; east < 30; east++) {
      expect(at(east, -0.1)).toBeCloseTo(10, 3);
      expect(at(east, 0.01)).toBeCloseTo(11, 3);
    }
    expect(codes).toEqual(['feetOnFace', ...doubts]);
  });

  it('is drawn and listed where it was shot, and the ticks are on its side', () => {
    const { features } = surfaceOf(straightWall([0.05, 0.06, 0.04, 0.05]));
    expect([...features.points.north.slice(4, 8)]).toEqual([0.05, 0.06, 0.04, 0.05]);
    expect(features.lines[1].vertices.map(({ north }) => north)).toEqual([0.05, 0.06, 0.04, 0.05]);
    const options = { scale: 200, language: 'en', upright: () => 0, heightAt: () => undefined };
    const drawn = drawFeatures(features, CASS, options);
    const ticks = drawn.entities.filter(({ of, type }) => of === features.lines[0].id && type === 'insert');
    expect(ticks.length).toBeGreaterThan(10);
    const mirrored = surfaceOf(straightWall([-0.05, -0.06, -0.04, -0.05], { north: 10, south: 11 })).features;
    expect([features, mirrored].map(({ lines }) => lines[0].lowSide)).toEqual([1, -1]);
    expect(drawn.notices).toEqual([]);
  });

  it('has its heights written in front of the wall, and those of the top behind', async () => {
    const rows = straightWall(WEAVING).map(([east, north, code, height], at) => [at, north, east, height, code]);
    const files = { 'a.csv': ['name,north,east,height,code', ...rows].join('\n') };
    const { scene } = await projectOf({ points: 'a.csv', centreline: false }, files).of(planMap);
    const written = scene.entities.filter(({ attributes, y }) => attributes?.length && Math.abs(y) < 1);
    const sides = written.map(({ attributes: [{ text, y }] }) => `${text} ${y < 0 ? 'south' : 'north'}`);
    expect(new Set(sides)).toEqual(new Set(['10.00 south', '11.00 north']));
  });

  it('stays as shot where it is in front all along, even with lower ground behind the top', () => {
    for (const [rows, doubts] of [
      [straightWall([-0.03, -0.02, -0.03]), []],
      [straightWall([-0.2, -0.25, -0.2], { north: 9, south: 11 }), ['frontInDoubt']],
    ]) {
      const { features, codes } = surfaceOf(rows);
      expect([...features.surfacePoints.north]).toEqual(rows.map(([, north]) => north));
      expect(codes).toEqual(doubts);
    }
  });

  it('is left to the surveyor where the ground is level on both sides', () => {
    expect(surfaceOf(straightWall(WEAVING, { north: 10 })).codes).toEqual(['crossingHeights']);
  });

  it('goes to the other side with a flip, which is warned of where the ground there is the higher', () => {
    const { at, codes } = surfaceOf(straightWall(WEAVING), FLIPPED);
    expect(at(12, 0.15)).toBeLessThan(10.05);
    expect(at(12, -0.01)).toBeGreaterThan(10.95);
    expect(codes).toContain('frontInDoubt');
  });

  it('is brought to the lower ground by a flip where it was shot well behind the top', () => {
    const { at, codes } = surfaceOf(straightWall([0.2, 0.15, 0.2]), FLIPPED);
    expect([at(12, -0.1), at(12, 0.01)]).toEqual([expect.closeTo(10, 3), expect.closeTo(11, 3)]);
    expect(codes).toEqual(['feetOnFace']);
  });

  it('is not moved by a flip of the ticks where it was shot in front, on the lower ground', () => {
    const rows = straightWall([-0.2, -0.15, -0.2]);
    const { features, codes } = surfaceOf(rows, FLIPPED);
    expect([...features.surfacePoints.north]).toEqual(rows.map(([, north]) => north));
    expect(codes).toEqual([]);
  });

  it.each([
    ['the ground behind a parapet', 'GS', 10.6, 10.6],
    ['the ground behind a tall parapet', 'EP', 10.4, 10.4],
    ['a toe line behind a parapet', 'TOE2', 10.6, 10.6],
    ['a gutter behind the top', 'DITCH', 10.7, 11],
  ])('is told from %s', (_, code, height, north) => {
    const behind = [0, 5, 10, 15, 20, 25, 30].map((east) => [east, 0.25, code, height]);
    for (const feet of [WEAVING, [-0.1, -0.1, -0.1]]) {
      const { at } = surfaceOf([...straightWall(feet, { north }), ...(code === 'GS' ? behind : marked(behind))]);
      for (let east = 0; east <= 30; east += 5) {
        expect(at(east, -0.15)).toBeCloseTo(10, 3);
        expect(at(east, 0.25)).toBeCloseTo(height, 3);
      }
    }
  });

  it('is found without a toe code where the ground falls on steeply in front', () => {
    const rows = straightWall(WEAVING, { south: 7.5 }).map(([east, north, code, height]) => [
      east,
      north,
      code.replace(/TOE.*/, 'GS'),
      height,
    ]);
    const { at } = surfaceOf(rows);
    for (const east of [0, 7.5, 15, 22.5]) expect(at(east + 0.01, 0.2)).toBeCloseTo(11, 2);
  });

  it('goes by the ground where the chords of a hollow curve leave it well behind the top', () => {
    const arc = (step, radius, code, height) =>
      Array.from({ length: 40 / step + 1 }, (_, at) => (at * step) / 25).map((angle) => [
        radius * Math.sin(angle),
        radius * Math.cos(angle),
        code,
        height,
      ]);
    const { at } = surfaceOf([
      ...marked(arc(5, 25, 'RW', 11)),
      ...marked(arc(4, 25.05, 'TOE', 10)),
      ...arc(5, 22, 'GS', 10),
      ...arc(5, 28, 'GS', 11),
    ]);
    for (const [east, north, , height] of [...arc(2, 24.6, '', 10), ...arc(2, 25.2, '', 11)].filter(
      ([east, north]) => east > 1 && north > 1,
    ))
      expect(at(east, north)).toBeCloseTo(height, 2);
  });

  it('stays on its own side where the wall passes from cut to fill', () => {
    const easts = [0, 5, 10, 15, 20, 25, 30, 35, 40];
    const low = (east) => (east < 30 ? -1 : 1);
    const { at, features } = surfaceOf([
      ...marked(easts.map((east) => [east, 0, 'RW', 11])),
      ...marked(easts.map((east) => [east, 0.04 * low(east), 'TOE', 10])),
      ...easts.flatMap((east) => [3, -3].map((north) => [east, north, 'GS', north * low(east) > 0 ? 10 : 11])),
    ]);
    expect([at(12, -0.5), at(12, 0.5), at(37, -0.5), at(37, 0.5)].map((height) => height.toFixed(2))).toEqual([
      '10.00',
      '11.00',
      '11.00',
      '10.00',
    ]);
    expect(features.lines[0].lowSide).toBeUndefined();
  });

  it('finds the low side at the edge of the survey, where only one side was shot', () => {
    for (const unshot of [5, -5]) {
      const { features } = surfaceOf(straightWall(WEAVING).filter(([, north]) => north !== unshot));
      expect(features.lines[0].lowSide).toBe(1);
    }
  });

  it('follows a round wall, raised or sunken, shot either way and at other places than its top', () => {
    const random = seeded(15);
    for (let trial = 0; trial < 24; trial++) {
      const [inside, outside] = trial % 2 ? [11, 10] : [10, 11];
      const ring = (count, radius, code, height, noise = 0) => {
        const [start, way] = [7 * random(), random() < 0.5 ? 1 : -1];
        return Array.from({ length: count }, (_, at) => {
          const [angle, reach] = [start + (way * 2 * Math.PI * at) / count, radius + noise * (2 * random() - 1)];
          const mark = code === 'GS' ? '' : at === 0 ? ' B' : at === count - 1 ? ' CLS' : '';
          return [reach * Math.cos(angle), reach * Math.sin(angle), code + mark, height];
        });
      };
      const { at, codes } = surfaceOf([
        ...ring(24, 10, 'RW', 11),
        ...ring(13, 10, 'TOE', 10, 0.1),
        ...ring(9, 6, 'GS', inside),
        ...ring(16, 14, 'GS', outside),
      ]);
      expect(codes).toEqual(['feetOnFace']);
      for (let angle = 0; angle < 6.28; angle += 0.05) {
        expect(at(9.65 * Math.cos(angle), 9.65 * Math.sin(angle))).toBeCloseTo(inside, 3);
        expect(at(10.25 * Math.cos(angle), 10.25 * Math.sin(angle))).toBeCloseTo(outside, 3);
      }
    }
  });
});
