import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ARC_SECOND } from '../../src/geometry/angle.js';
import { codesOf, markOf, surveyOf } from './book.js';
import { amend, bearing, crew, errorOf, range, SITE } from './simulate.js';

const { known, traverse, setUp, sight } = crew(SITE);
const MAIN = 'A B T1 T2 T3 T4 C D';
const DETAIL = { B: 'd1', T2: 'd2', C: 'd3' };
const STATIONS = 'T1 T2 T3 T4';
const seconds = (by) => (value) => value + by / 3600;
const shapes = ({ traverses }) => traverses.map(({ kind, route }) => `${kind} ${route.join(' ')}`);

const FORMS = {
  'a connecting traverse': ['A B C D', traverse(MAIN, DETAIL), [`connecting ${MAIN}`], `${STATIONS} d1 d2 d3`],
  'a traverse with a closing point only': ['A B C', traverse('A B T1 T2 T3 T4 C'), ['connecting A B T1 T2 T3 T4 C']],
  'a traverse oriented only at its far end': ['B C D', traverse('B T1 T2 T3 T4 C D'), ['connecting B T1 T2 T3 T4 C D']],
  'a traverse with no orientation': ['B C', traverse('B T1 T2 T3 T4 C'), ['unoriented B T1 T2 T3 T4 C']],
  'an open traverse': ['A B', traverse('A B T1 T2 T3 T4'), ['open A B T1 T2 T3 T4']],
  'a loop with a connecting angle': ['A B', traverse('A B T1 T2 U2 Q B T1'), ['loop A B T1 T2 U2 Q B'], 'T1 T2 U2 Q'],
  'a loop that closes on its backsight': [
    'A B',
    traverse('A B T1 T2 U2 Q B A'),
    ['loop A B T1 T2 U2 Q B A'],
    'T1 T2 U2 Q',
  ],
  'a loop on a stem': ['A B', traverse('A B T1 T2 T3 S T1 T2'), ['open A B T1', 'loop B T1 T2 T3 S T1'], 'T1 T2 T3 S'],
  'a traverse through a known point': [
    'A B T2 C D',
    traverse(MAIN),
    ['connecting A B T1 T2', 'connecting T1 T2 T3 T4 C D'],
  ],
  'a cross-tie': ['A B C D', traverse(MAIN, { T1: 'T3', T3: 'T1' }), [`connecting ${MAIN}`]],
  'a junction': [
    'A B C D E F',
    [...traverse(MAIN, { T2: 'U2' }), ...traverse('F E U1 U2 T2')],
    [`connecting ${MAIN}`, 'connecting F E U1 U2 T2 T1'],
    `${STATIONS} U1 U2`,
  ],
  'a side station with a check shot': [
    'A B C D',
    [...traverse('A B T1 T2 T3 T4', { T3: 'S' }), ...setUp('S', 'T3 d5 C'), ...traverse('T3 T4 C D')],
    [`connecting ${MAIN}`],
    `${STATIONS} S d5`,
  ],
  'a set-up on a known point': ['A B C D', [...traverse(MAIN), ...setUp('D', 'C d3')], [`connecting ${MAIN}`], 'd3'],
};

