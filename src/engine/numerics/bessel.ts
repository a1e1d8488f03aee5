import { add, complex, type Complex, divide, scale, squaredAbs } from './complex';

const SERIES_TOLERANCE = 1e-17;

/** Σ (−x²/4)^k / (k!·(k + order)!), which is J_order(x)/(x/2)^order. For orders 0 and 1, and x up to 12. */
function reducedSeries(order: 0 | 1, x: number): number {
  const step = (-x * x) / 4;
  let term = 1;
  let sum = 1;
  for (let k = 1; Math.abs(term) > SERIES_TOLERANCE; k++) {
    term *= step / (k * (k + order));
    sum += term;
  }
  return sum;
}

/** J0 for x ≥ 0: the power series, then Hankel's expansion (DLMF 10.17.3), good to 1e-8. */
export function besselJ0(x: number): number {
  if (x < 12) return reducedSeries(0, x);
  const y = 1 / (x * x);
  const p = 1 - y * (9 / 128 - y * (3675 / 32768 - y * (2401245 / 4194304)));
  const q = -(1 / 8 - y * (75 / 1024 - y * (59535 / 262144 - y * (57972915 / 33554432)))) / x;
  const angle = x - 0.25 * Math.PI;
  return Math.sqrt(2 / (Math.PI * x)) * (p * Math.cos(angle) - q * Math.sin(angle));
}

/** J0 near the real axis: the power series, then Miller's downward recurrence with J0 + 2·J2 + 2·J4 + … = 1. */
export function complexBesselJ0(z: Complex): Complex {
  if (squaredAbs(z) < 144) return besselSeries(0, z);
  const { re, im } = divide(complex(2), z);
  let [above, current, sum] = [complex(0), complex(1e-60), complex(0)];
  for (let order = Math.ceil(1.3 * z.re) + 20; order > 0; order--) {
    if (order % 2 === 0) sum = add(sum, scale(current, 2));
    const belowRe = order * (re * current.re - im * current.im) - above.re;
    const belowIm = order * (re * current.im + im * current.re) - above.im;
    [above, current] = [current, complex(belowRe, belowIm)];
  }
  return divide(current, add(sum, current));
}

/** J1 for x ≥ 0: the power series, then Hankel's expansion (DLMF 10.17.3), good to 1e-8. */
export function besselJ1(x: number): number {
  if (x < 12) return (x / 2) * reducedSeries(1, x);
  const y = 1 / (x * x);
  const p = 1 + y * (15 / 128 - y * (4725 / 32768 - y * (2837835 / 4194304)));
  const q = (3 / 8 - y * (105 / 1024 - y * (72765 / 262144 - y * (66891825 / 33554432)))) / x;
  const angle = x - 0.75 * Math.PI;
  return Math.sqrt(2 / (Math.PI * x)) * (p * Math.cos(angle) - q * Math.sin(angle));
}

/** J1(x)/x, finite at 0. For x up to 12. */
export function besselJ1OverX(x: number): number {
  return reducedSeries(1, x) / 2;
}

/** J1'(x) = J0(x) − J1(x)/x. For x up to 12. */
export function besselJ1Prime(x: number): number {
  return reducedSeries(0, x) - besselJ1OverX(x);
}

/** Σ (−z²/4)^k / (k!·(order + 1)(order + 2)…(order + k)): J_order(z) over its leading term. For |z| up to 12. */
export function besselSeries(order: number, z: Complex): Complex {
  const stepRe = (z.im * z.im - z.re * z.re) / 4;
  const stepIm = (-z.re * z.im) / 2;
  let termRe = 1;
  let termIm = 0;
  let re = 1;
  let im = 0;
  for (let k = 1; Math.abs(termRe) + Math.abs(termIm) > SERIES_TOLERANCE; k++) {
    const factor = 1 / (k * (k + order));
    const nextRe = (termRe * stepRe - termIm * stepIm) * factor;
    termIm = (termRe * stepIm + termIm * stepRe) * factor;
    termRe = nextRe;
    re += termRe;
    im += termIm;
  }
  return { re, im };
}

/** Fills `values` with the spherical Bessel functions j_0(x), j_1(x), … for x ≥ 1. */
export function sphericalBessels(x: number, values: Float64Array): void {
  const j0 = Math.sin(x) / x;
  const j1 = (j0 - Math.cos(x)) / x;
  const count = values.length;
  if (x > count) {
    values[0] = j0;
    values[1] = j1;
    for (let n = 2; n < count; n++) values[n] = ((2 * n - 1) / x) * values[n - 1] - values[n - 2];
    return;
  }
  // Upward recurrence is unstable past n = x, so run Miller's downward one and normalise.
  let above = 0;
  let current = 1e-100;
  for (let n = count + 30; n > 0; n--) {
    const below = ((2 * n + 1) / x) * current - above;
    above = current;
    current = below;
    if (n <= count) values[n - 1] = current;
  }
  const factor = Math.abs(j0) > Math.abs(j1) ? j0 / values[0] : j1 / values[1];
  for (let n = 0; n < count; n++) values[n] *= factor;
}
