import { describe, expect, test } from 'vitest';
import { ARC_SECOND, DEGREE, signedAngle } from '../../../src/geometry/angle.js';
import { azimuth, distance } from '../../../src/geometry/position.js';
import { adjustPlaneNetwork } from '../../../src/survey/network/plane.js';
import { seeded } from '../../support/random.js';
import { field, SD_ANGLE, SD_DISTANCE, windingRoute } from './simulate.js';

const PLACES = { A: [0, 0], B: [0, 400], C: [700, 760], D: [820, 90], P: [300, 0], Q: [330, 480], R: [560, 330] };
const pointOf = (result, name) => result.points.find((point) => point.name === name);

function connecting(count, seed) {
  const random = seeded(seed);
  const { places, route } = windingRoute(count, random);
  const book = field(places, random);
  return {
    book,
    route,
    random,
    points: book.known(...route.slice(0, 2), ...route.slice(-2)),
    observations: book.traverse(route),
  };
}

/** A traverse in which each station also sights and measures the next but one. */
function braced(count, seed) {
  const job = connecting(count, seed);
  const { book, route } = job;
  job.observations = route.flatMap((station, at) => [
    ...book.directions(station, ...route.filter((_, other) => other !== at && Math.abs(other - at) <= 2)),
    ...route.slice(at + 1, at + 3).map((target) => book.distance(station, target)),
  ]);
  return job;
}

function loosePoints(network) {
  try {
    adjustPlaneNetwork(network);
  } catch (error) {
    return error.points ?? error;
  }
}

describe('deviations', () => {
  test('are a priori at zero redundancy: a polar point has the error of its distance and its angle', () => {
    const book = field(PLACES);
    const result = adjustPlaneNetwork({
      points: book.known('A', 'B'),
      observations: [book.angle('A', 'B', 'P'), book.distance('A', 'P')],
    });
    const { sdNorth, sdEast, ellipse, ellipse95 } = pointOf(result, 'P');
    expect(result).toMatchObject({ redundancy: 0, sigmaRatio: 1, test: undefined, suspects: [] });
    expect(sdNorth).toBeCloseTo(SD_DISTANCE, 9);
    expect(sdEast).toBeCloseTo(300 * SD_ANGLE, 9);
    expect(ellipse.azimuth).toBeCloseTo(Math.PI / 2, 6);
    expect(ellipse95.major / ellipse.major).toBeCloseTo(2.4477, 4);
  });

  test.each([
    ['connecting traverses', connecting],
    ['braced strips', braced],
  ])('put about 19 in 20 true positions inside their confidence ellipses, over 200 clean %s', (_name, simulate) => {
    let [inside, all, passed, clean] = [0, 0, 0, 0];
    for (let seed = 1; seed <= 200; seed++) {
      const job = simulate(10, seed);
      const result = adjustPlaneNetwork(job);
      for (const point of result.points.filter(({ fixed }) => !fixed)) {
        const { major, minor, azimuth: axis } = point.ellipse95;
        const truth = job.book.truth(point.name);
        const turn = azimuth(point, truth) - axis;
        if (distance(point, truth) * Math.hypot(Math.cos(turn) / major, Math.sin(turn) / minor) <= 1) inside++;
        all++;
      }
      if (result.test.outcome === 'passed') passed++;
      if (result.suspects.length === 0) clean++;
    }
    expect(Math.abs(inside / all - 0.95)).toBeLessThan(0.025);
    expect(Math.abs(passed / 200 - 0.95)).toBeLessThan(0.04);
    expect(clean / 200).toBeGreaterThan(0.92);
  });
});

