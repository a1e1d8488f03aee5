import { entryFor } from '../design/design';
import type { Fix } from '../design/problem';
import { rewriteEntry } from './writeBack';
import { bestResult } from '../study/analyse';
import type { Evaluation } from '../study/evaluate';
import { radiusForTarget } from '../present/findings';

/** The edit that retunes a radius to its target, in the unit that the file uses. None for an expression. */
export function radiusFix({ design, analysis }: Evaluation, text: string): Fix | undefined {
  const entry = entryFor(design, 'radius');
  const radius = radiusForTarget(analysis);
  if (!entry?.quantity || radius === undefined) return undefined;
  // Enough digits to land well inside even a very narrow band.
  const digits = Math.max(5, Math.ceil(Math.log10(bestResult(analysis).qTotal)) + 2);
  const edit = rewriteEntry(entry, radius, text, digits);
  const { unit, scale } = entry.quantity;
  const what = unit?.size === scale ? 'radius' : 'diameter';
  return edit && { ...edit, title: `Set ${what} to ${edit.text} ${unit?.symbol}` };
}
