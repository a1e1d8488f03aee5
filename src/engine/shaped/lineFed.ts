// What a line-fed patch of given sizes does: its S11, its best match, and where the power goes.
import type { Work } from '../../common/work';
import { reflectionOf } from '../feed/probe';
import { lineReflection } from '../feed/response';
import { abs, add, complex, type Complex, multiply, scale, subtract, tanh } from '../numerics/complex';
import { leastBetween } from '../numerics/roots';
import { evenlySpaced } from '../numerics/series';
import { drivenAt, matrixAt, powerInto } from '../outline/network';
import { broadsideShare, squaredCurrentOf } from '../outline/readings';
import type { Absence, CurrentCell, Dip, LineResponse } from '../results';
import { currentMapOf } from './currentMap';
import {
  type Extension,
  type FedPatch,
  type LineNetwork,
  lineNetworkOf,
  type LineSetting,
  propagationOf,
  seenThrough,
} from './lineNetwork';
import { hertzPerWavenumber, type Losses, type PlainDisk, totalOf } from './plainDisk';

/** The parabola through the fill's three frequencies is trusted this many spacings to either side. */
const SPAN_IN_SPACINGS = 2.4;
const SAMPLES = 49;

export interface LineFed {
  readonly patch: FedPatch;
  readonly frequency: number;
  readonly losses: Losses;
  readonly coupling: number;
  readonly response: LineResponse;
  readonly dip: Dip;
  /** This is the share of the power taken at the board's edge that radiates, at the best match. */
  readonly efficiency: number;
  /** This is the directivity over that of the plain disk. */
  readonly directivityRatio: number;
  readonly currents: () => CurrentCell[];
}

function responseOf({ network, extension, pole }: LineNetwork, z0: number, hertz: number): LineResponse {
  const { centre, spacing } = network.system.span;
  const [low, high] = [-1, 1].map((side) => centre * (1 + side * SPAN_IN_SPACINGS * spacing));
  const numerators = evenlySpaced(low, high, SAMPLES).map((k) => {
    const impedance = seenThrough(extension, drivenAt(network, k).impedance, complex(k));
    return multiply(reflectionOf(impedance, z0), scale(subtract(complex(k), pole), hertz));
  });
  return { span: { low: low * hertz, high: high * hertz }, pole: scale(pole, hertz), numerators };
}

function dipOf(response: LineResponse): Dip {
  const { span, pole } = response;
  const reflectionAt = (frequency: number): number => abs(lineReflection(response, frequency));
  const [from, to] = [Math.max(span.low, pole.re - 2 * pole.im), Math.min(span.high, pole.re + 2 * pole.im)];
  const frequency = leastBetween(reflectionAt, from, to, 60);
  return { frequency, reflection: Math.min(1, reflectionAt(frequency)) };
}

/** Gives the share of the power that reaches a load, with V and I at the line's start from its chain matrix. */
function passedBy(extension: Extension, load: Complex, k: number): number {
  const { impedance } = extension.line;
  const propagation = propagationOf(extension, complex(k));
  const tangent = tanh(propagation);
  const voltage = add(load, scale(tangent, impedance));
  const current = add(complex(1), scale(multiply(load, tangent), 1 / impedance));
  const squaredCosh = (Math.cosh(2 * propagation.re) + Math.cos(2 * propagation.im)) / 2;
  return load.re / (squaredCosh * (voltage.re * current.re + voltage.im * current.im));
}

export function* solveLineFed(
  patch: FedPatch,
  disk: PlainDisk,
  setting: LineSetting,
): Work<LineFed | Absence> {
  const solved = yield* lineNetworkOf(patch, disk, setting);
  if (typeof solved === 'string') return { reason: solved };
  const { network, extension, losses, coupling } = solved;
  const { system } = network;
  const hertz = hertzPerWavenumber(disk);
  const response = responseOf(solved, setting.z0, hertz);
  const dip = dipOf(response);

  const k = dip.frequency / hertz;
  const { current, impedance } = drivenAt(network, k);
  const radiated = powerInto(matrixAt({ system, losses: [solved.addedRadiation] }, complex(k)), current);
  const efficiency =
    (passedBy(extension, impedance, k) * radiated) / powerInto(matrixAt(network, complex(k)), current);
  const { own, stack } = disk;
  return {
    patch,
    frequency: solved.resonance * hertz,
    losses,
    coupling,
    response,
    dip,
    // A line radiates a little too, but is never credited with more than the patch's own efficiency.
    efficiency: Math.min(efficiency, losses.radiation / totalOf(losses)),
    directivityRatio:
      broadsideShare(system, stack, k, current) /
      broadsideShare(own.system, stack, own.lossless.k.re, own.lossless.current),
    currents() {
      const squaredCurrent = squaredCurrentOf(system, current);
      return currentMapOf(system.basis.cells, (cell) => squaredCurrent(cell, cell.centre));
    },
  };
}
