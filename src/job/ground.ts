import { findFeatures } from '../features/features.js';
import type { Features } from '../features/model.js';
import { jobTexts } from '../messages/job.js';
import type { Template } from '../template/template.js';
import { buildTin, type TinResult } from '../terrain/tin.js';
import type { Inputs, Placed } from './inputs.js';
import type { Job } from './job.js';
import { type Log, noted, startStep } from './log.js';

type GroundInputs = Placed & Partial<Pick<Inputs, 'boundaries' | 'holes'>>;

export interface Ground extends TinResult {
  features: Features;
}

/** From points and their codes to the triangulated surface. */
export function modelGround(
  { points, lines, surfaces, units, boundaries, holes }: GroundInputs,
  template: Template,
  { settings, sourceOf }: Pick<Job, 'settings' | 'sourceOf'>,
  log: Log,
): Ground {
  const { codes, surface: { exclude, control, maxEdge, thin } = {} } = settings;
  const options = { codes, exclude, controlIsGround: control, givenLines: lines, units, boundaries, holes, sourceOf };
  const onProgress = startStep(log, jobTexts.triangulating());
  const features = noted(log, findFeatures(points, template, options));
  return {
    features,
    ...noted(log, buildTin(features.surfacePoints, features.ground, { maxEdge, thin, surfaces, onProgress })),
  };
}
