// Follows branches, loops and functions, whether they end by indentation, a brace or a keyword.
import type { Language } from '../languages';
import type { Statement } from './statements';
import { maskNested } from './syntax';

export interface Block {
  readonly kind: 'branch' | 'loop' | 'function';
  readonly closer: 'indent' | 'brace' | 'keyword';
  readonly indent: number;
  readonly parent: Block | undefined;
  readonly start: number;
  /** The end is Infinity while the block is still open. */
  end: number;
}

/** A keyword, unless it is only a variable of that name being assigned. */
const keywords = (words: string, flags: string): RegExp =>
  new RegExp(`^(?:${words})\\b(?!\\s*[-+*/.]?=|\\.)`, flags);

const ALTERNATIVES =
  'else|elseif|elif|elsif|case|default|when|otherwise|catch|except|finally|rescue|#\\s*el(?:se|if)';
const BRANCHES = `if|unless|switch|select case|match|try|#\\s*if(?:n?def)?|${ALTERNATIVES}`;
const LOOPS = '(?:async )?for|foreach|parfor|while|until|do|repeat';
const FUNCTIONS = '(?:(?:async|local|public|private) )?(?:def|function|sub|subroutine|class)';
const ENDS = 'end(?:if|for|while|function|switch|do|_try_catch)?|fi|done|esac|#\\s*endif';

/** It has a colon of its own, which the 1:9 of a Julia or Octave loop is not. */
const isPythonHeader = (text: string): boolean =>
  text.endsWith(':') || (!/^for\s+\S+\s*(?:=|in\s+\d+:)/.test(text) && maskNested(text).includes(':'));

export interface BlockTracker {
  /** Takes the next statement, and says whether it is a header or runs only on a condition. */
  readonly enter: (statement: Statement) => boolean;
  /** After the statement's own work: opens or closes the block that its brace stands for. */
  readonly leave: (statement: Statement) => void;
  readonly innermost: () => Block | undefined;
}

export function trackBlocks(language: Language): BlockTracker {
  const flags = language.ignoresCase ? 'i' : '';
  const isAlternative = keywords(ALTERNATIVES, flags);
  const isEnd = keywords(language.ignoresCase ? `${ENDS}|next|loop|wend` : ENDS, flags);
  const [isBranch, isLoop, isHeader] = [BRANCHES, LOOPS, `${BRANCHES}|${LOOPS}|${FUNCTIONS}`].map((words) =>
    keywords(words, flags),
  );
  const kindOf = (text: string): Block['kind'] | undefined => {
    if (isHeader.test(text)) return isBranch.test(text) ? 'branch' : isLoop.test(text) ? 'loop' : 'function';
    // Ruby's and Julia's `… do |x|`
    return text.endsWith(' do') || (text.endsWith('|') && text.includes(' do |')) ? 'loop' : undefined;
  };
  const hasBraces = language.comments[0] === '//';
  let current: Block | undefined;
  /** A header in a language with braces, whose body is yet to come. */
  let awaiting: Block['kind'] | undefined;

  const open = (kind: Block['kind'], closer: Block['closer'], { start, indent }: Statement): void => {
    current = { kind, closer, indent, parent: current, start, end: Infinity };
  };
  const close = (at: number): void => {
    if (current) current.end = at;
    current = current?.parent;
  };

  function closerOf(statement: Statement): Block['closer'] | undefined {
    const { text, ending } = statement;
    if (ending === '{' || (hasBraces && !text.startsWith('#'))) return 'brace';
    if (language.comments[0] === '#' && isPythonHeader(text)) return 'indent';
    const isOneLiner =
      /\bend$/.test(text) || (language.ignoresCase && /^if\b/i.test(text) && !/then$/i.test(text));
    return isOneLiner || (text === 'do' && language.comments[0] === '#') ? undefined : 'keyword';
  }

  const enter: BlockTracker['enter'] = (statement) => {
    const { text, start, indent, ending } = statement;
    while (text && current?.closer === 'indent' && indent <= current.indent && statement.startsLine)
      close(start);
    if (current?.closer === 'keyword' && isEnd.test(text)) close(start);
    const kind = kindOf(text);
    const isBody = awaiting !== undefined && text !== '';
    if (!kind) {
      if (isBody && ending !== '{') awaiting = undefined;
      return isBody;
    }
    const closer = closerOf(statement);
    const isCase = current?.closer === 'brace' && /^(?:case|default)\b/.test(text);
    if (isCase || (closer === 'keyword' && current?.closer === closer && isAlternative.test(text)))
      close(start);
    if (closer === 'brace' && !isCase)
      awaiting = ending === '{' || /(?:\)|^else|^do|^try)$/.test(text) ? kind : undefined;
    else if (closer) open(kind, closer, statement);
    return true;
  };

  const leave: BlockTracker['leave'] = (statement) => {
    if (statement.ending === '{') {
      open(awaiting ?? 'branch', 'brace', statement);
      awaiting = undefined;
    } else if (statement.ending === '}' && current?.closer === 'brace') {
      close(statement.end);
    }
  };
  return { enter, leave, innermost: () => current };
}
