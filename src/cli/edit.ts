import { once } from 'node:events';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { commandTexts } from '../messages/commands.js';
import { serverTexts } from '../messages/workbench.js';
import { InputError } from '../model/input-error.js';
import { type Command, command } from './command.js';
import { optimiseLess } from './engine.js';
import { portOf, STOPS } from './view.js';

/** The job file that a path stands for. Neither it nor its folder need be there yet. */
async function jobPathOf(path: string): Promise<string> {
  const [{ isFolder, writeError }, { JOB_FILE }] = await Promise.all([
    import('../disk/files.js'),
    import('../job/job.js'),
  ]);
  const isJob = !isFolder(path) && /\.ya?ml(\.txt)?$/i.test(path);
  if (!isJob && !isFolder(path) && (existsSync(path) || /^\.[a-z]\w{1,3}$/i.test(extname(path))))
    throw new InputError(serverTexts.notJobOrFolder({ path }));
  const job = isJob ? path : join(path, JOB_FILE);
  try {
    mkdirSync(dirname(job), { recursive: true });
  } catch (error) {
    throw writeError(error, job);
  }
  return job;
}

export const edit: Command = command({
  usage: 'edit [job]',
  summary: serverTexts.editSummary(),
  examples: ['stripmap edit my-survey', 'stripmap edit job.yaml --port 8080 --no-open'],
  options: {
    job: { type: 'string', default: '.', help: serverTexts.editJobHelp() },
    port: { type: 'string', help: commandTexts.portHelp() },
    open: { type: 'boolean', default: true, help: serverTexts.openHelp() },
  },
  async run(args, terminal) {
    const port = portOf(args.port ?? '0');
    const [{ WorkbenchServer }, { Workbench }, { showOnDesktop }] = await Promise.all([
      import('../workbench/server.js'),
      import('../workbench/workbench.js'),
      import('../workbench/show-on-desktop.js'),
    ]);
    optimiseLess();
    const server = new WorkbenchServer(new Workbench(await jobPathOf(args.job)), terminal.language);
    try {
      const address = await server.listen(port);
      const stopped = Promise.race(STOPS.map((signal) => once(process, signal)));
      terminal.print(serverTexts.workbenchAt({ address }));
      terminal.result({ url: address });
      if (args.open) await showOnDesktop(address);
      await stopped;
    } finally {
      server.close();
    }
    return 0;
  },
});
