// Cuts text into tokens by a row of the table of grammars. Every reader of scripts sees the text through this.
import { memoizeFor } from '../../common/memo';
import type { Range } from '../../common/text';
import type { Grammar, Span } from './grammar';

export type TokenKind = Span['kind'] | 'name' | 'number' | 'symbol' | 'newline' | 'end';

export interface Token extends Range {
  readonly kind: TokenKind;
  readonly text: string;
}

interface CompiledSpan {
  readonly kind: Span['kind'];
  readonly opener: RegExp;
  /** Its first group is set where it found an inner opener, and not a closer. */
  readonly boundary: RegExp | undefined;
}

interface Patterns {
  /** The spans are listed under the code of each character that can start them. */
  readonly spans: readonly (readonly CompiledSpan[] | undefined)[];
  /** This holds 1 at the code of each ASCII character that a name may have. */
  readonly inName: Uint8Array;
  readonly number: RegExp;
  readonly symbol: RegExp;
}

const [TAB, LINE_FEED, SPACE, POINT, ZERO, NINE, LAST_ASCII] = [9, 10, 32, 46, 48, 57, 127];
const WIDE_LETTERS = /[\p{L}\p{N}\p{M}]+/uy;
const LONE_SYMBOLS = '()[]{},;';

function compileSpan({ kind, opener, closer, inner }: Span): CompiledSpan {
  const boundary = closer === undefined ? undefined : new RegExp(`(${inner ?? '(?!)'})|${closer}`, 'g');
  return { kind, opener: new RegExp(opener, 'y'), boundary };
}

function numberPattern({ hasDecimalComma, numberSuffix }: Grammar): RegExp {
  const digits = String.raw`\d+(?:[_']\d+){0,100}`;
  const comma = hasDecimalComma ? String.raw`(?:,\d+(?:\.\d+)?){0,100}` : '';
  const mantissa = String.raw`(?:${digits}(?:\.(?!\.)(?:${digits})?)?|\.${digits})${comma}`;
  return new RegExp(String.raw`${mantissa}(?:[eEdD][-+]?\d+)?(?:(?:${numberSuffix ?? ''})(?!\w))?`, 'y');
}

function symbolPattern({ hasIncrement, hasArrowAssignment }: Grammar): RegExp {
  const common = String.raw`(?:\*\*|//|<<|>>>?|\?\?|\|\||&&|\.[*/^])=?|[=!]==|[-+*/\\^%|&:=!<>~.]=|=>|->|::|\?\.|\.\.\.`;
  const arrows = hasArrowAssignment ? '<<?-|' : '';
  const increments = hasIncrement ? String.raw`\+\+|--|` : '';
  return new RegExp(`${arrows}${increments}${common}|[^]`, 'y');
}

/** A grammar's patterns are compiled when the first file in its language is read. */
const patternsOf = memoizeFor((grammar: Grammar): Patterns => {
  const spans: CompiledSpan[][] = new Array(LAST_ASCII + 1).fill(undefined);
  for (const span of grammar.spans)
    for (const character of span.first) (spans[character.charCodeAt(0)] ??= []).push(compileSpan(span));
  const isInName = (character: string): boolean =>
    /[\w$]/.test(character) || (grammar.nameCharacters ?? '').includes(character);
  const inName = Uint8Array.from(spans, (_, code) => Number(isInName(String.fromCharCode(code))));
  return { spans, inName, number: numberPattern(grammar), symbol: symbolPattern(grammar) };
});

/** Gives where a sticky pattern's match at an offset ends, or 0. */
function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

function endOfSpan({ opener, boundary }: CompiledSpan, text: string, at: number): number {
  const opened = endOfMatch(opener, text, at);
  if (opened === 0 || !boundary) return opened;
  boundary.lastIndex = opened;
  let depth = 1;
  for (let match = boundary.exec(text); match; match = boundary.exec(text)) {
    if (match[1] !== undefined) depth++;
    // An empty closer, such as the place before #else, closes only the outermost span.
    else if (match[0] === '' && depth > 1) boundary.lastIndex++;
    else if (--depth === 0) return boundary.lastIndex;
  }
  return text.length;
}

const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;

/** The lexer holds its latest token itself, since a long script has too many to make an object of each. */
export class Lexer {
  kind: TokenKind = 'newline';
  start: number;
  end: number;
  private readonly patterns: Patterns;

  constructor(
    private readonly source: string,
    grammar: Grammar,
    from: number = 0,
  ) {
    this.start = this.end = from;
    this.patterns = patternsOf(grammar);
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  next(): TokenKind {
    const { source, patterns } = this;
    let at = this.end;
    let code = 0;
    for (; at < source.length; at++) {
      code = source.charCodeAt(at);
      if (code === SPACE || code === TAB) continue;
      const isPlain = code === LINE_FEED || (code > SPACE && code <= LAST_ASCII);
      if (isPlain || source[at].trim() !== '') break;
    }
    this.start = at;
    if (at >= source.length) return this.found('end', at);
    const spans = code > LAST_ASCII ? undefined : patterns.spans[code];
    for (let i = 0; spans && i < spans.length; i++) {
      const end = endOfSpan(spans[i], source, at);
      if (end > 0) return this.found(spans[i].kind, end);
    }
    if (code === LINE_FEED) return this.found('newline', at + 1);
    if (isDigit(code) || (code === POINT && isDigit(source.charCodeAt(at + 1))))
      return this.found('number', endOfMatch(patterns.number, source, at));
    const nameEnd = this.endOfName(at);
    if (nameEnd > at) return this.found('name', nameEnd);
    const isLone = source[at + 1] === ' ' || LONE_SYMBOLS.includes(source[at]);
    return this.found('symbol', isLone ? at + 1 : endOfMatch(patterns.symbol, source, at));
  }

  private endOfName(from: number): number {
    const { source } = this;
    const { inName } = this.patterns;
    let at = from;
    while (at < source.length) {
      const code = source.charCodeAt(at);
      const end = code > LAST_ASCII ? endOfMatch(WIDE_LETTERS, source, at) : at + inName[code];
      if (end <= at) break;
      at = end;
    }
    return at;
  }

  private found(kind: TokenKind, end: number): TokenKind {
    this.end = end;
    return (this.kind = kind);
  }
}

/** Lists the tokens of code in a range, without comments and line ends. It stops one past `most`. */
export function tokensIn(source: string, grammar: Grammar, range: Range, most: number = Infinity): Token[] {
  const lexer = new Lexer(source, grammar, range.start);
  const tokens: Token[] = [];
  const openBrackets: string[] = [];
  while (lexer.next() !== 'end' && lexer.start < range.end && tokens.length <= most) {
    const { kind, start, end } = lexer;
    if (grammar.hasMatrixRows && kind === 'symbol') {
      if ('([{'.includes(lexer.text)) openBrackets.push(lexer.text);
      else if (')]}'.includes(lexer.text)) openBrackets.pop();
    }
    const endsRow = kind === 'newline' && (openBrackets.at(-1) ?? '(') !== '(';
    if (endsRow) tokens.push({ kind: 'symbol', start, end, text: ';' });
    if (kind !== 'comment' && kind !== 'newline' && kind !== 'continuation')
      tokens.push({ kind, start, end, text: lexer.text });
  }
  return tokens;
}
