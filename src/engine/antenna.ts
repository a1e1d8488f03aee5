// What an antenna is, in SI units. Each part is a tagged union, so that a model can tell what it is given.

/** The radius is absent where the question is which radius hits a target. */
export interface Disk {
  readonly kind: 'disk';
  readonly radius?: number;
}

export type Shape = Disk;

export interface SubstrateLayer {
  readonly kind: 'substrate';
  readonly thickness: number;
  readonly er: number;
  readonly mur: number;
  readonly tand: number;
}

/** The ground and the patch are of the same metal. A perfect conductor has a conductivity of Infinity. */
export interface MetalLayer {
  readonly kind: 'metal';
  readonly conductivity: number;
}

export type Layer = SubstrateLayer | MetalLayer;

export type Board = { readonly kind: 'endless' };

/** A pin from the ground to the patch. Without an offset from the centre, it goes where it matches the line. */
export interface Probe {
  readonly kind: 'probe';
  readonly offset?: number;
  readonly diameter?: number;
}

export type Feed = Probe;

export interface Antenna {
  readonly shape: Shape;
  /** The layers are listed from the ground up. There is always a substrate, with the patch's metal on it. */
  readonly stack: readonly Layer[];
  readonly board: Board;
  readonly feed: Feed;
}

type LayerOfKind<Kind> = Extract<Layer, { kind: Kind }>;

export function findLayer<Kind extends Layer['kind']>(
  { stack }: Antenna,
  kind: Kind,
): LayerOfKind<Kind> | undefined {
  return stack.find((layer): layer is LayerOfKind<Kind> => layer.kind === kind);
}

export const substrateOf = (antenna: Antenna): SubstrateLayer =>
  findLayer(antenna, 'substrate') as SubstrateLayer;
export const metalOf = (antenna: Antenna): MetalLayer => findLayer(antenna, 'metal') as MetalLayer;

export function withRadius(antenna: Antenna, radius: number | undefined): Antenna {
  return { ...antenna, shape: { ...antenna.shape, radius } };
}

export function withSubstrate(antenna: Antenna, changes: Partial<SubstrateLayer>): Antenna {
  const stack = antenna.stack.map((layer) => (layer.kind === 'substrate' ? { ...layer, ...changes } : layer));
  return { ...antenna, stack };
}

/** One uniform dielectric between the ground and the patch. */
export interface Slab {
  readonly height: number;
  readonly er: number;
  readonly mur: number;
  readonly tand: number;
}

export function slabOf(antenna: Antenna): Slab {
  const { thickness, er, mur, tand } = substrateOf(antenna);
  return { height: thickness, er, mur, tand };
}
