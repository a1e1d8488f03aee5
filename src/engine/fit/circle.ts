// One resonance behind a line of unknown delay (NPL Report MAT 58, A. P. Gregory, 2021):
//   S11(f) = e^(−j·2π·(f − f_L)·τ)·(S_D + K/(1 + j·2·Q_L·(f/f_L − 1)))
import {
  abs,
  add,
  complex,
  type Complex,
  multiply,
  phase,
  polar,
  scale,
  subtract,
} from '../numerics/complex';
import { minimise, sumOfSquares } from './leastSquares';
import { type Sample, thinned } from './trace';

/** These three parameters enter the model non-linearly, so they are found by iteration. */
export interface LineShape {
  readonly loadedFrequency: number;
  readonly loadedQ: number;
  /** The line's delay τ is taken there and back, in seconds. */
  readonly delay: number;
}

export interface Circle extends LineShape {
  /** S_D is the reflection far from resonance. */
  readonly detuned: Complex;
  /** K, the circle's diameter as a vector from S_D. */
  readonly diameter: Complex;
}

type Centre = Pick<LineShape, 'loadedFrequency' | 'loadedQ'>;

function lorentzian({ loadedFrequency, loadedQ }: Centre, frequency: number): Complex {
  const x = 2 * loadedQ * (frequency / loadedFrequency - 1);
  return complex(1 / (1 + x * x), -x / (1 + x * x));
}

export function delayFactor(shape: Pick<LineShape, 'loadedFrequency' | 'delay'>, frequency: number): Complex {
  return polar(1, -2 * Math.PI * (frequency - shape.loadedFrequency) * shape.delay);
}

export function circleAt(circle: Circle, frequency: number): Complex {
  const atResonator = add(circle.detuned, multiply(circle.diameter, lorentzian(circle, frequency)));
  return multiply(delayFactor(circle, frequency), atResonator);
}

export function weightsFor(shape: Centre, samples: readonly Sample[]): number[] {
  return samples.map(({ frequency }) => abs(lorentzian(shape, frequency)));
}

/** S_D and K are linear, so for a given shape they follow from a weighted regression. */
function regress(
  shape: LineShape,
  samples: readonly Sample[],
  weights: readonly number[],
): { circle: Circle; residuals: Complex[] } {
  const advance = { ...shape, delay: -shape.delay };
  const xs = samples.map(({ frequency }) => lorentzian(shape, frequency));
  const ys = samples.map(({ frequency, s11 }) => multiply(s11, delayFactor(advance, frequency)));
  const mean = (valueAt: (index: number) => Complex): Complex => {
    let re = 0;
    let im = 0;
    let total = 0;
    for (let i = 0; i < weights.length; i++) {
      const value = valueAt(i);
      const weight = weights[i] * weights[i];
      re += weight * value.re;
      im += weight * value.im;
      total += weight;
    }
    return complex(re / total, im / total);
  };
  const meanX = mean((i) => xs[i]);
  const meanY = mean((i) => ys[i]);
  const conjugates = xs.map((x) => complex(x.re - meanX.re, meanX.im - x.im));
  const variance = mean((i) => multiply(conjugates[i], xs[i])).re;
  const diameter = scale(
    mean((i) => multiply(conjugates[i], ys[i])),
    1 / variance,
  );
  const detuned = subtract(meanY, multiply(diameter, meanX));
  const residuals = xs.map((x, i) => scale(subtract(ys[i], add(detuned, multiply(diameter, x))), weights[i]));
  return { circle: { ...shape, detuned, diameter }, residuals };
}

/** The delay that turns the phase by one radian across the samples. */
export function delayPerRadian(samples: readonly Sample[]): number {
  return 1 / (2 * Math.PI * (samples[samples.length - 1].frequency - samples[0].frequency));
}

function meanGroupDelay(samples: readonly Sample[]): number {
  let turn = 0;
  let width = 0;
  for (let i = 1; i < samples.length; i++) {
    const before = samples[i - 1];
    const step = multiply(samples[i].s11, complex(before.s11.re, -before.s11.im));
    turn += abs(step) * phase(step);
    width += abs(step) * (samples[i].frequency - before.frequency);
  }
  return -turn / (2 * Math.PI * width);
}

/** Starting delays, best first. An over-coupled resonance adds a whole turn of its own, so there may be two. */
export function delayCandidates(shape: LineShape, samples: readonly Sample[]): number[] {
  const few = thinned(samples, 60);
  const weights = weightsFor(shape, few);
  const centre = meanGroupDelay(samples);
  const trials = Array.from({ length: 81 }, (_, step) => {
    const delay = centre + (step - 55) * 0.2 * delayPerRadian(samples);
    return { delay, misfit: sumOfSquares(regress({ ...shape, delay }, few, weights).residuals) };
  });
  return trials
    .filter(({ misfit }, i) => !(trials[i - 1]?.misfit < misfit) && !(trials[i + 1]?.misfit < misfit))
    .sort((a, b) => a.misfit - b.misfit)
    .slice(0, 3)
    .map(({ delay }) => delay);
}

/** One pass. The weights are held fixed within it: weights that move with Q_L let it run off to infinity. */
export function refineCircle(start: LineShape, samples: readonly Sample[]): Circle {
  const weights = weightsFor(start, samples);
  const shapeAt = ([shift, growth, turn]: number[]): LineShape => ({
    loadedFrequency: start.loadedFrequency * Math.exp(shift / Math.max(start.loadedQ, 2)),
    loadedQ: start.loadedQ * Math.exp(growth),
    delay: start.delay + turn * delayPerRadian(samples),
  });
  const best = minimise(3, (parameters) => regress(shapeAt(parameters), samples, weights).residuals);
  return regress(shapeAt(best), samples, weights).circle;
}
