import Papa from 'papaparse';

export type CsvRow = readonly (string | number)[];

/** What a spreadsheet would run as a formula. A plain signed number is not. */
const FORMULA = /^(?![-+][\d.,]+(?:[eE][-+]?\d+)?$|-$)(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Rows with their line ends. A cell that would run as a formula gets a leading apostrophe. */
export function writeCsv(rows: readonly CsvRow[], delimiter: string = ','): string {
  return rows.length === 0
    ? ''
    : `${Papa.unparse(rows as CsvRow[], { delimiter, newline: '\n', escapeFormulae: FORMULA })}\n`;
}
