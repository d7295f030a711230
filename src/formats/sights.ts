import { normalAngle, TURN } from '../geometry/angle.js';
import { NO_HEIGHT, type Sight } from '../model/field-book.js';

/** A set-up has one instrument height. Lowering the target by what the instrument was later raised has the same effect. */
export function targetHeightAfterRaising(ht: number | undefined, raised: number): number | undefined {
  return raised === 0 || (ht ?? 0) >= NO_HEIGHT ? ht : (ht ?? 0) - raised;
}

/** Whether a sight has an angle, a distance or a height difference. Those of a coordinate book have none. */
export function isMeasured({ hz, zenith, slope, distance, dh, azimuth, angle }: Sight): boolean {
  return [hz, zenith, slope, distance, dh, azimuth, angle].some((value) => value !== undefined);
}

/** A zenith angle from one that is counted from the horizon. */
export function fromHorizon(vertical: number | undefined): number | undefined {
  return vertical === undefined ? undefined : normalAngle(TURN / 4 - vertical);
}
