import { type MessagePort, parentPort, receiveMessageOnPort } from 'node:worker_threads';
import type { Sheet } from '../../model/scene.js';
import { type PdfOptions, writePdf } from '../../render/pdf.js';

/** The sheets wait in their port, so that only the one being drawn is unpacked. */
function* sheetsAt(port: MessagePort): Generator<Sheet> {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) yield next.message;
}

parentPort?.once('message', ({ port, options }: { port: MessagePort; options: PdfOptions }) => {
  parentPort?.postMessage(writePdf(sheetsAt(port), options));
});
