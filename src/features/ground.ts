import type { Position } from '../geometry/position.js';
import { editTexts } from '../messages/edits.js';
import type { Breakline, GroundModel } from '../model/ground.js';
import { InputError } from '../model/input-error.js';
import type { PlacedEdit } from '../model/map-edits.js';
import {
  joinPoints,
  type PointList,
  pointCode,
  pointList,
  pointName,
  pointSource,
  type SurveyPoint,
} from '../model/points.js';
import { flatten } from './arcs.js';
import { ARC_TOLERANCE, breaklineRuns } from './breakline-runs.js';
import type { LineFeature } from './model.js';
import type { FeatureOptions } from './options.js';
import { type SettledFeet, settleFeet } from './wall-feet.js';
import type { GroundLine } from './wall-shots.js';

function rings(lines: readonly LineFeature[], use: 'boundary' | 'hole'): Position[][] {
  return lines
    .filter(({ feature, closed, parallel }) => feature.use === use && closed && !parallel)
    .map(({ vertices }) => flatten(vertices, true, ARC_TOLERANCE).map(({ north, east }) => ({ north, east })));
}

function forcedEdge(points: PointList, isGround: Uint8Array, edge: PlacedEdit): Breakline {
  const off = edge.points.find((point) => !isGround[point]);
  if (off !== undefined) throw new InputError(editTexts.edgeOffGround({ name: pointName(points, off) }), edge.source);
  return { points: edge.points, closed: false, creases: false };
}

/** The points that the surface is made from, and which of them are ground. */
interface Shots {
  points: PointList;
  isGround: Uint8Array;
}

type Sides = Pick<SettledFeet, 'lowSides' | 'doubtful' | 'heightSides'>;

/** A vertex that was worked out is named after a shot beside it. */
function workedPoint(points: PointList, near: number, at: Position & { height: number }, code: string): SurveyPoint {
  const { north, east, height } = at;
  const shot = { name: `${pointName(points, near)}+`, source: pointSource(points, near) };
  return { ...shot, north, east, height, code, role: 'detail' };
}

function withAdded({ points, isGround }: Shots, added: readonly SurveyPoint[]): Shots {
  if (added.length === 0) return { points, isGround };
  const flags = new Uint8Array(points.count + added.length).fill(1);
  flags.set(isGround);
  return { points: joinPoints([points, pointList(added)]), isGround: flags };
}

function withFeetSettled(shots: Shots, lines: readonly GroundLine[]): Shots & Sides & { breaklines: Breakline[] } {
  const { moved, bends, ...sides } = settleFeet(shots.points, shots.isGround, lines);
  let { points } = shots;
  if (moved.size > 0) points = { ...points, north: points.north.slice(), east: points.east.slice() };
  for (const [point, { north, east }] of moved) [points.north[point], points.east[point]] = [north, east];
  const added: SurveyPoint[] = [];
  const breaklines = lines.map((line): Breakline => {
    const own = bends.get(line);
    const withBends = (point: number, at: number): number[] => [
      point,
      ...(own?.get(at) ?? []).map(
        (bend) => points.count + added.push(workedPoint(points, point, bend, pointCode(points, point))) - 1,
      ),
    ];
    const { closed, creases } = line;
    return { points: own ? Array.from(line.points).flatMap(withBends) : line.points, closed, creases };
  });
  return { ...withAdded({ ...shots, points }, added), breaklines, ...sides };
}

/** What the surface is made from. Vertices that were worked out become points after the job's own. */
export function groundModel(
  points: PointList,
  isGround: Uint8Array,
  lines: readonly LineFeature[],
  { givenLines = [], boundaries = [], holes = [], edits }: FeatureOptions,
): Sides & { surfacePoints: PointList; ground: GroundModel } {
  const added: SurveyPoint[] = [];
  const coded = lines
    .filter(({ feature }) => feature.ground && feature.breakline)
    .flatMap((line) => breaklineRuns(line).map((run) => ({ line, ...run })))
    .map(({ vertices, closed, line }): GroundLine => {
      let near = line.firstPoint;
      const indices = vertices.map((vertex) => {
        near = vertex.point ?? near;
        return vertex.point ?? points.count + added.push(workedPoint(points, near, vertex, line.code)) - 1;
      });
      return { points: indices, closed, creases: true, line };
    });
  const given = givenLines
    .filter(({ kind }) => kind !== 'feature')
    .map(({ points, closed, kind }) => ({ points, closed, creases: kind === 'breakline' }));
  const edges = (edits?.edges ?? []).map((edge) => forcedEdge(points, isGround, edge));
  const settled = withFeetSettled(withAdded({ points, isGround }, added), [...coded, ...given, ...edges]);
  return {
    surfacePoints: settled.points,
    lowSides: settled.lowSides,
    doubtful: settled.doubtful,
    heightSides: settled.heightSides,
    ground: {
      isGround: settled.isGround,
      breaklines: settled.breaklines,
      boundaries: [...rings(lines, 'boundary'), ...boundaries],
      holes: [...rings(lines, 'hole'), ...holes],
    },
  };
}
