// The probe circuit that both models share: the pin's reactance in series with a parallel resonator.
import { ETA_0, wavenumber } from '../constants';
import { complex, type Complex, divide } from '../numerics/complex';
import type { ModelResult, Patch, Slab } from '../results';

const EULER_GAMMA = 0.5772156649;
/** m: the pin of an SMA connector. */
const SMA_PIN_DIAMETER = 1.27e-3;

export function probeDiameter(patch: Pick<Patch, 'probe'>, radius: number): number {
  return patch.probe ?? Math.min(SMA_PIN_DIAMETER, radius / 10);
}

/** X_p = (η0/2π)·μr·k0·h·(ln(2/(n·k0·r_p)) − γ), in Ω. */
export function probeReactance({ height, er, mur }: Slab, diameter: number, frequency: number): number {
  const k0 = wavenumber(frequency);
  const logarithm = Math.log(4 / (Math.sqrt(er * mur) * k0 * diameter));
  return (ETA_0 / (2 * Math.PI)) * mur * k0 * height * (logarithm - EULER_GAMMA);
}

export interface Resonator {
  readonly frequency: number;
  readonly q: number;
  readonly resistance: number;
}

/** Z_in = j·X_p + R/(1 + j·Q·(f/f0 − f0/f)) */
export function circuitImpedance(resonator: Resonator, reactance: number, frequency: number): Complex {
  const detuning = resonator.q * (frequency / resonator.frequency - resonator.frequency / frequency);
  const conducting = resonator.resistance / (1 + detuning * detuning);
  return complex(conducting, reactance - conducting * detuning);
}

/** Γ = (Z − Z0)/(Z + Z0) */
export function reflectionOf(impedance: Complex, z0: number): Complex {
  return divide(complex(impedance.re - z0, impedance.im), complex(impedance.re + z0, impedance.im));
}

/** Z = Z0·(1 + Γ)/(1 − Γ) */
export function impedanceOf(reflection: Complex, z0: number): Complex {
  const { re, im } = reflection;
  return divide(complex(z0 * (1 + re), z0 * im), complex(1 - re, -im));
}

export function inputImpedance(patch: Patch, result: ModelResult, frequency: number): Complex {
  const resonator = { frequency: result.frequency, q: result.qTotal, resistance: result.port.resistance };
  return circuitImpedance(resonator, probeReactance(patch, result.port.probe, frequency), frequency);
}

export function s11At(patch: Patch, result: ModelResult, frequency: number): Complex {
  return reflectionOf(inputImpedance(patch, result, frequency), patch.z0);
}

export interface PerfectMatch {
  readonly frequency: number;
  readonly resistance: number;
}

/** Z_in = Z0 where Q·(f/f0 − f0/f) = X_p/Z0 and R = (Z0² + X_p²)/Z0, with X_p taken at that same f. */
export function perfectMatch(
  patch: Patch,
  diameter: number,
  resonance: number,
  q: number,
): PerfectMatch | undefined {
  let frequency = resonance;
  for (let iteration = 0; iteration < 40; iteration++) {
    const reactance = probeReactance(patch, diameter, frequency);
    const half = reactance / (2 * patch.z0 * q);
    const next = resonance * (half + Math.sqrt(half * half + 1));
    if (Math.abs(next - frequency) < 1e-10 * resonance) {
      return { frequency: next, resistance: patch.z0 + (reactance * reactance) / patch.z0 };
    }
    frequency = next;
  }
  return undefined;
}
