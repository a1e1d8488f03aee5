// The reasons not to trust a fitted Q.
import { abs } from '../numerics/complex';
import { backgroundOf, diameterOf, type FittedCurve, residualsOf } from './curve';
import { type MeasuredDip, noiseOf } from './dips';
import { sumOfSquares } from './leastSquares';
import { type Sample, samplesWithin } from './trace';

export type Doubt =
  | 'misfit'
  | 'noise'
  | 'sparse'
  | 'cut-off'
  | 'unphysical'
  | 'two-modes'
  | 'crowded'
  | 'background'
  | 'broad'
  | 'transmits';

/** Away from resonance a patch reflects nearly all. This allows for 7 dB of cable, there and back. */
export const LEAST_BACKGROUND = 0.45;
/** Ripple fills its period, so its dips lie two widths apart. A resonance is clear for this many widths on each side. */
const LEAST_CLEARANCE = 1.4;
/** Over a broader dip than this the pin is no steady reactance, and the unloaded Q reads 10 % off or more. */
const LEAST_LOADED_Q = 2.3;
/** Between the dips of a filter's passband, |S11| stays below this share of its level just outside. */
const LEAST_CREST = 0.8;
/** A dip that is shallower than this, with a lower Q than that, must show its background, or it could be one wave of a slow ripple. */
const SHALLOW = 0.15;
const RIPPLE_Q = 10;

/** Gives the rms scatter of the samples about a curve, and the part of their misfit that it cannot explain. */
export function misfitOf(
  curve: FittedCurve,
  samples: readonly Sample[],
): { noise: number; systematic: number } {
  const residuals = residualsOf(curve, samples);
  const noise = Math.hypot(noiseOf(residuals.map(({ re }) => re)), noiseOf(residuals.map(({ im }) => im)));
  // This allows for the scatter of the noise's own estimate.
  const allowance = noise ** 2 * (1 + 6 / Math.sqrt(samples.length));
  return { noise, systematic: Math.sqrt(Math.max(0, sumOfSquares(residuals) / samples.length - allowance)) };
}

const failed = (checks: readonly (readonly [Doubt, boolean])[]): Doubt[] =>
  checks.filter(([, hasFailed]) => hasFailed).map(([doubt]) => doubt);

export function doubtsAboutFit(curve: FittedCurve, samples: readonly Sample[]): Doubt[] {
  const { noise, systematic } = misfitOf(curve, samples);
  const halfWidth = curve.loadedFrequency / (2 * curve.loadedQ);
  const halfPower = { from: curve.loadedFrequency - halfWidth, to: curve.loadedFrequency + halfWidth };
  const inside = samplesWithin(samples, halfPower).length;
  // Q_0 = Q_L·2/(2 − D) magnifies errors in D as the coupling grows.
  const diameter = diameterOf(curve);
  const relative = 1 / (backgroundOf(curve) * Math.min(diameter, 2 * Math.abs(2 - diameter)));
  return failed([
    ['misfit', !(systematic * relative <= 0.025)],
    ['noise', (3 * noise * relative) / Math.sqrt(Math.max(inside, 1)) > 0.03],
    ['sparse', inside < 3],
    [
      'cut-off',
      halfPower.from < samples[0].frequency || halfPower.to > samples[samples.length - 1].frequency,
    ],
    ['unphysical', diameter >= 2],
  ]);
}

/** An antenna takes in the power that it does not reflect, where a line or a filter passes it to its other port. */
function transmits({ bottom, shoulder }: MeasuredDip): boolean {
  return (bottom.transmission ?? 0) ** 2 > 0.25 * (shoulder ** 2 - abs(bottom.s11) ** 2);
}

/** Gives the room below the resonance and above it, in its own widths. */
function roomAround({ loadedFrequency, loadedQ }: FittedCurve, { span }: MeasuredDip): number[] {
  return [loadedFrequency - span.from, span.to - loadedFrequency].map(
    (gap) => (gap * loadedQ) / loadedFrequency,
  );
}

export function countCrowdedSides(curve: FittedCurve, dip: MeasuredDip): number {
  const isCrowded = (widths: number, side: number): boolean =>
    dip.hasNeighbour[side] && (widths < LEAST_CLEARANCE || dip.crests[side] < LEAST_CREST * dip.nearShoulder);
  return roomAround(curve, dip).filter(isCrowded).length;
}

/** Judges whether the dip stands out from a background that an antenna could have. */
export function doubtsAboutSetting(curve: FittedCurve, dip: MeasuredDip): Doubt[] {
  const { loadedQ } = curve;
  const room = roomAround(curve, dip);
  const isHidden =
    dip.depth < SHALLOW && loadedQ < RIPPLE_Q && room.every((widths) => widths < LEAST_CLEARANCE);
  const background = Math.min(backgroundOf(curve), 1.2 * dip.shoulder);
  return failed([
    ['crowded', countCrowdedSides(curve, dip) > 0],
    ['background', background < LEAST_BACKGROUND || isHidden],
    ['broad', loadedQ < LEAST_LOADED_Q],
    ['transmits', transmits(dip)],
  ]);
}
