import { type Design, isSound } from '../design/design';
import type { Problem } from '../design/problem';
import { evaluate, type Evaluation, type ModelChoice } from '../study/evaluate';
import { warningsFor } from './findings';

/** All that there is to say of a design, sound or not. */
export interface Outcome {
  readonly design: Design;
  readonly evaluation: Evaluation | undefined;
  /** The design's own, then the models' warnings. */
  readonly problems: readonly Problem[];
}

export function outcomeOf(design: Design, choice: ModelChoice = 'both'): Outcome {
  const evaluation = isSound(design) ? evaluate(design, choice) : undefined;
  return {
    design,
    evaluation,
    problems: [...design.problems, ...(evaluation ? warningsFor(evaluation) : [])],
  };
}
