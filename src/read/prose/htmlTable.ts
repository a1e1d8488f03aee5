// The header above a cell of an HTML table.

const SEARCHED_CHARACTERS = 20_000;

export function htmlHeaderAbove(text: string, offset: number): string | undefined {
  const before = text.slice(Math.max(0, offset - SEARCHED_CHARACTERS), offset);
  const table = before.slice(Math.max(0, before.lastIndexOf('<table')));
  const row = table.slice(Math.max(0, table.lastIndexOf('<tr')));
  const column = (row.match(/<t[dh]\b/g)?.length ?? 0) - 1;
  const firstRow = table.slice(0, table.indexOf('</tr>') + 1);
  return firstRow.match(/(?<=<th\b[^<>]{0,200}>)[^<]*/g)?.[column];
}
