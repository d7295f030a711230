import { distance } from '../geometry/position.js';
import { flatten } from './arcs.js';
import type { Figure } from './figures.js';
import type { LineFeature, Vertex } from './model.js';
import { mayHaveStoreys } from './strings.js';

/** Metres that a breakline or boundary may stray from the arc that it follows. */
export const ARC_TOLERANCE = 0.03;

function hasHeight({ height }: Vertex): boolean {
  return !Number.isNaN(height);
}

/**
 * A corner that was worked out, as of a rectangle, says nothing of the ground there: the line is parted at it. Nor does
 * a building's corner without a height, since the ground round a house on a slope is on no even grade.
 */
function partedAtGuesses({ vertices, closed }: Figure, isBuilding: boolean): Figure[] {
  const isGuess = (at: Vertex, i: number): boolean =>
    (at.point === undefined || isBuilding) && !hasHeight(at) && at.bulge === 0 && vertices.at(i - 1)?.bulge === 0;
  const first = vertices.findIndex(isGuess);
  if (first < 0) return [{ vertices, closed }];
  const runs: Vertex[][] = [[]];
  for (const step of vertices.keys()) {
    const i = closed ? (first + step) % vertices.length : step;
    if (isGuess(vertices[i], i)) runs.push([]);
    else runs[runs.length - 1].push(vertices[i]);
  }
  return runs.map((run) => ({ vertices: run, closed: false }));
}

/** Gives the places on an arc an even grade between the heights on either side. Those beyond the last height go. */
function graded(vertices: Vertex[], closed: boolean): Vertex[] {
  if (vertices.every(hasHeight) && !closed) return vertices;
  const start = closed ? Math.max(0, vertices.findIndex(hasHeight)) : 0;
  const path = closed ? [...vertices.slice(start), ...vertices.slice(0, start + 1)] : vertices;
  const alongs = [0];
  let last: number | undefined;
  for (const [i, at] of path.entries()) {
    if (i > 0) alongs[i] = alongs[i - 1] + distance(path[i - 1], at);
    if (!hasHeight(at)) continue;
    for (let between = (last ?? i) + 1; last !== undefined && between < i; between++) {
      const share = (alongs[between] - alongs[last]) / (alongs[i] - alongs[last]);
      const height = path[last].height + share * (at.height - path[last].height);
      if (path[between].point === undefined) path[between] = { ...path[between], height };
    }
    last = i;
  }
  return path.slice(0, vertices.length).filter((at) => at.point !== undefined || hasHeight(at));
}

/** The stretches of a line that can shape the ground, with arcs as chords. */
export function breaklineRuns(line: LineFeature): Figure[] {
  return partedAtGuesses(line, mayHaveStoreys(line.feature))
    .map(({ vertices, closed }) => ({ vertices: graded(flatten(vertices, closed, ARC_TOLERANCE), closed), closed }))
    .filter(({ vertices }) => vertices.filter(hasHeight).length > 1);
}
