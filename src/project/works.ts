import type { Setting } from '../earthworks/design.js';
import { balancedLevel } from '../earthworks/exact.js';
import { placeDesign } from '../earthworks/place-design.js';
import { tableUnits } from '../earthworks/table-units.js';
import { statedTotals } from '../earthworks/tables/quantities.js';
import { computeWorks, isMeasured, type Works } from '../earthworks/works.js';
import { unitSymbol } from '../geometry/drawing-units.js';
import { lengthText } from '../geometry/number-text.js';
import type { Position } from '../geometry/position.js';
import { designTexts } from '../messages/design.js';
import { totalTexts, worksMessages } from '../messages/earthworks.js';
import { InputError } from '../model/input-error.js';
import { LIMITS } from '../model/limits.js';
import { buildAlignment, type Stake } from '../route/alignment.js';
import { bookedChainageNotices } from '../route/intersections.js';
import { sectionStakes } from '../route/stakes.js';
import type { Tin } from '../terrain/tin.js';
import { computed } from './compute.js';
import { asBuilt, designed } from './design.js';
import { noted } from './log.js';
import { site } from './route.js';
import type { Context } from './stage.js';

type Place = Omit<Setting, 'design'> & { stakes: readonly Stake[] };

/** The route with its ground, or the centreline alone in a job that has no points. */
async function placeOfWorks(context: Context): Promise<Place | undefined> {
  const { centreline, count } = await context.partOf(computed, (all) => ({
    centreline: all.centreline,
    count: all.points.count,
  }));
  if (count > 0) {
    const { route, ground } = await context.of(site);
    const mesh = ground.tin.triangles.length > 0 ? ground.tin : undefined;
    return route && { alignment: route.alignment, ground: mesh, drawn: route.sections, stakes: route.sections };
  }
  if (!centreline) return undefined;
  const alignment = { ...buildAlignment(centreline), units: context.settings('drawingUnits').drawingUnits };
  context.notices.push(...bookedChainageNotices(centreline));
  return { alignment, drawn: [], stakes: sectionStakes(alignment, context.settings('sections').sections) };
}

const AXES = ['north', 'east'] as const;

function middleAndReach(rings: readonly Position[][]): { middle: number; reach: number }[] {
  return AXES.map((axis) => {
    const values = rings.flat().map((corner) => corner[axis]);
    const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
    return { middle: (low + high) / 2, reach: (high - low) / 2 };
  });
}

/** Refuses the outline of a design surface, or a boundary, that is clear of the box round the ground. */
function checkOnGround(context: Context, key: string[], rings: readonly Position[][], ground?: Tin): void {
  if (!ground || rings.length === 0) return;
  const [own, other] = [rings, ground.outline].map(middleAndReach);
  if (own.every(({ middle, reach }, at) => Math.abs(middle - other[at].middle) < reach + other[at].reach)) return;
  const [north, east, groundNorth, groundEast] = [...own, ...other].map(({ middle }) => Math.round(middle));
  const problem = worksMessages.designElsewhere({ key: key.join('.'), north, east, groundNorth, groundEast });
  throw new InputError(problem, context.sourceOf(key));
}

function levelOfBalance(context: Context, setting: Setting, factor: number = 1): number {
  const {
    ground,
    alignment: { units },
  } = setting;
  const level = ground && balancedLevel({ ...setting, ground }, factor);
  if (level === undefined)
    throw new InputError(worksMessages.nothingToBalance(), context.sourceOf(['design', 'level']));
  const message = totalTexts.balanceLevelIs({ level: lengthText(level, 3, units), unit: unitSymbol(units) });
  context.notices.push({ level: 'info', message });
  return level;
}

/** The stage that sets the design on the ground, measures it and sets it out. Ask for it only where `hasWorks`. */
export async function works(context: Context): Promise<Works> {
  const given = await context.of(designed);
  const { design: keys, volumes, stakes: stakeKeys } = context.settings('design', 'volumes', 'stakes');
  const place = await placeOfWorks(context);
  const keyAt = (): ReturnType<Context['sourceOf']> => context.sourceOf([keys ? 'design' : 'stakes']);
  if (context.settings('centreline').centreline === false)
    throw new InputError(designTexts.centrelineSwitchedOff(), context.sourceOf(['centreline']));
  if (!place) throw new InputError(designTexts.designNeedsCentreline(), keyAt());
  const { stakes, ...rest } = place;
  const { alignment, ground } = place;
  if (alignment.origin !== 'given' && (given.profile || stakeKeys))
    context.notices.push({ level: 'warning', message: designTexts.designOnDerivedLine(), source: keyAt() });
  const interval = stakeKeys?.interval;
  if (interval && alignment.length / interval > LIMITS.sections)
    throw new InputError(
      designTexts.tooManyStakes({ limit: LIMITS.sections }),
      context.sourceOf(['stakes', 'interval']),
    );
  checkOnGround(context, ['design', 'surface'], given.surface?.outline ?? [], ground);
  checkOnGround(context, ['volumes', 'boundary'], given.boundary ?? [], ground);
  const { design } = noted(
    context,
    placeDesign(given, alignment, (...key) => context.sourceOf(['design', ...key])),
  );
  if (given.level === 'balance') design.level = levelOfBalance(context, { ...rest, design }, volumes?.factor);
  const options = { volumes, stakes: stakeKeys, asBuilt: (await context.of(asBuilt)).points };
  const done = noted(context, computeWorks({ ...rest, design }, stakes, options));
  if (!isMeasured(done)) return done;
  const [main, other] = done.measured.totals;
  // The overlay may find a gap that lies between two sections.
  const areDoubtful = [!main.complete, main.complete && other.method === 'exact' && !other.complete];
  for (const [at, message] of statedTotals(done, tableUnits(alignment.units)).entries())
    context.notices.push({ level: areDoubtful[at] ? 'warning' : 'info', message });
  return done;
}
