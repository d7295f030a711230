import type { DiffOptions } from '../diff/options.js';
import { diffTexts } from '../messages/diff.js';
import { InputError } from '../model/input-error.js';
import type { Box } from '../model/scene.js';
import { type Arguments, type Command, command, numberOption } from './command.js';
import { optimiseLess } from './engine.js';

const options = {
  old: { type: 'string', demandOption: true, help: diffTexts.oldHelp() },
  new: { type: 'string', help: diffTexts.newHelp() },
  tolerance: { type: 'string', help: diffTexts.toleranceHelp() },
  layer: { type: 'string', array: true, help: diffTexts.layerHelp() },
  'ignore-layer': { type: 'string', array: true, help: diffTexts.ignoreLayerHelp() },
  type: { type: 'string', array: true, help: diffTexts.typeHelp() },
  'ignore-type': { type: 'string', array: true, help: diffTexts.ignoreTypeHelp() },
  window: { type: 'string', help: diffTexts.windowHelp() },
  'ignore-text': { type: 'string', array: true, help: diffTexts.ignoreTextHelp() },
  'ignore-dates': { type: 'boolean', help: diffTexts.ignoreDatesHelp() },
  overlay: { type: 'string', help: diffTexts.overlayHelp() },
  html: { type: 'string', help: diffTexts.htmlHelp() },
  all: { type: 'boolean', help: diffTexts.allHelp() },
  text: { type: 'boolean', help: diffTexts.textHelp() },
} as const;

/** No layer or type has a comma in its name, so a flag may list several. */
function names(values: string[] = []): string[] {
  return values.flatMap((value) => value.split(',')).filter((name) => name.trim() !== '');
}

function windowOf(text: string): Box {
  const parts = text.split(',');
  if (parts.length !== 4) throw new InputError(diffTexts.badWindow({ text }));
  const [x0, y0, x1, y1] = parts.map((part) => numberOption('window', part, 'any'));
  return { minX: Math.min(x0, x1), minY: Math.min(y0, y1), maxX: Math.max(x0, x1), maxY: Math.max(y0, y1) };
}

function patternOf(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch {
    throw new InputError(diffTexts.badPattern({ text }));
  }
}

function diffOptions(args: Arguments<typeof options>): DiffOptions {
  return {
    tolerance: args.tolerance === undefined ? undefined : numberOption('tolerance', args.tolerance, 'not-negative'),
    layers: names(args.layer),
    ignoreLayers: names(args['ignore-layer']),
    types: names(args.type),
    ignoreTypes: names(args['ignore-type']),
    window: args.window === undefined ? undefined : windowOf(args.window),
    ignoreText: args['ignore-text']?.map(patternOf),
    ignoreDates: args['ignore-dates'],
  };
}

export const diff: Command = command({
  usage: 'diff <old> [new]',
  summary: diffTexts.diffSummary(),
  examples: [
    'stripmap diff old.dxf new.dxf --html changes.html',
    'stripmap diff issue-1 issue-2 --ignore-layer TK --ignore-dates',
    'stripmap diff --text plan.dxf',
  ],
  options,
  async run(args, terminal) {
    const { old, new: now, overlay, html, all, text } = args;
    const chosen = diffOptions(args);
    if (text && (now ?? overlay ?? html) !== undefined) throw new InputError(diffTexts.textTakesOne());
    if (!text && now === undefined) throw new InputError(diffTexts.needsTwo());
    const { compare, printText } = await import('./diff-run.js');
    optimiseLess();
    return now === undefined
      ? printText(old, chosen, terminal)
      : compare({ old, now, overlay, html, all, options: chosen }, terminal);
  },
});
