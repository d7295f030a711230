import type { Position } from '../geometry/position.js';
import type { Notice } from '../messages/notice.js';
import type { GroundModel } from '../model/ground.js';
import type { Note } from '../model/map-edits.js';
import type { PointList } from '../model/points.js';
import type { Feature } from '../template/template.js';

/** A thing that is shown by a symbol at one shot. */
export interface PointFeature {
  /** `tree:2204@day1.gsi:57`: see `withIds`. */
  id: string;
  feature: Feature;
  /** An index into the job's points. */
  point: number;
  /** What the crew or the job wants written beside it. */
  label?: string;
}

export interface Vertex extends Position {
  /** NaN where there is none. */
  height: number;
  /** The shot that stands here. A vertex that was worked out, such as a rectangle's last corner, has none. */
  point?: number;
  /** tan(sweep / 4) of the arc to the next vertex, positive when it turns left; 0 for a straight. */
  bulge: number;
}

/** A line or an area. A closed one does not repeat its first vertex. */
export interface LineFeature {
  /** `wall:2204@day1.gsi:57`: see `withIds`. */
  id: string;
  feature: Feature;
  /** Its code with the string number, such as `EP1`. */
  code: string;
  /** The shot that it starts from, for messages. */
  firstPoint: number;
  vertices: Vertex[];
  closed: boolean;
  /** Replaces the feature's own label. */
  label?: string;
  storeys?: number;
  /** Metres from the top of a scarp to its toe, where the crew typed that. */
  drop?: number;
  /** Set once the surveyor has flipped it. While true, its ticks or flow go against what the heights say. */
  flipped?: boolean;
  /** Of a wall whose foot was shot on its face: 1 where the foot was put to its right, and −1 to its left. */
  lowSide?: number;
  /** The place in the list of the edit that drew it. */
  drawnBy?: number;
  /** Set off from a surveyed line by an offset command. */
  parallel?: boolean;
}

/** A feature before it has its id. */
export type Found<One extends { id: string }> = Omit<One, 'id'>;

/** How much a point's height is wanted on the map. */
export const SPOT_HEIGHT = { none: 0, ordinary: 1, feature: 2 } as const;

/** What the surveyor wants of one label. `at` is where its middle is to stand. */
export interface LabelChoice {
  show: boolean;
  at?: Position;
}

export interface LabelChoices {
  /** By the index of the point. */
  heights: Map<number, LabelChoice>;
  /** By the id of the feature. */
  words: Map<string, LabelChoice>;
}

/** What the field codes say is on the ground. */
export interface Features {
  /** The job's points, as given. */
  points: PointList;
  symbols: PointFeature[];
  lines: LineFeature[];
  /** What the crew wrote after their codes, where the job wants it printed. */
  comments: { point: number; text: string }[];
  /** A value of `SPOT_HEIGHT` for each of the job's points. Control has its height in its own label. */
  spotHeights: Uint8Array;
  /** For the top and foot shots of an upright face, the azimuth towards the ground whose height each gives. */
  heightSides: Map<number, number>;
  /** The surveyor's own lettering. */
  notes: Note[];
  labelChoices: LabelChoices;
  /**
   * What to triangulate, and what `ground` indexes: the job's points in their order, followed by the breakline
   * vertices that were worked out. The feet of walls may stand a little apart from where they were shot.
   */
  surfacePoints: PointList;
  ground: GroundModel;
  notices: Notice[];
}
