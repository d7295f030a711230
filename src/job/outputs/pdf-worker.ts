import { readFileSync } from 'node:fs';
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { Sheet } from '../../model/scene.js';
import { type Pdf, type PdfOptions, writePdf } from '../../render/pdf.js';

export interface PdfOrder extends Omit<PdfOptions, 'font'> {
  fontFile: string;
}

export function pressPdf(sheets: Iterable<Sheet>, { fontFile, ...options }: PdfOrder): Pdf {
  return writePdf(sheets, { ...options, font: readFileSync(fontFile) });
}

/** The sheets wait in their port, so that only the one being drawn is unpacked. */
function* sheetsAt(port: MessagePort): Generator<Sheet> {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) yield next.message;
}

// Without a second thread this file is merely imported, and the thread that does so may be someone else's worker.
if (workerData === 'pdf-press') {
  parentPort?.once('message', ({ port, order }: { port: MessagePort; order: PdfOrder }) => {
    parentPort?.postMessage(pressPdf(sheetsAt(port), order));
  });
}
