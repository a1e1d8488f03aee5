// A direct solver for complex symmetric finite-element matrices, with one dense front for each rectangle.
import type { Arena } from './arena';
import type { Complex } from './complex';
import {
  eliminatePivots,
  rowStart,
  storeColumns,
  storedLength,
  substituteBackward,
  substituteForward,
} from './denseFront';
import type { Dissection, Front } from './dissection';
import type { Interleaved, SymmetricEntries } from './sparse';

/** The entries from `from` up to `to`, times a factor. */
export interface MatrixPart {
  readonly entries: SymmetricEntries;
  readonly from: number;
  readonly to: number;
  readonly factor: Complex;
}

export interface Factorisation {
  readonly fronts: readonly Front[];
  /** The columns of L, front after front. */
  readonly columns: Float64Array;
  readonly largestFront: number;
}

const sizeOf = ({ pivotCount, border }: Front): number => pivotCount + border.length;

/** Notes, for each unknown of the front, its row there. */
function markRows({ firstPivot, pivotCount, border }: Front, rowOf: Int32Array): void {
  for (let row = 0; row < pivotCount; row++) rowOf[firstPivot + row] = row;
  for (let index = 0; index < border.length; index++) rowOf[border[index]] = pivotCount + index;
}

function addPart(matrix: Interleaved, rowOf: Int32Array, { entries, from, to, factor }: MatrixPart): void {
  const { places, values } = entries;
  const { re, im } = factor;
  for (let at = 2 * from; at < 2 * to; at += 2) {
    const first = rowOf[places[at]];
    const second = rowOf[places[at + 1]];
    const target = rowStart(Math.max(first, second)) + 2 * Math.min(first, second);
    const copies = first === second ? 2 : 1;
    matrix[target] += copies * (re * values[at] - im * values[at + 1]);
    matrix[target + 1] += copies * (re * values[at + 1] + im * values[at]);
  }
}

function addSchurComplement(
  matrix: Interleaved,
  rowOf: Int32Array,
  { pivotCount, border }: Front,
  childMatrix: Interleaved,
): void {
  for (let row = 0; row < border.length; row++) {
    const targetRow = rowStart(rowOf[border[row]]);
    let from = rowStart(pivotCount + row) + 2 * pivotCount;
    for (let column = 0; column <= row; column++, from += 2) {
      const target = targetRow + 2 * rowOf[border[column]];
      matrix[target] += childMatrix[from];
      matrix[target + 1] += childMatrix[from + 1];
    }
  }
}

/** Notes, for each depth of the dissection, the size of the largest front there. */
function noteLargestSizes(front: Front, depth: number, sizes: number[]): number[] {
  sizes[depth] = Math.max(sizes[depth] ?? 0, sizeOf(front));
  for (const child of front.children) noteLargestSizes(child, depth + 1, sizes);
  return sizes;
}

/** Factors the sum of the elements' matrices. Each element's parts are used before the next are asked for. */
export function factorise(
  { fronts, unknownCount }: Dissection,
  partsOf: (element: number) => readonly MatrixPart[],
  arena: Arena,
): Factorisation {
  const length = fronts.reduce((sum, front) => sum + storedLength(sizeOf(front), front.pivotCount), 0);
  const columns = arena.floats(length);
  const rowOf = arena.integers(unknownCount);
  const root = fronts[fronts.length - 1];
  const largestSizes = noteLargestSizes(root, 0, []);
  // The fronts at one depth use one triangle in turn.
  const triangles = largestSizes.map((size) => arena.floats(rowStart(size + 1)));
  let stored = 0;

  function eliminate(front: Front, depth: number): Interleaved {
    const size = sizeOf(front);
    const evenSize = size + (size % 2);
    const matrix = triangles[depth].fill(0, 0, rowStart(evenSize));
    for (const child of front.children) {
      const childMatrix = eliminate(child, depth + 1);
      markRows(front, rowOf);
      addSchurComplement(matrix, rowOf, child, childMatrix);
    }
    markRows(front, rowOf);
    for (const element of front.elements) {
      for (const part of partsOf(element)) addPart(matrix, rowOf, part);
    }
    if (front.isPadded) matrix[rowStart(front.pivotCount) - 2] = 1;
    if (front.pivotCount > 0) eliminatePivots(matrix, evenSize, front.pivotCount);
    stored = storeColumns(matrix, size, front.pivotCount, columns, stored);
    return matrix;
  }

  eliminate(root, 0);
  return {
    fronts: fronts.filter(({ pivotCount }) => pivotCount > 0),
    columns,
    largestFront: Math.max(...largestSizes),
  };
}

function gather({ firstPivot, pivotCount, border }: Front, x: Interleaved, local: Interleaved): void {
  for (let at = 0; at < 2 * pivotCount; at++) local[at] = x[2 * firstPivot + at];
  for (let index = 0, at = 2 * pivotCount; index < border.length; index++, at += 2) {
    local[at] = x[2 * border[index]];
    local[at + 1] = x[2 * border[index] + 1];
  }
}

function scatterPivots({ firstPivot, pivotCount }: Front, x: Interleaved, local: Interleaved): void {
  for (let at = 0; at < 2 * pivotCount; at++) x[2 * firstPivot + at] = local[at];
}

function scatterBorder({ pivotCount, border }: Front, x: Interleaved, local: Interleaved): void {
  for (let index = 0, at = 2 * pivotCount; index < border.length; index++, at += 2) {
    x[2 * border[index]] = local[at];
    x[2 * border[index] + 1] = local[at + 1];
  }
}

/** A local source leaves most fronts with nothing to pass forward. */
function isExcited({ firstPivot, pivotCount }: Front, x: Interleaved): boolean {
  for (let at = 2 * firstPivot; at < 2 * (firstPivot + pivotCount); at++) if (x[at] !== 0) return true;
  return false;
}

/** A⁻¹·b */
export function solveFactored({ fronts, columns, largestFront }: Factorisation, b: Interleaved): Interleaved {
  const x = b.slice();
  const local = new Float64Array(2 * largestFront);
  let start = 0;
  for (const front of fronts) {
    if (isExcited(front, x)) {
      gather(front, x, local);
      substituteForward(columns, start, sizeOf(front), front.pivotCount, local);
      scatterPivots(front, x, local);
      scatterBorder(front, x, local);
    }
    start += storedLength(sizeOf(front), front.pivotCount);
  }
  for (let index = fronts.length - 1; index >= 0; index--) {
    const front = fronts[index];
    start -= storedLength(sizeOf(front), front.pivotCount);
    gather(front, x, local);
    substituteBackward(columns, start, sizeOf(front), front.pivotCount, local);
    scatterPivots(front, x, local);
  }
  return x;
}
