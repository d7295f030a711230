import { join } from 'node:path';
import { commandTexts } from '../messages/commands.js';
import { initTexts } from '../messages/init.js';
import { type Command, command } from './command.js';
import { READING_FLAGS } from './job-flags.js';

/** What starts stripmap here. The Windows package has no npx, and its launcher says so. */
const typedAs = (): string => process.env.STRIPMAP_COMMAND ?? 'npx stripmap';
const quoted = (path: string): string => (/[\s&()^,;=']/.test(path) ? `"${path}"` : path);

export const init: Command = command({
  usage: 'init [folder]',
  summary: commandTexts.initSummary(),
  examples: ['stripmap init my-survey', 'stripmap init --sample trial', 'stripmap init --examples'],
  options: {
    folder: { type: 'string', default: '.', help: commandTexts.folderHelp() },
    sample: { type: 'boolean', help: commandTexts.sampleHelp() },
    examples: { type: 'boolean', help: initTexts.examplesHelp() },
    ...READING_FLAGS,
  },
  async run({ folder, sample, examples, angles, axes, units, encoding }, terminal) {
    const [{ findFiles, writeJob }, { writeExamples, writeSample }] = await Promise.all([
      import('../init/init.js'),
      import('../init/samples.js'),
    ]);
    if (examples) {
      const written = writeExamples(folder);
      terminal.print(initTexts.examplesWritten({ folder: written }));
      terminal.result({ examples: written });
      return 0;
    }
    const options = { angles, axes, units, encoding };
    const findings = sample ? [] : await findFiles(folder, options);
    for (const { file, role, remark } of findings) {
      if (role) terminal.print(initTexts.taken({ file, role, remark }));
      else terminal.notice({ level: 'warning', message: initTexts.leftOut({ file, remark }) });
    }
    const job = sample
      ? writeSample(folder, terminal.language)
      : writeJob(folder, findings, options, terminal.language);
    // Each job gets the folder that the workbench writes to, so that one job's drawings never replace another's.
    const next = `${typedAs()} build ${quoted(job)} -o ${quoted(join(folder, 'out'))}`;
    terminal.print(commandTexts.jobWritten({ file: job, command: next }));
    terminal.result({
      job,
      files: findings.map(({ file, role = null, remark }) => ({ file, role, remark: remark[terminal.language] })),
    });
    return 0;
  },
});
