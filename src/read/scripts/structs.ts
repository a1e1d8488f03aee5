// The member of a C struct that is set by its position, as in `struct Board b = {4.4, 1.6}`.
import type { Block } from './blocks';
import { isAssignment, type Node } from './nodes';
import type { Script, Write } from './script';

/** A struct is named in its header, or after its closing brace if it is a typedef. */
function structsNamed(name: string, script: Script): Block[] {
  const typedefs = script.statementsMentioning(name).flatMap((index) => {
    const before = script.statements[index - 1];
    const closed = before?.ending === '}' ? script.placeAt(before.start).block : undefined;
    return closed && script.text.startsWith('typedef', closed.header.start) ? closed : [];
  });
  const named = script.writesTo(name).flatMap(({ opened }) => opened ?? []);
  return [...new Set([...named, ...typedefs])].filter(({ kind }) => kind === 'class');
}

/** Lists the fields, if each is one plain number and so takes exactly one item. */
function fieldsOf({ header, end }: Block, script: Script): string[] | undefined {
  const fields: string[] = [];
  const opening = script.text.slice(header.start, header.end);
  if (!/\bstruct\b[^:]*$/.test(opening)) return undefined;
  for (let index = script.indexAt(header.start) + 1; script.statements[index]?.end < end; index++) {
    const { start, end: statementEnd } = script.statements[index];
    const writes = script.writesIn(index);
    const isPlain = writes.length > 0 && writes.every(({ type, isStatic }) => type && !isStatic);
    if (!isPlain || /[[(:*{]/.test(script.text.slice(start, statementEnd))) return undefined;
    fields.push(...writes.map(({ path }) => path[0]));
  }
  return fields;
}

export function itemByPosition(
  { formula, typeWords = [] }: Write,
  member: string,
  script: Script,
): Node | undefined {
  const list = formula?.node;
  if (list?.kind !== 'list' || list.bracket !== '{' || list.items.some(isAssignment)) return undefined;
  const [struct, ...others] = typeWords.flatMap((word) => structsNamed(word, script));
  const fields = struct && others.length === 0 ? fieldsOf(struct, script) : undefined;
  return fields && list.items[fields.indexOf(member)];
}
