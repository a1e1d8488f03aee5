import { completeBudget, type Resonance } from '../budget';
import { cavityOf } from '../cad/cavity';
import { ETA_0, frequencyOfWavenumber, wavenumber } from '../constants';
import { abs, squaredAbs } from '../numerics/complex';
import type { FullWaveFailure, ModelResult, Patch, PatternPoint, Slab } from '../results';
import { feedVoltage } from './feedVoltage';
import { fillingFactorOf, findMode, findModeAt, type SlabMode } from './mode';
import { directivityOf, patternOf, spaceWavePower } from './radiation';
import { surfaceWavePower } from './surfaceWave';

/** `thinnest` and `thickest` are h/a. Above `checkedMur` it solves, but no other solver has confirmed it. */
export const FULL_WAVE_RANGE = { thinnest: 0.002, thickest: 0.6, er: 100, mur: 10, checkedMur: 3 } as const;

function thicknessFailure(d: number, slack: number): FullWaveFailure | undefined {
  // Far too thick a slab leaves the fringing formula with no radius at all.
  if (!(d > 0 && d <= FULL_WAVE_RANGE.thickest * slack)) return 'too-thick';
  return d * slack < FULL_WAVE_RANGE.thinnest ? 'too-thin' : undefined;
}

function solve(patch: Patch): SlabMode | FullWaveFailure {
  const { height, er, mur } = patch;
  if (er > FULL_WAVE_RANGE.er) return 'permittivity';
  if (mur > FULL_WAVE_RANGE.mur) return 'permeability';
  const rounding = 1 + 1e-7;
  const { frequency, radius } = cavityOf({ ...patch, fringing: 'shen' });
  const slab = { d: height / radius, er, mur };
  if (patch.radius !== undefined)
    return thicknessFailure(slab.d, rounding) ?? findMode(slab) ?? 'no-convergence';
  // The cavity's radius is only a start: the range is judged on the radius that is found.
  const hopeless = thicknessFailure(slab.d, 3);
  if (hopeless) return hopeless;
  const mode = findModeAt(wavenumber(frequency) * height, {
    ...slab,
    d: Math.min(slab.d, FULL_WAVE_RANGE.thickest),
  });
  if (!mode) return thicknessFailure(slab.d, 0.7) === 'too-thick' ? 'too-thick' : 'no-convergence';
  return thicknessFailure(mode.slab.d, rounding) ?? mode;
}

/** A function of its own, so that the pattern, which is kept, does not hold on to the feed's tables. */
const patternFor =
  (mode: SlabMode) =>
  (theta: number): PatternPoint =>
    patternOf(mode, theta);

function resonanceOf(patch: Patch, mode: SlabMode): Resonance {
  const { u, slope } = mode;
  const radius = patch.radius ?? patch.height / mode.slab.d;
  const qRadiation = u.re / (2 * u.im);
  const spaceWave = spaceWavePower(mode);
  const surfaceWave = surfaceWavePower(mode);
  const voltage = feedVoltage(mode);
  // The pole's residue: R(ρ) = |η0·V²/(π·s'(u))|/Im(u) · Q/Q_rad.
  const resistanceFactor = ETA_0 / (Math.PI * abs(slope) * u.im * qRadiation);
  return {
    frequency: (patch.radius === undefined && patch.frequency) || frequencyOfWavenumber(u.re / radius),
    radius,
    qSp: (qRadiation * (spaceWave + surfaceWave)) / spaceWave,
    qSw: (qRadiation * (spaceWave + surfaceWave)) / surfaceWave,
    fillingFactor: fillingFactorOf(mode),
    directivity: directivityOf(mode, spaceWave),
    resistancePerQ: (offset) => resistanceFactor * squaredAbs(voltage(offset / radius)),
    pattern: patternFor(mode),
  };
}

/** The resonance alone, for half the work. */
export function fullWaveFrequency(slab: Slab, radius: number): number | undefined {
  const mode = findMode({ d: slab.height / radius, er: slab.er, mur: slab.mur });
  return mode && frequencyOfWavenumber(mode.u.re / radius);
}

/** The exact TM11 resonance of a disk on an endless grounded slab, or the reason that there is none to give. */
export function analyseFullWave(patch: Patch): ModelResult | FullWaveFailure {
  const mode = solve(patch);
  return typeof mode === 'string' ? mode : completeBudget(patch, resonanceOf(patch, mode));
}
