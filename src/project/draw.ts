import type { JobTitles } from '../drafting/frame/title-fields.js';
import { linesToCut } from '../drafting/graph/crossings.js';
import type { GraphDrawings } from '../drafting/graph/sheets.js';
import { draftCheckPlot } from '../drafting/plan/check-plot.js';
import { overlayLettering, withOverlays } from '../drafting/plan/overlay.js';
import { profileSpans } from '../drafting/plan/paper/profile-under.js';
import { draftMap } from '../drafting/plan/plan.js';
import type { PlanMap } from '../drafting/plan/plan-map.js';
import { draftPlanSheets, type PlanSheets } from '../drafting/plan/sheets.js';
import { profileCrossings } from '../drafting/profile/crossings.js';
import { draftProfile } from '../drafting/profile/profile.js';
import type { ProfileUnderPlan } from '../drafting/profile/under-plan.js';
import { withCrossings } from '../drafting/sections/crossings.js';
import { draftSections } from '../drafting/sections/sections.js';
import { bindSet } from '../drafting/set/bind.js';
import { chainageText } from '../geometry/number-text.js';
import { hasWorks } from '../job/design-schema.js';
import { designTexts } from '../messages/design.js';
import { jobTexts } from '../messages/job.js';
import { listOf } from '../messages/message.js';
import { routeTexts } from '../messages/route.js';
import type { Pen, Scene, Sheet } from '../model/scene.js';
import { computed } from './compute.js';
import { contours, template } from './ground.js';
import type { Handed } from './handed.js';
import { noted, startStep } from './log.js';
import { overlays } from './overlays.js';
import { type Site, site } from './route.js';
import type { Context } from './stage.js';

// The stages that draft. Each gives scenes.

export interface Graphs {
  underPlan?: ProfileUnderPlan;
  /** Those that the job does not leave out. */
  scenes: { profile?: Scene; sections?: Scene };
  sheets: Sheet[];
}

export interface Drawings extends Site {
  /** The template's, by role. */
  pens: Record<string, Pen>;
  /** Not of the set. Empty unless the job asks for it. */
  checkPlot: Sheet[];
  plan: Scene;
  /** Absent where the route meets no ground. */
  graphs?: Graphs['scenes'];
  /** Of a job with a design or stakes. */
  handed?: Handed;
  sheets: Sheet[];
}

const TITLE_KEYS = [
  'project',
  'organisation',
  'coordinateSystem',
  'heightDatum',
  'date',
  'drawingNumber',
  'surveyed',
  'drawn',
  'checked',
  'approved',
] as const;

export async function titles(context: Context): Promise<JobTitles> {
  const [language, settings] = [context.job('language'), context.settings(...TITLE_KEYS)];
  const passed = await context.partOf(computed, ({ survey }) => survey.passed);
  const stamp = passed ? undefined : jobTexts.forcedStamp()[language];
  const unstated = (['coordinateSystem', 'heightDatum'] as const).filter((key) => !settings[key]);
  if (unstated.length > 0)
    context.notices.push({ level: 'info', message: jobTexts.unstated({ keys: listOf(unstated) }) });
  return { language, title: context.job('title'), ...settings, stamp };
}

async function asksForWorks(context: Context): Promise<boolean> {
  const settings = context.settings('design', 'volumes', 'stakes');
  const file = await context.partOf(computed, ({ centreline }) => centreline?.profiles?.[0].source.file);
  if (file && !settings.design)
    context.notices.push({ level: 'info', message: designTexts.profileUnused({ example: '{}' }), source: { file } });
  return hasWorks(settings);
}

/** The modules that draw a design are loaded only for a job that has one. */
async function worksModule(context: Context): Promise<typeof import('./draw-works.js') | undefined> {
  return (await context.of(asksForWorks)) ? import('./draw-works.js') : undefined;
}

/** The plan in true coordinates, without its sheets. */
export async function planMap(context: Context): Promise<PlanMap> {
  const { ground, route, doubtful } = await context.of(site);
  const { interval, lines } = await context.of(contours);
  const language = await context.partOf(titles, (all) => all.language);
  const { scale, sheets, profile } = context.settings('scale', 'sheets', 'profile');
  const arrangement =
    sheets?.arrangement === 'plan-profile' && profile?.drawn === false ? 'strip' : sheets?.arrangement;
  const { features, tin, thinned } = ground;
  const module = await worksModule(context);
  const { limits, designRoom } = module ? await context.partOf(module.designOnPlan, (all) => all) : {};
  const input = { features, tin, limits, contours: lines, alignment: route?.alignment, doubtful, shown: thinned?.kept };
  startStep(context, jobTexts.drafting());
  const drawn = await context.of(overlays);
  const map = draftMap({ ...input, reserved: overlayLettering(drawn) }, await context.of(template), {
    ...sheets,
    designRoom,
    arrangement,
    titles: { language },
    scale,
    interval,
  });
  return noted(context, withOverlays(map, drawn, await context.of(template)));
}

