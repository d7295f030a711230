import { existsSync } from 'node:fs';
import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import { InputError } from '../model/input-error.js';
import type { Board } from './board.js';
import type { Desk } from './desk.js';
import { problemOf } from './problem.js';
import type { Problem, StatusPart } from './protocol.js';

export interface Order {
  id: number;
  method: keyof Desk;
  argument: unknown;
}

/** The answer to an order, parts for the board as JSON, or word that a file has changed. */
export type Report =
  | { id: number; value?: unknown; problem?: Problem }
  | { parts: Record<string, string>; status?: StatusPart; replaces?: RegExp }
  | { stale: true };

/** It is missing where the source is run uncompiled, or bundled into another program. */
const SCRIPT = new URL('./desk-worker.js', import.meta.url);

function onThisThread(jobPath: string): MessagePort {
  const { port1, port2 } = new MessageChannel();
  void import('./desk.js').then(({ serveDesk }) => serveDesk(port2, jobPath));
  return port1;
}

/** Gives orders to a `Desk` on a second thread. A large plan takes seconds to letter, and no save must wait for that. */
export class DeskLink {
  private port?: Worker | MessagePort;
  private orders: number = 0;
  private readonly awaited: Map<number, (answer: { value?: unknown; problem?: Problem }) => void> = new Map();
  private shows: number = 0;
  private status: StatusPart = { busy: true, shows: 0 };
  private writing?: Promise<unknown>;

  /** `onStale` is called when a file that was read has changed. */
  constructor(
    private readonly jobPath: string,
    private readonly board: Board,
    private readonly onStale: () => void,
  ) {
    this.open();
  }

  /** Starts to redraw. The board's status will show the number that is returned. */
  redraw(): number {
    this.board.put({ status: { ...this.status, busy: true } });
    // A desk that has failed says so on the board.
    this.ask('redraw', ++this.shows).catch(() => {});
    return this.shows;
  }

  ask<Method extends keyof Desk>(
    method: Method,
    ...[argument]: Parameters<Desk[Method]>
  ): Promise<Awaited<ReturnType<Desk[Method]>>> {
    const id = ++this.orders;
    const answer = new Promise<Awaited<ReturnType<Desk[Method]>>>((resolve, reject) =>
      this.awaited.set(id, ({ value, problem }) =>
        problem ? reject(new InputError(problem.message, problem.source)) : resolve(value as never),
      ),
    );
    (this.port ?? this.open()).postMessage({ id, method, argument } satisfies Order);
    if (method === 'write') this.writing = answer.catch(() => {});
    return answer;
  }

  /** Drawings that are being written are finished first. */
  async close(): Promise<void> {
    await this.writing;
    if (this.port instanceof Worker) await this.port.terminate();
    else this.port?.close();
  }

  private open(): Worker | MessagePort {
    const { jobPath } = this;
    const hasThread = SCRIPT.protocol === 'file:' && existsSync(SCRIPT);
    this.port = hasThread ? new Worker(SCRIPT, { execArgv: [], workerData: jobPath }) : onThisThread(jobPath);
    this.port.on('message', (report: Report) => this.take(report));
    this.port.on('error', (error: unknown) => this.fail(problemOf(error)));
    return this.port;
  }

  private take(report: Report): void {
    if ('stale' in report) this.onStale();
    else if ('id' in report) {
      this.awaited.get(report.id)?.(report);
      this.awaited.delete(report.id);
    } else {
      this.status = report.status ?? this.status;
      const status = { ...this.status, busy: this.status.busy || this.status.shows < this.shows };
      this.board.putJson({ ...report.parts, status: JSON.stringify(status) }, report.replaces);
    }
  }

  /** The thread has ended, as when it runs out of memory. The next order starts another. */
  private fail(problem: Problem): void {
    this.port = undefined;
    for (const id of [...this.awaited.keys()]) this.take({ id, problem });
    this.take({ parts: {}, status: { busy: false, shows: this.shows, problem } });
  }
}