describe('an errorless azimuth', () => {
  const book = field(PLACES, seeded(4));
  const loop = [...book.traverse(['R', 'A', 'P', 'R', 'A']), book.distance('R', 'A')];

  test('is held exactly', () => {
    const known = book.azimuth('A', 'P');
    const result = adjustPlaneNetwork({ points: book.known('A'), observations: [...loop, known] });
    expect(signedAngle(azimuth(pointOf(result, 'A'), pointOf(result, 'P')) - known.value)).toBeCloseTo(0, 12);
    expect(pointOf(result, 'P').sdEast).toBeCloseTo(0, 7);
    expect(result.redundancy).toBe(3);
  });

  test('counts once when it is booked from both ends', () => {
    const observations = [...loop, book.azimuth('A', 'P'), book.azimuth('P', 'A')];
    expect(adjustPlaneNetwork({ points: book.known('A'), observations })).toMatchObject({
      redundancy: 3,
      suspects: [],
    });
  });

  test('may run to or from a mark that has no coordinates', () => {
    const observations = [
      ...book.traverse(['B', 'A', 'P', 'R', 'C', 'D']),
      book.azimuth('B', 'A'),
      book.azimuth('C', 'D'),
    ];
    const result = adjustPlaneNetwork({ points: book.known('A', 'C'), observations });
    const withCoordinates = adjustPlaneNetwork({
      points: book.known(...'ABCD'),
      observations: observations.slice(0, -2),
    });
    expect(result.points.map(({ name }) => name)).toEqual(['A', 'P', 'R', 'C']);
    expect(distance(pointOf(result, 'R'), pointOf(withCoordinates, 'R'))).toBeLessThan(1e-7);
    expect(result.sigmaRatio).toBeCloseTo(withCoordinates.sigmaRatio, 6);
  });

  test('is a suspect when it contradicts the known points', () => {
    const wrong = { ...book.azimuth('A', 'B'), value: 91 * DEGREE };
    const { suspects } = adjustPlaneNetwork({
      points: book.known('A', 'B'),
      observations: [...loop, book.angle('A', 'B', 'P'), wrong],
    });
    expect(suspects).toMatchObject([{ observation: wrong, size: expect.closeTo(DEGREE, 9) }]);
  });
});

test('each set of directions has its own orientation', () => {
  const book = field(PLACES);
  const observations = [...book.directions('A', 'B', 'P'), ...book.directions('A', 'B', 'P'), book.distance('A', 'P')];
  const { unknowns, sigmaRatio } = adjustPlaneNetwork({ points: book.known('A', 'B'), observations });
  expect([unknowns, sigmaRatio]).toEqual([4, expect.closeTo(0, 5)]);
});

describe('a network that is not determined', () => {
  const book = field(PLACES);
  const sound = [book.angle('A', 'B', 'P'), book.distance('A', 'P')];
  const guesses = ['Q', 'R'].map((name) => ({ name, ...book.truth(name), fixed: false }));

  test.each([
    ['a point on a single sight', [book.angle('A', 'B', 'Q')], ['Q']],
    ['a point on a single azimuth', [book.azimuth('A', 'Q')], ['Q']],
    [
      'a triangle that swings on one corner',
      [book.distance('P', 'Q'), book.distance('Q', 'R'), book.distance('R', 'P'), book.angle('Q', 'P', 'R')],
      ['Q', 'R'],
    ],
    ['a part that touches nothing', [book.distance('Q', 'R')], ['Q', 'R']],
  ])('names %s, with or without approximate values', (_name, extra, loose) => {
    const observations = [...sound, ...extra];
    expect(loosePoints({ points: book.known('A', 'B'), observations })).toEqual(loose);
    expect(loosePoints({ points: [...book.known('A', 'B'), ...guesses], observations })).toEqual(loose);
  });

  test('names a station on the danger circle', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const circle = field({ A: [500, 0], B: [300, 400], C: [-400, 300], P: [0, -500] }, seeded(seed));
      expect(
        loosePoints({ points: circle.known('A', 'B', 'C'), observations: circle.directions('P', 'A', 'B', 'C') }),
      ).toEqual(['P']);
    }
  });

  test('names the far half of a long strip that hinges in the middle', () => {
    const { book: strip, route, observations } = connecting(600, 2);
    const points = route.map((name, at) => ({ name, ...strip.truth(name), fixed: at < 2 }));
    const hinged = observations.filter(({ kind, station }) => kind === 'distance' || station !== 'S300');
    expect(loosePoints({ points, observations: hinged })).toEqual(route.slice(301));
  });
});

test('observations that cannot be used are refused with their line', () => {
  const book = field({ ...PLACES, Z: PLACES.A });
  const source = { file: 'book.csv', line: 7 };
  const adjusting = (observation) => () =>
    adjustPlaneNetwork({ points: book.known('A', 'B', 'Z'), observations: [{ ...observation, source }] });
  expect(adjusting(book.angle('A', 'A', 'B'))).toThrow(/book.csv:7: A is both/);
  expect(adjusting(book.angle('A', 'B', 'Z'))).toThrow(/book.csv:7: .*same coordinates/);
  expect(adjusting({ ...book.distance('A', 'B'), value: Number.NaN })).toThrow(/book.csv:7: .*cannot be adjusted/);
});