describe.each(['classical', 'least-squares'])('the %s method', (method) => {
  it.each(Object.keys(FORMS))('finds and computes %s', async (form) => {
    const [control, rows, expected, names = STATIONS] = FORMS[form];
    const survey = await surveyOf(known(control), rows, { method });
    expect(shapes(survey)).toEqual(expected);
    expect(errorOf(survey, SITE, names)).toBeLessThan(1e-5);
    expect(survey).toMatchObject({ passed: true, suspects: [] });
  });

  it('fails an angular misclosure of 41″ in grade 2, where six angles may have 39.2″', async () => {
    const run = (by) =>
      surveyOf(known('A B C D'), amend(traverse(MAIN), 'T2', 'T3', { hz: seconds(by) }), {
        method,
        traverseClass: 'grade-2',
      });
    expect(codesOf(await run(41), 'failure')).toEqual(['anglesFail']);
    expect((await run(38)).passed).toBe(true);
  });

  it("applies the job's own limits", async () => {
    const rows = amend(traverse('A B T1 T2 T3 T4 C'), 'T4', 'C', { slope: (length) => length + 0.02 });
    const run = (relative) => surveyOf(known('A B C'), rows, { method, traverseClass: { angular: 1, relative } });
    expect(codesOf(await run(60_000), 'failure')).toEqual(['lengthFails']);
    expect((await run(40_000)).passed).toBe(true);
  });

  it('recovers any winding traverse from exact readings', async () => {
    const legs = fc.array(fc.tuple(fc.integer({ min: -80, max: 80 }), fc.integer({ min: 30, max: 400 })), {
      minLength: 4,
      maxLength: 12,
    });
    const property = fc.asyncProperty(legs, fc.integer({ min: 0, max: 359 }), async (steps, heading) => {
      const truth = { N0: [3_500_000, 40_500_000, 10] };
      for (const [at, [turn, length]] of steps.entries()) {
        const [north, east] = truth[`N${at}`];
        const direction = ((heading + turn) * Math.PI) / 180;
        truth[`N${at + 1}`] = [
          north + length * Math.cos(direction),
          east + length * Math.sin(direction),
          10 + turn / 20,
        ];
      }
      const names = Object.keys(truth);
      const field = crew(truth);
      const survey = await surveyOf(
        field.known([...names.slice(0, 2), ...names.slice(-2)].join(' ')),
        field.traverse(names.join(' ')),
        { method },
      );
      expect(errorOf(survey, truth, names.join(' '))).toBeLessThan(1e-5);
    });
    await fc.assert(property, { seed: 2, numRuns: 20 });
  });
});

describe('the classical adjustment', () => {
  it('shares the angles over the whole of a traverse that passes through a known point', async () => {
    const survey = await surveyOf(known('A B T2 C D'), amend(traverse(MAIN), 'T1', 'T2', { hz: seconds(30) }));
    const corrections = survey.traverses.flatMap(({ stations }) =>
      stations.flatMap((row) => row.angleCorrection ?? []),
    );
    expect(corrections.map((one) => Math.round(one / ARC_SECOND))).toEqual([-5, -5, -5, -5, -5, -5]);
    expect(errorOf(survey, SITE, 'T2')).toBe(0);
  });

  it('leaves the connecting angle of a loop uncorrected', async () => {
    const survey = await surveyOf(
      known('A B'),
      amend(traverse('A B T1 T2 U2 Q B T1'), 'T2', 'U2', { hz: seconds(20) }),
    );
    expect(survey.traverses[0].angleCount).toBe(5);
    expect(survey.traverses[0].stations.map((row) => Math.round(row.angleCorrection / ARC_SECOND))).toEqual([
      NaN,
      NaN,
      -4,
      -4,
      -4,
      -4,
      -4,
    ]);
  });

  it('keeps the distance and the angle of a detail shot from its adjusted station and backsight', async () => {
    const rows = amend(traverse(MAIN, DETAIL), 'T1', 'T2', { hz: seconds(50), slope: (length) => length + 0.03 });
    const { points } = await surveyOf(known('A B C D'), rows);
    const at = Object.fromEntries(points.map(({ name, north, east }) => [name, [north, east]]));
    const angle = ({ T1, T2, d2 }) => bearing(T2, d2) - bearing(T2, T1);
    expect(range(at.T2, SITE.T2)).toBeGreaterThan(0.005);
    expect(range(at.T2, at.d2)).toBeCloseTo(range(SITE.T2, SITE.d2), 6);
    expect(angle(at)).toBeCloseTo(angle(SITE), 6);
  });

  it('tells how far it moved each point', async () => {
    const control = known('A B C').map((point) =>
      point.name === 'C' ? { ...point, north: point.north + 0.1 } : point,
    );
    const { points, traverses } = await surveyOf(control, traverse('A B T1 T2 T3 T4 C'));
    const share = (range(SITE.B, SITE.T1) + range(SITE.T1, SITE.T2)) / traverses[0].length;
    expect(points.find(({ name }) => name === 'T2').moved.north).toBeCloseTo(0.1 * share, 6);
  });

  it('follows a named route', async () => {
    const rows = traverse(MAIN, { T1: 'T3', T3: 'T1' });
    const survey = await surveyOf(known('A B C D'), rows, { route: 'A B T1 T3 T4 C D'.split(' ') });
    expect(shapes(survey)[0]).toBe('connecting A B T1 T3 T4 C D');
    expect(errorOf(survey, SITE, STATIONS)).toBeLessThan(1e-5);
  });

  it.each([
    ['A B T1 T9 C D', /names T9/],
    ['A B T1 T3 T4 C D', /from T1 to T3, but no distance/],
  ])('refuses the route %s', async (route, message) => {
    await expect(surveyOf(known('A B C D'), traverse(MAIN), { route: route.split(' ') })).rejects.toThrow(message);
  });

  it('flags an open traverse, and warns of a long one and of a class that wants least squares', async () => {
    const far = Object.fromEntries(
      Object.entries(SITE).map(([name, [north, east, height]]) => [name, [5 * north, 5 * east, height]]),
    );
    const long = await surveyOf(crew(far).known('A B C D'), crew(far).traverse(MAIN), { traverseClass: 'grade-1' });
    expect(codesOf(long)).toEqual(['longTraverse', 'classWantsLeastSquares']);
    expect(codesOf(await surveyOf(known('A B'), traverse('A B T1 T2')), 'warning')).toEqual(['openTraverse']);
  });

  it('lists control, stations and detail in that order, and chains the parts of the traverse', async () => {
    const survey = await surveyOf(known('A B T2 C D'), traverse(MAIN, DETAIL));
    expect(survey.points.map(({ name }) => name).join(' ')).toBe('A B T2 C D T1 T3 T4 d1 d2 d3');
    expect(survey.chain.map(({ east }) => Math.round(east))).toEqual([2000, 2120, 2330, 2450, 2660, 2790]);
  });
});

