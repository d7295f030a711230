import { describe, expect, it } from 'vitest';
import { codesOf, surveyOf } from './book.js';
import { amend, anglesOnly, bearing, crew, errorOf, range, SITE } from './simulate.js';

const { known, traverse, setUp, sight } = crew(SITE);
const failedChecks = ({ checks }) => checks.filter(({ passed }) => !passed);

describe('values that are meaned are compared first:', () => {
  it('two set-ups on one station, one with its instrument height 0.5 m out', async () => {
    const visit = (setup, hi) =>
      amend(setUp('B', 'A T1', { setup }), 'B', 'A', { ht: 99 }).map((row) => ({ ...row, hi }));
    const run = (hi) => surveyOf(known('A B'), [...visit('1', 1.5), ...visit('2', hi)]);
    expect(failedChecks(await run(1.5))).toEqual([]);
    expect(failedChecks(await run(2))).toMatchObject([
      { kind: 'repeated-height', station: 'B', target: 'T1', difference: expect.closeTo(0.5, 6) },
    ]);
  });

  it('two faces with different target heights', async () => {
    const second = sight('B', 'T1', { face: 2, ht: 2.8 });
    const run = (ht) => surveyOf(known('A B'), [sight('B', 'A'), sight('B', 'T1'), { ...second, ht }]);
    expect(failedChecks(await run(2.8))).toEqual([]);
    const survey = await run(1.3);
    expect(failedChecks(survey)).toMatchObject([{ kind: 'repeated-height', difference: expect.closeTo(1.5, 6) }]);
    expect(survey.passed).toBe(false);
  });

  it('the azimuths of a leg from both its ends', async () => {
    const leg = (station, target, error = 0) => ({
      station,
      target,
      azimuth: bearing(SITE[station], SITE[target]) + error,
      distance: range(SITE[station], SITE[target]),
    });
    const run = (error) => surveyOf(known('B'), [leg('B', 'T1'), leg('T1', 'B', error), leg('T1', 'T2')]);
    expect(failedChecks(await run(0))).toEqual([]);
    const survey = await run(10);
    expect(failedChecks(survey)).toMatchObject([{ difference: expect.closeTo(Math.PI / 18, 9) }]);
    expect(survey.passed).toBe(false);
  });
});

it('fails a misread face on a sight without a distance, which moves an intersected station by metres', async () => {
  const misread = sight('A', 'P', { face: 2 });
  const rows = [
    sight('A', 'B'),
    sight('A', 'P'),
    { ...misread, hz: misread.hz + 1 },
    ...setUp('B', 'A P'),
    ...setUp('P', 'A'),
  ];
  expect(codesOf(await surveyOf(known('A B'), anglesOnly(rows)), 'failure')).toEqual(['facesHorizontal']);
});

describe('a check shot with its target height 0.6 m out', () => {
  const rows = amend(traverse('A B T1 T2 T3 T4 C D', { T1: 'T3' }), 'T1', 'T3', { ht: 2.2 });

  it('only warns under the classical method, where it moves nothing', async () => {
    const survey = await surveyOf(known('A B C D'), rows);
    expect([survey.passed, codesOf(survey, 'warning')]).toEqual([true, ['checkHeight']]);
  });

  it('fails under least squares, which adjusts it in', async () => {
    const survey = await surveyOf(known('A B C D'), rows, { method: 'least-squares' });
    expect(failedChecks(survey)).toMatchObject([{ kind: 'check-height', difference: expect.closeTo(0.6, 6) }]);
    expect(survey.passed).toBe(false);
  });

  it('fails where it gives the telescope its height, and so lifts the detail', async () => {
    const free = setUp('P', 'A B d4').map((row) => ({ ...row, hi: undefined }));
    const survey = await surveyOf(known('A B'), amend(free, 'P', 'B', { ht: 2.2 }));
    expect(codesOf(survey, 'failure')).toEqual(['checkHeight']);
  });
});

it('says that two stations which only just fix each other are unchecked', async () => {
  const rows = [...setUp('P', 'A B Q'), ...setUp('Q', 'P A B')];
  const run = async (slope) => codesOf(await surveyOf(known('A B'), amend(anglesOnly(rows), 'P', 'Q', { slope })));
  expect(await run(undefined)).toContain('uncheckedFixes');
  expect(await run(rows[2].slope)).not.toContain('uncheckedFixes');
});

it('gives no height to a shot marked as having none, whatever the instrument stored', async () => {
  const stored = (name, drop = 0) => ({ north: SITE[name][0], east: SITE[name][1], height: SITE[name][2] - drop });
  const rows = [sight('B', 'A'), { ...sight('B', 'd1', { code: 'GS' }), ht: 99, ...stored('d1', 97.4) }];
  const { points } = await surveyOf(known('A B'), rows);
  expect(points.at(-1)).toMatchObject({ name: 'd1', height: undefined });
});

it('takes no telescope height from a sight that only sets the circle', async () => {
  const free = setUp('P', 'B A d4', { backsight: 'B' }).map((row) => ({ ...row, hi: undefined }));
  const rows = [...setUp('B', 'A P'), ...amend(free, 'P', 'B', { slope: undefined, zenith: (angle) => angle + 0.4 })];
  expect(errorOf(await surveyOf(known('A B'), rows), SITE, 'd4')).toBeLessThan(1e-5);
});

it('levels a slope distance by the rise from telescope to prism, where the book has it from mark to mark', async () => {
  const rows = [sight('P', 'A'), sight('P', 'd4', { ht: 2.5, zenith: undefined, dh: 1.3, code: 'GS' })];
  expect(errorOf(await surveyOf(known('A P'), rows), SITE, 'd4')).toBeLessThan(1e-4);
});

it('fails stations that fix each other badly, although a sight between known points misses by more', async () => {
  const [there, back] = [setUp('P', 'A B Q'), setUp('Q', 'P A B')];
  const measured = amend(anglesOnly([...there, ...back]), 'P', 'Q', { slope: there[2].slope + 0.6 });
  const rows = [
    ...amend(setUp('A', 'B P'), 'A', 'P', { hz: undefined, slope: undefined }).map((row) => ({
      ...row,
      slope: row.slope && row.slope + 0.9,
    })),
    ...amend(measured, 'Q', 'P', { slope: back[0].slope }),
  ];
  expect(codesOf(await surveyOf(known('A B'), rows), 'failure')).toContain('fixFails');
});
