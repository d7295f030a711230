/** Which shots belong to each section (docs/methods/rows.md). */
import Flatbush from 'flatbush';
import { median } from '../geometry/median.js';
import { trianglesAlong } from '../terrain/locate.js';
import { CREASE, nextEdge } from '../terrain/mesh.js';
import { OFF_LINE } from '../terrain/rows/lines.js';
import { MOST_SHOTS } from '../terrain/rows/rows.js';
import { heightAt, type RowSetting, type Tin, vertexPosition } from '../terrain/tin.js';
import { type Alignment, offsetFrom, positionAt, type Stake } from './alignment.js';
import type { Heading } from './element.js';
import { AT_STAKE, rowsOf, type Shot, seenFrom, stakeOf } from './row-shots.js';

/** A shot, moved square onto a section's line. */
export interface RowShot {
  offset: number;
  height: number;
}

interface Widths {
  left: number;
  right: number;
}

/** Finds the shots within a distance of a section's line, or of the part of it `between` two offsets. */
type Search = (heading: Heading, reach: number, between?: [number, number]) => Shot[];

/** Fewer shots beside a section's line do not give its shape. */
const FEWEST_SHOTS = 3;
/** A row stands clear of other shots for this many metres, and for this many of its own usual gaps. */
const CLEAR = { metres: 3, gaps: 1.5 };
/** Where no rows were joined, the stakes must show them: at least so many, and this share. */
const ROWS_AT_STAKES = { count: 3, share: 1 / 3 };
/** Metres that the ground may usually differ between where a row was shot and its section's line. */
const SAME_GROUND = 0.05;

function searchOf(tin: Tin, { left, right }: Widths): Search {
  const shots = Array.from(tin.point.keys())
    .filter((vertex) => tin.point[vertex] >= 0)
    .map((vertex) => ({ height: tin.height[vertex], point: tin.point[vertex], ...vertexPosition(tin, vertex) }));
  if (shots.length === 0) return () => [];
  const index = new Flatbush(shots.length);
  for (const { east, north } of shots) index.add(east, north);
  index.finish();
  return (heading, reach, [from, to] = [-left, right]) => {
    const middle = offsetFrom(heading, (from + to) / 2);
    const near = index.neighbors(middle.east, middle.north, Number.POSITIVE_INFINITY, Math.abs(to - from) / 2 + reach);
    return near.map((at) => shots[at]).filter((shot) => Math.abs(seenFrom(heading, shot).ahead) <= reach);
  };
}

/** A row with the shots that go on along its line, over gaps of up to twice its widest. */
function continued(search: Search, heading: Heading, row: readonly Shot[], reach: number): Shot[] {
  const offsetOf = (shot: Shot): number => seenFrom(heading, shot).offset;
  const offsets = row.map(offsetOf).sort((a, b) => a - b);
  const widest = offsets.slice(1).reduce((most, offset, at) => Math.max(most, offset - offsets[at]), 0);
  const beyond = (end: number, way: number): Shot[] => {
    const found: Shot[] = [];
    for (let reached = end; ; ) {
      const next = search(heading, reach, [reached, reached + 2 * way * widest])
        .filter((shot) => way * (offsetOf(shot) - reached) > 0)
        .sort((a, b) => way * (offsetOf(a) - offsetOf(b)));
      if (next.length === 0) return found;
      found.push(...next);
      reached = offsetOf(next[next.length - 1]);
    }
  };
  return [...row, ...beyond(offsets[0], -1), ...beyond(offsets[offsets.length - 1], 1)];
}

/** The shots on a section's line, if they reach across the centreline and outnumber those beside them. */
function rowOnLine(search: Search, heading: Heading): Shot[] | undefined {
  const [near, crooked, around] = [OFF_LINE, 2 * OFF_LINE, CLEAR.metres].map((reach) => search(heading, reach));
  // With bare ground beyond them, shots a little farther off are the row's own, and no scattered detail.
  const own = around.length === crooked.length ? crooked : near;
  const offsets = own.map((shot) => seenFrom(heading, shot).offset).sort((a, b) => a - b);
  if (own.length < FEWEST_SHOTS || offsets[0] > AT_STAKE || offsets[own.length - 1] < -AT_STAKE) return undefined;
  const gap = median(offsets.slice(1).map((offset, at) => offset - offsets[at]));
  const beside = search(heading, Math.max(CLEAR.metres, CLEAR.gaps * gap)).length - own.length;
  return beside < own.length ? continued(search, heading, own, OFF_LINE) : undefined;
}

