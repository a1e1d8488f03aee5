// All that is worked out about one design, as plain data.
import type { SoundDesign } from '../design/design';
import type { Values } from '../design/parameter';
import { type CompleteValues, specificationOf } from '../design/specification';
import { type Antenna, slabOf } from '../engine/antenna';
import type { Detail, Specification } from '../engine/question';
import { type Answers, bestResult } from '../engine/results';
import { fullWaveFrequency } from '../engine/slab/model';
import { valuesFound } from './asMade';
import { type Finding, findingsOf } from './findings';
import { type ModelChoice, solveModels } from './solve';

export interface Inquiry {
  /** The default is every model that applies. */
  readonly choice?: ModelChoice;
  readonly details?: readonly Detail[];
  /** A quick analysis leaves the slow models pending. */
  readonly isQuick?: boolean;
}

export interface Analysis extends Specification, Answers {
  /** These hold the value that the best model gave to each size that it can find. */
  readonly found: Values;
  readonly findings: readonly Finding[];
  /** With the full-wave model, this is how far the formula's answer misses the resonance, in Hz. */
  readonly formulaShift?: number;
}

export interface Evaluation {
  readonly design: SoundDesign;
  readonly analysis: Analysis;
}

/** For a given radius the formula's frequency is off; for a target, its radius resonates elsewhere. */
function formulaShiftOf(antenna: Antenna, { results: { cad, fullWave } }: Answers): number | undefined {
  if (!fullWave) return undefined;
  if (antenna.shape.radius !== undefined) return cad.frequency - fullWave.frequency;
  return (fullWaveFrequency(slabOf(antenna), cad.radius) ?? cad.frequency) - cad.frequency;
}

export function analyse(values: CompleteValues, inquiry: Inquiry = {}): Analysis {
  const { choice = 'both', details, isQuick = false } = inquiry;
  const specification = specificationOf(values, details);
  const answers = solveModels(specification, choice, isQuick);
  return {
    ...specification,
    ...answers,
    found: valuesFound(bestResult(answers)),
    findings: findingsOf(values, answers),
    formulaShift: formulaShiftOf(specification.antenna, answers),
  };
}

export function evaluate(design: SoundDesign, inquiry?: Inquiry): Evaluation {
  return { design, analysis: analyse(design.values, inquiry) };
}
