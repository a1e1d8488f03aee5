// Cuts a script's tokens into statements. A header such as `if x:` is a statement apart from its body.
import { memoizeFor } from '../../common/memo';
import type { Range } from '../../common/text';
import { foldName, type Grammar, isListed, type Role } from './grammar';
import { Lexer } from './lexer';

export interface Statement extends Range {
  /** This is the column of a statement that starts its line, and -1 for any other. */
  readonly indent: number;
  /** Nothing before it bears on how the text from here is cut. */
  readonly isFreshStart: boolean;
  readonly role: Role | 'directive' | undefined;
  /** A header is followed by its body. A statement is cut short by a directive, or unclosed at the file's end. */
  readonly ending: '' | 'header' | '{' | '}' | 'cut' | 'unclosed';
}

const rolesOf = memoizeFor(({ keywords }: Grammar) => {
  const rows = Object.entries(keywords) as [Role, string][];
  return new Map(rows.flatMap(([role, words]) => words.split(' ').map((word) => [word, role] as const)));
});

const CARRIES_ON = '+ - * / ^ ** = += -= *= /= <- && || ? . .* ./ .^ =>';
const BEFORE_LITERAL = '= := , ( [ { : ? ... || && ?? ] return const let var import export yield';
/** A variable may have a keyword's name, as `match` and `properties` often do. */
const USED_AS_VARIABLE = /[ \t]*(?:[-+*/]?=(?!=)|\.[A-Za-z])/y;

class Cutter {
  readonly finished: Statement[] = [];
  private readonly lexer: Lexer;
  private readonly roles: ReadonlyMap<string, Role>;
  /** Each open block remembers the depth of the brackets around it. */
  private readonly outerDepths: number[] = [];
  private bracketsOutside = 0;
  private depth = 0;
  private lineStart: number;
  private isLineEmpty = true;
  private hasLineEnded = false;
  /** The statement so far is empty while its start is -1. */
  private start = -1;
  private end = 0;
  private indent = -1;
  private isFreshStart = true;
  private role: Statement['role'];
  /** This is the latest symbol or word. It is "a" after any other token. */
  private last = '';
  private hasOnlyWords = true;
  private hasAssignment = false;
  /** In a language with braces, a header ends here unless a brace follows. */
  private mayEndHeader = false;

  constructor(
    private readonly text: string,
    private readonly grammar: Grammar,
    from: number,
  ) {
    this.lexer = new Lexer(text, grammar, from);
    this.roles = rolesOf(grammar);
    this.lineStart = from;
  }

  /** Takes one token, and says whether there are more. */
  step(): boolean {
    const kind = this.lexer.next();
    if (kind === 'name') this.takeName();
    else if (kind === 'symbol') this.takeSymbol(this.lexer.text);
    else if (kind === 'newline') this.takeLineEnd();
    else if (kind === 'number' || kind === 'string') {
      this.settleBefore('a');
      this.add('a');
      this.hasOnlyWords = false;
    } else if (kind === 'end')
      this.finish(this.depth > 0 && this.grammar.lineEnd !== 'always ends' ? 'unclosed' : '');
    return kind !== 'end';
  }

  private add(last: string): void {
    const { start, end } = this.lexer;
    if (this.start < 0) {
      this.start = start;
      this.indent = this.isLineEmpty ? start - this.lineStart : -1;
      const isAtTop = this.depth + this.bracketsOutside === 0;
      this.isFreshStart = isAtTop && this.indent === 0;
    }
    this.end = end;
    this.last = last;
    this.isLineEmpty = false;
  }

  private finish(ending: Statement['ending']): void {
    const { start, end, indent, isFreshStart, role } = this;
    if (start >= 0) this.finished.push({ start, end, indent, isFreshStart, role, ending });
    this.start = -1;
    this.role = undefined;
    this.last = '';
    this.hasOnlyWords = true;
    this.hasAssignment = this.mayEndHeader = this.hasLineEnded = false;
  }

  private takeLineEnd(): void {
    const { lineEnd } = this.grammar;
    this.lineStart = this.lexer.end;
    this.isLineEmpty = true;
    if (lineEnd === 'always ends') this.depth = 0;
    if (lineEnd === 'always ends' || this.role === 'directive') this.finish('');
    else this.hasLineEnded = this.start >= 0 && this.depth === 0 && lineEnd !== 'is a space';
  }

  /** Whether a line end or a closing bracket ended the statement shows only at the next token. */
  private settleBefore(next: string): void {
    if (this.mayEndHeader) {
      this.mayEndHeader = false;
      if (next !== '{' && !isListed(next, '&& || . < > == != * /')) this.finish('header');
    }
    if (!this.hasLineEnded) return;
    this.hasLineEnded = false;
    const { lineEnd, blocks } = this.grammar;
    const isCarried =
      blocks !== 'indent' && (isListed(this.last, CARRIES_ON) || (this.last === ',' && this.hasAssignment));
    const isJoined =
      lineEnd === 'ends unless an operator follows' &&
      (isListed(next, CARRIES_ON) ||
        isListed(next, ': % , ( [') ||
        (next === '{' && (!this.hasAssignment || this.last === ')')));
    if (!isCarried && !isJoined) this.finish('');
  }

