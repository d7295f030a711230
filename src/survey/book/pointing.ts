import { ARC_SECOND } from '../../geometry/angle.js';
import type { Source } from '../../messages/notice.js';
import type { Coordinates, SetUp } from '../../model/field-book.js';
import { withFields } from '../../model/with-fields.js';
import type { Measured } from '../intersection/fix.js';
import { meanDirection, plainMean, weightedMean } from '../means.js';
import { distanceError, type Instrument } from '../options.js';
import { hasHeight, riseOf, type Shot } from './shot.js';

export interface BookedSetUp extends SetUp {
  /** Its sights were worked back from a coordinate book. */
  inverted?: boolean;
}

/** The pointings of one set-up that share a zero: one setting of the circle, or the angles from one backsight. */
export interface Circle {
  id: number;
  station: string;
  setUp: BookedSetUp;
  pointings: Pointing[];
  backsight?: string;
  /** Its directions are booked angles from `backsight`. */
  angles: boolean;
  /** It only levels between two marks, so nothing needs a position on its account. */
  midway?: boolean;
  /** The book names the backsight but has no reading to it, so that is taken as zero. */
  zeroAssumed?: boolean;
  /** How far its first reading differs from the earlier one to that target, where the circle was set anew. */
  shift?: number;
}

/** All the shots at one place on one circle, and their means. */
export interface Pointing {
  circle: Circle;
  target: string;
  /** Empty for a backsight that was set but not booked as a sight. */
  shots: Shot[];
  order: number;
  source: Source;
  direction?: Measured;
  azimuth?: Measured;
  /** Horizontal, on the ground. */
  distance?: Measured;
  /** From the ground to the grid. */
  readonly scale: number;
  /** The target is a point of the framework. Otherwise it is detail. */
  readonly toMark: boolean;
}

const SAME_ZENITH = 180 * ARC_SECOND;
/** The deviation of an azimuth that states none: it is given, not observed. */
const ERRORLESS = 0;

export function newPointing(circle: Circle, target: string, order: number, source: Source): Pointing {
  return { circle, target, shots: [], order, source, scale: 1, toMark: false };
}

type Revision = Partial<Pick<Pointing, 'scale' | 'toMark'>>;

/** Copies of the circles with their pointings revised. A pointing and its copy share one `shots` array. */
export function revised(circles: readonly Circle[], revise: (pointing: Pointing) => Revision | undefined): Circle[] {
  return circles.map((given) => {
    const circle = { ...given };
    circle.pointings = given.pointings.map((pointing) => withFields(pointing, { circle, ...revise(pointing) }));
    return circle;
  });
}

/** The circles with some pointings, or their copies, filed under marks or detail. The same circles if there are none. */
export function refiled(circles: Circle[], pointings: Iterable<Pointing>, as: 'marks' | 'detail'): Circle[] {
  const chosen = new Set([...pointings].map(({ shots }) => shots));
  if (chosen.size === 0) return circles;
  return revised(circles, ({ shots }) => (chosen.has(shots) ? { toMark: as === 'marks' } : undefined));
}

type Reader = (shot: Shot) => Measured | undefined;

/** The values that `read` finds, for each face that has any. */
export function byFace<Value>(shots: readonly Shot[], read: (shot: Shot) => Value | undefined): Value[][] {
  const faces: Value[][] = [[], []];
  for (const shot of shots) {
    const value = read(shot);
    if (value !== undefined) faces[shot.face - 1].push(value);
  }
  return faces.filter((values) => values.length > 0);
}

function meanValue(shots: readonly Shot[], read: Reader): Measured | undefined {
  if (shots.length === 1) return read(shots[0]);
  const faces = byFace(shots, read);
  return faces.length > 0 ? plainMean(faces.map(weightedMean)) : undefined;
}

function meanAngle(shots: readonly Shot[], read: Reader): Measured | undefined {
  if (shots.length === 1) return read(shots[0]);
  const faces = byFace(shots, read).map((values) => meanDirection(values));
  return faces.length > 0 ? meanDirection(faces, plainMean) : undefined;
}

export function takeMeans(pointing: Pointing, instrument: Instrument): void {
  const { shots } = pointing;
  pointing.direction ??= meanAngle(shots, ({ direction, sight }) =>
    direction === undefined ? undefined : { value: direction, sd: sight.sdAngle || instrument.angle },
  );
  pointing.azimuth = meanAngle(shots, ({ sight }) =>
    sight.azimuth === undefined ? undefined : { value: sight.azimuth, sd: sight.sdAngle ?? ERRORLESS },
  );
  pointing.distance = meanValue(shots, ({ distance, sight }) =>
    distance === undefined
      ? undefined
      : { value: distance, sd: sight.sdDistance || distanceError(distance, instrument) },
  );
}

export function gridDistance({ distance, scale }: Pointing): Measured | undefined {
  return distance && { value: distance.value * scale, sd: distance.sd };
}

/** It places its target on its own, once the circle is oriented. */
export function isPolar({ direction, azimuth, distance }: Pointing): boolean {
  return distance !== undefined && (direction ?? azimuth) !== undefined;
}

/** A pointing without a distance may be at the pole or the mark. It counts beside a measured one only as its other face. */
export function shotsAtPrism({ shots }: Pointing): Shot[] {
  const measured = shots.find(({ distance, zenith }) => distance !== undefined && zenith !== undefined)?.zenith;
  if (measured === undefined || shots.length === 1) return shots;
  return shots.filter(
    ({ distance, zenith }) =>
      distance !== undefined || (zenith !== undefined && Math.abs(zenith - measured) <= SAME_ZENITH),
  );
}

/** From the telescope to the target's mark, before curvature and refraction. */
export function meanRise(pointing: Pointing, span?: number): number | undefined {
  return meanValue(shotsAtPrism(pointing), (shot) => {
    const value = riseOf(shot, pointing.distance?.value ?? span);
    return value === undefined ? undefined : { value, sd: 1 };
  })?.value;
}

/** A height difference that was booked from mark to mark. `sd` serves for rows without their own. */
export function bookedDifference({ shots }: Pointing, sd: number): Measured | undefined {
  return meanValue(shots, ({ sight }) =>
    sight.dh === undefined || sight.dhFromAxis || !hasHeight(sight)
      ? undefined
      : { value: sight.dh, sd: sight.sdDh || sd },
  );
}

export function codeOf({ shots }: Pointing): string {
  return shots.find(({ sight }) => sight.code !== '')?.sight.code ?? '';
}

/** The instrument takes a target height that means "no height" at its word, so the height that it stores is dropped. */
export function storedOf({ shots }: Pointing): Coordinates | undefined {
  const sight = shots.find((shot) => shot.sight.stored)?.sight;
  return sight?.stored && (hasHeight(sight) ? sight.stored : { ...sight.stored, height: undefined });
}
