import type { Entity, Pen } from '../../../model/scene.js';
import { type Drawing, type DxfRecord, tableEntry } from '../drawing.js';
import { plainLine } from '../escapes.js';
import { layerOf, nameOf, numberOf, type Point3, pointOf } from '../groups.js';
import { blockOf } from '../nesting.js';
import {
  arcPath,
  flattened,
  type Path,
  pathThrough,
  piecesOf,
  placedPath,
  planScale,
  planXy,
  verticesOf,
} from '../paths.js';
import { embeddedSplit, lineOf, placedLettering } from '../texts.js';
import { combined, placed, scaled, sum, type Transform, WORLD } from '../transform.js';
import { unfolder } from '../unfold.js';
import type { Mark } from './mark.js';
import { marksOf, systemOf, textMarks } from './marks.js';

export interface SketchOptions {
  /** Drawing units in one paper millimetre. Default 1. */
  unitsPerMm?: number;
  /** The text for an attribute or an attribute definition with this tag. Undefined keeps what the drawing has. */
  attribute?: (tag: string, value: string) => string | undefined;
  /** Whether to draw an entity, given the layer that it shows on and those of the inserts that it is in. */
  keeps?: (record: DxfRecord, layer: string, inserts: string[]) => boolean;
}

const BY_BLOCK = { colour: 0, weight: -2 };
const ATTRIBUTE = { invisible: 1, constant: 2 };
/** Paper millimetres of an endless line, each way. */
const RAY_LENGTH = 100;

function penOf(record: DxfRecord, drawing: Drawing, outer?: Pen): Pen {
  const [tags] = embeddedSplit(record);
  const [layer, colour, weight] = [layerOf(record), numberOf(tags, 62, 256), numberOf(tags, 370, -1)];
  const linetype = nameOf(tags, 6);
  const pen: Pen = { layer: layer === '0' && outer ? outer.layer : layer };
  if (colour > 0 && colour < 256) pen.colour = colour;
  else if (colour === BY_BLOCK.colour) pen.colour = outer?.colour;
  if (weight >= 0) pen.weight = weight / 100;
  else if (weight === BY_BLOCK.weight) pen.weight = outer?.weight;
  if (/^ByBlock$/i.test(linetype)) pen.linetype = outer?.linetype;
  else if (linetype && !/^ByLayer$/i.test(linetype)) {
    pen.linetype = nameOf(tableEntry(drawing, 'LTYPE', linetype)?.tags ?? [], 2) || undefined;
  }
  return pen;
}

/** A fill for one piece of a polyline whose width changes. */
function taper(piece: Path, start: number, end: number, pen: Pen): Entity {
  const points = verticesOf(flattened(piece));
  const side = (sign: number): Point3[] =>
    points.map((point, at) => {
      const [from, to] = [points[Math.max(at - 1, 0)], points[Math.min(at + 1, points.length - 1)]];
      const half = (start + ((end - start) * at) / (points.length - 1)) / 2;
      const across: Point3 = [from[1] - to[1], to[0] - from[0], 0];
      return sum(point, scaled(across, (sign * half) / (Math.hypot(across[0], across[1]) || 1)));
    });
  return { type: 'fill', xy: planXy(pathThrough(side(1).concat(side(-1).reverse()))), ...pen };
}

function stroke(path: Path, pen: Pen, unitsPerMm: number): Entity[] {
  const { xyz, closed, bulges, widths } = path;
  const count = xyz.length / 3;
  if (widths?.some((width) => width !== widths[0])) {
    return piecesOf(path).flatMap(({ widths: [start, end] = [0, 0], ...piece }) =>
      start || end ? taper(piece, start, end, pen) : stroke(piece, pen, unitsPerMm),
    );
  }
  if (count < 2) return [];
  const wide = widths ? { ...pen, weight: Math.abs(widths[0]) / unitsPerMm } : pen;
  if (count > 2 || bulges?.some(Boolean)) return [{ type: 'polyline', xy: planXy(path), closed, bulges, ...wide }];
  return [{ type: 'line', from: { x: xyz[0], y: xyz[1] }, to: { x: xyz[3], y: xyz[4] }, ...wide }];
}

