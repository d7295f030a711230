import type { JobTitles } from '../drafting/frame/title-fields.js';
import { draftPlan } from '../drafting/plan/plan.js';
import { type Crossing, draftProfile } from '../drafting/profile/profile.js';
import { draftSections } from '../drafting/sections/sections.js';
import type { Features } from '../features/model.js';
import { jobTexts } from '../messages/job.js';
import { type Language, listOf } from '../messages/message.js';
import type { Scene, Sheet } from '../model/scene.js';
import type { Alignment } from '../route/alignment.js';
import { findCrossings } from '../route/crossings.js';
import type { Template } from '../template/template.js';
import { traceContours } from '../terrain/contours.js';
import { findSpikes } from '../terrain/spikes.js';
import type { Computed } from './compute.js';
import { type Ground, modelGround } from './ground.js';
import type { Job } from './job.js';
import { type Log, noted, startStep } from './log.js';
import { templateNamed } from './ready-template.js';
import { cutRoute, type Route } from './route.js';

const USUAL_INTERVAL = 0.5;

export interface Drawings {
  ground: Ground;
  route?: Route;
  /** Indices of the points whose heights stand out. */
  doubtful: readonly number[];
  plan: Scene;
  /** Absent where the route meets no ground. */
  graphs?: { profile: Scene; sections: Scene };
  sheets: Sheet[];
}

function titlesOf({ settings, title, language }: Job, passed: boolean): JobTitles {
  const { project, organisation, coordinateSystem, heightDatum, date, drawingNumber } = settings;
  const stamp = passed ? undefined : jobTexts.forcedStamp()[language];
  return { language, title, project, organisation, coordinateSystem, heightDatum, date, drawingNumber, stamp };
}

function crossingsOf(alignment: Alignment, { lines }: Features, language: Language): Crossing[] {
  return findCrossings(alignment, lines).map(({ along, line }) => ({
    along,
    label: line.label ?? line.feature.name[language],
  }));
}

async function templateOf({ settings, folder, sourceOf }: Job, log: Log): Promise<Template> {
  const template = await templateNamed(settings.template, folder, sourceOf(['template']));
  log.inputs.push(...template.paths);
  if (!template.titleBlock) return template;
  const { withOwnTitleBlock } = await import('../drafting/frame/own-title-block.js');
  return { ...template, sheet: noted(log, withOwnTitleBlock(template.sheet, template.titleBlock)).sheet };
}

/** From final points to every drawing, as scenes. `onSheet` is given each sheet in order, as soon as it is ready. */
export async function drawJob(
  job: Job,
  computed: Computed,
  log: Log,
  onSheet?: (sheet: Sheet) => void,
): Promise<Drawings> {
  const template = await templateOf(job, log);
  const { settings } = job;
  const { scale, contours: { interval = USUAL_INTERVAL, method } = {}, sheets: { paper, arrangement } = {} } = settings;
  const ground = modelGround(computed, template, job, log);
  const { features, tin, thinned } = ground;
  const contours = traceContours(tin, { interval, method, onProgress: startStep(log, jobTexts.contouring()) });
  const doubtful = noted(log, findSpikes(tin)).points;
  const route = cutRoute(computed, tin, settings, log);

  const step = startStep(log, jobTexts.drafting());
  const titles = titlesOf(job, computed.survey.passed);
  const unstated = (['coordinateSystem', 'heightDatum'] as const).filter((key) => !settings[key]);
  if (unstated.length > 0) log.notices.push({ level: 'info', message: jobTexts.unstated({ keys: listOf(unstated) }) });
  const planInput = { features, tin, contours, alignment: route?.alignment, doubtful, shown: thinned?.kept };
  const plan = noted(log, draftPlan(planInput, template, { titles, scale, paper, arrangement, interval }));
  for (const sheet of plan.sheets) onSheet?.(sheet);
  const drawings = { ground, route, doubtful, plan: plan.scene, sheets: plan.sheets };
  if (!route?.sections.some(({ points }) => points.some(({ height }) => height !== undefined))) {
    log.notices.push({ level: route && tin.triangles.length > 0 ? 'warning' : 'info', message: jobTexts.noGraphs() });
    return drawings;
  }

  step(0.7);
  const common = { titles, paper, planPaper: plan.paper };
  const crossings = crossingsOf(route.alignment, features, job.language);
  const profile = noted(
    log,
    draftProfile({ ...route, crossings }, template.sheet, { ...common, scale, ...settings.profile }),
  );
  const sections = noted(
    log,
    draftSections(route.sections, template.sheet, { ...common, scale: settings.sections?.scale ?? scale }),
  );
  for (const sheet of [...profile.sheets, ...sections.sheets]) onSheet?.(sheet);
  const graphs = { profile: profile.scene, sections: sections.scene };
  return { ...drawings, graphs, sheets: [...plan.sheets, ...profile.sheets, ...sections.sheets] };
}
