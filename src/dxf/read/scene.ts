import type { Entity, Layer, Linetype, Scene, TextStyle } from '../../model/scene.js';
import { type Drawing, type DxfRecord, tableEntry } from './drawing.js';
import { nameOf, numbersOf, xdataOf } from './groups.js';
import { layerState } from './layers.js';
import { type SketchOptions, sketcher } from './picture/sketch.js';

const DEFAULT_WEIGHT = 0.25;

/** Each name once, in the spelling of its first use. */
function distinct(names: (string | undefined)[]): string[] {
  const spellings = new Map<string, string>();
  for (const name of new Set(names))
    if (name && !spellings.has(name.toUpperCase())) spellings.set(name.toUpperCase(), name);
  return [...spellings.values()];
}

function layerNamed(drawing: Drawing, name: string): Layer {
  const state = layerState(drawing, name);
  const linetype = tableEntry(drawing, 'LTYPE', state.linetype)?.tags ?? [];
  return {
    name,
    colour: state.colour % 256 || 7,
    weight: state.weight === undefined ? DEFAULT_WEIGHT : state.weight / 100,
    linetype: numbersOf(linetype, 49).length > 0 ? nameOf(linetype, 2) : undefined,
    plots: state.plots,
    visible: state.on && !state.frozen,
  };
}

function linetypeNamed(drawing: Drawing, name: string, unitsPerMm: number): Linetype {
  const scale = (Number(drawing.header.get('$LTSCALE')) || 1) / unitsPerMm;
  return { name, pattern: numbersOf(tableEntry(drawing, 'LTYPE', name)?.tags ?? [], 49).map((dash) => dash * scale) };
}

function styleNamed(drawing: Drawing, name: string): TextStyle {
  const style = tableEntry(drawing, 'STYLE', name);
  // A TrueType font may be named by its family alone.
  const family = style ? nameOf(xdataOf(style, 'ACAD'), 1000) : '';
  const font = nameOf(style?.tags ?? [], 3, family ? `${family}.ttf` : 'txt');
  return { name, font, bigFont: nameOf(style?.tags ?? [], 4) || undefined };
}

/**
 * Entities of a drawing, by default those of its model, as a scene without blocks: inserts, dimensions, hatches
 * and paragraphs become plain geometry and text. It holds the layers, linetypes and styles that they use.
 */
export function drawingScene(
  drawing: Drawing,
  options: SketchOptions = {},
  records: DxfRecord[] = drawing.model,
): Scene {
  const { unitsPerMm = 1 } = options;
  const entities: Entity[] = records.flatMap(sketcher(drawing, options));
  const layers = distinct(entities.map((entity) => entity.layer)).map((name) => layerNamed(drawing, name));
  const linetypes = distinct([...layers, ...entities].map((user) => user.linetype));
  const styles = distinct(entities.map((entity) => (entity.type === 'text' ? entity.style : undefined)));
  return {
    units: 'mm',
    unitsPerMm,
    layers,
    linetypes: linetypes.map((name) => linetypeNamed(drawing, name, unitsPerMm)),
    textStyles: styles.map((name) => styleNamed(drawing, name)),
    blocks: [],
    entities,
  };
}
