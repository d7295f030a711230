import type { DrawingUnit } from '../../geometry/drawing-units.js';
import { chainageText, lengthText } from '../../geometry/number-text.js';
import { fitText } from '../../model/lettering.js';
import type { Entity } from '../../model/scene.js';
import { withFields } from '../../model/with-fields.js';
import { sheetPen, textInBox } from '../frame/pens.js';
import { type Claim, placeClaims } from './claims.js';
import type { Crossing } from './crossings.js';
import { type Graph, groundOf, OVERHANG, UPWARDS, widthOf, xOf } from './graph.js';
import { breaksOfSlope, type GroundPoint, groundAt } from './ground.js';

/** A row of the table under a graph, in paper millimetres. */
export interface Band {
  heading: string;
  bottom: number;
  top: number;
}

/** A row of the table and what fills it. */
export interface BandRow {
  heading: string;
  /** Paper millimetres. */
  height: number;
  draw(graph: Graph, band: Band, columns: readonly PlacedColumn[]): Entity[];
}

/** A point of the ground that asks for figures in the bands. */
export interface Column extends Omit<Claim, 'at' | 'level'> {
  point: GroundPoint;
  /** Its chainage or offset, as it is written. */
  name: string;
}

export type PlacedColumn = Column & Claim & { x: number };

const TICK = 1.5;
const FIGURE_WIDTH_FACTOR = 0.85;

/** From one figure to the next, at the closest. */
export function figurePitch({ figureHeight }: Pick<Graph, 'figureHeight'>): number {
  return 1.4 * figureHeight;
}

/** `K0+120` or `1+50` at a whole unit, and otherwise with its decimals. */
export function stakeText(chainage: number, { units }: { units?: DrawingUnit }, decimals: number = 3): string {
  return chainageText(chainage, decimals, units).replace(/\.0+$/, '');
}

export function heightText({ point: { height } }: Column, { scale }: Graph): string {
  return height === undefined ? '—' : lengthText(height, 2, scale.units);
}

/** Paper millimetres: places this near, across and up, share their figures; a break this deep is a feature. */
const SAME_FIGURES = { across: 0.5, up: 0.1 };
const DEEP_BREAK = 1;
/** Paper millimetres that figures may be pushed aside to make room for those of a crossing, and of a deep break. */
const FARTHEST = { crossing: 8, deepBreak: 4 };

/**
 * The columns for the ground's own shape, strongest first: beds and other crossings, deep breaks of slope, and then
 * breaks of at least `leastBreak` paper millimetres where they push nothing aside.
 */
export function shapeColumns(
  graph: Graph,
  crossings: readonly Crossing[],
  leastBreak: number,
  nameOf: (at: number) => string,
): Column[] {
  const ground = groundOf(graph);
  const breaks = (depth: number): GroundPoint[] => breaksOfSlope(ground, depth / graph.scale.up);
  const crossed = crossings
    .flatMap(({ at, to }) => (to === undefined ? [at] : [at, to]))
    .map((at) => ({ at, height: groundAt(ground, at) }));
  const pushing = (point: GroundPoint, farthest: number): Column => ({
    point,
    name: nameOf(point.at),
    room: SAME_FIGURES.across,
    levelRoom: SAME_FIGURES.up,
    farthest,
  });
  return [
    ...crossed.map((point) => pushing(point, FARTHEST.crossing)),
    // The top of a broad rise is deep too, but says nothing that a neighbour at nearly its level does not.
    ...breaks(DEEP_BREAK).map((point) => ({
      ...pushing(point, FARTHEST.deepBreak),
      room: figurePitch(graph),
      levelRoom: leastBreak,
    })),
    ...breaks(leastBreak).map((point) => ({ point, name: nameOf(point.at), room: figurePitch(graph) })),
  ];
}

/** Thins columns, which come strongest first, and moves aside those that would touch. */
export function placeColumns(graph: Graph, columns: readonly Column[]): PlacedColumn[] {
  const claims = columns.map((column) =>
    withFields(column, { at: xOf(graph, column.point.at), level: (column.point.height ?? 0) * graph.scale.up }),
  );
  const beyond = Math.max(0, OVERHANG - 0.8 * graph.figureHeight);
  return placeClaims(claims, figurePitch(graph), -beyond, widthOf(graph) + beyond);
}

/** Bands under the datum line, given from the top down. */
function stackBands<Row extends { heading: string; height: number }>(rows: readonly Row[]): (Row & Band)[] {
  let top = 0;
  return rows.map((row) => {
    const band = { top, bottom: top - row.height, ...row };
    top = band.bottom;
    return band;
  });
}

/** The rules of the table, with its headings in a column on the left. */
function drawTable(graph: Graph, bands: readonly Band[], headingWidth: number, headingHeight: number): Entity[] {
  const pen = sheetPen(graph.sheet, 'bands');
  const [minX, maxX] = [-OVERHANG - headingWidth, widthOf(graph) + OVERHANG];
  const minY = bands[bands.length - 1].bottom;
  const headings = bands.flatMap(({ heading, bottom, top }) => {
    const cell = { minX, minY: bottom, maxX: -OVERHANG, maxY: top };
    return textInBox(sheetPen(graph.sheet, 'notes'), heading, headingHeight, cell);
  });
  return [
    pen.box({ minX, minY, maxX, maxY: 0 }),
    pen.line(-OVERHANG, minY, -OVERHANG, 0),
    ...bands.slice(1).map(({ top }) => pen.line(minX, top, maxX, top)),
    ...headings,
  ];
}

/** A band's figures, reading upwards. Each hangs from a tick that starts at its true place. */
function drawFigures(
  graph: Graph,
  band: Band,
  columns: readonly PlacedColumn[],
  textOf: (column: Column, graph: Graph) => string,
): Entity[] {
  const rules = sheetPen(graph.sheet, 'bands');
  const notes = sheetPen(graph.sheet, 'notes');
  const figure = {
    y: (band.top - TICK + band.bottom) / 2,
    height: graph.figureHeight,
    widthFactor: FIGURE_WIDTH_FACTOR,
    rotation: UPWARDS,
    align: 'centre',
    valign: 'middle',
  } as const;
  const room = Math.max(band.top - band.bottom - TICK - 0.6, 1);
  return columns.flatMap((column) => [
    rules.line(column.at, band.top, column.x, band.top - TICK),
    fitText(notes.text({ x: column.x, text: textOf(column, graph), ...figure }), room),
  ]);
}

/** What fills a band with one figure to each column. */
export function figures(textOf: (column: Column, graph: Graph) => string): BandRow['draw'] {
  return (graph, band, columns) => drawFigures(graph, band, columns, textOf);
}

/** The table under a graph, with its rows from the top down, and the foot of it on paper. */
export function drawBands(
  graph: Graph,
  rows: readonly BandRow[],
  columns: readonly PlacedColumn[],
  { headingWidth, headingHeight }: { headingWidth: number; headingHeight: number },
): { entities: Entity[]; bottom: number } {
  const bands = stackBands(rows);
  const contents = bands.flatMap((band) => band.draw(graph, band, columns));
  const entities = [...drawTable(graph, bands, headingWidth, headingHeight), ...contents];
  return { entities, bottom: bands[bands.length - 1].bottom };
}
