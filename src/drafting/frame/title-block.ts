import type { Language } from '../../messages/message.js';
import { titleCaptions } from '../../messages/sheets.js';
import { fitText } from '../../model/lettering.js';
import { placeEntities } from '../../model/placement.js';
import type { Box, Entity } from '../../model/scene.js';
import type { OwnTitleBlock, SheetSettings, TitleField } from '../../template/sheet-schema.js';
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

/** Each cell of the template's block, at its place. */
function cellsOf(place: Box, { titleBlock }: SheetSettings): { cell: Cell; box: Box }[] {
  let minY = place.maxY;
  return titleBlock.rows.flatMap((row) => {
    const maxY = minY;
    minY -= row.height;
    let minX = place.minX;
    return row.cells.map((cell, at) => {
      const box = { minX, minY, maxX: at === row.cells.length - 1 ? place.maxX : minX + cell.width, maxY };
      minX = box.maxX;
      return { cell, box };
    });
  });
}

function captionOf(cell: Cell, language: Language): string {
  return inLanguage(cell.caption ?? (cell.field ? titleCaptions[cell.field]() : ''), language);
}

/** Where a cell's caption ends and its value begins. */
function divideOf(cell: Cell, box: Box, { titleBlock }: SheetSettings, language: Language): number {
  return (
    box.minX + (captionOf(cell, language) ? Math.min(cell.captionWidth ?? titleBlock.captionWidth, cell.width / 2) : 0)
  );
}

function drawValue(value: string, cell: Cell, box: Box, sheet: SheetSettings, language: Language): Entity[] {
  const room = { ...box, minX: divideOf(cell, box, sheet, language) };
  return textInBox(sheetPen(sheet, 'frame'), value, cell.textHeight ?? sheet.titleBlock.textHeight, room);
}

function ownValue(value: string, { text, room }: OwnTitleBlock['fields'][number], place: Box): Entity[] {
  return value.trim()
    ? placeEntities([fitText({ ...text, text: value }, room)], { to: { x: place.minX, y: place.minY } })
    : [];
}

/** An office's block may already name the office. Any other text in it is left over from another job. */
function fillOwnBlock(place: Box, { scene, fields }: OwnTitleBlock, values: TitleValues): Entity[] {
  return [
    ...placeEntities(scene.entities, { to: { x: place.minX, y: place.minY } }),
    ...fields.flatMap((own) =>
      ownValue(values[own.field] ?? (own.field === 'organisation' ? own.text.text : ''), own, place),
    ),
  ];
}

/** The title block, ruled and filled in `place`. */
export function drawTitleBlock(place: Box, sheet: SheetSettings, values: TitleValues, language: Language): Entity[] {
  if (sheet.ownTitleBlock) return fillOwnBlock(place, sheet.ownTitleBlock, values);
  const pen = sheetPen(sheet, 'frame');
  const cells = cellsOf(place, sheet).flatMap(({ cell, box }) => {
    const { minX, minY, maxY } = box;
    const divide = divideOf(cell, box, sheet, language);
    const value = cell.field ? (values[cell.field] ?? '') : inLanguage(cell.text ?? '', language);
    return [
      ...(minX === place.minX && maxY < place.maxY ? [pen.line(minX, maxY, place.maxX, maxY)] : []),
      ...(minX > place.minX ? [pen.line(minX, minY, minX, maxY)] : []),
      ...(divide > minX ? [pen.line(divide, minY, divide, maxY)] : []),
      ...textInBox(pen, captionOf(cell, language), sheet.titleBlock.captionHeight, { ...box, maxX: divide }),
      ...drawValue(value, cell, box, sheet, language),
    ];
  });
  return [{ ...pen.box(place), weight: OUTLINE_WEIGHT }, ...cells];
}

/** The lettering of one field, for a title block that was drawn without it. */
export function drawField(
  place: Box,
  sheet: SheetSettings,
  field: TitleField,
  value: string,
  language: Language,
): Entity[] {
  if (sheet.ownTitleBlock)
    return sheet.ownTitleBlock.fields.flatMap((own) => (own.field === field ? ownValue(value, own, place) : []));
  return cellsOf(place, sheet).flatMap(({ cell, box }) =>
    cell.field === field ? drawValue(value, cell, box, sheet, language) : [],
  );
}
