// The functions and constants that may be worked out, since they are known to depend on nothing else.
import { type Grammar, isListed } from './grammar';

export interface LibraryFunction {
  /** It gives NaN where languages disagree on the result. */
  readonly apply: (...values: number[]) => number;
  /** The result is a whole number's type if its arguments are, or always. Otherwise it is real. */
  readonly whole?: 'if its arguments are' | 'always';
}

const DEGREE = Math.PI / 180;
const real = (apply: LibraryFunction['apply']): LibraryFunction => ({ apply });

/** Languages round a half in three different ways. */
const rounded = (value: number): number =>
  Math.abs(Math.abs(value % 1) - 0.5) < 1e-9 ? NaN : Math.round(value);

// prettier-ignore
const FUNCTIONS = new Map<string, LibraryFunction>(Object.entries({
  sqrt: real(Math.sqrt), sqrtf: real(Math.sqrt), cbrt: real(Math.cbrt), exp: real(Math.exp), hypot: real((a, b) => Math.hypot(a, b)),
  log: real(Math.log), log10: real(Math.log10), log2: real(Math.log2), logf: real(Math.log),
  pow: real(Math.pow), powf: real(Math.pow), power: real(Math.pow),
  sin: real(Math.sin), cos: real(Math.cos), tan: real(Math.tan), sinh: real(Math.sinh), cosh: real(Math.cosh), tanh: real(Math.tanh),
  asin: real(Math.asin), acos: real(Math.acos), atan: real(Math.atan), atan2: real(Math.atan2),
  arcsin: real(Math.asin), arccos: real(Math.acos), arctan: real(Math.atan),
  sind: real((x) => Math.sin(x * DEGREE)), cosd: real((x) => Math.cos(x * DEGREE)), tand: real((x) => Math.tan(x * DEGREE)),
  radians: real((x) => x * DEGREE), deg2rad: real((x) => x * DEGREE), degrees: real((x) => x / DEGREE), rad2deg: real((x) => x / DEGREE),
  float: real((x) => x), double: real((x) => x), float64: real((x) => x), fabs: real(Math.abs),
  abs: { apply: Math.abs, whole: 'if its arguments are' },
  wholeAbs: { apply: (x: number) => (Number.isInteger(x) ? Math.abs(x) : NaN), whole: 'always' },
  min: { apply: (a: number, b: number) => Math.min(a, b), whole: 'if its arguments are' },
  max: { apply: (a: number, b: number) => Math.max(a, b), whole: 'if its arguments are' },
  floor: { apply: Math.floor, whole: 'always' }, ceil: { apply: Math.ceil, whole: 'always' }, round: { apply: rounded, whole: 'always' },
} as const));

const LIGHT_SPEED = 299_792_458;
/** These two are from CODATA 2018. Later values differ by under one part in a thousand million. */
const [MU_0, EPSILON_0] = [1.25663706212e-6, 8.8541878128e-12];

// prettier-ignore
const CONSTANTS = new Map<string, number>(Object.entries({
  pi: Math.PI, m_pi: Math.PI, π: Math.PI, euler: Math.E, m_e: Math.E, ℯ: Math.E, m_sqrt2: Math.SQRT2, m_pi_2: Math.PI / 2, m_pi_4: Math.PI / 4,
}));
/** Without their module's name in front, these are more likely someone's own variables. */
const MODULE_CONSTANTS = new Map(Object.entries({ e: Math.E, tau: 2 * Math.PI, sqrt2: Math.SQRT2 }));

// prettier-ignore
const PHYSICAL_CONSTANTS: Readonly<Record<string, ReadonlyMap<string, number>>> = {
  'scipy.constants': new Map(Object.entries({
    pi: Math.PI, c: LIGHT_SPEED, speed_of_light: LIGHT_SPEED, mu_0: MU_0, epsilon_0: EPSILON_0, inch: 0.0254, mil: 25.4e-6, micron: 1e-6, degree: DEGREE,
    nano: 1e-9, micro: 1e-6, milli: 1e-3, centi: 1e-2, kilo: 1e3, mega: 1e6, giga: 1e9, tera: 1e12,
  })),
  'openEMS.physical_constants': new Map(Object.entries({ C0: LIGHT_SPEED, MUE0: 4e-7 * Math.PI, EPS0: 1 / (4e-7 * Math.PI * LIGHT_SPEED ** 2) })),
};
/** SciPy's constants have these names too, which a script may well use for its own values. */
const OTHER_SCIPY_CONSTANTS =
  'h e g G R k alpha sigma eV u pt point bar atm lb oz foot yard hour minute day golden unit value';

const MATHEMATICS =
  /^(?:np|numpy|c?math|mathf|scipy|sp|pylab|std|f32|f64|std\.f(?:32|64)|System\.Math)(?:\.consts|\.numbers)?$/i;

function splitModule(path: string): [module: string, name: string] {
  const point = path.lastIndexOf('.');
  return [
    path.slice(0, Math.max(0, point)).replace(/^sp\.constants$/, 'scipy.constants'),
    path.slice(point + 1),
  ];
}

function inLanguage(name: string, { library = {} }: Grammar): string {
  const folded = name.toLowerCase();
  return Object.hasOwn(library, folded) ? library[folded] : folded;
}

/** `path` is a full name, such as numpy.sqrt. */
export function libraryFunction(path: string, grammar: Grammar): LibraryFunction | undefined {
  const [module, name] = splitModule(path);
  if (module !== '' && !MATHEMATICS.test(module)) return undefined;
  // The second argument of NumPy's max is an axis.
  if (isListed(name, 'min max') && /^(?:np|numpy|pylab)$/.test(module)) return undefined;
  return FUNCTIONS.get(inLanguage(name, grammar));
}

export function libraryConstant(path: string, grammar: Grammar): number | undefined {
  const [module, name] = splitModule(path);
  if (Object.hasOwn(PHYSICAL_CONSTANTS, module)) return PHYSICAL_CONSTANTS[module].get(name);
  if (module === '') return name === 'E' ? undefined : CONSTANTS.get(inLanguage(name, grammar));
  const folded = name.toLowerCase();
  return MATHEMATICS.test(module) ? (CONSTANTS.get(folded) ?? MODULE_CONSTANTS.get(folded)) : undefined;
}

/** This is what MATLAB's physconst gives for a name. */
export const namedConstant = (name: string): number | undefined =>
  name.toLowerCase() === 'lightspeed' ? LIGHT_SPEED : undefined;

/** Says whether `from module import *` binds a name. For a module that is not known, nothing can be said. */
export function isExported(module: string, name: string, grammar: Grammar): boolean | undefined {
  if (!MATHEMATICS.test(module) && !Object.hasOwn(PHYSICAL_CONSTANTS, module)) return undefined;
  if (module === 'scipy.constants' && isListed(name, OTHER_SCIPY_CONSTANTS)) return true;
  const path = `${module}.${name}`;
  const isFunction = libraryFunction(path, grammar) !== undefined && !isListed(name, 'tand sind cosd');
  const isSpeltSo = name === name.toLowerCase() || !MATHEMATICS.test(module);
  return isSpeltSo && (isFunction || libraryConstant(path, grammar) !== undefined);
}
