// The scripts of one file. Each of its languages is read once, however many tags it has.
import { once } from '../../common/memo';
import type { Work } from '../../common/work';
import { findLanguage, type Language } from '../languages';
import { TableHeads } from '../prose/tableRow';
import { type Region, regionAt, textInLanguage, withFences } from '../regions';
import { Evaluator } from '../scripts/evaluator';
import { GRAMMARS } from '../scripts/grammars';
import { Lexer } from '../scripts/lexer';
import { readScript, type Script } from '../scripts/script';

export interface Source {
  readonly language: Language;
  readonly script: Script;
  readonly evaluator: Evaluator;
  readonly tableHeads: TableHeads;
  /** Tags are met in order, so this lexer need only move forward from one to the next. */
  lexer: Lexer;
}

/** In a file with no name, as from a pipe, only Python has lines like these. */
const PYTHON_LINE = /^(?:import \w|from [\w.]+ import |def \w+\(.*:|print\(|#!.*python)/m;

export class Sources {
  private readonly regions: readonly Region[];
  private readonly sources: {
    readonly ofFile: Language | undefined;
    readonly asked: Language;
    readonly source: Source;
  }[] = [];

  constructor(
    private readonly text: string,
    regions: readonly Region[],
  ) {
    this.regions = withFences(text, regions);
  }

  /** Most scripts have none, and need not be parsed for their key=value annotations. */
  readonly mayHaveBlockComments = once(() => /[%#]\{|\/\*|#=|#\s*if|=begin|--\[/.test(this.text));

  languageAt(offset: number): Language | undefined {
    return regionAt(this.regions, offset).language;
  }

  /** Reads the regions that are in the same language as the one at an offset, taking them to be in `asked`. */
  *sourceAt(offset: number, asked: Language): Work<Source> {
    const ofFile = this.languageAt(offset);
    const known = this.sources.find((each) => each.ofFile === ofFile && each.asked === asked);
    if (known) return known.source;
    const text = textInLanguage(this.text, this.regions, ofFile);
    const isPython = asked.grammar === 'unknownHash' && !ofFile && PYTHON_LINE.test(text);
    const language = isPython ? (findLanguage('.py') as Language) : asked;
    const script = yield* readScript(text, GRAMMARS[language.grammar]);
    const tableHeads = new TableHeads(text, language.grammar === 'tex');
    const source = {
      language,
      script,
      tableHeads,
      evaluator: new Evaluator(script),
      lexer: new Lexer(text, script.grammar),
    };
    this.sources.push({ ofFile, asked, source });
    return source;
  }
}
