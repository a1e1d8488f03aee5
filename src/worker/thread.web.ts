// Starts a worker in VS Code's web extension host.
import type { Thread, ThreadListener } from './messages';
import type { BundleFolder } from './thread';

export function startThread(folder: BundleFolder, { onMessage, onDeath }: ThreadListener): Thread {
  const worker = new Worker(`${folder.toString()}/worker.web.js`);
  worker.onmessage = ({ data }) => onMessage(data);
  worker.onerror = (event) => {
    // Left alone, the error would rise to the extension host itself.
    event.preventDefault();
    onDeath(event.message ?? 'its script could not be loaded');
  };
  return { post: (message) => worker.postMessage(message), stop: () => worker.terminate() };
}
