// From a measured resonance back to the substrate that explains it.
import { wavenumber, X11 } from '../constants';
import { circuitImpedance, probeDiameter, probeReactance, reflectionOf, type Resonator } from '../feed/probe';
import { add, complex, type Complex, multiply, scale, subtract } from '../numerics/complex';
import { secantRoot } from '../numerics/roots';
import type { ModelResult, Patch } from '../results';
import { analyseFullWave, FULL_WAVE_RANGE } from '../slab/model';
import { delayFactor, delayPerRadian, weightsFor } from './circle';
import { minimise, sumOfSquares } from './leastSquares';
import type { FittedResonance } from './resonances';
import { type Sample, samplesWithin, thinned } from './trace';

/** A patch as it was made. Its εr and tanδ are not used, and z0 is the measurement's reference. */
export type Board = Patch & { readonly radius: number };

export interface Material {
  readonly er: number;
  /** Below zero where the measured Q is more than a lossless substrate allows. */
  readonly tand: number;
  /** The patch's own resonance, Q and resistance, without the probe's reactance. */
  readonly resonator: Resonator;
}

/** Fits the probe circuit itself, behind a line of any loss and delay. It has none of the circle's bias at low Q. */
function fitCircuit(
  board: Board,
  samples: readonly Sample[],
  fit: FittedResonance,
  coupling: number,
): Resonator {
  const probe = probeDiameter(board, board.radius);
  const reactances = samples.map(({ frequency }) => probeReactance(board, probe, frequency));
  const weights = weightsFor(fit, samples);
  const x = probeReactance(board, probe, fit.loadedFrequency) / board.z0;
  const q = fit.loadedQ * (1 + coupling);
  // The loaded resonance lies where Q·(f/f0 − f0/f) = β·X_p/Z0, and β = R·Z0/(Z0² + X_p²).
  const resonatorAt = ([shift, growth, strength]: number[]): Resonator => ({
    frequency: fit.loadedFrequency * Math.exp((shift - (coupling * x) / 2) / q),
    q: q * Math.exp(growth),
    resistance: coupling * board.z0 * (1 + x * x) * Math.exp(strength),
  });
  // The probe's reactance has a delay of its own, which the circle counted as cable.
  const cableDelay = fit.delay - x / (Math.PI * fit.loadedFrequency * (1 + x * x));
  const residualsAt = (parameters: number[]): Complex[] => {
    const resonator = resonatorAt(parameters);
    const line = { ...fit, delay: cableDelay + parameters[3] * delayPerRadian(samples) };
    const model = samples.map(({ frequency }, i) => {
      const reflection = reflectionOf(circuitImpedance(resonator, reactances[i], frequency), board.z0);
      return scale(multiply(reflection, delayFactor(line, frequency)), weights[i]);
    });
    const measured = samples.map(({ s11 }, i) => scale(s11, weights[i]));
    const overlap = model.reduce(
      (sum, m, i) => add(sum, multiply(complex(m.re, -m.im), measured[i])),
      complex(0),
    );
    const cable = scale(overlap, 1 / sumOfSquares(model));
    return model.map((value, i) => subtract(measured[i], multiply(cable, value)));
  };
  return resonatorAt(minimise(4, residualsAt));
}

/** The εr at which the lossless board resonates at `frequency`, with its result there. */
function permittivityFor(board: Board, frequency: number): { er: number; result: ModelResult } | undefined {
  let found: { er: number; result: ModelResult } | undefined;
  const mismatch = (logEr: number): number => {
    // Past the range, the ends are extended as f ∝ 1/√εr, so that the search can come back.
    const er = Math.min(Math.max(Math.exp(logEr), 1), FULL_WAVE_RANGE.er);
    const result = analyseFullWave({ ...board, er, tand: 0, feed: 0 });
    if (typeof result === 'string') return NaN;
    found = { er, result };
    return Math.log(result.frequency / frequency) - (logEr - Math.log(er)) / 2;
  };
  const cavity = (X11 / (wavenumber(frequency) * board.radius)) ** 2 / board.mur;
  const logEr = secantRoot(mismatch, Math.log(cavity), -0.5, 1e-7);
  // Air reads a little either side of 1.
  const isInRange = logEr !== undefined && logEr > -0.01 && logEr < Math.log(FULL_WAVE_RANGE.er) + 1e-6;
  return isInRange ? found : undefined;
}

/** Undefined where no substrate in the full-wave model's range puts TM11 at this resonance. */
export function explainResonance(
  board: Board,
  trace: readonly Sample[],
  fit: FittedResonance,
): Material | undefined {
  const rough = permittivityFor(board, fit.loadedFrequency);
  if (fit.coupling === null) return undefined;
  // X_p depends on εr only through a logarithm, so the rough value serves.
  const samples = thinned(samplesWithin(trace, fit.window), 600);
  const resonator = fitCircuit({ ...board, er: rough?.er ?? 1 }, samples, fit, fit.coupling);
  const found = permittivityFor(board, resonator.frequency);
  if (!found) return undefined;
  const { qTotal: losslessQ, fillingFactor } = found.result;
  return { er: found.er, tand: (1 / resonator.q - 1 / losslessQ) / fillingFactor, resonator };
}
