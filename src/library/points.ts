import { newLog } from '../job/log.js';
import { readPoints as readFiles } from '../job/unadjusted.js';
import { warningTexts } from '../messages/notice.js';
import { pointAt, pointList } from '../model/points.js';
import { traceContours } from '../terrain/contours.js';
import { buildTin } from '../terrain/tin.js';

export interface Point {
  name: string;
  north: number;
  east: number;
  height?: number;
  code: string;
}

/** What a file may not say about itself. They mean what the job keys of the same names do. */
export interface ReadOptions {
  angles?: 'dms' | 'degrees' | 'gon';
  axes?: 'north-east' | 'east-north';
  units?: 'm' | 'ft' | 'us-ft';
  encoding?: string;
}

export interface ContourOptions {
  /** Metres. Default 0.5. */
  interval?: number;
  /** Default `smooth`. */
  method?: 'smooth' | 'linear';
  /** The longest edge of a triangle, in metres. By default it follows the spacing of the points. */
  maxEdge?: number;
}

/** Higher ground is on its left. A closed line does not repeat its first vertex. */
export interface ContourLine {
  height: number;
  closed: boolean;
  vertices: { north: number; east: number }[];
}

/** The unadjusted points of any readable files, as `stripmap convert` finds them. */
export async function readPoints(
  files: string | readonly string[],
  options: ReadOptions = {},
): Promise<{ points: Point[]; warnings: string[] }> {
  const log = newLog();
  const { points } = await readFiles([files].flat(), { ...options, pointsOnly: true }, log);
  const plain = (_: unknown, at: number): Point => {
    const { name, north, east, height, code } = pointAt(points, at);
    return { name, north, east, height, code };
  };
  return { points: Array.from({ length: points.count }, plain), warnings: warningTexts(log.notices, 'en') };
}

/** The contours of some points, lowest first. Every point with a height is ground: codes are not read. */
export function contour(
  points: readonly Pick<Point, 'north' | 'east' | 'height'>[],
  { interval, method, maxEdge }: ContourOptions = {},
): ContourLine[] {
  for (const [key, value] of Object.entries({ interval, maxEdge })) {
    if (value !== undefined && !(value > 0)) throw new RangeError(`${key} must be above zero, not ${value}`);
  }
  const unplaced = points.findIndex(({ north, east }) => !Number.isFinite(north + east));
  if (unplaced >= 0) throw new RangeError(`points[${unplaced}] has no north or no east`);
  const source = { file: 'points' };
  const list = pointList(points.map((point, at) => ({ name: `[${at}]`, ...point, code: '', role: 'detail', source })));
  const ground = { isGround: new Uint8Array(list.count).fill(1), breaklines: [], boundaries: [], holes: [] };
  return traceContours(buildTin(list, ground, { maxEdge }).tin, { interval, method }).map(
    ({ height, closed, eastNorth }) => ({
      height,
      closed,
      vertices: Array.from({ length: eastNorth.length / 2 }, (_, at) => ({
        north: eastNorth[2 * at + 1],
        east: eastNorth[2 * at],
      })),
    }),
  );
}
