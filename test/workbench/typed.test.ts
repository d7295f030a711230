import { expect, it } from 'vitest';
import { isPartOfHouse, onlyMeets } from '../../src/browser/workbench/lines.js';
import { readTyped } from '../../src/browser/workbench/typed.js';
import { PointIndex } from '../../src/workbench/point-index.js';

const name = ['1', '2', '3', '4', '5', '007', 'K1-2', '9', '9', 'S'];
const index = new PointIndex({ name, marks: [], source: name.map((_, at) => `a.csv:${at + 1}`) });
const wall = { id: 'wall', name: { en: 'Wall', zh: '围墙' }, codes: ['WQ'] };
const vocabulary = {
  index,
  features: [wall, { id: 'road', name: { en: 'Road', zh: '路' }, codes: [] }],
  codes: [{ code: '23', points: [0, 4] }],
};

it.each([
  ['3 1 2', { points: [2, 0, 1] }],
  ['wq 1..3 c', { points: [0, 1, 2], feature: wall, closed: true }],
  ['围墙　４。。２，007', { points: [3, 2, 1, 5], feature: wall }],
  ['k1-2 1-3', { points: [6, 0, 1, 2] }],
  ['h 1 2 3', { tool: 'house', points: [0, 1], depth: { size: 3, signed: false } }],
  ['1 2 -6.5', { points: [0, 1], depth: { size: -6.5, signed: true } }],
  ['1 s', { points: [0, 9] }],
  ['wq 1 2 o', { points: [0, 1], feature: wall, closed: false }],
  ['wq 1 2 road 3', { points: [0, 1, 2], feature: wall, second: 'road' }],
  ['u 1..3', { edit: { do: 'unjoin' }, points: [0, 1, 2] }],
  ['非地面 =23', { edit: { do: 'exclude' }, points: [0, 4] }],
  ['1..4 g', { points: [0, 1, 2, 3], closed: 'square' }],
  ['=23', { points: [0, 4] }],
  ['1 7', { points: [0], unknown: '7' }],
  ['1 9', { points: [0], ambiguous: '9' }],
  ['9@a.csv:9', { points: [8] }],
])('reads "%s"', (text, typed) => {
  expect(readTyped(text, vocabulary)).toEqual(typed);
});

it("takes a letter for the crew's code before an edit or a closing", () => {
  const fence = { id: 'railing', name: { en: 'Fence', zh: '栅栏' }, codes: ['F', 'G'] };
  const read = (text) => readTyped(text, { ...vocabulary, features: [wall, fence] });
  for (const text of ['f 1 2', 'g 1 2']) expect(read(text)).toEqual({ feature: fence, points: [0, 1] });
  expect(read('flip 1 2')).toEqual({ edit: { do: 'flip' }, points: [0, 1] });
  expect(read('wq 1..3 g')).toEqual({ feature: wall, points: [0, 1, 2], closed: 'square' });
});

it('runs from a station by the numbers, and not through the whole book', () => {
  const name = ['T1', 'T2', '104', '101', '102', '103', '105', '106'];
  const stations = new PointIndex({ name, marks: [0, 1, 2], source: name });
  const run = (word) => stations.run(word).map((at) => name[at]);
  expect(run('104..106')).toEqual(['104', '105', '106']);
  expect(run('104..102')).toEqual(['104', '103', '102']);
  expect(run('T1..T2')).toEqual(['T1', 'T2']);
  expect(run('T1..103')).toEqual([]);
});

it('takes a front, and three corners that are not square, for part of a house', () => {
  const front = [
    [0, 0],
    [8, 0],
  ];
  expect([front, [...front, [8, 5]], [...front, [11, 5]]].map(isPartOfHouse)).toEqual([true, false, true]);
});

it('names points briefly, and by their record where a name is used twice', () => {
  expect(index.wordsFor([0, 1, 2, 3, 5, 8, 1, 2])).toEqual(['1..4', '007', '9@a.csv:9', '2', '3']);
});

it.each([
  ['goes on from its end', [3, 8, 9], 'wall', true],
  ['is of another kind and passes a corner', [8, 2, 9], 'railing', true],
  ['puts a shot into it', [1, 2, 8, 3], 'wall', false],
  ['draws it as another kind', [2, 1], 'railing', false],
])('knows whether a line that %s leaves an automatic line whole', (_, through, feature, whole) => {
  expect(onlyMeets(through, feature, [{ feature: 'wall', points: [1, 2, 3] }])).toBe(whole);
});
