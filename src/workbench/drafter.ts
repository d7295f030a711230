import { statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { diskHost } from '../disk/host.js';
import { parseJob } from '../job/job.js';
import { serverTexts } from '../messages/workbench.js';
import { InputError } from '../model/input-error.js';
import { computed } from '../project/compute.js';
import { contours, ground } from '../project/ground.js';
import type { Host } from '../project/host.js';
import { Project } from '../project/project.js';
import { site } from '../project/route.js';
import { bytesAt, type JobFolder } from './job-folder.js';
import { MapParts } from './parts/map-parts.js';
import { problemOf } from './problem.js';
import type { Problem, StatusPart } from './protocol.js';

/** Between these a run is given up if a newer change has overtaken it. */
const STEPS = [computed, ground, contours, site];
/** A job with more points than this is lettered afresh only after the edits have paused for some seconds. */
const MANY_POINTS = 8000;
const PAUSE_MS = 15_000;

/** Hands on parts for the board. Those that `replaces` matches, and that are not among them, are taken away. */
export type Publish = (parts: Record<string, unknown>, status?: StatusPart, replaces?: RegExp) => void;

function stateOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size } = statSync(path);
    return `${mtimeMs} ${ctimeMs} ${size}`;
  } catch {
    return 'missing';
  }
}

/** Keeps one project up with the files, and publishes its map. */
export class Drafter {
  readonly parts: MapParts = new MapParts();
  /** The project of the last run, and the last that there was, whose results the next one takes over. */
  private project?: Project;
  private cache?: Project;
  /** The settings of the last plan that was drawn whole. */
  private finishedWith?: string;
  /** The last run that was started, the last that ended, and the number that the server gave to the files. */
  private turn: number = 0;
  private ended: number = 0;
  private shows: number = 0;
  private running: Promise<unknown> = Promise.resolve();
  private status: StatusPart = { busy: true, shows: 0 };
  /** Each file that was read, and its state just before that. */
  private readonly read: Map<string, string> = new Map();

  constructor(
    private readonly folder: JobFolder,
    private readonly publish: Publish,
  ) {}

  get inputs(): string[] {
    return [...this.read.keys()];
  }

  /** The states of the files that have changed since they were read. Empty where none has. */
  staleness(): string {
    return [...this.read].flatMap(([path, state]) => (stateOf(path) === state ? [] : [stateOf(path)])).join();
  }

  /** Starts to redraw. The status will show the number `shows`. */
  redraw(shows: number = this.shows, whole: boolean = false): void {
    this.shows = shows;
    const turn = ++this.turn;
    for (const path of [this.folder.jobPath, ...this.read.keys()]) this.read.set(path, stateOf(path));
    this.publish({}, { ...this.status, busy: true });
    this.running = this.running.then(() => this.run(turn, shows, whole));
  }

  /** Lends the project of the files as they stand. No redraw starts before `work` has ended. */
  async with<Result>(work: (project: Project) => Promise<Result>): Promise<Result> {
    if (this.staleness()) this.redraw();
    while (this.ended !== this.turn) await this.running;
    const { project, status } = this;
    if (!project) throw new InputError(status.problem?.message ?? serverTexts.noJobYet(), status.problem?.source);
    const done = this.running.then(() => work(project));
    this.running = done.catch(() => {});
    return done;
  }

  private host(): Host {
    const host = diskHost(this.folder.path);
    const read: Host['files']['read'] = (file, namedAt) => {
      const path = this.folder.pathOf(file);
      this.read.set(path, stateOf(path));
      return host.files.read(file, namedAt);
    };
    return { ...host, files: { ...host.files, read } };
  }

  private async run(turn: number, shows: number, whole: boolean): Promise<void> {
    const isOvertaken = async (): Promise<boolean> => (await setTimeout(1, true)) && turn !== this.turn;
    let [project, problem]: [Project?, Problem?] = [];
    let [rough, settings] = [false, ''];
    try {
      if (await isOvertaken()) return;
      const bytes = bytesAt(this.folder.jobPath);
      if (bytes) {
        const job = parseJob(this.folder.jobFile, bytes);
        project = this.cache?.with(job, this.host()) ?? new Project(job, this.host());
        this.cache = project;
        const { count } = (await project.of(computed)).points;
        settings = JSON.stringify([{ ...job.settings, codes: undefined, edits: undefined }, job.language]);
        rough = !whole && count > MANY_POINTS && settings === this.finishedWith;
        for (const step of count > 0 ? STEPS : []) {
          if (await isOvertaken()) return;
          await project.of<unknown>(step);
        }
        if (await isOvertaken()) return;
      }
    } catch (error) {
      problem = problemOf(error);
    }
    let parts: Record<string, unknown> | undefined;
    try {
      parts = project ? await this.parts.of(project, problem, rough) : problem ? undefined : {};
    } catch (error) {
      problem ??= problemOf(error);
      parts = await this.parts.of(project as Project, problem).catch(() => undefined);
    }
    rough &&= !problem;
    if (!rough && !problem) this.finishedWith = settings;
    if (rough) void setTimeout(PAUSE_MS, 0, { ref: false }).then(() => turn === this.turn && this.redraw(shows, true));
    this.project = project;
    this.ended = turn;
    this.status = { busy: turn !== this.turn, shows, problem, rough };
    const replaced = parts && (!project || parts.picture) ? /^(?!job$)/ : undefined;
    this.publish(parts ?? {}, this.status, replaced);
  }
}
