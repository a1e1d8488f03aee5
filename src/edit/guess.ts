// What a name or a comment suggests. Names cannot be trusted, so this only ever leads to a proposal.
import { foldCase } from '../common/wording';
import { findKey, isQuantityKey, type QuantityKey, splitUnit } from '../design/keys';
import { asksForAsBuilt } from '../design/parameter';
import { findUnit, type Unit } from '../design/units';

/** Each pattern is matched against a name's words, joined by spaces. */
const GUESSES: readonly (readonly [key: string, RegExp])[] = [
  [
    'radius',
    /^(?:(?:patch|antenna|ant|disk|disc) (?:radius|rad|r|a)|(?:radius|rad|r|a) (?:patch|disk|disc))$/,
  ],
  ['diameter', /^(?:(?:patch|antenna|disk|disc) (?:diameter|dia|d)|(?:diameter|d) patch)$/],
  [
    'height',
    /^(?:(?:sub|subs|subst|substrate|board|dielectric|diel) (?:h|t|height|thickness|thick)|(?:h|t|height|thickness) (?:s|sub|subs|subst|substrate)|hs|hsub)$/,
  ],
  [
    'er',
    /^(?:(?:sub|subs|subst|substrate|board) )?(?:er|e r|eps|eps r|epsr|epsilon|epsilon r|dk)(?: (?:sub|subs|subst|substrate))?$/,
  ],
  [
    'tand',
    /^(?:(?:sub|subs|subst|substrate|board) )?(?:tand|tan d|tan delta|tandelta|loss tan|loss tangent)(?: (?:sub|substrate))?$/,
  ],
  [
    'frequency',
    /^(?:f|freq|frequency) (?:0|r|c|res|design|center|centre|target)$|^(?:design|target|res|center|centre) freq$/,
  ],
  ['radius', /^(?:a ?0|rad)$/],
];

/** The key that a name suggests. The shorter the name, the greater the doubt. */
export function guessKey(label: string): { key: string; doubt: number } | undefined {
  const name = (splitUnit(label)?.name ?? label).replace(
    /^(?:self|obj|this|ant|antenna|params?|cfg|p)\./i,
    '',
  );
  const words = foldCase(name.replace(/([a-z])([A-Z])/g, '$1 $2'))
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
  const guess = GUESSES.find(([, pattern]) => pattern.test(words));
  if (guess) return { key: guess[0], doubt: words.includes(' ') ? 0 : 1 };
  const exact = findKey(name);
  if (!exact || !isQuantityKey(exact) || asksForAsBuilt(exact.parameter) || /^(?:z0|sigma|df)$/.test(words))
    return undefined;
  return { key: exact.factor === 1 ? exact.parameter.name : 'diameter', doubt: words.length > 1 ? 1 : 2 };
}

/** A unit that a comment names: "% cm", "# [m]", "// in GHz". */
export function unitInComment(comment: string, { parameter }: QuantityKey): Unit | undefined {
  const words = comment.match(/(?<![\p{L}\d.']|\d\s)\p{L}+(?![\p{L}\d'])/gu) ?? [];
  const units = words
    .filter((word, i) => word.toLowerCase() !== 'in' || i === words.length - 1)
    .map(findUnit)
    .filter((unit) => unit?.dimension === parameter.unit?.dimension);
  return new Set(units).size === 1 ? units[0] : undefined;
}
