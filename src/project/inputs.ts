import { checkAxisOrder } from '../formats/axes.js';
import { keepCassOrder } from '../formats/cass-order.js';
import type { FileRole } from '../formats/format.js';
import type { Position } from '../geometry/position.js';
import type { FileEntry, JobSettings } from '../job/schema.js';
import { sectionTexts } from '../messages/booked-sections.js';
import { jobTexts } from '../messages/job.js';
import { listOf } from '../messages/message.js';
import type { Source } from '../messages/notice.js';
import type { PlacedSection } from '../model/booked-section.js';
import type { Centreline } from '../model/centreline.js';
import type { ControlPoint, SetUp } from '../model/field-book.js';
import type { FieldData, FileAccount, GivenLine, GivenSurface } from '../model/field-data.js';
import { InputError } from '../model/input-error.js';
import { joinPoints, type PointList, pointAt, pointList, type SurveyPoint } from '../model/points.js';
import { accountsOf, lostRecordNotices } from './accounts.js';
import { alongCentreline } from './booked-sections.js';
import { named, readDataBytes, readLooseFiles } from './data-files.js';
import { type Log, noted } from './log.js';
import type { Context } from './stage.js';

/** What has its final coordinates. `lines` index `points`. */
export interface Placed {
  points: PointList;
  lines: GivenLine[];
  surfaces: GivenSurface[];
  /** For each file or worksheet in feet, the metres in its foot. */
  units: Map<string, number>;
}

/** All that a job's files hold. */
export interface Inputs extends Placed {
  book: { setUps: SetUp[]; control: ControlPoint[] };
  centreline?: Centreline;
  /** The cross-sections that were booked by chainage. Their points are among `points`. */
  bookedSections: PlacedSection[];
  boundaries: Position[][];
  holes: Position[][];
  accounts: FileAccount[];
}

/** A file, and what the job says of it. */
export interface Chosen {
  data: FieldData;
  /** Of the alignment, surface or outline to take. */
  name?: string;
  /** Its entry sets `axes` itself. */
  ownAxes?: boolean;
  namedAt?: () => Source | undefined;
}

function blamed<Value>(namedAt: () => Source | undefined, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problem, namedAt()) : error;
  }
}

function refuseUnplaced({ file, format, sections }: FieldData): void {
  if (sections) throw new InputError(sectionTexts.sectionsNeedCentreline({ format: format.label }), { file });
}

export const READING_KEYS = ['angles', 'axes', 'units', 'encoding'] as const;

export async function readEntries(context: Context, key: string[], entries: FileEntry[] = []): Promise<Chosen[]> {
  const reading = context.settings(...READING_KEYS);
  const role =
    key.length === 1 ? (key[0] as FileRole) : key[0] === 'design' || key[0] === 'stakes' ? 'points' : undefined;
  const chosen: Chosen[] = [];
  for (const [at, { file, name, ...own }] of entries.entries()) {
    // The line is looked up only for an error, since a line added above it must not have the files read again.
    const namedAt = (): Source | undefined => context.sourceOf([...key, at]);
    const bytes = blamed(namedAt, () => context.files.read(file));
    const data = await readDataBytes(file, bytes, { role, ...reading, ...own }, context);
    chosen.push({ data, name, ownAxes: own.axes !== undefined, namedAt });
    if (key.length > 1) refuseUnplaced(data);
  }
  return chosen;
}

const namesOf = (items: readonly { name: string }[]): string[] => items.map(({ name }) => name);

/** How a job file would choose this part of a file. */
function entryFor({ file }: FieldData, { name }: { name: string }): string {
  return `{file: ${JSON.stringify(file)}, name: ${JSON.stringify(name)}}`;
}

function chooseCentreline(files: readonly Chosen[]): Centreline {
  const lines = files.flatMap(({ data, name, namedAt }) => named(data.centrelines, name, namedAt));
  if (lines.length === 1) return lines[0];
  const { data, namedAt } = files[0];
  const problem =
    lines.length === 0
      ? jobTexts.noCentreline({ file: data.file })
      : jobTexts.severalCentrelines({ names: listOf(namesOf(lines), 20), example: entryFor(data, lines[0]) });
  throw new InputError(problem, namedAt?.() ?? { file: data.file });
}

/** With no `centreline` key, a file that holds nothing else is the centreline, and so is a lone one among the data. */
function centrelineAmong(files: readonly Chosen[], log: Log): Centreline | undefined {
  const holders = files.map(({ data }) => data).filter((data) => data.centrelines.length > 0);
  const alone = holders.filter(({ points, setUps, surfaces }) => points.count + setUps.length + surfaces.length === 0);
  if (alone.length > 0) return chooseCentreline(alone.map((data) => ({ data })));
  const lines = holders.flatMap((data) => data.centrelines);
  if (lines.length === 0) return undefined;
  const names = listOf(namesOf(lines), 20);
  const message = lines.length === 1 ? jobTexts.centrelineTaken({ names }) : jobTexts.centrelinesPassedOver({ names });
  log.notices.push({ level: 'info', message, source: { file: holders[0].file } });
  return lines.length === 1 ? lines[0] : undefined;
}

