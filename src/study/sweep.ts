import { roundToDigits } from '../common/rounding';
import { type Design, resolveDesign } from '../design/design';
import type { Entry } from '../design/entry';
import { type Interval, PARAMETER } from '../design/parameters';
import { error, InputError, isError } from '../design/problem';
import type { Substrate } from '../design/substrates';
import { evenlySpaced } from '../engine/numerics/series';
import type { Analysis } from '../engine/results';
import { bestResult } from './analyse';
import type { NumericField } from './sensitivity';

const MOST_SWEEP_POINTS = 10_000;

export interface Sweep {
  readonly parameter: NumericField;
  /** In SI units. */
  readonly values: readonly number[];
}

/** Throws an InputError unless both ends are sound numbers. */
export function planSweep(parameter: NumericField, from: Entry, to: Entry, count: number): Sweep {
  const problems = [...from.problems, ...to.problems].filter(isError);
  if (problems.length === 0 && !(Number.isFinite(from.value) && Number.isFinite(to.value))) {
    problems.push(error('bad-sweep', `A sweep of ${parameter} needs a finite number at each end.`));
  }
  if (!Number.isInteger(count) || count < 2 || count > MOST_SWEEP_POINTS) {
    problems.push(
      error('bad-sweep', 'A sweep needs a whole number of points within the limit of 2 to 10,000.'),
    );
  }
  if (problems.length > 0) throw new InputError(problems);
  return {
    parameter,
    values: evenlySpaced(from.value as number, to.value as number, count).map((v) => roundToDigits(v)),
  };
}

/** The design with one parameter set to another value. */
export function variedDesign(
  entries: readonly Entry[],
  name: NumericField,
  value: number,
  catalogue: readonly Substrate[],
): Design {
  return resolveDesign(
    [...entries.filter((entry) => entry.name !== name), { name, value, problems: [] }],
    catalogue,
  );
}

/** The value in use, whether it was given or found. */
export function currentValue(name: NumericField, analysis: Analysis): number {
  const { frequency, radius, port } = bestResult(analysis);
  const found: Partial<Record<NumericField, number>> = {
    frequency,
    radius,
    feed: port.offset,
    probe: port.probe,
  };
  return found[name] ?? (analysis.patch[name] as number);
}

/** A range around the design that is worth a look. */
export function suggestedRange(name: NumericField, analysis: Analysis): Interval {
  const value = currentValue(name, analysis);
  const { radius } = bestResult(analysis);
  const special: Partial<Record<NumericField, Interval>> = {
    height: [value / 4, Math.min(3 * value, 0.9 * radius)],
    tand: [0, Math.max(2 * value, 0.01)],
    feed: [0, 0.95 * radius],
    conductivity: [1e6, 7e7],
  };
  const [from, to] = special[name] ?? [value / 2, 2 * value];
  const [least, most] = PARAMETER[name].limits as Interval;
  return [Math.max(from, least), Math.min(to, most)];
}
