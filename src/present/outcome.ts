import { type Design, isSound } from '../design/design';
import type { Problem } from '../design/problem';
import type { Analysis, Evaluation } from '../study/analyse';
import { warningsFor } from './warnings';

/** An outcome is all that there is to say of a design, sound or not. */
export interface Outcome {
  readonly design: Design;
  readonly evaluation: Evaluation | undefined;
  /** The design's own problems come first, then the models' warnings. */
  readonly problems: readonly Problem[];
}

/** Only a sound design has an analysis. */
export function outcomeOf(design: Design, analysis: Analysis | undefined): Outcome {
  const evaluation = analysis && isSound(design) ? { design, analysis } : undefined;
  return {
    design,
    evaluation,
    problems: [...design.problems, ...(evaluation ? warningsFor(evaluation) : [])],
  };
}
