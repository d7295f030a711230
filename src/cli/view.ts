import { commandTexts } from '../messages/commands.js';
import { noticeText } from '../messages/notice.js';
import { reviewTexts } from '../messages/review.js';
import { InputError } from '../model/input-error.js';
import type { Page, PageServer } from '../view/serve.js';
import { type Arguments, type Command, command } from './command.js';
import { optimiseLess } from './engine.js';
import { JOB_FLAGS, jobFrom, withLog } from './job-flags.js';
import type { Terminal } from './terminal.js';

export const STOPS = ['SIGINT', 'SIGTERM'] as const;

export function portOf(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InputError(commandTexts.badPort({ text }));
  return Number(text);
}

/** Returns a function that builds the page afresh and shows it, or else shows the error over the last good one. */
async function rebuilder(
  args: Arguments<typeof JOB_FLAGS>,
  terminal: Terminal,
  server: PageServer,
): Promise<() => Promise<string[]>> {
  const [{ reviewOf, workThrough }, { pageBody, pageStart }, { namedFiles }, { diskHost }, { Project }] =
    await Promise.all([
      import('../project/outputs/outputs.js'),
      import('../report/review/page.js'),
      import('../disk/load-job.js'),
      import('../disk/host.js'),
      import('../project/project.js'),
    ]);
  let good: Page | undefined;
  let last: InstanceType<typeof Project> | undefined;
  return async (): Promise<string[]> => {
    const inputs = namedFiles(args.job ?? []);
    try {
      const job = await jobFrom(args, terminal);
      await withLog(terminal, async (log) => {
        const host = diskHost(job.folder, inputs, log.progress);
        const project = last?.with(job, host) ?? new Project(job, host);
        last = project;
        const work = await workThrough(project, { draw: true, force: true }).finally(() => {
          log.notices = project.noticesSoFar();
        });
        good = { start: pageStart(job.title, job.language), body: [...pageBody(reviewOf(job, work))] };
        server.show(good);
      });
    } catch (error) {
      // A path that leads nowhere is a slip on the command line, which no save will mend.
      if (!(error instanceof InputError) || (!good && !error.source)) throw error;
      const problem = noticeText({ message: error.problem, source: error.source }, terminal.language);
      terminal.complain(problem);
      const blank = { start: pageStart('stripmap', terminal.language), body: [] };
      server.show(good ?? blank, good ? reviewTexts.liveError({ problem })[terminal.language] : problem);
    }
    return inputs;
  };
}

export const view: Command = command({
  usage: 'view [job..]',
  summary: commandTexts.viewSummary(),
  examples: ['stripmap view job.yaml'],
  options: { port: { type: 'string', help: commandTexts.portHelp() }, ...JOB_FLAGS },
  async run(args, terminal) {
    const port = portOf(args.port ?? '0');
    const [{ PageServer }, { Watcher }] = await Promise.all([import('../view/serve.js'), import('../disk/watch.js')]);
    const [server, watcher, stop] = [new PageServer(), new Watcher(), new AbortController()];
    const rebuild = await rebuilder(args, terminal, server);
    optimiseLess();
    await watcher.during(rebuild);
    const address = await server.listen(port);
    try {
      for (const signal of STOPS) process.once(signal, () => stop.abort());
      terminal.print(commandTexts.serving({ address }));
      terminal.result({ url: address });
      while (await watcher.changed(stop.signal)) {
        terminal.print(commandTexts.rebuilding());
        await watcher.during(rebuild);
      }
    } finally {
      server.close();
    }
    return 0;
  },
});
