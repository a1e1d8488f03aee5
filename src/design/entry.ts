// One parameter as somebody wrote it, in a form, a flag or a file.
import { type Range, rangeAt, type TextEdit } from '../common/text';
import { foldCase, listOf, quote } from '../common/wording';
import { findKey, type Key, suggestKey } from './keys';
import { conductivityOfMetal, METALS } from './metals';
import type { WrittenNumber } from './numbers';
import { describeInterval, FRINGING_CHOICES, isWithin, type ParameterName, PARAMETERS } from './parameters';
import { error, type Fix, isProblem, type Problem, warning } from './problem';
import {
  type BareNumbers,
  likelyUnits,
  type Quantity,
  splitQuantity,
  toQuantity,
  type UnitHint,
} from './quantity';
import { writeQuantity } from './units';

/** Where an entry stands in a file. */
export interface EntryLocation {
  /** This range covers the key or tag and the value together. */
  readonly whole: Range;
  readonly value: Range;
  /** What to delete to take the entry out, where that leaves the file sound. */
  readonly removal?: Range;
  /** How to add a unit, where it cannot simply follow the value. */
  readonly addUnit?: (symbol: string) => TextEdit;
  /** Quotes that a new value needs if it is a word, as in JSON. */
  readonly needsQuotes?: boolean;
}

export interface Entry {
  /** For a misspelt key, the likely one; undefined where there is none. */
  readonly name: ParameterName | undefined;
  /** A number in SI units, or a name. Undefined where `problems` holds an error. */
  readonly value: number | string | undefined;
  readonly problems: readonly Problem[];
  readonly source?: EntryLocation;
  readonly quantity?: Quantity;
  /** The digits to replace to change the value. Absent for an expression. */
  readonly digits?: Range;
}

export function failedEntry(
  name: ParameterName | undefined,
  problem: Problem,
  source?: EntryLocation,
): Entry {
  return {
    name,
    value: undefined,
    problems: [{ range: source?.value, ...problem, parameter: name }],
    source,
  };
}

export function unknownKeyEntry(text: string, keyRange?: Range, source?: EntryLocation): Entry {
  const suggestion = suggestKey(text);
  const names = listOf(
    PARAMETERS.map(({ name }) => name),
    'or',
  );
  const mend = suggestion ? `Did you mean ${suggestion.spelling}?` : `Use ${names}.`;
  const fixes =
    suggestion && keyRange
      ? [{ title: `Change to ${suggestion.spelling}`, range: keyRange, text: suggestion.spelling }]
      : [];
  const problem = error('unknown-key', `${quote(text)} is not a parameter. ${mend}`, {
    range: keyRange,
    fixes,
  });
  return failedEntry(suggestion?.key.parameter.name, problem, source);
}

function unitFixes(symbols: readonly string[], number: WrittenNumber, source?: EntryLocation): Fix[] {
  if (!source) return [];
  return symbols.map((symbol) => ({
    title: `Add the unit: ${number.text} ${symbol}`,
    ...(source.addUnit?.(symbol) ?? { range: rangeAt(source.value.end), text: ` ${symbol}` }),
  }));
}

/** What is worth saying of a sound value: that its unit was assumed, or that it looks like a slip of units. */
function remarksOn(
  { parameter }: Key,
  number: WrittenNumber,
  quantity: Quantity,
  source?: EntryLocation,
): Problem[] {
  const { name, usual, unit } = parameter;
  const details = { parameter: name, range: source?.value };
  const remarks: Problem[] = [];
  const understood = (): string => writeQuantity(quantity.value, unit?.dimension);
  if (quantity.assumedSi && quantity.unit) {
    const { symbol } = quantity.unit;
    const message = `${name} ${number.text} has no unit, so ${symbol} is assumed: ${understood()}.`;
    const fixes = unitFixes([symbol], number, source);
    remarks.push({ severity: 'info', code: 'assumed-unit', message, ...details, fixes });
  }
  if (usual && !isWithin(quantity.value, usual)) {
    const message = `${name} ${understood()} is outside the usual ${describeInterval(parameter, usual)}. Check its unit.`;
    remarks.push(warning('unusual-value', message, details));
  }
  return remarks;
}

export interface EntryContext {
  readonly bare: BareNumbers;
  readonly hints?: readonly UnitHint[];
  readonly source?: EntryLocation;
}

/** An entry for a number that is already worked out. */
export function numberEntry(
  key: Key,
  number: WrittenNumber,
  { bare, hints = [], source }: EntryContext,
  digits?: Range,
): Entry {
  const { name } = key.parameter;
  const quantity = toQuantity(key, number, hints, bare);
  if (!isProblem(quantity)) {
    return {
      name,
      value: quantity.value,
      problems: remarksOn(key, number, quantity, source),
      source,
      quantity,
      digits,
    };
  }
  const units = quantity.code === 'missing-unit' ? likelyUnits(key, number.readings[0]) : [];
  const symbols = units.map(({ symbol }) => symbol);
  return failedEntry(name, { ...quantity, fixes: unitFixes(symbols, number, source) }, source);
}

/** The value of a parameter that is given by name; undefined where `text` should be a number. */
function namedValue(name: ParameterName, text: string): string | number | Problem | undefined {
  if (name === 'substrate')
    return text || error('no-value', 'substrate has no value. Name one, such as RO4003C.');
  if (name === 'fringing') {
    const mend = `Give ${listOf(FRINGING_CHOICES, 'or')}.`;
    const choice = FRINGING_CHOICES.find((candidate) => candidate === foldCase(text));
    return choice ?? error('unknown-choice', `fringing ${quote(text)} is not known. ${mend}`);
  }
  if (name !== 'conductivity' || !/^\p{L}/u.test(text)) return undefined;
  const metals = listOf(
    METALS.map((metal) => metal.name),
    'or',
  );
  const message = `conductivity ${quote(text)} is not a known metal. Give a number in S/m, or ${metals}.`;
  return conductivityOfMetal(text) ?? error('unknown-metal', message);
}

/** `text` is trimmed, and is what `reading.source.value` covers. */
export function readEntry(key: Key, text: string, reading: EntryContext): Entry {
  const { parameter } = key;
  const { source, hints = [] } = reading;
  const named = namedValue(parameter.name, text);
  if (isProblem(named)) return failedEntry(parameter.name, named, source);
  if (named !== undefined) return { name: parameter.name, value: named, problems: [], source };
  const split = splitQuantity(parameter, text);
  if (isProblem(split)) return failedEntry(parameter.name, split, source);
  const digits = source && rangeAt(source.value.start, split.number.text.length);
  return numberEntry(key, split.number, { ...reading, hints: [...split.hints, ...hints] }, digits);
}

export function readPair(keyText: string, text: string, reading: EntryContext, keyRange?: Range): Entry {
  const key = findKey(keyText);
  return key ? readEntry(key, text, reading) : unknownKeyEntry(keyText, keyRange, reading.source);
}
