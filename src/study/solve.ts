// The one choice of models, and the one way to run them.
import { RecentValues } from '../common/collections';
import { type CompleteValues, specificationOf } from '../design/specification';
import type { Antenna } from '../engine/antenna';
import { MODELS } from '../engine/models';
import type { Specification } from '../engine/question';
import {
  type Absence,
  type Answers,
  isAbsence,
  MODEL_NAMES,
  type ModelName,
  type ModelResult,
} from '../engine/results';

export const MODEL_CHOICES = ['cad', 'full-wave', 'both'] as const;
export type ModelChoice = (typeof MODEL_CHOICES)[number];

const CHOSEN_MODELS: Readonly<Record<ModelChoice, readonly ModelName[]>> = {
  cad: ['cad'],
  'full-wave': ['fullWave'],
  both: MODEL_NAMES,
};

/** Lists the chosen models that a set of antennas calls for, as for the columns of a table. */
export function modelsFor(choice: ModelChoice, antennas: readonly Antenna[]): ModelName[] {
  return CHOSEN_MODELS[choice].filter(
    (model) => !MODELS[model].appliesTo || antennas.some(MODELS[model].appliesTo),
  );
}

const recentAnswers = new RecentValues<ModelResult | Absence>(500);

/** Runs one model, or reuses its recent answer to the same specification. */
export function solve(model: ModelName, specification: Specification): ModelResult | Absence {
  // The formula takes less time than the key to its answer would.
  if (model === 'cad') return MODELS.cad.solve(specification);
  const key = model + JSON.stringify(specification);
  return recentAnswers.get(key) ?? recentAnswers.set(key, MODELS[model].solve(specification));
}

export function resultOf(model: ModelName, values: CompleteValues): ModelResult | undefined {
  const answer = solve(model, specificationOf(values));
  return isAbsence(answer) ? undefined : answer;
}

/** With `isQuick`, the slow models are only listed as pending. */
export function solveModels(specification: Specification, choice: ModelChoice, isQuick: boolean): Answers {
  const asked = modelsFor(choice, [specification.antenna]);
  const pending = asked.filter((model) => isQuick && MODELS[model].isSlow);
  const results: Partial<Record<ModelName, ModelResult>> = {};
  const absences: Partial<Record<ModelName, Absence>> = {};
  for (const model of new Set<ModelName>(['cad', ...asked])) {
    if (pending.includes(model)) continue;
    const answer = solve(model, specification);
    if (isAbsence(answer)) absences[model] = answer;
    else results[model] = answer;
  }
  return { asked, pending, results: results as Answers['results'], absences };
}
