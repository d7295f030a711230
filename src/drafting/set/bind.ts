import type { Entity, Scene, Sheet } from '../../model/scene.js';
import type { SheetSettings } from '../../template/sheet-schema.js';
import { allowedPapers } from '../frame/paper.js';
import { drawField } from '../frame/title-block.js';
import type { JobTitles } from '../frame/title-fields.js';
import type { PlanMap } from '../plan/plan-map.js';
import { draftIndex } from './index-sheets.js';
import { drawingNumbers } from './numbers.js';

export interface SetInput {
  map: PlanMap;
  /** The plan with its layouts. */
  plan: Scene;
  /** Of every kind, in their order, each made by `framedSheet`. */
  sheets: readonly Sheet[];
}

export interface SetOptions {
  titles: JobTitles;
  /** By default there is one, unless the set is a single sheet and the job has no notes. */
  index?: boolean;
  /** The job's own notes, for the index sheet. */
  notes?: readonly string[];
  /** The paper that the job asks for. */
  paper?: string;
}

type Numbering = <Drawn extends { entities: Entity[] }>(drawn: Drawn, name: string) => Drawn;

function numbering(all: readonly Sheet[], settings: SheetSettings, titles: JobTitles): Numbering {
  const numbers = drawingNumbers(titles.drawingNumber, all.length);
  const lettering = new Map<string, Entity[]>(
    all.map(({ name, listing }, at) => {
      const [{ titleBlock }] = allowedPapers(settings, listing.paper);
      return [name, drawField(titleBlock, settings, 'drawingNumber', numbers[at], titles.language)];
    }),
  );
  return (drawn, name) => ({ ...drawn, entities: drawn.entities.concat(lettering.get(name) ?? []) });
}

export function withDrawingNumbers(all: readonly Sheet[], settings: SheetSettings, titles: JobTitles): Sheet[] {
  const numbered = numbering(all, settings, titles);
  return all.map((sheet) => ({ ...sheet, scene: numbered(sheet.scene, sheet.name) }));
}

/** Makes sheets a set: an index goes before them, and each gets its drawing number, on its layout too. */
export function bindSet(
  input: SetInput,
  settings: SheetSettings,
  options: SetOptions,
): Omit<SetInput, 'map'> & { sheets: Sheet[] } {
  const { map, plan, sheets } = input;
  const { titles, notes = [], index = sheets.length > 1 || notes.length > 0 } = options;
  // A set is bound in one size. Before a single sheet there is little to show, and the smallest paper holds it.
  const paper = sheets.length > 1 ? map.forSheets.arrangement.paper : allowedPapers(settings, options.paper)[0];
  const all = [...(index ? draftIndex(map, sheets, settings, { titles, notes, paper }) : []), ...sheets];
  const numbered = numbering(all, settings, titles);
  return {
    plan: { ...plan, layouts: plan.layouts?.map((layout) => numbered(layout, layout.name)) },
    sheets: withDrawingNumbers(all, settings, titles),
  };
}
