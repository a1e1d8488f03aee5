// Tells the ripple of lines, loads and filters from a resonance, even a poorly fitted one.
import { diameterOf, type FittedCurve } from './curve';
import type { MeasuredDip } from './dips';
import { countCrowdedSides, type Doubt, LEAST_BACKGROUND } from './doubts';

/** A dip shallower than this is kept only if it fits well, or if it is the deepest and stands alone. */
const FAINT = 0.1;
/** The dips of one line agree in width and in depth to within this share. */
const ALIKE = 0.2;
/** They lie on their grid to within this share of its step. */
const ON_GRID = 0.03;

/** The deepest dip has rank 0. */
export function isRipple(
  dip: MeasuredDip,
  curve: FittedCurve,
  doubts: readonly Doubt[],
  rank: number,
): boolean {
  if (rank > 0 && dip.depth < FAINT) return doubts.length > 0;
  if (!doubts.includes('crowded')) return false;
  const isFaint = dip.shoulder - dip.lowestMagnitude < FAINT;
  return isFaint || dip.shoulder < LEAST_BACKGROUND || countCrowdedSides(curve, dip) === 2;
}

const widthOf = ({ loadedFrequency, loadedQ }: FittedCurve): number => loadedFrequency / loadedQ;
const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < ON_GRID;

/** A badly matched line resonates at each half wave, with one width in Hz and one depth. The modes of a patch do not. */
export function isInComb(curve: FittedCurve, all: readonly FittedCurve[]): boolean {
  const isAlike = (other: FittedCurve): boolean =>
    [widthOf, diameterOf].every((sizeOf) => Math.abs(sizeOf(other) / sizeOf(curve) - 1) < ALIKE);
  const gaps = all
    .filter((other) => other !== curve && isAlike(other))
    .map(({ loadedFrequency }) => Math.abs(loadedFrequency - curve.loadedFrequency));
  const step = Math.min(...gaps);
  if (gaps.length > 1) return gaps.filter((gap) => isWhole(gap / step)).length > 1;
  // Two dips make a comb only as low harmonics of a half or a quarter wave.
  const order = (2 * curve.loadedFrequency) / step;
  return gaps.length === 1 && order < 9 && isWhole(order);
}
