// What a name suggests. A name never decides what a value is: it only picks among a line's values, or leads to a proposal.
import { foldCase } from '../common/wording';
import { findKey, type Key, splitUnit } from '../design/keys';

const BOARD = 'sub|subs|subst|substrate|board|pcb|dielectric|diel';
const DISK = 'patch|antenna|ant|disk|disc';

/** Matches a word with an owner before or after it, as in sub_h or h_sub. */
const owned = (owners: string, words: string): RegExp =>
  new RegExp(`^(?:(?:${owners}) (?:${words})|(?:${words}) (?:${owners}))$`);

const PERMITTIVITY = 'er|e r|eps|eps r|epsr|epsilon|epsilon r|epsilonr|dk|permittivity';
const LOSS = 'tand|tan d|tan delta|tandelta|loss tan|loss tangent';

/** Each pattern is matched against a name's words, joined by spaces. */
const PATTERNS: readonly (readonly [key: string, RegExp])[] = [
  ['radius', owned(DISK, 'radius|rad|r|a')],
  ['diameter', owned(DISK, 'diameter|diam|dia|d')],
  ['height', owned(`${BOARD}|s`, 'h|t|height|thickness|thick')],
  ['height', owned(DISK, 'h|height')],
  ['er', owned(BOARD, PERMITTIVITY)],
  ['tand', owned(BOARD, LOSS)],
  ['conductivity', owned('metal|copper|cu|conductor|patch', 'cond|conductivity|sigma')],
  ['frequency', owned('0|r|c|res|design|center|centre|target|op', 'f|freq|frequency')],
  ['frequency', /^(?:fc|fr ?0|fres)$/],
  ['height', /^(?:hs|hsub)$/],
  ['er', new RegExp(`^(?:${PERMITTIVITY})$`)],
  ['tand', new RegExp(`^(?:${LOSS})$`)],
  ['radius', /^(?:a ?0|rad)$/],
];

/** An object with one of these names, perhaps with a number, holds the antenna's own values. */
const HOLDER = /^(?:self|obj|this|ant|antenna|params?|cfg|config|design|p|d)\d*(?:\.|->)/i;

export interface NameGuess {
  readonly key: Key;
  /** The doubt is 0 for a name that says whose value it is, 1 for a word, and 2 for a single letter. */
  readonly doubt: number;
}

export function guessFromName(label: string): NameGuess | undefined {
  if (label.length > 100) return undefined;
  const bare = label.replace(HOLDER, '').replace(/^(?:[-.:$@]+|k(?=[A-Z][a-z])|set_?(?=\w))/, '');
  const name = findKey(bare) && !findKey(bare)?.unit ? bare : (splitUnit(bare)?.name ?? bare);
  const spaced = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/\d+\./, '.');
  const words = foldCase(spaced)
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
  const pattern = PATTERNS.find(([, each]) => each.test(words));
  const key = findKey(pattern?.[0] ?? name);
  if (!key) return undefined;
  if (words.length === 1) return { key, doubt: 2 };
  return { key, doubt: words.includes(' ') && pattern ? 0 : 1 };
}

export function isNameFor(label: string, { parameter, factor }: Key): boolean {
  const key = guessFromName(label)?.key;
  return key?.parameter === parameter && key.factor === factor;
}
