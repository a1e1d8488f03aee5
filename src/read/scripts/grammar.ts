// What a row of the table of grammars says.

/** A comment, a string, or the mark that joins a line to the next. */
export interface Span {
  readonly kind: 'comment' | 'string' | 'continuation';
  /** The span can start only at one of these characters. */
  readonly first: string;
  /** This pattern matches the whole span, unless there is a closer. */
  readonly opener: string;
  /** A span whose closer never comes runs to the end of the file. */
  readonly closer?: string;
  /** This pattern opens an inner span, which takes a closer of its own. */
  readonly inner?: string;
}

/** A plain block always runs. An alternative ends one branch and starts the next. */
export type Role = 'branch' | 'loop' | 'function' | 'class' | 'plain' | 'alternative' | 'end';

/** Each list is a text of words with spaces between them. */
export interface Grammar {
  readonly spans: readonly Span[];
  readonly ignoresCase?: boolean;
  /** These characters count as letters in a name. */
  readonly nameCharacters?: string;
  /** This pattern matches what may follow a number's digits to give its type. */
  readonly numberSuffix?: string;
  readonly hasDecimalComma?: boolean;

  /** A line of data stands alone. Elsewhere, open brackets and a last operator carry a statement on. */
  readonly lineEnd: 'always ends' | 'ends' | 'ends unless an operator follows' | 'is a space';
  /** Each of these characters separates statements. */
  readonly separators: string;
  readonly blocks: 'indent' | 'brace' | 'keyword';
  readonly keywords: Readonly<Partial<Record<Role, string>>>;
  /** These keywords open a block in the middle of a statement too, as in `f = function()`. */
  readonly innerKeywords?: string;
  /** An `if` with its body on the same line has no `end`. */
  readonly hasOneLineIf?: boolean;
  readonly hasPreprocessor?: boolean;
  /** After one of these words, the order of the text no longer tells the order of the run. */
  readonly jumps?: string;

  /** Only a literal can be read where this is set. */
  readonly lacksArithmetic?: boolean;
  readonly powers: string;
  readonly memberSigns: string;
  /** Inside square brackets, the end of a line separates items. */
  readonly hasMatrixRows?: boolean;
  readonly hasIncrement?: boolean;
  readonly hasArrowAssignment?: boolean;
  /** In `a, b = 1, 2` the commas bind more tightly than the equals sign. */
  readonly hasTuples?: boolean;
  /** In `f(t=9)` the name is the parameter's, and no variable changes. */
  readonly hasNamedArguments?: boolean;
  /** In `a = b = 2` the second equals sign compares. */
  readonly comparesWithEquals?: boolean;
  /** In such a language 1/2 is 0. */
  readonly dividesIntegers?: boolean;
  /** An undeclared name that matches this pattern holds whole numbers. */
  readonly implicitIntegers?: RegExp;

  /**
   * A variable belongs to the block that declares it. Without a declaration it belongs to the file, to the
   * innermost or outermost function that assigns it, or to the outermost function that mentions it.
   */
  readonly undeclared: 'file' | 'innermost' | 'outermost' | 'isolated' | 'outermost unless in file';
  /** The last assignment of a scope holds from the scope's start. */
  readonly isDeclarative?: boolean;
  /** Two names can refer to one object, so that a change through one shows through the other. */
  readonly sharesObjects?: boolean;
  /** A function of the file whose header matches this pattern may change its arguments. */
  readonly referenceHeader?: RegExp;
  /** These commands may change every variable that they name. */
  readonly rebinders?: string;
  /** These commands may change variables that they do not name. */
  readonly wildcards?: string;
  /** These commands define the name that follows them, as in `set h 1.6`. */
  readonly definers?: string;

  /** Here a function or constant goes by another name in library.ts. An empty name bars it. */
  readonly library?: Readonly<Record<string, string>>;
}

const WORD_SETS = new Map<string, ReadonlySet<string>>();

export function isListed(word: string, list: string | undefined): boolean {
  if (!list) return false;
  let words = WORD_SETS.get(list);
  if (!words) WORD_SETS.set(list, (words = new Set(list.split(' '))));
  return words.has(word);
}

export const foldName = (name: string, { ignoresCase }: Grammar): string =>
  ignoresCase ? name.toLowerCase() : name;
