// Where a model stops holding, and where a design will not do what it is meant to.
import { entryFor } from '../design/design';
import type { ParameterName } from '../design/parameters';
import { type Problem, warning } from '../design/problem';
import { writeQuantity } from '../design/units';
import {
  analyse,
  analyseCached,
  bestResult,
  electricalThickness,
  hasSecondSurfaceWave,
} from '../study/analyse';
import { bandOf, isInBand } from '../engine/band';
import { FULL_WAVE_RANGE, fullWaveFrequency } from '../engine/slab/model';
import { abs } from '../engine/numerics/complex';
import { memoizeFor } from '../common/memo';
import { s11At } from '../engine/feed/probe';
import type { Analysis, FullWaveFailure } from '../engine/results';
import type { Evaluation } from '../study/evaluate';
import { showFrequency, showLength, showPercent, significant } from './digits';

/** h/λ in the substrate. About here the formula's radius starts to miss the band on common boards. */
const THICK = 0.05;

const FAILURES: Readonly<Record<FullWaveFailure, string>> = {
  'too-thin': `height/radius is below ${FULL_WAVE_RANGE.thinnest}, where the CAD formula is at its best`,
  'too-thick': `height/radius is above ${FULL_WAVE_RANGE.thickest}`,
  permittivity: `er is above ${FULL_WAVE_RANGE.er}`,
  permeability: `mur is above ${FULL_WAVE_RANGE.mur}`,
  'no-convergence': 'the solver did not converge on the TM11 mode',
};

const offBy = (shift: number): string =>
  `${writeQuantity(Math.abs(shift), 'frequency', 2)} ${shift < 0 ? 'low' : 'high'}`;

function retunedFor({ patch, fullWave }: Analysis, frequency: number | undefined): Analysis {
  const retuned = { ...patch, radius: undefined, frequency };
  return fullWave ? analyseCached(retuned) : analyse(retuned, false);
}

/** The radius that puts the resonance on the target, by the model in use. */
export function radiusForTarget(analysis: Analysis): number | undefined {
  const { patch, fullWave } = analysis;
  const retuned = retunedFor(analysis, analysis.patch.frequency);
  const radius = (fullWave ? retuned.fullWave : retuned.cad)?.radius;
  return radius !== undefined && radius >= patch.height ? radius : undefined;
}

function missedTarget(analysis: Analysis): string | undefined {
  const { frequency: target, radius } = analysis.patch;
  const best = bestResult(analysis);
  const band = bandOf(best);
  if (target === undefined || radius === undefined || isInBand(target, band)) return undefined;
  // A radius chosen to put the best match on the target, as probeShift advises, has not missed it.
  if (Math.abs((best.matchFrequency ?? Infinity) - target) < (band.high - band.low) / 10) return undefined;
  const better = radiusForTarget(analysis);
  return (
    `This radius resonates at ${showFrequency(best.frequency)}, ${offBy(best.frequency - target)}, so the target of ` +
    `${writeQuantity(target, 'frequency')} is outside the band (${showFrequency(band.low, 4)} to ${showFrequency(band.high, 4)}).` +
    (better === undefined ? '' : ` A radius of ${showLength(better)} hits it.`)
  );
}

/** On a thick substrate the pin's reactance moves the matched band off the resonance that the radius was chosen for. */
function probeShift(analysis: Analysis): string | undefined {
  const { patch } = analysis;
  const best = bestResult(analysis);
  const { frequency, matchFrequency, bandwidth } = best;
  const target = patch.frequency;
  if (
    target === undefined ||
    matchFrequency === null ||
    patch.feed !== undefined ||
    !isInBand(target, bandOf(best))
  )
    return undefined;
  // 0.35 of the band is most of the way from its middle to its edge.
  if (Math.min(matchFrequency - frequency, matchFrequency - target) < 0.35 * bandwidth * frequency)
    return undefined;
  const reflection = abs(s11At(patch, best, target));
  const lowered = retunedFor(analysis, (target * frequency) / matchFrequency);
  return (
    `The probe’s inductance moves the best match up to ${showFrequency(matchFrequency, 4)}; at ${writeQuantity(target, 'frequency')} the VSWR is ` +
    `${significant((1 + reflection) / (1 - reflection), 2)}. A radius of about ${showLength(bestResult(lowered).radius, 4)} puts the best match there.`
  );
}

