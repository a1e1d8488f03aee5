// The one value in a row of a Markdown or TeX table, with what its column's header says.
import { type Excerpt, lineAt, rangeOf, splitAt } from '../../common/text';
import { findUnit } from '../../design/units';
import { type LineValue, requireSingleValue, type WantedValue } from '../annotations/valueShape';
import { plainText } from './markup';
import { fitting, mentionsIn, nameBefore } from './quantities';

const SEPARATOR = /(?<!\\)(?:\||&(?!#?\w+;))/g;
const RULE = /^\s*\\(?:hline|\w+rule|cline)|^(?=.*-)[-|:\s]+$/;

export const isRow = ({ text }: Excerpt, isTex: boolean): boolean => text.includes(isTex ? '&' : '|');

const cellsOf = (row: Excerpt): Excerpt[] => splitAt(row, SEPARATOR);

/** Finds the first lines of tables. Rows are met in order, so the way up is walked only as far as the last one. */
export class TableHeads {
  private last: { readonly rowStart: number; readonly head: readonly Excerpt[] } | undefined;

  constructor(
    readonly text: string,
    readonly isTex: boolean,
  ) {}

  /** Gives the header's cell above an offset, with the cell under it, which may hold the unit. */
  above(offset: number): string[] {
    const row = lineAt(this.text, offset);
    let head: readonly Excerpt[] = [];
    for (let line = row; line.start > 0;) {
      if (line.start === this.last?.rowStart) {
        head = [...this.last.head, ...head].slice(0, 2);
        break;
      }
      line = lineAt(this.text, line.start - 1);
      if (RULE.test(line.text.slice(0, 500)) && !line.text.includes('&')) continue;
      if (!isRow(line, this.isTex)) break;
      head = [line, ...head.slice(0, 1)];
    }
    this.last = { rowStart: row.start, head };
    // A Markdown row may leave out its first bar.
    const firstColumn = ({ text }: Excerpt): number => (/^[\s>]*\|/.test(text) ? 1 : 0);
    const column =
      cellsOf({ ...row, text: row.text.slice(0, offset - row.start) }).length - 1 - firstColumn(row);
    return head.map(
      (line) => plainText(cellsOf(line)[column + firstColumn(line)] ?? { text: '', start: 0 }).text,
    );
  }
}

export function valueInRow(row: Excerpt, wanted: WantedValue, heads: TableHeads): LineValue {
  const cells = cellsOf(row).filter(({ text }) => text !== '');
  const isTagInCell = !heads.isTex && !row.text.endsWith('|');
  if (wanted.isWord) {
    const named = isTagInCell
      ? []
      : cells.filter(({ start }) => wanted.isNamedBy(heads.above(start)[0] ?? ''));
    const unnamed = cells.slice(isTagInCell || cells.length === 1 ? -1 : 1);
    return { label: '', value: requireSingleValue(named.length > 0 ? named : unnamed) };
  }
  const holding = cells.filter(({ text }) => /^[≈=]?\s*[-−]?\.?\d/.test(text));
  let candidates = holding.length > 0 ? holding : cells;
  // A tag inside a cell that has a value marks that one.
  if (
    isTagInCell &&
    mentionsIn(cells.at(-1) ?? row, wanted).length > 0 &&
    (holding.length === 0 || holding.at(-1) === cells.at(-1))
  )
    candidates = cells.slice(-1);
  const mentions = fitting(
    candidates.flatMap((cell) => mentionsIn(cell, wanted)),
    wanted,
  ).slice(0, 100);
  const named = mentions.filter(
    (each) => nameBefore(each, wanted) ?? wanted.isNamedBy(heads.above(each.value.start)[0] ?? ''),
  );
  const value = requireSingleValue((named.length > 0 ? named : mentions).map((each) => each.value));
  const others = cells.filter((cell) => value.start < cell.start || value.start > rangeOf(cell).end);
  const unitBeside = others.find(
    (cell, i) => findUnit(cell.text) && (i > 0 || cell.start > value.start),
  )?.text;
  const [title = '', under = ''] = heads.above(value.start);
  const header = /^[([]?[\p{L}/%]+[)\]]?$/u.test(under)
    ? `${title} (${under.replace(/[()[\]]/g, '')})`
    : title;
  return { label: others[0]?.text ?? '', value, unitBeside, header };
}
