import { distance, type Position } from '../geometry/position.js';
import { formatTexts } from '../messages/formats.js';
import { checkMessages } from '../messages/survey-checks.js';
import type { FieldData } from '../model/field-data.js';
import { InputError } from '../model/input-error.js';
import { type PointList, pointName } from '../model/points.js';
import { withFields } from '../model/with-fields.js';

const SAMPLE = 500;

/** Evenly spread indices, so that a cloud costs no more than a table. */
function spread(count: number): number[] {
  const size = Math.min(count, SAMPLE);
  return Array.from({ length: size }, (_, at) => Math.floor((at * count) / size));
}

/** A quantile of a sample of the values. One wild coordinate does not move it. */
export function typical(values: ArrayLike<number>, share: number = 0.5): number {
  const sorted = Float64Array.from(spread(values.length), (index) => values[index]).sort();
  return sorted[Math.round((sorted.length - 1) * share)];
}

/**
 * Whether two numbers look like an easting and a northing, in that order. On a Gauss-Krüger or UTM grid
 * an easting has six digits, or eight with its zone, and a northing seven. But local and state plane
 * grids pair a six-digit northing with a false easting of one or two million, so that range is `perhaps`.
 */
export function looksEastFirst(first: number, second: number): 'yes' | 'likely' | 'perhaps' | 'no' {
  if (!(second >= 1e6 && second < 1e7)) return 'no';
  const withinZone = first % 1e6 >= 1e5 && first % 1e6 < 9e5;
  if (withinZone && first >= 1e7 && first < 1.21e8) return 'yes';
  if (!withinZone || first >= 1e6) return 'no';
  return second >= 2.4e6 ? 'likely' : 'perhaps';
}

interface Place extends Position {
  name?: string;
}

interface Site {
  file: string;
  places: Place[];
  low: Position;
  high: Position;
}

function sampled(points: PointList): Place[] {
  return spread(points.count).map((at) => ({
    name: pointName(points, at),
    north: points.north[at],
    east: points.east[at],
  }));
}

function placesOf(data: FieldData): Place[] {
  const stored = data.setUps.flatMap((setUp) => [
    { ...setUp.stored, name: setUp.station },
    ...setUp.sights.map((sight) => withFields(sight.stored ?? {}, { name: sight.target })),
  ]);
  const route = data.centrelines.flatMap((line) =>
    'elements' in line ? line.elements.map((element) => element.start) : line.intersections,
  );
  const surfaces = data.surfaces.flatMap((surface) => sampled(surface.vertices));
  const all: Partial<Place>[] = [...data.control, ...stored, ...sampled(data.points), ...surfaces, ...route];
  return all.filter((place): place is Place => place.north !== undefined && place.east !== undefined);
}

function siteOf(data: FieldData): Site {
  const places = placesOf(data);
  const [north, east] = [places.map((place) => place.north), places.map((place) => place.east)];
  const corner = (share: number): Position => ({ north: typical(north, share), east: typical(east, share) });
  return { file: data.file, places, low: corner(0.02), high: corner(0.98) };
}

function swapped({ north, east }: Position): Position {
  return { north: east, east: north };
}

function gap(a: Pick<Site, 'low' | 'high'>, b: Site): number {
  const along = (axis: keyof Position): number => Math.max(0, a.low[axis] - b.high[axis], b.low[axis] - a.high[axis]);
  return Math.hypot(along('north'), along('east'));
}

/** Points of one name decide where there are any. Otherwise two sites disagree if only a swap brings them together. */
function disagree(a: Site, b: Site): boolean {
  const named = new Map(a.places.map((place) => [place.name, place]));
  const pairs = b.places.flatMap((place) => {
    const twin = place.name ? named.get(place.name) : undefined;
    return twin && Math.abs(twin.north - twin.east) > 10 ? [[place, twin]] : [];
  });
  if (pairs.some(([place, twin]) => distance(place, twin) < 1)) return false;
  if (pairs.some(([place, twin]) => distance(swapped(place), twin) < 1)) return true;
  const apart = gap(a, b);
  const size = Math.max(distance(a.low, a.high), distance(b.low, b.high), 500);
  return apart > size && gap({ low: swapped(a.low), high: swapped(a.high) }, b) < apart / 10;
}

/** A Gauss-Krüger easting may carry its zone number in the millions. */
const ZONE = 1_000_000;
/** Metres. Files that lie this near once the zone numbers are taken off are of one site. */
const ONE_SITE = 50_000;

/** Throws where the sites fit together only once a zone number is added to the eastings of one. */
function checkZone(a: Site, b: Site): void {
  const [bare, zoned] = a.low.east < b.low.east ? [a, b] : [b, a];
  const zone = Math.floor(zoned.low.east / ZONE);
  if (zone < 1 || bare.high.east >= ZONE) return;
  const shifted = ({ north, east }: Position): Position => ({ north, east: east + zone * ZONE });
  if (gap(bare, zoned) <= ONE_SITE || gap({ low: shifted(bare.low), high: shifted(bare.high) }, zoned) > ONE_SITE)
    return;
  const values = { other: zoned.file, zone, east: Math.round(bare.low.east), otherEast: Math.round(zoned.low.east) };
  throw new InputError(checkMessages.zoneNumberMissing(values), { file: bare.file });
}

/** Throws `InputError` where two of a job's files fit together only with the axes exchanged, or a zone number added, in one. */
export function checkAxisOrder(files: readonly FieldData[]): void {
  if (files.length < 2) return;
  const sites = files.map(siteOf).filter((site) => site.places.length > 0);
  for (const [at, site] of sites.entries()) {
    for (const earlier of sites.slice(0, at)) checkZone(earlier, site);
    const other = sites.slice(0, at).find((earlier) => disagree(earlier, site));
    if (!other) continue;
    const middle = ({ low, high }: Site, axis: keyof Position): number => Math.round((low[axis] + high[axis]) / 2);
    const problem = formatTexts.axesDisagree({
      other: other.file,
      north: middle(site, 'north'),
      east: middle(site, 'east'),
      otherNorth: middle(other, 'north'),
      otherEast: middle(other, 'east'),
    });
    throw new InputError(problem, { file: site.file });
  }
}
