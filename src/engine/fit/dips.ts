// Finds resonances from |S11| alone, which a cable's delay does not change.
import { abs } from '../numerics/complex';
import { median } from '../numerics/series';
import type { Sample, Span } from './trace';

/** A shallower dip is a coupling below 0.01, and cannot be told from ripple. */
const LEAST_DEPTH = 0.02;

/** A dip with less than this share of another's depth is only ripple on its side. */
const RIVAL_DEPTH = 0.3;
/** Where |S11| never rises to this, there is no antenna, however lossy its cable. */
const LEAST_SHOULDER = 0.25;
const MOST_DIPS = 12;

export interface MeasuredDip {
  readonly bottom: Sample;
  /** These first estimates come from the dip's bottom, and from its width at half its depth in |S11|². */
  readonly loadedFrequency: number;
  readonly loadedQ: number;
  /** The depth is how far |S11| rises on the dip's lower side, and the shoulder is the top of its higher one. */
  readonly depth: number;
  readonly shoulder: number;
  /** This is the highest |S11| within three widths of the bottom. */
  readonly nearShoulder: number;
  readonly lowestMagnitude: number;
  /** On each side the dip spans to the crest before the next dip of its own size, or else to the end of the trace. */
  readonly span: Span;
  /** These two have an entry for the lower side, and one for the upper. */
  readonly crests: readonly number[];
  readonly hasNeighbour: readonly boolean[];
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

/** Walks from a minimum among the turning points, past lesser ripple, to the crest on one side. */
function crestOf(
  levels: readonly number[],
  minimum: number,
  step: number,
): { turn: number; hasNeighbour: boolean } {
  const bottom = levels[minimum];
  let crest = minimum + step;
  for (let next = minimum + 2 * step; next > 0 && next < levels.length; next += 2 * step) {
    if (levels[crest] - levels[next] > RIVAL_DEPTH * (levels[crest] - bottom))
      return { turn: crest, hasNeighbour: true };
    if (levels[next + step] > levels[crest]) crest = next + step;
  }
  return { turn: crest, hasNeighbour: false };
}

/** Finds the dips that stand out from the noise, and lists the deepest first. */
export function findDips(trace: readonly Sample[]): MeasuredDip[] {
  const raw = trace.map(({ s11 }) => abs(s11));
  const noise = noiseOf(raw);
  const reach = Math.floor(Math.min((noise / 0.004) ** 2, trace.length / 100) / 2);
  const magnitude = smoothed(raw, reach);
  const turns = turningPoints(magnitude, Math.max(LEAST_DEPTH, (9 * noise) / Math.sqrt(2 * reach + 1)));
  const levels = turns.map((index) => magnitude[index]);
  const minima = [...turns.keys()].filter((turn) => turn % 2 === 1).sort((a, b) => levels[a] - levels[b]);
  const dips = minima.slice(0, MOST_DIPS).map((minimum) => {
    const sides = [-1, 1].map((step) => crestOf(levels, minimum, step));
    const [left, bottom, right] = [sides[0].turn, minimum, sides[1].turn].map((turn) => turns[turn]);
    const shoulder = Math.max(magnitude[left], magnitude[right]);
    const half = Math.sqrt((shoulder ** 2 + magnitude[bottom] ** 2) / 2);
    let low = bottom;
    let high = bottom;
    while (low > left && magnitude[low] < half) low--;
    while (high < right && magnitude[high] < half) high++;
    const hasNeighbour = sides.map((side) => side.hasNeighbour);
    const [from, to] = [hasNeighbour[0] ? left : 0, hasNeighbour[1] ? right : trace.length - 1];
    const { frequency } = trace[bottom];
    const near = magnitude.slice(
      Math.max(left, bottom - 3 * (high - low)),
      Math.min(right, bottom + 3 * (high - low)) + 1,
    );
    return {
      bottom: trace[bottom],
      loadedFrequency: frequency,
      loadedQ: frequency / (trace[high].frequency - trace[low].frequency),
      depth: Math.min(magnitude[left], magnitude[right]) - magnitude[bottom],
      shoulder,
      nearShoulder: near.reduce((most, level) => Math.max(most, level)),
      crests: [magnitude[left], magnitude[right]],
      lowestMagnitude: magnitude[bottom],
      span: { from: trace[from].frequency, to: trace[to].frequency },
      hasNeighbour,
    };
  });
  return dips.filter(({ shoulder }) => shoulder >= LEAST_SHOULDER);
}
