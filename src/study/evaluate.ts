import type { SoundDesign } from '../design/design';
import { analyse, analyseCached } from './analyse';
import type { Analysis, ModelName } from '../engine/results';

export const MODEL_CHOICES = ['cad', 'full-wave', 'both'] as const;
export type ModelChoice = (typeof MODEL_CHOICES)[number];

export const MODELS_OF: Readonly<Record<ModelChoice, readonly ModelName[]>> = {
  cad: ['cad'],
  'full-wave': ['fullWave'],
  both: ['cad', 'fullWave'],
};

export interface Evaluation {
  readonly design: SoundDesign;
  readonly analysis: Analysis;
  readonly choice: ModelChoice;
}

export function evaluate(design: SoundDesign, choice: ModelChoice = 'both'): Evaluation {
  return {
    design,
    choice,
    analysis: choice === 'cad' ? analyse(design.patch, false) : analyseCached(design.patch),
  };
}

/** The CAD result stands in for a full-wave one that is absent. */
export function showsCad({ choice, analysis }: Evaluation): boolean {
  return choice !== 'full-wave' || analysis.fullWave === null;
}
