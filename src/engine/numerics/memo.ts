/** Remembers each result of a function of a few small whole numbers. */
export function memoize<T>(compute: (key: number) => T): (key: number) => T {
  const results: T[] = [];
  return (key: number): T => (results[key] ??= compute(key));
}

/** Computes on first use, so that loading the module costs nothing. */
export function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return (): T => (result ??= compute());
}
