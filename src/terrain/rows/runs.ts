// Which lines of shots follow one another as the rows of a route (docs/methods/rows.md).
import Flatbush from 'flatbush';
import { DEGREE } from '../../geometry/angle.js';
import { boundsOf, ringContains } from '../../geometry/cut-lines.js';
import { median } from '../../geometry/median.js';
import { MM_PER_METRE, span, type Vertices } from '../mesh.js';
import { WIDEST_ROWS } from '../spacing.js';
import { OFF_LINE } from './lines.js';
import { cosineBetween, type Row, seenFrom, turnedLike } from './row.js';

/** The most that a route turns from one row to the next. */
const TURN = Math.cos(50 * DEGREE);
/** Rows are at least this many times as far apart as their shots. Otherwise the shots are a grid. */
const LEAST_APART = 1.5;
/** Metres. Lines that are closer are the sweeps of a scanner. */
const CLOSEST = 3;
/** Rows are this many times as far apart as they are thick. In dense scatter any narrow band passes for a line. */
const THIN = 3;
/** A line that is this many times as long as the way to the next runs along the route, like a kerb. */
const LONGEST = 12;
/** The ground between two rows holds at most this many other shots for each of theirs. */
const MOST_BETWEEN = 0.5;
/**
 * Amid more detail, a row has at least so many `shots`, so many `times` what the detail would put on its line, and is so
 * many `gaps` from the next. No detail is over `beyond` metres off their ground, as a road over a culvert is.
 */
const AMID_DETAIL = { shots: 8, times: 4, gaps: 5, beyond: 0.3 };
/** A line is no row within this share of the usual way from a row, and with at most this share of its shots. */
const STRAY = { way: 0.6, shots: 0.75 };
const FEWEST_ROWS = 3;
const NEAREST = 8;

function usualGap(vertices: Vertices, { shots }: Row): number {
  return median(shots.slice(1).map((shot, at) => span(vertices, shots[at], shot)));
}

function apart(one: Row, other: Row): number {
  return Math.hypot(other.east - one.east, other.north - one.north);
}

/** Whether `other` lies across the same strip as `one`, a little farther on or back. */
function faces(one: Row, other: Row): boolean {
  const { along, ahead } = seenFrom(one, other.east, other.north);
  const longer = Math.max(one.length, other.length);
  return (
    Math.abs(cosineBetween(one, other)) > TURN &&
    Math.abs(along) < Math.max(longer / 2, 0.7 * Math.abs(ahead)) &&
    Math.abs(ahead) > longer / LONGEST &&
    Math.abs(ahead) <= WIDEST_ROWS &&
    Math.min(one.length, other.length) > longer / 5
  );
}

/** For each line, the nearest others, nearest first. */
function nearestLines(lines: readonly Row[]): [Row, Row[]][] {
  const middles = new Flatbush(lines.length);
  for (const { east, north } of lines) middles.add(east, north);
  middles.finish();
  return lines.map((line, own) => [
    line,
    middles.neighbors(line.east, line.north, NEAREST, Infinity, (at) => at !== own).map((at) => lines[at]),
  ]);
}

/** The nearest that faces a line on each side. */
function facingOf(line: Row, near: readonly Row[]): Row[] {
  const facing = near.filter((other) => faces(line, other) && faces(other, line));
  return [1, -1].flatMap(
    (side) => facing.find(({ east, north }) => side * seenFrom(line, east, north).ahead > 0) ?? [],
  );
}

/** Detail beside a row may fall in line by chance, and would then be joined in the row's place. */
function withoutStrays(lines: readonly Row[]): Row[] {
  const nearest = nearestLines(lines);
  const ways = nearest.flatMap(([line, near]) => facingOf(line, near).map((other) => apart(line, other)));
  const reach = ways.length > 0 ? STRAY.way * median(ways) : 0;
  const outdoes = (other: Row, line: Row): boolean =>
    apart(line, other) < reach && line.shots.length <= STRAY.shots * other.shots.length;
  return nearest.filter(([line, near]) => !near.some((other) => outdoes(other, line))).map(([line]) => line);
}

