import type { Language } from '../../messages/message.js';
import { titleCaptions } from '../../messages/sheets.js';
import { fitText } from '../../model/lettering.js';
import { placeEntities } from '../../model/placement.js';
import type { Box, Entity } from '../../model/scene.js';
import type { OwnTitleBlock, SheetSettings } from '../../template/sheet-schema.js';
import { inLanguage, sheetPen, textInBox } from './pens.js';
import type { TitleValues } from './title-fields.js';

type Row = SheetSettings['titleBlock']['rows'][number];
type Cell = Row['cells'][number];

const OUTLINE_WEIGHT = 0.35;

function rowWidth(row: Row): number {
  return row.cells.reduce((sum, cell) => sum + cell.width, 0);
}

export function titleBlockSize({ titleBlock: { rows }, ownTitleBlock }: SheetSettings): {
  width: number;
  height: number;
} {
  if (ownTitleBlock) return ownTitleBlock;
  return { width: Math.max(...rows.map(rowWidth)), height: rows.reduce((sum, row) => sum + row.height, 0) };
}

function drawCell(cell: Cell, box: Box, sheet: SheetSettings, values: TitleValues, language: Language): Entity[] {
  const pen = sheetPen(sheet, 'frame');
  const block = sheet.titleBlock;
  const caption = inLanguage(cell.caption ?? (cell.field ? titleCaptions[cell.field]() : ''), language);
  const value = cell.field ? (values[cell.field] ?? '') : inLanguage(cell.text ?? '', language);
  const divide = box.minX + (caption ? Math.min(cell.captionWidth ?? block.captionWidth, cell.width / 2) : 0);
  return [
    ...(divide > box.minX ? [pen.line(divide, box.minY, divide, box.maxY)] : []),
    ...textInBox(pen, caption, block.captionHeight, { ...box, maxX: divide }),
    ...textInBox(pen, value, cell.textHeight ?? block.textHeight, { ...box, minX: divide }),
  ];
}

/** An office's block may already name the office. Any other text in it is left over from another job. */
function fillOwnBlock(place: Box, { scene, fields }: OwnTitleBlock, values: TitleValues): Entity[] {
  const filled = fields.flatMap(({ field, text, room }) => {
    const value = values[field] ?? (field === 'organisation' ? text.text : '');
    return value.trim() ? [fitText({ ...text, text: value }, room)] : [];
  });
  return placeEntities([...scene.entities, ...filled], { to: { x: place.minX, y: place.minY } });
}

/** The title block, ruled and filled in `place`. */
export function drawTitleBlock(place: Box, sheet: SheetSettings, values: TitleValues, language: Language): Entity[] {
  if (sheet.ownTitleBlock) return fillOwnBlock(place, sheet.ownTitleBlock, values);
  const pen = sheetPen(sheet, 'frame');
  const entities: Entity[] = [{ ...pen.box(place), weight: OUTLINE_WEIGHT }];
  let maxY = place.maxY;
  for (const row of sheet.titleBlock.rows) {
    const minY = maxY - row.height;
    if (maxY < place.maxY) entities.push(pen.line(place.minX, maxY, place.maxX, maxY));
    let minX = place.minX;
    for (const cell of row.cells) {
      const maxX = cell === row.cells.at(-1) ? place.maxX : minX + cell.width;
      if (minX > place.minX) entities.push(pen.line(minX, minY, minX, maxY));
      entities.push(...drawCell(cell, { minX, minY, maxX, maxY }, sheet, values, language));
      minX = maxX;
    }
    maxY = minY;
  }
  return entities;
}
