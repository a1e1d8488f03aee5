// What the readers and writers of annotations need to know of a file's language.

export interface Language {
  /** What starts a comment. New annotations use the first. */
  readonly comments: readonly string[];
  /** In a program a comma separates values and `*` multiplies; in data and prose they may not. */
  readonly kind: 'program' | 'data' | 'prose';
  readonly ignoresCase?: boolean;
  /** In such a language 1/2 is 0. */
  readonly dividesIntegers?: boolean;
}

const SLASHES = ['//', '/*'];
const MARKUP: Language = { comments: ['<!--'], kind: 'prose' };

/** Each row gives VS Code's language ids, then the file extensions. */
// prettier-ignore
const LANGUAGES: readonly (readonly [ids: string, extensions: string, Language])[] = [
  ['python julia ruby perl r shellscript powershell tcl coffeescript cmake makefile', 'py pyw ipynb jl rb pl r sh bash ps1 tcl cmake', { comments: ['#'], kind: 'program' }],
  ['matlab octave', 'm', { comments: ['%', '#'], kind: 'program' }],
  ['c cpp cuda-cpp csharp java go rust kotlin scala swift verilog', 'c h cc cpp cxx hpp cu ino cs java go rs kt scala swift v', { comments: SLASHES, kind: 'program', dividesIntegers: true }],
  ['javascript typescript javascriptreact typescriptreact dart groovy php scilab openscad scad', 'js mjs cjs ts jsx tsx dart groovy php sce sci scad geo', { comments: SLASHES, kind: 'program' }],
  ['vb vba vbscript', 'bas vb vba vbs mcr mcs', { comments: ["'"], kind: 'program', ignoresCase: true }],
  ['fortran FortranFreeForm fortran-modern', 'f f90 f95 f03 for', { comments: ['!'], kind: 'program', ignoresCase: true, dividesIntegers: true }],
  ['lua sql haskell vhdl', 'lua sql hs vhd', { comments: ['--'], kind: 'program' }],
  ['clojure scheme lisp', 'clj scm ctl lisp el', { comments: [';'], kind: 'program' }],
  ['yaml toml properties dotenv dockerfile', 'yaml yml toml properties env', { comments: ['#'], kind: 'data' }],
  ['ini', 'ini cfg conf', { comments: [';', '#'], kind: 'data' }],
  ['json jsonc json5', 'json jsonc json5', { comments: SLASHES, kind: 'data' }],
  ['css scss less', 'css scss less', { comments: ['/*'], kind: 'data' }],
  ['latex tex', 'tex sty', { comments: ['%'], kind: 'prose' }],
  ['bat', 'bat cmd', { comments: ['REM'], kind: 'data' }],
  ['markdown html xml xsl', 'md markdown html htm xml svg', MARKUP],
];

const CLOSERS: Readonly<Record<string, string>> = { '<!--': ' -->', '/*': ' */' };

const indexBy = (column: 0 | 1): Map<string, Language> =>
  new Map(LANGUAGES.flatMap((row) => row[column].split(' ').map((name) => [name, row[2]] as const)));
const BY_ID = indexBy(0);
const BY_EXTENSION = indexBy(1);

/** The extension goes first: VS Code takes a MATLAB file for Objective-C unless an extension says otherwise. */
export function findLanguage(fileName: string, languageId: string = ''): Language | undefined {
  const extension = /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
  return BY_EXTENSION.get(extension) ?? BY_ID.get(languageId);
}

const BY_COMMENT = new Map<string, Language>(
  ['#', '%', '//', '/*', "'", '!', '--', ';'].map((opener) => [
    opener,
    { comments: SLASHES.includes(opener) ? SLASHES : [opener], kind: 'data', ignoresCase: opener === "'" },
  ]),
);

/** For a file of no known language, what the comment of a tag suggests. */
export function languageOfComment(opener: string | undefined): Language {
  return BY_COMMENT.get(opener ?? '') ?? MARKUP;
}

export function asComment(text: string, language: Language | undefined): string {
  const opener = language?.comments[0] ?? '#';
  return `${opener} ${text}${CLOSERS[opener] ?? ''}`;
}
