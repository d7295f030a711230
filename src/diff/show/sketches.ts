import type { Drawing } from '../../dxf/read/drawing.js';
import { layerState } from '../../dxf/read/layers.js';
import { sketcher } from '../../dxf/read/picture/sketch.js';
import { median } from '../../geometry/median.js';
import { isEmptyBox } from '../../model/extents.js';
import type { Box, Entity, Layer } from '../../model/scene.js';
import { boxAround, diagonal } from '../boxes.js';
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
  const here = new Set(space.before.concat(space.after));
  return findings.flatMap((finding, index) => {
    const [before, after] = [finding.before, finding.after].map((items) => items.filter((item) => here.has(item)));
    const boxes = boxesOf({ before, after, stretches: finding.stretches });
    return before.length + after.length > 0
      ? [{ index, before, after, boxes: boxes.filter((box) => !isEmptyBox(box)) }]
      : [];
  });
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
  const heights = items
    .flatMap(({ measures }) => Object.entries(measures).filter(([name]) => name.endsWith('height')))
    .flatMap(([, measure]) => ('values' in measure && measure.values[0] > 0 ? [measure.values[0]] : []));
  const bySize = diagonal(boxAround(items.map(boxOf))) / PAPER.diagonal || 1;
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
  return (items, layer) =>
    items
      .flatMap((item) => sketch(item.record))
      .map(({ colour: _colour, weight: _weight, linetype: _linetype, ...entity }) =>
        entity.type === 'text' ? { ...entity, layer, style } : { ...entity, layer },
      );
}
