// The columns of a block, with what each one means: by its name, or else by the range of its numbers.
import { quote } from '../../common/wording';
import { refuse } from '../../design/problem';
import { findUnit } from '../../design/units';
import type { Block } from './blocks';
import { type CellValue, hasValue, splitRow } from './cells';
import { type Meaning, meaningOf, withPlainPorts } from './meaning';
import { namesOf } from './names';

export interface TraceColumn extends Meaning {
  readonly name: string;
  readonly block: Block;
  readonly index: number;
  readonly values: readonly CellValue[];
  /** These are the least and the greatest of its real numbers. */
  readonly low: number;
  readonly high: number;
  /** Its form was told from its numbers, since its name does not say. */
  readonly isInferred?: boolean;
}

/** A measured |S11| can lie a little above 1. */
const MOST_REFLECTION = 1.15;
/** In kHz this would be 100 GHz, so a frequency above it is in Hz. */
const LEAST_PLAIN_HERTZ = 1e8;

export const isConstant = ({ low, high }: TraceColumn): boolean => low === high;
const isWithin = ({ low, high }: TraceColumn, from: number, to: number): boolean => low >= from && high <= to;
const looksLikeDecibels = (column: TraceColumn): boolean =>
  column.high <= 1.2 && column.low < -MOST_REFLECTION;
const looksLikeDegrees = (column: TraceColumn): boolean => !isWithin(column, -2 * Math.PI, 2 * Math.PI);

function columnOf(block: Block, index: number, name: string): TraceColumn {
  // A row with one more number may have any of them out of place, but a note to its right does no harm.
  const values = block.rows.map(({ cells }) =>
    hasValue(cells[block.width] ?? NaN) ? NaN : (cells[index] ?? NaN),
  );
  const numbers = values.filter((value): value is number => typeof value === 'number' && hasValue(value));
  const low = numbers.reduce((least, value) => Math.min(least, value), Infinity);
  const high = numbers.reduce((most, value) => Math.max(most, value), -Infinity);
  const column = { ...meaningOf(name), name: name || `column ${index + 1}`, block, index, values, low, high };
  if (values.some((value) => typeof value !== 'number')) return { ...column, form: 'complex' };
  const [, unit = ''] = /([kmg]?hz)$/i.exec(splitRow(block.rows[0].line.text, block.separator)[index]) ?? [];
  if (findUnit(unit)) return { ...column, form: 'frequency', size: 1 };
  switch (column.form) {
    case 'frequency':
      return { ...column, size: column.size ?? (high >= LEAST_PLAIN_HERTZ ? 1 : undefined) };
    case 'phase':
      return { ...column, size: column.size ?? (looksLikeDegrees(column) ? Math.PI / 180 : 1) };
    // LibreVNA calls its level in dB the magnitude.
    case 'magnitude':
      return low < 0 ? { ...column, form: 'decibels' } : column;
    // A level that is well above 0 dB throughout is a return loss.
    case 'decibels':
      return low > -0.5 && high > 3 && column.subject === 'reflection'
        ? { ...column, form: 'returnLoss' }
        : column;
    default:
      return column;
  }
}

/** Gives the only forms that these ranges allow, if there is just one choice. */
function formsByRange([first, second]: readonly TraceColumn[]): Meaning[] {
  const level: Meaning = { form: looksLikeDecibels(first) ? 'decibels' : 'magnitude' };
  const isLevel = looksLikeDecibels(first) || isWithin(first, 0, MOST_REFLECTION);
  // A lone phase would be negative too, but it goes on down where a level turns back.
  const hasDip = [first.values[0], first.values.at(-1)].every((end) => end !== first.low) && first.low > -90;
  if (!second) return isLevel && hasDip ? [level] : [];
  if (isLevel && looksLikeDegrees(second)) return [level, { form: 'phase', size: Math.PI / 180 }];
  const isCartesian =
    first.low < 0 && [first, second].every((part) => isWithin(part, -MOST_REFLECTION, MOST_REFLECTION));
  return isCartesian ? [{ form: 'real' }, { form: 'imaginary' }] : [];
}

function withInferredForms(columns: readonly TraceColumn[]): readonly TraceColumn[] {
  const varying = columns.slice(1).filter((column) => !isConstant(column));
  const isOpen = ({ form, subject = 'reflection' }: TraceColumn): boolean =>
    !form && subject === 'reflection';
  const open = varying.filter(isOpen);
  // Beside columns of known meaning, only one that is named as a reflection is taken for one.
  const unknown = open.length === varying.length ? open : open.filter(({ subject }) => subject);
  if (unknown.length === 0 || unknown.length > 2) return columns;
  const forms = formsByRange(unknown);
  return columns.map((column) => {
    const inferred = forms[unknown.indexOf(column)];
    return inferred ? { ...column, ...inferred, isInferred: true } : column;
  });
}

/** A phase or an imaginary part that names no subject belongs with the column before it. */
function withInheritedSubjects(columns: readonly TraceColumn[]): TraceColumn[] {
  return columns.map((column, index) => {
    const isSecondPart = column.form === 'phase' || column.form === 'imaginary';
    const { subject, port } = columns[index - 1] ?? {};
    return isSecondPart && !column.subject ? { ...column, subject, port } : column;
  });
}

export function columnsOf(block: Block): readonly TraceColumn[] {
  const names = namesOf(block);
  const nameAt = (index: number): string => names[index] ?? (index === 0 ? 'Frequency' : '');
  const columns = Array.from({ length: block.width }, (_, index) => columnOf(block, index, nameAt(index)));
  return withInheritedSubjects(withInferredForms(columns));
}

/** Takes the user's own names, such as "f,re,im", in place of the file's. The frequency keeps the file's unit. */
export function columnsAsNamed(block: Block, list: string): readonly TraceColumn[] {
  const names = withPlainPorts(list)
    .split(',')
    .map((name) => name.trim());
  const unknown = names.find(
    (name) => /\p{L}/u.test(name) && !meaningOf(name).form && !meaningOf(name).subject,
  );
  if (unknown !== undefined)
    refuse(
      'bad-columns',
      `The column name ${quote(unknown)} is not known. Use f, re, im, mag, db, rl, vswr, deg, rad, r, x, complex or skip.`,
    );
  if (names.length > block.width)
    refuse(
      'bad-columns',
      `${names.length} columns are named, but the rows have ${block.width}. Name no more than those.`,
    );
  const own = columnsOf(block);
  return withInheritedSubjects(
    names.map((name, index) => {
      const column = columnOf(block, index, name);
      const isBare = column.form === 'frequency' && !meaningOf(name).size && own[index].form === 'frequency';
      return isBare ? own[index] : column;
    }),
  );
}
