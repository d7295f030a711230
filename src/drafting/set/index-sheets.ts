import { sizeOf } from '../../model/extents.js';
import type { Sheet } from '../../model/scene.js';
import type { SheetSettings } from '../../template/sheet-schema.js';
import { COLUMN, type Column, columnsIn, drawColumns, fillColumns, inSheets } from '../frame/columns.js';
import { framedSheet } from '../frame/frame.js';
import type { Paper } from '../frame/paper.js';
import { penTables, sheetPen } from '../frame/pens.js';
import type { JobTitles } from '../frame/title-fields.js';
import type { PlanMap } from '../plan/plan-map.js';
import { controlSchedule, drawingList, generalNotes } from './index-tables.js';
import { drawKeyPlan, keyPlanScale } from './key-plan.js';
import { drawingNumbers } from './numbers.js';

/** The key plan keeps at least this share of the first sheet's width. */
const KEY_PLAN_SHARE = 0.33;
/** Millimetres. On a narrower piece of paper no key plan can be read. */
const NARROWEST_KEY_PLAN = 80;

/** The sheets that go before a set: a key plan, the notes, the control and the list of drawings. */
export function draftIndex(
  map: PlanMap,
  sheets: readonly Sheet[],
  settings: SheetSettings,
  { titles, notes, paper }: { titles: JobTitles; notes: readonly string[]; paper: Paper },
): Sheet[] {
  const { language } = titles;
  const { width, height } = sizeOf(paper.window);
  const opening = [generalNotes(map, titles, notes, settings.units), controlSchedule(map, language, settings.units)];
  const pagesAfter = (indexSheets: number): Column[][] => {
    const numbers = drawingNumbers(titles.drawingNumber, indexSheets + sheets.length).slice(indexSheets);
    const columns = fillColumns([...opening, drawingList(sheets, numbers, language)], height);
    const beside = columnsIn((1 - KEY_PLAN_SHARE) * width);
    return [columns.slice(0, beside), ...inSheets(columns.slice(beside), paper.window)];
  };
  // The numbers in the list depend on how many sheets it takes, but its length does not depend on them.
  const pages = pagesAfter(pagesAfter(1).length);
  return pages.map((columns, at) => {
    const keyPlan = { ...paper.window, maxX: paper.window.maxX - columns.length * (COLUMN.width + COLUMN.gap) };
    const hasKeyPlan = at === 0 && sizeOf(keyPlan).width >= NARROWEST_KEY_PLAN;
    const area = hasKeyPlan ? { ...paper.window, minX: keyPlan.maxX + COLUMN.gap } : paper.window;
    const entities = [
      ...(hasKeyPlan ? drawKeyPlan(map, keyPlan, settings, language) : []),
      ...drawColumns(columns, area, sheetPen(settings, 'frame')),
    ];
    const scale = hasKeyPlan ? keyPlanScale(map, keyPlan, settings.units) : undefined;
    const facts = { kind: 'index', number: at + 1, count: pages.length, scale } as const;
    return framedSheet(paper, settings, titles, facts, { ...penTables(settings, ['centreline', 'grid']), entities });
  });
}
