import type { Work } from '../common/work';
import { asMade } from '../design/asMade';
import type { CompleteValues } from '../design/specification';
import { type Band, bandOf, centreOf, isInBand } from '../engine/band';
import type { ModelName, ModelResult } from '../engine/results';
import { resultOf } from './solve';
import { type Toleranced, TOLERANCED, type Tolerances } from './tolerances';

export interface Spread {
  /** Each frequency here is the centre of the band by this model: its resonance, or as built its best match. */
  readonly model: ModelName;
  readonly nominal: number;
  readonly target: number;
  /** The resonances that keep the target in a band of the nominal width. */
  readonly allowed: Band;
  /** The resonance as one parameter alone runs through its tolerance. */
  readonly each: Readonly<Record<Toleranced, Band>>;
  /** The resonance stays within this range at all eight corners. */
  readonly worstCase: Band;
  /** The single shifts added in quadrature, as for independent errors. */
  readonly rootSumSquare: Band;
  /** The frequencies that are in band at every corner; low > high where there are none. */
  readonly alwaysInBand: Band;
  readonly targetStaysInBand: boolean;
}

function rangeOf(results: readonly ModelResult[]): Band {
  const frequencies = results.map(centreOf);
  return { low: Math.min(...frequencies), high: Math.max(...frequencies) };
}

/**
 * Finds how far a made patch's resonance may stray, by the model that gave `best`. There is no answer where a
 * corner leaves that model's range.
 */
export function* spreadOf(
  values: CompleteValues,
  best: ModelResult,
  tolerances: Tolerances,
): Work<Spread | undefined> {
  const made = asMade(values, best);
  const solveMoved = (signs: Partial<Tolerances>): ModelResult | undefined => {
    const moved = (name: Toleranced): number => made[name] + (signs[name] ?? 0) * tolerances[name];
    const [er, height, radius] = TOLERANCED.map(moved);
    if (height <= 0 || height > radius) return undefined;
    return resultOf(best.model, { ...made, er: Math.max(1, er), height, radius });
  };
  const signs = [-1, 1];
  const cases = [
    ...TOLERANCED.flatMap((name) => signs.map((sign) => ({ [name]: sign }))),
    ...signs.flatMap((er) => signs.flatMap((height) => signs.map((radius) => ({ er, height, radius })))),
  ];
  const results: ModelResult[] = [];
  for (const moved of cases) {
    const result = solveMoved(moved);
    if (!result) return undefined;
    yield results.push(result) / cases.length;
  }
  const singles = TOLERANCED.map((_, i) => results.slice(2 * i, 2 * i + 2));
  const corners = results.slice(2 * TOLERANCED.length);

  const nominal = centreOf(best);
  const { bandwidth } = best;
  const target = values.frequency ?? nominal;
  const [er, height, radius] = singles.map(rangeOf);
  const combined = (side: keyof Band): number =>
    Math.hypot(...[er, height, radius].map((r) => r[side] - nominal));
  const bands = corners.map(bandOf);
  const alwaysInBand = {
    low: Math.max(...bands.map(({ low }) => low)),
    high: Math.min(...bands.map(({ high }) => high)),
  };
  return {
    model: best.model,
    nominal,
    target,
    allowed: { low: target / (1 + bandwidth / 2), high: target / Math.max(1 - bandwidth / 2, 0.1) },
    each: { er, height, radius },
    worstCase: rangeOf(corners),
    rootSumSquare: { low: nominal - combined('low'), high: nominal + combined('high') },
    alwaysInBand,
    targetStaysInBand: isInBand(target, alwaysInBand),
  };
}