export async function planSheets(context: Context): Promise<PlanSheets> {
  const map = await context.of(planMap);
  const hasProfile = map.forSheets.arrangement.sheets.some(({ profile }) => profile);
  const profile = hasProfile ? (await context.of(graphs))?.underPlan : undefined;
  return draftPlanSheets(map, await context.of(template), await context.of(titles), { profile });
}

function hasGround({ points }: { points: readonly { height?: number }[] }): boolean {
  return points.some(({ height }) => height !== undefined);
}

/** The profile and the sections. There are none where the route meets no ground. */
export async function graphs(context: Context): Promise<Graphs | undefined> {
  const { scale, ...settings } = context.settings('scale', 'sheets', 'profile', 'sections', 'centreline');
  const [wantsProfile, wantsSections] = [settings.profile, settings.sections].map((keys) => keys?.drawn !== false);
  if ((!wantsProfile && !wantsSections) || settings.centreline === false) return undefined;
  const { ground, route } = await context.of(site);
  if (!route?.sections.some(hasGround)) {
    const level = route && ground.tin.triangles.length > 0 ? 'warning' : 'info';
    context.notices.push({ level, message: jobTexts.noGraphs() });
    return undefined;
  }
  const style = await context.of(template);
  const planPaper = await context.partOf(planMap, ({ paper }) => paper);
  const common = { titles: await context.of(titles), paper: settings.sheets?.paper, planPaper };
  context.progress?.(jobTexts.drafting(), 0.7);
  const lines = linesToCut(ground.features.lines, style, common.titles.language);
  const design = await (await worksModule(context))?.designOnGraphs(context);
  const drawn: Graphs = { scenes: {}, sheets: [] };
  const add = (name: keyof Graphs['scenes'], drafted: GraphDrawings): void => {
    const { scene, sheets } = design?.withLayers(drafted) ?? drafted;
    drawn.scenes[name] = scene;
    drawn.sheets = drawn.sheets.concat(sheets);
  };
  if (wantsProfile && hasGround(route.profile)) {
    const input = {
      ...route,
      ...design?.onProfile(route.profile),
      crossings: profileCrossings(route.alignment, route.profile, lines),
    };
    const spans = await context.partOf(planMap, ({ forSheets }) => profileSpans(forSheets.arrangement));
    const under = spans.length > 0 && { scale, underPlan: spans };
    const profile = noted(
      context,
      draftProfile(input, style.sheet, { ...common, scale, ...settings.profile, ...under }),
    );
    add('profile', profile);
    drawn.underPlan = profile.underPlan;
  }
  if (wantsSections) {
    const sections = withCrossings(route.alignment, (design?.sections ?? route.sections).filter(hasGround), lines);
    const empty = route.sections
      .filter((each) => !hasGround(each))
      .map(({ chainage }) => chainageText(chainage, 1, style.sheet.units));
    if (empty.length > 0)
      context.notices.push({ level: 'info', message: routeTexts.sectionsLeftOut({ places: listOf(empty) }) });
    const options = { ...common, scale: settings.sections?.scale ?? scale, notes: design?.sectionNotes };
    add('sections', noted(context, draftSections(sections, style.sheet, options)));
  }
  return drawn;
}

async function checkPlot(context: Context): Promise<Sheet[]> {
  const { scale: planScale, sheets: { checkPlot: wanted, paper, arrangement } = {} } = context.settings(
    'scale',
    'sheets',
  );
  if (!wanted) return [];
  const { ground, route } = await context.of(site);
  const input = {
    features: ground.features,
    tin: ground.tin,
    alignment: route?.alignment,
    shown: ground.thinned?.kept,
  };
  const own = wanted === true ? {} : wanted;
  const options = { titles: await context.of(titles), planScale, paper, grid: arrangement === 'grid', ...own };
  return noted(context, draftCheckPlot(input, await context.of(template), options)).sheets;
}

/** Every drawing and sheet. A further kind of sheet joins the set by being added to `sheets`. */
export async function drawings(context: Context): Promise<Drawings> {
  const plan = await context.of(planSheets);
  const drawn = await context.of(graphs);
  const module = await worksModule(context);
  const ofWorks = module && (await context.of(module.worksSheets));
  const sheets = [...plan.sheets, ...(drawn?.sheets ?? []), ...(ofWorks?.sheets ?? [])];
  const { notes, sheets: { index, paper } = {} } = context.settings('notes', 'sheets');
  const [map, { sheet, pens }] = [await context.of(planMap), await context.of(template)];
  return {
    ...(await context.of(site)),
    ...bindSet({ map, plan: plan.scene, sheets }, sheet, { titles: await context.of(titles), notes, index, paper }),
    pens,
    graphs: drawn?.scenes,
    handed: ofWorks?.handed,
    checkPlot: await context.of(checkPlot),
  };
}
