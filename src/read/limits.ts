import type { Range } from '../common/text';
import { refuse } from '../design/problem';

export const LIMITS = {
  fileBytes: 20 * 1024 * 1024,
  /** Rows of a table, tags of a script, values of a design file, points of a Touchstone file. */
  items: 100_000,
  lineLength: 10_000,
  depth: 100,
  /** YAML aliases may expand to this many values in all. */
  aliasValues: 10_000,
  columns: 1000,
  /** One row of a table may hold this many characters. */
  rowLength: 500_000,
  /** Statements of a script whose variables are needed, lines of YAML, values of a notebook. */
  pieces: 500_000,
  /** One statement of a script may hold this many names, numbers and signs. */
  statementTokens: 500_000,
} as const;

export const grouped = (count: number): string => count.toLocaleString('en-US');

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    refuse('limit', 'The file is over the limit of 20 MB. Split it into smaller files.');
}

export function checkItemCount(count: number, what: string, range?: Range): void {
  if (count <= LIMITS.items) return;
  refuse('limit', `The file is over the limit of ${grouped(LIMITS.items)} ${what}. Split it up.`, range);
}

export function checkPieceCount(count: number, what: string): void {
  if (count > LIMITS.pieces)
    refuse('limit', `The file is over the limit of ${grouped(LIMITS.pieces)} ${what}. Split it up.`);
}

/** For a parser that would run out of memory first: counts one character for each piece. */
export function checkPieces(text: string, character: string, what: string): void {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1))
    checkPieceCount(++count, what);
}

export function checkDepth(depth: number, what: string, range?: Range): void {
  if (depth > LIMITS.depth)
    refuse('limit', `${what} is nested past the limit of ${LIMITS.depth} deep. Flatten it.`, range);
}
