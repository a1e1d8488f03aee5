// A dense complex symmetric system, by the kernels of the sparse factorisation.
import type { ComplexArray } from './complex';
import {
  eliminatePivots,
  rowStart,
  storeColumns,
  storedLength,
  substituteBackward,
  substituteForward,
} from './denseFront';

export type DenseSolver = (rightSide: ComplexArray) => ComplexArray;

/** `fillRow` writes a row up to its diagonal, with real and imaginary parts in turn, from `start` on. */
export function factorDense(
  size: number,
  fillRow: (row: number, packed: Float64Array, start: number) => void,
): DenseSolver {
  // The kernels work in pairs, so an odd system gets one more unknown that stands alone.
  const even = size + (size % 2);
  const packed = new Float64Array(rowStart(even));
  for (let row = 0; row < size; row++) fillRow(row, packed, rowStart(row));
  if (even > size) packed[rowStart(size) + 2 * size] = 1;
  eliminatePivots(packed, even, even);
  const factors = new Float64Array(storedLength(even, even));
  storeColumns(packed, even, even, factors, 0);
  return ({ re, im }) => {
    const x = new Float64Array(2 * even);
    for (let row = 0; row < size; row++) [x[2 * row], x[2 * row + 1]] = [re[row], im[row]];
    substituteForward(factors, 0, even, even, x);
    substituteBackward(factors, 0, even, even, x);
    return { re: re.map((_, row) => x[2 * row]), im: im.map((_, row) => x[2 * row + 1]) };
  };
}
