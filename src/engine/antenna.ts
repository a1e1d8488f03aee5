// What an antenna is, in SI units. Each part is a tagged union, so that a model can tell what it is given.

/** The radius is absent where the question is which radius hits a target. */
export interface Disk {
  readonly kind: 'disk';
  readonly radius?: number;
}

/** The long axis lies along x. The radius is that of the disk of equal area, and what is absent is found. */
export interface Ellipse {
  readonly kind: 'ellipse';
  readonly radius?: number;
  readonly ellipticity?: number;
}

export type Shape = Disk | Ellipse;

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
  readonly thickness: number;
  readonly conductivity: number;
}

/** Air lies between the ground and the substrate. */
export interface GapLayer {
  readonly kind: 'gap';
  readonly thickness: number;
}

/** Solder mask lies on the substrate, and on the patch's top and rim. */
export interface MaskLayer {
  readonly kind: 'mask';
  readonly thickness: number;
  readonly er: number;
  readonly tand: number;
}

/** A lid or radome lies `clearance` above the top of the patch and its mask. */
export interface CoverLayer {
  readonly kind: 'cover';
  readonly thickness: number;
  readonly er: number;
  readonly tand: number;
  readonly clearance: number;
}

export type Layer = GapLayer | SubstrateLayer | MetalLayer | MaskLayer | CoverLayer;

/** The ground and all layers end at the board's edge. A square board without a side follows the patch's size. */
export type Board =
  | { readonly kind: 'endless' }
  | { readonly kind: 'round'; readonly diameter: number }
  | { readonly kind: 'square'; readonly side?: number };

/** A pin from the ground to the patch. Without an offset from the centre, it goes where it matches the line. */
export interface Probe {
  readonly kind: 'probe';
  readonly offset?: number;
  readonly diameter?: number;
  /** On an ellipse the pin lies this many radians anticlockwise from the long axis. */
  readonly angle?: number;
}

/** A line comes from the board's edge. A size that is absent is found. */
interface Line {
  readonly width?: number;
  /** The models of a plain disk take this pin in the line's place. */
  readonly standIn?: Probe;
}

/** The line runs into the patch between two slots. */
export interface InsetFeed extends Line {
  readonly kind: 'inset';
  readonly inset?: number;
  readonly insetGap?: number;
}

/** The line meets the rim through a quarter-wave transformer. */
export interface EdgeFeed extends Line {
  readonly kind: 'edge';
  readonly transformerWidth?: number;
  readonly transformerLength?: number;
}

export type LineFeed = InsetFeed | EdgeFeed;
export type Feed = Probe | LineFeed;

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

export const probeOf = ({ feed }: Antenna): Probe =>
  feed.kind === 'probe' ? feed : (feed.standIn ?? { kind: 'probe' });

/** A shaped patch has copper other than a plain disk. */
export const isShaped = ({ shape, feed }: Antenna): boolean => shape.kind !== 'disk' || feed.kind !== 'probe';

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

/** A substrate over an air gap counts as the one slab of the same height, series capacitance and inductance. */
export function slabOf(antenna: Antenna): Slab {
  const { thickness, er, mur, tand } = substrateOf(antenna);
  const gap = findLayer(antenna, 'gap')?.thickness;
  if (!gap) return { height: thickness, er, mur, tand };
  const height = gap + thickness;
  // The substrate stores as much electric energy as this much air would.
  const asAir = thickness / er;
  return {
    height,
    er: height / (gap + asAir),
    mur: (gap + thickness * mur) / height,
    tand: (tand * asAir) / (gap + asAir),
  };
}

/**
 * Gives a board's diameter or side. Where none is given, the margin is one radius, or six heights if that is more.
 * A transformer is a little over one radius long, and the margin then leaves some line before it.
 */
export function boardWidth(antenna: Antenna, radius: number): number {
  const { board, feed } = antenna;
  if (board.kind === 'round') return board.diameter;
  if (board.kind === 'square' && board.side !== undefined) return board.side;
  const forTransformer =
    feed.kind === 'edge' ? Math.max(1.35 * radius, feed.transformerLength ?? 0) + 0.3 * radius : 0;
  return 2 * (radius + Math.max(radius, 6 * slabOf(antenna).height, forTransformer));
}