describe('least squares', () => {
  const noisy = (also) => crew(SITE, { angle: 2, distance: 0.002 }).traverse(MAIN, also);

  it('keeps detail out of the network', async () => {
    const rows = noisy(DETAIL);
    const run = (book) => surveyOf(known('A B C D'), book, { method: 'least-squares' });
    const [withDetail, without] = [await run(rows), await run(rows.filter(({ code }) => !code))];
    expect(withDetail.planeAdjustment.sigmaRatio).toBe(without.planeAdjustment.sigmaRatio);
    expect(withDetail.heightAdjustment.sigmaRatio).toBe(without.heightAdjustment.sigmaRatio);
    expect(markOf(withDetail, 'T2').sdNorth).toBe(markOf(without, 'T2').sdNorth);
  });

  it('takes a point that is not fixed only as an approximate value', async () => {
    const control = [...known('A B C D'), { name: 'T2', north: 5193, east: 2328, height: 47, fixed: 'no' }];
    expect(errorOf(await surveyOf(control, traverse(MAIN), { method: 'least-squares' }), SITE, 'T2')).toBeLessThan(
      1e-5,
    );
  });

  it('names the loose points of a network that can turn about its only known point', async () => {
    await expect(surveyOf(known('B'), traverse('B T1 T2 T3'), { method: 'least-squares' })).rejects.toThrow(
      /determine T1, T2, T3/,
    );
  });
});

