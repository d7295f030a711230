import { distance } from '../../geometry/position.js';
import { type Check, checkOf } from '../intersection/fix.js';
import { greatest } from '../means.js';
import type { PlaneAdjustment } from '../network/adjustment.js';
import type { PlaneObservation } from '../network/observation.js';
import type { Settings } from '../options.js';

/** The residual that is nearest its class limit, as a length at the target. Absent when nothing was spare. */
export function worstResidual(
  { points, residuals, redundancy }: PlaneAdjustment,
  { limits, tolerances }: Settings,
): { check: Check; observation: PlaneObservation } | undefined {
  if (redundancy === 0) return undefined;
  const at = new Map(points.map((point) => [point.name, point]));
  const checks = residuals.flatMap(({ observation, residual }) => {
    const [from, to] = [at.get(observation.station), at.get(observation.target)];
    if (!from || !to) return [];
    const length = distance(from, to);
    const linear = observation.kind === 'distance';
    const difference = linear ? residual : residual * length;
    // One angle may be out by as much as the class allows the smallest closed figure, a triangle.
    const byClass = linear ? length / limits.relative : length * limits.angular * Math.sqrt(3);
    const limit = Math.max(tolerances.position, byClass, 3 * observation.sd * (linear ? 1 : length));
    return [{ observation, check: checkOf(difference, limit) }];
  });
  return greatest(checks, ({ check }) => Math.abs(check.difference) / check.limit);
}
