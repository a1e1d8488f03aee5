// The comments, strings and continuations that the table of grammars is made of.
import type { Span } from './grammar';

const { raw } = String;
const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const AT_LINE_START = raw`(?<=(?:^|\n)[ \t]{0,200})`;
const AT_LINE_END = raw`(?=[ \t]*\r?(?:\n|$))`;

export const lineComment = (sign: string, before: string = ''): Span => ({
  kind: 'comment',
  first: sign[0],
  opener: raw`${before}${literally(sign)}[^\n]*`,
});

/** In a shell or in YAML, a sign in the middle of a word starts no comment. */
export const spacedComment = (sign: string): Span => lineComment(sign, raw`(?<![^\s;\d"'])`);

export const blockComment = (opener: string, closer: string): Span => ({
  kind: 'comment',
  first: opener[0],
  opener: literally(opener),
  closer: literally(closer),
});

export const nestingComment = (opener: string, closer: string): Span => ({
  ...blockComment(opener, closer),
  inner: literally(opener),
});

/** A backslash escapes the next character. */
export const escapedString = (mark: string, before: string = ''): Span => ({
  kind: 'string',
  first: mark,
  opener: raw`(?<!\\)${before}${mark}[^${mark}\\\n]*(?:\\\r?[^][^${mark}\\\n]*){0,5000}${mark}`,
});

/** A quote is escaped by writing it twice, and a backslash is only a backslash. */
export const doubledString = (mark: string, before: string = ''): Span => ({
  kind: 'string',
  first: mark,
  opener: raw`${before}(?:${mark}[^${mark}\n]*${mark}){1,5000}`,
});

export const longString = (mark: string): Span => ({
  kind: 'string',
  first: mark[0],
  opener: mark,
  closer: raw`(?<!(?<!\\)\\)${mark}`,
});

/** After a value, an apostrophe transposes it, and a double quote means inches. */
export const AFTER_NO_VALUE = raw`(?<![\w)\]}.'])`;

export const QUOTES: readonly Span[] = [escapedString('"'), escapedString("'")];
export const QUOTES_IN_TEXT: readonly Span[] = [
  escapedString('"', AFTER_NO_VALUE),
  escapedString("'", AFTER_NO_VALUE),
];
export const SLASH_COMMENTS: readonly Span[] = [lineComment('//'), blockComment('/*', '*/')];

export const BACKSLASH: Span = { kind: 'continuation', first: '\\', opener: raw`\\[ \t]*\r?\n` };
export const ELLIPSIS: Span = { kind: 'continuation', first: '.', opener: raw`\.\.\.[^\n]*\n?` };
export const UNDERSCORE: Span = { kind: 'continuation', first: '_', opener: raw`_[ \t]*(?:'[^\n]*)?\r?\n` };
export const AMPERSAND: Span = {
  kind: 'continuation',
  first: '&',
  opener: raw`&(?:[ \t]*(?:![^\n]*)?\r?\n){1,200}(?:[ \t]*&)?`,
};
export const SIXTH_COLUMN: Span = {
  kind: 'continuation',
  first: '\n',
  opener: raw`(?:\n[cC*!][^\n]*){0,20}\n {5}[^\s0!]`,
};
export const FIRST_COLUMN_COMMENT: Span = { kind: 'comment', first: 'cC*', opener: raw`(?<![^\n]).[^\n]*` };

export const REM: Span = { kind: 'comment', first: 'Rr', opener: raw`(?<!\.)[Rr][Ee][Mm](?![^\s])[^\n]*` };

const MATLAB_BLOCK_OPENER = raw`${AT_LINE_START}[%#]\{${AT_LINE_END}`;
export const MATLAB_BLOCK_COMMENT: Span = {
  kind: 'comment',
  first: '%#',
  opener: MATLAB_BLOCK_OPENER,
  inner: raw`[%#]\{(?<=(?:^|\n)[ \t]{0,200}..)${AT_LINE_END}`,
  closer: raw`[%#]\}(?<=\n[ \t]{0,200}..)${AT_LINE_END}`,
};

/** A backslash before a quote escapes it in Octave but not in MATLAB, so what follows the quote decides. */
export const MATLAB_STRING: Span = {
  ...doubledString('"'),
  opener: raw`${doubledString('"').opener}(?![^\s;,)\]}])`,
};

/** In C a backslash carries even a comment on to the next line. */
export const SPLICED_COMMENT: Span = {
  kind: 'comment',
  first: '/',
  opener: '//',
  closer: raw`(?=\n)(?<!\\\r?)`,
};

/** Code under `#if 0` is a comment by another name. Its `#else` is left standing, so that the branch is seen. */
export const DISABLED_CODE: Span = {
  kind: 'comment',
  first: '#',
  opener: raw`#[ \t]*if[ \t]+(?:0|false)\b(?![ \t]*\|)`,
  inner: raw`#[ \t]*if`,
  closer: raw`#[ \t]*endif|(?=#[ \t]*el(?:se|if))`,
};

export const RAW_STRING: Span = { kind: 'string', first: 'R', opener: raw`R"(\w{0,16})\([^]*?(?:\)\1"|$)` };
export const VERBATIM_STRING: Span = { kind: 'string', first: '@', opener: raw`@(?:"[^"]*(?:"|$)){1,5000}` };
export const CHARACTER: Span = { kind: 'string', first: "'", opener: raw`'(?:[^'\\\n]|\\.[^'\n]{0,8})'` };

export const REGULAR_EXPRESSION: Span = {
  kind: 'string',
  first: '/',
  opener: raw`(?<=(?:[=(,:!&|?~[]|return)[ \t]{0,3})/(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,100}\]){1,300}/`,
};

export const HERE_DOCUMENT: Span = {
  kind: 'string',
  first: '<',
  opener: raw`<<<?[-~]? ?['"]?([A-Z_]{2,40})\b[^]*?(?:\n[ \t]{0,200}\1\b|$)`,
};

/** Ruby's =begin and Perl's =pod set text aside. */
export const EQUALS_COMMENT: Span = {
  kind: 'comment',
  first: '=',
  opener: raw`(?<![^\n])=[a-z]`,
  closer: raw`\n=(?:end|cut)\b`,
};

export const LUA_LONG_COMMENT: Span = {
  kind: 'comment',
  first: '-',
  opener: raw`--\[(={0,9})\[[^]*?(?:\]\1\]|$)`,
};
export const LUA_LONG_STRING: Span = {
  kind: 'string',
  first: '[',
  opener: raw`\[(={0,9})\[[^]*?(?:\]\1\]|$)`,
};

export const TEX_COMMENT: Span = lineComment('%', raw`(?<!(?<!\\)\\)`);
export const TEX_BLOCK_COMMENT: Span = {
  kind: 'comment',
  first: '\\',
  opener: raw`\\begin\{comment\}|\\iffalse\b`,
  closer: raw`\\end\{comment\}|\\fi\b|\\else\b`,
};
