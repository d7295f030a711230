import type { Language } from '../../messages/message.js';
import { boxCentre, boxRing } from '../../model/extents.js';
import { fitText } from '../../model/lettering.js';
import type { Box, Lettering, Line, Polyline, Scene, Text } from '../../model/scene.js';
import type { SheetSettings } from '../../template/sheet-schema.js';

export type SheetLayer = keyof SheetSettings['layers'];
export type SceneTables = Pick<Scene, 'layers' | 'linetypes' | 'textStyles' | 'blocks'>;

/** Makes entities on one of the sheet's layers, lettered in the sheet's style. */
export interface SheetPen {
  layer: string;
  line(x0: number, y0: number, x1: number, y1: number): Line;
  polyline(xy: number[]): Polyline;
  box(box: Box): Polyline;
  text(lettering: Lettering): Text;
}

export function sheetPen(sheet: SheetSettings, role: SheetLayer): SheetPen {
  const layer = sheet.layers[role].name;
  return {
    layer,
    line: (x0, y0, x1, y1) => ({ type: 'line', layer, from: { x: x0, y: y0 }, to: { x: x1, y: y1 } }),
    polyline: (xy) => ({ type: 'polyline', layer, xy }),
    box: (box) => ({ type: 'polyline', layer, xy: boxRing(box), closed: true }),
    text: (lettering) => ({ type: 'text', layer, style: sheet.textStyle.name, ...lettering }),
  };
}

/** Millimetres between a cell's rules and its lettering. */
const PADDING = 1;

/** Lettering in the middle of a box, shrunk to fit it. */
export function textInBox(pen: SheetPen, text: string, height: number, box: Box): Text[] {
  const width = box.maxX - box.minX - 2 * PADDING;
  if (!text.trim() || width <= 0) return [];
  const { x, y } = boxCentre(box);
  const fitting = Math.min(height, 0.6 * (box.maxY - box.minY));
  return [fitText(pen.text({ x, y, text, height: fitting, align: 'centre', valign: 'middle' }), width)];
}

/** The layers and the text style that those pens use. */
export function penTables(sheet: SheetSettings, roles: readonly SheetLayer[]): SceneTables {
  const layers = roles.map((role) => ({ ...sheet.layers[role], plots: true, visible: true }));
  return { layers, linetypes: [], textStyles: [sheet.textStyle], blocks: [] };
}

function joinByName<Named extends { name: string }>(first: Named[], second: Named[]): Named[] {
  const taken = new Set(first.map(({ name }) => name.toUpperCase()));
  return [...first, ...second.filter(({ name }) => !taken.has(name.toUpperCase()))];
}

/** Both sets of layers, linetypes, styles and blocks. Where a name is in both, the first stands. */
export function joinTables(first: SceneTables, second: SceneTables): SceneTables {
  return {
    layers: joinByName(first.layers, second.layers),
    linetypes: joinByName(first.linetypes, second.linetypes),
    textStyles: joinByName(first.textStyles, second.textStyles),
    blocks: joinByName(first.blocks, second.blocks),
  };
}

/** A template's text, which is one for both languages or one for each. */
export function inLanguage(wording: string | Record<Language, string>, language: Language): string {
  return typeof wording === 'string' ? wording : wording[language];
}
