// The words for what a study found.
import { entryFor, type SoundDesign, supplierOf } from '../design/design';
import type { ParameterName } from '../design/parameter';
import { type Problem, warning } from '../design/problem';
import { writeQuantity } from '../design/units';
import { bandOf, vswrOf } from '../engine/band';
import { type Absence, bestResult, type ModelName, type ModelResult, type Port } from '../engine/results';
import type { Analysis, Evaluation } from '../study/analyse';
import type { Finding } from '../study/findings';
import { showFrequency, showLength, showPercent, showReflection, significant } from './digits';
import { MODEL_LABELS, showResult } from './results';

const ABSENCE_CODES: Partial<Record<ModelName, string>> = { fullWave: 'no-full-wave' };

export const describeShift = (shift: number): string =>
  `${writeQuantity(Math.abs(shift), 'frequency', 2)} ${shift < 0 ? 'low' : 'high'}`;

function describeAbsence(absence: Absence): string {
  switch (absence.reason) {
    case 'too-thin':
      return `height/radius is below ${absence.limit}, where the CAD formula is at its best`;
    case 'too-thick':
      return `height/radius is above ${absence.limit}`;
    case 'permittivity':
      return `er is above ${absence.limit}`;
    case 'permeability':
      return `mur is above ${absence.limit}`;
    case 'no-convergence':
      return 'the solver did not converge on the TM11 mode';
  }
}

function absenceWarnings(analysis: Analysis): Problem[] {
  const standing = analysis.asked.includes('cad') ? 'stands alone' : 'stands in for it';
  return analysis.asked.flatMap((model) => {
    const absence = analysis.absences[model];
    if (!absence) return [];
    const message = `No ${MODEL_LABELS[model].toLowerCase()} result: ${describeAbsence(absence)}. The CAD result ${standing}.`;
    return [warning(ABSENCE_CODES[model] as string, message)];
  });
}

function describeDip({ dip }: Port): string {
  const vswr = dip.reflection < 0.998 ? significant(vswrOf(dip.reflection), 2) : 'over 1000';
  return `S11 is at best ${showReflection(dip.reflection)} (VSWR ${vswr})`;
}

function describeMismatch(best: ModelResult, vswr: number): string {
  const { port, matchedFeed } = best;
  const mend =
    matchedFeed === null
      ? 'The bandwidth shown would need a matching network.'
      : `The bandwidth shown is that of the matched feed, ${showLength(matchedFeed, 3)} from the centre; move it there.`;
  return `This feed never reaches VSWR ${vswr}: it offers ${showResult('feedResistance', best)} to a ${port.z0} Ω line, so ${describeDip(port)}. ${mend}`;
}

function describeMissedTarget(best: ModelResult, target: number, radius: number | undefined): string {
  const band = bandOf(best);
  return (
    `This radius resonates at ${showFrequency(best.frequency)}, ${describeShift(best.frequency - target)}, so the target of ` +
    `${writeQuantity(target, 'frequency')} is outside the band (${showFrequency(band.low, 4)} to ${showFrequency(band.high, 4)}).` +
    (radius === undefined ? '' : ` A radius of ${showLength(radius)} hits it.`)
  );
}

/** Gives the parameter that a finding concerns, if there is one, and its message. */
function describeFinding(
  finding: Finding,
  analysis: Analysis,
): [about: ParameterName | undefined, message: string] {
  const best = bestResult(analysis);
  const { port } = best;
  switch (finding.code) {
    case 'target-out-of-band':
      return ['radius', describeMissedTarget(best, finding.target, finding.radius)];
    case 'probe-shift':
      return [
        'frequency',
        `The probe’s inductance moves the best match up to ${showFrequency(port.dip.frequency, 4)}; at ` +
          `${writeQuantity(finding.target, 'frequency')} the VSWR is ${significant(finding.vswr, 2)}.` +
          (finding.radius === undefined
            ? ''
            : ` A radius of about ${showLength(finding.radius, 4)} puts the best match there.`),
      ];
    case 'thick-substrate':
      return [
        'height',
        `The substrate is thick (${significant(finding.wavelengths, 2)} of a wavelength in it), and the CAD formula assumes a thin one. ` +
          (best.model === 'cad'
            ? 'Take its figures as rough.'
            : `Use the ${MODEL_LABELS[best.model].toLowerCase()} figures.`),
      ];
    case 'second-surface-wave':
      return [
        'height',
        'A second surface-wave mode (TE1) propagates, which the CAD formula leaves out. Use a thinner substrate.',
      ];
    case 'unchecked-permeability':
      return ['mur', `The full-wave solver is checked only up to mur ${finding.checkedUpTo}.`];
    case 'low-q':
      return [
        undefined,
        `A total Q of ${significant(best.qTotal, 2)} is too low for the model, which takes one narrow resonance with small losses. ` +
          `Take the band of ${showPercent(best.bandwidth, 2)}, the feed and S11 as rough, and check them in a field solver.`,
      ];
    case 'no-matching-feed':
      return [
        undefined,
        `No feed point matches ${port.z0} Ω: even the edge offers too little resistance` +
          `${best.feed === null ? `, and there ${describeDip(port)}` : ''}. Use a matching network or another substrate.`,
      ];
    case 'feed-off-disk':
      return [
        'feed',
        `The feed lies outside the radius of ${showLength(best.radius)} that the solver found. Move it inward.`,
      ];
    case 'feed-mismatch':
      return ['feed', describeMismatch(best, analysis.question.vswr)];
    case 'probe-overhang':
      return [
        'feed',
        `The pin overhangs the disk by ${showLength(port.offset + port.pin.diameter / 2 - best.radius, 2)}, which the model ` +
          `leaves out. Keep the feed within ${showLength(best.radius - port.pin.diameter / 2, 4)} of the centre, or use a thinner probe.`,
      ];
  }
}

function lossTangentWarnings(design: SoundDesign): Problem[] {
  if (design.given.tand !== undefined || supplierOf(design, 'tand') || design.values.er === 1) return [];
  const message =
    'No loss tangent is given, so total Q and efficiency come out too high. Add tand or a substrate.';
  return [warning('no-loss-tangent', message)];
}

export function warningsFor({ design, analysis }: Evaluation): Problem[] {
  const found = analysis.findings.map((finding) => {
    const [parameter, message] = describeFinding(finding, analysis);
    return warning(finding.code, message, { parameter });
  });
  return [...absenceWarnings(analysis), ...found, ...lossTangentWarnings(design)].map((problem) => ({
    ...problem,
    range: (problem.parameter && entryFor(design, problem.parameter)?.source?.value) || design.anchor,
  }));
}
