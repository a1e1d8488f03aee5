// The curve that is fitted to a dip: a circle where the trace has a phase, and a notch where it has none.
import { abs, complex, type Complex, subtract } from '../numerics/complex';
import { type Circle, circleAt, delayCandidates, refineCircle } from './circle';
import type { MeasuredDip } from './dips';
import { sumOfSquares } from './leastSquares';
import { type Notch, notchAt, refineNotch } from './notch';
import { type Sample, thinned } from './trace';

export type FittedCurve = Circle | Notch;

export const isCircle = (curve: FittedCurve): curve is Circle => 'diameter' in curve;

export const curveAt = (curve: FittedCurve, frequency: number): Complex =>
  isCircle(curve) ? circleAt(curve, frequency) : complex(notchAt(curve, frequency));

export const residualsOf = (curve: FittedCurve, samples: readonly Sample[]): Complex[] =>
  samples.map(({ frequency, s11 }) => subtract(s11, curveAt(curve, frequency)));

/** Gives |S11| far from the resonance. */
export const backgroundOf = (curve: FittedCurve): number =>
  isCircle(curve) ? abs(curve.detuned) : curve.background;

/** D = |K/S_D| is free of the cable's loss, and β = D/(2 − D). A notch is taken as under-coupled. */
export const diameterOf = (curve: FittedCurve): number =>
  isCircle(curve) ? abs(curve.diameter) / abs(curve.detuned) : 1 - curve.floor;

export const refineCurve = (curve: FittedCurve, samples: readonly Sample[]): FittedCurve =>
  isCircle(curve) ? refineCircle(curve, samples) : refineNotch(curve, samples);

export function firstCurve(dip: MeasuredDip, samples: readonly Sample[], hasPhase: boolean): FittedCurve {
  const { loadedFrequency, loadedQ, lowestMagnitude, shoulder } = dip;
  const few = thinned(samples, 80);
  if (!hasPhase) return refineNotch({ loadedFrequency, loadedQ, floor: lowestMagnitude / shoulder }, few);
  const guess = { loadedFrequency, loadedQ, delay: 0 };
  const misfit = (circle: Circle): number => sumOfSquares(residualsOf(circle, few));
  const starts = delayCandidates(guess, samples).map((delay) => refineCircle({ ...guess, delay }, few));
  return starts.reduce((best, other) => (misfit(other) < misfit(best) ? other : best));
}