export function warningsFor({ design, analysis }: Evaluation): Problem[] {
  const { patch, fullWave, fullWaveFailure } = analysis;
  const best = bestResult(analysis);
  const thickness = electricalThickness(patch, best.frequency);
  const checks: [
    code: string,
    about: ParameterName | undefined,
    message: string | false | null | undefined,
  ][] = [
    ['target-out-of-band', 'radius', missedTarget(analysis)],
    ['probe-shift', 'frequency', probeShift(analysis)],
    [
      'no-full-wave',
      undefined,
      fullWaveFailure && `No full-wave result: ${FAILURES[fullWaveFailure]}. The CAD result stands alone.`,
    ],
    [
      'thick-substrate',
      'height',
      thickness > THICK &&
        `The substrate is thick (${significant(thickness, 2)} of a wavelength in it), and the CAD formula assumes a thin one. ` +
          (fullWave ? 'Use the full-wave figures.' : 'Take its figures as rough.'),
    ],
    [
      'second-surface-wave',
      'height',
      hasSecondSurfaceWave(patch, best.frequency) &&
        'A second surface-wave mode (TE1) propagates, which the CAD formula leaves out. Use a thinner substrate.',
    ],
    [
      'unchecked-permeability',
      'mur',
      fullWave &&
        patch.mur > FULL_WAVE_RANGE.checkedMur &&
        `The full-wave solver is checked only up to mur ${FULL_WAVE_RANGE.checkedMur}.`,
    ],
    [
      'no-matching-feed',
      undefined,
      best.matchedFeed === null &&
        `No feed point matches ${patch.z0} Ω: even the edge offers too little resistance. Use a matching network or another substrate.`,
    ],
    [
      'feed-off-disk',
      'feed',
      patch.feed !== undefined &&
        best.feed === null &&
        `The feed lies outside the full-wave radius of ${showLength(best.radius)}. Move it inward.`,
    ],
    [
      'no-loss-tangent',
      undefined,
      !entryFor(design, 'tand') &&
        !design.substrate &&
        patch.er > 1 &&
        'No loss tangent is given, so total Q and efficiency come out too high. Add tand or a substrate.',
    ],
  ];
  return checks.flatMap(([code, parameter, message]) => {
    const range = (parameter && entryFor(design, parameter)?.source?.value) || design.anchor;
    return message ? [warning(code, message, { parameter, range })] : [];
  });
}

/** Plain sentences on where the two models differ enough to matter. */
export const comparisonOf = memoizeFor(({ patch, cad, fullWave }: Analysis): readonly string[] => {
  if (!fullWave) return [];
  const sentences: string[] = [];
  const isSized = patch.radius !== undefined;
  const shift = isSized
    ? cad.frequency - fullWave.frequency
    : (fullWaveFrequency(patch, cad.radius) ?? cad.frequency) - cad.frequency;
  const halfBands = Math.abs(shift) / ((fullWave.frequency * fullWave.bandwidth) / 2);
  if (halfBands > 0.5) {
    const subject = isSized ? 'The formula puts the resonance' : 'The formula’s radius resonates';
    sentences.push(`${subject} ${offBy(shift)}, ${halfBands > 1 ? 'outside' : 'near the edge of'} the band.`);
  }
  const excess = cad.qTotal / fullWave.qTotal - 1;
  if (Math.abs(excess) > 0.05) {
    sentences.push(
      `The formula’s total Q is ${showPercent(Math.abs(excess), 2)} too ${excess > 0 ? 'high' : 'low'}.`,
    );
  }
  return sentences;
});
