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

/** Remembers a result for as long as the object that it was made from lives. */
export function memoizeFor<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  const results = new WeakMap<K, T>();
  return (key: K): T => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as T;
  };
}

/** Remembers each result for as long as the returned function lives. */
export function memoizeBy<K, T>(compute: (key: K) => T): (key: K) => T {
  const results = new Map<K, T>();
  return (key: K): T => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as T;
  };
}
