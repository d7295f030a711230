import { expect, it } from 'vitest';
import { Cover, cutLine, lineLength } from '../../src/geometry/cut-lines.js';

const square = (x, y, side) => [x, y, x + side, y, x + side, y + side, x, y + side];

it('cuts a line by rings that overlap as by their union', () => {
  const cover = new Cover([square(2, -1, 3), square(4, -1, 2)]);
  expect(cutLine({ xy: [0, 0, 8, 0] }, cover, 'inside')).toEqual([[2, 0, 6, 0]]);
  expect(cutLine({ xy: [0, 0, 8, 0] }, cover, 'outside')).toEqual([
    [0, 0, 2, 0],
    [6, 0, 8, 0],
  ]);
});

it('leaves one piece of a ring that is broken once, wherever the ring starts', () => {
  const pieces = cutLine({ xy: square(0, 0, 4), closed: true }, new Cover([square(3, 1, 2)]), 'outside');
  expect(pieces).toEqual([[4, 3, 4, 4, 0, 4, 0, 0, 4, 0, 4, 1]]);
});

it('cuts a line that passes through corners, and keeps whole one that only touches', () => {
  const cover = new Cover([square(1, 1, 2)]);
  expect(cutLine({ xy: [0, 0, 4, 4] }, cover, 'inside')).toEqual([[1, 1, 3, 3]]);
  expect(cutLine({ xy: [0, 2, 1, 1, 4, 0] }, cover, 'outside')).toBe('whole');
});

it('measures a ring back to its start', () => {
  expect([lineLength([0, 0, 3, 0, 3, 4]), lineLength([0, 0, 3, 0, 3, 4], true)]).toEqual([7, 12]);
});
