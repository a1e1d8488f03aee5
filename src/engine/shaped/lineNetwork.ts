// A line-fed patch as the outline solver's small network: its resonance, and the losses that the real board gives it.
import type { Work } from '../../common/work';
import type { Slab } from '../antenna';
import type { Patch } from '../copper';
import { type Microstrip, microstripAt } from '../feed/microstrip';
import {
  add,
  complex,
  type Complex,
  type ComplexArray,
  divide,
  multiply,
  scale,
  tanh,
} from '../numerics/complex';
import { gaussNodes } from '../numerics/quadrature';
import { lossOf, TRUSTED_SPACINGS } from '../outline/freeMode';
import {
  followMode,
  type NaturalMode,
  nearestMode,
  type Network,
  resistanceMatrix,
  weightedSum,
} from '../outline/network';
import { currentAcross, sheetMatrix } from '../outline/readings';
import { reduce, type ReducedSystem } from '../outline/reduction';
import { type Losses, meshOfPatch, type PlainDisk, spanAbout, totalOf, trueLosses } from './plainDisk';

export type FedPatch = Required<Patch>;

export interface LineSetting {
  readonly slab: Slab;
  readonly conductivity: number;
  readonly z0: number;
}

/** This many radii of plain line are solved with the patch. The rest, far from it, is a transmission line. */
const SOLVED_LEAD = 1.1;

export interface Extension {
  readonly line: Microstrip;
  readonly length: number;
}

/** γ·l, with γ = α + j·n·k */
export const propagationOf = ({ line, length }: Extension, k: Complex): Complex =>
  scale(complex(line.attenuation - line.index * k.im, line.index * k.re), length);

/** Z = Z_c·(Z_L + Z_c·tanh γl)/(Z_c + Z_L·tanh γl) */
export function seenThrough(extension: Extension, load: Complex, k: Complex): Complex {
  const { impedance } = extension.line;
  const tangent = tanh(propagationOf(extension, k));
  return scale(
    divide(add(load, scale(tangent, impedance)), add(complex(impedance), multiply(load, tangent))),
    impedance,
  );
}

/** S11 has its pole where the port is ended in Z0, and its zero where it is ended in −Z0. */
interface PoleAndZero {
  readonly pole: NaturalMode;
  readonly zero: NaturalMode;
}

/** The pole decays by the patch's own loss plus that to the line, and the zero by their difference. */
const unloadedOf = ({ pole, zero }: PoleAndZero): { k: Complex } => ({ k: scale(add(pole.k, zero.k), 0.5) });

export interface LineNetwork {
  readonly network: Network;
  readonly extension: Extension;
  /** These are the pole of S11 and the unloaded resonance, as the outline solver's k. */
  readonly pole: Complex;
  readonly resonance: number;
  readonly coupling: number;
  readonly losses: Losses;
  /** This part of the network's losses stands for what the board's edge does to the radiation. */
  readonly addedRadiation: ComplexArray;
}

/** The metal of the line and of the ground under it is a resistance in series, all along the line. */
function lineMetalMatrix(
  system: ReducedSystem,
  { radius, line }: FedPatch,
  { slab, conductivity }: LineSetting,
): ComplexArray {
  const step = radius + (line.transformerLength ?? -(line.inset ?? 0));
  const sections = [{ from: step, to: line.end, width: line.width }];
  if (line.transformerWidth) sections.push({ from: radius, to: step, width: line.transformerWidth });
  return weightedSum(
    sections.flatMap(({ from, to, width }) => {
      const { resistance } = microstripAt(width, slab, conductivity, system.span.centre);
      return gaussNodes(5, from, to).map(
        ({ at, weight }) =>
          [resistanceMatrix(system, currentAcross(system, at, width / 2), resistance), weight] as const,
      );
    }),
  );
}

