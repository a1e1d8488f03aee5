// Cuts a script into statements, without their comments and strings.
import { memoizeFor } from '../../common/memo';
import type { Language } from '../languages';

export interface Statement {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** The number of blank characters that the statement’s line starts with. */
  readonly indent: number;
  readonly startsLine: boolean;
  /** Nothing before it bears on how the text from here is cut. */
  readonly isFreshStart: boolean;
  /** A brace that opens or closes a block right after it, or a bracket that never closes. */
  readonly ending: '' | '{' | '}' | 'unclosed';
}

/** How far past a statement's end the scan may look: a template string's greatest length, and a little more. */
export const LONGEST_LOOKAHEAD = 5300;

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
  return new RegExp(
    `(${[...blocks, ...lines, continuation, String.raw`\\["']`].join('|')})|(${strings})|[()[\\]{};\\n]`,
    'g',
  );
}

/** The code of a whole line that has no brace and only flat brackets and strings, as most have. It saves many tokens. */
function simpleLinePattern({ comments: [opener] }: Language): RegExp {
  const bare = String.raw`[^()[\]{};"'\x60\\\n#%!/${opener.endsWith('--') ? '-' : ''}]*`;
  const flatCode = opener === "'" ? bare : String.raw`${bare}(?:"[^"\\\n]+"${bare}){0,5}`;
  const comment = opener === '/*' || opener === '<!--' ? '' : `(?:${opener} [^\\n]*)?`;
  return new RegExp(
    String.raw`${flatCode}(?:[([]${flatCode}[)\]]${flatCode}){0,20}(?<![._]\s?)(?=${comment}\n)`,
    'y',
  );
}

const patternsFor = memoizeFor((language: Language) => [tokenPattern(language), simpleLinePattern(language)]);

const LINE_END = ['\n'];
const ENDS_IN_OPERATOR = /(?:[*/^=]|[^+]\+|[^-]-)$/;

/** `from` is 0, or the start of a statement that is a fresh start. */
export function* scanStatements(text: string, language: Language, from: number = 0): Generator<Statement> {
  const hasBraces = language.comments[0] === '//';
  // Shared between scans, so lastIndex is set before each use.
  const [token, simpleLine] = patternsFor(language);
  const leadingOperator = /\s{0,200}(?:[?.]|[-+](?![-+])|\*\s|\/(?![/*]))/y;
  /** Each open block remembers the bracket depth outside it. */
  const outerDepths: number[] = [];
  let bracketsOutside = 0;
  let depth = 0;
  let code = '';
  /** The code's last line, kept apart so that a long statement is not joined up at every line end. */
  let lastLine = '';
  let start = from;
  let indent = -1;
  let position = from;
  let isFreshStart = true;

  const goesOn = (): boolean => {
    if (language.kind === 'prose') return false;
    if (depth > 0) return true;
    const end = lastLine.trimEnd();
    if (end === '') return code !== '';
    leadingOperator.lastIndex = position;
    const endsInOperator =
      '*/^=+-'.includes(end[end.length - 1]) && ENDS_IN_OPERATOR.test(end) && !/import|[./]\*$/.test(end);
    return endsInOperator || (hasBraces && leadingOperator.test(text));
  };
  const take = (ending: Statement['ending']): Statement => {
    const whole = code + lastLine;
    const trimmed = whole.trimStart();
    const startsLine = indent < 0;
    if (startsLine) indent = whole.length - trimmed.length;
    const statement = {
      text: trimmed.trimEnd(),
      start,
      end: position,
      indent,
      startsLine,
      isFreshStart,
      ending,
    };
    isFreshStart = false;
    code = lastLine = '';
    start = position;
    return statement;
  };
  /** The next token, after adding the code before it. */
  const advance = (): readonly (string | undefined)[] | null => {
    simpleLine.lastIndex = token.lastIndex = position;
    if (lastLine === '' && simpleLine.test(text)) {
      lastLine = text.slice(position, simpleLine.lastIndex);
      if (lastLine.includes('"')) lastLine = lastLine.replace(/"[^"]*"/g, '""');
      position = text.indexOf('\n', simpleLine.lastIndex) + 1;
      return LINE_END;
    }
    const match = token.exec(text);
    if (!match) return null;
    lastLine += text.slice(position, match.index);
    position = token.lastIndex;
    return match;
  };

  for (let match = advance(); match; match = advance()) {
    const found = match[0] as string;
    if (found === '\n' && goesOn()) {
      code += `${lastLine} `;
      lastLine = '';
    } else if (found === '\n') {
      const statement = take('');
      if (statement.text) yield statement;
      depth = 0;
      indent = -1;
      isFreshStart = bracketsOutside === 0;
    } else if (match[1] !== undefined || match[2] !== undefined) {
      // CST's macros name their parameters, and often give their values, in strings.
      const isKept = language.comments[0] === "'" && /^"[\w.]*"$/.test(found);
      lastLine += isKept ? found : match[2] !== undefined || /^["']{3}/.test(found) ? '""' : ' ';
    } else if (found === ';' && depth === 0) {
      yield take('');
    } else if (
      found === '{' &&
      (hasBraces || (depth === 0 && /(?:\)|\belse)\s*$/.test(lastLine.slice(-20))))
    ) {
      outerDepths.push(depth);
      bracketsOutside += depth;
      depth = 0;
      yield take('{');
    } else if (found === '}' && depth === 0) {
      yield take('}');
      depth = outerDepths.pop() ?? 0;
      bracketsOutside -= depth;
    } else {
      if (found !== ';') depth = Math.max(0, depth + ('([{'.includes(found) ? 1 : -1));
      lastLine += found;
    }
  }
  lastLine += text.slice(position);
  position = text.length;
  yield take(depth > 0 && language.kind !== 'prose' ? 'unclosed' : '');
}
