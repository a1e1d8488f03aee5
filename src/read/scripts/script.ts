// A script, cut into statements once. A statement is parsed when a tag or a variable first needs it.
import { appendTo } from '../../common/collections';
import { once } from '../../common/memo';
import { countBelow } from '../../common/text';
import type { Work } from '../../common/work';
import { checkDepth, checkPieceCount } from '../limits';
import { type Block, type Nesting, nestingOf } from './blocks';
import type { Change } from './change';
import { changesIn } from './changes';
import { foldName, type Grammar, isListed } from './grammar';
import { type ParsedStatement, parseStatement } from './parseStatement';
import { statementsOf } from './rescan';
import type { Statement } from './statements';

/** An expression has a value only at a place, since that decides which assignments it sees. */
export interface Place {
  readonly offset: number;
  readonly block: Block | undefined;
  readonly guard: Block | undefined;
}

/** A write is a change with its place in the script. It holds from the offset `from`. */
export interface Write extends Change, Place {
  readonly from: number;
  /** This is the function or class that a definition opens. */
  readonly opened: Block | undefined;
}

/** A script's tags use few names, so the text is searched for each, up to this many. Then all are indexed. */
const MOST_SEARCHES = 60;
const WORD = /[\p{L}\p{N}\p{M}_$]+/gu;
const IN_WORD = /[\w$]/;

export class Script {
  private readonly parsed = new Map<number, ParsedStatement>();
  private readonly writes = new Map<number, Write[]>();
  private readonly groupedWrites = new Map<number, Map<string, Write[]>>();
  private readonly mentions = new Map<string, number[]>();
  private readonly writesByName = new Map<string, Write[]>();

  private readonly nesting = once((): Nesting => {
    checkPieceCount(this.count, 'statements');
    const nesting = nestingOf(this.statements, this.text, this.grammar);
    checkDepth(nesting.deepest, 'The script');
    return nesting;
  });

  /** Only ASCII letters are folded, so that every offset stays. */
  private readonly searchedText = once(() =>
    this.grammar.ignoresCase ? this.text.replace(/[ -~]+/g, (run) => run.toLowerCase()) : this.text,
  );

  private readonly wordOffsets = once(() => {
    const offsets = new Map<string, number[]>();
    for (const match of this.searchedText().matchAll(WORD)) appendTo(offsets, match[0], match.index);
    return offsets;
  });

  /** These writes may change any variable. */
  readonly wildcards = once((): Write[] => {
    const words = (this.grammar.wildcards?.match(/\w+/g) ?? []).filter(
      (word) => !this.writesTo(word).some(({ opened, imported }) => opened ?? imported),
    );
    const indices = new Set([...words, 'import'].flatMap((word) => this.statementsMentioning(word)));
    return [...indices].flatMap((index) => this.writesIn(index)).filter(({ path }) => path.length === 0);
  });

  readonly hasJumps = once((): boolean => {
    const { grammar } = this;
    const indices = (grammar.jumps?.match(/\w+/g) ?? []).flatMap((word) => this.statementsMentioning(word));
    const isJump = ({ text }: { text: string }): boolean => isListed(foldName(text, grammar), grammar.jumps);
    return indices.some((index) => this.parse(index).tokens.some(isJump));
  });

  /** A script past the limit keeps only the statements near its tags, which are fewer than `count`. */
  constructor(
    readonly text: string,
    readonly grammar: Grammar,
    readonly statements: readonly Statement[],
    private readonly count: number,
  ) {}

  /** Gives the index of the last statement that starts at or before an offset, or -1. */
  indexAt(offset: number): number {
    return countBelow(this.statements, offset + 1, ({ start }) => start) - 1;
  }

  parse(index: number): ParsedStatement {
    let parsed = this.parsed.get(index);
    if (!parsed)
      this.parsed.set(index, (parsed = parseStatement(this.statements[index], this.text, this.grammar)));
    return parsed;
  }

  placeAt(offset: number): Place {
    const { blocks, guards } = this.nesting();
    const index = this.indexAt(offset);
    const block = blocks[index];
    // Python works out a default value outside its function.
    const isOutside = this.grammar.blocks === 'indent' && block?.header === this.statements[index];
    return { offset, block: isOutside ? block?.parent : block, guard: guards[index] };
  }

  private offsetsOf(word: string): readonly number[] {
    if (this.mentions.size >= MOST_SEARCHES) return this.wordOffsets().get(word) ?? [];
    const text = this.searchedText();
    const offsets: number[] = [];
    for (let at = text.indexOf(word); at >= 0 && word !== ''; at = text.indexOf(word, at + word.length)) {
      if (!IN_WORD.test(text[at + word.length] ?? '') && !IN_WORD.test(text[at - 1] ?? '')) offsets.push(at);
    }
    return offsets;
  }

  statementsMentioning(name: string): readonly number[] {
    const word = foldName(name, this.grammar);
    let indices = this.mentions.get(word);
    if (indices) return indices;
    indices = [];
    for (const offset of this.offsetsOf(word)) {
      const index = this.indexAt(offset);
      if (index >= 0 && offset < this.statements[index].end && indices.at(-1) !== index) indices.push(index);
    }
    this.mentions.set(word, indices);
    return indices;
  }

  private writesIn(index: number): readonly Write[] {
    let writes = this.writes.get(index);
    if (writes) return writes;
    const { blocks, guards } = this.nesting();
    const own = blocks[index];
    const opened = own?.header === this.statements[index] ? own : undefined;
    const blockOf = ({ kind }: Change): Block | undefined => {
      if (kind === 'macro') return undefined;
      return kind === 'definition' ? own?.parent : own;
    };
    writes = changesIn(this.parse(index), opened, this.grammar).map((change) => ({
      ...change,
      path: change.path.map((name) => foldName(name, this.grammar)),
      offset: change.item.start,
      from: change.item.end,
      block: blockOf(change),
      guard: guards[index],
      opened: change.kind === 'definition' ? opened : undefined,
    }));
    this.writes.set(index, writes);
    return writes;
  }

  /** One statement may set thousands of variables, each of which is asked for in turn. */
  private writesByVariable(index: number): ReadonlyMap<string, Write[]> {
    let byVariable = this.groupedWrites.get(index);
    if (byVariable) return byVariable;
    this.groupedWrites.set(index, (byVariable = new Map()));
    for (const write of this.writesIn(index)) appendTo(byVariable, write.path[0], write);
    return byVariable;
  }

  /** Lists the writes of every statement that mentions a name, whatever they write to. */
  writesNear(name: string): Write[] {
    return this.statementsMentioning(name).flatMap((index) => this.writesIn(index));
  }

  /** Lists the writes to a variable of this name or to its members, in every scope. */
  writesTo(name: string): readonly Write[] {
    const word = foldName(name, this.grammar);
    let writes = this.writesByName.get(word);
    if (!writes) {
      writes = this.statementsMentioning(word).flatMap(
        (index) => this.writesByVariable(index).get(word) ?? [],
      );
      this.writesByName.set(word, writes);
    }
    return writes;
  }
}

export function* readScript(text: string, grammar: Grammar): Work<Script> {
  const statements = yield* statementsOf(text, grammar);
  return new Script(text, grammar, statements, statements.length);
}
