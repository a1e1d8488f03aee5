// From the value that a tag marks to its entry: a word, a quantity, or arithmetic that is worked out.
import { roundToDigits } from '../../common/rounding';
import { type Excerpt, type Range, rangeAt } from '../../common/text';
import { quote } from '../../common/wording';
import { type Entry, type EntryLocation, numberEntry, readEntry } from '../../design/entry';
import { acceptsUnit, isQuantityKey, type Key, type QuantityKey, splitUnit } from '../../design/keys';
import { leadingNumber, type WrittenNumber } from '../../design/numbers';
import { findUnitFor, valueNamed } from '../../design/parameter';
import { InputError, isProblem, refuse } from '../../design/problem';
import { splitQuantity, type UnitHint } from '../../design/quantity';
import { findAngleUnit, findUnit, isOtherUnit, type Unit } from '../../design/units';
import type { Formula } from '../scripts/change';
import { tokensIn } from '../scripts/lexer';
import { type Node, pathOf, withoutBrackets, wordOf } from '../scripts/nodes';
import { readLiteral } from '../scripts/numberTypes';
import { parseTokens } from '../scripts/parser';
import type { Source } from './sources';
import type { LineValue } from './valueShape';

/** A unit may end a name, as in h_mm, or stand in brackets anywhere in it. It may throw an InputError. */
function unitInLabel(label: string, { parameter }: Key): Unit | undefined {
  const bracketed = [...label.matchAll(/[([]\s*(?:in\s+)?([^()[\]\s]+)\s*[)\]]|\bin\s+(\p{L}+)/gu)].map(
    (match) => match[1] ?? match[2],
  );
  const suffix = /_([nk]m|ft|feet|lambda)$/i.exec(label)?.[1];
  const isLength = parameter.kind === 'quantity' && parameter.unit?.dimension === 'length';
  const other = bracketed.find(isOtherUnit) ?? (isLength ? suffix : undefined);
  if (other) refuse('unknown-unit', `its name gives the unit ${quote(other)}, which is not known`);
  const whole = label.length > 1 ? findUnit(label) : undefined;
  // A suffix of another dimension is just part of the name, as in f_in.
  const find = (word: string): Unit | undefined => findUnitFor(parameter, word);
  return [splitUnit(label, find)?.unit, ...bracketed.map(find), whole].find(
    (unit) => unit && acceptsUnit(parameter, unit),
  );
}

function unitHints(key: Key, { label, parsed, unitBeside = '', header = '' }: LineValue): UnitHint[] {
  if (isOtherUnit(unitBeside)) refuse('unknown-unit', `the unit ${quote(unitBeside)} beside it is not known`);
  const units = {
    'the value': findUnitFor(key.parameter, unitBeside),
    'the name': unitInLabel(findUnit(label) && !parsed ? '' : label, key),
    'the header': unitInLabel(header, key),
    'the tag': key.unit,
  };
  return Object.entries(units).flatMap(([origin, unit]) => (unit ? [{ unit, origin }] : []));
}

