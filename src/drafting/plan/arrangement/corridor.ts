import type Flatbush from 'flatbush';
import { indexPlaces } from '../../../geometry/box-index.js';
import { type DrawingUnit, inMetres, inUnits } from '../../../geometry/drawing-units.js';
import type { Size } from '../../../model/extents.js';
import type { XY } from '../../../model/scene.js';
import { type Alignment, positionAt, roundStakes } from '../../../route/alignment.js';
import { convexHull, stepFrom } from '../../labels/shapes.js';
import type { Content, Place } from './content.js';
import type { ArrangementRequest } from './model.js';
import type { Run } from './pane.js';

/** A place on the centreline, on the map. `direction` is that of travel, anticlockwise from east. */
export interface Bearing extends XY {
  direction: number;
}

/** A place on the centreline. The ground that is nearest to it belongs to its slice. */
export interface Site extends Bearing {
  slice: number;
}

/** Something to be shown, seen from its site: so far ahead, and so far to the left. */
interface Sighting {
  place: XY;
  ahead: number;
  left: number;
  stray: boolean;
}

/** The corridor between two neighbouring round chainages. A strip holds a whole number of slices. */
export interface Slice extends Run {
  start: Bearing;
  end: Bearing;
  sites: Site[];
  sightings: Sighting[];
  /** Round the centreline and all of the survey's body that is in the slice. */
  hull: XY[];
  /** Whether the job asks for a break at its start. */
  opensSheet: boolean;
}

export interface Corridor {
  slices: Slice[];
  sites: Site[];
  index: Flatbush;
  /** Without what lies outside the job's own width. */
  content: Content;
  /** The points that lie outside it. */
  outside: number[];
}

/** What a strip takes of a slice. */
export interface HeldSlice {
  hull: XY[];
  /** How far it reaches to the left, and (negative) to the right. */
  left: number;
  right: number;
  /** How many places it takes. */
  count: number;
  /** How much of its width it leaves for a side window. */
  cutOff: number;
}

const SITES_PER_SLICE = 4;
/** Millimetres to each side of the centreline, for its chainages. */
const CENTRELINE_ROOM = 8;
/** Every strip holds an outlying point that is no farther than this from the rest of its slice. */
const NEAR_BODY = 25;
/** Of a slice too wide for the window, this share of the window's height is taken; the rest is room for bends. */
const SHARE_WHEN_TOO_WIDE = 0.85;

/** The largest of 1, 2 or 5 times a power of ten of the drawing's units that is not above so many metres. */
export function roundStep(metres: number, units?: DrawingUnit): number {
  const most = inUnits(metres, units);
  const power = 10 ** Math.floor(Math.log10(most) + 1e-9);
  return inMetres(power * ([5, 2].find((factor) => factor * power <= most * (1 + 1e-9)) ?? 1), units);
}

export function bearingAt(alignment: Alignment, along: number, unitsPerMm: number): Bearing {
  const { north, east, azimuth } = positionAt(alignment, along);
  return { x: east / unitsPerMm, y: north / unitsPerMm, direction: Math.PI / 2 - azimuth };
}

function emptySlices(alignment: Alignment, { unitsPerMm, breaks }: ArrangementRequest): Slice[] {
  const step = roundStep(50 * unitsPerMm, alignment.units);
  const fixed = [0, ...breaks, alignment.length];
  const round = roundStakes(alignment, step)
    .map(({ along }) => along)
    .filter((along) => fixed.every((cut) => Math.abs(along - cut) > step / 4));
  const cuts = [...new Set([...fixed, ...round])].sort((a, b) => a - b);
  const at = (along: number): Bearing => bearingAt(alignment, along, unitsPerMm);
  return cuts.slice(1).map((to, slice) => {
    const from = cuts[slice];
    // Sites stand equally far from both sides of a cut, so that the match line passes through its chainage.
    const edge = Math.min(step / SITES_PER_SLICE, to - from) / 2;
    const sites = Array.from({ length: SITES_PER_SLICE }, (_, site) => ({
      slice,
      ...at(from + edge + (site * (to - from - 2 * edge)) / (SITES_PER_SLICE - 1)),
    }));
    return {
      from,
      to,
      start: at(from),
      end: at(to),
      sites,
      sightings: [],
      hull: [],
      opensSheet: breaks.includes(from),
    };
  });
}

