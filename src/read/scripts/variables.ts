// Finds the write that gives a variable or member its value at a place.
import { appendTo } from '../../common/collections';
import { quote } from '../../common/wording';
import { refuse } from '../../design/problem';
import { type Block, functionOf } from './blocks';
import { type History, historyOf, latestWrite } from './flow';
import { isListed } from './grammar';
import { isExported } from './library';
import { ANY_MEMBER } from './nodes';
import { INTEGER, type NumberType, readLiteral, REAL } from './numberTypes';
import { Namesakes } from './scopes';
import type { Place, Script, Write } from './script';

export const unknown = (path: readonly string[], cause: string): never =>
  refuse('unknown-variable', `${quote(path.join('.'))} ${cause}`);

const overlaps = (write: Write, path: readonly string[]): boolean =>
  write.path.every((name, i) => i >= path.length || name === path[i] || name === ANY_MEMBER);

interface Variable {
  /** The writes are listed under their first member's name, or under the empty name if they may touch any. */
  readonly byMember: ReadonlyMap<string, readonly Write[]>;
  readonly writes: readonly Write[];
  readonly declaration: Write | undefined;
  readonly histories: Map<string, History>;
}

export class Variables {
  private readonly namesakes = new Map<string, Namesakes>();
  private readonly variables = new Map<readonly Write[], Variable>();
  private readonly referenceTakers = new Map<string, boolean>();

  constructor(private readonly script: Script) {}

  private takesReferences(callee: string): boolean {
    const { text, grammar } = this.script;
    if (!this.referenceTakers.has(callee)) {
      const isTaker = ({ opened, kind, item }: Write): boolean => {
        const { start, end } = opened?.header ?? item;
        const isFunction = opened !== undefined || kind === 'macro' || text[end - 1] === ')';
        return isFunction && grammar.referenceHeader?.test(text.slice(start, end)) === true;
      };
      const definitions = this.script
        .writesTo(callee)
        .filter((write) => write.declares || isListed(write.kind ?? '', 'definition macro'));
      this.referenceTakers.set(callee, definitions.some(isTaker));
    }
    return this.referenceTakers.get(callee) === true;
  }

  private namesakesOf(name: string): Namesakes {
    let found = this.namesakes.get(name);
    if (!found) {
      const writes = this.script
        .writesTo(name)
        .filter(({ callee }) => callee === undefined || this.takesReferences(callee));
      this.namesakes.set(name, (found = new Namesakes(writes, this.script.grammar)));
    }
    return found;
  }

  private variableAt(name: string, home: Block | undefined): Variable {
    const writes = this.namesakesOf(name).writesAt(home);
    let variable = this.variables.get(writes);
    if (variable) return variable;
    const byMember = new Map<string, Write[]>();
    for (const write of writes)
      appendTo(byMember, write.path[1] === ANY_MEMBER ? '' : (write.path[1] ?? ''), write);
    const declaration = writes.find(({ declares }) => declares);
    this.variables.set(writes, (variable = { byMember, writes, declaration, histories: new Map() }));
    return variable;
  }

  /** `import *` from a known module binds only the names that the module has. */
  private wildcardsFor(name: string, home: Block | undefined): Write[] {
    return this.script.wildcards().flatMap((write): Write[] => {
      const { imported, cause, block } = write;
      if (imported === undefined) {
        const isInReach =
          functionOf(block) === functionOf(home) ||
          /globals|evalin|assignin/.test(cause ?? '') ||
          this.script.grammar.undeclared === 'file';
        return isInReach ? [write] : [];
      }
      const isBound = home ? false : isExported(imported, name, this.script.grammar);
      if (isBound === undefined)
        return [
          { ...write, imported: undefined, cause: `may be changed by the import of all from ${imported}` },
        ];
      return isBound ? [{ ...write, path: [name], imported: `${imported}.${name}` }] : [];
    });
  }

