import { ARC_SECOND, dmsText } from '../../geometry/angle.js';
import { fixed, signed } from '../../geometry/number-text.js';
import type { LevellingLine } from '../result.js';

/** Seconds up to ten minutes, as misclosures are spoken of; beyond that degrees, minutes and seconds. */
export function angleText(angle: number): string {
  const seconds = angle / ARC_SECOND;
  return Math.abs(seconds) < 600 ? `${signed(seconds, 1)}″` : `${angle > 0 ? '+' : ''}${dmsText(angle)}`;
}

export function angleLimitText(limit: number): string {
  return `±${fixed(limit / ARC_SECOND, 1)}″`;
}

export function lengthText(length: number): string {
  return `${signed(length, 3)} m`;
}

export function lengthLimitText(limit: number): string {
  return `±${fixed(limit, 3)} m`;
}

export function lineText({ legs, to }: LevellingLine): string {
  return routeText([...legs.map(({ from }) => from), to]);
}

/** A long route keeps its ends. */
export function routeText(names: readonly string[]): string {
  return (names.length > 7 ? [...names.slice(0, 3), '…', ...names.slice(-3)] : names).join('–');
}
