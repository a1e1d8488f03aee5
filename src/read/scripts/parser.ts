// Parses a statement's tokens into a tree. Any tokens give a tree: what may be worked out is decided later.
import { checkDepth } from '../limits';
import { type Grammar, isListed } from './grammar';
import type { Token } from './lexer';
import type { List, Node } from './nodes';
import { numberTypeNamed } from './numberTypes';

const signs = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const ASSIGNING = '= := <- <<- += -= *= /= **= //= ^= %= |= &= <<= >>= >>>= ??= ||= &&= .= .*= ./= .^= \\=';
const ASSIGNMENTS = signs(ASSIGNING);
const OPENERS = signs('( [ {');
const CLOSERS = signs(') ] }');
const ITEM_ENDS = signs(') ] } , ;');
const PHRASE_ENDS = signs(`) ] } , ; : :: => ${ASSIGNING}`);
const SUMS = signs('+ - −');
const PRODUCTS = signs('* / .* ./ × · % // \\');
const PREFIXES = signs('+ - − ! ~ & * ** ++ -- ... @ % \\');

const spanning = (first: { start: number }, last: { end: number }): { start: number; end: number } => ({
  start: first.start,
  end: last.end,
});

function stringContent(text: string): string {
  const opener = /^(?:"""|'''|["'`])/.exec(text)?.[0] ?? '';
  return text.slice(opener.length, text.length - opener.length);
}

class Parser {
  private index = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly grammar: Grammar,
  ) {}

  /** A bracket that closes here but opened out of sight is passed over. */
  statement(): Node[] {
    const items: Node[] = [];
    while (this.index < this.tokens.length) {
      if (ITEM_ENDS.has(this.symbol())) this.index++;
      else items.push(this.assignment(this.grammar.hasTuples === true));
    }
    return items;
  }

  private symbol(ahead: number = 0): string {
    const token = this.tokens[this.index + ahead] as Token | undefined;
    return token?.kind === 'symbol' ? token.text : '';
  }

  private isAtItemEnd(): boolean {
    return this.index >= this.tokens.length || ITEM_ENDS.has(this.symbol());
  }

  private nested<T>(parse: () => T): T {
    checkDepth(++this.depth, 'The expression');
    const node = parse();
    this.depth--;
    return node;
  }

  private pair(left: Node, operator: string, parseRight: () => Node): Node {
    this.index++;
    const right = this.nested(parseRight);
    return { kind: 'pair', operator, left, right, start: left.start, end: right.end };
  }

  private assignment(hasTuples: boolean): Node {
    const left = hasTuples ? this.tuple() : this.keyed();
    const operator = this.symbol();
    return ASSIGNMENTS.has(operator) ? this.pair(left, operator, () => this.assignment(hasTuples)) : left;
  }

  private tuple(): Node {
    const items = [this.keyed()];
    while (this.symbol() === ',') {
      this.index++;
      if (!this.isAtItemEnd()) items.push(this.keyed());
    }
    if (items.length === 1) return items[0];
    const range = spanning(items[0], items[items.length - 1]);
    return { kind: 'list', head: undefined, bracket: '', items, isClosed: true, ...range };
  }

  private keyed(): Node {
    const left = this.phrase();
    const operator = this.symbol();
    if (operator === '=>') return this.pair(left, operator, () => this.assignment(false));
    return operator === ':' || operator === '::' ? this.pair(left, ':', () => this.keyed()) : left;
  }

  private phrase(): Node {
    // Most phrases are one name or number, and need no descent through the operators.
    const isLast =
      this.index + 1 >= this.tokens.length || (PHRASE_ENDS.has(this.symbol(1)) && this.symbol(1) !== '::');
    if (isLast && this.symbol() === '') return this.primary();
    const parts = [this.chain(0)];
    while (!this.isAtItemEnd() && !PHRASE_ENDS.has(this.symbol())) parts.push(this.chain(0));
    return parts.length === 1
      ? parts[0]
      : { kind: 'phrase', parts, ...spanning(parts[0], parts[parts.length - 1]) };
  }

  /** Operators that are no arithmetic bind least, then sums, products and powers. */
  private precedenceOf(operator: string): number {
    if (operator === '' || PHRASE_ENDS.has(operator) || OPENERS.has(operator)) return -1;
    if (isListed(operator, this.grammar.powers)) return 3;
    if (PRODUCTS.has(operator)) return 2;
    return SUMS.has(operator) ? 1 : 0;
  }

  private chain(precedence: number): Node {
    const operand = (isFirst: boolean): Node => {
      if (precedence < 2) return this.chain(precedence + 1);
      // A sign binds less tightly than a power on its right: −x² is −(x²).
      return precedence === 2 || (!isFirst && PREFIXES.has(this.symbol())) ? this.unary() : this.postfix();
    };
    const operands = [operand(true)];
    const operators: string[] = [];
    while (this.precedenceOf(this.symbol()) === precedence) {
      operators.push(this.tokens[this.index++].text);
      operands.push(operand(false));
    }
    if (operators.length === 0) return operands[0];
    return { kind: 'chain', operators, operands, ...spanning(operands[0], operands[operators.length]) };
  }

  private unary(): Node {
    const first = this.tokens[this.index];
    const type = this.symbol() === '(' && this.symbol(2) === ')' ? this.tokens[this.index + 1].text : '';
    const isCast = this.grammar.hasPreprocessor && numberTypeNamed(type) !== undefined;
    if (!isCast && !PREFIXES.has(this.symbol())) return this.chain(3);
    this.index += isCast ? 3 : 1;
    const operand = this.nested(() => this.unary());
    return { kind: 'unary', operator: isCast ? type : first.text, operand, ...spanning(first, operand) };
  }

  private postfix(): Node {
    let node = this.primary();
    for (let links = 1; ; links++) {
      checkDepth(links, 'The expression');
      const symbol = this.symbol();
      const following = this.tokens[this.index + 1] as Token | undefined;
      if (isListed(symbol, this.grammar.memberSigns) && following?.kind === 'name') {
        this.index += 2;
        node = { kind: 'member', owner: node, name: following.text, ...spanning(node, following) };
      } else if (symbol === '.' && this.symbol(1) === '(') {
        // MATLAB's s.(name) is an index by another spelling.
        this.index++;
        node = { ...this.list(node), bracket: '[' };
      } else if (
        OPENERS.has(symbol) &&
        !isListed(node.kind === 'name' ? node.text : '', 'return const let var')
      ) {
        node = this.list(node);
      } else if (symbol === '++' || symbol === '--') {
        node = {
          kind: 'unary',
          operator: symbol,
          operand: node,
          ...spanning(node, this.tokens[this.index++]),
        };
      } else {
        return node;
      }
    }
  }

  private list(head: Node | undefined): List {
    const opener = this.tokens[this.index++];
    const items: Node[] = [];
    while (this.index < this.tokens.length && !CLOSERS.has(this.symbol())) {
      if (this.isAtItemEnd()) this.index++;
      else items.push(this.nested(() => this.assignment(false)));
    }
    const isClosed = this.index < this.tokens.length;
    if (isClosed) this.index++;
    const range = spanning(head ?? opener, this.tokens[this.index - 1]);
    return { kind: 'list', head, bracket: opener.text, items, isClosed, ...range };
  }

  private primary(): Node {
    if (this.isAtItemEnd() || ASSIGNMENTS.has(this.symbol())) {
      const at = this.tokens[this.index - 1]?.end ?? this.tokens[0].start;
      return { kind: 'symbol', text: '', start: at, end: at };
    }
    if (OPENERS.has(this.symbol())) return this.list(undefined);
    const token = this.tokens[this.index++];
    const { kind, text, start, end } = token;
    const following = this.tokens[this.index] as Token | undefined;
    // C's `.height`, Ruby's `:h` and a member in Basic's With block are names, but not those of variables.
    if ((text === '.' || text === ':') && following?.kind === 'name') {
      this.index++;
      return { kind: 'name', text: text + following.text, ...spanning(token, following) };
    }
    if (kind === 'string') return { kind, text: stringContent(text), start, end };
    return { kind: kind === 'name' || kind === 'number' ? kind : 'symbol', text, start, end };
  }
}

/** Gives the parts that commas separate. It throws an InputError only for nesting past the limit. */
export function parseTokens(tokens: readonly Token[], grammar: Grammar): Node[] {
  // Fortran's `real(8), parameter :: h` says no more to us than `real h`.
  const typeEnd = grammar.implicitIntegers ? tokens.findIndex(({ text }) => text === '::') : -1;
  return new Parser(typeEnd > 0 ? [tokens[0], ...tokens.slice(typeEnd + 1)] : tokens, grammar).statement();
}
