import { indexPlaces } from '../../geometry/box-index.js';
import type { Cover } from '../../geometry/cut-lines.js';
import { blocksByName } from '../../model/extents.js';
import { placeEntities } from '../../model/placement.js';
import type { Entity, Layout, Sheet } from '../../model/scene.js';
import { chainageAt } from '../../route/alignment.js';
import { drawFrame, framedSheet } from '../frame/frame.js';
import type { Paper } from '../frame/paper.js';
import { type SceneTables, sheetPen } from '../frame/pens.js';
import type { JobTitles, SheetFacts } from '../frame/title-fields.js';
import type { LegendEntry } from '../symbols/drawn.js';
import { shortChainage } from './centreline.js';
import { MapIndex } from './clip.js';
import type { PlanContext } from './context.js';
import type { Run } from './layout/pane.js';
import { drawFoot } from './paper/foot.js';
import { LegendIndex, reliefSamples } from './paper/legend.js';
import type { Page } from './paper/page.js';

interface SheetsRequest extends PlanContext {
  paper: Paper;
  pages: Page[];
  /** What the windows look at, in true coordinates. */
  map: SceneTables & { entities: Entity[]; labels: Cover; legend: LegendEntry[] };
  titles: JobTitles;
  scale: number;
  interval?: number;
}

/** The key map of a larger set shows only this many sheets, the nearest, so that their numbers can be read. */
const KEY_SHEETS = { all: 12, nearest: 7 };

function chainageRange({ alignment }: SheetsRequest, run?: Run): SheetFacts['chainage'] {
  if (!alignment || !run) return undefined;
  return {
    from: shortChainage(chainageAt(alignment, run.from)),
    to: shortChainage(chainageAt(alignment, run.to - 1e-7)),
  };
}

/** Each page twice over: as a layout whose viewports look at the map, and as a sheet with the map cut out and laid on it. */
export function drawSheets(request: SheetsRequest): { sheets: Sheet[]; layouts: Layout[] } {
  const { pages, map, paper, template, titles, language, scale, interval, alignment, mm } = request;
  const { layers, linetypes, textStyles } = map;
  const cutter = new MapIndex(map.entities, blocksByName(map.blocks), mm);
  const legend = new LegendIndex(map.legend);
  const centres = indexPlaces(pages.map(({ sheet }) => sheet.centre));
  const keyCount = pages.length <= KEY_SHEETS.all ? pages.length : KEY_SHEETS.nearest;
  const wholeRoute = alignment && pages.length === 1 ? { from: 0, to: alignment.length } : undefined;
  const made = pages.map((page, own) => {
    const { sheet: planned, openings } = page;
    const shown = openings.flatMap(({ view, toPaper }) => placeEntities(cutter.within(view.shown), toPaper));
    const nearest = centres.neighbors(planned.centre.x, planned.centre.y, keyCount).filter((at) => at !== own);
    const foot = {
      legend: [
        ...legend.within(openings.map(({ view }) => view.shown)),
        ...reliefSamples(shown, template, language, alignment?.origin !== 'given'),
      ],
      keySheets: [own, ...nearest].map((at) => ({ number: at + 1, outline: pages[at].sheet.core })),
      northArrow: planned.northArrow ? undefined : planned.twist,
      scale,
      language,
    };
    const onPaper = [...page.draw(map.labels), ...drawFoot(paper.foot, foot, sheetPen(template.sheet, 'frame'))];
    const chainage = chainageRange(request, planned.run ?? wholeRoute);
    const facts: SheetFacts = { kind: 'plan', number: own + 1, count: pages.length, scale, interval, chainage };
    const entities = [...shown, ...onPaper];
    const inserted = new Set(entities.map((entity) => entity.type === 'insert' && entity.block));
    const blocks = map.blocks.filter(({ name }) => inserted.has(name));
    const sheet = framedSheet(paper, template.sheet, titles, facts, {
      layers,
      linetypes,
      textStyles,
      blocks,
      entities,
    });
    const layout: Layout = {
      name: sheet.name,
      width: paper.width,
      height: paper.height,
      entities: [...onPaper, ...drawFrame(paper, template.sheet, titles, facts)],
      viewports: openings.map(({ viewport }) => viewport),
    };
    return { sheet, layout };
  });
  return { sheets: made.map(({ sheet }) => sheet), layouts: made.map(({ layout }) => layout) };
}