/** Cuts the corridor into slices, and gives each the content that is nearer to it than to any other. */
export function sliceCorridor(alignment: Alignment, request: ArrangementRequest): Corridor {
  const { content, width, unitsPerMm } = request;
  const slices = emptySlices(alignment, request);
  const sites = slices.flatMap((slice) => slice.sites);
  const index = indexPlaces(sites);
  const half = width === undefined ? Infinity : width / 2 / unitsPerMm;
  const outside: number[] = [];
  /** False for a place outside the width. */
  const add = (place: Place, stray: boolean): boolean => {
    const site = sites[index.neighbors(place.x, place.y, 1)[0]];
    const seen = stepFrom({ x: 0, y: 0 }, -site.direction, place.x - site.x, place.y - site.y);
    if (Math.abs(seen.y) > half) {
      if (place.point !== undefined) outside.push(place.point);
      return false;
    }
    slices[site.slice].sightings.push({ place, ahead: seen.x, left: seen.y, stray });
    return true;
  };
  const body = content.body.filter((place) => add(place, false));
  const strays = content.strays.map((group) => group.filter((place) => add(place, true)));
  for (const place of content.control) add(place, true);
  for (const slice of slices) {
    const { start, end, sightings } = slice;
    // The job's own width is held even where less was surveyed.
    for (const cut of width !== undefined && sightings.some(({ stray }) => !stray) ? [start, end] : []) {
      for (const left of [half, -half])
        sightings.push({ place: stepFrom(cut, cut.direction, 0, left), ahead: 0, left, stray: false });
    }
    slice.hull = hullOf(
      slice,
      sightings.filter(({ stray }) => !stray),
    );
  }
  return {
    slices,
    sites,
    index,
    outside,
    content: { ...content, body, strays: strays.filter((group) => group.length > 0) },
  };
}

function hullOf({ start, end, sites }: Slice, sightings: readonly Sighting[]): XY[] {
  const beside = [start, end].flatMap((cut) =>
    [1, -1].map((side) => stepFrom(cut, cut.direction, 0, side * CENTRELINE_ROOM)),
  );
  return convexHull([...beside, ...sites, ...sightings.map(({ place }) => place)]);
}

function reachOf(sightings: readonly Sighting[]): Pick<HeldSlice, 'left' | 'right'> {
  let [left, right] = [0, 0];
  for (const sighting of sightings) {
    left = Math.max(left, sighting.left);
    right = Math.min(right, sighting.left);
  }
  return { left, right };
}

/** The widths of the slices that hold something, narrowest first. */
export function sliceWidths({ slices }: Corridor): number[] {
  const reaches = slices.map((slice) => reachOf(slice.sightings.filter(({ stray }) => !stray)));
  return reaches
    .map(({ left, right }) => left - right)
    .filter((width) => width > 0)
    .sort((a, b) => a - b);
}

/**
 * As much of a slice as a window of this size can show, with the centreline always in it. With `withStrays`, that
 * includes every known point and stray shot for which there is room.
 */
export function holdSlice(slice: Slice, room: Size, withStrays: boolean): HeldSlice {
  const band = SHARE_WHEN_TOO_WIDE * room.height;
  const own = slice.sightings.filter(({ stray }) => !stray);
  const body = reachOf(own);
  const width = body.left - body.right;
  const allowed = withStrays
    ? { ahead: room.width / 3, width: band }
    : { ahead: NEAR_BODY, width: Math.min(band, width + NEAR_BODY) };
  const comesFree = ({ ahead, left }: Sighting): boolean =>
    Math.abs(ahead) < allowed.ahead &&
    Math.max(left, body.left) - Math.min(left, body.right) <= Math.max(allowed.width, width);
  let held = slice.sightings.filter((seen) => (seen.stray ? comesFree(seen) : Math.abs(seen.ahead) < room.width / 2));
  const { left, right } = reachOf(held);
  if (left - right > room.height) {
    const most = Math.min(left, Math.max(band / 2, band + right));
    held = held.filter((sighting) => sighting.left <= most && sighting.left >= most - band);
  }
  const reach = reachOf(held);
  const isBody = held.length === own.length && held.every(({ stray }) => !stray);
  const cutOff = Math.max(0, width - (reach.left - reach.right));
  return { hull: isBody ? slice.hull : hullOf(slice, held), ...reach, count: held.length, cutOff };
}
