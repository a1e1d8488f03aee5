import { evenlySpaced } from './numerics/series';
import type { CommonResult, ModelResult } from './results';

export interface Band {
  readonly low: number;
  readonly high: number;
}

/** A target is held against the best match of the antenna as built, and against the resonance of an ideal disk. */
export function centreOf({ model, frequency, port }: ModelResult): number {
  return model === 'asBuilt' ? port.dip.frequency : frequency;
}

/** Gives the band that a matched feed has at the design's VSWR. */
export function bandOf(result: ModelResult): Band {
  const halfWidth = (result.frequency * result.bandwidth) / 2;
  return { low: centreOf(result) - halfWidth, high: centreOf(result) + halfWidth };
}

export function isInBand(frequency: number, { low, high }: Band): boolean {
  return frequency >= low && frequency <= high;
}

/** The band over which |S11| stays below `limit`, around the deepest point. Undefined unless both edges are seen. */
export function bandBelow(
  limit: number,
  frequencies: readonly number[],
  magnitudes: readonly number[],
): Band | undefined {
  const deepest = magnitudes.reduce((best, value, i) => (value < magnitudes[best] ? i : best), 0);
  if (!(magnitudes[deepest] < limit)) return undefined;
  const edge = (step: number): number | undefined => {
    let inside = deepest;
    while (magnitudes[inside + step] < limit) inside += step;
    const outside = inside + step;
    if (outside < 0 || outside >= magnitudes.length) return undefined;
    const share = (limit - magnitudes[inside]) / (magnitudes[outside] - magnitudes[inside]);
    return frequencies[inside] + share * (frequencies[outside] - frequencies[inside]);
  };
  const [low, high] = [edge(-1), edge(1)];
  return low === undefined || high === undefined ? undefined : { low, high };
}

/** Frequencies that show the whole resonance: f0·(1 ± 3/Q), more when over-coupled, and at most ±40 %. */
export function frequenciesAround(result: ModelResult, count: number): number[] {
  const { frequency, qTotal, port } = result;
  const reach = Math.min((1.5 * Math.max(2, 1 + port.resistance / port.z0)) / qTotal, 0.4);
  return evenlySpaced(frequency * (1 - reach), frequency * (1 + reach), count);
}

/** VSWR = (1 + |S11|)/(1 − |S11|) */
export const vswrOf = (reflection: number): number => (1 + reflection) / (1 - reflection);

/** |S11| = (VSWR − 1)/(VSWR + 1) */
export const reflectionAtVswr = (vswr: number): number => (vswr - 1) / (vswr + 1);

export const reachesVswr = ({ port }: CommonResult, vswr: number): boolean =>
  port.dip.reflection <= reflectionAtVswr(vswr);
