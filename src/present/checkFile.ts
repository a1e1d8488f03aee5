// Walks a saved file's designs, and places each result and problem on its line.
import { type DesignFile, NO_DESIGNS } from '../design/designFile';
import { finish } from '../design/pacing';
import { error, isError, type Problem, problemsOf } from '../design/problem';
import { readDesignFile } from '../design/read';
import { interpretFile, type SavedFile } from '../design/savedFile';
import type { Substrate } from '../design/substrates';
import type { ModelChoice } from '../study/evaluate';
import { type Place, placeFinder, problemJson, type ProblemJson } from './json';
import { type Outcome, outcomeOf } from './outcome';

export interface CheckedFile {
  readonly file: DesignFile;
  /** Solves the designs one at a time, and reports their problems on the way. */
  readonly outcomes: (choice: ModelChoice) => Generator<Outcome & { readonly place: Place }>;
  readonly report: (problems: readonly Problem[]) => void;
}

const NO_DESIGN = error(
  'no-design',
  'No design found. Add a line such as: # @patchq f=2.45GHz h=1.6mm er=4.4',
);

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
    file = finish(readDesignFile(saved.content, catalogue));
  } catch (thrown) {
    file = { ...NO_DESIGNS, problems: problemsOf(thrown) };
  }
  const find = placeFinder(fileName, text);
  const placeOf = (offset: number = 0): Place => find(saved?.offsetInFile(offset) ?? offset);

  // A shared value's problem turns up in every design that takes it.
  const seen = new Set<string>();
  const report = (problems: readonly Problem[]): void => {
    for (const problem of problems) {
      const key = `${problem.range?.start} ${problem.message}`;
      if (!seen.has(key)) onProblem(problemJson(problem, placeOf(problem.range?.start)));
      if (file.shared.length > 0) seen.add(key);
    }
  };
  report(
    file.designs.length > 0 || file.problems.some(isError) ? file.problems : [...file.problems, NO_DESIGN],
  );

  function* outcomes(choice: ModelChoice): Generator<Outcome & { readonly place: Place }> {
    for (const placed of file.designs) {
      const outcome = outcomeOf(placed.read(), choice);
      report(outcome.problems);
      yield { ...outcome, place: placeOf(placed.anchor.start) };
    }
  }
  return { file, outcomes, report };
}
