// The grounded slab in the Hankel domain. Lengths are in units of the radius: d = h/a, u = k0·a, t = k_t·a.
import {
  add,
  type Complex,
  complex,
  divide,
  multiply,
  scale,
  sqrt,
  subtract,
  tanh,
  timesJ,
} from '../numerics/complex';

export interface ScaledSlab {
  readonly d: number;
  readonly er: number;
  readonly mur: number;
}

/** Impedances over η0 that a sheet of current on the slab sees, with what they were made from. */
export interface SlabImpedances {
  readonly tm: Complex;
  readonly te: Complex;
  /** γ1² = t² − n²u² */
  readonly gammaSquared: Complex;
}

/** e^(jπ/4) */
const EIGHTH_TURN = complex(Math.SQRT1_2, Math.SQRT1_2);

/**
 * γ0 = j·kz0, with kz0 = e^(−jπ/4)·√(j(u − t))·√(u + t). This puts the cut below a complex u.
 * The usual √(t² − u²) has a cut that crosses the path near the origin, which makes a low Q too low.
 */
function decayInAir(u: Complex, t: Complex): Complex {
  return multiply(EIGHTH_TURN, multiply(sqrt(timesJ(subtract(u, t))), sqrt(add(u, t))));
}

/** With L = tanh(γ1·d)/γ1:  Z_TM = −j/(u·(1/γ0 + εr/(γ1²·L)))  and  Z_TE = j·u/(γ0 + 1/(μr·L)). */
export function slabImpedances({ d, er, mur }: ScaledSlab, u: Complex, t: Complex): SlabImpedances {
  const gamma0 = decayInAir(u, t);
  const gammaSquared = subtract(multiply(t, t), scale(multiply(u, u), er * mur));
  const gamma1 = sqrt(gammaSquared);
  const length = gamma1.re === 0 && gamma1.im === 0 ? complex(d) : divide(tanh(scale(gamma1, d)), gamma1);
  const inSlab = multiply(gammaSquared, length);
  const tm = divide(multiply(gamma0, inSlab), timesJ(multiply(u, add(inSlab, scale(gamma0, er)))));
  const magnetic = scale(length, mur);
  const te = divide(timesJ(multiply(u, magnetic)), add(multiply(gamma0, magnetic), complex(1)));
  return { tm, te, gammaSquared };
}

/** For large t, Z_TM → tm·t and Z_TE → te/t. */
export function asymptotes({ er, mur }: ScaledSlab, u: Complex): { tm: Complex; te: Complex } {
  return { tm: divide(complex(0, -1 / (1 + er)), u), te: scale(timesJ(u), mur / (1 + mur)) };
}
