import type { Complex } from '../numerics/complex';

/** One measured point. A trace is a list of them at rising frequencies. */
export interface Sample {
  readonly frequency: number;
  /** A trace with no phase has |S11| as the real part. */
  readonly s11: Complex;
  /** This is |S21|, where the file has a second port. */
  readonly transmission?: number;
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

export function samplesWithin(trace: readonly Sample[], { from, to }: Span): Sample[] {
  return trace.filter(({ frequency }) => frequency >= from && frequency <= to);
}

/** Picks at most `most` samples, evenly spread over the trace. */
export function thinned(trace: readonly Sample[], most: number): Sample[] {
  const stride = Math.ceil(trace.length / most);
  return trace.filter((_, index) => index % stride === 0);
}
