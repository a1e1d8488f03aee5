// The messages between a worker and the thread that started it.
import type { Problem } from '../design/problem';
import type { JobName } from '../jobs/table';

export type ToWorker =
  | { readonly type: 'start'; readonly id: number; readonly job: JobName; readonly input: unknown }
  | { readonly type: 'cancel'; readonly id: number };

export type FromWorker =
  | {
      readonly type: 'progress';
      readonly id: number;
      readonly share: number;
      readonly parts: readonly unknown[];
    }
  | { readonly type: 'done'; readonly id: number; readonly output: unknown }
  | { readonly type: 'refused'; readonly id: number; readonly problems: readonly Problem[] };

/** This is a running worker, on Node or in a browser. */
export interface Thread {
  readonly post: (message: ToWorker) => void;
  readonly stop: () => void;
}

export interface ThreadListener {
  readonly onMessage: (message: FromWorker) => void;
  readonly onDeath: (cause: string) => void;
}