/** The ends of a skew row stand far from its section. On a grade their heights are not the section's. */
function isOnSameGround(tin: Tin, heading: Heading, shots: readonly Shot[]): boolean {
  const differences = shots.flatMap((shot) => {
    const { ahead, offset } = seenFrom(heading, shot);
    const there = Math.abs(ahead) > AT_STAKE ? heightAt(tin, offsetFrom(heading, offset)) : undefined;
    return there === undefined ? [] : Math.abs(there - shot.height);
  });
  return differences.length < 2 || median(differences) <= SAME_GROUND;
}

/** The joined rows at their stakes. The other stakes take a row that is too short, crowded or lonely to be joined. */
function foundRows(tin: Tin, headings: readonly Heading[], widths: Widths): (Shot[] | undefined)[] {
  const rows = rowsOf(tin).flat();
  const search = tin.point.length <= MOST_SHOTS ? searchOf(tin, widths) : undefined;
  const found = headings.map((heading) => search && rowOnLine(search, heading));
  const enough = Math.max(ROWS_AT_STAKES.count, ROWS_AT_STAKES.share * headings.length);
  if (rows.length === 0) return found.filter(Boolean).length >= enough ? found : [];
  for (const { shots, ends } of rows) {
    const stake = stakeOf(headings, ends, AT_STAKE);
    if (stake < 0) continue;
    const others = (found[stake] ?? []).filter(({ point }) => !shots.some((shot) => shot.point === point));
    found[stake] = isOnSameGround(tin, headings[stake], shots) ? [...shots, ...others] : undefined;
  }
  return found;
}

/** Where coded breaklines cross a section between its shots, as a ditch does that was shot by itself. */
function breaksBetween(tin: Tin, heading: Heading, shots: readonly Shot[], from: number, to: number): RowShot[] {
  const own = new Set(shots.map(({ point }) => point));
  const breaks = new Map<string, RowShot>();
  for (const triangle of trianglesAlong(tin, offsetFrom(heading, from), offsetFrom(heading, to))) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const ends = [tin.triangles[edge], tin.triangles[nextEdge(edge)]].sort((a, b) => a - b);
      if (!(tin.marks[edge] & CREASE) || ends.some((vertex) => own.has(tin.point[vertex]))) continue;
      const [a, b] = ends.map((vertex) => seenFrom(heading, vertexPosition(tin, vertex)));
      if (a.ahead > 0 === b.ahead > 0) continue;
      const share = a.ahead / (a.ahead - b.ahead);
      const offset = a.offset + share * (b.offset - a.offset);
      const height = tin.height[ends[0]] + share * (tin.height[ends[1]] - tin.height[ends[0]]);
      if (offset > from && offset < to) breaks.set(ends.join(), { offset, height });
    }
  }
  return [...breaks.values()];
}

function onSection(tin: Tin, heading: Heading, shots: readonly Shot[]): RowShot[] {
  const moved = shots.map((shot) => ({ offset: seenFrom(heading, shot).offset, height: shot.height }));
  const offsets = moved.map(({ offset }) => offset);
  const breaks = breaksBetween(tin, heading, shots, Math.min(...offsets), Math.max(...offsets));
  return [...moved, ...breaks].sort((a, b) => a.offset - b.offset);
}

/** For each stake, the shots of its own row from left to right, if it has one. */
export function rowShotsAt(
  tin: Tin,
  alignment: Alignment,
  stakes: readonly Stake[],
  { rows = 'auto', ...widths }: Widths & { rows?: RowSetting },
): (RowShot[] | undefined)[] {
  if (rows === false) return [];
  const headings = stakes.map(({ along }) => positionAt(alignment, along));
  const within = (reach: number, search: Search): Shot[][] =>
    headings.map((heading) => {
      const near = search(heading, reach);
      return near.length < FEWEST_SHOTS ? near : continued(search, heading, near, reach);
    });
  const found = rows === 'auto' ? foundRows(tin, headings, widths) : within(rows, searchOf(tin, widths));
  return found.map((shots, at) =>
    shots && shots.length >= FEWEST_SHOTS ? onSection(tin, headings[at], shots) : undefined,
  );
}
