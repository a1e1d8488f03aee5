export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im: number = 0): Complex => ({ re, im });
export const add = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
export const subtract = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });
export const scale = (a: Complex, factor: number): Complex => ({ re: a.re * factor, im: a.im * factor });
export const timesJ = (a: Complex): Complex => ({ re: -a.im, im: a.re });
export const squaredAbs = (a: Complex): number => a.re * a.re + a.im * a.im;
export const abs = (a: Complex): number => Math.sqrt(squaredAbs(a));
export const phase = (a: Complex): number => Math.atan2(a.im, a.re);

export function polar(magnitude: number, angle: number): Complex {
  return { re: magnitude * Math.cos(angle), im: magnitude * Math.sin(angle) };
}

export function multiply(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function divide(a: Complex, b: Complex): Complex {
  const norm = squaredAbs(b);
  return { re: (a.re * b.re + a.im * b.im) / norm, im: (a.im * b.re - a.re * b.im) / norm };
}

/** Takes the principal square root, without cancellation near either axis. */
export function sqrt(a: Complex): Complex {
  const large = Math.sqrt((abs(a) + Math.abs(a.re)) / 2);
  const small = large === 0 ? 0 : Math.abs(a.im) / (2 * large);
  const sign = a.im < 0 ? -1 : 1;
  return { re: a.re >= 0 ? large : small, im: sign * (a.re >= 0 ? small : large) };
}

/** tanh(x + jy) = (tanh x + j·tan y)/(1 + j·tanh x·tan y) */
export function tanh(a: Complex): Complex {
  const hyperbolic = Math.tanh(a.re);
  const circular = Math.tan(a.im);
  return divide({ re: hyperbolic, im: circular }, { re: 1, im: hyperbolic * circular });
}

/** Complex numbers as two flat arrays, for inner loops. */
export interface ComplexArray {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export function complexArray(length: number): ComplexArray {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}

export function setElement(array: ComplexArray, index: number, value: Complex): void {
  array.re[index] = value.re;
  array.im[index] = value.im;
}
