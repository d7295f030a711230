import type { Drawing } from '../../dxf/read/drawing.js';
import { layerState } from '../../dxf/read/layers.js';
import { sketcher } from '../../dxf/read/picture/sketch.js';
import { median } from '../../geometry/median.js';
import { emptyBox, isEmptyBox } from '../../model/extents.js';
import type { Box, Entity, Layer } from '../../model/scene.js';
import { diagonal, includeBox } from '../boxes.js';
import type { Comparison, SpacePair } from '../diff.js';
import { boxesOf } from '../findings.js';
import { boxOf, type Item } from '../item.js';

/** The part of one finding that lies in one space. */
export interface Marked {
  /** Its place among the changes. */
  index: number;
  before: Item[];
  after: Item[];
  boxes: Box[];
}

/** Paper millimetres: the height of ordinary lettering, and the diagonal of a large sheet. */
const PAPER = { lettering: 2.5, diagonal: 600 };

/** The findings that show in a space. An edited block is marked wherever it is inserted. */
export function markedIn({ findings }: Comparison, space: SpacePair): Marked[] {
  let items: Set<Item> | undefined;
  const isHere = (item: Item): boolean => {
    items ??= new Set(space.before.concat(space.after));
    return items.has(item);
  };
  const marked: Marked[] = [];
  const mark = (index: number, before: Item[], after: Item[], boxes: Box[]): void => {
    if (before.length + after.length === 0) return;
    marked.push({
      index,
      before,
      after,
      boxes: boxes.some(isEmptyBox) ? boxes.filter((box) => !isEmptyBox(box)) : boxes,
    });
  };
  findings.forEach((finding, index) => {
    const { change, before, after, users } = finding;
    if (users) {
      const [olds, news] = [users.before.filter(isHere), users.after.filter(isHere)];
      mark(index, olds, news, olds.concat(news).map(boxOf));
    } else if (change.space === space.name) mark(index, before ? [before] : [], after ? [after] : [], boxesOf(finding));
  });
  return marked;
}

/** The rest of the picture: what is unchanged, and not on a layer that is off. */
export function backgroundOf({ after }: Comparison, space: SpacePair, marked: Marked[]): Item[] {
  const shown = new Set(marked.flatMap((mark) => mark.after));
  return space.unchanged.filter((item) => {
    const { on, frozen } = layerState(after, item.layer);
    return on && !frozen && !shown.has(item);
  });
}

/** A guess at the drawing units in a paper millimetre, from the lettering or else from the size of the drawing. */
export function paperScale(items: Item[]): number {
  const heights: number[] = [];
  const whole = emptyBox();
  for (const item of items) {
    includeBox(whole, boxOf(item));
    for (const name in item.measures) {
      const measure = item.measures[name];
      if ('values' in measure && name.endsWith('height') && measure.values[0] > 0) heights.push(measure.values[0]);
    }
  }
  const bySize = diagonal(whole) / PAPER.diagonal || 1;
  return heights.length > 0 ? Math.min(median(heights) / PAPER.lettering, 4 * bySize) : bySize;
}

export function inkLayer(name: string, colour: number, weight: number): Layer {
  return { name, colour, weight, plots: true, visible: true };
}

/** Makes a function that draws items of a drawing on one layer, in that layer's ink. */
export function restyler(
  drawing: Drawing,
  unitsPerMm: number,
  style?: string,
): (items: Item[], layer: string) => Entity[] {
  const sketch = sketcher(drawing, { unitsPerMm });
  return (items, layer) => {
    const entities: Entity[] = [];
    for (const item of items) {
      for (const entity of sketch(item.record)) {
        entity.layer = layer;
        entity.colour = entity.weight = entity.linetype = undefined;
        if (entity.type === 'text') entity.style = style;
        entities.push(entity);
      }
    }
    return entities;
  };
}
