// Walks a saved file's designs, and places each result and problem on its line.
import { type DesignFile, NO_DESIGNS } from '../read/designFile';
import { runToEnd } from '../common/work';
import { error, identityOf, isError, type Problem, problemsOf } from '../design/problem';
import { readDesignFile } from '../read/readDesigns';
import type { FileKind } from '../read/recognise';
import { interpretFile, type SavedFile } from '../read/savedFile';
import type { Substrate } from '../design/substrates';
import type { ModelChoice } from '../study/evaluate';
import { type Place, placeFinder, problemJson, type ProblemJson } from '../present/json';
import { type Outcome, outcomeOf } from '../present/outcome';

export interface CheckedFile {
  readonly file: DesignFile;
  /** Solves the designs one at a time, and reports their problems on the way. */
  readonly outcomes: (choice: ModelChoice) => Generator<Outcome & { readonly place: Place }>;
  readonly report: (problems: readonly Problem[]) => void;
}

const HOW_TO_ADD: Readonly<Record<FileKind, string>> = {
  annotated: 'Add a line such as: # @patchq f=2.45GHz h=1.6mm er=4.4',
  yaml: 'Give a frequency, a height and an er, each on a line such as: height: 1.6 mm',
  json: 'Write one such as: { "frequency": "2.45 GHz", "height": "1.6 mm", "er": 4.4 }',
  table: 'Put one on each row, under a header such as: f (GHz),h (mm),er',
};

/** Bad input, in `readText` too, goes to `onProblem`, once for each place. */
export function checkFile(
  fileName: string,
  readText: () => string,
  catalogue: readonly Substrate[],
  onProblem: (problem: ProblemJson) => void,
): CheckedFile {
  let text = '';
  let saved: SavedFile | undefined;
  let file: DesignFile;
  try {
    text = readText();
    saved = interpretFile(fileName, text);
    file = runToEnd(readDesignFile(saved.content, catalogue));
  } catch (thrown) {
    file = { ...NO_DESIGNS, problems: problemsOf(thrown) };
  }
  const find = placeFinder(fileName, text);
  const placeOf = (offset: number = 0): Place => find(saved?.offsetInFile(offset) ?? offset);

  const seen = new Set<string>();
  const report = (problems: readonly Problem[]): void => {
    for (const problem of problems) {
      const key = identityOf(problem);
      if (!seen.has(key)) onProblem(problemJson(problem, placeOf(problem.range?.start)));
      if (file.shared.length > 0) seen.add(key);
    }
  };
  report(file.problems);
  if (saved && file.designs.length === 0 && !file.problems.some(isError)) {
    report([error('no-design', `No design found. ${HOW_TO_ADD[saved.content.kind]}`)]);
  }

  function* outcomes(choice: ModelChoice): Generator<Outcome & { readonly place: Place }> {
    for (const placed of file.designs) {
      const outcome = outcomeOf(placed.read(), choice);
      report(outcome.problems);
      yield { ...outcome, place: placeOf(placed.anchor.start) };
    }
  }
  return { file, outcomes, report };
}
