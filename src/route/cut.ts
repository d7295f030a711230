import { type DrawingUnit, inMetres, inUnits, isFeet } from '../geometry/drawing-units.js';
import { distance, type Position } from '../geometry/position.js';
import type { Profile, ProfilePoint, Section, SectionPoint } from '../model/ground-lines.js';
import { cutLine, heightAt, type RowSetting, type Tin } from '../terrain/tin.js';
import { type Alignment, chainageAt, chordPoints, offsetFrom, positionAt } from './alignment.js';
import { AT_STAKE } from './row-shots.js';
import { type RowShot, rowShotsAt } from './section-shots.js';
import { SAME_CHAINAGE, type SectionStake } from './stakes.js';

interface SectionOptions {
  /** Metres from the centreline. By default the usual width, or as far as the section's own row was shot. */
  left?: number;
  right?: number;
  rows?: RowSetting;
}

/** A place on a path, by its distance along it. One that is `wanted` is always in the cut. */
interface Node extends Position {
  at: number;
  wanted: boolean;
}

interface Sample {
  at: number;
  height?: number;
  wanted?: boolean;
}

/** Curves are cut along chords that keep this close to them, in metres. */
const SAG = 0.001;
/** A vertex that is this close in height to the line between its neighbours is no break of slope. */
const NO_BREAK = 0.0002;
/** Metres. Surface that reaches no farther than this beyond the end of a row is only its ragged edge. */
export const BEYOND_ROW = 0.5;

/** Metres to either side of a section whose width the job does not set: 20 m, or 60 ft. */
function usualWidth(units?: DrawingUnit): number {
  return isFeet(units) ? inMetres(60, units) : 20;
}

/** The usual width, or the whole units that hold a shot `farthest` metres out. */
export function widthHolding(farthest: number, units?: DrawingUnit): number {
  return Math.max(usualWidth(units), inMetres(Math.ceil(inUnits(farthest - SAME_CHAINAGE, units)), units));
}

/** Every edge crossed between two nodes, with a sample of no height in the middle of each gap. */
function samplesBetween(tin: Tin, from: Node, to: Node): Sample[] {
  const length = distance(from, to);
  const sampleAt = (metres: number, height?: number): Sample => ({
    at: from.at + (metres / length) * (to.at - from.at),
    height,
  });
  const samples: Sample[] = [];
  let reached = 0;
  const gapUpTo = (metres: number): void => {
    if (metres - reached > 3 * SAME_CHAINAGE) samples.push(sampleAt((reached + metres) / 2));
  };
  for (const run of cutLine(tin, from, to)) {
    gapUpTo(run[0].distance);
    for (const point of run) samples.push(sampleAt(point.distance, point.height));
    reached = run[run.length - 1].distance;
  }
  gapUpTo(length);
  return samples;
}

function addsNothing(before: Sample, sample: Sample, after: Sample): boolean {
  if (sample.height === undefined) return before.height === undefined || after.height === undefined;
  if (before.height === undefined || after.height === undefined) return false;
  const share = (sample.at - before.at) / (after.at - before.at);
  return Math.abs(before.height + share * (after.height - before.height) - sample.height) < NO_BREAK;
}

/** The ground along a path: its wanted nodes, every break of slope, and the edges of every gap. */
function cutPath(tin: Tin, nodes: readonly Node[]): Sample[] {
  const all: Sample[] = [];
  const add = (sample: Sample): void => {
    const last = all.at(-1);
    if (!last || sample.at - last.at > SAME_CHAINAGE || (last.wanted && sample.wanted)) all.push(sample);
    else if (sample.wanted) all[all.length - 1] = { ...sample, height: sample.height ?? last.height };
    else last.height ??= sample.height;
  };
  for (const [index, node] of nodes.entries()) {
    if (index > 0 && node.at > nodes[index - 1].at) samplesBetween(tin, nodes[index - 1], node).forEach(add);
    if (node.wanted) add({ at: node.at, height: heightAt(tin, node), wanted: true });
  }
  const kept: Sample[] = [];
  let dropped: Sample[] = [];
  for (const [index, sample] of all.entries()) {
    dropped.push(sample);
    const [before, after] = [kept.at(-1), all[index + 1]];
    if (!sample.wanted && before && after && dropped.every((each) => addsNothing(before, each, after))) continue;
    kept.push(sample);
    dropped = [];
  }
  return kept;
}

