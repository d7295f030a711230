import type { Position } from '../geometry/position.js';
import type { Source } from '../messages/notice.js';

/** An edit at its line of the file. `points` are indices into the job's points. */
export interface PlacedEdit {
  points: number[];
  /** Its place in the list, from 0. */
  order: number;
  source: Source;
}

export interface DrawnLine extends PlacedEdit {
  code: string;
  closed?: boolean;
  /** Closes it with one more corner, square to its first side. */
  square?: boolean;
  smooth?: boolean;
  label?: string;
  /** Metres to the right: completes a house behind its front. */
  depth?: number;
  /** The first and last point of each curve. */
  curves: [number, number][];
  /** Leaves its shots in the automatic lines too. */
  shared?: boolean;
  /** Replaces only the automatic steps that it contradicts, so that nothing else is joined afresh. */
  mends?: boolean;
}

export interface LabelEdit extends PlacedEdit {
  /** A point's own words by default, or its height where it has none. */
  of?: 'height' | 'name' | 'line';
  show?: boolean;
  /** From the point to the middle of the label. */
  shift?: Position;
}

/** Words at one place, or along several. */
export interface Note {
  text: string;
  path: Position[];
  /** It names the shot that it is at, and so stands beside it. */
  beside: boolean;
  /** Millimetres on paper. */
  size?: number;
  source: Source;
}

/** What the surveyor has said about the map, over the field codes. */
export interface MapEdits {
  excluded: number[];
  lines: DrawnLine[];
  unjoins: PlacedEdit[];
  flips: PlacedEdit[];
  edges: PlacedEdit[];
  notes: Note[];
  labels: LabelEdit[];
}

export function noMapEdits(): MapEdits {
  return { excluded: [], lines: [], unjoins: [], flips: [], edges: [], notes: [], labels: [] };
}
