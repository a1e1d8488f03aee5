import { type Design, entryFor } from '../design/design';
import type { Fix } from '../design/problem';
import { rewriteEntry } from './writeBack';

/** Makes the edit that sets a radius, in the unit that the file uses. There is none for an expression or a reused value. */
export function radiusFix(design: Design, radius: number, qTotal: number, text: string): Fix | undefined {
  const entry = entryFor(design, 'radius');
  if (!entry?.quantity || entry.source?.reuse) return undefined;
  // These digits are enough to land well inside even a very narrow band.
  const digits = Math.max(5, Math.ceil(Math.log10(qTotal)) + 2);
  const edit = rewriteEntry(entry, radius, text, digits);
  const { unit, scale } = entry.quantity;
  const what = unit?.size === scale ? 'radius' : 'diameter';
  return edit && { ...edit, title: `Set ${what} to ${edit.text} ${unit?.symbol}` };
}
