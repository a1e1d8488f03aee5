// Looks for a second mode within a resonance, as on a circularly polarised disk.
//
// Two modes of one Q act as a mode that the feed drives, coupled by κ to one that it does not:
//   z = β/(u + κ/(u + j·δ)),   u = 1 + j·Q·(f/f0 − f0/f),   S11 ∝ 1 − 2·e^(jψ)·z/(1 + z)
// For equal modes δ = 0, and they lie √κ/Q apart. The circle of one mode fits that well, but with too low a Q.
import {
  add,
  complex,
  type Complex,
  divide,
  multiply,
  phase,
  polar,
  scale,
  subtract,
} from '../numerics/complex';
import { type Circle, delayFactor, delayPerRadian, weightsFor } from './circle';
import { minimise, residualsAfterScaling, sumOfSquares } from './leastSquares';
import { type Sample, thinned } from './trace';

/** A weaker coupling changes Q by less than the fit can tell. */
const LEAST_KAPPA = 0.03;
/** Two modes must leave at most this share of what one leaves, beyond the noise. */
const CLEARLY_BETTER = 0.2;
const POINTS = 60;

/** `noise` is the rms of the trace's own scatter. */
export function hasTwin(circle: Circle, coupling: number, window: readonly Sample[], noise: number): boolean {
  const samples = thinned(window, POINTS);
  const weights = weightsFor(circle, samples);
  const measured = samples.map(({ s11 }, i) => scale(s11, weights[i]));
  const tilt = phase(divide(scale(circle.diameter, -1), circle.detuned));
  const residualsAt = ([
    shift,
    growth,
    strength,
    turn,
    twist,
    kappa = 0,
    offset = 0,
  ]: number[]): Complex[] => {
    const centre = circle.loadedFrequency * Math.exp(shift / circle.loadedQ);
    const q = circle.loadedQ * (1 + coupling) * Math.exp(growth);
    const beta = coupling * Math.exp(strength);
    const line = { ...circle, delay: circle.delay + turn * delayPerRadian(samples) };
    const diameter = polar(2 * beta, tilt + twist);
    const model = samples.map(({ frequency }, i) => {
      const y = q * (frequency / centre - centre / frequency);
      const loaded = add(complex(1 + beta, y), divide(complex(kappa), complex(1, y + offset)));
      const reflection = subtract(complex(1), divide(diameter, loaded));
      return scale(multiply(reflection, delayFactor(line, frequency)), weights[i]);
    });
    return residualsAfterScaling(measured, model);
  };
  const refined = (start: readonly number[]): number[] => {
    const moved = (steps: number[]): number[] => steps.map((step, i) => start[i] + step);
    return moved(minimise(start.length, (steps) => residualsAt(moved(steps))));
  };
  const scatter = noise ** 2 * weights.reduce((sum, weight) => sum + weight * weight, 0);
  const single = refined([0, 0, 0, 0, 0]);
  const singleMisfit = sumOfSquares(residualsAt(single));
  if (singleMisfit < 2 * scatter) return false;
  return [-1, 0, 1].some((offset) => {
    const pair = refined(refined([...single, 0.15, offset]));
    const isWithin = pair[5] / (1 + pair[6] ** 2 / 4) > LEAST_KAPPA && Math.abs(pair[6]) < 4;
    return isWithin && sumOfSquares(residualsAt(pair)) - scatter < CLEARLY_BETTER * (singleMisfit - scatter);
  });
}
