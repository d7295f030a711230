import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pointList } from '../../src/model/points.js';
import { positionAt } from '../../src/route/alignment.js';
import { cutProfile, cutSections } from '../../src/route/cut.js';
import { deriveAlignment } from '../../src/route/derive.js';
import { sectionStakes } from '../../src/route/stakes.js';
import { buildTin, heightAt } from '../../src/terrain/tin.js';
import { alignmentThrough } from '../support/ground-lines.js';
import { apart, hairpin } from '../support/jobs.js';
import { seeded } from '../support/random.js';

const source = { file: 'test' };

function tinOf(places) {
  const points = pointList(
    places.map((place, at) => ({ name: String(at), code: '', role: 'detail', source, ...place })),
  );
  return buildTin(points, { isGround: new Uint8Array(points.count).fill(1), breaklines: [], boundaries: [], holes: [] })
    .tin;
}

/** Shots every 5 m over east 0 to `length` and north −10 to 10. */
function strip(heightOf, length = 100) {
  const places = [];
  for (let east = 0; east <= length; east += 5)
    for (let north = -10; north <= 10; north += 5) places.push({ north, east, height: heightOf(north, east) });
  return places;
}

const through = (...rows) => alignmentThrough(rows);
const pairs = (points, key) =>
  points.map((point) => [
    Number(point[key].toFixed(3)),
    point.height === undefined ? undefined : Number(point.height.toFixed(3)),
  ]);

describe('cutting the ground', () => {
  it('gives the stakes and the breaks of slope, and nothing else', () => {
    const alignment = through([1, 0], [1, 100]);
    const { points } = cutProfile(
      tinOf(strip((_, east) => 10 - 0.1 * Math.abs(east - 35))),
      alignment,
      sectionStakes(alignment, { interval: 50 }),
    );
    expect(pairs(points, 'chainage')).toEqual([
      [0, 6.5],
      [35, 10],
      [50, 8.5],
      [100, 3.5],
    ]);
  });

  it('has a point where the chainage jumps, even on level ground', () => {
    const alignment = { ...through([1, 0], [1, 100]), equations: [{ along: 30, ahead: 1010 }] };
    const { points } = cutProfile(tinOf(strip(() => 5)), alignment, sectionStakes(alignment, { interval: 50 }));
    expect(points.map(({ chainage }) => chainage)).toEqual([0, 1010, 1050, 1080]);
  });

  it('puts left before right, and leaves the height empty beyond the survey', () => {
    const alignment = through([0, 12], [0, 90]);
    const [{ points }] = cutSections(tinOf(strip((north) => 20 + north / 10)), alignment, sectionStakes(alignment), {
      left: 15,
      right: 8,
    });
    expect(pairs(points, 'offset')).toEqual([
      [-15, undefined],
      [-10, 21],
      [0, 20],
      [8, 19.2],
    ]);
  });

  it('invents no height across a gap, even between two stakes', () => {
    const alignment = through([1, 0], [1, 300]);
    const tin = tinOf(strip(() => 5, 300).filter(({ east }) => east <= 110 || east >= 190));
    const { points } = cutProfile(tin, alignment, sectionStakes(alignment, { interval: 300 }));
    expect(pairs(points, 'chainage')).toEqual([
      [0, 5],
      [110, 5],
      [150, undefined],
      [190, 5],
      [300, 5],
    ]);
  });

  it('agrees with the surface all along a curve over rough ground', () => {
    const alignment = through([-6, 2], [7, 50, 60], [-6, 98]);
    const property = fc.property(fc.integer(), (seed) => {
      const random = seeded(seed);
      const tin = tinOf(strip(() => 2 * random()));
      const { points } = cutProfile(tin, alignment, sectionStakes(alignment));
      for (const [at, to] of points.slice(1).entries()) {
        const middle = heightAt(tin, positionAt(alignment, (points[at].along + to.along) / 2));
        expect(Math.abs(middle - (points[at].height + to.height) / 2)).toBeLessThan(0.002);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 15 });
  });
});

describe('a derived centreline', () => {
  const derive = (places, chain = []) => {
    const tin = tinOf(places);
    return deriveAlignment(chain, tin, tin.points);
  };

  it('keeps to the middle of a hairpin, from the end where the survey began', () => {
    const { csv, length, offsetOf } = hairpin(seeded(3));
    const alignment = derive(parse(csv, { columns: true, cast: true }));
    expect(alignment.origin).toBe('points');
    expect(Math.abs(alignment.length - length)).toBeLessThan(0.04 * length);
    expect(apart(positionAt(alignment, 0), { north: 3_400_000, east: 500_000 })).toBeLessThan(3);
    for (let along = 0; along < alignment.length; along += 2)
      expect(Math.abs(offsetOf(positionAt(alignment, along)))).toBeLessThan(3);
  });

  it('crosses a gap in the strip', () => {
    const alignment = derive(strip(() => 5, 300).filter(({ east }) => east <= 110 || east >= 190));
    expect(alignment.length).toBeCloseTo(299, 0);
  });

  it('follows the traverse, unless that is a stub or a loop within the strip', () => {
    const chain = (...places) => places.map(([north, east]) => ({ north, east }));
    const origins = [
      chain([0, 0], [5, 50], [0, 100]),
      chain([0, 0], [0, 20]),
      chain([5, 0], [5, 100], [-5, 100], [-5, 0], [5, 0]),
    ].map(
      (stations) =>
        derive(
          strip(() => 5),
          stations,
        ).origin,
    );
    expect(origins).toEqual(['traverse', 'points', 'points']);
  });

  it('is the line of points that make no surface, and absent for a single point', () => {
    expect(derive(strip(() => 5).filter(({ north }) => north === 0)).length).toBeCloseTo(100, 6);
    expect(derive([{ north: 1, east: 2, height: 3 }])).toBeUndefined();
  });
});