  private takeName(): void {
    const { grammar, lexer } = this;
    this.settleBefore('a');
    const mayBeKeyword = this.depth === 0 && this.last !== '.' && this.role !== 'directive';
    if (!mayBeKeyword) return this.add('a');
    const word = foldName(lexer.text, grammar);
    let role = this.roles.get(word);
    if (!role && word !== 'then') return this.add(word);
    USED_AS_VARIABLE.lastIndex = lexer.end;
    if (role && USED_AS_VARIABLE.test(this.text) && !isListed(word, 'with case')) role = undefined;
    const endsBranch = grammar.blocks === 'keyword' && (role === 'end' || role === 'alternative');
    const isSecondWord = this.hasOnlyWords && isListed(this.last, 'select case end resume exit');
    if (endsBranch && !isSecondWord && !isListed(word, grammar.innerKeywords) && word !== 'until')
      this.finish('');

    const followsModifiers =
      this.hasOnlyWords && (role === 'function' || role === 'class' || this.last === 'async');
    const counts =
      this.start < 0 ||
      (grammar.blocks === 'keyword' && isListed(this.last, '= # :')) ||
      isListed(word, grammar.innerKeywords) ||
      (followsModifiers && !isListed(this.last, 'exit declare'));
    if (counts) this.role ??= role;
    this.add(word);
    if (grammar.blocks === 'brace') {
      this.mayEndHeader = role !== undefined && isListed(word, 'else do');
    } else if (grammar.blocks === 'keyword' && this.role) {
      const isElse = word === 'else' && !grammar.hasOneLineIf;
      if (word === 'then' || isElse || (word === 'do' && this.start < lexer.start && this.role === 'loop'))
        this.finish('header');
    }
  }

  private opensBlock(): boolean {
    if (this.grammar.blocks !== 'brace') return false;
    if (this.start < 0 || this.last === ')' || this.last === '=>') return true;
    const isLabelled = this.last === ':' && this.depth === 0 && !this.hasAssignment && !this.role;
    if (isLabelled) return true;
    if (isListed(this.last, BEFORE_LITERAL) && !(this.last === ']' && this.role)) return false;
    if (this.role && !this.hasAssignment) return true;
    // `double h{1.6}` and `b = Board { h: 1.6 }` hold values.
    const isJoinedToName = this.end === this.lexer.start;
    return (
      this.role === 'branch' ||
      this.role === 'loop' ||
      !(this.hasAssignment || this.depth > 0 || isJoinedToName)
    );
  }

  private takeSymbol(symbol: string): void {
    const { grammar } = this;
    if (symbol === '#' && grammar.hasPreprocessor && this.isLineEmpty) {
      this.settleBefore(symbol);
      this.finish('cut');
      this.role = 'directive';
    }
    if (this.role === 'directive') return this.add(symbol);
    this.settleBefore(symbol);
    if (this.depth === 0 && this.endsStatement(symbol)) return;
    if (symbol === '{' && this.opensBlock()) {
      this.add(symbol);
      this.outerDepths.push(this.depth);
      this.bracketsOutside += this.depth;
      this.depth = 0;
      return this.finish('{');
    }
    this.add(symbol);
    this.hasOnlyWords = false;
    if (symbol === '(' || symbol === '[' || symbol === '{') this.depth++;
    else if (symbol === ')' || symbol === ']' || symbol === '}') this.depth = Math.max(0, this.depth - 1);
    else if (this.depth === 0 && isListed(symbol, '= := <- += -= *= /=')) this.hasAssignment = true;
    const isControl = this.role === 'branch' || this.role === 'loop' || this.role === 'alternative';
    this.mayEndHeader = symbol === ')' && this.depth === 0 && isControl && grammar.blocks === 'brace';
  }

  private endsStatement(symbol: string): boolean {
    const { blocks, separators } = this.grammar;
    if (symbol === '}' && blocks === 'brace') {
      this.finish('');
      this.add(symbol);
      this.finish('}');
      this.depth = this.outerDepths.pop() ?? 0;
      this.bracketsOutside -= this.depth;
      return true;
    }
    if (
      symbol === ':' &&
      this.role &&
      (blocks === 'indent' || (blocks === 'brace' && this.role === 'alternative'))
    ) {
      this.finish('header');
      return true;
    }
    // Each line of Go's `const (…)` is a statement, and so is what follows C++'s `public:`.
    const opensGroup = symbol === '(' && this.grammar.hasTuples && isListed(this.last, 'const var');
    if (
      blocks === 'brace' &&
      (opensGroup || (symbol === ':' && isListed(this.last, 'public private protected')))
    ) {
      this.finish('');
      return true;
    }
    // A line such as `'Height', 1.6, ...` is part of a list, although its bracket is out of sight.
    const isInList = symbol === ',' && this.text[this.start] === "'";
    if (symbol.length > 1 || !separators.includes(symbol) || isInList) return false;
    // An empty statement is the whole body of `while (x);`.
    if (this.start < 0 && blocks === 'brace') this.add(symbol);
    this.isLineEmpty = false;
    this.finish('');
    return true;
  }
}

/** `from` is 0, or the start of a statement that is a fresh start. */
export function* scanStatements(text: string, grammar: Grammar, from: number = 0): Generator<Statement> {
  const cutter = new Cutter(text, grammar, from);
  const { finished } = cutter;
  for (let hasMore = true; hasMore; finished.length = 0) {
    do hasMore = cutter.step();
    while (hasMore && finished.length < 50);
    yield* finished;
  }
}
