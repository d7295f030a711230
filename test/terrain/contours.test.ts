import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance } from '../../src/geometry/position.js';
import { traceContours } from '../../src/terrain/contours.js';
import { vertexPosition } from '../../src/terrain/tin.js';
import { at, grid, hills, range, scatter, survey } from './grounds.js';
import { gentleShare, offSurface, segmentsOf, verticesOf } from './measures.js';
import { surfaceOf } from './validate.js';

/** Random ground with a 2 m scarp across it. Heights to a decimetre put many shots exactly on a level. */
function randomGround(seed, coarse) {
  const rolling = hills(seed);
  const height = (east, north) => Number((rolling(east, north) + (east > 40.1 ? 2 : 0)).toFixed(coarse ? 1 : 3));
  const lines = [40, 40.3].map((east) => range(0, 40, 5).map((north) => [east, north, height(east, north)]));
  return surfaceOf(survey(scatter(seed, 160, 80, 40, height), { lines })).tin;
}
const onRandomGround = (check, numRuns = 25) =>
  fc.assert(
    fc.property(fc.integer(), fc.boolean(), (seed, coarse) => check(randomGround(seed, coarse))),
    { seed: 7, numRuns },
  );

describe.each(['smooth', 'linear'])('%s contours', (method) => {
  it('never cross', () => {
    onRandomGround((tin) => {
      const { segments, crossing } = segmentsOf(traceContours(tin, { method }));
      expect(
        segments.filter(({ from, to, contour }) =>
          crossing(from, to).some((other) => other.contour.height !== contour.height),
        ),
      ).toEqual([]);
    });
  });

  it('have every shot between the levels on either side of it', () => {
    onRandomGround((tin) => {
      const { crossing, side } = segmentsOf(traceContours(tin, { method }));
      // From one shot to the next, the lines crossed uphill less those crossed downhill must be the levels between them.
      for (const [edge, twin] of tin.twins.entries()) {
        const ends = [tin.triangles[edge], tin.triangles[twin]];
        if (twin < edge || ends.some((vertex) => (tin.height[vertex] * 2) % 1 === 0)) continue;
        const [a, b] = ends.map((vertex) => vertexPosition(tin, vertex));
        const climbed = crossing(a, b).reduce((sum, { from, to }) => sum + Math.sign(side(from, to, b)), 0);
        expect(climbed).toBe(Math.floor(2 * tin.height[ends[1]]) - Math.floor(2 * tin.height[ends[0]]));
      }
    });
  });

  it('ring a dome at the true radii, with every fifth an index contour', () => {
    const { tin } = surfaceOf(
      survey(grid(60, 60, 2, (east, north) => 20.2 - ((east - 30) ** 2 + (north - 30) ** 2) / 200)),
    );
    const rings = traceContours(tin, { method }).filter(({ height }) => height >= 16 && height < 20);
    expect(rings.map(({ height, closed, index }) => [height, closed, index])).toEqual(
      range(16, 19.5, 0.5).map((height) => [height, true, height === 17.5]),
    );
    const centre = at(30, 30);
    for (const ring of rings) {
      for (const { east, north } of verticesOf(ring))
        expect(
          Math.abs(Math.hypot(east - centre.east, north - centre.north) - Math.sqrt(200 * (20.2 - ring.height))),
        ).toBeLessThan(0.1);
    }
  });
});

it('linear contours lie on the triangles', () => {
  onRandomGround((tin) => {
    const vertices = offSurface(tin, traceContours(tin, { method: 'linear' }));
    expect(Math.max(...vertices.map(({ off }) => off))).toBeLessThan(0.005);
  });
});

it('smooth contours keep within half an interval of the triangles, on rough ground too', () => {
  const check = (tin) => {
    const contours = traceContours(tin);
    const middles = segmentsOf(contours).segments.map(({ from, to, contour }) => ({
      ...contour,
      eastNorth: [(from.east + to.east) / 2, (from.north + to.north) / 2],
    }));
    expect(offSurface(tin, [...contours, ...middles]).filter(({ off }) => off >= 0.25)).toEqual([]);
    return contours;
  };
  onRandomGround((tin) => check(tin).length > 0, 5);
  const rough = check(surfaceOf(survey(scatter(5, 60, 60, 40, hills(5, 8, 1.5)))).tin);
  expect(gentleShare(rough)).toBeGreaterThan(0.95);
  const { segments, crossing } = segmentsOf(rough);
  expect(segments.filter(({ from, to }) => crossing(from, to).length > 0)).toEqual([]);
});

it('smooth contours of a plain 1:2 slope between two shelves are straight, and where the sections put them', () => {
  const { tin } = surfaceOf(survey(grid(60, 40, 20, (east) => (east < 30 ? 10.2 : 20.2))));
  const contours = traceContours(tin);
  expect(contours.map(({ height }) => height)).toEqual(range(10.5, 20, 0.5));
  for (const contour of contours) {
    for (const { east } of verticesOf(contour))
      expect(Math.abs(east - at(20 + 2 * (contour.height - 10.2), 0).east)).toBeLessThan(0.2);
  }
});

it('smooth contours of a plane keep within a tenth of an interval, also through shots that are on their level', () => {
  const grades = fc.tuple(fc.integer({ min: -8, max: 8 }), fc.integer({ min: 2, max: 20 }));
  const check = ([along, across]) => {
    const height = (east, north) => 50 + (along * east) / 200 + (across * north) / 100;
    const row = (north) => range(0, 120, 20).map((east) => [east, north, height(east, north)]);
    const { tin } = surfaceOf(survey([-20, -10, 0, 10, 20].flatMap(row), { lines: [-3, 3].map(row) }));
    const off = offSurface(tin, traceContours(tin)).map(({ off }) => off);
    expect(off.length).toBeGreaterThan(0);
    expect(Math.max(...off)).toBeLessThan(0.05);
  };
  fc.assert(fc.property(grades, check), { seed: 3, numRuns: 120 });
});

it('smooth contours follow the curve of a hill between sparse shots, where linear ones cut inside it', () => {
  const { tin } = surfaceOf(
    survey(scatter(1, 300, 120, 120, (east, north) => 20.2 - ((east - 60) ** 2 + (north - 60) ** 2) / 800)),
  );
  const centre = at(60, 60);
  const meanMiss = (method) => {
    const misses = traceContours(tin, { method })
      .filter(({ height }) => height >= 17.5 && height < 20)
      .flatMap((ring) =>
        verticesOf(ring).map((place) => distance(place, centre) - Math.sqrt(800 * (20.2 - ring.height))),
      );
    return Math.abs(misses.reduce((sum, miss) => sum + miss) / misses.length);
  };
  expect(meanMiss('smooth')).toBeLessThan(meanMiss('linear') / 2);
});

it('smooth contours turn gently on open ground, and keep the crease at a breakline', () => {
  expect(gentleShare(traceContours(surfaceOf(survey(scatter(3, 500, 160, 60, hills(3, 3)))).tin))).toBeGreaterThan(
    0.95,
  );
  const valley = (east, north) => 10.1 + 0.05 * east + 0.2 * Math.abs(north - 20);
  const { tin } = surfaceOf(
    survey(grid(60, 40, 5, valley), { lines: [range(0, 60, 5).map((east) => [east, 20, valley(east, 20)])] }),
  );
  const [line] = traceContours(tin).filter(({ height }) => height === 12);
  expect(verticesOf(line)).toContainEqual({
    east: expect.closeTo(at(38, 20).east, 2),
    north: expect.closeTo(at(38, 20).north, 2),
  });
  expect(verticesOf(line).length).toBeLessThan(10);
});
