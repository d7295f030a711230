import { chainageText, fixed } from '../geometry/number-text.js';
import { distance } from '../geometry/position.js';
import type { JobSettings } from '../job/schema.js';
import { listOf } from '../messages/message.js';
import type { Notice, Source } from '../messages/notice.js';
import { routeTexts } from '../messages/route.js';
import type { Profile, ProfilePoint, Section, SectionPoint } from '../model/ground-lines.js';
import { InputError } from '../model/input-error.js';
import type { PointList } from '../model/points.js';
import { withoutUndefined } from '../model/without-undefined.js';
import { type Alignment, buildAlignment, positionAt, type Stake } from '../route/alignment.js';
import { asBooked, bookedRows, bookedWidths, withBookedStakes } from '../route/as-booked.js';
import { humpsInBed } from '../route/broken-bed.js';
import { agreeingWith, cutProfile, cutSections } from '../route/cut.js';
import { deriveAlignment } from '../route/derive.js';
import { bookedChainageNotices } from '../route/intersections.js';
import { withRowStakes } from '../route/row-shots.js';
import { SAME_CHAINAGE, sectionStakes } from '../route/stakes.js';
import { type Computed, computed } from './compute.js';
import { doubtful, ground } from './ground.js';
import type { Log } from './log.js';
import type { Context } from './stage.js';
import type { Surface } from './surface.js';

/** The centreline, and the ground along and across it. */
export interface Route {
  alignment: Alignment;
  profile: Profile;
  sections: Section[];
}

/** A centreline that is farther than this from every point, in metres, belongs to another job or grid. */
const FARTHEST = 1000;
/** Gaps that add up to less than this, in metres, are the ragged edge of the surface and need no word. */
const LEAST_GAP = 1;

function checkNearSurvey(alignment: Alignment, points: PointList, source: Source): void {
  const step = Math.ceil(points.count / 500);
  let least = Number.POSITIVE_INFINITY;
  for (let part = 0; part <= 2000 && least > FARTHEST; part++) {
    const place = positionAt(alignment, (alignment.length * part) / 2000);
    for (let at = 0; at < points.count; at += step) {
      least = Math.min(least, distance(place, { north: points.north[at], east: points.east[at] }));
    }
  }
  if (least > FARTHEST) throw new InputError(routeTexts.missesGround({ distance: fixed(least, 0) }), source);
}

function gapNotices({ points }: Profile, { units }: Alignment, level: Notice['level']): Notice[] {
  const gaps: [ProfilePoint, ProfilePoint][] = [];
  for (const [at, point] of points.entries()) {
    if (point.height !== undefined) continue;
    if (at === 0 || points[at - 1].height !== undefined) gaps.push([points[at - 1] ?? point, point]);
    gaps[gaps.length - 1][1] = points[at + 1] ?? point;
  }
  const length = gaps.reduce((sum, [from, to]) => sum + to.along - from.along, 0);
  if (length < LEAST_GAP) return [];
  const ranges = listOf(
    gaps.map((ends) => ends.map(({ chainage }) => chainageText(chainage, 1, units)).join('–')),
    5,
  );
  const { north, east } = gaps[0][0];
  return [{ level, message: routeTexts.profileGaps({ length: fixed(length, 1), ranges }), at: { north, east } }];
}

function humpNotices(profile: Profile, sections: readonly Section[], { units }: Alignment): Notice[] {
  const humps = humpsInBed(profile, sections);
  if (humps.length === 0) return [];
  const places = listOf(humps.map(({ chainage }) => chainageText(chainage, 0, units)));
  const { north, east } = humps[0];
  return [{ level: 'warning', message: routeTexts.bedBroken({ places }), at: { north, east } }];
}

/** There is no route where the job gives no centreline and all its points are in one place. */
function cutRoute(
  { centreline, survey, points, bookedSections }: Computed,
  { tin, features }: Surface,
  settings: Pick<JobSettings, 'sections' | 'drawingUnits'>,
  log: Log,
): Route | undefined {
  const alignment = centreline ? buildAlignment(centreline) : deriveAlignment(survey.chain, tin, points);
  if (!alignment) return undefined;
  if (settings.drawingUnits) alignment.units = settings.drawingUnits;
  if (centreline) log.notices.push(...bookedChainageNotices(centreline));
  if (centreline) checkNearSurvey(alignment, points, centreline.source);
  else {
    const wording = alignment.origin === 'traverse' ? routeTexts.fromTraverse : routeTexts.fromPoints;
    log.notices.push({ level: 'info', message: wording({ length: fixed(alignment.length, 1) }) });
  }
  const booked = bookedRows(bookedSections, points, features.ground.isGround);
  const wanted = withBookedStakes(sectionStakes(alignment, settings.sections), booked);
  const stakes = withRowStakes(tin, alignment, wanted, settings.sections?.rows);
  const options = { ...bookedWidths(booked, alignment.units), ...withoutUndefined(settings.sections ?? {}) };
  const sections = cutSections(tin, alignment, stakes, options).map((section) =>
    options.rows === false ? section : asBooked(section, booked),
  );
  const profile = agreeingWith(cutProfile(tin, alignment, stakes), sections);
  const count = sections.filter(({ fromShots }) => fromShots).length;
  if (count > 0)
    log.notices.push({ level: 'info', message: routeTexts.sectionsFromShots({ count, all: sections.length }) });
  log.notices.push(...humpNotices(profile, sections, alignment));
  if (tin.triangles.length > 0) log.notices.push(...gapNotices(profile, alignment, centreline ? 'warning' : 'info'));
  return { alignment, profile, sections };
}

/** The ground as it is known before anything is drawn. */
export interface Site {
  ground: Surface;
  /** Indices of the points whose heights stand out. */
  doubtful: readonly number[];
  route?: Route;
}

export async function site(context: Context): Promise<Site> {
  const modelled = { ground: await context.of(ground), doubtful: await context.of(doubtful) };
  if (context.settings('centreline').centreline === false) return modelled;
  const route = cutRoute(
    await context.of(computed),
    modelled.ground,
    context.settings('sections', 'drawingUnits'),
    context,
  );
  return { ...modelled, route };
}

/** The section that is drawn at a stake, or else a new one. */
export function sectionAt(
  { tin }: Surface,
  route: Route,
  stake: Stake,
  widths: JobSettings['sections'],
): SectionPoint[] {
  const drawn = route.sections.find(({ along }) => Math.abs(along - stake.along) <= SAME_CHAINAGE);
  const { points } = drawn ?? cutSections(tin, route.alignment, [{ ...stake, kind: 'round' }], widths)[0];
  return points.map(({ offset, height }) => ({ offset, height }));
}
