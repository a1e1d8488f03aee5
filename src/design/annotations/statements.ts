// Cuts a script into statements, without their comments and strings.
import type { Language } from '../languages';

export interface Statement {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** That of its line. */
  readonly indent: number;
  readonly startsLine: boolean;
  /** A brace that opens or closes a block right after it, or a bracket that never closes. */
  readonly ending: '' | '{' | '}' | 'unclosed';
}

const BLOCK_COMMENTS: Readonly<Record<string, string>> = {
  '/*': String.raw`/\*[^]*?(?:\*/|$)`,
  '%': String.raw`%\{[ \t]*\r?\n[^]*?(?:\n[ \t]*%\}|$)`,
  '#': String.raw`"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|#=[ \t]*\r?\n[^]*?(?:=#|$)`,
  '--': String.raw`--\[\[[^]*?(?:\]\]|$)`,
  '<!--': String.raw`<!--[^]*?(?:-->|$)`,
};

function tokenPattern({ comments }: Language): RegExp {
  const blocks = comments.flatMap((opener) => BLOCK_COMMENTS[opener] ?? []);
  const lines = comments
    .filter((opener) => opener !== '/*' && opener !== '<!--')
    .map((opener) => `${opener}[^\\n]*`);
  const continuation =
    String.raw`(?:\\| _)[ \t]*\r?\n` + (comments[0] === '%' ? String.raw`|\.\.\.[^\n]*\n` : '');
  const notTranspose = comments[0] === '#' ? '' : String.raw`(?<![\w)\]}.'])`;
  const template = comments[0] === '//' ? '|`[^`]{0,5000}`' : '';
  const strings = String.raw`"(?:[^"\\\n]|\\.){0,2000}"|${notTranspose}'(?:[^'\\\n]|\\.){0,2000}'${template}`;
  return new RegExp(`(${[...blocks, ...lines, continuation].join('|')})|(${strings})|[()[\\]{};\\n]`, 'g');
}

export function* scanStatements(text: string, language: Language): Generator<Statement> {
  const hasBraces = language.comments[0] === '//';
  const token = tokenPattern(language);
  const leadingOperator = /\s{0,200}(?:[?.]|[-+](?![-+])|\*\s|\/(?![/*]))/y;
  /** The bracket depth outside each open block. */
  const outerDepths: number[] = [];
  let depth = 0;
  let code = '';
  let start = 0;
  let indent = -1;
  let position = 0;

  const goesOn = (at: number): boolean => {
    if (language.kind === 'prose') return false;
    if (depth > 0) return true;
    const end = code.slice(-40).trimEnd();
    leadingOperator.lastIndex = at;
    const endsInOperator = /(?:[*/^=]|[^+]\+|[^-]-)$/.test(end) && !/import|[./]\*$/.test(end);
    return endsInOperator || (hasBraces && end !== '' && leadingOperator.test(text));
  };
  const take = (ending: Statement['ending']): Statement => {
    const trimmed = code.trimStart();
    const startsLine = indent < 0;
    if (startsLine) indent = code.length - trimmed.length;
    const statement = { text: trimmed.trimEnd(), start, end: position, indent, startsLine, ending };
    code = '';
    start = position;
    return statement;
  };

  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found, comment, string] = match;
    code += text.slice(position, match.index);
    position = token.lastIndex;
    if (comment !== undefined || string !== undefined) {
      // CST's macros name their parameters, and often give their values, in strings.
      const isKept = language.comments[0] === "'" && /^"[\w.]*"$/.test(found);
      code += isKept ? found : string !== undefined || /^["']{3}/.test(found) ? '""' : ' ';
    } else if (found === '\n') {
      if (goesOn(position)) {
        code += ' ';
        continue;
      }
      const statement = take('');
      if (statement.text) yield statement;
      [depth, indent] = [0, -1];
    } else if (found === ';' && depth === 0) {
      yield take('');
    } else if (found === '{' && (hasBraces || (depth === 0 && /(?:\)|\belse)\s*$/.test(code.slice(-20))))) {
      outerDepths.push(depth);
      depth = 0;
      yield take('{');
    } else if (found === '}' && depth === 0) {
      yield take('}');
      depth = outerDepths.pop() ?? 0;
    } else {
      if (found !== ';') depth = Math.max(0, depth + ('([{'.includes(found) ? 1 : -1));
      code += found;
    }
  }
  code += text.slice(position);
  yield take(depth > 0 && language.kind !== 'prose' ? 'unclosed' : '');
}