describe('data snooping', () => {
  test('names two blunders one after the other, with their sizes, and keeps them in the adjustment', () => {
    const job = braced(12, 5);
    const length = job.observations.find(({ kind, station }) => kind === 'distance' && station === 'S3');
    const direction = job.observations.find(({ kind, station }) => kind === 'direction' && station === 'S8');
    length.value += 0.1;
    direction.value -= 40 * ARC_SECOND;
    const { suspects, test: global } = adjustPlaneNetwork(job);
    expect(global.outcome).toBe('high');
    expect(suspects.map(({ observation }) => observation)).toEqual([length, direction]);
    expect(suspects[0].size).toBeCloseTo(0.1, 2);
    expect(Math.abs(suspects[1].size / ARC_SECOND + 40)).toBeLessThan(8);
  });

  test.each([0.2, 1, 10, 90, 180])('finds the station of an angle that is wrong by %f° in a traverse', (degrees) => {
    for (let seed = 1; seed <= 12; seed++) {
      const job = connecting(12, seed);
      const at = 1 + Math.floor(10 * job.random());
      const foresight = job.observations.findLast(({ kind, station }) => kind === 'direction' && station === `S${at}`);
      foresight.value += degrees * DEGREE;
      const [first, ...others] = adjustPlaneNetwork(job).suspects;
      expect(first.observation, `seed ${seed}`).toBe(foresight);
      expect(Math.abs(signedAngle(first.size - degrees * DEGREE))).toBeLessThan(30 * ARC_SECOND);
      expect(others).toEqual([]);
    }
  });

  test.each([1, 100, 1000])('finds a length that is wrong by %i m in a braced strip', (metres) => {
    for (let seed = 1; seed <= 6; seed++) {
      const job = braced(9, seed);
      const lengths = job.observations.filter(({ kind }) => kind === 'distance');
      const wrong = lengths[Math.floor(lengths.length * job.random())];
      wrong.value += metres;
      expect(adjustPlaneNetwork(job).suspects[0], `seed ${seed}`).toMatchObject({
        observation: wrong,
        size: expect.closeTo(metres, 1),
      });
    }
  });

  test('names a leg whose two directions are wrong alike, and not an angle', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const job = connecting(8, seed);
      const lengths = job.observations.filter(({ kind }) => kind === 'distance');
      const back = lengths.map(({ station, target }) => job.book.distance(target, station));
      for (const wrong of [lengths[2], back[2]]) wrong.value += 0.4;
      const { suspects } = adjustPlaneNetwork({ ...job, observations: [...job.observations, ...back] });
      expect(suspects.map(({ observation }) => observation.kind)).toEqual(['distance']);
      const named = [suspects[0], ...suspects[0].alike].find(({ observation }) => observation === lengths[2]);
      expect(named.size, `seed ${seed}`).toBeCloseTo(0.4, 1);
    }
  });

  test('ends a network with a third of its values scrambled in finite numbers, or refuses it', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const job = braced(6, seed);
      for (const observation of job.observations) if (job.random() < 0.33) observation.value *= 3 * job.random();
      if (Array.isArray(loosePoints(job))) continue;
      const { points, suspects } = adjustPlaneNetwork(job);
      expect(
        points.every(({ north, sdEast }) => Number.isFinite(north + sdEast)),
        `seed ${seed}`,
      ).toBe(true);
      expect(suspects.length, `seed ${seed}`).toBeGreaterThan(0);
    }
  });

  test('lists every leg of a straight traverse, where any could be the wrong one', () => {
    const book = field({ A: [0, 0], B: [100, 0], P: [200, 0], Q: [300, 0], C: [400, 0], D: [500, 0] }, seeded(1));
    const observations = book.traverse([...'ABPQCD']);
    const lengths = observations.filter(({ kind }) => kind === 'distance');
    lengths[1].value += 0.5;
    const [suspect] = adjustPlaneNetwork({ points: book.known(...'ABCD'), observations }).suspects;
    expect(new Set([suspect, ...suspect.alike].map(({ observation }) => observation))).toEqual(new Set(lengths));
  });
});

test.each([
  ['oriented at both ends', 0],
  ['with no orientation', 1],
])('a traverse of 2,000 stations %s keeps its redundancy numbers and its truth', (_name, trim) => {
  const job = connecting(2000, 7);
  const ends = ['S1', 'S1998'];
  const observations = job.observations.filter(
    ({ kind, station }) => !trim || kind === 'distance' || !ends.includes(station),
  );
  const result = adjustPlaneNetwork({ points: job.points, observations });
  const middle = pointOf(result, 'S1000');
  expect(result.redundancy).toBe(trim ? 1 : 3);
  expect(result.residuals.reduce((sum, { redundancy }) => sum + redundancy, 0)).toBeCloseTo(result.redundancy, 1);
  expect(result.suspects).toEqual([]);
  expect(distance(middle, job.book.truth('S1000'))).toBeLessThan(middle.ellipse95.major);
});
