// Finds resonances from |S11| alone, which a cable's delay does not change.
import { abs } from '../numerics/complex';
import { median } from '../numerics/series';
import type { Sample, Span } from './trace';

/** A shallower dip is a coupling below 0.01, and cannot be told from ripple. */
const LEAST_DEPTH = 0.02;

export interface MeasuredDip {
  readonly frequency: number;
  /** This first estimate of Q comes from the dip's width at half its depth in |S11|². */
  readonly loadedQ: number;
  /** The depth is how far |S11| rises on the dip's lower side. */
  readonly depth: number;
  readonly lowestMagnitude: number;
  /** The dip spans from the highest point on one side to that on the other. */
  readonly span: Span;
}

/** The standard deviation of white noise on a smooth curve, from the median size of its second differences. */
export function noiseOf(values: readonly number[]): number {
  const curvature = values.slice(2).map((value, i) => Math.abs(value - 2 * values[i + 1] + values[i]));
  return median(curvature) / (0.6745 * Math.sqrt(6));
}

function smoothed(values: readonly number[], reach: number): number[] {
  const sums = [0];
  values.forEach((value, i) => sums.push(sums[i] + value));
  return values.map((_, i) => {
    const from = Math.max(0, Math.min(i - reach, values.length - 2 * reach - 1));
    return (sums[from + 2 * reach + 1] - sums[from]) / (2 * reach + 1);
  });
}

/** Indices of maxima and minima in turn, each at least `swing` from the next. It starts and ends on a maximum. */
function turningPoints(values: readonly number[], swing: number): number[] {
  const turns: number[] = [];
  let extreme = 0;
  values.forEach((value, i) => {
    const gain = (turns.length % 2 === 0 ? 1 : -1) * (value - values[extreme]);
    if (gain < -swing) turns.push(extreme);
    if (gain > 0 || gain < -swing) extreme = i;
  });
  return turns.length % 2 === 0 ? [...turns, extreme] : turns;
}

/** Finds the dips that stand out from the noise, and lists the deepest first. */
export function findDips(trace: readonly Sample[]): MeasuredDip[] {
  const raw = trace.map(({ s11 }) => abs(s11));
  const noise = noiseOf(raw);
  const reach = Math.floor(Math.min((noise / 0.004) ** 2, trace.length / 100) / 2);
  const magnitude = smoothed(raw, reach);
  const turns = turningPoints(magnitude, Math.max(LEAST_DEPTH, (9 * noise) / Math.sqrt(2 * reach + 1)));
  const dips: MeasuredDip[] = [];
  for (let turn = 1; turn < turns.length; turn += 2) {
    const [left, bottom, right] = turns.slice(turn - 1, turn + 2);
    const half = Math.sqrt((Math.max(magnitude[left], magnitude[right]) ** 2 + magnitude[bottom] ** 2) / 2);
    let low = bottom;
    let high = bottom;
    while (low > left && magnitude[low] < half) low--;
    while (high < right && magnitude[high] < half) high++;
    const { frequency } = trace[bottom];
    dips.push({
      frequency,
      loadedQ: frequency / (trace[high].frequency - trace[low].frequency),
      depth: Math.min(magnitude[left], magnitude[right]) - magnitude[bottom],
      lowestMagnitude: magnitude[bottom],
      span: { from: trace[left].frequency, to: trace[right].frequency },
    });
  }
  return dips.sort((a, b) => a.lowestMagnitude - b.lowestMagnitude);
}
