// The words for what a study found.
import { entryFor, type SoundDesign, supplierOf } from '../design/design';
import type { ParameterName } from '../design/parameter';
import { type Problem, warning } from '../design/problem';
import { writeQuantity } from '../design/units';
import { bandOf, centreOf, vswrOf } from '../engine/band';
import { type Absence, bestResult, type ModelName, type ModelResult, type Port } from '../engine/results';
import type { Analysis, Evaluation } from '../study/analyse';
import type { Finding } from '../study/findings';
import { showFrequency, showLength, showPercent, showReflection, significant } from './digits';
import { MODEL_ADJECTIVES, showResult } from './results';

const ABSENCE_CODES: Partial<Record<ModelName, string>> = {
  fullWave: 'no-full-wave',
  asBuilt: 'no-as-built',
};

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
    case 'board-too-large':
      return `the board is more than ${absence.limit} wavelengths across`;
    case 'board-too-small':
      return 'the board is too small for a disk that reaches this frequency; make it larger';
    case 'no-clear-mode':
      return 'no clear TM11 mode stands out from the resonances of the board and its layers';
  }
}

function absenceWarnings(analysis: Analysis): Problem[] {
  const cadStanding = analysis.asked.includes('cad') ? 'stands alone' : 'stands in for it';
  const hasBetter = analysis.results.asBuilt !== undefined || analysis.pending.length > 0;
  return analysis.asked.flatMap((model) => {
    const absence = analysis.absences[model];
    if (!absence) return [];
    const sentences = [`No ${MODEL_ADJECTIVES[model]} result: ${describeAbsence(absence)}.`];
    if (model === 'asBuilt') sentences.push('The other results are for a bare disk on an endless slab.');
    else if (!hasBetter) sentences.push(`The CAD result ${cadStanding}.`);
    return [warning(ABSENCE_CODES[model] as string, sentences.join(' '))];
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
  const subject = best.model === 'asBuilt' ? 'As built, this radius matches best' : 'This radius resonates';
  return (
    `${subject} at ${showFrequency(centreOf(best))}, ${describeShift(centreOf(best) - target)}, so the target of ` +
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
            : `Use the ${MODEL_ADJECTIVES[best.model]} figures.`),
      ];
    case 'second-surface-wave':
      return [
        'height',
        'A second surface-wave mode (TE1) propagates, which the CAD formula leaves out. Use a thinner substrate.',
      ];
    case 'unchecked-permeability':
      return ['mur', `The solvers are checked only up to mur ${finding.checkedUpTo}.`];
    case 'thin-copper':
      return [
        'copper',
        `The metal is thinner than twice its skin depth of ${showLength(finding.skinDepth, 2)}, which the solver does not model. Its loss may be higher than Q_c says.`,
      ];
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

function modeWarnings({ question, asked }: Analysis): Problem[] {
  if (!question.details?.includes('modes') || asked.includes('asBuilt')) return [];
  return [
    warning(
      'no-modes',
      'The higher modes come only with the as-built result. Add board=auto, and choose both models.',
    ),
  ];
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
  return [
    ...absenceWarnings(analysis),
    ...found,
    ...modeWarnings(analysis),
    ...lossTangentWarnings(design),
  ].map((problem) => ({
    ...problem,
    range: (problem.parameter && entryFor(design, problem.parameter)?.source?.value) || design.anchor,
  }));
}
