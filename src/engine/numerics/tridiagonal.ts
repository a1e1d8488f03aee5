// Eigenvalues of a small complex symmetric tridiagonal matrix, by the QL method with implicit shifts.
import { abs, add, complex, type Complex, divide, multiply, scale, sqrt, subtract } from './complex';

export interface Tridiagonal {
  readonly diagonal: readonly Complex[];
  /** Entry i joins rows i and i + 1. One past the last row is ignored. */
  readonly offDiagonal: readonly Complex[];
}

export interface Eigenpair {
  readonly value: Complex;
  /** The entries that were asked for, of the eigenvector s with sᵀ·s = 1. */
  readonly entries: readonly Complex[];
}

const ONE = complex(1);
const ZERO = complex(0);
const MOST_SWEEPS = 40;

const hypotenuse = (a: Complex, b: Complex): Complex => sqrt(add(multiply(a, a), multiply(b, b)));

/** The eigenvalue of the 2 × 2 block at `top` that is nearer its first entry. */
function wilkinsonShift(diagonal: Complex[], offDiagonal: Complex[], top: number): Complex {
  const ratio = divide(subtract(diagonal[top + 1], diagonal[top]), scale(offDiagonal[top], 2));
  const root = hypotenuse(ratio, ONE);
  const sign = ratio.re * root.re + ratio.im * root.im < 0 ? -1 : 1;
  return subtract(diagonal[top], divide(offDiagonal[top], add(ratio, scale(root, sign))));
}

/** Chases one shifted rotation from `bottom` up to `top`, and turns the eigenvectors' `rows` with it. */
function sweep(
  diagonal: Complex[],
  offDiagonal: Complex[],
  rows: Complex[][],
  top: number,
  bottom: number,
): void {
  let lead = subtract(diagonal[bottom], wilkinsonShift(diagonal, offDiagonal, top));
  let sine = ONE;
  let cosine = ONE;
  let transfer = ZERO;
  for (let i = bottom - 1; i >= top; i--) {
    const bulge = multiply(sine, offDiagonal[i]);
    const coupling = multiply(cosine, offDiagonal[i]);
    offDiagonal[i + 1] = hypotenuse(bulge, lead);
    sine = divide(bulge, offDiagonal[i + 1]);
    cosine = divide(lead, offDiagonal[i + 1]);
    const lower = subtract(diagonal[i + 1], transfer);
    const turned = add(multiply(subtract(diagonal[i], lower), sine), scale(multiply(cosine, coupling), 2));
    transfer = multiply(sine, turned);
    diagonal[i + 1] = add(lower, transfer);
    lead = subtract(multiply(cosine, turned), coupling);
    for (const row of rows) {
      const next = row[i + 1];
      row[i + 1] = add(multiply(sine, row[i]), multiply(cosine, next));
      row[i] = subtract(multiply(cosine, row[i]), multiply(sine, next));
    }
  }
  diagonal[top] = subtract(diagonal[top], transfer);
  offDiagonal[top] = lead;
  offDiagonal[bottom] = ZERO;
}

/** Every eigenvalue, with its eigenvector's entries in `wantedRows`. Empty if the method fails. */
export function eigenpairsOf(matrix: Tridiagonal, wantedRows: readonly number[]): Eigenpair[] {
  const diagonal = [...matrix.diagonal];
  const offDiagonal = [...matrix.offDiagonal];
  const rows = wantedRows.map((wanted) => diagonal.map((_, column) => complex(Number(column === wanted))));
  const isNegligible = (i: number): boolean =>
    abs(offDiagonal[i]) <= Number.EPSILON * (abs(diagonal[i]) + abs(diagonal[i + 1]));
  for (let top = 0; top < diagonal.length; top++) {
    for (let sweeps = 0; ; sweeps++) {
      let bottom = top;
      while (bottom < diagonal.length - 1 && !isNegligible(bottom)) bottom++;
      if (bottom === top) break;
      if (sweeps === MOST_SWEEPS) return [];
      sweep(diagonal, offDiagonal, rows, top, bottom);
    }
  }
  return diagonal.map((value, column) => ({ value, entries: rows.map((row) => row[column]) }));
}
