import { annotationFor } from '../edit/annotation';
import { bestResult } from '../engine/results';
import { showLength } from '../present/digits';
import { modelUsed, showResult } from '../present/results';
import { describeSizes } from '../present/shape';
import type { Evaluation } from '../study/analyse';

/** What an exported file says of itself, in lines of ASCII that are safe inside any comment. */
export function provenanceOf(evaluation: Evaluation): { origin: string[]; annotation: string } {
  const best = bestResult(evaluation.analysis);
  const ascii = (text: string): string =>
    text
      .replaceAll('µ', 'u')
      .replaceAll('−', '-')
      .replaceAll('°', ' deg')
      .replace(/[^ -~]/g, '_');
  const feed = `feed ${showLength(best.port.offset)} from the centre${best.feed === null ? ' (as near the edge as it fits; it does not match)' : ''}`;
  const sizes = best.model === 'asBuilt' ? describeSizes(best) : undefined;
  return {
    origin: [
      `Circular patch by Patch Q, from ${modelUsed(evaluation)}`,
      `Radius ${showLength(best.radius)}, ${sizes ?? feed}`,
      `Resonance ${showResult('frequency', best)}, total Q ${showResult('qTotal', best)}`,
    ].map(ascii),
    annotation: ascii(annotationFor(evaluation.design)),
  };
}
