// A microstrip line of thin metal, after Hammerstad and Jensen, IEEE MTT-S Digest, 1980.
import type { Slab } from '../antenna';
import { ETA_0, frequencyOfWavenumber, MU_0 } from '../constants';
import { bracketedRoot } from '../numerics/roots';

/** This is the impedance in Ω with air for the substrate, where u = w/h. */
function impedanceInAir(u: number): number {
  const f = 6 + (2 * Math.PI - 6) * Math.exp(-((30.666 / u) ** 0.7528));
  return (ETA_0 / (2 * Math.PI)) * Math.log(f / u + Math.sqrt(1 + 4 / (u * u)));
}

function staticPermittivity(u: number, er: number): number {
  const a =
    1 + Math.log((u ** 4 + (u / 52) ** 2) / (u ** 4 + 0.432)) / 49 + Math.log(1 + (u / 18.1) ** 3) / 18.7;
  const b = 0.564 * ((er - 0.9) / (er + 3)) ** 0.053;
  return (er + 1) / 2 + ((er - 1) / 2) * (1 + 10 / u) ** (-a * b);
}

export function lineImpedance(width: number, { height, er }: Slab): number {
  return impedanceInAir(width / height) / Math.sqrt(staticPermittivity(width / height, er));
}

/** The width stays within 0.002 to 200 heights. */
export function widthForImpedance(impedance: number, slab: Slab): number {
  const excess = (logWidth: number): number => Math.log(lineImpedance(Math.exp(logWidth), slab) / impedance);
  const [narrowest, widest] = [0.002, 200].map((u) => Math.log(u * slab.height));
  if (excess(narrowest) < 0) return Math.exp(narrowest);
  return Math.exp(excess(widest) > 0 ? widest : bracketedRoot(excess, narrowest, widest, 1e-12));
}

export interface Microstrip {
  readonly impedance: number;
  /** The wave's phase constant is k0 times this. */
  readonly index: number;
  /** Strip and ground together have this resistance in Ω/m. */
  readonly resistance: number;
  /** This is the attenuation by metal and substrate in Np/m. */
  readonly attenuation: number;
}

/** The permittivity rises with frequency by Getsinger's law, IEEE Trans. MTT-21(1), 1973. */
export function microstripAt(width: number, slab: Slab, conductivity: number, k0: number): Microstrip {
  const { height, er, tand } = slab;
  const frequency = frequencyOfWavenumber(k0);
  const impedance = lineImpedance(width, slab);
  const dispersion = (0.6 + 0.009 * impedance) * ((2 * MU_0 * height * frequency) / impedance) ** 2;
  const effective = er - (er - staticPermittivity(width / height, er)) / (1 + dispersion);
  const index = Math.sqrt(effective);
  // R′ = 2·R_s·K_i/w, where K_i tells how far the current spreads past the strip's width.
  const spreading = Math.exp(-1.2 * (impedanceInAir(width / height) / ETA_0) ** 0.7);
  const resistance = (2 * Math.sqrt((Math.PI * frequency * MU_0) / conductivity) * spreading) / width;
  const filling = er === 1 ? 1 : (effective - 1) / (er - 1);
  const attenuation = resistance / (2 * impedance) + (k0 * er * filling * tand) / (2 * index);
  return { impedance, index, resistance, attenuation };
}