export function cutProfile(tin: Tin, alignment: Alignment, stakes: readonly SectionStake[]): Profile {
  const stakeAt = new Map(stakes.map((stake) => [stake.along, stake]));
  // With a point at each station equation, chainage runs on evenly from every point to the next.
  const wanted = new Set([...stakeAt.keys(), ...alignment.equations.map(({ along }) => along)]);
  const places = [...new Set([...wanted, ...chordPoints(alignment, SAG)])].sort((a, b) => a - b);
  const nodes = places.map((at) => ({ at, wanted: wanted.has(at), ...positionAt(alignment, at) }));
  const points = cutPath(tin, nodes).map(({ at: along, height }) => {
    const { north, east } = positionAt(alignment, along);
    const stake = stakeAt.get(along);
    return {
      along,
      chainage: stake?.chainage ?? chainageAt(alignment, along),
      north,
      east,
      height,
      stake: stake?.kind,
    };
  });
  return { points };
}

/** The profile with the centre heights of the sections that were drawn from their own shots, so that the two agree. */
export function agreeingWith({ points }: Profile, sections: readonly Section[]): Profile {
  const centres = new Map<number, number>();
  for (const section of sections) {
    const height = section.points.find(({ offset }) => offset === 0)?.height;
    if (section.fromShots && height !== undefined) centres.set(section.along, height);
  }
  const alongs = [...centres.keys()];
  // The row's own break of slope, just beside the stake, has moved to the stake with it.
  const stays = ({ along, chainage, stake }: ProfilePoint, at: number): boolean =>
    stake !== undefined ||
    Math.abs(chainage - points[at - 1].chainage - (along - points[at - 1].along)) > SAME_CHAINAGE ||
    alongs.every((row) => Math.abs(row - along) > AT_STAKE);
  return {
    points: points.filter(stays).map((point) => ({ ...point, height: centres.get(point.along) ?? point.height })),
  };
}

/** The height on the straight line between the shots to either side. There is none from the last shot on, or before the first. */
export function heightBetween(
  shots: readonly { offset: number; height: number }[],
  offset: number,
): number | undefined {
  const next = shots.findIndex((shot) => shot.offset > offset);
  if (next <= 0) return undefined;
  const [a, b] = [shots[next - 1], shots[next]];
  return a.height + ((b.height - a.height) * (offset - a.offset)) / (b.offset - a.offset);
}

/** A section through the shots of its row, with their heights as shot. Beyond the row it is the `cut` of the surface. */
function throughShots(cut: readonly SectionPoint[], shots: readonly RowShot[], wanted: number[]): SectionPoint[] {
  const [first, last] = [shots[0].offset, shots[shots.length - 1].offset];
  const heightOfRow = (offset: number): number | undefined => {
    // A hair of slope added to a shot's height could round it otherwise than on the plan.
    const there = shots.find((shot) => Math.abs(shot.offset - offset) <= SAME_CHAINAGE);
    return there ? there.height : heightBetween(shots, offset);
  };
  const isOwn = (offset: number): boolean => offset >= first - SAME_CHAINAGE && offset <= last + SAME_CHAINAGE;
  const isWanted = ({ offset }: SectionPoint): boolean => wanted.some((at) => Math.abs(at - offset) <= SAME_CHAINAGE);
  return [
    ...cut
      .filter((point) => isWanted(point) || point.offset < first - BEYOND_ROW || point.offset > last + BEYOND_ROW)
      .map((point) => (isOwn(point.offset) ? { ...point, height: heightOfRow(point.offset) } : point)),
    ...shots.filter((shot) => !isWanted(shot) && shot.offset > wanted[0] && shot.offset < wanted[wanted.length - 1]),
  ].sort((a, b) => a.offset - b.offset);
}

export function cutSections(
  tin: Tin,
  alignment: Alignment,
  stakes: readonly SectionStake[],
  { left, right, rows }: SectionOptions = {},
): Section[] {
  const { units } = alignment;
  const usual = usualWidth(units);
  const rowShots = rowShotsAt(tin, alignment, stakes, { left: left ?? usual, right: right ?? usual, rows });
  return stakes.map(({ along, chainage, kind }, index) => {
    const shots = rowShots[index];
    const from = left ?? widthHolding(-(shots?.[0].offset ?? 0), units);
    const to = right ?? widthHolding(shots?.at(-1)?.offset ?? 0, units);
    const wanted = [...new Set([-from || 0, 0, to])];
    const heading = positionAt(alignment, along);
    const nodes = wanted.map((at) => ({ at, wanted: true, ...offsetFrom(heading, at) }));
    const points = cutPath(tin, nodes).map(({ at, height }) => ({ offset: at, height }));
    const section = { along, chainage, mainPoint: kind === 'end' || kind === 'round' ? undefined : kind, points };
    return shots ? { ...section, points: throughShots(points, shots, wanted), fromShots: true } : section;
  });
}
