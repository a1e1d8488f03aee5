/** Gives `count` evenly spaced numbers, with both ends included exactly. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) =>
    i === count - 1 ? to : from + ((to - from) * i) / (count - 1),
  );
}

export function median(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[values.length >> 1];
}

/** Gives the four of `count` evenly spaced samples that surround a fractional index, and Lagrange's weights on them. */
export function cubicWeights(position: number, count: number): { first: number; weights: number[] } {
  const first = clamp(Math.floor(position) - 1, 0, count - 4);
  const [a, b, c, d] = [0, 1, 2, 3].map((index) => position - first - index);
  return { first, weights: [(-b * c * d) / 6, (a * c * d) / 2, (-a * b * d) / 2, (a * b * c) / 6] };
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));
