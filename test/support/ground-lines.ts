import { buildAlignment, chainageAt, positionAt } from '../../src/route/alignment.js';
import { sectionStakes } from '../../src/route/stakes.js';

const source = { file: 'centreline.csv' };

/** An alignment through rows of north, east, and optionally radius and spiral length. */
export const alignmentThrough = (rows, more = {}, prefix = 'JD') =>
  buildAlignment({
    name: 'line',
    startChainage: 0,
    equations: [],
    source,
    intersections: rows.map(([north, east, radius, spiral], at) => ({
      name: `${prefix}${at}`,
      north,
      east,
      radius,
      spiral,
      source: { ...source, line: at + 2 },
    })),
    ...more,
  });

export const straightLine = (length, more = {}) =>
  alignmentThrough(
    [
      [0, 0],
      [0, length],
    ],
    more,
  );

/** The profile of ground whose height is `heightAt(along)`, with a point every `spacing` metres and at every stake. */
export function profileOf(alignment, heightAt, spacing = 2.5, interval = 20) {
  const stakes = new Map(sectionStakes(alignment, { interval }).map((stake) => [stake.along, stake.kind]));
  const between = Array.from({ length: Math.floor(alignment.length / spacing) }, (_, at) => at * spacing);
  const points = [...new Set([...stakes.keys(), ...between])]
    .sort((a, b) => a - b)
    .map((along) => ({
      ...positionAt(alignment, along),
      along,
      chainage: chainageAt(alignment, along),
      height: heightAt(along),
      stake: stakes.get(along),
    }));
  return { points };
}

/** A section of ground whose height is `heightAt(offset)`, with a point every metre. */
export const sectionOf = (chainage, heightAt, half = 20) => ({
  along: chainage,
  chainage,
  points: Array.from({ length: 2 * half + 1 }, (_, at) => ({ offset: at - half, height: heightAt(at - half) })),
});

/**
 * Reads the ground lines of a drawing back as a surveyor would: each vertex's height from the figures
 * of the nearest ruler on its left, with no use of the scale or the datum that the program chose.
 */
export function readHeights({ entities }) {
  const figures = entities.filter((each) => each.type === 'text' && /^-?\d+$/.test(each.text) && !each.rotation);
  return entities
    .filter(({ layer, type }) => layer === 'DMX' && type === 'polyline')
    .map(({ xy }) => {
      const near = figures.filter(({ x }) => x < xy[0] + 3);
      const ruler = near.filter(({ x }) => x === Math.max(...near.map((each) => each.x)));
      const [low, high] = [ruler[0], ruler.at(-1)];
      const heightAt = (y) => Number(low.text) + ((y - low.y) * (high.text - low.text)) / (high.y - low.y);
      return Array.from({ length: xy.length / 2 }, (_, at) => ({ x: xy[2 * at], height: heightAt(xy[2 * at + 1]) }));
    });
}

/** The upright figures of the bands, as one list of texts from the top down for each column, left to right. */
export function readColumns({ entities }) {
  const figures = entities.filter(({ type, rotation, align }) => type === 'text' && rotation && align === 'centre');
  const places = [...new Set(figures.map(({ x }) => x))].sort((a, b) => a - b);
  return places.map((x) =>
    figures
      .filter((each) => each.x === x)
      .sort((a, b) => b.y - a.y)
      .map(({ text }) => text),
  );
}
