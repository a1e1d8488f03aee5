// Guesses tags from names and unit comments. Names cannot be trusted, so these are only ever proposed.
import { findKey, type Key, splitUnit } from '../keys';
import { asComment, type Language, languageOfComment } from '../languages';
import { LIMITS } from '../limits';
import { leadingNumber } from '../numbers';
import type { Work } from '../pacing';
import { PARAMETER, type ParameterName } from '../parameters';
import { problemsOf, rangeAt, type TextEdit } from '../problem';
import { likelyUnits } from '../quantity';
import { hasMarker } from '../recognise';
import { type Excerpt, excerptOf, rangeOf } from '../text';
import { findUnit, fold, type Unit, unitsOf } from '../units';
import { parseExpression } from './expression';
import { findLineValue } from './lineValue';
import { commentStart } from './syntax';
import { evaluatorFor } from './variables';
import { findWrites } from './writes';

/** Matched against a name's words, joined by spaces. Earlier patterns are surer. */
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

export interface Proposal {
  /** As the tag will say it. */
  readonly key: string;
  readonly name: ParameterName;
  readonly line: Excerpt;
  /** The unit to write in the tag, where one is needed and known. */
  readonly unit: Unit | undefined;
  /** Not empty where the user must say which unit it is. */
  readonly unitChoices: readonly Unit[];
  /** The surest proposal for its parameter. */
  readonly isRecommended: boolean;
  readonly caution: string | undefined;
  readonly language: Language;
}

function guessKey(label: string): { key: string; doubt: number } | undefined {
  const name = (splitUnit(label)?.name ?? label).replace(
    /^(?:self|obj|this|ant|antenna|params?|cfg|p)\./i,
    '',
  );
  const words = fold(name.replace(/([a-z])([A-Z])/g, '$1 $2'))
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
  const guess = GUESSES.find(([, pattern]) => pattern.test(words));
  if (guess) return { key: guess[0], doubt: words.includes(' ') ? 0 : 1 };
  const exact = findKey(name);
  if (!exact || exact.parameter.name === 'fringing' || /^(?:z0|sigma|df)$/.test(words)) return undefined;
  return { key: exact.factor === 1 ? exact.parameter.name : 'diameter', doubt: words.length > 1 ? 1 : 2 };
}

/** A unit that a comment names: "% cm", "# [m]", "// in GHz". */
function unitInComment(comment: string, { parameter }: Key): Unit | undefined {
  const words = comment.match(/(?<![\p{L}\d.']|\d\s)\p{L}+(?![\p{L}\d'])/gu) ?? [];
  const units = words
    .filter((word, i) => word.toLowerCase() !== 'in' || i === words.length - 1)
    .map(findUnit)
    .filter((unit) => unit?.dimension === parameter.unit?.dimension);
  return new Set(units).size === 1 ? units[0] : undefined;
}

interface Script {
  readonly language: Language;
  readonly valueOf: (text: string, offset: number) => number;
  /** In openEMS scripts lengths are multiples of `unit`. */
  readonly drawingUnit: Unit | undefined;
  readonly hasPulse: boolean;
}