describe('faces and rounds', () => {
  const round = (zero, face) => ['A', 'T1'].map((target) => sight('B', target, { zero, face }));
  const shot = (zero, face) => sight('B', 'd1', { zero, face, code: 'GS' });
  const BOOKS = {
    'face 2 alone': [...round(10, 2), shot(10, 2)],
    'a circle that is zeroed again between rounds': [...round(10, 1), ...round(10, 2), ...round(100, 1), shot(100, 1)],
    'a circle that is zeroed again before the detail': [...round(10, 1), round(77, 1)[0], shot(77, 1)],
    'a second set-up that sights only the foresight': [
      ...round(10, 1),
      ...[round(50, 1)[1], shot(50, 1)].map((row) => ({ ...row, setup: 2 })),
    ],
    'a collimation and an index error': [1, 2].flatMap((face) =>
      [...round(0, face), shot(0, face)].map((row) => ({
        ...row,
        hz: row.hz + (3 - 2 * face) / 200,
        zenith: row.zenith + 1 / 200,
      })),
    ),
    'a pointing at the foot of the pole': [
      ...round(10, 1),
      { ...round(10, 1)[1], zenith: 91, slope: undefined },
      shot(10, 1),
    ],
  };

  it.each(Object.keys(BOOKS))('reduces %s', async (name) => {
    const survey = await surveyOf(known('A B'), BOOKS[name]);
    expect(errorOf(survey, SITE, 'T1 d1')).toBeLessThan(1e-5);
    expect(survey.points.map((point) => point.name)).toEqual(['A', 'B', 'T1', 'd1']);
    expect(codesOf(survey, 'warning')).toEqual([]);
  });

  it('gives no height to a shot whose target height is 20 m or more', async () => {
    const { points } = await surveyOf(known('A B'), [...round(0, 1), { ...shot(0, 1), ht: 2000 }]);
    expect(points.at(-1)).toMatchObject({ name: 'd1', height: undefined });
  });
});

describe('reduction to the grid', () => {
  const rows = crew(SITE, { scale: 0.9996 }).traverse(MAIN, DETAIL);

  it('suggests the scale factor that is missing, and closes with it', async () => {
    const raw = await surveyOf(known('A B C D'), rows, { traverseClass: 'grade-2' });
    expect(raw.notices.find(({ message }) => message.code === 'missingScale').message.en).toContain('0.999600');
    expect(raw.suspects).toEqual([]);
    const reduced = await surveyOf(known('A B C D'), rows, { reduction: { scaleFactor: 0.9996 } });
    expect(errorOf(reduced, SITE, `${STATIONS} d2`)).toBeLessThan(1e-5);
  });

  it('shortens by H/R and lengthens by y²/2R², whatever the zone number', async () => {
    const truth = { A: [0, 39_600_000, 1000], B: [500, 39_600_000, 1000], d: [600, 39_600_000, 1000] };
    const run = (reduction) => surveyOf(crew(truth).known('A B'), crew(truth).setUp('B', 'A d'), { reduction });
    expect((await run({ projectionHeight: 0 })).points.at(-1).north).toBeCloseTo(600 - 0.0157, 4);
    expect((await run({ gaussKruger: true })).points.at(-1).north).toBeCloseTo(600 + 0.0123, 4);
  });

  it('warns of a projection correction for eastings that lie in no zone', async () => {
    const noticesAt = async (east, reduction) => {
      const field = crew({ A: [0, east, 10], B: [500, east, 10], d: [600, east, 10] });
      const options = { reduction: { gaussKruger: true, ...reduction } };
      const { notices } = await surveyOf(field.known('A B'), field.setUp('B', 'A d'), options);
      return notices.filter(({ message }) => message.code === 'outsideZone');
    };
    // 499² / (2 × 6371²) is 3067 ppm.
    expect(await noticesAt(1000)).toMatchObject([
      { level: 'warning', message: { en: expect.stringMatching(/499 km .* 3067 ppm/) } },
    ]);
    expect(await noticesAt(1000, { falseEasting: 0 })).toEqual([]);
    expect(await noticesAt(39_170_000)).toEqual([]);
  });
});

it('does not take a distant closing direction for a check shot that misses', async () => {
  const field = crew({ ...SITE, D: [5420, 9000, 66] });
  const rows = amend(field.traverse(MAIN), 'C', 'D', { hz: seconds(100), slope: undefined, zenith: undefined });
  expect((await surveyOf(field.known('A B C D'), rows)).notices).toEqual([]);
});
