// The one reader of quantities with units.
import { roundToDigits } from '../common/rounding';
import { listOf, quote } from '../common/wording';
import { acceptsUnit, type QuantityKey } from './keys';
import { leadingNumber, type WrittenNumber } from './numbers';
import { describeInterval, findUnitFor, isWithin, type Parameter, type QuantityParameter } from './parameter';
import { error, isProblem, type Problem } from './problem';
import { type Unit, unitsOf, writeQuantity } from './units';

/** In a form a bare number is in the field's unit. In a file or flag it is SI, where that is believable. */
export type BareNumbers = 'form' | 'file';

/** A unit that stands apart from the number, and where: "the tag", "the name". */
export interface UnitHint {
  readonly unit: Unit;
  readonly origin: string;
}

export interface Quantity {
  /** The value is in SI units. */
  readonly value: number;
  /** SI units for each one of the number as written. */
  readonly scale: number;
  readonly unit?: Unit;
  readonly assumedSi: boolean;
}

export function describeAccepted(parameter: Parameter): string {
  const { example } = parameter;
  if (parameter.kind === 'choice') return `Give one such as ${example}.`;
  const symbols = parameter.unit ? unitsOf(parameter.unit.dimension).map(({ symbol }) => symbol) : [];
  if (parameter.otherUnit) symbols.push(parameter.otherUnit.symbol);
  const units = symbols.length > 1 ? ` (units: ${symbols.join(', ')})` : '';
  return `Give ${describeInterval(parameter, parameter.limits)}, such as ${example}${units}.`;
}

/** Units in which this number would be an ordinary value. */
export function likelyUnits({ parameter, factor }: QuantityKey, number: number): Unit[] {
  const { unit, usual } = parameter;
  if (!unit || !usual) return [];
  const others = unitsOf(unit.dimension).filter((each) => each !== unit);
  return [unit, ...others].filter(({ size }) => isWithin(number * size * factor, usual));
}

function agreedUnit(parameter: QuantityParameter, hints: readonly UnitHint[]): Unit | undefined | Problem {
  const { name } = parameter;
  const misfit = hints.find(({ unit }) => !acceptsUnit(parameter, unit));
  if (misfit) {
    const cause = parameter.unit
      ? `${misfit.unit.symbol} is not a unit of ${parameter.unit.dimension}`
      : 'it has no unit';
    return error(
      'wrong-unit',
      `${name} is given in ${misfit.unit.symbol}, but ${cause}. ${describeAccepted(parameter)}`,
    );
  }
  const other = hints.find(({ unit }) => unit !== hints[0].unit);
  if (!other) return hints[0]?.unit;
  const clash = [hints[0], other].map(({ unit, origin }) => `${origin} says ${unit.symbol}`).join(' but ');
  return error('unit-clash', `${name} has two units: ${clash}. Keep the right one.`);
}

function chooseReading(
  parameter: QuantityParameter,
  { text, readings }: WrittenNumber,
  scale: number,
): number | Problem {
  if (readings.length === 1) return readings[0];
  const usual = parameter.usual ?? parameter.limits;
  const ordinary = readings.filter((reading) => isWithin(reading * scale, usual));
  if (ordinary.length === 1) return ordinary[0];
  const choices = listOf(readings.map(String), 'or');
  return error(
    'ambiguous-number',
    `${parameter.name} ${quote(text)} is ambiguous. Write ${choices}, without a comma.`,
  );
}

function missingUnit(key: QuantityKey, number: WrittenNumber): Problem {
  const likely = likelyUnits(key, number.readings[0]).map(({ symbol }) => `${number.text} ${symbol}`);
  const mend = likely.length > 0 ? `Say which: ${listOf(likely, 'or')}.` : describeAccepted(key.parameter);
  return error('missing-unit', `${key.parameter.name} ${number.text} has no unit. ${mend}`);
}