function isPlainQuantity(text: string): boolean {
  const number = leadingNumber(text);
  if (!number) return false;
  const rest = text.slice(number.text.length).trim();
  // Without a unit after it, 1/2 or 2*10^3 is arithmetic, which each language does in its own way.
  if (rest === '') return !/[/*]/.test(number.text);
  return (
    (findUnit(rest) ?? findAngleUnit(rest)) !== undefined ||
    /^[\p{L}\\]{2,}(?:\s*[([][^()[\]]*[)\]])?$/u.test(rest)
  );
}

function parseExcerpt({ text, start }: Excerpt, { script: { grammar } }: Source): Formula {
  const tokens = tokensIn(text, grammar, rangeAt(0, text.length));
  const isWhole = tokens.at(-1)?.end === text.length;
  const placed = tokens.map((token) => ({ ...token, start: token.start + start, end: token.end + start }));
  const [node, ...others] = isWhole ? parseTokens(placed, grammar) : [];
  return node && others.length === 0
    ? { node }
    : refuse('unreadable-value', `${quote(text)} is not plain arithmetic`);
}

/** Splits `2 * 0.8 mm` into its arithmetic and its unit. In Julia, `2m` multiplies by any variable of that name. */
function splitOffUnit(node: Node, { script }: Source): { node: Node; unit?: Unit } {
  if (node.kind !== 'phrase' || node.parts.length !== 2) return { node };
  const word = wordOf(node.parts[1]);
  const unit = findUnit(word);
  if (
    unit &&
    script.grammar.hasTuples &&
    node.parts[0].end === node.parts[1].start &&
    script.writesTo(word).some(({ formula }) => formula)
  )
    refuse('unreadable-value', `${quote(word)} may be a unit or a variable`);
  return unit ? { node: node.parts[0], unit } : { node };
}

/** This is a value's number, with the unit that is written as part of it and the digits that would change it. */
interface Reading {
  readonly number: WrittenNumber;
  readonly hints: readonly UnitHint[];
  readonly digits: Range | undefined;
  readonly isWhole?: boolean;
}

function readArithmetic({ value, parsed }: LineValue, source: Source): Reading {
  const formula = parsed ?? parseExcerpt(value, source);
  const { node, unit } = splitOffUnit(formula.node, source);
  const { evaluator } = source;
  const type = parsed?.target && evaluator.typeOf(parsed.target);
  const number = evaluator.evaluate(
    { node, update: formula.update },
    value.text,
    parsed?.start ?? value.start,
    type,
  );
  const hints = unit ? [{ unit, origin: 'the value' }] : [];
  const literal = withoutBrackets(node);
  if (literal.kind !== 'number' || formula.update)
    return {
      number: { text: String(roundToDigits(number, 10)), readings: [number] },
      hints,
      digits: undefined,
    };
  // A typed or bracketed literal, such as (1.6f), can still be rewritten.
  const { length } = readLiteral(literal.text);
  const digits = rangeAt(literal.start, length);
  return {
    number: { text: literal.text.slice(0, length), readings: [number] },
    hints,
    digits,
    isWhole: type?.isWhole,
  };
}

/** In a program, only a string or a number with a unit after it is read as people write numbers. */
function isWrittenForPeople({ value, parsed }: LineValue, source: Source): boolean {
  const isCode = parsed !== undefined && source.language.kind === 'program';
  if (parsed?.update || (isCode && parsed.node.kind !== 'phrase')) return false;
  if (isCode) splitOffUnit(parsed.node, source);
  return isPlainQuantity(value.text);
}

/** Gives a value's bare number, and any unit that its line gives it. It may throw an InputError. */
export function numberOfValue(
  key: QuantityKey,
  marked: LineValue,
  source: Source,
): { number: number; unit: Unit | undefined } {
  const read = isWrittenForPeople(marked, source)
    ? splitQuantity(key.parameter, marked.value.text)
    : readArithmetic(marked, source);
  if (isProblem(read)) throw new InputError([read]);
  const [hint] = [...read.hints, ...unitHints(key, marked)];
  if (hint && !acceptsUnit(key.parameter, hint.unit))
    refuse('wrong-unit', `it is given in ${hint.unit.symbol}`);
  return { number: read.number.readings[0], unit: hint?.unit };
}

/** It may throw an InputError whose message is a clause. */
export function entryOfValue(key: Key, marked: LineValue, location: EntryLocation, source: Source): Entry {
  const { value, parsed } = marked;
  const context = { bare: 'file', hints: unitHints(key, marked), source: location } as const;
  const takesWord = !isQuantityKey(key) || key.parameter.named !== undefined;
  const isVariable =
    parsed !== undefined && source.language.kind === 'program' && pathOf(parsed.node) !== undefined;
  const content = isVariable && takesWord ? source.evaluator.contentOf(parsed.node) : undefined;
  if (content?.kind === 'string')
    return { ...readEntry(key, content.text.trim(), context), isIndirect: true };
  // A bare word in a program is a name in its code, which another word cannot simply replace.
  const word = (): Entry => ({
    ...readEntry(key, value.text, context),
    isIndirect: isVariable && !source.script.grammar.lacksArithmetic,
  });
  if (!isQuantityKey(key))
    return content ? refuse('unknown-variable', `${quote(value.text)} holds no plain text`) : word();
  if (!content && valueNamed(key.parameter, value.text) !== undefined) return word();
  if (!isWrittenForPeople(marked, source)) {
    const { number, hints, digits, isWhole } = readArithmetic(marked, source);
    return {
      ...numberEntry(key, number, { ...context, hints: [...hints, ...context.hints] }, digits),
      isWhole,
    };
  }
  const entry = readEntry(key, value.text, context);
  // Markup that was rewritten for reading no longer lines up with the file's digits.
  const { start, end } = entry.digits ?? rangeAt(0);
  return value.text.startsWith(source.script.text.slice(start, end))
    ? entry
    : { ...entry, digits: undefined };
}
