import type { DxfRecord } from '../dxf/read/drawing.js';
import type { Point3 } from '../dxf/read/groups.js';
import type { Path } from '../dxf/read/paths.js';
import { emptyBox } from '../model/extents.js';
import type { Box } from '../model/scene.js';
import { includeBox, includeXyz } from './boxes.js';

/** A property that must match exactly. */
export type Fact = string | number;

/** Positions in world coordinates, compared by true distance. */
export interface Points {
  kind: 'points';
  xyz: number[];
  /** May be directions, which stay as they are when the entity moves. */
  loose?: boolean;
  /** Follows from other properties, and is named only when none of those differs. */
  derived?: boolean;
}

/** A line through vertices. Where a ring starts does not count. */
export interface Outline {
  kind: 'outline';
  path: Path;
  /** True where it looks the same when drawn the other way. */
  reversible: boolean;
}

/** Lengths in drawing units, angles in degrees, or plain ratios. */
export interface Numbers {
  kind: 'lengths' | 'angles' | 'ratios';
  values: number[];
  /** What an item without this property has. */
  usual: number;
  /** How far the drawing moves for each radian, or for each unit of the ratio. */
  reach?: number;
}

/** A property that is compared within the tolerance. */
export type Measure = (Points | Outline | Numbers) & {
  /** A file may leave it for CAD to work out, so it counts only where both drawings have it. */
  optional?: boolean;
};

/** What a block holds. */
export interface Contents {
  name: string;
  base: Point3;
  items: Item[];
  box: Box;
}

/** An entity or a definition, reduced to what it draws. A property at its default is left out. */
export interface Item {
  type: string;
  /** Types that can stand for each other share one. */
  family: string;
  layer: string;
  record: DxfRecord;
  facts: Record<string, Fact>;
  measures: Record<string, Measure>;
  /** A block whose name means nothing, so that it is compared here. */
  contents?: Contents;
  /** What it covers in plan beyond its places, as lettering and arcs do. */
  cover: Box | undefined;
}

/** Properties of a definition, by name. One that is weak in one drawing and unstated in the other does not count. */
export interface Doubts {
  unstated: string[];
  weak: string[];
}

/** What is shown for a fact that an item leaves out. */
export const USUAL_FACTS: Record<string, Fact> = {
  colour: 'ByLayer',
  linetype: 'ByLayer',
  lineweight: 'ByLayer',
  transparency: 'ByLayer',
  style: 'Standard',
  invisible: 'no',
  backward: 'no',
  upsideDown: 'no',
  dashesRunOn: 'no',
  justification: 'left baseline',
};

/** The coordinates of a measure that are surely places. */
export function firmXyz(measure: Measure): number[] | undefined {
  if (measure.kind === 'outline') return measure.path.xyz;
  return measure.kind === 'points' && !measure.loose && !measure.optional ? measure.xyz : undefined;
}

/** Roughly what an item covers in plan. Empty where that is not known. */
export function boxOf({ type, measures, cover }: Item): Box {
  const box = emptyBox();
  for (const name in measures) {
    const xyz = firmXyz(measures[name]);
    // An arc's centre may be far from anything that it draws.
    if (xyz && (type !== 'ARC' || name !== 'centre')) includeXyz(box, xyz);
  }
  return cover ? includeBox(box, cover) : box;
}

/** Orders text by its code units, as no locale does. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
