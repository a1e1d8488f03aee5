import { analyse, asBuilt, bestResult } from './analyse';
import { type Band, bandOf, isInBand } from '../engine/band';
import type { Analysis, ModelResult, Patch } from '../engine/results';

export const TOLERANCED = ['er', 'height', 'radius'] as const;
export type Toleranced = (typeof TOLERANCED)[number];

/** Half-widths, in the parameter's own SI unit. */
export type Tolerances = Readonly<Record<Toleranced, number>>;

export interface Spread {
  readonly nominal: number;
  readonly target: number;
  /** The resonances that keep the target in a band of the nominal width. */
  readonly allowed: Band;
  /** The resonance as one parameter alone runs through its tolerance. */
  readonly each: Readonly<Record<Toleranced, Band>>;
  /** The resonance over all eight corners. */
  readonly worstCase: Band;
  /** The single shifts added in quadrature, as for independent errors. */
  readonly rootSumSquare: Band;
  /** The frequencies that are in band at every corner; low > high where there are none. */
  readonly alwaysInBand: Band;
  readonly targetStaysInBand: boolean;
}

function rangeOf(results: readonly ModelResult[]): Band {
  const frequencies = results.map(({ frequency }) => frequency);
  return { low: Math.min(...frequencies), high: Math.max(...frequencies) };
}

/**
 * How far a made patch's resonance may stray. Undefined where a corner leaves the range of the model in use.
 * It yields its progress after each solve.
 */
export function* spreadOf(
  analysis: Analysis,
  tolerances: Tolerances,
): Generator<number, Spread | undefined, void> {
  const built = asBuilt(analysis);
  const useFullWave = analysis.fullWave !== null;
  const solve = (signs: Partial<Tolerances>): ModelResult | null => {
    const moved = (name: Toleranced): number => built[name] + (signs[name] ?? 0) * tolerances[name];
    const [er, height, radius] = TOLERANCED.map(moved);
    if (height <= 0 || height > radius) return null;
    const patch: Patch = { ...built, er: Math.max(1, er), height, radius };
    return analyse(patch, useFullWave)[useFullWave ? 'fullWave' : 'cad'];
  };
  const signs = [-1, 1];
  const cases = [
    ...TOLERANCED.flatMap((name) => signs.map((sign) => ({ [name]: sign }))),
    ...signs.flatMap((er) => signs.flatMap((height) => signs.map((radius) => ({ er, height, radius })))),
  ];
  const results: ModelResult[] = [];
  for (const moved of cases) {
    const result = solve(moved);
    if (!result) return undefined;
    yield results.push(result) / cases.length;
  }
  const singles = TOLERANCED.map((_, i) => results.slice(2 * i, 2 * i + 2));
  const corners = results.slice(2 * TOLERANCED.length);

  const { frequency: nominal, bandwidth } = bestResult(analysis);
  const target = analysis.patch.frequency ?? nominal;
  const [er, height, radius] = singles.map(rangeOf);
  const combined = (side: keyof Band): number =>
    Math.hypot(...[er, height, radius].map((r) => r[side] - nominal));
  const bands = corners.map(bandOf);
  const alwaysInBand = {
    low: Math.max(...bands.map(({ low }) => low)),
    high: Math.min(...bands.map(({ high }) => high)),
  };
  return {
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
