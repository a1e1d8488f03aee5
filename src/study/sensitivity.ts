import { analyseCached, asBuilt } from './analyse';
import { analyseCad } from '../engine/cad/model';
import type { Analysis, Patch } from '../engine/results';

export type NumericField = Exclude<keyof Patch, 'fringing'>;

/** Relative changes. */
export interface Sensitivity {
  readonly frequency: number;
  readonly radius: number;
  readonly qTotal: number;
}

/** What 1 % more of one value does to the patch as made. More frequency means a new radius instead. */
export function sensitivityTo(field: NumericField, analysis: Analysis): Sensitivity | undefined {
  const base: Patch = field === 'frequency' ? { ...analysis.patch, radius: undefined } : asBuilt(analysis);
  const value = base[field];
  if (value === undefined) return undefined;
  // The full-wave result is the same whether its radius was given or found.
  const isKnown = analysis.fullWave && (field !== 'frequency' || analysis.patch.radius === undefined);
  const before = isKnown ? analysis : analyseCached(base);
  const after = analyseCached({ ...base, [field]: value * 1.01 });
  // Both from one model, even where the step leaves the full-wave range.
  const [from, to] =
    before.fullWave && after.fullWave ? [before.fullWave, after.fullWave] : [analyseCad(base), after.cad];
  return {
    frequency: to.frequency / from.frequency - 1,
    radius: to.radius / from.radius - 1,
    qTotal: to.qTotal / from.qTotal - 1,
  };
}
