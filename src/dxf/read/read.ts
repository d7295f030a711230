import { dxfRead } from '../../messages/dxf-read.js';
import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';
import { type Drawing, type DxfLayout, type DxfRecord, emptyDrawing } from './drawing.js';
import { groupValue, handleText, nameOf, numberOf, runsOf, splitAt } from './groups.js';
import { checkNesting } from './nesting.js';
import { type Pairs, pairsOf } from './pairs.js';
import { readRecords } from './records.js';

const MODEL_SPACE = /^[*$]MODEL_SPACE$/;
const PAPER_SPACE = /^[*$]PAPER_SPACE\d*$/;

/** Files each record where it belongs. The structure has been checked, so each arrives in a place that it may have. */
function collector(drawing: Drawing, pairs: Pairs): (record: DxfRecord) => void {
  let section = '';
  let entities = drawing.model;
  const addBlock = (record: DxfRecord): void => {
    const name = nameOf(record.tags, 2) || nameOf(record.tags, 3);
    const key = name.toUpperCase();
    if (!name) throw pairs.error(dxfRead.dxfUnnamed({ type: 'BLOCK' }), record.place);
    if (drawing.blocks.get(key)?.entities.length) throw pairs.error(dxfRead.dxfBlockTwice({ name }), record.place);
    entities = [];
    drawing.blocks.set(key, { name, record, entities });
  };
  const addEntity = (record: DxfRecord): void => {
    if (record.type === 'VERTEX' || record.type === 'ATTRIB') {
      const parent = entities[entities.length - 1];
      parent.children ??= [];
      parent.children.push(record);
    } else if (record.type === 'BLOCK') addBlock(record);
    else if (record.type === 'ENDBLK') entities = drawing.model;
    else if (record.type !== 'SEQEND') entities.push(record);
  };
  return (record) => {
    if (record.type === 'SECTION') {
      section = nameOf(record.tags, 2).toUpperCase();
      for (const [name, first] of runsOf(record.tags, 9)) {
        if (first) drawing.header.set(String(name.value).trim().toUpperCase(), first.value);
      }
    } else if (record.type === 'ENDSEC') section = '';
    else if (section === 'ENTITIES' || section === 'BLOCKS') addEntity(record);
    else if (section === 'ACDSDATA') addSolid(drawing, record);
    else if (section === 'TABLES' || section === 'OBJECTS') addObject(drawing, record, section === 'TABLES');
  };
}

function addObject(drawing: Drawing, record: DxfRecord, inTable: boolean): void {
  if (record.handle) drawing.objects.set(record.handle, record);
  if (!inTable) return;
  const table = drawing.tables.get(record.type) ?? new Map<string, DxfRecord>();
  drawing.tables.set(record.type, table.set(nameOf(record.tags, 2).toUpperCase(), record));
}

function addSolid(drawing: Drawing, { tags }: DxfRecord): void {
  if (!tags.some((tag) => tag.value === 'ASM_Data')) return;
  const chunks = tags.filter((tag) => tag.code === 310).map((tag) => tag.value);
  drawing.solids.set(handleText(groupValue(tags, 320)), chunks.join(''));
}

/** The layout of each paper-space block, by the block's name. */
function layoutsByBlock(drawing: Drawing): Map<string, DxfLayout> {
  const layouts = new Map<string, DxfLayout>();
  for (const record of drawing.objects.values()) {
    if (record.type !== 'LAYOUT') continue;
    const [, tags] = splitAt(record.tags, (tag) => tag.value === 'AcDbLayout');
    const block = nameOf(drawing.objects.get(handleText(groupValue(tags, 330)))?.tags ?? [], 2).toUpperCase();
    if (PAPER_SPACE.test(block)) layouts.set(block, { name: nameOf(tags, 1, block), record, entities: [] });
  }
  return layouts;
}

/** Sorts what stands in the ENTITIES section and in the spaces' blocks into the model and the layouts. */
function sortSpaces(drawing: Drawing): void {
  const layouts = layoutsByBlock(drawing);
  const loose = drawing.model;
  drawing.model = [];
  const space = (block: string): DxfRecord[] => {
    if (MODEL_SPACE.test(block)) return drawing.model;
    const key = block.replace('$', '*');
    const layout = layouts.get(key) ?? { name: key === '*PAPER_SPACE' ? 'Layout1' : key, entities: [] };
    layouts.set(key, layout);
    return layout.entities;
  };
  const paperBlocks = new Map<string | undefined, string>();
  for (const [handle, { tags }] of drawing.objects) {
    const name = nameOf(tags, 2).toUpperCase();
    if (PAPER_SPACE.test(name)) paperBlocks.set(handle, name);
  }
  for (const record of loose) {
    const owner = paperBlocks.get(record.owner);
    if (owner) space(owner).push(record);
    else (numberOf(record.tags, 67) === 1 ? space('*PAPER_SPACE') : drawing.model).push(record);
  }
  for (const [name, block] of drawing.blocks) {
    if (!MODEL_SPACE.test(name) && !PAPER_SPACE.test(name)) continue;
    for (const record of block.entities) space(name).push(record);
    drawing.blocks.delete(name);
  }
  drawing.layouts = [...layouts.values()];
}

/** Reads a DXF file of any version, text or binary. `file` names it in messages, and `encoding` overrules its code page. */
export function readDxf(file: string, bytes: Uint8Array, encoding?: string): Drawing {
  if (bytes.length > LIMITS.fileBytes) {
    throw new InputError(dxfRead.dxfTooLarge({ megabytes: LIMITS.fileBytes / 2 ** 20 }), { file });
  }
  const pairs = pairsOf(file, bytes, encoding);
  const drawing = emptyDrawing(file, pairs.binary);
  readRecords(pairs, collector(drawing, pairs));
  sortSpaces(drawing);
  checkNesting(drawing, (problem, place) => pairs.error(problem, place));
  const { guessed } = pairs.decoder;
  if (guessed) {
    drawing.notices.push({
      level: 'info',
      message: dxfRead.dxfEncodingGuessed({ encoding: guessed }),
      source: { file },
    });
  }
  return drawing;
}
