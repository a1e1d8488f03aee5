// A design leaves some sizes to the model. Once it is made they are fixed.
import { boardWidth } from '../engine/antenna';
import { centreOf } from '../engine/band';
import type { ModelResult } from '../engine/results';
import type { Values } from './parameter';
import { type CompleteValues, specificationOf } from './specification';

export function valuesFound(result: ModelResult): Values {
  const { radius, feed, port } = result;
  return { frequency: centreOf(result), radius, feed: feed ?? undefined, probe: port.pin.diameter };
}

/** Fixes the radius and the board, so that any other change moves the resonance. */
export function asMade(
  values: CompleteValues,
  result: ModelResult,
): CompleteValues & { readonly radius: number } {
  const board =
    values.board === 'auto' ? boardWidth(specificationOf(values).antenna, result.radius) : values.board;
  return { ...values, radius: result.radius, board };
}
