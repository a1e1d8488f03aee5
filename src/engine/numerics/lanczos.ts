// Lanczos's method for (A − σ·M)⁻¹·M, where A and M are complex symmetric. Its eigenvalues are 1/(λ − σ).
import { complex, type Complex, divide, scale, sqrt } from './complex';
import { type Factorisation, solveFactored } from './multifrontal';
import {
  addScaled,
  dot,
  type Interleaved,
  multiplySparse,
  scaleInPlace,
  type SymmetricEntries,
} from './sparse';
import type { Tridiagonal } from './tridiagonal';

export interface ShiftedPencil {
  /** σ */
  readonly shift: Complex;
  /** The factors of A − σ·M. */
  readonly factors: Factorisation;
  readonly mass: SymmetricEntries;
}

/** A basis q with qᵢᵀ·M·qⱼ = δᵢⱼ, and the operator in it. The last off-diagonal entry is the residual. */
export class KrylovSpace implements Tridiagonal {
  readonly diagonal: Complex[] = [];
  readonly offDiagonal: Complex[] = [];
  /** (A − σ·M)⁻¹·source is this times the first basis vector. */
  readonly startLength: Complex;
  private readonly basis: Interleaved[] = [];
  private readonly massTimesBasis: Interleaved[] = [];

  constructor(
    private readonly pencil: ShiftedPencil,
    source: Interleaved,
  ) {
    this.startLength = this.append(solveFactored(pencil.factors, source));
  }

  /** Adds a row and a column to the tridiagonal matrix, for one solve. */
  grow(): void {
    const last = this.basis.length - 1;
    const next = solveFactored(this.pencil.factors, this.massTimesBasis[last]);
    // Rounding brings converged vectors back, so every earlier one is taken out, not only the last two.
    for (let index = last; index >= 0; index--) {
      const overlap = dot(this.massTimesBasis[index], next);
      if (index === last) this.diagonal.push(overlap);
      addScaled(next, scale(overlap, -1), this.basis[index]);
    }
    this.offDiagonal.push(this.append(next));
  }

  /** Σ weightᵢ·qᵢ */
  combine(weights: readonly Complex[]): Interleaved {
    const sum = new Float64Array(this.basis[0].length);
    weights.forEach((weight, index) => addScaled(sum, weight, this.basis[index]));
    return sum;
  }

  /** Scales a vector to unit length, adds it to the basis, and returns the length that it had. */
  private append(vector: Interleaved): Complex {
    const massTimesVector = multiplySparse(this.pencil.mass, vector);
    const length = sqrt(dot(vector, massTimesVector));
    const inverse = divide(complex(1), length);
    scaleInPlace(vector, inverse);
    scaleInPlace(massTimesVector, inverse);
    this.basis.push(vector);
    this.massTimesBasis.push(massTimesVector);
    return length;
  }
}
