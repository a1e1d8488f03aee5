// The worker's script in a browser.
import { serveJobs } from './serve';

// Browsers hold back nested timers by 4 ms, and far longer in a hidden tab. A message to oneself comes at once.
const { port1, port2 } = new MessageChannel();
const deferred: (() => void)[] = [];
port1.onmessage = () => deferred.shift()?.();

function defer(callback: () => void): void {
  deferred.push(callback);
  port2.postMessage(null);
}

const receive = serveJobs((message) => postMessage(message), defer);
addEventListener('message', ({ data }) => receive(data));
