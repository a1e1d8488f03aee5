// Finds a table's header among titles and notes, and what its columns mean.
import { type Excerpt, rangeAt, rangeOf, unquoted } from '../../common/text';
import { quote } from '../../common/wording';
import { findKey, type Key, suggestKey } from '../../design/keys';
import { type Problem, refuse, warning } from '../../design/problem';
import { describeAccepted } from '../../design/quantity';
import { findUnit } from '../../design/units';
import { parseRows, type TableRow } from './rows';

const DELIMITERS = [',', ';', '\t', '|'];
const SEARCHED_CHARACTERS = 64 * 1024;
const SEARCHED_ROWS = 60;

const keyOfCell = (cell: string): Key | undefined =>
  findKey(unquoted({ text: cell.trim(), start: 0 }).text, 'header');

/** The first row that names the most parameters, with the delimiter that shows them. */
export function findHeader(text: string): { header: TableRow; delimiter: string } {
  let best: { header: TableRow; delimiter: string; score: number } | undefined;
  const head = rangeAt(Math.max(0, text.lastIndexOf('\n', text.search(/\S|$/)) + 1), SEARCHED_CHARACTERS);
  for (const delimiter of DELIMITERS.filter((candidate) =>
    text.slice(head.start, head.end).includes(candidate),
  )) {
    const rows = parseRows(
      text,
      rangeAt(head.start, Math.min(head.end - head.start, lengthOfLines(text, head.start))),
      delimiter,
    );
    for (const header of rows) {
      const score = new Set(
        header.cells
          .slice(0, 1000)
          .flatMap((cell) => (/^\s*\d/.test(cell) ? [] : (keyOfCell(cell)?.parameter ?? []))),
      ).size;
      if (score > (best?.score ?? 0)) best = { header, delimiter, score };
    }
  }
  const mend =
    'Head the columns with names such as Frequency (GHz), h (mm) and er, separated by commas, semicolons or tabs.';
  return (
    best ??
    refuse('no-header', `The table has no header that names a parameter. ${mend}`, rangeAt(head.start, 1))
  );
}

function lengthOfLines(text: string, from: number): number {
  let end = from;
  for (let line = 0; line < SEARCHED_ROWS && end < text.length; line++)
    end = text.indexOf('\n', end) + 1 || text.length;
  return end - from;
}

export interface Columns {
  /** For each column its parameter; undefined for one that is only carried along. */
  readonly keys: readonly (Key | undefined)[];
  readonly nameColumn: number;
  readonly problems: readonly Problem[];
}

/** A row under the header that holds only units, as instruments and some spreadsheets write. */
export function isUnitRow({ cells }: TableRow): boolean {
  const texts = cells.map((cell) => cell.replace(/[\s()[\]]/g, '')).filter((cell) => !/^[-–]?$/.test(cell));
  return texts.length > 0 && texts.every(findUnit);
}

function strayColumnProblem(cell: Excerpt, taken: ReadonlySet<unknown>): Problem[] {
  const range = rangeOf(cell);
  const [, name, bracketed] = /^(.+?)\s*[([](.*)[)\]]$/s.exec(cell.text.slice(0, 100)) ?? [];
  const key = name ? findKey(name, 'header') : undefined;
  // "R (ohm)" is no radius.
  if (key && findUnit(bracketed)) return [];
  if (key && !taken.has(key.parameter)) {
    const message = `Column ${quote(cell.text)} is not used, since ${quote(bracketed)} is not a unit of ${key.parameter.name}. ${describeAccepted(key.parameter)}`;
    return [warning('unknown-unit', message, { range })];
  }
  const near = cell.text.length > 4 ? suggestKey(cell.text, 'header') : undefined;
  if (!near || taken.has(near.key.parameter)) return [];
  const fixes = [{ title: `Change to ${near.spelling}`, range, text: near.spelling }];
  return [
    warning('unknown-column', `Column ${quote(cell.text)} is not used. Did you mean ${near.spelling}?`, {
      range,
      fixes,
    }),
  ];
}

export function readColumns(header: readonly Excerpt[], units: TableRow | undefined): Columns {
  const keys = header.map(({ text }, column) => {
    const key = keyOfCell(text);
    const unit = findUnit(units?.cells[column]?.replace(/[\s()[\]]/g, '') ?? '');
    if (key?.unit && unit && key.unit !== unit) {
      refuse(
        'unit-clash',
        `${key.parameter.name} has two units: the header says ${key.unit.symbol} but the row below says ${unit.symbol}. Keep the right one.`,
        rangeOf(header[column]),
      );
    }
    return key && unit ? { ...key, unit } : key;
  });
  const taken = new Set(keys.map((key) => key?.parameter));
  return {
    keys,
    nameColumn: header.findIndex(({ text }) =>
      /^(?:(?:design|antenna|patch)[ _]?)?name$|^(?:design|label|id)$/i.test(text),
    ),
    problems: header.flatMap((cell, column) => (keys[column] ? [] : strayColumnProblem(cell, taken))),
  };
}
