import { expect, it } from 'vitest';
import { VertexSet } from '../../src/terrain/vertex-set.js';
import { seeded } from '../support/random.js';

it.each([0.1, 50, 100_000])('keeps one vertex for each millimetre of a site %f m across, as it grows', (size) => {
  const random = seeded(3);
  const vertices = new VertexSet({ north: 0, east: 0 }, 10);
  const known = new Map();
  const coordinate = () => Math.round((random() - 0.5) * size * 1000) / 1000;
  const places = Array.from({ length: 8000 }, () => [coordinate(), coordinate()]);
  const expected = places.map((place) => known.get(place.join()) ?? known.set(place.join(), known.size).size - 1);
  expect(places.map(([east, north], point) => vertices.add(east, north, 0, point))).toEqual(expected);
  expect(places.map(([east, north]) => vertices.find(east, north))).toEqual(expected);
  expect(vertices.find(size, size)).toBe(-1);
});
