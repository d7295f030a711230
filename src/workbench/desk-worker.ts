import { parentPort, workerData } from 'node:worker_threads';
import { serveDesk } from './desk.js';

if (parentPort) serveDesk(parentPort, workerData);
