// What the user says about a measurement: the span to fit, and the board that was measured.
import { entryFor, requireSound, resolveDesign } from '../design/design';
import { type Entry, readEntry } from '../design/entry';
import { PARAMETER } from '../design/parameters';
import { InputError, isError, refuse } from '../design/problem';
import type { BareNumbers } from '../design/quantity';
import type { CompleteValues } from '../design/specification';
import type { Catalogue } from '../design/substrates';
import type { Span } from '../engine/fit/trace';

/** An empty end is the end of the file. Throws an InputError. */
export function spanOf(from: string, to: string, bare: BareNumbers): Span | undefined {
  const ends = [from, to].map((text) =>
    text.trim() ? readEntry({ parameter: PARAMETER.frequency, factor: 1 }, text.trim(), { bare }) : undefined,
  );
  const errors = ends.flatMap((end) => end?.problems ?? []).filter(isError);
  if (errors.length > 0) throw new InputError(errors);
  const span = { from: Number(ends[0]?.value ?? 0), to: Number(ends[1]?.value ?? Infinity) };
  if (span.from >= span.to) refuse('bad-span', 'The span must run from a lower frequency to a higher one.');
  return ends.some(Boolean) ? span : undefined;
}

/** Undefined where nothing is said of the board. Throws an InputError where too little is. */
export function boardOf(entries: readonly Entry[], catalogue: Catalogue): CompleteValues | undefined {
  if (entries.length === 0) return undefined;
  if (
    entries.every(({ name }) => name) &&
    !(entryFor({ entries }, 'radius') && entryFor({ entries }, 'height'))
  ) {
    refuse(
      'missing-parameter',
      'To find er and tand, give both the radius and the height, such as 17 mm and 1.6 mm.',
    );
  }
  // The fit finds er, so any value serves to complete the design.
  const placeholder: Entry[] = entryFor({ entries }, 'er') ? [] : [{ name: 'er', value: 1, problems: [] }];
  return requireSound(resolveDesign([...entries, ...placeholder], catalogue)).values;
}
