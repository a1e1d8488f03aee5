// The cells of one row of a trace table.
import Papa from 'papaparse';
import { leadingNumber } from '../../design/numbers';
import { findUnit } from '../../design/units';
import { complex, type Complex, polar } from '../../engine/numerics/complex';

/** A cell that holds no number is NaN. A frequency that has its unit in the cell is in Hz. */
export type CellValue = number | Complex;

/** A space stands for any run of white space. A comma with a space leaves decimal commas whole. */
export const SEPARATORS = [';', '\t', ', ', ',', '|', ' '] as const;
export type Separator = (typeof SEPARATORS)[number];

const DECIMAL = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[ed][-+]?\d+)?`;
const PLAIN = new RegExp(`^[-+]?${DECIMAL}$`, 'i');
const CARTESIAN = new RegExp(String.raw`^\(?([-+]?${DECIMAL})([-+])([ij]?)([-+]?${DECIMAL})([ij]?)\)?$`, 'i');
const POLAR = new RegExp(`^(${DECIMAL})[/∠]([-+]?${DECIMAL})°?$`, 'i');
/** These spaces lie within a cell: around the sign of a + bi, around the stroke of a polar pair, and before a unit. */
const INNER_SPACE = / ?([-+/∠]) (?=[-\dij])| (?=(?:[kmg]?hz|db|deg|ohms?)\b|[°Ω])/gi;
const VALUE_UNITS = ['', 'db', 'deg', '°', 'ohm', 'ohms', 'ω'];
/** A perfect match has no level in dB, and this one stands for it. */
const PERFECT_MATCH_DB = -1e300;

/** Gives NaN unless the text is a decimal number. Some analysers write the decimal comma of their locale. */
export function readNumber(text: string): number {
  if (PLAIN.test(text)) return Number(text.replace(',', '.').replace(/d/i, 'e'));
  return /^-(?:inf(?:inity)?|∞)$/i.test(text) ? PERFECT_MATCH_DB : NaN;
}

/** Reads a + bi, a + jb, or a magnitude and an angle in degrees. */
export function readComplex(text: string): Complex | undefined {
  const [, real, sign, before, imaginary, after] = CARTESIAN.exec(text) ?? [];
  if (before || after) return complex(readNumber(real), (sign === '-' ? -1 : 1) * readNumber(imaginary));
  const [, magnitude, degrees] = POLAR.exec(text) ?? [];
  return magnitude ? polar(readNumber(magnitude), (readNumber(degrees) * Math.PI) / 180) : undefined;
}

function readWithUnit(text: string): number {
  const number = leadingNumber(text);
  if (!number) return NaN;
  const rest = text.slice(number.text.length).toLowerCase();
  const unit = findUnit(rest);
  if (unit?.dimension === 'frequency') return number.readings[0] * unit.size;
  return VALUE_UNITS.includes(rest) ? number.readings[0] : NaN;
}

export function readCell(text: string): CellValue {
  const number = readNumber(text);
  if (!Number.isNaN(number) || text.length > 100) return number;
  const ascii = text.replaceAll('−', '-');
  return readComplex(ascii) ?? readWithUnit(ascii);
}

export const hasValue = (cell: CellValue): boolean =>
  typeof cell === 'number' ? Number.isFinite(cell) : Number.isFinite(cell.re + cell.im);

/** Splits a line into trimmed cells, and leaves out the empty ones at its end. */
export function splitCells(line: string, separator: Separator): string[] {
  const text = separator === ' ' ? line.replace(/\s+/g, ' ') : line;
  const cells = text.includes('"')
    ? (Papa.parse<string[]>(text, { delimiter: separator }).data[0] ?? [])
    : text.split(separator);
  const trimmed = cells.map((cell) => cell.trim());
  while (trimmed.at(-1) === '') trimmed.pop();
  return trimmed;
}

export const splitRow = (line: string, separator: Separator): string[] =>
  splitCells(line.replace(INNER_SPACE, '$1'), separator);

/** Picks the separator that turns the largest share of these rows into numbers, and the first of those that tie. */
export function separatorOf(rows: readonly string[]): Separator {
  const shares = SEPARATORS.map((separator) => {
    const cells = rows.flatMap((row) => splitRow(row, separator)).filter(Boolean);
    // Two decimal numbers with only a comma between them can look like one number.
    const isSplit = cells.length > 1.5 * rows.length;
    return isSplit ? cells.map(readCell).filter(hasValue).length / cells.length : 0;
  });
  return SEPARATORS[shares.indexOf(Math.max(...shares))];
}
