// Starts a worker on Node. The web bundles take thread.web.ts in its place.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Thread, ThreadListener } from './messages';

/** This is the folder of the built bundles, as a VS Code Uri gives it: a path on Node, and an address in a browser. */
export interface BundleFolder {
  readonly fsPath: string;
  readonly toString: () => string;
}

export function startThread(folder: BundleFolder, { onMessage, onDeath }: ThreadListener): Thread {
  const worker = new Worker(join(folder.fsPath, 'worker.js'));
  worker.on('message', onMessage);
  worker.on('error', (thrown) => onDeath(thrown.message));
  worker.on('exit', (status) => onDeath(`exit status ${status}`));
  return { post: (message) => worker.postMessage(message), stop: () => void worker.terminate() };
}
