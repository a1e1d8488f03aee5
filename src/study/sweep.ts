// The one sweep, for the workbench and the command line.
import { roundToDigits } from '../common/rounding';
import { type Design, type Placement, resolveDesign } from '../design/design';
import type { Entry } from '../design/entry';
import type { Interval, ParameterName, QuantityName } from '../design/parameter';
import { PARAMETER } from '../design/parameters';
import { error, InputError, isError } from '../design/problem';
import type { Catalogue } from '../design/substrates';
import { evenlySpaced } from '../engine/numerics/series';
import { bestResult } from '../engine/results';
import type { Evaluation } from './analyse';

const MOST_SWEEP_POINTS = 10_000;

/** A given radius would decide the resonance, and a swept frequency would change nothing. */
const DISPLACED: Partial<Record<QuantityName, ParameterName>> = { frequency: 'radius' };

export interface Sweep {
  readonly parameter: QuantityName;
  /** The swept values are in SI units. */
  readonly values: readonly number[];
  /** These entries hold at every point. */
  readonly fixed: readonly Entry[];
  /** The design gave this parameter, but the sweep leaves it out. */
  readonly displaced: ParameterName | undefined;
}

export interface SweepRange {
  readonly parameter: QuantityName;
  readonly from: Entry;
  readonly to: Entry;
  readonly count: number;
}

/** It throws an InputError unless both ends are sound numbers. */
export function planSweep(entries: readonly Entry[], { parameter, from, to, count }: SweepRange): Sweep {
  const problems = [...from.problems, ...to.problems].filter(isError);
  if (problems.length === 0 && !(Number.isFinite(from.value) && Number.isFinite(to.value)))
    problems.push(error('bad-sweep', `A sweep of ${parameter} needs a finite number at each end.`));
  if (!Number.isInteger(count) || count < 2 || count > MOST_SWEEP_POINTS)
    problems.push(
      error('bad-sweep', 'A sweep needs a whole number of points within the limit of 2 to 10,000.'),
    );
  if (problems.length > 0) throw new InputError(problems);
  const displaced = entries.find(({ name }) => name && name === DISPLACED[parameter])?.name;
  return {
    parameter,
    values: evenlySpaced(from.value as number, to.value as number, count).map((value) =>
      roundToDigits(value),
    ),
    fixed: entries.filter(({ name }) => !name || (name !== parameter && name !== displaced)),
    displaced,
  };
}

export function sweptDesign(
  { parameter, fixed }: Sweep,
  value: number,
  catalogue: Catalogue,
  placement?: Placement,
): Design {
  return resolveDesign([...fixed, { name: parameter, value, problems: [] }], catalogue, placement);
}

/** Gives the value in use, whether the design gave it or the model found it. */
export function valueInUse(name: QuantityName, { design, analysis }: Evaluation): number {
  if (name === 'feed') return bestResult(analysis).port.offset;
  return Number(analysis.found[name] ?? design.values[name] ?? 0);
}

/** Suggests a range around the design that is worth a look. */
export function suggestedRange(name: QuantityName, evaluation: Evaluation): Interval {
  const value = valueInUse(name, evaluation);
  const { radius } = bestResult(evaluation.analysis);
  const special: Partial<Record<QuantityName, Interval>> = {
    height: [value / 4, Math.min(3 * value, 0.9 * radius)],
    tand: [0, Math.max(2 * value, 0.01)],
    feed: [0, 0.95 * radius],
    conductivity: [1e6, 7e7],
  };
  const [from, to] = special[name] ?? [value / 2, 2 * value];
  const [least, most] = PARAMETER[name].limits;
  return [Math.max(from, least), Math.min(to, most)];
}
