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

function base64Of(text: string): string {
  const bytes = new TextEncoder().encode(text);
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** The definition holds the picture itself. It can go at the file's end, so that the rest still reads as plain text. */
export function svgImage({ name, description, svg }: { name: string; description: string; svg: string }): {
  use: string;
  definition: string;
} {
  return {
    use: `![${escapeMarkdown(description)}][${name}]`,
    definition: `[${name}]: data:image/svg+xml;base64,${base64Of(svg)}`,
  };
}
