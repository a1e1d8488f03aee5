import { bestResult } from '../study/analyse';
import type { Analysis } from '../engine/results';

/** The side of the square board that is drawn and exported: a margin of one radius, or six heights if that is more. */
export function boardSide(analysis: Analysis): number {
  const { radius } = bestResult(analysis);
  return 2 * (radius + Math.max(radius, 6 * analysis.patch.height));
}
