import { memoize } from '../../common/memo';

export interface QuadratureNode {
  readonly at: number;
  readonly weight: number;
}

/** Gauss–Legendre nodes on [−1, 1]: the roots of P_n by Newton's method. */
const legendreRule = memoize((count: number): readonly QuadratureNode[] =>
  Array.from({ length: count }, (_, index) => {
    let x = -Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let iteration = 0; iteration < 6; iteration++) {
      let previous = 1;
      let value = x;
      for (let n = 2; n <= count; n++) {
        const next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
        previous = value;
        value = next;
      }
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return { at: x, weight: 2 / ((1 - x * x) * slope * slope) };
  }),
);

export function gaussNodes(count: number, from: number, to: number): QuadratureNode[] {
  const half = (to - from) / 2;
  return legendreRule(count).map(({ at, weight }) => ({ at: from + half * (at + 1), weight: half * weight }));
}

/** For each x, the weights that interpolate a polynomial from its values at `points` (barycentric Lagrange). */
export function interpolationWeights(points: readonly number[], xs: readonly number[]): Float64Array {
  const count = points.length;
  const barycentric = points.map(
    (point, i) =>
      1 / points.reduce((product, other, k) => (k === i ? product : product * (point - other)), 1),
  );
  const weights = new Float64Array(xs.length * count);
  xs.forEach((x, row) => {
    let product = 1;
    for (let k = 0; k < count; k++) product *= x - points[k];
    for (let k = 0; k < count; k++) {
      weights[row * count + k] = x === points[k] ? 1 : (product * barycentric[k]) / (x - points[k]);
    }
  });
  return weights;
}
