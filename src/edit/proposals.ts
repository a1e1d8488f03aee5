// Proposes tags for a file's untagged values.
import { type Excerpt, excerptOf } from '../common/text';
import type { Work } from '../common/work';
import { findKey, type QuantityKey, splitUnit } from '../design/keys';
import { leadingNumber } from '../design/numbers';
import type { ParameterName } from '../design/parameter';
import { PARAMETER } from '../design/parameters';
import { problemsOf } from '../design/problem';
import { likelyUnits } from '../design/quantity';
import { findUnit, type Unit, unitsOf } from '../design/units';
import { findLineValue } from '../read/annotations/lineValue';
import { type Language, languageOfComment } from '../read/languages';
import { LIMITS } from '../read/limits';
import { hasMarker } from '../read/recognise';
import { parseExpression } from '../read/scripts/expression';
import { commentStart } from '../read/scripts/syntax';
import { evaluatorFor } from '../read/scripts/variables';
import { findWrites } from '../read/scripts/writes';
import { guessKey, unitInComment } from './guess';

const ANY_COMMENT = /(?:^|\s)(\/\/|[#%])\s/;

export interface Proposal {
  /** The key is spelt as the tag will say it. */
  readonly key: string;
  readonly name: ParameterName;
  readonly line: Excerpt;
  /** The unit to write in the tag, where one is needed and known. */
  readonly unit: Unit | undefined;
  /** Not empty where the user must say which unit it is. */
  readonly unitChoices: readonly Unit[];
  /** Only the surest proposal for each parameter is recommended. */
  readonly isRecommended: boolean;
  readonly caution: string | undefined;
  readonly language: Language;
}

interface ScriptFacts {
  readonly language: Language;
  readonly valueOf: (text: string, offset: number) => number;
  /** In openEMS scripts lengths are multiples of `unit`. */
  readonly drawingUnit: Unit | undefined;
  readonly hasPulse: boolean;
}

function proposeFor(line: Excerpt, script: ScriptFacts): (Proposal & { doubt: number }) | undefined {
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
  const key = findKey(guess.key) as QuantityKey;
  const { name, believableSi, limits } = key.parameter;
  const literal = leadingNumber(expression);
  const ownUnit = literal && findUnit(expression.slice(literal.text.length).trim());
  const number =
    ownUnit || literal?.text === expression ? literal.readings[0] : script.valueOf(expression, value.start);
  const stated = ownUnit ?? findUnit(unitBeside ?? '') ?? splitUnit(label)?.unit;
  if (stated && stated.dimension !== key.parameter.unit?.dimension) return undefined;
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
  const script: ScriptFacts = {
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
