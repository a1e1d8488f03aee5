// What every reader of files returns.
import { contains, type Range, type TextEdit } from '../common/text';
import type { Design } from '../design/design';
import type { Entry } from '../design/entry';
import type { ParameterName } from '../design/parameters';
import type { Problem } from '../design/problem';

/** A design in a file. It is read in full only on demand, since a table may hold a hundred thousand. */
export interface PlacedDesign {
  readonly name: string | null;
  /** A complete annotation, a set of tags, a map in YAML or JSON, or a table's row. */
  readonly kind: 'line' | 'tags' | 'map' | 'row';
  /** The anchor is the design's first annotation, key or row, where problems of the whole design are reported. */
  readonly anchor: Range;
  /** These ranges hold all that is written for this design alone, without what it inherits. */
  readonly covers: readonly Range[];
  readonly read: () => Design;
  /** How to add a parameter that it lacks; undefined where the file has no place for it. */
  readonly add: (name: ParameterName, text: string) => TextEdit | undefined;
}

export interface DesignFile {
  /** The designs are listed in the order of the file. */
  readonly designs: readonly PlacedDesign[];
  /** A named design inherits from these entries whatever it lacks. */
  readonly shared: readonly Entry[];
  /** Those that belong to no one design. A shared entry's are here too, as the same objects. */
  readonly problems: readonly Problem[];
}

export const NO_DESIGNS: DesignFile = { designs: [], shared: [], problems: [] };

export function entryAt(entries: readonly Entry[], offset: number): Entry | undefined {
  return entries.find(({ source }) => source && contains(source.whole, offset));
}

/** The design written at `offset`, then those that inherit the value there. */
export function designsAt({ designs, shared }: DesignFile, offset: number, most: number): PlacedDesign[] {
  const found = designs.filter(({ covers }) => covers.some((range) => contains(range, offset)));
  const entry = entryAt(shared, offset);
  for (const placed of entry ? designs : []) {
    if (found.length >= most) break;
    if (placed.name !== null && placed.read().entries.includes(entry as Entry)) found.push(placed);
  }
  return found.slice(0, most);
}

/** What a named design takes from the shared entries: all that it lacks. */
export function withInherited(own: readonly Entry[], shared: readonly Entry[]): Entry[] {
  const has = new Set(own.map(({ name }) => name));
  if (has.has('frequency') || has.has('radius')) has.add('frequency').add('radius');
  // Its own substrate supplies these; the shared ones describe another board.
  if (has.has('substrate')) has.add('er').add('tand');
  return [...own, ...shared.filter(({ name }) => !name || !has.has(name))];
}

/** At most two entries for each parameter: enough to show that one is doubled, however many a file holds. */
export function firstTwoOfEach(entries: readonly Entry[]): Entry[] {
  const counts = new Map<ParameterName | undefined, number>();
  return entries.filter(
    ({ name }) => (counts.set(name, (counts.get(name) ?? 0) + 1).get(name) as number) <= 2,
  );
}
