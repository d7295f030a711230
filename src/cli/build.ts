import { join } from 'node:path';
import type { Written } from '../disk/run-job.js';
import { commandTexts } from '../messages/commands.js';
import { worksMessages } from '../messages/earthworks.js';
import { listOf, type Message } from '../messages/message.js';
import type { RunOptions } from '../project/outputs/outputs.js';
import { type Arguments, type Command, command, type ExitCode } from './command.js';
import { optimiseLess } from './engine.js';
import { JOB_FLAGS, jobFrom, withLog } from './job-flags.js';
import type { Terminal } from './terminal.js';

const FLAGS = {
  out: { alias: 'o', type: 'string', default: 'out', help: commandTexts.outFolderHelp() },
  force: { type: 'boolean', help: commandTexts.forceHelp() },
  ...JOB_FLAGS,
} as const;

function whereItIs({ result, accepted }: Written, folder: string): Message {
  const report = join(folder, 'report.html');
  if (!accepted) return commandTexts.limitFailed({ report });
  const count = (kind: string): number => result.files.filter(({ name }) => name.startsWith(`sheets/${kind}`)).length;
  const [all, index, plan, profile, sections] = ['', 'index', 'plan', 'profile', 'sections'].map(count);
  if (plan === 0 && result.files.some(({ name }) => name === 'stakes.csv'))
    return worksMessages.stakesWritten({
      stakes: join(folder, 'stakes.csv'),
      tables: join(folder, 'tables.xlsx'),
      report,
    });
  if (plan === 0) return commandTexts.computed({ points: join(folder, 'points.csv'), report });
  const kinds = [
    [commandTexts.indexSheets, index],
    [commandTexts.planSheets, plan],
    [commandTexts.profileSheets, profile],
    [commandTexts.sectionSheets, sections],
    [commandTexts.worksSheets, all - index - plan - profile - sections],
  ] as const;
  const sheets = listOf(kinds.flatMap(([wording, count]) => (count > 0 ? [wording({ count })] : [])));
  return commandTexts.drawn({ all, sheets, folder, report });
}

async function runAndTell(
  args: Arguments<typeof FLAGS>,
  terminal: Terminal,
  draw: RunOptions['draw'],
): Promise<ExitCode> {
  const [job, { runJob }, { tellFindings, tellVerdict }] = await Promise.all([
    jobFrom(args, terminal),
    import('../disk/run-job.js'),
    import('./findings.js'),
  ]);
  optimiseLess('once');
  const { done: written, log } = await withLog(terminal, (log) =>
    runJob(job, args.out, { draw, force: args.force }, log),
  );
  tellFindings(written.survey, log.notices, terminal);
  terminal.print();
  for (const notice of written.folderNotices) terminal.notice(notice);
  terminal.print(whereItIs(written, args.out));
  tellVerdict(written.survey, log.notices, terminal);
  terminal.result(written.result);
  return written.accepted ? 0 : 1;
}

export const build: Command = command({
  usage: 'build [job..]',
  summary: commandTexts.buildSummary(),
  examples: ['stripmap build job.yaml -o out', 'stripmap build survey.dat -o out'],
  options: FLAGS,
  run: (args, terminal) => runAndTell(args, terminal, true),
});

export const adjust: Command = command({
  usage: 'adjust [job..]',
  summary: commandTexts.adjustSummary(),
  examples: ['stripmap adjust job.yaml -o out'],
  options: FLAGS,
  run: (args, terminal) => runAndTell(args, terminal, false),
});
