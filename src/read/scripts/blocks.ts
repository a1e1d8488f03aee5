// Follows branches, loops, functions and classes, whether they end by indentation, a brace or a keyword.
import { type Grammar, isListed } from './grammar';
import type { Statement } from './statements';

export interface Block {
  readonly kind: 'branch' | 'loop' | 'function' | 'class' | 'plain';
  /** A block may also end with its line, with its one statement, or at the next case. */
  readonly closer: Grammar['blocks'] | 'line' | 'statement' | 'case';
  readonly header: Statement;
  readonly depth: number;
  parent: Block | undefined;
  /** The end is Infinity while the block is still open. */
  end: number;
}

/** Both lists have an item for each statement. A header stands inside the block that it opens. */
export interface Nesting {
  readonly blocks: readonly (Block | undefined)[];
  /** The branches of a preprocessor need not nest with the language's own. */
  readonly guards: readonly (Block | undefined)[];
  readonly deepest: number;
}

export const covers = (block: Block | undefined, offset: number): boolean =>
  !block || (offset >= block.header.start && offset < block.end);

export function enclosing(block: Block | undefined, test: (block: Block) => boolean): Block | undefined {
  let outer = block;
  while (outer && !test(outer)) outer = outer.parent;
  return outer;
}

export const functionOf = (block: Block | undefined): Block | undefined =>
  enclosing(block, ({ kind }) => kind === 'function');

class BlockStack {
  top: Block | undefined;
  deepest = 0;

  open(kind: Block['kind'], closer: Block['closer'], header: Statement): void {
    const depth = (this.top?.depth ?? 0) + 1;
    this.top = { kind, closer, header, depth, parent: this.top, end: Infinity };
    this.deepest = Math.max(this.deepest, depth);
  }

  close(at: number): void {
    if (this.top) this.top.end = at;
    this.top = this.top?.parent;
  }

  closeAll(closer: Block['closer'], at: number): void {
    while (this.top?.closer === closer) this.close(at);
  }
}

function kindOf({ role }: Statement): Block['kind'] | undefined {
  if (role === 'end' || role === 'directive') return undefined;
  return role === 'alternative' ? 'branch' : role;
}

interface Surroundings {
  readonly text: string;
  readonly grammar: Grammar;
  readonly next: Statement | undefined;
}

/** Moves the stack past a statement, and gives the block that the statement stands in. */
type Follower = (stack: BlockStack, statement: Statement, around: Surroundings) => Block | undefined;

const followIndent: Follower = (stack, statement) => {
  const { indent, start, ending } = statement;
  while (stack.top && indent >= 0 && indent <= stack.top.header.indent) stack.close(start);
  const kind = kindOf(statement);
  if (kind && ending === 'header') stack.open(kind, 'indent', statement);
  return stack.top;
};

const followBrace: Follower = (stack, statement, { text }) => {
  const { start, end, ending, role } = statement;
  const kind = kindOf(statement);
  if (role === 'directive') return stack.top;
  if (role === 'alternative' && (text.startsWith('case', start) || text.startsWith('default', start))) {
    stack.closeAll('case', start);
    stack.open('branch', 'case', statement);
    if (ending === '{') stack.open('plain', 'brace', statement);
  } else if (ending === '{') {
    // Any other header may be a function's, and `struct Board make() {` is one.
    const isCall = text
      .slice(start, end - 1)
      .trimEnd()
      .endsWith(')');
    const ownKind = kind === 'class' && isCall ? undefined : kind;
    stack.open(ownKind ?? (end - start === 1 ? 'plain' : 'function'), 'brace', statement);
  } else if (kind && ending === 'header') {
    stack.open(kind, 'statement', statement);
  } else {
    const block = stack.top;
    if (ending === '}') {
      while (stack.top && stack.top.closer !== 'brace') stack.close(end);
      stack.close(end);
    }
    stack.closeAll('statement', end);
    return block;
  }
  return stack.top;
};

/** Basic's End on its own stops the program, and `end type` closes a block that is not followed. */
function endsBlock(statement: string, grammar: Grammar): boolean {
  const [first, second] = statement.toLowerCase().match(/\w+/g) ?? [];
  if (!grammar.hasOneLineIf || first !== 'end') return true;
  if (second === undefined) return !grammar.comparesWithEquals;
  return Object.values(grammar.keywords).some((words) => isListed(second, words));
}

const followKeyword: Follower = (stack, statement, { text, grammar, next }) => {
  const { start, end, role, indent, ending } = statement;
  if (indent >= 0) stack.closeAll('line', start);
  const block = stack.top;
  const kind = kindOf(statement);
  if (role === 'end') {
    if (endsBlock(text.slice(start, end), grammar)) stack.close(end);
    return block;
  }
  if (role === 'alternative') {
    stack.close(start);
    stack.open('branch', block?.closer ?? 'keyword', statement);
  } else if (kind) {
    const isIf = grammar.hasOneLineIf && /^#?if/i.test(text.slice(start, start + 3));
    const isOneLine = isIf && (ending !== 'header' || next?.indent === -1);
    stack.open(kind, isOneLine ? 'line' : 'keyword', statement);
  }
  return stack.top;
};

const FOLLOWERS = { indent: followIndent, brace: followBrace, keyword: followKeyword };

function followDirective(stack: BlockStack, statement: Statement, text: string): void {
  const word = /^#\s*(if|el|endif)/.exec(text.slice(statement.start, statement.end))?.[1];
  if (word === 'el' || word === 'endif') stack.close(statement.start);
  if (word === 'el' || word === 'if') stack.open('branch', 'keyword', statement);
}

/** MATLAB's functions need no `end`. Each then stops at the next, and none is inside another. */
function separateOpenFunctions(innermost: Block | undefined): void {
  for (let block = innermost; block?.kind === 'function' && block.parent;) {
    const earlier: Block = block.parent;
    earlier.end = block.header.start;
    block.parent = undefined;
    block = earlier;
  }
}

export function nestingOf(statements: readonly Statement[], text: string, grammar: Grammar): Nesting {
  const [code, directives] = [new BlockStack(), new BlockStack()];
  const follow = FOLLOWERS[grammar.blocks];
  const guards: (Block | undefined)[] = [];
  const blocks = statements.map((statement, index) => {
    if (statement.role === 'directive') followDirective(directives, statement, text);
    if (grammar.hasPreprocessor) guards.push(directives.top);
    return follow(code, statement, { text, grammar, next: statements[index + 1] });
  });
  const isOpenEnded = grammar.undeclared === 'isolated' && code.top?.kind === 'function';
  if (isOpenEnded) separateOpenFunctions(code.top);
  return { blocks, guards, deepest: isOpenEnded ? 0 : code.deepest };
}
