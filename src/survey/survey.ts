import type { Notice } from '../messages/notice.js';
import type { Coordinates } from '../model/field-book.js';
import { InputError } from '../model/input-error.js';
import type { SurveyPoint } from '../model/points.js';
import { withFields } from '../model/with-fields.js';
import { reduceToGrid } from './book/grid.js';
import { refiled, storedOf } from './book/pointing.js';
import { findingNotices, resetNotices } from './checks/finding-notices.js';
import { levelSetUpNotices } from './checks/level-set-ups.js';
import { limitNotices } from './checks/limits.js';
import { lossNotices } from './checks/losses.js';
import { checkObservations } from './checks/observations.js';
import { storedStationNotices } from './checks/stored-stations.js';
import { findSuspects } from './checks/suspects.js';
import { findUnchecked } from './checks/unchecked.js';
import { placementNotices, requireDetermined, requireLevelled } from './checks/unplaced.js';
import {
  type Computed,
  type FieldBook,
  firstPlacement,
  firstPlacementByOneName,
  type Prepared,
  placeFramework,
  prepare,
  withHeightsAndDetail,
} from './field-work.js';
import { levelSights } from './heights/level-set-ups.js';
import type { SurveyOptions } from './options.js';
import { sharesFrame } from './plane/datum.js';
import { commonShots } from './plane/identity.js';
import { adjustPlacement } from './plane/least-squares.js';
import { chainOf, type ListedPoint, listPoints, marksOf, observedLines } from './points.js';
import type { ComputedPoint, Mark, Survey, Suspect } from './result.js';

/** How many suspects are told as notices. The report lists them all. */
const SUSPECTS_TOLD = 3;

/** Each point with how far it moved from where the unadjusted `field` had it. */
function withMovements(listed: readonly ListedPoint[], { placement, heights, detail }: Computed): ComputedPoint[] {
  const places = new Map([...detail.places].map(([{ shots }, place]) => [shots, place]));
  return listed.map(({ point, pointing }) => {
    const shot = pointing && (pointing.circle.setUp.inverted ? storedOf(pointing) : places.get(pointing.shots));
    const mark = placement.placed.get(point.name) ?? point;
    const before: Coordinates = shot ?? { north: mark.north, east: mark.east, height: heights.heights.get(point.name) };
    const height = point.height === undefined || before.height === undefined ? 0 : point.height - before.height;
    const moved = { north: point.north - before.north, east: point.east - before.east, height };
    return withFields(point, { moved, station: pointing?.circle.station });
  });
}

function aliasMarks(marks: readonly Mark[], { aliases }: Prepared): Mark[] {
  const byName = new Map(marks.map((mark) => [mark.name, mark]));
  return [...aliases].flatMap(([name, aliasOf]) => {
    const mark = byName.get(aliasOf);
    return mark && !byName.has(name) ? [{ ...mark, name, aliasOf }] : [];
  });
}

function inOrder(notices: readonly Notice[], suspects: readonly Suspect[]): Notice[] {
  const at = (level: Notice['level']): Notice[] => notices.filter((notice) => notice.level === level);
  const told = suspects
    .slice(0, SUSPECTS_TOLD)
    .map(({ message, source }): Notice => ({ level: 'warning', message, source }));
  const explains = ({ message }: Notice): boolean => message.code === 'missingScale';
  const warnings = at('warning');
  return [
    at('failure'),
    warnings.filter(explains),
    told,
    warnings.filter((notice) => !explains(notice)),
    at('info'),
  ].flat();
}

/** The marks as they would have been handed to the crew after the first set-ups of a book. */
function marksAfter(book: FieldBook, options: SurveyOptions): Map<string, Coordinates> {
  try {
    const { marks } = computeSurvey(book, { ...options, route: undefined });
    return new Map(
      marks.flatMap(({ name, north, east, height }) =>
        north === undefined || east === undefined ? [] : [[name, { north, east, height }]],
      ),
    );
  } catch (error) {
    if (error instanceof InputError) return new Map();
    throw error;
  }
}

