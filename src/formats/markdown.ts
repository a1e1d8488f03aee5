/** Text that stays text in Markdown: no emphasis, link, HTML, entity, table cell or new block. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\`*[\]<>|~&$#!@]|(?<![\p{L}\d])_|_(?![\p{L}\d])|:(?=\/\/)|(?<=www)\./giu, '\\$&')
    .replace(/^[-+=]|(?<=^\d+)[.)](?=\s)/, '\\$&');
}

/** The first column to the left, the others to the right. `gap` goes before each of those, where cells have no padding. */
export function markdownTable(rows: readonly (readonly string[])[], gap: string = ''): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const [header, ...body] = rows.map((cells) =>
    line(cells.map((cell, column) => (column > 0 ? gap : '') + escapeMarkdown(cell))),
  );
  return [header, line(rows[0].map((_, column) => (column === 0 ? ':--' : '--:'))), ...body].join('\n');
}
