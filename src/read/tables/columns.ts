// Which parameter each column of a table gives, and which columns are passed over although they look as if they gave one.
import { type Excerpt, rangeOf, unquoted } from '../../common/text';
import { quote } from '../../common/wording';
import { findKey, type Key, suggestKey } from '../../design/keys';
import { findUnitFor, unitOf } from '../../design/parameter';
import { type Problem, refuse, warning } from '../../design/problem';
import { describeAccepted } from '../../design/quantity';
import { findUnit, isOtherUnit } from '../../design/units';
import { exactKeyOf, isResultHeader, qualifiedKeyOf, resembledKeyOf } from './headerNames';
import type { TableRow } from './rows';

export interface Columns {
  readonly titles: readonly string[];
  /** For each column its parameter; undefined for one that is only carried along. */
  readonly keys: readonly (Key | undefined)[];
  readonly nameColumn: number;
  /** A column that is not used may have a warning here. */
  readonly warnings: readonly (Problem | undefined)[];
}

const startsWithNumber = (cell: string | undefined): boolean => /^\s*[-+−≈~]?[.,]?\d/.test(cell ?? '');

function unusedColumnWarning(
  cell: Excerpt,
  taken: ReadonlySet<unknown>,
  hasNumbers: () => boolean,
): Problem | undefined {
  const range = rangeOf(cell);
  const unused = `Column ${quote(cell.text)} is not used`;
  const [, name, bracketed] = /^(.+?)\s*[([](.*)[)\]]$/s.exec(cell.text.slice(0, 100)) ?? [];
  const key = name ? findKey(name, 'header') : undefined;
  // "R (ohm)" is no radius.
  if (key && findUnit(bracketed)) return undefined;
  if (key && unitOf(key.parameter) && !taken.has(key.parameter)) {
    const message = `${unused}, since ${quote(bracketed)} is not a unit of ${key.parameter.name}. ${describeAccepted(key.parameter)}`;
    return warning('unknown-unit', message, { range });
  }
  const resembled = (key ?? resembledKeyOf(cell.text))?.parameter;
  if (resembled && hasNumbers()) {
    const title = resembled.headers?.[0] ?? resembled.name;
    const mend = taken.has(resembled)
      ? `Another column gives ${resembled.name}.`
      : `If it is, head it ${quote(title)}.`;
    return warning('unused-column', `${unused}, though it looks like ${resembled.name}. ${mend}`, { range });
  }
  const near =
    cell.text.length > 4 && !isResultHeader(cell.text) ? suggestKey(cell.text, 'header') : undefined;
  if (!near || taken.has(near.key.parameter)) return undefined;
  const fixes = [{ title: `Change to ${near.spelling}`, range, text: near.spelling }];
  return warning('unknown-column', `${unused}. Did you mean ${near.spelling}?`, { range, fixes });
}

export function readColumns(
  header: readonly Excerpt[],
  units: TableRow | undefined,
  body: readonly TableRow[],
): Columns {
  const hasNumbers = (column: number): boolean => body.some(({ cells }) => startsWithNumber(cells[column]));
  const keys = header.map((cell, column) => {
    const { text } = unquoted(cell);
    const qualified = exactKeyOf(text) ? undefined : qualifiedKeyOf(text);
    const key = qualified && hasNumbers(column) ? qualified : exactKeyOf(text);
    const unitText = units?.cells[column]?.replace(/[\s()[\]]/g, '') ?? '';
    const unit = key && findUnitFor(key.parameter, unitText);
    if (key && isOtherUnit(unitText))
      refuse(
        'unknown-unit',
        `${key.parameter.name} has the unknown unit ${quote(unitText)}. ${describeAccepted(key.parameter)}`,
        rangeOf(cell),
      );
    if (key?.unit && unit && key.unit !== unit) {
      refuse(
        'unit-clash',
        `${key.parameter.name} has two units: the header says ${key.unit.symbol} but the row below says ${unit.symbol}. Keep the right one.`,
        rangeOf(cell),
      );
    }
    return key && unit ? { ...key, unit } : key;
  });
  const taken = new Set(keys.map((key) => key?.parameter));
  return {
    titles: header.map(({ text }) => text),
    keys,
    nameColumn: header.findIndex(({ text }) =>
      /^(?:[#%]\s*)?(?:(?:(?:design|antenna|patch)[ _]?)?name|design|label|id)$/i.test(text),
    ),
    warnings: header.map((cell, column) =>
      keys[column] ? undefined : unusedColumnWarning(cell, taken, () => hasNumbers(column)),
    ),
  };
}
