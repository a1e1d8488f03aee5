// The worker's script on Node.
import { parentPort } from 'node:worker_threads';
import { serveJobs } from './serve';

parentPort?.on(
  'message',
  serveJobs((message) => parentPort?.postMessage(message), setImmediate),
);
