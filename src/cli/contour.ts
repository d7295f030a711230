import { readAhead } from '../disk/read-ahead.js';
import { fixed } from '../geometry/number-text.js';
import { commandTexts } from '../messages/commands.js';
import { type Command, command, optionalNumber } from './command.js';
import { READING_FLAGS, tellAll, withLog } from './job-flags.js';

export const contour: Command = command({
  usage: 'contour <points..>',
  summary: commandTexts.contourSummary(),
  examples: ['stripmap contour survey.dat -o contours.dxf --interval 0.5 --labels'],
  options: {
    points: { type: 'string', array: true, demandOption: true, help: commandTexts.pointsHelp() },
    out: { alias: 'o', type: 'string', demandOption: true, help: commandTexts.outDxfHelp() },
    interval: { type: 'string', help: commandTexts.intervalHelp() },
    method: { choices: ['smooth', 'linear'], help: commandTexts.methodHelp() },
    'max-edge': { type: 'string', help: commandTexts.maxEdgeHelp() },
    thin: { type: 'string', help: commandTexts.thinHelp() },
    scattered: { type: 'boolean', help: commandTexts.scatteredHelp() },
    labels: { type: 'boolean', help: commandTexts.labelsHelp() },
    scale: { type: 'string', help: commandTexts.scaleHelp() },
    format: { type: 'string', help: commandTexts.formatHelp() },
    ...READING_FLAGS,
  },
  async run(args, terminal) {
    const { points, out, method, scattered, labels, format, angles, axes, units, encoding } = args;
    const [interval, maxEdge, thin, scale] = (['interval', 'max-edge', 'thin', 'scale'] as const).map((flag) =>
      optionalNumber(args, flag),
    );
    const options = {
      interval,
      method,
      maxEdge,
      thin,
      scattered,
      labels,
      scale,
      format,
      angles,
      axes,
      units,
      encoding,
    };
    const [firstBytes, { contourFiles }] = await Promise.all([readAhead(points[0]), import('../disk/contour.js')]);
    const { done, log } = await withLog(terminal, (log) => contourFiles(points, out, options, log, firstBytes));
    const warnings = tellAll(log.notices, terminal);
    terminal.print(commandTexts.contoured({ lines: done.contours, length: fixed(done.length, 0), file: out }));
    terminal.result({ ...done, file: out, warnings });
    return 0;
  },
});
