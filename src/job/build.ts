import { pointsCsv, pointsDat } from '../formats/write/points.js';
import { jobTexts } from '../messages/job.js';
import type { Notice } from '../messages/notice.js';
import type { Sheet } from '../model/scene.js';
import { type Review, reviewPage } from '../report/review/page.js';
import type { Survey } from '../survey/result.js';
import { type Computed, computeJob, scheduleOf } from './compute.js';
import type { Drawings } from './draw.js';
import type { Job } from './job.js';
import { type Log, startStep } from './log.js';
import { openPdfPress, type PdfPress } from './outputs/pdf-press.js';
import { type Output, replaceOutputs } from './outputs/replace.js';
import { resultOf } from './result.js';
import type { Result } from './result-format.js';

export interface RunOptions {
  /** False stops after the computation, as `adjust` does. */
  draw: boolean;
  /** Goes on although a limit fails. */
  force?: boolean;
}

/** A job worked through in memory. */
export interface Work {
  computed: Computed;
  /** False when a limit failed and the run was not forced: then there are no final points and no drawings. */
  accepted: boolean;
  drawings?: Drawings;
}

export interface Written {
  result: Result;
  survey: Survey;
  accepted: boolean;
  /** About the output folder. They are in no output, which does not depend on what the folder held. */
  folderNotices: Notice[];
}

export async function workThrough(
  job: Job,
  { draw, force = false }: RunOptions,
  log: Log,
  onSheet?: (sheet: Sheet) => void,
): Promise<Work> {
  const computed = await computeJob(job, log);
  const accepted = computed.survey.passed || force;
  if (!draw || !accepted) return { computed, accepted };
  if (computed.points.count === 0) {
    log.notices.push({ level: 'info', message: jobTexts.heightsAlone() });
    return { computed, accepted };
  }
  const { drawJob } = await import('./draw.js');
  return { computed, accepted, drawings: await drawJob(job, computed, log, onSheet) };
}

export function reviewOf({ title, language }: Job, { computed, drawings }: Work, notices: readonly Notice[]): Review {
  const drawn = drawings && { ...drawings, shown: drawings.ground.thinned?.kept };
  return { title, language, notices, survey: computed.survey, points: computed.points, drawn };
}

async function workAndWrite(
  job: Job,
  folder: string,
  options: RunOptions,
  log: Log,
  press?: PdfPress,
): Promise<Written> {
  const work = await workThrough(job, options, log, press?.add);
  const { computed, accepted, drawings } = work;
  const outputs: Output[] = [];
  if (accepted) outputs.push({ name: 'points.csv', content: () => pointsCsv(scheduleOf(computed)) });
  if (drawings && press) {
    const { drawingOutputs } = await import('./outputs/drawings.js');
    outputs.push(
      { name: 'points.dat', content: () => pointsDat(computed.points, log.notices) },
      ...drawingOutputs(job, drawings, press, log),
    );
  }
  outputs.push({ name: 'report.html', content: () => reviewPage(reviewOf(job, work, log.notices)) });
  const { result, notices } = await replaceOutputs(folder, {
    outputs,
    result: () => resultOf(computed.survey, drawings, log.notices, job.language),
    inputs: log.inputs,
    complete: options.draw && accepted,
    onProgress: startStep(log, jobTexts.writing()),
  });
  if (result.earlierFiles)
    notices.push({ level: 'warning', message: jobTexts.earlierFiles({ count: result.earlierFiles.length }) });
  return { result, survey: computed.survey, accepted, folderNotices: notices };
}

/** Works a job through and replaces its outputs in `folder`. */
export function runJob(job: Job, folder: string, options: RunOptions, log: Log): Promise<Written> {
  const press = options.draw ? openPdfPress({ colour: job.settings.pdf?.colour, title: job.title }) : undefined;
  return workAndWrite(job, folder, options, log, press).finally(() => press?.close());
}