/** Gives a number its unit, and holds it to the parameter's limits. */
export function toQuantity(
  key: QuantityKey,
  number: WrittenNumber,
  hints: readonly UnitHint[],
  bare: BareNumbers,
): Quantity | Problem {
  const { parameter, factor } = key;
  const written = agreedUnit(
    parameter,
    key.unit ? [...hints, { unit: key.unit, origin: 'its label' }] : hints,
  );
  if (isProblem(written)) return written;
  const believable = !written && bare === 'file' ? parameter.believableSi : undefined;
  const unit =
    written ??
    (believable
      ? unitsOf((parameter.unit as Unit).dimension).find(({ size }) => size === 1)
      : parameter.unit);
  const scale = (unit?.size ?? 1) * factor;
  if (believable && !number.readings.some((n) => n * scale >= believable[0] && n * scale < believable[1])) {
    return missingUnit(key, number);
  }
  const reading = chooseReading(parameter, number, scale);
  if (isProblem(reading)) return reading;
  const value = roundToDigits(reading * scale);
  if (!(Number.isFinite(value) && isWithin(value, parameter.limits))) {
    const shown =
      factor === 1 ? `${reading} ${unit?.symbol ?? ''}`.trim() : writeQuantity(value, unit?.dimension);
    const accepted = describeInterval(parameter, parameter.limits);
    return error('out-of-range', `${parameter.name} ${shown} is out of range. Give ${accepted}.`);
  }
  return { value, scale, unit, assumedSi: believable !== undefined && value !== 0 };
}

interface SplitQuantity {
  readonly number: WrittenNumber;
  readonly hints: readonly UnitHint[];
  /** The same quantity follows in brackets, in another unit. */
  readonly isRestated?: boolean;
}

const RESTATED = /^([^([]+?)\s*[([]\s*[≈~]?\s*([^()[\]]+?)\.?\s*[)\]]$/;

/** Half of the last digit's place: as much as rounding can have changed a number. */
const roundingOf = ({ text }: WrittenNumber): number =>
  text.includes('/') ? 0 : 0.5 * 10 ** -(/[.,](\d+)/.exec(text)?.[1].length ?? 0);

/** Reads "1.575 mm (62 mil)" as its first quantity, if the second agrees with it to within their rounding. */
function splitRestated(parameter: QuantityParameter, text: string): SplitQuantity | Problem | undefined {
  const halves = RESTATED.exec(text.slice(0, 100))?.slice(1) ?? [];
  const [first, second] = halves.flatMap((half) => {
    const split = splitQuantity(parameter, half);
    return isProblem(split) || split.hints.length === 0 ? [] : [{ ...split, size: split.hints[0].unit.size }];
  });
  if (!second || !acceptsUnit(parameter, second.hints[0].unit)) return undefined;
  const slack = roundingOf(first.number) * first.size + roundingOf(second.number) * second.size;
  const agrees = first.number.readings.some((a) =>
    second.number.readings.some(
      (b) => Math.abs(a * first.size - b * second.size) <= Math.min(slack, 0.06 * a * first.size),
    ),
  );
  if (agrees) return { number: first.number, hints: first.hints, isRestated: true };
  return error(
    'unit-clash',
    `${parameter.name} is given as both ${quote(halves[0])} and ${quote(halves[1])}, which differ. Keep the right one.`,
  );
}

/** Splits "1,6 mm" into its number and its unit. */
export function splitQuantity(parameter: QuantityParameter, text: string): SplitQuantity | Problem {
  const number = leadingNumber(text);
  const rest = text.slice(number?.text.length).trim();
  const unit = findUnitFor(parameter, rest);
  if (number && (unit || rest === '')) return { number, hints: unit ? [{ unit, origin: 'the value' }] : [] };
  const restated = splitRestated(parameter, text);
  if (restated) return restated;
  const [code, cause] =
    number && /^\\?\p{L}[\p{L}/]*$/u.test(rest)
      ? ['unknown-unit', `has the unknown unit ${quote(rest)}`]
      : ['not-a-number', text === '' ? 'has no value' : `${quote(text)} is not a number`];
  return error(code, `${parameter.name} ${cause}. ${describeAccepted(parameter)}`);
}
