import { RecentValues } from './collections';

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

/** Runs one stage of a larger work, whose progress it maps to the stretch from `from` to `to`. */
export function* asStage<T>(work: Work<T>, from: number, to: number): Work<T> {
  let step = work.next();
  for (; !step.done; step = work.next()) yield from + (to - from) * step.value;
  return step.value;
}

/** Work that several jobs may ask for at once. They all advance the same run, and its result is kept for a while. */
export class SharedWork<T> {
  private readonly results: RecentValues<T>;
  /** A run that its last job has left is kept too, in case the same question comes back. */
  private readonly runs = new RecentValues<Work<T>>(2);

  constructor(most: number) {
    this.results = new RecentValues(most);
  }

  *get(key: string, start: () => Work<T>): Work<T> {
    let run: Work<T> | undefined;
    for (;;) {
      const result = this.results.get(key);
      if (result !== undefined) return result;
      run ??= this.runs.get(key) ?? this.runs.set(key, start());
      const step = run.next();
      if (!step.done) yield step.value;
      else if (step.value !== undefined) return this.results.set(key, step.value);
      // A run that ended without a result has failed in another job's hands, or its result was dropped.
      else run = this.runs.set(key, start());
    }
  }
}
