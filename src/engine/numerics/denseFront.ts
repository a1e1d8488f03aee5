// The dense kernels of the sparse factorisation A = L·Lᵀ. They are unrolled in pairs to keep sums in registers.
import { complex, divide, sqrt } from './complex';
import type { Interleaved } from './sparse';

/** Where a row starts in a packed lower triangle of interleaved complex numbers. */
export function rowStart(row: number): number {
  return row * (row + 1);
}

function storeInverseRoot(matrix: Interleaved, at: number, re: number, im: number): void {
  const inverse = divide(complex(1), sqrt(complex(re, im)));
  matrix[at] = inverse.re;
  matrix[at + 1] = inverse.im;
}

/** Factors the 2 × 2 block on the diagonal whose rows start at `upper` and `lower`. */
function factorDiagonalBlock(matrix: Interleaved, upper: number, lower: number): void {
  storeInverseRoot(matrix, upper, matrix[upper], matrix[upper + 1]);
  const re = matrix[lower] * matrix[upper] - matrix[lower + 1] * matrix[upper + 1];
  const im = matrix[lower] * matrix[upper + 1] + matrix[lower + 1] * matrix[upper];
  matrix[lower] = re;
  matrix[lower + 1] = im;
  storeInverseRoot(matrix, lower + 2, matrix[lower + 2] - re * re + im * im, matrix[lower + 3] - 2 * re * im);
}

/** Divides the two entries at `at` by the factored diagonal block whose rows start at `upper` and `lower`. */
function divideByBlock(matrix: Interleaved, at: number, upper: number, lower: number): void {
  const firstRe = matrix[at] * matrix[upper] - matrix[at + 1] * matrix[upper + 1];
  const firstIm = matrix[at] * matrix[upper + 1] + matrix[at + 1] * matrix[upper];
  const restRe = matrix[at + 2] - firstRe * matrix[lower] + firstIm * matrix[lower + 1];
  const restIm = matrix[at + 3] - firstRe * matrix[lower + 1] - firstIm * matrix[lower];
  matrix[at] = firstRe;
  matrix[at + 1] = firstIm;
  matrix[at + 2] = restRe * matrix[lower + 2] - restIm * matrix[lower + 3];
  matrix[at + 3] = restRe * matrix[lower + 3] + restIm * matrix[lower + 2];
}

/** Subtracts, from the 2 × 2 block at `row` and `column`, the products of the first `depth` columns of L. */
function updateBlock(matrix: Interleaved, row: number, column: number, depth: number): void {
  const a = rowStart(row);
  const b = rowStart(row + 1);
  const c = rowStart(column);
  const d = rowStart(column + 1);
  let acRe = 0;
  let acIm = 0;
  let adRe = 0;
  let adIm = 0;
  let bcRe = 0;
  let bcIm = 0;
  let bdRe = 0;
  let bdIm = 0;
  for (let at = 0; at < 2 * depth; at += 2) {
    const aRe = matrix[a + at];
    const aIm = matrix[a + at + 1];
    const bRe = matrix[b + at];
    const bIm = matrix[b + at + 1];
    const cRe = matrix[c + at];
    const cIm = matrix[c + at + 1];
    acRe += aRe * cRe - aIm * cIm;
    acIm += aRe * cIm + aIm * cRe;
    bcRe += bRe * cRe - bIm * cIm;
    bcIm += bRe * cIm + bIm * cRe;
    const dRe = matrix[d + at];
    const dIm = matrix[d + at + 1];
    adRe += aRe * dRe - aIm * dIm;
    adIm += aRe * dIm + aIm * dRe;
    bdRe += bRe * dRe - bIm * dIm;
    bdIm += bRe * dIm + bIm * dRe;
  }
  const upper = a + 2 * column;
  const lower = b + 2 * column;
  matrix[upper] -= acRe;
  matrix[upper + 1] -= acIm;
  matrix[lower] -= bcRe;
  matrix[lower + 1] -= bcIm;
  matrix[lower + 2] -= bdRe;
  matrix[lower + 3] -= bdIm;
  if (row === column) return;
  matrix[upper + 2] -= adRe;
  matrix[upper + 3] -= adIm;
}

/**
 * Cholesky's method without conjugates or pivoting, on a packed lower triangle of even `size`. The first
 * `pivotCount` columns become L, with its diagonal inverted, and the rest becomes the Schur complement.
 */