/** Adds the losses one at a time, and follows the pole and the zero to see what each does to the Q. */
function withLosses(
  system: ReducedSystem,
  patch: FedPatch,
  disk: PlainDisk,
  setting: LineSetting,
  extension: Extension,
): LineNetwork | undefined {
  const ended = (sign: number, losses: ComplexArray[]): Network => ({
    system,
    losses,
    load: (k) => seenThrough(extension, complex(sign * setting.z0), k),
  });
  const follow = (start: PoleAndZero | undefined, losses: ComplexArray[]): PoleAndZero | undefined => {
    const pole = start && followMode(ended(1, losses), start.pole);
    const zero = pole && followMode(ended(-1, losses), start.zero);
    return zero && { pole, zero };
  };
  const first = nearestMode(ended(1, []));
  // Without any loss the zero is the pole's conjugate, which is a good start for it.
  const conjugate = first && {
    k: complex(first.k.re, -first.k.im),
    current: { re: first.current.re, im: first.current.im.map((value) => -value) },
  };
  const radiating = follow(conjugate && { pole: first, zero: conjugate }, []);
  const withSubstrate = follow(radiating, [system.dielectric]);
  const ownLosses = [system.dielectric, lineMetalMatrix(system, patch, setting)];
  const withMetal = follow(withSubstrate, ownLosses);
  // What the real board adds is a sheet resistance on the patch, scaled by what a trial one does.
  const sheet = sheetMatrix(system, ({ centre }) => Math.hypot(...centre) < patch.radius);
  const trialOhms = 0.4 * system.span.centre * setting.slab.height;
  const withTrial = follow(withMetal, [...ownLosses, weightedSum([[sheet, trialOhms]])]);
  if (!radiating || !withSubstrate || !withMetal || !withTrial) return undefined;

  const [radiation, toSubstrate, toMetal, toTrial] = [radiating, withSubstrate, withMetal, withTrial].map(
    (each) => lossOf(unloadedOf(each)),
  );
  const losses = trueLosses(disk, {
    radiation,
    dielectric: toSubstrate - radiation,
    conductor: toMetal - toSubstrate,
  });
  const sheetFor = (loss: number): ComplexArray =>
    weightedSum([[sheet, (trialOhms * loss) / (toTrial - toMetal)]]);
  const all = [...ownLosses, sheetFor(totalOf(losses) - toMetal)];
  const final = follow(withMetal, all);
  if (!final || !(radiation > 0)) return undefined;
  const unloaded = unloadedOf(final).k;
  return {
    network: { system, losses: all },
    extension,
    pole: final.pole.k,
    resonance: unloaded.re,
    coupling: Math.max(1e-9, final.pole.k.im / unloaded.im - 1),
    losses,
    addedRadiation: sheetFor(losses.radiation - radiation),
  };
}

/** There is no mesh, or no resonance, where this gives that word. */
export function* lineNetworkOf(
  patch: FedPatch,
  disk: PlainDisk,
  setting: LineSetting,
): Work<LineNetwork | 'no-mesh' | 'no-convergence'> {
  const { radius, line } = patch;
  const end = Math.min(line.end, (1 + SOLVED_LEAD) * radius + (line.transformerLength ?? 0));
  const solved = { ...patch, line: { ...line, end } };
  const mesh = meshOfPatch(solved, disk.stack);
  // The slots of an inset raise the resonance by a few per cent.
  let centre = disk.own.wavenumber * (line.inset ? 1.04 : 1.01);
  for (let attempt = 0; attempt < 3; attempt++) {
    const span = spanAbout(centre, disk.truth);
    const system = mesh && (yield* reduce(mesh, disk.stack, span, setting.z0));
    if (!system) return 'no-mesh';
    const extension = {
      line: microstripAt(line.width, setting.slab, setting.conductivity, centre),
      length: line.end - end,
    };
    const found = withLosses(system, solved, disk, setting, extension);
    if (!found) break;
    if (Math.abs(found.resonance / centre - 1) < TRUSTED_SPACINGS * span.spacing) return found;
    centre = found.resonance;
  }
  return 'no-convergence';
}
