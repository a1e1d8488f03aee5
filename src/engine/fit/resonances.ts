import { type Band, bandBelow } from '../band';
import { abs } from '../numerics/complex';
import { type Circle, delayCandidates, type LineShape, refineCircle, residualsOf } from './circle';
import { findDips, type MeasuredDip, noiseOf } from './dips';
import { sumOfSquares } from './leastSquares';
import { type Sample, samplesWithin, type Span, thinned } from './trace';

/** Seven real unknowns need at least this many points to leave a residual worth judging. */
export const LEAST_POINTS = 10;
const MINUS_10_DB = 10 ** (-10 / 20);
/** The fit takes f_L·(1 ± reach/Q_L). Further out, a patch no longer follows the model. */
const WINDOW_REACH = 1.5;
const MOST_RESONANCES = 12;
const MOST_FITTED_POINTS = 2000;

/** Why a fitted Q is not to be trusted. */
export type Doubt = 'misfit' | 'noise' | 'sparse' | 'cut-off' | 'unphysical';

export interface FittedResonance extends Circle {
  /** Null where the circle is too large for a passive resonator. */
  readonly unloadedQ: number | null;
  /** The coupling β is above 1 where the resonator is over-coupled. */
  readonly coupling: number | null;
  readonly rmsError: number;
  /** The measured |S11| is below −10 dB throughout this band. */
  readonly band: Band | null;
  /** Only the samples within this span were fitted. */
  readonly window: Span;
  readonly doubts: readonly Doubt[];
}

function windowAround(
  { loadedFrequency, loadedQ }: LineShape,
  trace: readonly Sample[],
  within: Span,
): Sample[] {
  const reach = (WINDOW_REACH * loadedFrequency) / loadedQ;
  const samples = samplesWithin(trace, {
    from: Math.max(within.from, loadedFrequency - reach),
    to: Math.min(within.to, loadedFrequency + reach),
  });
  if (samples.length >= LEAST_POINTS) return samples;
  const above = trace.filter(({ frequency }) => frequency < loadedFrequency).length;
  const first = Math.max(0, Math.min(above - LEAST_POINTS / 2, trace.length - LEAST_POINTS));
  return trace.slice(first, first + LEAST_POINTS);
}

function doubtsAbout(circle: Circle, samples: readonly Sample[]): Doubt[] {
  const residuals = residualsOf(circle, samples);
  const size = abs(circle.diameter);
  const noise = Math.hypot(noiseOf(residuals.map(({ re }) => re)), noiseOf(residuals.map(({ im }) => im)));
  // What noise cannot account for, allowing for the scatter of its own estimate.
  const allowance = noise ** 2 * (1 + 6 / Math.sqrt(samples.length));
  const systematic = Math.sqrt(Math.max(0, sumOfSquares(residuals) / samples.length - allowance));
  const halfWidth = circle.loadedFrequency / (2 * circle.loadedQ);
  const halfPower = { from: circle.loadedFrequency - halfWidth, to: circle.loadedFrequency + halfWidth };
  const inside = samplesWithin(samples, halfPower).length;
  // Q_0 = Q_L·2/(2 − D) magnifies errors in D as the coupling grows.
  const gap = 2 * abs(circle.detuned) - size;
  const relative = 1 / Math.min(size, 2 * Math.abs(gap));
  const checks: [Doubt, boolean][] = [
    ['misfit', systematic * relative > 0.025],
    ['noise', (3 * noise * relative) / Math.sqrt(Math.max(inside, 1)) > 0.03],
    ['sparse', inside < 3],
    [
      'cut-off',
      halfPower.from < samples[0].frequency || halfPower.to > samples[samples.length - 1].frequency,
    ],
    ['unphysical', gap <= 0],
  ];
  return checks.filter(([, failed]) => failed).map(([doubt]) => doubt);
}

function fitDip(trace: readonly Sample[], dip: MeasuredDip, wholeTrace: boolean): FittedResonance {
  const samplesFor = (shape: LineShape): Sample[] =>
    thinned(wholeTrace ? trace : windowAround(shape, trace, dip.span), MOST_FITTED_POINTS);
  const guess = { loadedFrequency: dip.frequency, loadedQ: dip.loadedQ, delay: 0 };
  let samples = samplesFor(guess);
  const few = thinned(samples, 80);
  const misfit = (circle: Circle): number => sumOfSquares(residualsOf(circle, few));
  const starts = delayCandidates(guess, samples).map((delay) => refineCircle({ ...guess, delay }, few));
  let circle = starts.reduce((best, other) => (misfit(other) < misfit(best) ? other : best));
  for (const most of [150, 150, MOST_FITTED_POINTS]) {
    samples = samplesFor(circle);
    circle = refineCircle(circle, thinned(samples, most));
  }

  // D = |K/S_D| is free of the cable's loss; β = D/(2 − D).
  const diameter = abs(circle.diameter) / abs(circle.detuned);
  const coupling = diameter < 2 ? diameter / (2 - diameter) : null;
  const around = samplesWithin(trace, dip.span);
  const band = bandBelow(
    MINUS_10_DB,
    around.map(({ frequency }) => frequency),
    around.map(({ s11 }) => abs(s11)),
  );
  return {
    ...circle,
    unloadedQ: coupling === null ? null : circle.loadedQ * (1 + coupling),
    coupling,
    rmsError: Math.sqrt(sumOfSquares(residualsOf(circle, samples)) / samples.length),
    band: band ?? null,
    window: { from: samples[0].frequency, to: samples[samples.length - 1].frequency },
    doubts: doubtsAbout(circle, samples),
  };
}

/**
 * Every resonance in a trace of at least LEAST_POINTS, the deepest dip first. With `spanIsChosen`, a lone
 * resonance is fitted over the whole trace.
 */
export function fitResonances(trace: readonly Sample[], spanIsChosen: boolean = false): FittedResonance[] {
  const dips = findDips(trace).slice(0, MOST_RESONANCES);
  return dips.flatMap((dip, rank) => {
    const fit = fitDip(trace, dip, spanIsChosen && dips.length === 1);
    const isRipple = rank > 0 && fit.doubts.length > 0 && dip.depth < 0.1;
    return Number.isFinite(fit.rmsError) && !isRipple ? [fit] : [];
  });
}
