// Which language a file is in, and how a comment is written there. How a script is read is in scripts/grammars.ts.
import type { GrammarName } from './scripts/grammars';

export interface Language {
  readonly grammar: GrammarName;
  /** What starts a comment. New annotations use the first. A language without comments lists none. */
  readonly comments: readonly string[];
  /** In a program a comma separates values and `*` multiplies; in data and prose they may not. */
  readonly kind: 'program' | 'data' | 'prose';
  /** A comment after a value would become part of the value here, so it needs a line of its own. */
  readonly lacksTrailingComments?: boolean;
}

const program = (grammar: GrammarName, ...comments: string[]): Language => ({
  grammar,
  comments,
  kind: 'program',
});
const data = (grammar: GrammarName, ...comments: string[]): Language => ({ grammar, comments, kind: 'data' });
const ownLine = (language: Language): Language => ({ ...language, lacksTrailingComments: true });

export const MARKUP: Language = { grammar: 'prose', comments: ['<!--'], kind: 'prose' };

/** Each row gives VS Code's language ids, then the file extensions or whole names. */
// prettier-ignore
const LANGUAGES: readonly (readonly [ids: string, extensions: string, Language])[] = [
  ['python', 'py pyw ipynb', program('python', '#')],
  ['coffeescript', 'coffee', program('python', '#')],
  ['julia', 'jl', program('julia', '#')],
  ['ruby', 'rb', program('ruby', '#')],
  ['perl powershell', 'pl ps1', program('perl', '#')],
  ['r', 'r', program('r', '#')],
  ['shellscript cmake', 'sh bash cmake', program('shell', '#')],
  ['tcl', 'tcl', ownLine(program('shell', '#'))],
  ['makefile', 'mk makefile gnumakefile', ownLine(program('shell', '#'))],
  ['matlab octave', 'm', program('matlab', '%', '#')],
  ['scilab', 'sce sci', program('scilab', '//', '/*')],
  ['c', 'c', program('c', '//', '/*')],
  ['cpp cuda-cpp verilog', 'h cc cpp cxx hpp cu ino v', program('cpp', '//', '/*')],
  ['csharp java', 'cs java', program('java', '//', '/*')],
  ['rust', 'rs', program('rust', '//', '/*')],
  ['go kotlin scala swift', 'go kt scala swift', program('go', '//', '/*')],
  ['javascript typescript javascriptreact typescriptreact dart groovy', 'js mjs cjs ts jsx tsx dart groovy', program('javascript', '//', '/*')],
  ['php', 'php', program('php', '//', '/*', '#')],
  ['openscad scad', 'scad', program('openscad', '//', '/*')],
  ['gmsh', 'geo', program('gmsh', '//', '/*')],
  ['vb vba vbscript', 'bas vb vba vbs mcr mcs', program('basic', "'")],
  ['fortran FortranFreeForm fortran-modern', 'f90 f95 f03 f08', program('fortran', '!')],
  ['FortranFixedForm fortran_fixed-form', 'f for f77', program('fixedFortran', '!')],
  ['lua', 'lua', program('lua', '--')],
  ['sql haskell vhdl', 'sql hs vhd', program('dashes', '--')],
  ['clojure scheme lisp', 'clj scm ctl lisp el', program('lisp', ';')],
  ['yaml', 'yaml yml', data('data', '#')],
  ['toml', 'toml', data('toml', '#')],
  ['properties dotenv dockerfile', 'properties env dockerfile', ownLine(data('data', '#'))],
  ['ini', 'ini', ownLine(data('ini', ';', '#'))],
  ['', 'cfg conf', ownLine(data('ini', '#', ';'))],
  ['jsonc json5', 'jsonc json5 code-workspace', data('json', '//', '/*')],
  ['json', 'json', data('json')],
  ['css scss less', 'css scss less', data('json', '/*', '//')],
  ['bat', 'bat cmd', ownLine(data('batch', 'REM', '::'))],
  ['touchstone', 's1p s2p s3p s4p', data('touchstone', '!')],
  ['csv tsv', 'csv tsv', data('data')],
  ['latex tex', 'tex sty', { grammar: 'tex', comments: ['%'], kind: 'prose' }],
  ['markdown raw', 'md markdown', MARKUP],
  ['html xml xsl', 'html htm xml svg', { ...MARKUP, grammar: 'xml' }],
];

const CLOSERS: Readonly<Record<string, string>> = { '<!--': ' -->', '/*': ' */' };

const indexBy = (column: 0 | 1): Map<string, Language> =>
  new Map(
    LANGUAGES.flatMap((row) => (row[column].match(/\S+/g) ?? []).map((name) => [name, row[2]] as const)),
  );
const BY_ID = indexBy(0);
const BY_EXTENSION = indexBy(1);

/** The extension goes first: VS Code takes a MATLAB file for Objective-C unless an extension says otherwise. */
export function findLanguage(fileName: string, languageId: string = ''): Language | undefined {
  const extension = /(?:\.|(?:^|[/\\])(?=\w*file$))([\w-]+)$/i.exec(fileName)?.[1].toLowerCase() ?? '';
  // VS Code knows which .json files take comments, such as its own settings.
  if (languageId === 'jsonc') return BY_ID.get(languageId);
  return BY_EXTENSION.get(extension) ?? BY_ID.get(languageId);
}

/** The kind is data, since the line may as well be a note as a program. */
const BY_COMMENT = new Map<string, Language>([
  ['#', data('unknownHash', '#')],
  ['%', data('matlab', '%')],
  ['//', data('unknownSlashes', '//', '/*')],
  ['/*', data('unknownSlashes', '//', '/*')],
  ["'", data('basic', "'")],
  ['!', data('fortran', '!')],
  ['--', data('lua', '--')],
  [';', data('ini', ';')],
]);

/** Only a file of no known language is read by what the comment of a tag suggests. */
export function languageOfComment(opener: string | undefined): Language {
  return BY_COMMENT.get(opener ?? '') ?? MARKUP;
}

export function asComment(text: string, language: Language | undefined): string {
  const opener = language?.comments[0] ?? '#';
  return `${opener} ${text}${CLOSERS[opener] ?? ''}`;
}
