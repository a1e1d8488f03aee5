/** Long work, which yields its progress from 0 to 1 wherever it may be paused. */
export type Work<T> = Generator<number, T, void>;

export function runToEnd<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function* mapWork<T, R>(items: readonly T[], transform: (item: T, index: number) => R): Work<R[]> {
  const results: R[] = [];
  for (const item of items) {
    results.push(transform(item, results.length));
    yield results.length / items.length;
  }
  return results;
}

export interface Pacing {
  readonly isCancelled?: () => boolean;
  readonly onProgress?: (share: number) => void;
}

const SLICE_MILLISECONDS = 10;

/** Runs work in short slices, so that its thread stays free. Undefined if it was cancelled. */
export async function runInSlices<T>(
  work: Work<T>,
  { isCancelled, onProgress }: Pacing = {},
): Promise<T | undefined> {
  while (!isCancelled?.()) {
    const deadline = Date.now() + SLICE_MILLISECONDS;
    let step = work.next();
    while (!step.done && Date.now() < deadline) step = work.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
    await new Promise((resolve) => setTimeout(resolve, 0));
  }
  return undefined;
}
