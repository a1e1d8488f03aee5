import { analyseCad } from '../engine/cad/model';
import { wavenumber } from '../engine/constants';
import { analyseFullWave } from '../engine/slab/model';
import type { Analysis, ModelName, ModelResult, Patch } from '../engine/results';

export function analyse(patch: Patch, withFullWave: boolean = true): Analysis {
  const outcome = withFullWave ? analyseFullWave(patch) : null;
  const failed = typeof outcome === 'string';
  return {
    patch,
    cad: analyseCad(patch),
    fullWave: failed ? null : outcome,
    fullWaveFailure: failed ? outcome : null,
  };
}

const CACHE_SIZE = 500;
const cache = new Map<string, Analysis>();

/** Both models, reusing the most recent results. */
export function analyseCached(patch: Patch): Analysis {
  const key = JSON.stringify(patch);
  const analysis = cache.get(key) ?? analyse(patch);
  cache.delete(key);
  cache.set(key, analysis);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value as string);
  return analysis;
}

/** The result to build from: full-wave where there is one. */
export function bestResult({ cad, fullWave }: Analysis): ModelResult {
  return fullWave ?? cad;
}

export function bestModel({ fullWave }: Analysis): ModelName {
  return fullWave ? 'fullWave' : 'cad';
}

/** The patch as it would be made: its radius fixed, so that other changes move the resonance. */
export function asBuilt(analysis: Analysis): Patch & { readonly radius: number } {
  return { ...analysis.patch, radius: bestResult(analysis).radius };
}

/** h/λ in the substrate. */
export function electricalThickness({ height, er, mur }: Patch, frequency: number): number {
  return (wavenumber(frequency) * height * Math.sqrt(er * mur)) / (2 * Math.PI);
}

/** TE1, the second surface wave, propagates once k0·h·√(n² − 1) passes π/2. */
export function hasSecondSurfaceWave({ height, er, mur }: Patch, frequency: number): boolean {
  return wavenumber(frequency) * height * Math.sqrt(er * mur - 1) > Math.PI / 2;
}
