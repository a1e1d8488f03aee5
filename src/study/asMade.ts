// A design leaves some sizes to the model. Once it is made they are fixed.
import type { Values } from '../design/parameter';
import type { CompleteValues } from '../design/specification';
import type { ModelResult } from '../engine/results';

export function valuesFound({ frequency, radius, feed, port }: ModelResult): Values {
  return { frequency, radius, feed: feed ?? undefined, probe: port.pin.diameter };
}

/** Fixes the radius, so that any other change moves the resonance. */
export function asMade(
  values: CompleteValues,
  result: ModelResult,
): CompleteValues & { readonly radius: number } {
  return { ...values, radius: result.radius };
}
