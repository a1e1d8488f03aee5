// The worker's end. Jobs take turns in short slices, so that a new job or a cancellation is seen at once.
import type { Work } from '../common/work';
import { InputError, unexpectedFailure } from '../design/problem';
import { DOCUMENT_JOBS, JOBS } from '../jobs/table';
import type { FromWorker, ToWorker } from './messages';

const SLICE_MILLISECONDS = 8;
const PROGRESS_MILLISECONDS = 60;

type AnyJob = (input: unknown, emit: (part: unknown) => void) => Work<unknown>;

interface RunningJob {
  readonly work: Work<unknown>;
  /** These parts were emitted since progress was last reported. */
  readonly parts: unknown[];
  reportedAt: number;
}

/** `defer` calls back once the messages that are waiting have been received. */
export function serveJobs(
  post: (message: FromWorker) => void,
  defer: (callback: () => void) => void,
): (message: ToWorker) => void {
  const running = new Map<number, RunningJob>();

  function report(id: number, job: RunningJob, share: number): void {
    post({ type: 'progress', id, share, parts: job.parts.splice(0) });
    job.reportedAt = Date.now();
  }

  /** Runs a job for one slice, and says whether it has ended. */
  function runSlice(id: number, job: RunningJob): boolean {
    const deadline = Date.now() + SLICE_MILLISECONDS;
    let step = job.work.next();
    while (!step.done && Date.now() < deadline) step = job.work.next();
    if (!step.done) {
      if (Date.now() - job.reportedAt >= PROGRESS_MILLISECONDS) report(id, job, step.value);
      return false;
    }
    if (job.parts.length > 0) report(id, job, 1);
    post({ type: 'done', id, output: step.value });
    return true;
  }

  function advance(id: number): void {
    const job = running.get(id);
    if (!job) return;
    try {
      if (!runSlice(id, job)) return defer(() => advance(id));
    } catch (thrown) {
      post({
        type: 'refused',
        id,
        problems: thrown instanceof InputError ? thrown.problems : [unexpectedFailure(thrown)],
      });
    }
    running.delete(id);
  }

  return (message) => {
    if (message.type === 'cancel') return void running.delete(message.id);
    const parts: unknown[] = [];
    const work = (JOBS[message.job] as AnyJob)(message.input, (part) => parts.push(part));
    running.set(message.id, { work, parts, reportedAt: Date.now() });
    // A document's content is taken in at once, since later questions count on it even if this one is cancelled.
    if (message.job in DOCUMENT_JOBS) advance(message.id);
    else defer(() => advance(message.id));
  };
}
