// The one table of models.
import type { Antenna } from './antenna';
import { solveAsBuilt } from './board/model';
import { solveCad } from './cad/model';
import type { Specification } from './question';
import type { Absence, ModelName, ModelResult } from './results';
import { solveFullWave } from './slab/model';

interface Model {
  readonly solve: (specification: Specification) => ModelResult | Absence;
  /** A model without this test applies to every antenna. */
  readonly appliesTo?: (antenna: Antenna) => boolean;
  /** A slow model takes too long to run between a key and the next frame. */
  readonly isSlow: boolean;
}

export const MODELS: Readonly<Record<ModelName, Model>> = {
  cad: { solve: solveCad, isSlow: false },
  fullWave: { solve: solveFullWave, isSlow: false },
  asBuilt: { solve: solveAsBuilt, appliesTo: ({ board }) => board.kind !== 'endless', isSlow: true },
};
