import { frequencyOfWavenumber, wavenumber, X11 } from '../constants';
import type { Patch } from '../results';
import { effectiveRadiusOf, physicalRadiusOf } from './fringing';

export interface Cavity {
  readonly frequency: number;
  readonly radius: number;
  readonly effectiveRadius: number;
}

/** The resonance k0·a_e = x/n, from the radius where there is one, else from the frequency. */
export function cavityOf(patch: Patch): Cavity {
  const { frequency, radius, fringing } = patch;
  const k0a = X11 / Math.sqrt(patch.er * patch.mur);
  if (radius !== undefined) {
    const effectiveRadius = effectiveRadiusOf(radius, patch, fringing);
    return { frequency: frequencyOfWavenumber(k0a / effectiveRadius), radius, effectiveRadius };
  }
  if (frequency === undefined) throw new RangeError('A patch needs a frequency or a radius.');
  const effectiveRadius = k0a / wavenumber(frequency);
  return { frequency, radius: physicalRadiusOf(effectiveRadius, patch, fringing), effectiveRadius };
}
