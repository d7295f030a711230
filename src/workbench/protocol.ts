// What passes between the workbench's server and its page, as JSON. Places are metres east and north of the origin.
import type { DrawingUnit } from '../geometry/drawing-units.js';
import type { Language, Message } from '../messages/message.js';
import type { Source } from '../messages/notice.js';
import type { PageLayer, PagePoints, PageRoute, TiledPicture } from '../report/review/data.js';
import type { DesignPart } from './design-protocol.js';

/** A value of the job file or the edits file. Those that are read from a file are all text, as typed. */
export type Value = string | number | boolean | Value[] | { [key: string]: Value | undefined };
export type KeyPath = (string | number)[];

/** An entry of the edits file. */
export interface EditEntry {
  do: string;
  points?: string[];
  [key: string]: Value | undefined;
}

/** The keys of a job that name files, with a dot between a group and its key. */
export const FILE_ROLES = [
  'observations',
  'control',
  'points',
  'centreline',
  'overlay',
  'surface.boundary',
  'surface.holes',
  'design.profile',
  'design.changes',
  'design.surface',
  'volumes.boundary',
  'stakes.check',
] as const;
export type Role = (typeof FILE_ROLES)[number];

/** One step of undo. */
export type Change =
  | { kind: 'add'; edits: EditEntry[] }
  /** Without `by` the edit is removed. It is found by what it says, so that no other can be taken for it. */
  | { kind: 'replace'; edit: EditEntry; by?: EditEntry }
  /** `null` removes a key of the job. */
  | { kind: 'set'; path: KeyPath; value: Value | null }
  | { kind: 'role'; file: string; from?: Role; to?: Role }
  | { kind: 'reading'; file: string; role: Role; key: string; value: string | null }
  /** Puts files of the folder into the job, each as what it seems to be, or `as` a part of the design. */
  | { kind: 'adopt'; files: string[]; language: Language; as?: 'design' | 'surface' }
  | { kind: 'sample'; language: Language }
  | { kind: 'undo' | 'redo' };

export interface Problem {
  message: Message;
  source?: Source;
}

/** The job and its edits as they stand on the disk. */
export interface JobPart {
  exists: boolean;
  folder: string;
  /** Changes with either file. A change made from an older one is refused where it could overwrite. */
  revision: string;
  settings: Record<string, Value | undefined>;
  edits: EditEntry[];
  canUndo: boolean;
  canRedo: boolean;
  /** The field sketches and photographs in the folder. */
  pictures: string[];
}

export interface StatusPart {
  busy: boolean;
  /** Counts the times that the job was read. */
  shows: number;
  /** The lines and contours are up to date, and the lettering is still to follow. */
  rough?: boolean;
  problem?: Problem;
}

export interface PointsPart extends PagePoints {
  origin: { north: number; east: number };
  isGround: number[];
  /** The known points and stations. */
  marks: number[];
  /** Those of the drawings, in which the page shows and takes lengths. */
  units: DrawingUnit;
  /** Where a field file is in feet, a length in an edit must say its unit. */
  hasFeet: boolean;
}

export interface MapLine {
  feature: string;
  label?: string;
  closed: boolean;
  /** For each vertex its place, and the index of its point or -1. */
  places: [number, number][];
  points: number[];
}

/** The feature of a shot that is only a height. Unlike a code with no feature, it makes no line of a B or an E. */
export const PLAIN_GROUND = 'ground';

export interface CodeRow {
  code: string;
  points: number[];
  /** False while the code means nothing. */
  known: boolean;
  feature?: string;
  ground: boolean;
  /** Whether its shots are joined. A code that makes no lines has neither. */
  joins?: boolean;
  /** The key under the job's `codes` that gives it its meaning. */
  key?: string;
}

export interface FeatureCard {
  id: string;
  name: Record<Language, string>;
  kind: 'point' | 'line' | 'area';
  group?: Message;
  codes: string[];
  svg: string;
  /** Whether it has ticks or a flow, which can be turned round. */
  sided: boolean;
  isBuilding: boolean;
  /** Its own words on the sheets. */
  label?: string;
}

/** A shot by its id, or a set-up by its station's name and its record. */
export type RecordName = { point: string } | { station: string };

export type Remedy = { label: Message } & (
  | { change: Change }
  /** The place of an edit in the list. */
  | { takeBack: number }
  | { panel: string }
  | { tool: 'line' }
  | { correct: RecordName; field?: string }
);

/** One thing to see to: a notice, or several that have one cause. */
export interface Task extends Problem {
  /** Of its notices. */
  ids: string[];
  level: 'failure' | 'warning' | 'info';
  points: number[];
  at?: [number, number];
  remedies: Remedy[];
}

export interface ChecksPart {
  passed: boolean;
  /** The gravest statement of the report's verdict. */
  verdict: { tone: string; message: Message };
  closures: { passed: boolean; message: Message }[];
  tasks: Task[];
}

export interface PicturePart extends Omit<TiledPicture, 'tiles'> {
  /** West, south, east, north. */
  view: number[];
  layers: PageLayer[];
}

/** All that the page shows. A part is sent again only when it has changed, and so is each tile of the picture. */
export interface Parts {
  job: JobPart;
  status: StatusPart;
  points?: PointsPart;
  lines?: MapLine[];
  codes?: CodeRow[];
  features?: FeatureCard[];
  checks?: ChecksPart;
  picture?: PicturePart;
  route?: PageRoute;
  design?: DesignPart;
}

/** Tiles are named `tile X Y`. A part that is gone is null. */
export interface News {
  version: number;
  parts: Record<string, unknown>;
}

export interface Saved {
  version: number;
  revision: string;
  /** The map has caught up when its status shows this. */
  shows: number;
}

export interface FileRow {
  file: string;
  role?: Role;
  /** What it seems to hold, or why it is left out. */
  remark?: Message;
  /** What the job says of how to read it. */
  reading: Record<string, Value | undefined>;
}

/** The booked values that a correction may replace, as text. */
export interface BookedRecord {
  title: Message;
  source: Source;
  /** The keys by which a `correct` edit names it. */
  names: Record<string, Value>;
  values: Record<string, string>;
  /** The set-up that a shot was taken from. */
  station?: string;
}

export interface SheetRow {
  name: string;
  kind: string;
  caption?: string;
}

export interface WrittenFiles {
  folder: string;
  files: string[];
  notices: Problem[];
}
