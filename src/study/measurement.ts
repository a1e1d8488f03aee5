// From a measured trace to its resonances and, given the board, to the substrate that explains them.
import { type Problem, refuse, warning } from '../design/problem';
import { type CompleteValues, specificationOf } from '../design/specification';
import { writeQuantity } from '../design/units';
import { explainResonance } from '../engine/fit/material';
import { type Doubt, fitResonances, type FittedResonance, LEAST_POINTS } from '../engine/fit/resonances';
import { type Sample, samplesWithin, type Span } from '../engine/fit/trace';
import type { ModelName } from '../engine/results';
import { modelsFor, resultOf, solve } from './solve';

export interface Trace {
  readonly samples: readonly Sample[];
  /** The reference resistance is in Ω. */
  readonly reference: number;
  readonly ports: number;
}

export interface Explanation {
  /** The patch's own resonance, without the pull of the probe and the line. */
  readonly frequency: number;
  /** The substrate is found by this model: the as-built one where the design has a board. */
  readonly model: ModelName;
  readonly er: number;
  /** Null where the measured Q is higher than even a lossless substrate allows. */
  readonly tand: number | null;
  /** The radius that would resonate at the board's target frequency on this same substrate. */
  readonly radiusForTarget: number | null;
}

export interface MeasuredResonance extends FittedResonance {
  /** Undefined without a board; null where no substrate explains it. */
  readonly explanation?: Explanation | null;
}

export interface Measurement {
  readonly resonances: readonly MeasuredResonance[];
  readonly problems: readonly Problem[];
}

const DOUBTS: Readonly<Record<Doubt, string>> = {
  misfit: 'the data does not follow a single resonance; choose a narrower span, or check the calibration',
  noise: 'the noise is large beside the dip; average more, or narrow the IF bandwidth',
  sparse: 'fewer than 3 points lie within the resonance; sweep a narrower span',
  'cut-off': 'the sweep ends inside the resonance; sweep a wider span',
  unphysical: 'the circle is too large for a passive resonator; check the calibration',
};

const hertz = (frequency: number): string => writeQuantity(frequency, 'frequency', 5);

/** The board is the antenna that was measured. It has its radius, and its own εr and tanδ are not used. */
function explain(
  board: CompleteValues,
  samples: readonly Sample[],
  fit: FittedResonance,
): Explanation | null {
  const specification = specificationOf({ ...board, feed: 0 });
  const model = modelsFor('both', [specification.antenna]).at(-1) as ModelName;
  const material = explainResonance(specification, (each) => solve(model, each), samples, fit);
  if (!material) return null;
  const { er, resonator } = material;
  // A few per cent of Q is within what the fit and the model can tell.
  const tand = material.tand * resonator.q < -0.05 ? null : Math.max(0, material.tand);
  const retuned =
    board.frequency === undefined
      ? undefined
      : resultOf(model, { ...board, radius: undefined, er, tand: tand ?? 0 });
  return { frequency: resonator.frequency, model, er, tand, radiusForTarget: retuned?.radius ?? null };
}

function warningsOn({ loadedFrequency, doubts, explanation }: MeasuredResonance): Problem[] {
  const at = hertz(loadedFrequency);
  const problems: Problem[] = [];
  if (doubts.length > 0) {
    problems.push(
      warning(
        'poor-fit',
        `Poor fit at ${at}, so do not rely on its Q: ${doubts.map((d) => DOUBTS[d]).join('; also, ')}.`,
      ),
    );
  }
  if (explanation === null) {
    problems.push(
      warning(
        'unexplained',
        `No substrate in the solver’s range puts this disk’s TM11 mode at ${at}. Check the radius and height; it may be another mode.`,
      ),
    );
  } else if (explanation?.tand === null) {
    problems.push(
      warning(
        'unexplained',
        `The Q at ${at} is higher than this patch could have with no dielectric loss, so there is no tand. Check the height and the metal.`,
      ),
    );
  }
  return problems;
}

/** Throws an InputError where there is nothing to fit. */
export function measure(trace: Trace, span?: Span, board?: CompleteValues): Measurement {
  const samples = span ? samplesWithin(trace.samples, span) : trace.samples;
  const swept = `${hertz(trace.samples[0].frequency)} to ${hertz(trace.samples[trace.samples.length - 1].frequency)}`;
  if (samples.length < LEAST_POINTS) {
    const mend = span ? `Widen the span; the file runs from ${swept}.` : 'Sweep again with more points.';
    refuse(
      'too-few-points',
      `Too few points: the ${span ? 'span' : 'file'} holds ${samples.length}, and a fit needs ${LEAST_POINTS}. ${mend}`,
    );
  }
  const fits = fitResonances(samples, span !== undefined);
  if (fits.length === 0) {
    const where = span ? `${hertz(span.from)} to ${hertz(span.to)}` : swept;
    refuse(
      'no-resonance',
      `No resonance from ${where}: |S11| has no dip that stands out from the noise. Take a span with the whole dip in it, and check the port.`,
    );
  }
  const resonances = fits.map((fit): MeasuredResonance =>
    board ? { ...fit, explanation: explain({ ...board, z0: trace.reference }, samples, fit) } : fit,
  );
  return { resonances, problems: resonances.flatMap(warningsOn) };
}