/** Whether a shot is about as high as the two shots of each row that are most nearly abreast of it. */
function isOnGroundOf({ eastMm, northMm, height }: Vertices, rows: readonly Row[], shot: number): boolean {
  const heights = rows.flatMap((row) => {
    const aside = (own: number): number =>
      Math.abs((eastMm[own] - eastMm[shot]) * row.alongEast + (northMm[own] - northMm[shot]) * row.alongNorth);
    return row.shots
      .toSorted((a, b) => aside(a) - aside(b))
      .slice(0, 2)
      .map((own) => height[own]);
  });
  const { beyond } = AMID_DETAIL;
  return height[shot] >= Math.min(...heights) - beyond && height[shot] <= Math.max(...heights) + beyond;
}

/** Tells whether the ground between two lines was left unshot, as between rows, or is shot far more thinly than they. */
function emptyBetween(
  vertices: Vertices,
  shots: readonly number[],
  index: Flatbush,
): (one: Row, other: Row) => boolean {
  const { eastMm, northMm } = vertices;
  return (one, other) => {
    const gap = Math.max(usualGap(vertices, one), usualGap(vertices, other));
    if (apart(one, other) < Math.max(CLOSEST, LEAST_APART * gap, THIN * (one.scatter + other.scatter))) return false;
    const end = (row: Row, sign: number): number[] => [
      (row.east + (sign * row.length * row.alongEast) / 2) * MM_PER_METRE,
      (row.north + (sign * row.length * row.alongNorth) / 2) * MM_PER_METRE,
    ];
    const beside = turnedLike(other, one);
    const ring = [end(one, -1), end(one, 1), end(beside, 1), end(beside, -1)].flat();
    const own = new Set([...one.shots, ...other.shots]);
    const isBetween = (at: number): boolean =>
      !own.has(shots[at]) && ringContains(ring, eastMm[shots[at]], northMm[shots[at]]);
    const between = index.search(...boundsOf(ring), isBetween).map((at) => shots[at]);
    if (between.length <= MOST_BETWEEN * own.size) return true;
    const byChance = (between.length * 2 * OFF_LINE) / apart(one, other);
    const fewest = Math.min(one.shots.length, other.shots.length);
    return (
      fewest >= Math.max(AMID_DETAIL.shots, AMID_DETAIL.times * byChance) &&
      apart(one, other) >= AMID_DETAIL.gaps * gap &&
      between.every((shot) => isOnGroundOf(vertices, [one, other], shot))
    );
  };
}

/** The lines that follow one another along a route as its cross-sections. In each run all are turned the same way. */
export function runsOfRows(
  vertices: Vertices,
  shots: readonly number[],
  index: Flatbush,
  lines: readonly Row[],
): Row[][] {
  if (lines.length < 2) return [];
  const facing = new Map(nearestLines(withoutStrays(lines)).map(([line, near]) => [line, facingOf(line, near)]));
  const isEmpty = emptyBetween(vertices, shots, index);
  const next = new Map(
    [...facing].map(([line, others]) => [
      line,
      others.filter((other) => facing.get(other)?.includes(line) && isEmpty(line, other)),
    ]),
  );
  const taken = new Set<Row>();
  const runs: Row[][] = [];
  const isEnd = (line: Row): boolean => next.get(line)?.length === 1;
  // Runs are followed from their ends. What is then left goes round in a ring.
  for (const start of [...next.keys()].sort((a, b) => Number(isEnd(b)) - Number(isEnd(a)))) {
    const run: Row[] = [];
    for (let row: Row | undefined = start; row && !taken.has(row); ) {
      taken.add(row);
      run.push(turnedLike(row, run.at(-1) ?? row));
      row = next.get(row)?.find((other) => !taken.has(other));
    }
    // Two rows are enough where they are the whole survey but for its control.
    const isAll = run.reduce((sum, row) => sum + row.shots.length, 0) >= 0.8 * shots.length;
    if (run.length >= FEWEST_ROWS || (run.length > 1 && isAll)) runs.push(run);
  }
  return runs;
}
