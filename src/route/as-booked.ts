import type { DrawingUnit } from '../geometry/drawing-units.js';
import type { PlacedSection } from '../model/booked-section.js';
import type { Section, SectionPoint } from '../model/ground-lines.js';
import { type PointList, pointId, pointSource } from '../model/points.js';
import { BEYOND_ROW, heightBetween, widthHolding } from './cut.js';
import { SAME_CHAINAGE, type SectionStake } from './stakes.js';

/** A booked section with the heights that its points have now, after the surveyor's edits. */
export interface BookedRow extends Pick<PlacedSection, 'along' | 'chainage'> {
  shots: Required<SectionPoint>[];
}

/** A point that was dropped, or is no ground, is no part of its section. */
export function bookedRows(sections: readonly PlacedSection[], points: PointList, isGround: Uint8Array): BookedRow[] {
  if (sections.length === 0) return [];
  const heights = new Map<string, number>();
  const ids = new Set(sections.flatMap((section) => section.points.map(({ id }) => id)));
  for (let at = 0; at < points.count; at++) {
    const id = isGround[at] && pointSource(points, at).line !== undefined ? pointId(points, at) : '';
    if (ids.has(id)) heights.set(id, points.height[at]);
  }
  return sections.flatMap(({ along, chainage, points: booked }) => {
    const shots = booked.flatMap(({ id, offset }) => {
      const height = heights.get(id);
      return height === undefined ? [] : { offset, height };
    });
    return shots.length > 0 ? { along, chainage, shots } : [];
  });
}

/** The stakes, and one more for each booked section that has none. */
export function withBookedStakes(stakes: readonly SectionStake[], rows: readonly BookedRow[]): SectionStake[] {
  const added = rows
    .filter((row) => stakes.every(({ along }) => Math.abs(along - row.along) > SAME_CHAINAGE))
    .map(({ along, chainage }): SectionStake => ({ along, chainage, kind: 'round' }));
  return [...stakes, ...added].sort((a, b) => a.along - b.along);
}

/** Metres to either side that hold every booked point. None, if nothing was booked. */
export function bookedWidths(rows: readonly BookedRow[], units?: DrawingUnit): { left?: number; right?: number } {
  if (rows.length === 0) return {};
  const reach = (sign: number): number => {
    const farthest = rows.flatMap(({ shots }) => shots).reduce((most, { offset }) => Math.max(most, sign * offset), 0);
    return widthHolding(farthest, units);
  };
  return { left: reach(-1), right: reach(1) };
}

/** A section that was booked has its booked points, walls included. It keeps its ends and centre, and any surface beyond the book. */
export function asBooked(section: Section, rows: readonly BookedRow[]): Section {
  const shots = rows.find(({ along }) => Math.abs(along - section.along) <= SAME_CHAINAGE)?.shots;
  if (!shots) return section;
  const cut = section.points;
  const [left, right] = [cut[0].offset, cut[cut.length - 1].offset];
  const [first, last] = [shots[0].offset, shots[shots.length - 1].offset];
  const kept = cut.flatMap((point): SectionPoint[] => {
    const { offset } = point;
    if (shots.some((shot) => Math.abs(shot.offset - offset) <= SAME_CHAINAGE)) return [];
    if ([left, 0, right].includes(offset)) return [{ offset, height: heightBetween(shots, offset) ?? point.height }];
    return shots.length === 1 || offset < first - BEYOND_ROW || offset > last + BEYOND_ROW ? [point] : [];
  });
  const within = shots.filter(({ offset }) => offset >= left - SAME_CHAINAGE && offset <= right + SAME_CHAINAGE);
  return { ...section, points: [...kept, ...within].sort((a, b) => a.offset - b.offset), fromShots: true };
}
