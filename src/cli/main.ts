import { writeSync } from 'node:fs';
import { run } from './run';

/** Set by the build. */
declare const PATCHQ_VERSION: string;

/** Writes at once, so that a long table is not held in memory while a slow reader catches up. */
function writer(descriptor: number, stream: () => NodeJS.WriteStream): (text: string) => void {
  return (text) => {
    // A Windows console needs the stream to show anything but ASCII.
    if (process.platform === 'win32') return void stream().write(text);
    for (let bytes = Buffer.from(text); bytes.length > 0;) {
      try {
        bytes = bytes.subarray(writeSync(descriptor, bytes));
      } catch (thrown) {
        const { code } = thrown as NodeJS.ErrnoException;
        // The reader has seen enough, as `head` does.
        if (code === 'EPIPE') process.exit(0);
        if (code !== 'EAGAIN') throw thrown;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      }
    }
  };
}

const streams = { out: writer(1, () => process.stdout), err: writer(2, () => process.stderr) };
try {
  process.exitCode = run(process.argv.slice(2), streams, PATCHQ_VERSION);
} catch (thrown) {
  streams.err(
    `patchq: error: Patch Q failed unexpectedly (${(thrown as Error).message}). Please report it, with the input.\n`,
  );
  process.exitCode = 1;
}
