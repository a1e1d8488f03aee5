// Circuits whose S11 is worked out here from first principles, as rows of [frequency, real, imaginary].
import { gaussian } from './support';

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const plus = ([a, b], [c, d]) => [a + c, b + d];
const inverse = ([a, b]) => [a / (a * a + b * b), -b / (a * a + b * b)];

/** `impedanceAt` gives the impedance over the line's own. */
export function sweep(impedanceAt, from, to, count) {
  return Array.from({ length: count }, (_, i) => {
    const f = from + ((to - from) * i) / (count - 1);
    const z = impedanceAt(f);
    return [f, ...times(plus(z, [-1, 0]), inverse(plus(z, [1, 0])))];
  });
}

/** Parallel resonators in series, each [f0, Q0, R/Z0], behind a pin of `henries`. */
export const patch =
  (modes, henries = 0) =>
  (f) =>
    modes.reduce(
      (z, [f0, q, r]) => plus(z, times([r, 0], inverse([1, q * (f / f0 - f0 / f)]))),
      [0, (2 * Math.PI * f * henries) / 50],
    );

/** A lossless line of impedance `z`, with a one-way delay, in front of a load. */
export const line = (z, delay, loadAt) => (f) => {
  const [load, t] = [loadAt(f), Math.tan(2 * Math.PI * f * delay)];
  return times([z, 0], times(plus(load, [0, z * t]), inverse(plus([z, 0], times(load, [0, t])))));
};

/** A matched attenuator, which leaves `share` of the load's reflection. */
export const padded = (share, loadAt) => (f) => {
  const z = loadAt(f);
  const gamma = times([share, 0], times(plus(z, [-1, 0]), inverse(plus(z, [1, 0]))));
  return times(plus([1, 0], gamma), inverse(plus([1, 0], times([-1, 0], gamma))));
};

/** A Chebyshev ladder of odd order into a matched load (Matthaei, Young and Jones, section 4.05). */
export function chebyshev(order, rippleDb, detuningAt) {
  const gamma = Math.sinh(Math.log(1 / Math.tanh(rippleDb / 17.37)) / (2 * order));
  const a = (k) => Math.sin(((2 * k - 1) * Math.PI) / (2 * order));
  const g = [(2 * a(1)) / gamma];
  for (let k = 2; k <= order; k++)
    g.push((4 * a(k - 1) * a(k)) / ((gamma ** 2 + Math.sin(((k - 1) * Math.PI) / order) ** 2) * g[k - 2]));
  return (f) => g.reduce((z, value) => plus(inverse(z), [0, value * detuningAt(f)]), [1, 0]);
}

/** The rows as an analyser would see them through a cable. */
export function throughCable(rows, { delay = 0, loss = 1, noise = 0, seed = 1 } = {}) {
  const random = gaussian(seed);
  return rows.map(([f, re, im]) => {
    const turn = -2 * Math.PI * f * delay;
    const seen = times([re, im], [loss * Math.cos(turn), loss * Math.sin(turn)]);
    return [f, seen[0] + noise * random(), seen[1] + noise * random()];
  });
}

export const touchstoneOf = (rows) => ['# Hz S RI R 50', ...rows.map((row) => row.join(' '))].join('\n');
export const decibelsOf = (rows) =>
  ['Freq (Hz),S11 (dB)', ...rows.map(([f, re, im]) => `${f},${20 * Math.log10(Math.hypot(re, im))}`)].join(
    '\n',
  );
