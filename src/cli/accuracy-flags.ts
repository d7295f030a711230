import { ARC_SECOND } from '../geometry/angle.js';
import { InputError } from '../messages/notice.js';
import { planningTexts as say } from '../messages/planning.js';
import { type Instrument, instrumentOf } from '../survey/options.js';
import { readDistanceAccuracy } from '../survey/precision/distance-accuracy.js';
import { numberOption } from './command.js';

export const ACCURACY_FLAGS = {
  'sd-angle': { type: 'string', help: say.sdAngleHelp() },
  'sd-distance': { type: 'string', help: say.sdDistanceHelp() },
} as const;

/** The instrument that the flags describe, with a job's defaults for the rest. */
export function instrumentFrom(args: { 'sd-angle'?: string; 'sd-distance'?: string }): Instrument {
  const { 'sd-angle': angleText, 'sd-distance': text } = args;
  const angle = angleText === undefined ? undefined : numberOption('sd-angle', angleText) * ARC_SECOND;
  const distance = text === undefined ? {} : readDistanceAccuracy(text);
  if (!distance) throw new InputError(say.notDistanceAccuracy({ text: String(text) }));
  return instrumentOf({ angle, ...distance });
}
