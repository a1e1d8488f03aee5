// The Q_sp formula step by step, with the numbers put in, so that a student can check each line.
import { slabOf } from '../engine/antenna';
import { MODE_FACTOR, PC_COEFFICIENTS } from '../engine/cad/spaceWave';
import { wavenumber, X11 } from '../engine/constants';
import type { Analysis } from '../study/analyse';
import { significant } from './digits';

export interface WorkingStep {
  readonly title: string;
  readonly formula: string;
  readonly numbers: string;
  readonly result: string;
}

const digits = (value: number): string => String(Number(value.toPrecision(6)));
const millimetres = (metres: number): string => `${digits(metres * 1e3)} mm`;

export function workingOf({ antenna, question, results: { cad } }: Analysis): WorkingStep[] {
  const slab = slabOf(antenna);
  const k0 = wavenumber(cad.frequency);
  const [k0a, k0h] = [digits(k0 * cad.effectiveRadius), digits(k0 * slab.height)];
  const [er, h, a, ae] = [
    digits(slab.er),
    digits(slab.height * 1e3),
    digits(cad.radius * 1e3),
    millimetres(cad.effectiveRadius),
  ];
  const step = (title: string, formula: string, numbers: string, result: string): WorkingStep => ({
    title,
    formula,
    numbers,
    result,
  });

  const resonance = step(
    'TM11 resonance',
    'k0·a_e = x′11 / √(εr·μr)',
    `${digits(X11)} / √(${er} × ${digits(slab.mur)})`,
    k0a,
  );
  const fringing =
    question.fringing === 'none'
      ? step('No fringing', 'a_e = a', millimetres(cad.radius), ae)
      : step(
          antenna.shape.radius === undefined ? `Fringing, solved for a = ${a} mm` : 'Fringing',
          'a_e = a·√(1 + 2h/(π·a·εr)·(ln(π·a/2h) + 1.7726))',
          `${a} × √(1 + 2 × ${h}/(π × ${a} × ${er}) × (ln(π × ${a}/(2 × ${h})) + 1.7726))`,
          ae,
        );
  const k0Shown = `${digits(k0)} rad/m`;
  const gigahertz = `${digits(cad.frequency / 1e9)} GHz`;
  const size =
    antenna.shape.radius === undefined
      ? [
          step('Wavenumber', 'k0 = 2π·f / c', `2π × ${gigahertz} / 299792458 m/s`, k0Shown),
          resonance,
          step('Effective radius', 'a_e = (k0·a_e) / k0', `${k0a} / ${k0Shown}`, ae),
          fringing,
        ]
      : [
          fringing,
          resonance,
          step('Wavenumber', 'k0 = (k0·a_e) / a_e', `${k0a} / ${ae}`, k0Shown),
          step('Frequency', 'f = k0·c / 2π', `${k0Shown} × 299792458 m/s / 2π`, gigahertz),
        ];
  const terms = PC_COEFFICIENTS.map((e, k) => e * (k0 * cad.effectiveRadius) ** (2 * k)).filter(
    (term) => Math.abs(term) >= 5e-7,
  );
  const series = terms
    .map((term, k) => (k === 0 ? '1' : `${term < 0 ? '−' : '+'} ${Math.abs(term).toFixed(6)}`))
    .join(' ');
  return [
    ...size,
    step('Electrical height', 'k0·h', `${k0Shown} × ${h} mm`, k0h),
    step('Radiation factor', 'p_c = Σ e_2k·(k0·a_e)^2k', series, digits(cad.pc)),
    step(
      'Space-wave Q',
      'Q_sp = (3/2)·(1 − 1/x′11²)·εr / (p_c·k0·h)',
      `1.5 × ${digits(MODE_FACTOR)} × ${er} / (${digits(cad.pc)} × ${k0h})`,
      significant(cad.qSp, 5),
    ),
    step(
      'Check, for an edge field of 1 V/m',
      'Q_sp = 2π·f·U_s / P_sp',
      `2π × ${gigahertz} × ${cad.storedEnergy.toExponential(5)} J / ${cad.spaceWavePower.toExponential(5)} W`,
      significant((2 * Math.PI * cad.frequency * cad.storedEnergy) / cad.spaceWavePower, 5),
    ),
  ];
}
