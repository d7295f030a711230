import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { surveyFolder } from '../init/folder-survey.js';
import { serverTexts } from '../messages/workbench.js';
import { InputError } from '../model/input-error.js';
import { Board } from './board.js';
import { editsIn, replacementsFor } from './changes.js';
import { type FileFinding, withDesignFiles } from './design-files.js';
import { DeskLink } from './desk-link.js';
import { History } from './history.js';
import { fileRows, picturesIn } from './job-files.js';
import { JobFolder, type Snapshot, sameBytes } from './job-folder.js';
import type { Change, FileRow, JobPart, Saved, WrittenFiles } from './protocol.js';
import { sampleFiles } from './uploads.js';

/** One job that is being worked on. The files on the disk are its only record: every change is written first. */
export class Workbench {
  readonly folder: JobFolder;
  readonly board: Board = new Board();
  readonly desk: DeskLink;
  /** What the last writing of the drawings made. */
  written?: WrittenFiles;
  private readonly history: History = new History();
  /** Of the files as the workbench last wrote or read them. */
  private revision?: string;
  /** Until someone else changes the files, undo goes on into the edits of earlier days. */
  private undoesEarlier: boolean = true;
  private surveyed?: { of: string; findings: Promise<FileFinding[]> };

  constructor(jobPath: string) {
    this.folder = new JobFolder(jobPath);
    this.desk = new DeskLink(jobPath, this.board, () => {
      try {
        this.show();
      } catch {
        this.desk.redraw();
      }
    });
  }

  /** Reads the job, if that has not been done. It waits for the page, which would otherwise stay blank meanwhile. */
  start(): void {
    if (this.revision === undefined) this.show();
  }

  close(): void {
    void this.desk.close();
  }

  /** `base` is the revision that the page showed. An edit is added or found in the file as it is now, whatever that is. */
  async change(change: Change, base: unknown): Promise<Saved> {
    const findings = change.kind === 'adopt' ? await this.findings() : [];
    const known = this.revision;
    const now = this.look();
    if (now.revision !== known) this.show(now);
    if (base !== now.revision && !['add', 'replace', 'adopt'].includes(change.kind))
      throw new InputError(serverTexts.changedElsewhere());
    if (change.kind === 'undo' || change.kind === 'redo') this.step(change.kind, now);
    else {
      const all =
        change.kind === 'sample'
          ? sampleFiles(this.folder, change.language)
          : replacementsFor(this.folder, now, change, findings);
      const replacements = all.filter(({ before, after }) => !sameBytes(before, after));
      if (replacements.length > 0) this.history.make(replacements);
    }
    const after = this.folder.read();
    this.revision = after.revision;
    const shows = this.show(after);
    return { version: this.board.version, revision: after.revision, shows };
  }

  async files(): Promise<FileRow[]> {
    const findings = await this.findings();
    return fileRows(this.folder.read().settings, findings);
  }

  async write(force: boolean): Promise<WrittenFiles> {
    this.written = await this.desk.ask('write', force);
    return this.written;
  }

  /** Puts the job on the board, and starts to draw it. */
  show(now: Snapshot = this.look()): number {
    const edits = editsIn(now);
    const job: JobPart = {
      exists: now.job !== undefined,
      folder: this.folder.path,
      revision: now.revision,
      settings: now.settings,
      edits: edits.filter((edit) => typeof edit?.do === 'string'),
      canUndo: this.history.can('undo') || (this.undoesEarlier && edits.length > 0),
      canRedo: this.history.can('redo'),
      pictures: picturesIn(this.folder.path),
    };
    this.board.put({ job });
    return this.desk.redraw();
  }

  private look(): Snapshot {
    const now = this.folder.read();
    if (this.revision !== undefined && now.revision !== this.revision) {
      this.history.forget();
      this.undoesEarlier = false;
    }
    this.revision = now.revision;
    return now;
  }

  private step(way: 'undo' | 'redo', now: Snapshot): void {
    const edit = editsIn(now).at(-1);
    if (this.history.can(way)) this.history.go(way);
    else if (way === 'undo' && edit && this.undoesEarlier)
      this.history.write(replacementsFor(this.folder, now, { kind: 'replace', edit }), 'redo');
  }

  /** What each file in the folder seems to be. They are read again only when one has changed. */
  private findings(): Promise<FileFinding[]> {
    const { path } = this.folder;
    const stamps = readdirSync(path).flatMap((name) => {
      const stats = statSync(join(path, name), { throwIfNoEntry: false });
      return stats?.isFile() && !/\.ya?ml$/i.test(name) ? [[name, stats.size, stats.mtimeMs]] : [];
    });
    const of = JSON.stringify(stamps);
    const dataAmong = (all: FileFinding[]): FileFinding[] => {
      const pictures = picturesIn(path);
      return all.filter(({ file }) => !pictures.includes(file) && this.folder.holds(file));
    };
    if (this.surveyed?.of !== of)
      this.surveyed = {
        of,
        findings: surveyFolder(path, {}).then((all) => withDesignFiles(dataAmong(all), (file) => join(path, file))),
      };
    return this.surveyed.findings;
  }
}
