// The end of a worker that gives it jobs.
import { error, InputError, type Problem } from '../design/problem';
import type { JobInput, JobName, JobOutput, JobPart } from '../jobs/table';
import type { FromWorker, Thread, ThreadListener } from './messages';

export interface JobControl<Name extends JobName> {
  readonly signal?: AbortSignal;
  readonly onProgress?: (share: number, parts: readonly JobPart<Name>[]) => void;
}

interface AwaitedJob {
  readonly onProgress?: (share: number, parts: readonly never[]) => void;
  readonly resolve: (output: never) => void;
  readonly reject: (failure: InputError) => void;
}

export const WORKER_STOPPED = 'worker-stopped';

/** The worker starts with the first job, and again with the first job after it has died. */
export class WorkerClient {
  private thread: Thread | undefined;
  private readonly awaited = new Map<number, AwaitedJob>();
  private lastId = 0;
  /** This counts the workers that have ended, each of which took all that it held with it. */
  generation = 0;

  constructor(
    private readonly start: (listener: ThreadListener) => Thread,
    private readonly onDeath?: (problem: Problem) => void,
  ) {}

  get jobCount(): number {
    return this.awaited.size;
  }

  /** A cancelled job gives undefined at once. Bad input, and the death of the worker, reject with an InputError. */
  run<Name extends JobName>(job: Name, input: JobInput<Name>): Promise<JobOutput<Name>>;
  run<Name extends JobName>(
    job: Name,
    input: JobInput<Name>,
    control: JobControl<Name>,
  ): Promise<JobOutput<Name> | undefined>;
  run(job: JobName, input: unknown, { signal, onProgress }: JobControl<never> = {}): Promise<unknown> {
    if (signal?.aborted) return Promise.resolve(undefined);
    const id = ++this.lastId;
    const cancel = (): void => {
      this.take(id)?.resolve(undefined as never);
      this.thread?.post({ type: 'cancel', id });
    };
    signal?.addEventListener('abort', cancel);
    return new Promise((resolve, reject) => {
      this.thread ??= this.startThread();
      this.thread.post({ type: 'start', id, job, input });
      this.awaited.set(id, { onProgress, resolve, reject });
    }).finally(() => signal?.removeEventListener('abort', cancel));
  }

  private take(id: number): AwaitedJob | undefined {
    const job = this.awaited.get(id);
    this.awaited.delete(id);
    return job;
  }

  private startThread(): Thread {
    const { generation } = this;
    return this.start({
      onMessage: (message) => this.receive(message),
      // A worker may report its death twice, or after it was told to stop.
      onDeath: (cause) => generation === this.generation && this.noteDeath(cause),
    });
  }

  private receive(message: FromWorker): void {
    switch (message.type) {
      case 'progress':
        return this.awaited.get(message.id)?.onProgress?.(message.share, message.parts as never[]);
      case 'done':
        return this.take(message.id)?.resolve(message.output as never);
      case 'refused':
        return this.take(message.id)?.reject(new InputError(message.problems));
    }
  }

  private noteDeath(cause: string): void {
    const message = `Patch Q’s background worker stopped (${cause}), so its work was left unfinished. Your files are untouched. A new worker takes over when you try again.`;
    const problem = error(WORKER_STOPPED, message);
    for (const id of [...this.awaited.keys()]) this.take(id)?.reject(new InputError([problem]));
    this.dispose();
    this.onDeath?.(problem);
  }

  /** Stops the worker. Jobs that are still running never answer. */
  dispose(): void {
    this.generation++;
    this.thread?.stop();
    this.thread = undefined;
    this.awaited.clear();
  }
}
