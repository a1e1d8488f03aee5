import { analyseCached, asBuilt } from './analyse';
import type { Analysis, Patch } from './types';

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
  const before = analyseCached(base);
  const after = analyseCached({ ...base, [field]: value * 1.01 });
  // Both from one model, even where the step leaves the full-wave range.
  const [from, to] =
    before.fullWave && after.fullWave ? [before.fullWave, after.fullWave] : [before.cad, after.cad];
  return {
    frequency: to.frequency / from.frequency - 1,
    radius: to.radius / from.radius - 1,
    qTotal: to.qTotal / from.qTotal - 1,
  };
}
