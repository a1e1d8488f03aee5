// Edits that put changed values back into a design's file, in the units that the file uses.
import { roundToDigits } from '../common/rounding';
import type { TextEdit } from '../common/text';
import { type Design, entryFor, type SoundDesign } from '../design/design';
import type { Entry } from '../design/entry';
import { fieldText } from '../design/form';
import { type ParameterName, PARAMETERS } from '../design/parameters';
import type { DesignFile, PlacedDesign } from '../read/designFile';
import { analyseCached, bestResult } from '../study/analyse';
import { valueText } from './annotation';

/** The edit that gives an entry a new value; undefined where its value is an expression. */
export function rewriteEntry(
  entry: Entry,
  value: number | string,
  text: string,
  digits: number = 10,
): TextEdit | undefined {
  const { name, source, quantity } = entry;
  if (!name || !source) return undefined;
  if (!quantity) return { range: source.value, text: fieldText(name, value) };
  if (!entry.digits) return undefined;
  if (typeof value === 'string' || !Number.isFinite(value)) {
    // Code would take a bare word for a variable.
    const word = fieldText(name, value);
    return source.needsQuotes
      ? { range: source.value, text: `"${word}"` }
      : source.addUnit
        ? undefined
        : { range: source.value, text: word };
  }
  const old = text.slice(entry.digits.start, entry.digits.end);
  const number = roundToDigits(value / quantity.scale, digits);
  // Keeps the old number's manner: its power of ten, its decimal comma, and its point, which makes it a float.
  const exponent = /[eEdD]([-+]?\d+)$/.exec(old);
  const mantissa = exponent ? roundToDigits(number / 10 ** Number(exponent[1]), digits) : number;
  if (String(mantissa).includes('e')) return { range: entry.digits, text: String(number) };
  let written = Number.isInteger(mantissa) && old.includes('.') ? `${mantissa}.0` : String(mantissa);
  const isDecimalComma =
    old.includes(',') &&
    Math.abs(Number(old.replace(',', '.')) * quantity.scale - quantity.value) <= 1e-9 * quantity.value;
  // A fourth decimal keeps "16,505" from reading as thousands.
  if (isDecimalComma) written = written.replace('.', ',').replace(/^[1-9]\d{0,2},\d{3}$/, '$&0');
  return { range: entry.digits, text: written + (exponent?.[0] ?? '') };
}

export interface WriteBack {
  readonly edits: readonly TextEdit[];
  readonly written: readonly ParameterName[];
  /** Sentences on what was left alone, and on values that other designs share. */
  readonly remarks: readonly string[];
}

/** What the file must come to say for one parameter; undefined for nothing. */
function wantedValue(name: ParameterName, before: Design, after: SoundDesign): number | string | undefined {
  if (name === 'substrate') {
    // A file that spells out its er keeps doing so, and gets the new substrate's numbers.
    const isSpeltOut = entryFor(before, 'er') && !entryFor(before, 'substrate');
    return isSpeltOut ? undefined : (after.substrate?.name ?? entryFor(after, name)?.value);
  }
  const entry = entryFor(before, name);
  // A tagged size that the design now leaves to the model cannot be removed, so it gets the model's value.
  if (
    (name === 'radius' || name === 'frequency' || name === 'feed') &&
    after.patch[name] === undefined &&
    entry &&
    !entry.source?.removal
  ) {
    const found = bestResult(analyseCached(after.patch))[name];
    return found === null ? undefined : roundToDigits(found, 5);
  }
  const needsNumber =
    name === 'tand' && after.substrate && wantedValue('substrate', before, after) === undefined;
  return entryFor(after, name) || entry || needsNumber ? after.patch[name] : undefined;
}

export function writeBack(
  file: DesignFile,
  placed: PlacedDesign,
  after: SoundDesign,
  text: string,
): WriteBack {
  const before = placed.read();
  const edits: TextEdit[] = [];
  const written: ParameterName[] = [];
  const remarks: string[] = [];
  for (const { name } of PARAMETERS) {
    const entry = entryFor(before, name);
    const value = wantedValue(name, before, after);
    const old = name === 'substrate' ? (before.substrate?.name ?? entry?.value) : entry?.value;
    const isClose =
      typeof value === 'number' && typeof old === 'number' && Math.abs(value - old) <= 1e-11 * old;
    if ((value === old && (value !== undefined || !entry)) || (isClose && old !== Infinity)) continue;

    let edit: TextEdit | undefined;
    let obstacle: string;
    if (entry && entry.value === undefined) {
      obstacle = 'has an error in the file';
    } else if (value === undefined) {
      edit = entry?.source?.removal && { range: entry.source.removal, text: '' };
      obstacle = 'is empty here, but can only be removed from the file by hand';
    } else if (entry) {
      edit = rewriteEntry(entry, value, text);
      obstacle = 'is an expression in the file';
    } else {
      edit = placed.add(name, valueText(name, value));
      obstacle = 'has no column in the table';
    }
    if (!edit) {
      remarks.push(
        `${name} ${obstacle}, so it was not written${value === undefined ? '' : ` (wanted: ${valueText(name, value)})`}.`,
      );
      continue;
    }
    edits.push(edit);
    written.push(name);
    if (
      entry &&
      file.shared.includes(entry) &&
      file.designs.some((other) => other !== placed && other.name !== null)
    ) {
      remarks.push(`${name} is shared, so other designs in the file may change too.`);
    }
  }
  return { edits, written, remarks };
}