/** The pen is spread last: V8 gives each object that starts with a spread a layout of its own, which is far slower. */
function entitiesOf(mark: Mark, transform: Transform, pen: Pen, unitsPerMm: number): Entity[] {
  if ('line' in mark) return stroke(placedPath(transform, mark.line), pen, unitsPerMm);
  if ('fill' in mark) return [{ type: 'fill', xy: planXy(placedPath(transform, mark.fill)), ...pen }];
  if ('lettering' in mark) return [{ type: 'text', ...pen, ...placedLettering(transform, mark.lettering, mark.z) }];
  const [x, y, z] = placed(transform, 'point' in mark ? mark.point : mark.centre);
  if ('point' in mark) return [{ type: 'point', x, y, z, ...pen }];
  const radius = Math.abs(planScale(transform)) * mark.radius;
  if (radius > 0) return [{ type: 'circle', x, y, radius, ...pen }];
  return entitiesOf({ line: arcPath(mark.centre, mark.radius, 0, 2 * Math.PI) }, transform, pen, unitsPerMm);
}

function attributeMarks(record: DxfRecord, inBlock: boolean, { attribute }: SketchOptions): Mark[] {
  const [tags] = embeddedSplit(record);
  const flags = numberOf(tags, 70);
  const isPrompt = record.type === 'ATTDEF' && !(flags & ATTRIBUTE.constant);
  if (flags & ATTRIBUTE.invisible || (isPrompt && inBlock)) return [];
  // Outside a block, CAD shows a definition by its tag.
  const tag = nameOf(tags, 2);
  return textMarks(record, attribute?.(tag, plainLine(lineOf(tags))) ?? (isPrompt ? tag : undefined));
}

function rayMarks({ type, tags }: DxfRecord, length: number): Mark[] {
  const along = (distance: number): Point3 => sum(pointOf(tags, 10), scaled(pointOf(tags, 11), distance));
  return [{ line: pathThrough([along(type === 'RAY' ? 0 : -length), along(length)]) }];
}

/** Makes a function that draws any entity of the drawing in plain geometry and text, as seen from above. */
export function sketcher(drawing: Drawing, options: SketchOptions = {}): (record: DxfRecord) => Entity[] {
  const { unitsPerMm = 1 } = options;
  const unfold = unfolder(drawing);
  const ownMarks = (record: DxfRecord, inBlock: boolean): Mark[] => {
    if (record.type === 'ATTRIB' || record.type === 'ATTDEF') return attributeMarks(record, inBlock, options);
    if (record.type === 'RAY' || record.type === 'XLINE') return rayMarks(record, RAY_LENGTH * unitsPerMm);
    return marksOf(record, drawing);
  };
  const draw = (record: DxfRecord, transform: Transform, inserts: string[], outer?: Pen): Entity[] => {
    if (numberOf(record.tags, 60) === 1) return [];
    const pen = penOf(record, drawing, outer);
    if (options.keeps?.(record, pen.layer, inserts) === false) return [];
    const block = blockOf(drawing, record);
    const within = block ? [...inserts, pen.layer] : inserts;
    const attributes = record.type === 'INSERT' ? (record.children ?? []) : [];
    const system = combined(transform, systemOf(record));
    const own =
      block && (block.entities.length > 0 || attributes.length > 0)
        ? unfold(record, block).flatMap((cell) =>
            block.entities.flatMap((part) => draw(part, combined(transform, cell), within, pen)),
          )
        : ownMarks(record, outer !== undefined).flatMap((mark) => entitiesOf(mark, system, pen, unitsPerMm));
    return attributes.length === 0
      ? own
      : own.concat(attributes.flatMap((attribute) => draw(attribute, transform, within, pen)));
  };
  return (record) => draw(record, WORLD, []);
}
