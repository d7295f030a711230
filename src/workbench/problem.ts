import { cliTexts } from '../messages/cli.js';
import { InputError } from '../model/input-error.js';
import type { Problem } from './protocol.js';

export function problemOf(error: unknown): Problem {
  if (error instanceof InputError) return { message: error.problem, source: error.source };
  return { message: cliTexts.ownFault({ details: (error as Error).stack ?? String(error) }) };
}
