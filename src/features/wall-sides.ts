// Which of the lower shots on a wall are its feet, and which side is its front. Sides are 1 for right and −1 for left.
import { indexPlaces } from '../geometry/box-index.js';
import type { Position } from '../geometry/position.js';
import { mean, sum } from '../geometry/sum.js';
import type { PointList } from '../model/points.js';
import { type Foot, placeOf, type Wall } from './wall-shots.js';

/** Metres in plan from the top within which a lower shot is on the face: a coping's width, or a leaning pole. */
export const ON_FACE = 0.3;
/** Metres. A foot that keeps this far in front of the top all along is used as it was shot. */
export const IN_FRONT = 0.01;
/**
 * Metres from the top beyond which feet are believed to be on the side where they were shot. All must be so far off,
 * since on a curve the chords of the top leave true feet behind them.
 */
const PLAINLY_OFF = 0.1;
/** The share of the wall's height by which the ground on its two sides must differ to show the low one. */
const LEAST_LEAN = 0.25;
/** The same, for the ground beside one foot to stand against the rest of the wall. */
const OWN_LEAN = 0.5;
/**
 * Metres. A shot this far below the ground behind is a foot however the ground falls in front, if it is on a toe line or
 * too near the top for a gutter.
 */
const SURE_DROP = 0.3;
const NEAREST_GUTTER = 0.15;
const NEIGHBOURS = 16;
/** The ground beside a foot is measured against this many sides of the wall each way. */
const SIDES_AROUND = 4;

export type Nearby = (place: Position) => number[];

export function groundNear(points: PointList, isGround: Uint8Array): Nearby {
  const ground = [...isGround.keys()].filter((point) => isGround[point]);
  const index = indexPlaces(ground.map((point) => ({ x: points.east[point], y: points.north[point] })));
  return ({ east, north }) => index.neighbors(east, north, NEIGHBOURS).map((at) => ground[at]);
}

/** A shot on the face, with the metres below the top of the nearest ground on each side. */
interface Flanked {
  foot: Foot;
  onRight?: number;
  onLeft?: number;
  /** The nearest lower shot on the other side of the top, even if that is on the face too. */
  opposite?: number;
}

function flanked({ course }: Wall, foot: Foot, points: PointList, nearby: Nearby): Flanked {
  const own = Math.min(course.sides - 1, Math.max(0, Math.floor(foot.along)));
  const sides = Array.from({ length: 2 * SIDES_AROUND + 1 }, (_, at) => own + at - SIDES_AROUND).filter(
    (side) => course.closed || (side >= 0 && side < course.sides),
  );
  const around = nearby(placeOf(points, foot.point))
    .map((point) =>
      sides
        .map((side) => course.footingOn(side, placeOf(points, point), points.height[point]))
        .reduce((a, b) => (b.away < a.away || Number.isNaN(a.away) ? b : a)),
    )
    .filter(({ below }) => !Number.isNaN(below));
  const [onRight, onLeft] = [1, -1].map((side) => around.find(({ right }) => right * side > ON_FACE)?.below);
  const opposite = around.find(({ right, below }) => right * foot.right < 0 && below > foot.below)?.below;
  return { foot, onRight, onLeft, opposite };
}

/** The ground behind a parapet, or a gutter, is lower than the top too. It is nearer to the ground on its own side. */
function isGroundBehind({ foot, onRight, onLeft, opposite = 0 }: Flanked): boolean {
  const [near = 0, across = opposite] = foot.right > 0 ? [onRight, onLeft] : [onLeft, onRight];
  // Ground that rises behind the wall meets it no higher than the top.
  const behind = Math.max(0, near);
  const isSure = (foot.onToe || foot.away < NEAREST_GUTTER) && foot.below - behind > SURE_DROP;
  if (isSure || Math.abs(foot.right) < IN_FRONT) return false;
  return across - behind > LEAST_LEAN * across && foot.below < (behind + across) / 2;
}

/** How much lower the ground is to the right of a foot than to the left, in metres up to the wall's height there. */
function leanAt({ foot: { below }, onRight, onLeft }: Flanked): number {
  // Where one side was not shot, the other is compared with the middle of the face.
  const lean = (onRight ?? below - (onLeft ?? below / 2)) - (onLeft ?? below - (onRight ?? below / 2));
  return Math.max(-below, Math.min(below, lean));
}

export interface Front {
  side: number;
  /** The lower shots near the wall that may be its feet. */
  feet: Map<number, Foot>;
  /** Whether the ticks belong on this side all along. */
  hasTicks: boolean;
  /** Whether the lower ground is on one side, and the feet were mostly shot on the other or are put there. */
  isDoubtful: boolean;
}

/** The side on which the feet plainly lie, or else that of the lower ground. Undefined where nothing shows it. */
export function frontOf(wall: Wall, points: PointList, nearby: () => Nearby): Front | undefined {
  const onFace = [...wall.feet.values()]
    .filter(({ away }) => away <= ON_FACE)
    .map((foot) => flanked(wall, foot, points, nearby()))
    .filter((shot) => !isGroundBehind(shot));
  if (onFace.length === 0) return undefined;
  const offset = mean(onFace.map(({ foot }) => foot.right));
  const lean = sum(onFace.map(leanAt));
  const byGround = Math.abs(lean) >= LEAST_LEAN * sum(onFace.map(({ foot }) => foot.below)) ? Math.sign(lean) : 0;
  const allBeyond = (least: number): number =>
    onFace.every(({ foot }) => foot.right * Math.sign(offset) >= least) ? Math.sign(offset) : 0;
  const asShot = allBeyond(IN_FRONT);
  const mostly = Math.abs(offset) > PLAINLY_OFF ? Math.sign(offset) : 0;
  const guess = (onFace.length > 1 && allBeyond(PLAINLY_OFF)) || byGround || asShot || mostly;
  const flipped = wall.top.line?.flipped;
  if (!guess && flipped === undefined) return undefined;
  // Where the shots leave no doubt, a flip turns only the ticks.
  const isCertain = asShot !== 0 && byGround !== -asShot;
  const isTurned = flipped === true && !isCertain;
  const side = guess ? (isTurned ? -guess : guess) : -1;
  // A wall that passes from cut to fill faces the other way there, and those feet stay.
  const facesBack = (shot: Flanked): boolean =>
    !isTurned && shot.foot.right * side < 0 && leanAt(shot) * side < -OWN_LEAN * shot.foot.below;
  const kept = new Set(onFace.filter((shot) => !facesBack(shot)).map(({ foot }) => foot));
  return {
    side,
    feet: new Map([...wall.feet].filter(([, foot]) => foot.away > ON_FACE || kept.has(foot))),
    hasTicks: kept.size === onFace.length && !(flipped && isCertain),
    isDoubtful: byGround === -side || ((asShot || mostly) === -side && !isTurned),
  };
}
