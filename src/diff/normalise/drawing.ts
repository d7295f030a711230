import type { Drawing, DxfRecord } from '../../dxf/read/drawing.js';
import { layerOf } from '../../dxf/read/groups.js';
import { wildcardTest } from '../../dxf/read/wildcards.js';
import { boxesMeet } from '../boxes.js';
import { boxOf, type Item } from '../item.js';
import type { DiffOptions } from '../options.js';
import { Context, type Speller, type Use } from './context.js';
import { type Definition, definitionsOf, layoutItem } from './definitions.js';
import { itemsOf } from './entity.js';

export const MODEL = 'Model';

/** The model, or a layout that draws something. */
export interface Space {
  name: string;
  items: Item[];
  /** A layout's name and paper. */
  sheet?: Item;
}

/** A drawing, reduced to what it draws and what the options let count. */
export interface NormalDrawing {
  drawing: Drawing;
  /** The model comes first. */
  spaces: Space[];
  definitions: Map<string, Definition>;
  uses: Map<string, Use>;
}

function chosen(records: DxfRecord[], { layers = [], types = [] }: DiffOptions): DxfRecord[] {
  if (layers.length + types.length === 0) return records;
  const [onLayer, ofType] = [wildcardTest(layers), wildcardTest(types)];
  return records.filter(
    (record) => (layers.length === 0 || onLayer(layerOf(record))) && (types.length === 0 || ofType(record.type)),
  );
}

export function normalDrawing(drawing: Drawing, options: DiffOptions, spell: Speller): NormalDrawing {
  const { window } = options;
  let context = new Context(drawing, options, spell);
  const spaces: Space[] = [{ name: MODEL, items: itemsOf(context, chosen(drawing.model, options)) }];
  for (const layout of window ? [] : drawing.layouts) {
    const items = itemsOf(context, chosen(layout.entities, options));
    if (items.length > 0)
      spaces.push({
        name: layout.name,
        items,
        sheet: context.ignoresType('LAYOUT') ? undefined : layoutItem(context, layout),
      });
  }
  if (window) {
    // Entities beyond the window are still matched, as one may have moved across its edge. Their definitions do not count.
    context = new Context(drawing, options, spell);
    itemsOf(
      context,
      spaces[0].items.filter((item) => boxesMeet(boxOf(item), window)).map((item) => item.record),
    );
  }
  return { drawing, spaces, definitions: definitionsOf(context), uses: context.uses };
}