function proposeFor(line: Excerpt, script: Script): (Proposal & { doubt: number }) | undefined {
  const { language } = script;
  const comment = /^\s*#\s*define\b/.test(line.text)
    ? line.text.search(/\/[/*]/)
    : commentStart(line.text, language);
  const { label, value, expression, unitBeside } = findLineValue(
    excerptOf(line, 0, comment < 0 ? undefined : comment),
    language,
    { isWord: false, takes: () => true },
  );
  const guess = guessKey(label);
  if (!guess) return undefined;
  const key = findKey(guess.key) as Key;
  const { name, believableSi, limits } = key.parameter;
  const literal = leadingNumber(expression);
  const ownUnit = literal && findUnit(expression.slice(literal.text.length).trim());
  const number =
    ownUnit || literal?.text === expression ? literal.readings[0] : script.valueOf(expression, value.start);
  const stated = ownUnit ?? findUnit(unitBeside ?? '') ?? splitUnit(label)?.unit;
  if (!limits || (stated && stated.dimension !== key.parameter.unit?.dimension)) return undefined;
  if (!believableSi && (number < limits[0] || number > limits[1])) return undefined;

  const isLength = key.parameter.unit?.dimension === 'length';
  const likely = likelyUnits(key, number);
  const inHertz = !isLength && number >= 1e6 ? findUnit('Hz') : undefined;
  const needsUnit = believableSi !== undefined && !stated;
  const commented = comment < 0 ? undefined : unitInComment(line.text.slice(comment), key);
  // A comment such as "# GHz" after 2.45e9 speaks of the digits, not of the value.
  const unit = needsUnit ? (inHertz ?? commented ?? (isLength ? script.drawingUnit : undefined)) : undefined;
  const others = unitsOf(PARAMETER[name].unit?.dimension ?? 'length').filter(
    (other) => !likely.includes(other),
  );
  const isPulse = script.hasPulse && name === 'frequency' && /^f_?[0c]$/i.test(label);
  return {
    ...guess,
    name,
    line,
    unit,
    unitChoices: needsUnit && !unit ? [...likely, ...others] : [],
    isRecommended: !isPulse,
    caution: isPulse
      ? 'In openEMS this describes the pulse, which may not be the design frequency'
      : undefined,
    language,
  };
}

/** `tagged` are the parameters that the file's own design already has. */
export function* proposeTags(
  text: string,
  known: Language | undefined,
  tagged: readonly (ParameterName | undefined)[],
): Work<Proposal[]> {
  const language = known ?? { ...languageOfComment(ANY_COMMENT.exec(text)?.[1] ?? '#'), kind: 'data' };
  const evaluate = evaluatorFor(yield* findWrites(text, language), language);
  const isOpenEms = /openEMS|CSXCAD|InitFDTD/i.test(text);
  const unitSize = isOpenEms ? Number(/^[ \t]*unit\s*=\s*([\d.e-]+)/m.exec(text)?.[1]) : NaN;
  const script: Script = {
    language,
    valueOf: (expression, offset) => evaluate(parseExpression(expression, language), offset),
    drawingUnit: unitsOf('length').find(({ size }) => size === unitSize),
    hasPulse: isOpenEms,
  };
  const proposals: (Proposal & { doubt: number })[] = [];
  for (const match of text.matchAll(/[^\r\n]+/g)) {
    if (match[0].length > LIMITS.lineLength / 10 || hasMarker(match[0])) continue;
    try {
      const proposal = proposeFor({ text: match[0], start: match.index }, script);
      if (proposal) proposals.push(proposal);
    } catch (thrown) {
      // A line whose value cannot be read is no use as a tag.
      problemsOf(thrown);
    }
    yield match.index / text.length;
  }
  const surest = new Map<ParameterName, Proposal & { doubt: number }>();
  for (const proposal of proposals) {
    if (proposal.isRecommended && proposal.doubt < (surest.get(proposal.name)?.doubt ?? Infinity))
      surest.set(proposal.name, proposal);
  }
  return proposals.map((p) => ({
    ...p,
    isRecommended: surest.get(p.name) === p && !tagged.includes(p.name),
  }));
}

const ANY_COMMENT = /(?:^|\s)(\/\/|[#%])\s/;

export function tagEdit({ key, line, language }: Proposal, unit: Unit | undefined): TextEdit {
  const comment = asComment(`@patchq ${key}${unit ? ` ${unit.symbol}` : ''}`, language);
  const { end } = rangeOf(excerptOf(line));
  // In a Markdown table the tag goes inside the last cell.
  if (language.kind === 'prose' && line.text.trimEnd().endsWith('|'))
    return { range: rangeAt(end - 1), text: `${comment} ` };
  return { range: rangeAt(end), text: `${language.kind === 'prose' ? ' ' : '  '}${comment}` };
}
