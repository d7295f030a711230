import { addTo, lineKey } from '../lists.js';
import type { Observation } from './observation.js';
import type { Fit } from './statistics.js';

/** That these observations are wrong by one amount. `size` and `normalised` are in the sense of the first. */
export interface Hypothesis {
  members: number[];
  normalised: number;
  size: number;
}

/** The indices of the distances, or height differences, of each line that was measured more than once. */
export function repeatedLines(observations: readonly Observation[]): number[][] {
  const lines = new Map<string, number[]>();
  for (const [index, { kind, station, target, sd }] of observations.entries()) {
    if ((kind !== 'distance' && kind !== 'height') || sd === 0) continue;
    addTo(lines, lineKey(station, target), index);
  }
  return [...lines.values()].filter((members) => members.length > 1);
}

/** The test of the weighted mean of a line's measurements. */
function together(members: number[], observations: readonly Observation[], fits: readonly Fit[]): Hypothesis {
  let [weight, weighted, redundancy] = [0, 0, 1];
  for (const index of members) {
    const { kind, station, sd } = observations[index];
    const sign = kind === 'height' && station !== observations[members[0]].station ? -1 : 1;
    weight += sd ** -2;
    weighted += (sign * fits[index].residual) / sd ** 2;
    redundancy -= 1 - fits[index].redundancy;
  }
  if (members.length < 2 || redundancy < 1e-5) return { members, normalised: 0, size: 0 };
  return { members, normalised: weighted / Math.sqrt(weight * redundancy), size: -weighted / weight / redundancy };
}

/**
 * One hypothesis for each observation, in their order, then one for each repeated line. A prism on the
 * wrong mark spoils both directions of a length alike, and tested singly each would vouch for the other.
 */
export function hypothesesOf(
  observations: readonly Observation[],
  lines: readonly number[][],
  fits: readonly Fit[],
): Hypothesis[] {
  const singly = fits.map(({ residual, redundancy, normalised = 0 }, index) => ({
    members: [index],
    normalised,
    size: redundancy > 0 ? -residual / redundancy : 0,
  }));
  return [...singly, ...lines.map((members) => together(members, observations, fits))];
}
