export type Fringing = 'shen' | 'none';

/** A grounded substrate, in SI units. */
export interface Slab {
  readonly height: number;
  readonly er: number;
  readonly mur: number;
}

/** A design in SI units. It has a frequency or a radius; with both, the radius decides. */
export interface Patch extends Slab {
  readonly frequency?: number;
  readonly radius?: number;
  readonly tand: number;
  /** Infinity for a perfect conductor. */
  readonly conductivity: number;
  /** Distance from the centre; the matched point when absent. */
  readonly feed?: number;
  /** Diameter of the pin. */
  readonly probe?: number;
  readonly z0: number;
  readonly vswr: number;
  readonly fringing: Fringing;
}

/** What either model says of a patch: SI units, plain ratios, and Infinity for the Q of a loss that is absent. */
export interface Figures {
  readonly frequency: number;
  readonly radius: number;
  readonly qSp: number;
  readonly qSw: number;
  readonly qD: number;
  readonly qC: number;
  readonly qTotal: number;
  readonly efficiency: number;
  readonly bandwidth: number;
  readonly directivity: number;
  readonly gain: number;
  /** The given feed, else the matched one; null where that does not exist on the disk. */
  readonly feed: number | null;
  readonly feedResistance: number | null;
  readonly matchedFeed: number | null;
  readonly matchFrequency: number | null;
}

/** The feed that plots and exports use: the design's own, or else the pin as near the edge as it fits. */
export interface Port {
  readonly offset: number;
  readonly resistance: number;
  /** Diameter of the pin. */
  readonly probe: number;
}

/** Radiated power over its broadside value. */
export interface PatternPoint {
  readonly ePlane: number;
  readonly hPlane: number;
}

export interface ModelResult extends Figures {
  readonly port: Port;
  /** The share of the electric energy that lies in the substrate: Q_d = 1/(p·tanδ). */
  readonly fillingFactor: number;
  /** θ in radians from broadside. */
  readonly pattern: (theta: number) => PatternPoint;
}

export interface CadResult extends ModelResult {
  readonly effectiveRadius: number;
  readonly pc: number;
  /** J, for an edge field of 1 V/m. */
  readonly storedEnergy: number;
  /** W, for the same field. */
  readonly spaceWavePower: number;
}

export type FullWaveFailure = 'too-thin' | 'too-thick' | 'permittivity' | 'permeability' | 'no-convergence';

export type ModelName = 'cad' | 'fullWave';

export interface Analysis {
  readonly patch: Patch;
  readonly cad: CadResult;
  /** Null when it was not asked for, or has a failure. */
  readonly fullWave: ModelResult | null;
  readonly fullWaveFailure: FullWaveFailure | null;
}
