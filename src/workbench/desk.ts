import { join } from 'node:path';
import type { MessagePort } from 'node:worker_threads';
import { writeProject } from '../disk/run-job.js';
import { serverTexts } from '../messages/workbench.js';
import { InputError } from '../model/input-error.js';
import type { Sheet } from '../model/scene.js';
import { workThrough } from '../project/outputs/outputs.js';
import { writeSvg } from '../render/svg.js';
import { asJson } from './board.js';
import type { Order, Report } from './desk-link.js';
import { Drafter, type Publish } from './drafter.js';
import { JobFolder } from './job-folder.js';
import { bookedRecords } from './parts/records.js';
import { problemOf } from './problem.js';
import type { BookedRecord, SheetRow, WrittenFiles } from './protocol.js';

/** Polling sees a file that an editor replaces, and one on a network drive. */
const POLL_MS = 300;
const OUT = 'out';

/** All of the workbench that computes or draws. It reads the job from the disk, and never changes it. */
export class Desk {
  constructor(
    private readonly folder: JobFolder,
    private readonly drafter: Drafter,
    private readonly publish: Publish,
  ) {}

  redraw(shows: number): void {
    this.drafter.redraw(shows);
  }

  edges(): number[] {
    return this.drafter.parts.edges();
  }

  records(asked: Record<string, string>): Promise<BookedRecord[]> {
    return this.drafter.with((project) => bookedRecords(project, asked));
  }

  async sheetRows(): Promise<SheetRow[]> {
    return (await this.sheets()).map(({ name, kind, caption }) => ({ name, kind, caption }));
  }

  async sheetSvg(name: string): Promise<string | undefined> {
    const sheet = (await this.sheets()).find((each) => each.name === name);
    const colour = await this.drafter.with(async ({ job }) => job.settings.pdf?.colour ?? 'black');
    return sheet && writeSvg(sheet.scene, { colour });
  }

  /** As `stripmap build -o out` in the job's folder. */
  write(force: boolean): Promise<WrittenFiles> {
    if (!this.folder.holds(OUT)) throw new InputError(serverTexts.outsideFolder({ path: OUT }));
    const folder = join(this.folder.path, OUT);
    return this.drafter.with(async (project) => {
      const { result, notices, folderNotices } = await writeProject(
        project,
        folder,
        { draw: true, force },
        this.drafter.inputs,
      );
      this.publish({ checks: this.drafter.parts.checks(notices) });
      return { folder, files: result.files.map(({ name }) => name), notices: folderNotices };
    });
  }

  /** The sheets have notices of their own, which join the checks. */
  private sheets(): Promise<Sheet[]> {
    return this.drafter.with(async (project) => {
      const work = await workThrough(project, { draw: true, force: true });
      this.publish({ checks: this.drafter.parts.checks(work.notices) });
      return work.drawings?.sheets ?? [];
    });
  }
}

/** Carries out the orders that come through a port, and reports through it, until it closes. */
export function serveDesk(port: MessagePort, jobPath: string): void {
  const report = (what: Report): void => port.postMessage(what);
  const publish: Publish = (parts, status, replaces) => report({ parts: asJson(parts), status, replaces });
  const folder = new JobFolder(jobPath);
  const drafter = new Drafter(folder, publish);
  const desk = new Desk(folder, drafter, publish);
  port.on('message', async ({ id, method, argument }: Order) => {
    try {
      report({ id, value: await desk[method](argument as never) });
    } catch (error) {
      report({ id, problem: problemOf(error) });
    }
  });
  let last = '';
  // A file is read once it has lain still, so that half a save is not taken for the whole.
  const timer = setInterval(() => {
    const staleness = drafter.staleness();
    if (staleness && staleness === last) report({ stale: true });
    last = staleness;
  }, POLL_MS);
  port.on('close', () => clearInterval(timer));
}
