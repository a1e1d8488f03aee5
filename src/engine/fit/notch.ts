// One resonance in a magnitude alone, on a sloping background B, with x = Q_L·(f/f_L − f_L/f):
//   |S11| = B·√((g² + x²)/(1 + x²)),   g = |1 − β|/(1 + β)
// A coupling of β and one of 1/β give the same g, so the magnitude cannot tell them apart.
import { abs, complex, type Complex } from '../numerics/complex';
import { minimise } from './leastSquares';
import type { Sample } from './trace';

export interface Notch {
  readonly loadedFrequency: number;
  readonly loadedQ: number;
  /** This is g, the share of the background that is left at the bottom. */
  readonly floor: number;
  /** B = background + slope·x. */
  readonly background: number;
  readonly slope: number;
}

type NotchShape = Pick<Notch, 'loadedFrequency' | 'loadedQ' | 'floor'>;

const detuningOf = ({ loadedFrequency, loadedQ }: NotchShape, frequency: number): number =>
  loadedQ * (frequency / loadedFrequency - loadedFrequency / frequency);
const profileAt = ({ floor }: NotchShape, x: number): number =>
  Math.sqrt((floor * floor + x * x) / (1 + x * x));

export function notchAt(notch: Notch, frequency: number): number {
  const x = detuningOf(notch, frequency);
  return (notch.background + notch.slope * x) * profileAt(notch, x);
}

/** The background is linear, so for a given shape it follows from the two normal equations. */
function withBackground(shape: NotchShape, samples: readonly Sample[]): Notch {
  let [flat, mixed, tilted, level, moment] = [0, 0, 0, 0, 0];
  for (const { frequency, s11 } of samples) {
    const x = detuningOf(shape, frequency);
    const profile = profileAt(shape, x);
    flat += profile * profile;
    mixed += profile * profile * x;
    tilted += profile * profile * x * x;
    level += profile * abs(s11);
    moment += profile * x * abs(s11);
  }
  const determinant = flat * tilted - mixed * mixed;
  const background = (level * tilted - moment * mixed) / determinant;
  return { ...shape, background, slope: (moment * flat - level * mixed) / determinant };
}

export function refineNotch(start: NotchShape, samples: readonly Sample[]): Notch {
  // The fit runs on g², since |S11| does not change with g itself at a perfect match.
  const notchWith = ([shift, growth, rise]: number[]): Notch =>
    withBackground(
      {
        loadedFrequency: start.loadedFrequency * Math.exp(shift / Math.max(start.loadedQ, 2)),
        loadedQ: start.loadedQ * Math.exp(growth),
        floor: Math.min(0.999, Math.sqrt(Math.abs(start.floor ** 2 + rise))),
      },
      samples,
    );
  const residualsAt = (parameters: number[]): Complex[] => {
    const notch = notchWith(parameters);
    return samples.map(({ frequency, s11 }) => complex(abs(s11) - notchAt(notch, frequency)));
  };
  return notchWith(minimise(3, residualsAt));
}
