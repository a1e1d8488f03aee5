import { slabOf } from '../engine/antenna';
import { bestResult } from '../engine/results';
import type { Analysis } from '../study/analyse';

/** The side of the square board that is drawn and exported: a margin of one radius, or six heights if that is more. */
export function boardSide(analysis: Analysis): number {
  const { radius } = bestResult(analysis);
  return 2 * (radius + Math.max(radius, 6 * slabOf(analysis.antenna).height));
}
