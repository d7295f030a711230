import { draftContours } from '../drafting/plan/contours.js';
import { writeDxf } from '../dxf/write/write.js';
import type { ReadOptions } from '../formats/format.js';
import { lineLength } from '../geometry/cut-lines.js';
import { sum } from '../geometry/sum.js';
import { jobTexts } from '../messages/job.js';
import { InputError } from '../model/input-error.js';
import type { Files } from '../project/host.js';
import { type Log, startStep } from '../project/log.js';
import { GROUND, modelSurface } from '../project/surface.js';
import { readPoints } from '../project/unadjusted.js';
import { type ContourMethod, traceContours } from '../terrain/contours.js';
import { writeLargeOutput } from './files.js';
import { defaultTemplate, filesOnDisk } from './host.js';

export interface ContourFileOptions extends ReadOptions {
  interval?: number;
  method?: ContourMethod;
  maxEdge?: number;
  thin?: number;
  scattered?: boolean;
  labels?: boolean;
  scale?: number;
}

export interface Contoured {
  points: number;
  triangles: number;
  contours: number;
  /** Of all the lines, in metres. */
  length: number;
}

/**
 * From files of points to a DXF of their contours. Coded lines are breaklines, as in a build.
 * `firstBytes` are those of the first file, if it has been read already.
 */
export async function contourFiles(
  paths: readonly string[],
  out: string,
  options: ContourFileOptions,
  log: Log,
  firstBytes?: Uint8Array,
): Promise<Contoured> {
  const { interval, method, maxEdge, thin, scattered, labels, scale, ...reading } = options;
  const disk = filesOnDisk();
  const files: Files = { ...disk, read: (path) => (path === paths[0] && firstBytes) || disk.read(path) };
  const inputs = await readPoints(paths, reading, { ...log, files });
  const template = await defaultTemplate();
  const rows = scattered ? false : 'auto';
  const { tin } = modelSurface(GROUND, inputs, template, { surface: { maxEdge, thin }, rows }, log);
  if (tin.triangles.length === 0) throw new InputError(jobTexts.nothingToContour(), { file: paths[0] });
  const contours = traceContours(tin, { interval, method, onProgress: startStep(log, jobTexts.contouring()) });
  startStep(log, jobTexts.writing());
  await writeLargeOutput(out, writeDxf(draftContours(contours, template, { scale, labels })), paths);
  const length = sum(contours.map(({ eastNorth, closed }) => lineLength(eastNorth, closed)));
  return { points: inputs.points.count, triangles: tin.triangles.length / 3, contours: contours.length, length };
}
