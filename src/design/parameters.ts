// The one table of parameters. Forms, palette, annotations, tables, schema, flags and docs are all made from it.
import type { NumericField } from '../study/sensitivity';
import { GIGAHERTZ, MILLIMETRE, OHM, SIEMENS_PER_METRE, type Unit, writeQuantity } from './units';

export type ParameterName = NumericField | 'substrate' | 'fringing';
export type Interval = readonly [least: number, most: number];

export interface Parameter {
  readonly name: ParameterName;
  readonly label: string;
  /** The key that written annotations use. */
  readonly short: string;
  readonly aliases: readonly string[];
  /** Plain words, as they head a table's columns. */
  readonly words: readonly string[];
  readonly description: string;
  readonly example: string;
  /** What a form shows, and what a bare number in a form means. */
  readonly unit?: Unit;
  /** Absent where the value is a name. */
  readonly limits?: Interval;
  /** Settles whether a comma groups thousands. A length or frequency outside it draws a warning. */
  readonly usual?: Interval;
  /** Where a bare length or frequency in a file or flag is believed to be in SI units. */
  readonly believableSi?: Interval;
  /** The default, in words. */
  readonly otherwise?: string;
}

export const PARAMETERS: readonly Parameter[] = [
  {
    name: 'frequency',
    label: 'Frequency',
    short: 'f',
    aliases: ['f', 'f0', 'fr', 'freq'],
    words: [
      'design frequency',
      'resonant frequency',
      'resonance frequency',
      'centre frequency',
      'center frequency',
      'operating frequency',
      'target frequency',
    ],
    description: 'The resonance to design for; with a radius, the target',
    example: '2.45 GHz',
    unit: GIGAHERTZ,
    limits: [1e6, 1e13],
    usual: [1e8, 3e11],
    believableSi: [1e6, Infinity],
  },
  {
    name: 'radius',
    label: 'Radius',
    short: 'radius',
    aliases: ['a', 'r'],
    words: ['patch radius', 'disk radius', 'disc radius', 'antenna radius'],
    description: 'The physical radius of the disk',
    example: '17 mm',
    unit: MILLIMETRE,
    limits: [1e-6, 100],
    usual: [1e-4, 0.5],
    believableSi: [0, 0.2],
  },
  {
    name: 'substrate',
    label: 'Substrate',
    short: 'substrate',
    aliases: ['laminate', 'material'],
    words: ['substrate material', 'substrate name'],
    description: 'A laminate by name; supplies er and tand unless they are given',
    example: 'RO4003C',
  },
  {
    name: 'height',
    label: 'Height',
    short: 'h',
    aliases: ['h', 'thickness'],
    words: [
      'substrate thickness',
      'substrate height',
      'board thickness',
      'dielectric thickness',
      'dielectric height',
    ],
    description: 'The thickness of the substrate, at most the radius',
    example: '1.6 mm',
    unit: MILLIMETRE,
    limits: [1e-7, 1],
    usual: [1e-5, 0.03],
    believableSi: [0, 0.02],
  },
  {
    name: 'er',
    label: 'Permittivity εr',
    short: 'er',
    aliases: ['eps_r', 'epsr', 'epsilon_r', 'εr', 'dk', 'permittivity'],
    words: [
      'dielectric constant',
      'relative permittivity',
      'substrate permittivity',
      'relative dielectric constant',
    ],
    description: 'The relative permittivity of the substrate',
    example: '4.4',
    limits: [1, 1000],
  },
  {
    name: 'tand',
    label: 'Loss tangent',
    short: 'tand',
    aliases: ['tan_delta', 'tanδ', 'df', 'loss_tangent'],
    words: ['dissipation factor', 'dielectric loss tangent'],
    description: 'The loss tangent of the substrate',
    example: '0.02',
    limits: [0, 0.5],
    otherwise: '0',
  },
  {
    name: 'mur',
    label: 'Permeability μr',
    short: 'mur',
    aliases: ['mu_r', 'μr', 'permeability'],
    words: ['relative permeability'],
    description: 'The relative permeability of the substrate',
    example: '1',
    limits: [1, 100],
    otherwise: '1',
  },
  {
    name: 'conductivity',
    label: 'Metal',
    short: 'conductivity',
    aliases: ['sigma'],
    words: ['σ', 'metal', 'conductor'],
    description: 'The conductivity of disk and ground, a metal by name, or pec',
    example: 'copper',
    unit: SIEMENS_PER_METRE,
    limits: [1e3, Infinity],
    otherwise: 'copper',
  },
  {
    name: 'feed',
    label: 'Feed offset',
    short: 'feed',
    aliases: ['feed_offset'],
    words: ['feed position', 'feed point', 'feed distance'],
    description: 'The distance of the feed from the centre, at most the radius',
    example: '5 mm',
    unit: MILLIMETRE,
    limits: [0, 100],
    usual: [0, 0.5],
    believableSi: [0, 0.2],
    otherwise: 'matched',
  },
  {
    name: 'probe',
    label: 'Probe diameter',
    short: 'probe',
    aliases: ['probe_diameter'],
    words: ['pin diameter'],
    description: 'The diameter of the feed pin, at most the radius',
    example: '1.27 mm',
    unit: MILLIMETRE,
    limits: [1e-8, 100],
    usual: [1e-6, 0.05],
    believableSi: [0, 0.02],
    otherwise: '1.27 mm, or radius/10 if smaller',
  },
  {
    name: 'z0',
    label: 'Line impedance',
    short: 'z0',
    aliases: [],
    words: ['line impedance', 'reference impedance'],
    description: 'The impedance of the feed line',
    example: '50',
    unit: OHM,
    limits: [0.1, 10_000],
    otherwise: '50 Ω',
  },
  {
    name: 'vswr',
    label: 'Band at VSWR',
    short: 'vswr',
    aliases: [],
    words: [],
    description: 'The VSWR at the edges of the band',
    example: '2',
    limits: [1.001, 100],
    otherwise: '2',
  },
  {
    name: 'fringing',
    label: 'Fringing',
    short: 'fringing',
    aliases: [],
    words: [],
    description: 'The CAD model’s radius correction: shen, or none for the ideal cavity',
    example: 'shen',
    otherwise: 'shen',
  },
];

export const FRINGING_CHOICES = ['shen', 'none'] as const;

/** Keys that give twice the radius. */
export const DIAMETER_KEYS = ['diameter', 'patch diameter', 'disk diameter', 'disc diameter'] as const;

export const PARAMETER = Object.fromEntries(PARAMETERS.map((p) => [p.name, p])) as Record<
  ParameterName,
  Parameter
>;

export function isNumericField(name: ParameterName): name is NumericField {
  return PARAMETER[name].limits !== undefined;
}

export function isWithin(value: unknown, [least, most]: Interval): value is number {
  return typeof value === 'number' && value >= least && value <= most;
}

export function describeInterval({ unit }: Parameter, [least, most]: Interval): string {
  const write = (value: number): string => writeQuantity(value, unit?.dimension);
  return most === Infinity ? `at least ${write(least)}` : `${write(least)} to ${write(most)}`;
}