  private historyAt(path: readonly string[], place: Place, isShared: boolean): History {
    const home = this.namesakesOf(path[0]).homeAt(place);
    const { byMember, writes, histories } = this.variableAt(path[0], home);
    const key = `${isShared} ${path.join('.')}`;
    let history = histories.get(key);
    if (history) return history;
    const candidates =
      path.length > 1 ? [...(byMember.get('') ?? []), ...(byMember.get(path[1]) ?? [])] : writes;
    // Handing on a module, a class or `self` is everyday work, so their members are judged by who assigns them.
    const mayEscape =
      isShared &&
      !candidates.some(({ imported, opened }) => imported ?? opened) &&
      !isListed(path[0], 'self this');
    const bears = (write: Write): boolean => {
      const isOnOwner = write.path.length <= path.length;
      if (write.kind === 'escape')
        return (
          mayEscape &&
          isOnOwner &&
          overlaps(write, path) &&
          [functionOf(home), functionOf(place.block)].includes(functionOf(write.block))
        );
      return overlaps(write, path) && (write.kind !== 'mutation' || isOnOwner);
    };
    const bearing = candidates.filter(bears);
    const own = bearing.every(({ kind }) => kind === 'escape') ? [] : bearing;
    const wildcards = this.wildcardsFor(path[0], home);
    // A name that the script never sets is the library's, whatever was run or imported.
    history = historyOf(home, [...own, ...wildcards.filter((write) => own.length > 0 || write.imported)]);
    histories.set(key, history);
    return history;
  }

  /** There is no write for a name that the script does not set before the place. It may throw an InputError. */
  writeAt(path: readonly string[], place: Place, isShared: boolean = false): Write | undefined {
    const last = this.script.statements.at(-1);
    const history = this.historyAt(path, place, isShared);
    const [first] = history.writes;
    if (first?.imported && history.writes.every(({ imported }) => imported === first.imported)) return first;
    if (first && last?.ending === 'unclosed' && place.offset > last.start)
      unknown(path, 'follows a bracket that is never closed');
    const write = latestWrite(history, place, this.script);
    if (typeof write === 'string') return unknown(path, write);
    const isShadowedLater = !write && history.home && history.valueCount > 0;
    return isShadowedLater ? unknown(path, 'is not assigned earlier in its function') : write;
  }

  /** Lists the assignments to a member of this name, whichever object it belongs to. */
  writesToMember(name: string): Write[] {
    const isOnMember = ({ path, kind, callee }: Write): boolean =>
      path.length > 1 &&
      (kind === 'mutation' || (kind !== 'escape' && callee === undefined && path.at(-1) === name));
    return this.script.writesNear(name).filter(isOnMember);
  }

  /** Says whether an object may go by another name too. */
  mayHaveAlias(name: string): boolean {
    const isAliasing = ({ kind, path, formula }: Write): boolean =>
      kind === 'escape' ? path.length === 2 : path.length === 1 && formula?.node.kind !== 'list';
    return this.script.writesTo(name).some(isAliasing);
  }

  /** Gives the type that a variable or member holds its numbers in, where the language has types. */
  typeAt(path: readonly string[], place: Place): NumberType | undefined {
    const { grammar } = this.script;
    const name = path[path.length - 1];
    if (path.length > 1)
      return this.script.writesTo(name).find(({ block, type }) => block?.kind === 'class' && type)?.type;
    const { declaration } = this.variableAt(name, this.namesakesOf(name).homeAt(place));
    // A typedef parses as the declaration of its name.
    const aliased = declaration?.typeWords
      ?.flatMap((word) => this.script.writesTo(word))
      .find(({ typeWords }) => typeWords?.includes('typedef'));
    const type = declaration?.type ?? aliased?.type;
    if (type) return type;
    if (grammar.implicitIntegers) return grammar.implicitIntegers.test(name) ? INTEGER : REAL;
    // `auto t = 2` makes t a whole number for good.
    const first = grammar.dividesIntegers ? declaration?.formula?.node : undefined;
    return first?.kind === 'number' ? readLiteral(first.text).type : undefined;
  }
}
