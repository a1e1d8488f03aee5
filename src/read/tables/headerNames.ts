// What a column's header means, and what it only resembles.
import { foldCase } from '../../common/wording';
import { acceptsUnit, findKey, type Key, splitUnit } from '../../design/keys';
import { asksForAsBuilt } from '../../design/parameter';
import { findUnit, type Unit } from '../../design/units';

/** A data sheet says where a value holds: "Dk @ 10 GHz", "Df (1 MHz)", "er at 23 °C". */
const CONDITION = /(?:@|\bat\s|_at_|[\s,_(])\s*\d[\d.,]*[\s_]*(?:[kMGT]Hz|°\s?C)(?![a-z])/gi;
const EMPTY_BRACKETS = /[([]\s*[,;]?\s*[)\]]|(?<!\([^()]*)\)/g;

/** These words leave it the design's own value. "Measured" and "max" do not. */
const NEUTRAL_WORDS = new Set([
  'nominal',
  'nom',
  'typ',
  'typical',
  'design',
  'target',
  'value',
  'physical',
  'the',
  'of',
]);

// prettier-ignore
const SHORT_WORDS = new Map(Object.entries({
  sub: 'substrate', subs: 'substrate', subst: 'substrate', laminate: 'substrate', diel: 'dielectric', pcb: 'board', disc: 'disk', ant: 'antenna',
  dia: 'diameter', diam: 'diameter', ø: 'diameter', '⌀': 'diameter', rad: 'radius', thk: 'thickness', thick: 'thickness', ht: 'height',
  freq: 'frequency', res: 'resonant', rel: 'relative', const: 'constant', cond: 'conductivity', eps: 'er', epsilon: 'er', pos: 'position',
}));

/** Each owner may stand before or after these names, which it gives their meaning. */
// prettier-ignore
const OWNED_NAMES: readonly (readonly [owners: readonly string[], Readonly<Record<string, string>>])[] = [
  [['substrate', 'dielectric'], { h: 'height', t: 'height', height: 'height', thickness: 'height', er: 'er', εr: 'er', epsr: 'er', dk: 'er', permittivity: 'er', 'dielectric constant': 'er', tand: 'tand', tanδ: 'tand', 'tan δ': 'tand', df: 'tand', 'loss tangent': 'tand' }],
  [['board'], { thickness: 'height', er: 'er', εr: 'er', dk: 'er', df: 'tand', tand: 'tand' }],
  [['patch', 'disk', 'antenna'], { radius: 'radius', r: 'radius', a: 'radius', diameter: 'diameter', d: 'diameter' }],
  [['resonant', 'centre', 'center'], { f: 'frequency' }],
  [['metal', 'conductor', 'copper'], { conductivity: 'conductivity' }],
];

function wordsOf(name: string): string[] {
  const words = foldCase(name.replace(/([a-z]{2})([A-Z])/g, '$1 $2')).match(/[\p{L}\d]+|⌀/gu) ?? [];
  return words.map((word) => SHORT_WORDS.get(word) ?? word);
}

function keyOfWords(words: readonly string[]): Key | undefined {
  const whole = findKey(words.join(' '), 'header');
  if (whole) return whole;
  for (const [owners, names] of OWNED_NAMES) {
    const at = [0, words.length - 1].find((index) => owners.includes(words[index]));
    const rest = words.filter((_, index) => index !== at).join(' ');
    if (at !== undefined && Object.hasOwn(names, rest)) return findKey(names[rest]);
  }
  return undefined;
}

/** Takes out a unit that ends the header, or stands in brackets anywhere in it. */
function withoutUnit(header: string): { name: string; unit?: Unit } {
  for (const match of header.matchAll(/[([]\s*([^()[\]]+?)\s*[)\]]/g)) {
    const unit = findUnit(match[1]);
    if (unit) return { name: header.replace(match[0], ' '), unit };
  }
  return splitUnit(header) ?? { name: header };
}

const withoutConditions = (header: string): string =>
  header.replace(CONDITION, ' ').replace(EMPTY_BRACKETS, ' ').trim();

/** NumPy and MATLAB write a comment sign in front of the header. */
const withoutCommentSign = (header: string): string => header.replace(/^[#%]\s*/, '');

/** This is the key of a header that is spelt as the docs list it. */
export const exactKeyOf = (header: string): Key | undefined => findKey(withoutCommentSign(header), 'header');

/** This is the key of a header with abbreviations or qualifiers, as in "Subst. h (mm)" or "Dk @ 10 GHz". */
export function qualifiedKeyOf(header: string): Key | undefined {
  if (header.length > 100) return undefined;
  const { name, unit } = withoutUnit(withoutConditions(withoutCommentSign(header)));
  const key = keyOfWords(wordsOf(name).filter((word) => !NEUTRAL_WORDS.has(word)));
  if (key?.parameter.kind !== 'quantity' || (unit && !acceptsUnit(key.parameter, unit))) return undefined;
  // "Radius at 2.45 GHz" is an answer, while "Dk at 2.45 GHz" describes the material.
  const isConditional = withoutConditions(header) !== header.trim() && header.search(CONDITION) >= 0;
  if (isConditional && key.parameter.believableSi) return undefined;
  return { ...key, unit: unit ?? key.unit };
}

/** Our own results have headers such as "fullWave.radius (mm)". */
export const isResultHeader = (header: string): boolean =>
  /^(?:cad|[a-z]+[A-Z][A-Za-z]*)\.[a-z]|^problems$/.test(header);

/** Finds a parameter whose name is part of a header that is not understood. */
export function resembledKeyOf(header: string): Key | undefined {
  if (header.length > 100 || isResultHeader(header)) return undefined;
  const { name, unit } = withoutUnit(withoutConditions(header));
  const words = wordsOf(name);
  const phrases = [3, 2, 1].flatMap((length) => words.map((_, at) => words.slice(at, at + length).join(' ')));
  for (const phrase of phrases) {
    const key = findKey(phrase);
    if (key?.parameter.kind !== 'quantity' || (unit && !acceptsUnit(key.parameter, unit))) continue;
    // A letter needs a unit to look like anything, and "Board" or "Gap" must be the whole name.
    const isVague =
      (phrase.length === 1 && !unit) || (asksForAsBuilt(key.parameter) && phrase !== words.join(' '));
    if (!isVague) return key;
  }
  return undefined;
}
