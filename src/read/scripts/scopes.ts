// Which variable a name stands for at a place. Each variable has a home: the block that it belongs to, or the file.
import { appendTo } from '../../common/collections';
import { type Block, enclosing, functionOf } from './blocks';
import type { Grammar } from './grammar';
import type { Place, Write } from './script';

const isScope = ({ kind }: Block): boolean => kind === 'function' || kind === 'class';

/** A member's assignment, an escape or a call makes no variable of its own. */
function bindsName({ path, kind, callee }: Write): boolean {
  return path.length === 1 && callee === undefined && kind !== 'global' && kind !== 'deferred';
}

/** This holds the variables that share one name. */
export class Namesakes {
  /** Each block that declares the name does so from this offset on. */
  private readonly declared = new Map<Block | undefined, number>();
  private readonly assigning = new Set<Block | undefined>();
  /** These functions say that the name is the file's, or an enclosing function's. */
  private readonly sharing = new Set<Block | undefined>();
  private readonly borrowing = new Set<Block | undefined>();
  private readonly byHome = new Map<Block | undefined, Write[]>();

  constructor(
    writes: readonly Write[],
    private readonly grammar: Grammar,
  ) {
    for (const write of writes) {
      const scope = enclosing(write.block, isScope);
      if (write.kind === 'global') this.sharing.add(scope);
      if (write.kind === 'nonlocal') this.borrowing.add(scope);
      if (!bindsName(write) || this.borrowing.has(scope)) continue;
      this.assigning.add(scope);
      const home = write.declares === 'in function' ? scope : write.block;
      // JavaScript's declarations, those of a header and the members of any class, hide an outer variable from the block's start.
      const isHoisted =
        home?.kind === 'class' ||
        home?.header.start === write.offset ||
        (grammar.blocks === 'brace' && !grammar.dividesIntegers);
      if (write.declares && !this.declared.has(home)) this.declared.set(home, isHoisted ? 0 : write.offset);
    }
    for (const write of writes) {
      const place = write.declares
        ? { block: write.block, guard: write.guard, offset: write.from + 1 }
        : write;
      if (write.kind !== 'global' && write.kind !== 'nonlocal')
        appendTo(this.byHome, this.homeAt(place), write);
    }
  }

  writesAt(home: Block | undefined): readonly Write[] {
    return this.byHome.get(home) ?? [];
  }

  homeAt({ block, offset }: Place): Block | undefined {
    const { undeclared } = this.grammar;
    const innermost = enclosing(block, isScope);
    let outermost: Block | undefined;
    for (let outer = block; outer; outer = outer.parent) {
      if ((this.declared.get(outer) ?? Infinity) < offset) return outer;
      if (!isScope(outer)) continue;
      if (this.sharing.has(outer)) return undefined;
      // A method does not see the variables of its class.
      if (outer.kind === 'class' && outer !== innermost) continue;
      if (undeclared === 'innermost' && this.assigning.has(outer)) return outer;
      if (undeclared === 'isolated' || this.assigning.has(outer)) outermost = outer;
    }
    const isInFile =
      undeclared === 'file' || (undeclared === 'outermost unless in file' && this.assigning.has(undefined));
    return isInFile && functionOf(block) === innermost ? undefined : outermost;
  }
}
