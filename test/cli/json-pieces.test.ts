import { expect, it } from 'vitest';
import { jsonPieces } from '../../src/cli/json-pieces.js';

const list = (length) =>
  Array.from({ length }, (_, at) => ({ at: [at, 0], text: '高\n"', gone: undefined, parts: [] }));

it.each([0, 1, 1000, 1001, 2000, 3500])('writes a result with %i changes as JSON.stringify does', (length) => {
  const result = { absent: undefined, equal: false, files: list(length), box: { x: null }, changes: list(length) };
  const pieces = [...jsonPieces(result)];
  expect(pieces.join('')).toBe(`${JSON.stringify(result, null, 2)}\n`);
  expect(Math.max(...pieces.map((piece) => piece.split('"text"').length - 1))).toBeLessThanOrEqual(2000);
});

it.each([null, [1, 2], {}, 'text'])('writes %j whole', (result) => {
  expect([...jsonPieces(result)]).toEqual([`${JSON.stringify(result, null, 2)}\n`]);
});
