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
