// Complex vectors and complex symmetric sparse matrices. Nothing here takes a conjugate.
import type { Arena } from './arena';
import type { Complex } from './complex';

/** Complex numbers in one array, each real part followed by its imaginary part. */
export type Interleaved = Float64Array;

/**
 * A symmetric matrix S + Sᵀ, as a list of the entries of S. So a pair of mirrored entries is listed once,
 * and a diagonal entry at half its value. Entries at the same place add up.
 */
export interface SymmetricEntries {
  count: number;
  /** The row and the column of each entry. */
  readonly places: Int32Array;
  readonly values: Interleaved;
}

export function emptyEntries(capacity: number, arena: Arena): SymmetricEntries {
  return { count: 0, places: arena.integers(2 * capacity), values: arena.floats(2 * capacity) };
}

/** A·x */
export function multiplySparse({ count, places, values }: SymmetricEntries, x: Interleaved): Interleaved {
  const product = new Float64Array(x.length);
  for (let at = 0; at < 2 * count; at += 2) {
    const row = 2 * places[at];
    const column = 2 * places[at + 1];
    const re = values[at];
    const im = values[at + 1];
    const rowRe = x[row];
    const rowIm = x[row + 1];
    const columnRe = x[column];
    const columnIm = x[column + 1];
    product[row] += re * columnRe - im * columnIm;
    product[row + 1] += re * columnIm + im * columnRe;
    product[column] += re * rowRe - im * rowIm;
    product[column + 1] += re * rowIm + im * rowRe;
  }
  return product;
}

/** xᵀ·A·x, over the entries from `from` up to `to`. */
export function quadraticForm(
  { places, values }: SymmetricEntries,
  x: Interleaved,
  from: number,
  to: number,
): Complex {
  let re = 0;
  let im = 0;
  for (let at = 2 * from; at < 2 * to; at += 2) {
    const row = 2 * places[at];
    const column = 2 * places[at + 1];
    const pairRe = x[row] * x[column] - x[row + 1] * x[column + 1];
    const pairIm = x[row] * x[column + 1] + x[row + 1] * x[column];
    re += values[at] * pairRe - values[at + 1] * pairIm;
    im += values[at] * pairIm + values[at + 1] * pairRe;
  }
  return { re: 2 * re, im: 2 * im };
}

/** xᵀ·y */
export function dot(x: Interleaved, y: Interleaved): Complex {
  let re = 0;
  let im = 0;
  for (let at = 0; at < x.length; at += 2) {
    re += x[at] * y[at] - x[at + 1] * y[at + 1];
    im += x[at] * y[at + 1] + x[at + 1] * y[at];
  }
  return { re, im };
}

/** Adds factor·x to `sum`. */
export function addScaled(sum: Interleaved, { re, im }: Complex, x: Interleaved): void {
  for (let at = 0; at < x.length; at += 2) {
    sum[at] += re * x[at] - im * x[at + 1];
    sum[at + 1] += re * x[at + 1] + im * x[at];
  }
}

export function scaleInPlace(x: Interleaved, { re, im }: Complex): void {
  for (let at = 0; at < x.length; at += 2) {
    const oldRe = x[at];
    x[at] = re * oldRe - im * x[at + 1];
    x[at + 1] = re * x[at + 1] + im * oldRe;
  }
}