/** The surfaces of one file are usually the same ground before and after the works, so only one is taken. */
function chooseSurface({ data, name, namedAt }: Chosen, log: Log): GivenSurface[] {
  const [first, ...others] = named(data.surfaces, name, namedAt);
  if (others.length > 0) {
    const message = jobTexts.firstSurface({
      name: first.name,
      others: listOf(namesOf(others)),
      example: entryFor(data, first),
    });
    log.notices.push({ level: 'warning', message, source: { file: data.file } });
  }
  return first ? [first] : [];
}

export function ringsOf({ data, name, namedAt }: Chosen): Position[][] {
  if (data.outlines.length > 0) return named(data.outlines, name, namedAt).map(({ ring }) => ring);
  const listed = Array.from({ length: data.points.count }, (_, at) => pointAt(data.points, at));
  // Corners that an instrument stored from a set-up are taken as they stand. A backsight is no corner.
  const shot = data.setUps.flatMap(({ backsight, sights }) =>
    sights.flatMap(({ stored, target, purpose }) =>
      stored && target !== backsight?.name && purpose !== 'backsight' ? [stored] : [],
    ),
  );
  const ring = listed.length >= 3 ? listed : shot;
  if (['dxf', 'dwg'].includes(data.format.id) || ring.length < 3)
    throw new InputError(jobTexts.noRing({ file: data.file }), namedAt?.());
  return [ring];
}

function shiftedLines(lines: readonly GivenLine[], by: number): GivenLine[] {
  return lines.map((line) => ({ ...line, points: line.points.map((point) => point + by) }));
}

/** Puts the points that were computed from the books before those that were given. */
export function withSurveyed(surveyed: readonly SurveyPoint[], { points, lines, surfaces, units }: Placed): Placed {
  return {
    points: joinPoints([pointList(surveyed), points]),
    lines: shiftedLines(lines, surveyed.length),
    surfaces,
    units,
  };
}

/** The books, points and surfaces of some files, as one. */
export function mergeFiles(files: readonly Chosen[], log: Log): Placed & Pick<Inputs, 'book'> {
  const all = files.map(({ data }) => data);
  all.forEach(refuseUnplaced);
  const lists: PointList[] = [];
  const lines: GivenLine[][] = [];
  const surfaces: GivenSurface[] = [];
  let count = 0;
  for (const file of files) {
    const [surface] = chooseSurface(file, log);
    if (surface) surfaces.push(surface);
    // A surface that comes alone is all there is to draw.
    const points = surface && file.data.points.count === 0 ? surface.vertices : file.data.points;
    lists.push(points);
    const own = file.data.lines.filter((line) => line.surface === undefined || line.surface === surface?.name);
    lines.push(shiftedLines(own, count));
    count += points.count;
  }
  // The first to name a point wins, and a control table is better authority than an instrument's memory.
  const byAuthority = all.toSorted((a, b) => Math.sign(a.setUps.length) - Math.sign(b.setUps.length));
  const book = { setUps: all.flatMap((data) => data.setUps), control: byAuthority.flatMap((data) => data.control) };
  const units = new Map(all.flatMap((data) => [...(data.units ?? [])]));
  return { book, points: joinPoints(lists), lines: lines.flat(), surfaces, units };
}

/** Excluding a point changes these, and must not have the files read again. */
const surfaceSettings = (context: Context): NonNullable<JobSettings['surface']> =>
  context.settings('surface').surface ?? {};

/** The stage that reads the job's files. */
export async function inputs(context: Context): Promise<Inputs> {
  noted(context, { notices: context.job('notices') });
  const settings = context.settings('control', 'observations', 'points', 'centreline');
  const loose = await readLooseFiles(context.job('dataFiles'), context.settings(...READING_KEYS), context);
  const survey: Chosen[] = loose.map((data) => ({ data }));
  for (const key of ['control', 'observations', 'points'] as const)
    survey.push(...(await readEntries(context, [key], settings[key])));
  const route = await readEntries(context, ['centreline'], settings.centreline || undefined);
  const rings = await context.partOf(surfaceSettings, ({ boundary, holes }) => ({ boundary, holes }));
  const boundaries = await readEntries(context, ['surface', 'boundary'], rings.boundary);
  const holes = await readEntries(context, ['surface', 'holes'], rings.holes);
  const chosen = [...survey, ...route, ...boundaries, ...holes];
  const asRead = chosen.map(({ data }) => data);
  for (const file of chosen) file.data = noted(context, file.ownAxes ? file.data : keepCassOrder(file.data, asRead));
  const own = route.length > 0 ? chooseCentreline(route) : undefined;
  const centreline = settings.centreline === false ? undefined : (own ?? centrelineAmong(survey, context));
  const placed = await alongCentreline(
    survey.map(({ data }) => data),
    centreline,
    context,
  );
  const files = [...placed.files, ...[...route, ...boundaries, ...holes].map(({ data }) => data)];
  checkAxisOrder(files);
  noted(context, { notices: files.flatMap(lostRecordNotices) });
  return {
    ...mergeFiles(
      survey.map((chosen, at) => ({ ...chosen, data: placed.files[at] })),
      context,
    ),
    centreline,
    bookedSections: placed.sections,
    boundaries: boundaries.flatMap(ringsOf),
    holes: holes.flatMap(ringsOf),
    accounts: accountsOf(files),
  };
}
