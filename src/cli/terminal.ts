import { cliTexts } from '../messages/cli.js';
import type { Language, Message } from '../messages/message.js';
import { type Notice, noticeText } from '../messages/notice.js';
import { jsonPieces } from './json-pieces.js';

export interface Streams {
  stdout: { write(text: string): unknown };
  stderr: { write(text: string): unknown; isTTY?: boolean };
}

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;

/** All that a command prints. With `--json`, standard output holds the one result and nothing else. */
export class Terminal {
  private readonly started: number = performance.now();
  private barDrawnAt: number | undefined;

  constructor(
    private readonly streams: Streams,
    /** Starts as `--lang` or the system's; a job file may change it. */
    public language: Language,
    readonly json: boolean,
  ) {}

  /** A line of the result for people. Silent under `--json`. */
  print(line: string | Message = ''): void {
    this.clearBar();
    if (!this.json) this.streams.stdout.write(`${this.text(line)}\n`);
  }

  /** The result for programs. Silent without `--json`. */
  result(value: unknown): void {
    this.clearBar();
    if (this.json) for (const piece of jsonPieces(value)) this.streams.stdout.write(piece);
  }

  /** A line on standard error. */
  complain(line: string | Message): void {
    this.clearBar();
    this.streams.stderr.write(`${this.text(line)}\n`);
  }

  /** What was inferred goes with the result; warnings and failures go to standard error. */
  notice(notice: Notice): void {
    const text = noticeText(notice, this.language);
    if (notice.level === 'info') this.print(text);
    else this.complain(cliTexts[notice.level]({ text }));
  }

  /** Shown only on a terminal, and only once the command has run for a second. */
  progress(step: Message, fraction: number): void {
    const now = performance.now();
    if (!this.streams.stderr.isTTY || now - this.started < QUIET_MS) return;
    if (this.barDrawnAt !== undefined && now - this.barDrawnAt < REDRAW_MS) return;
    this.barDrawnAt = now;
    const bar = '#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
    this.streams.stderr.write(`\r\x1b[K[${bar}] ${this.text(step)}`);
  }

  private clearBar(): void {
    if (this.barDrawnAt !== undefined) this.streams.stderr.write('\r\x1b[K');
    this.barDrawnAt = undefined;
  }

  private text(line: string | Message): string {
    return typeof line === 'string' ? line : line[this.language];
  }
}