export function eliminatePivots(matrix: Interleaved, size: number, pivotCount: number): void {
  for (let row = 0; row < size; row += 2) {
    for (let column = 0; column <= row; column += 2) {
      updateBlock(matrix, row, column, Math.min(column, pivotCount));
      if (column >= pivotCount) continue;
      const upper = rowStart(column) + 2 * column;
      const lower = rowStart(column + 1) + 2 * column;
      if (column === row) {
        factorDiagonalBlock(matrix, upper, lower);
      } else {
        divideByBlock(matrix, rowStart(row) + 2 * column, upper, lower);
        divideByBlock(matrix, rowStart(row + 1) + 2 * column, upper, lower);
      }
    }
  }
}

/**
 * Copies L out of an eliminated front, and returns where it ends. Each pair of columns is stored together,
 * from the diagonal down, with four numbers to a row, so that both substitutions read it in order.
 */
export function storeColumns(
  matrix: Interleaved,
  size: number,
  pivotCount: number,
  store: Float64Array,
  start: number,
): number {
  let to = start;
  for (let column = 0; column < pivotCount; column += 2) {
    for (let row = column; row < size; row++, to += 4) {
      const from = rowStart(row) + 2 * column;
      store[to] = matrix[from];
      store[to + 1] = matrix[from + 1];
      store[to + 2] = matrix[from + 2];
      store[to + 3] = matrix[from + 3];
    }
  }
  return to;
}

/** How many numbers `storeColumns` writes. */
export function storedLength(size: number, pivotCount: number): number {
  return pivotCount * (2 * size - pivotCount + 2);
}

/** One front's share of solving L·y = x, in place. */
export function substituteForward(
  store: Float64Array,
  start: number,
  size: number,
  pivotCount: number,
  x: Interleaved,
): void {
  let at = start;
  for (let pivot = 0; pivot < 2 * pivotCount; pivot += 4) {
    const aRe = x[pivot] * store[at] - x[pivot + 1] * store[at + 1];
    const aIm = x[pivot] * store[at + 1] + x[pivot + 1] * store[at];
    const restRe = x[pivot + 2] - aRe * store[at + 4] + aIm * store[at + 5];
    const restIm = x[pivot + 3] - aRe * store[at + 5] - aIm * store[at + 4];
    const bRe = restRe * store[at + 6] - restIm * store[at + 7];
    const bIm = restRe * store[at + 7] + restIm * store[at + 6];
    x[pivot] = aRe;
    x[pivot + 1] = aIm;
    x[pivot + 2] = bRe;
    x[pivot + 3] = bIm;
    at += 8;
    for (let row = pivot + 4; row < 2 * size; row += 2, at += 4) {
      const firstRe = store[at];
      const firstIm = store[at + 1];
      const secondRe = store[at + 2];
      const secondIm = store[at + 3];
      x[row] -= firstRe * aRe - firstIm * aIm + (secondRe * bRe - secondIm * bIm);
      x[row + 1] -= firstRe * aIm + firstIm * aRe + (secondRe * bIm + secondIm * bRe);
    }
  }
}

/** One front's share of solving Lᵀ·y = x, in place. */
export function substituteBackward(
  store: Float64Array,
  start: number,
  size: number,
  pivotCount: number,
  x: Interleaved,
): void {
  for (let column = pivotCount - 2; column >= 0; column -= 2) {
    const block = start + storedLength(size, column);
    const pivot = 2 * column;
    let aRe = x[pivot];
    let aIm = x[pivot + 1];
    let bRe = x[pivot + 2];
    let bIm = x[pivot + 3];
    // The whole pass reads the store downward, which the processor can prefetch.
    for (let row = 2 * size - 2, at = block + 4 * (size - 1 - column); row > pivot + 2; row -= 2, at -= 4) {
      const re = x[row];
      const im = x[row + 1];
      const firstRe = store[at];
      const firstIm = store[at + 1];
      const secondRe = store[at + 2];
      const secondIm = store[at + 3];
      aRe -= firstRe * re - firstIm * im;
      aIm -= firstRe * im + firstIm * re;
      bRe -= secondRe * re - secondIm * im;
      bIm -= secondRe * im + secondIm * re;
    }
    const solvedRe = bRe * store[block + 6] - bIm * store[block + 7];
    const solvedIm = bRe * store[block + 7] + bIm * store[block + 6];
    aRe -= solvedRe * store[block + 4] - solvedIm * store[block + 5];
    aIm -= solvedRe * store[block + 5] + solvedIm * store[block + 4];
    x[pivot] = aRe * store[block] - aIm * store[block + 1];
    x[pivot + 1] = aRe * store[block + 1] + aIm * store[block];
    x[pivot + 2] = solvedRe;
    x[pivot + 3] = solvedIm;
  }
}
