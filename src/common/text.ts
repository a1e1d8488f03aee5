/** A range holds offsets into a file's text, and `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit {
  readonly range: Range;
  readonly text: string;
}

export const rangeAt = (start: number, length: number = 0): Range => ({ start, end: start + length });
export const contains = ({ start, end }: Range, offset: number): boolean => offset >= start && offset <= end;

/** A piece of a file that knows where it came from. */
export interface Excerpt {
  readonly text: string;
  readonly start: number;
}

export const rangeOf = ({ text, start }: Excerpt): Range => ({ start, end: start + text.length });

/** Cuts a part out of an excerpt, and trims it. */
export function excerptOf(whole: Excerpt, from: number = 0, to?: number): Excerpt {
  const raw = whole.text.slice(from, to);
  const text = raw.trimStart();
  return { text: text.trimEnd(), start: whole.start + from + raw.length - text.length };
}

export function withoutEnding(excerpt: Excerpt, characters: string): Excerpt {
  let end = excerpt.text.length;
  while (end > 0 && (characters.includes(excerpt.text[end - 1]) || excerpt.text[end - 1].trim() === ''))
    end--;
  return excerptOf(excerpt, 0, end);
}

export function unquoted(excerpt: Excerpt): Excerpt {
  return /^(?:"[^"]*"|'[^']*'|`[^`]*`|“[^”]*”)$/.test(excerpt.text) ? excerptOf(excerpt, 1, -1) : excerpt;
}

export function splitAt(excerpt: Excerpt, separator: RegExp): Excerpt[] {
  const parts: Excerpt[] = [];
  let from = 0;
  for (const match of excerpt.text.matchAll(separator)) {
    parts.push(excerptOf(excerpt, from, match.index));
    from = match.index + match[0].length;
  }
  return [...parts, excerptOf(excerpt, from)];
}

/** Turns the lone carriage returns of old Mac files into line feeds, and keeps every offset. */
export const withLineFeeds = (text: string): string =>
  text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;

/** The line that holds `offset`, without its line end. */
export function lineAt(text: string, offset: number): Excerpt {
  const start = offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
  const feed = text.indexOf('\n', offset);
  const end = feed < 0 ? text.length : feed;
  return { text: text.slice(start, text[end - 1] === '\r' ? Math.max(start, end - 1) : end), start };
}

/** How many items, sorted by `keyOf`, have a key below `limit`. */
export function countBelow<T>(items: readonly T[], limit: number, keyOf: (item: T) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keyOf(items[middle]) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Offsets to lines and columns, both counted from 1. It reads only as far as it is asked. */
export function locator(text: string): (offset: number) => Position {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  let isRead = false;
  return (offset: number): Position => {
    while (!isRead && starts[starts.length - 1] <= offset) {
      isRead = !lineEnd.test(text);
      if (!isRead) starts.push(lineEnd.lastIndex);
    }
    const line = countBelow(starts, offset + 1, (start) => start);
    return { line, column: offset - starts[line - 1] + 1 };
  };
}

/** The edits must not overlap. Those at one place go in in the order of the list. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let edited = '';
  let from = 0;
  for (const edit of [...edits].sort((a, b) => a.range.start - b.range.start)) {
    edited += text.slice(from, edit.range.start) + edit.text;
    from = edit.range.end;
  }
  return edited + text.slice(from);
}
