import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { Sheet } from '../../model/scene.js';
import type { Pdf } from '../../render/pdf.js';
import type { PdfOrder } from './pdf-worker.js';

/** It is missing where the source is run uncompiled, or bundled into another program. */
const SCRIPT = new URL('./pdf-worker.js', import.meta.url);

/**
 * Makes one PDF, on a second thread where there is a core for one. Opened before the drafting, the thread has loaded
 * pdfkit by the time that the sheets come. The bytes are the same either way.
 */
export class PdfPress {
  private readonly thread?: { worker: Worker; reply: Promise<Pdf[]> };

  constructor() {
    if (availableParallelism() < 2 || SCRIPT.protocol !== 'file:' || !existsSync(SCRIPT)) return;
    const worker = new Worker(SCRIPT, { execArgv: [], workerData: 'pdf-press' });
    this.thread = { worker, reply: once(worker, 'message') };
    // A failure is reported to whoever asks for the PDF, and to nobody if the build stops before that.
    this.thread.reply.catch(() => {});
  }

  /** Starts the work, and gives the way to its result. */
  start(sheets: readonly Sheet[], order: PdfOrder): () => Promise<Pdf> {
    const { thread } = this;
    if (!thread) return async () => (await import('./pdf-worker.js')).pressPdf(sheets, order);
    const { port1, port2: port } = new MessageChannel();
    for (const sheet of sheets) port1.postMessage(sheet);
    thread.worker.postMessage({ port, order }, [port]);
    return async () => (await thread.reply)[0];
  }

  close(): void {
    void this.thread?.worker.terminate();
  }
}
