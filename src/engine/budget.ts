import { ETA_0, MU_0, wavenumber } from './constants';
import { bracketedRoot } from './numerics/roots';
import { perfectMatch, probeDiameter } from './feed/probe';
import type { ModelResult, Patch } from './results';

/** What a model finds before losses and the feed come in. */
export interface Resonance extends Pick<
  ModelResult,
  'frequency' | 'radius' | 'qSp' | 'qSw' | 'fillingFactor' | 'directivity' | 'pattern'
> {
  /** R(ρ)/Q in Ω, for a feed at ρ metres from the centre. It does not depend on the losses. */
  readonly resistancePerQ: (offset: number) => number;
}

/** Q_c = (η0/2)·μr·k0·h/R_s, with R_s = √(π·f·μ0/σ). */
function conductorQ({ height, mur, conductivity }: Patch, frequency: number): number {
  const surfaceResistance = Math.sqrt((Math.PI * frequency * MU_0) / conductivity);
  return ((ETA_0 / 2) * mur * wavenumber(frequency) * height) / surfaceResistance;
}

function offsetWithResistance(resonance: Resonance, resistancePerQ: number): number | null {
  // √R is nearly linear in ρ, so the search takes few steps.
  const target = Math.sqrt(resistancePerQ);
  const atEdge = Math.sqrt(resonance.resistancePerQ(resonance.radius));
  if (atEdge < target) return null;
  const excess = (offset: number): number => {
    if (offset === 0) return -target;
    return (offset === resonance.radius ? atEdge : Math.sqrt(resonance.resistancePerQ(offset))) - target;
  };
  return bracketedRoot(excess, 0, resonance.radius, 1e-9);
}

/** Adds the losses, the totals and the feed, which are the same for both models. */
export function completeBudget(patch: Patch, resonance: Resonance): ModelResult {
  const { frequency, radius, qSp, qSw, fillingFactor, directivity, pattern } = resonance;
  const qD = 1 / (fillingFactor * patch.tand);
  const qC = conductorQ(patch, frequency);
  const qTotal = 1 / (1 / qSp + 1 / qSw + 1 / qD + 1 / qC);
  const efficiency = qTotal / qSp;

  const probe = probeDiameter(patch, radius);
  const match = perfectMatch(patch, probe, frequency, qTotal);
  const matchedFeed = match ? offsetWithResistance(resonance, match.resistance / qTotal) : null;
  const wanted = patch.feed ?? matchedFeed;
  const feed = wanted !== null && wanted <= radius ? wanted : null;
  const offset = feed ?? radius - probe / 2;
  const resistance = qTotal * resonance.resistancePerQ(offset);

  return {
    frequency,
    radius,
    qSp,
    qSw,
    qD,
    qC,
    qTotal,
    efficiency,
    bandwidth: (patch.vswr - 1) / (qTotal * Math.sqrt(patch.vswr)),
    directivity,
    gain: directivity * efficiency,
    feed,
    feedResistance: feed === null ? null : resistance,
    matchedFeed,
    matchFrequency: match && matchedFeed !== null ? match.frequency : null,
    port: { offset, resistance, probe },
    fillingFactor,
    pattern,
  };
}
