// Where a model stops holding, and where a design will not do what it is meant to.
import type { CompleteValues } from '../design/specification';
import { type Antenna, isShaped } from '../engine/antenna';
import { bandOf, isInBand, reachesVswr, usefulBandOf, vswrOf } from '../engine/band';
import { skinDepthOf } from '../engine/board/geometry';
import { wavenumber } from '../engine/constants';
import { s11At } from '../engine/feed/response';
import { abs } from '../engine/numerics/complex';
import { type Answers, bestResult, type ModelResult } from '../engine/results';
import { FULL_WAVE_RANGE } from '../engine/slab/model';
import { type ShapeFinding, shapeFindingsOf } from './shapeFindings';
import { resultOf } from './solve';

/** This is h/λ in the substrate. About here the formula's radius starts to miss the band on common boards. */
const THICK = 0.05;
/** Below this Q the dip is a fifth of its frequency wide, and no longer one lone resonance with small losses. */
const LEAST_Q = 5;
/** A band wider than this share of its frequency reaches where the neighbouring modes count. */
const WIDEST_BAND = 0.3;
/** A shift of 0.35 of the band is most of the way from its middle to its edge. */
const LARGE_SHIFT = 0.35;

/** A radius in a finding is the one that mends it. */
export type Finding =
  | ShapeFinding
  | { readonly code: 'target-out-of-band'; readonly target: number; readonly radius?: number }
  | { readonly code: 'probe-shift'; readonly target: number; readonly vswr: number; readonly radius?: number }
  | { readonly code: 'thick-substrate'; readonly wavelengths: number }
  | { readonly code: 'thin-copper'; readonly skinDepth: number }
  | { readonly code: 'unchecked-permeability'; readonly checkedUpTo: number }
  | {
      readonly code:
        | 'second-surface-wave'
        | 'no-matching-feed'
        | 'feed-off-disk'
        | 'feed-mismatch'
        | 'probe-overhang'
        | 'low-q';
    };

type Check = (values: CompleteValues, best: ModelResult) => Finding | false;

function radiusFor(
  frequency: number,
  values: CompleteValues,
  { model, port }: ModelResult,
): number | undefined {
  const radius = resultOf(model, { ...values, radius: undefined, frequency })?.radius;
  return radius !== undefined && radius >= port.pin.slab.height ? radius : undefined;
}

const missedTarget: Check = (values, best) => {
  const { frequency: target, radius } = values;
  const band = usefulBandOf(best) ?? bandOf(best);
  if (target === undefined || radius === undefined || isInBand(target, band)) return false;
  // A radius that was chosen to put the best match on the target has not missed it.
  const matchFrequency = best.model === 'asBuilt' ? null : best.matchFrequency;
  if (Math.abs((matchFrequency ?? Infinity) - target) < (band.high - band.low) / 10) return false;
  return { code: 'target-out-of-band', target, radius: radiusFor(target, values, best) };
};

/** On a thick substrate the pin's reactance moves the matched band off the resonance that the radius was chosen for. */
const probeShift: Check = (values, best) => {
  const { frequency, matchFrequency, bandwidth } = best;
  const target = values.frequency;
  // The radius as built is found for the best match already.
  if (best.model === 'asBuilt') return false;
  if (target === undefined || matchFrequency === null || values.feed !== undefined) return false;
  const shift = Math.min(matchFrequency - frequency, matchFrequency - target);
  if (!isInBand(target, bandOf(best)) || shift < LARGE_SHIFT * bandwidth * frequency) return false;
  const radius = radiusFor((target * frequency) / matchFrequency, values, best);
  return { code: 'probe-shift', target, vswr: vswrOf(abs(s11At(best, target))), radius };
};

const thickSubstrate: Check = (_, { frequency, port }) => {
  const { height, er, mur } = port.pin.slab;
  const wavelengths = (wavenumber(frequency) * height * Math.sqrt(er * mur)) / (2 * Math.PI);
  return wavelengths > THICK && { code: 'thick-substrate', wavelengths };
};

/** TE1, the second surface wave, propagates once k0·h·√(n² − 1) passes π/2. */
const secondSurfaceWave: Check = (_, { frequency, port }) => {
  const { height, er, mur } = port.pin.slab;
  return (
    wavenumber(frequency) * height * Math.sqrt(er * mur - 1) > Math.PI / 2 && { code: 'second-surface-wave' }
  );
};

const uncheckedPermeability: Check = ({ mur }, { model }) => {
  const checkedUpTo = FULL_WAVE_RANGE.checkedMur;
  return model !== 'cad' && mur > checkedUpTo && { code: 'unchecked-permeability', checkedUpTo };
};

/** The metal's loss is that of a surface, which holds only where the current does not reach through it. */
const thinCopper: Check = ({ copper = 0, conductivity }, { model, frequency }) => {
  const skinDepth = skinDepthOf(conductivity, wavenumber(frequency));
  return model === 'asBuilt' && copper > 0 && copper < 2 * skinDepth && { code: 'thin-copper', skinDepth };
};

const lowQ: Check = (_, { qTotal, bandwidth }) =>
  (qTotal < LEAST_Q || bandwidth > WIDEST_BAND) && { code: 'low-q' };

const noMatchingFeed: Check = (_, { matchedFeed }) => matchedFeed === null && { code: 'no-matching-feed' };

const feedOffDisk: Check = ({ feed }, best) =>
  feed !== undefined && best.feed === null && { code: 'feed-off-disk' };

const feedMismatch: Check = ({ vswr }, best) =>
  best.feed !== null && !reachesVswr(best, vswr) && { code: 'feed-mismatch' };

const probeOverhang: Check = (_, { feed, radius, port }) =>
  feed !== null && feed + port.pin.diameter / 2 > radius * (1 + 1e-9) && { code: 'probe-overhang' };

const TUNING_CHECKS = [missedTarget, probeShift];
const RANGE_CHECKS = [thickSubstrate, secondSurfaceWave, uncheckedPermeability, thinCopper, lowQ];
const PIN_CHECKS = [noMatchingFeed, feedOffDisk, feedMismatch, probeOverhang];

/** While the best model is still pending there are no findings, since a rougher one could give wrong advice. */
export function findingsOf(values: CompleteValues, antenna: Antenna, answers: Answers): Finding[] {
  if (answers.pending.length > 0) return [];
  const best = bestResult(answers);
  const foundBy = (checks: readonly Check[]): Finding[] =>
    checks.flatMap((check) => check(values, best) || []);
  if (!isShaped(antenna)) return foundBy([...TUNING_CHECKS, ...RANGE_CHECKS, ...PIN_CHECKS]);
  // Advice on the radius and the pin of a plain disk would mislead where the shaped patch has no result.
  if (best.model !== 'asBuilt') return foundBy(RANGE_CHECKS);
  return [
    ...foundBy([missedTarget, ...RANGE_CHECKS]),
    ...(best.circular ? foundBy([feedOffDisk]) : []),
    ...shapeFindingsOf(values, best),
  ];
}
