/** Text that stays text in Markdown: no emphasis, link, HTML, entity, table cell or new block. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\`*[\]<>|~&$#!@]|(?<![\p{L}\d])_|_(?![\p{L}\d])|:(?=\/\/)|(?<=www)\./giu, '\\$&')
    .replace(/^[-+=]|(?<=^\d+)[.)](?=\s)/, '\\$&');
}

/** The first column to the left, the others to the right. A hover's table has no padding, and wraps unless told not to. */
export function markdownTable(
  [header, ...body]: readonly (readonly string[])[],
  isForHover: boolean = false,
): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const cell = (text: string, column: number): string =>
    isForHover
      ? `${column > 0 ? '&ensp;' : ''}${escapeMarkdown(text).replaceAll(' ', '&nbsp;')}`
      : escapeMarkdown(text);
  const alignment = header.map((_, column) => (column === 0 ? ':--' : '--:'));
  return [header.map(cell), alignment, ...body.map((cells) => cells.map(cell))].map(line).join('\n');
}