/** Adjusts the control, moves the detail with it, and checks both. Throws `InputError` if the job is not determined. */
export function computeSurvey(book: FieldBook, options: SurveyOptions = {}): Survey {
  // The first pass adjusts nothing. It tells marks from detail, and gives the rough positions and heights that the
  // reduction needs; the second can begin only then.
  const { prepared, framed: rough } = firstPlacementByOneName(prepare(book, options, marksAfter));
  const { settings } = prepared;
  const field = withHeightsAndDetail(rough);
  requireDetermined(field);
  requireLevelled(field);
  const filed = refiled(field.circles, commonShots(field.circles, field.detail.places), 'marks');
  const { circles, ...grid } = reduceToGrid(filed, settings.reduction, field.placement.placed, field.heights.heights);
  const classical = placeFramework(circles, prepared, true).placement;
  const { placement, adjustment: planeAdjustment } =
    settings.method === 'least-squares' ? adjustPlacement(classical, circles) : { placement: classical };
  const computed = withHeightsAndDetail({ circles, placement });
  const { heights } = computed;
  const marks = marksOf(computed, planeAdjustment);
  const points = withMovements(listPoints(computed, marks), field);
  const findings = checkObservations(placement, circles, heights);
  const suspects = findSuspects(computed, findings, planeAdjustment);
  const unchecked = findUnchecked(computed);
  const levelled = levelSights(prepared.setUps, settings, (name) => heights.known.has(name));
  const all = [
    limitNotices(placement, heights, findings, planeAdjustment),
    levelSetUpNotices(levelled, settings),
    grid.notices,
    findingNotices(findings, placement),
    resetNotices(circles),
    prepared.notices,
    storedStationNotices(circles, placement, heights.heights),
    heights.notices,
    lossNotices(computed),
    placementNotices(computed, points),
    unchecked.notices,
  ].flat();
  return {
    passed: all.every(({ level }) => level !== 'failure'),
    notices: inOrder(all, suspects),
    settings,
    points,
    chain: chainOf(placement),
    marks: marks.concat(aliasMarks(marks, prepared)),
    traverses: [...placement.traverses],
    fixes: [...placement.fixes],
    levelling: heights.lines.filter(({ tie }) => !tie),
    levelSights: levelled,
    heightTies: heights.lines.filter(({ tie }) => tie),
    refraction: heights.estimate,
    refractionUsed: heights.refraction,
    scaleFactors: grid.scaleFactors,
    checks: findings.map(({ check }) => check),
    unchecked: unchecked.stations,
    uncheckedDirection: unchecked.direction.length > 0 ? unchecked.direction : undefined,
    suspects,
    lines: observedLines(placement),
    planeAdjustment,
    heightAdjustment: heights.adjustment,
  };
}

/** The control with every station held where the instrument held it, so that its shots fall where they fell in the field. */
function withStoredStations({ setUps, control }: Prepared): Prepared['control'] {
  const [positions, heights] = [new Map(control.positions), new Map(control.heights)];
  for (const { station, stored } of setUps) {
    if (!stored || control.points.get(station)?.fixed) continue;
    positions.set(station, { north: stored.north, east: stored.east });
    if (stored.height !== undefined) heights.set(station, stored.height);
  }
  return { ...control, positions, heights };
}

/** The points as they stood in the field: nothing is adjusted, and coordinates that the book stores are kept. */
export function unadjustedPoints(
  book: FieldBook,
  options: SurveyOptions = {},
): { points: SurveyPoint[]; notices: Notice[] } {
  const prepared = prepare(book, { ...options, refraction: options.refraction ?? 1, route: undefined });
  const given = prepared.control.positions;
  const control = prepared.control.fromJob ? prepared.control : withStoredStations(prepared);
  const field = withHeightsAndDetail(firstPlacement({ ...prepared, control }));
  const keepsStored = sharesFrame(field.placement);
  const points = listPoints(field, marksOf(field)).map(({ point, pointing }): SurveyPoint => {
    const stored = keepsStored && pointing ? storedOf(pointing) : undefined;
    return { ...point, ...stored, role: point.role === 'control' && !given.has(point.name) ? 'station' : point.role };
  });
  return {
    points,
    notices: inOrder([...prepared.notices, ...field.heights.notices, ...placementNotices(field, points)], []),
  };
}
