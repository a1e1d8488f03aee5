import { runToEnd } from '../../common/work';
import { type Problem, refuse } from '../../design/problem';
import type { ModelName } from '../../engine/results';
import { writeCsv } from '../../formats/csv';
import { designCells, designHeader, tableWriter } from '../../formats/resultTable';
import { type CheckedFile, checkFile } from '../../jobs/checkFile';
import { modelsForDesigns } from '../../jobs/outcomes';
import { designJson } from '../../present/json';
import type { Outcome } from '../../present/outcome';
import { summaryLines } from '../../present/plainText';
import { summarise } from '../../present/summary';
import { isTable, type Table } from '../../read/tables/read';
import { runTasks, type Task } from '../batch';
import type { Invocation, Subcommand } from '../command';
import { checkPath } from '../files';
import { designFilesIn, isFolder } from '../folders';
import {
  CSV_OPTION,
  JSON_OPTION,
  MODEL_OPTION,
  MODES_OPTION,
  STDIN_NAME_OPTION,
  SUBSTRATES_OPTION,
} from '../options';
import type { Output } from '../output';

function report({ placeProblems }: CheckedFile, problems: readonly Problem[], output: Output): void {
  for (const problem of placeProblems(problems)) output.problem(problem);
}

/** A lone table comes back whole, with result columns added. */
function tableTasks(
  checked: CheckedFile,
  table: Table,
  models: readonly ModelName[],
  output: Output,
): Task[] {
  const writer = tableWriter(table, models);
  const rows = table.rows.map(({ row, design }): Task => ({
    read: design?.read,
    print(outcome) {
      report(checked, outcome?.problems ?? [], output);
      output.raw(writer.line(row, outcome));
    },
  }));
  return [{ print: () => output.raw(writer.head) }, ...rows];
}

/** With `models`, each design is a row of CSV with a column for each of them. */
function designTasks(checked: CheckedFile, models: readonly ModelName[] | undefined, output: Output): Task[] {
  return checked.file.designs.map(({ read, anchor, name }) => ({
    read,
    print(solved) {
      const outcome = solved as Outcome;
      const { evaluation } = outcome;
      const place = checked.placeOf(anchor.start);
      report(checked, outcome.problems, output);
      if (models)
        return output.raw(writeCsv([[place.file ?? '', place.line ?? '', ...designCells(outcome, models)]]));
      if (!evaluation) return;
      const title = `${place.file}:${place.line}${name ? ` (${name})` : ''}`;
      output.result(
        () => designJson(evaluation, place),
        () => [title, ...summaryLines(summarise(evaluation))],
      );
    },
  }));
}

/** A folder that cannot be read or holds no design is reported as a file of its name would be. */
function filesAt(path: string, invocation: Invocation): CheckedFile[] {
  if (!isFolder(path)) return [checkPath(path, invocation)];
  const paths = designFilesIn(path);
  if (paths.length > 0) return paths.map((each) => checkPath(each, invocation));
  const message =
    'No design found. No file in this folder has an annotation, or a name such as bands.patchq.yaml.';
  return [checkFile(path, () => refuse('no-design', message), invocation.catalogue)];
}

export const checkCommand: Subcommand = {
  name: 'check',
  summary: 'Every design in annotated files, design files, notebooks and tables',
  examples: ['wifi_patch.py bands.patchq.yaml', 'antennas/ --json', '- --csv < candidates.csv'],
  operands: [['<paths...>', 'Files, folders to search, or - for standard input']],
  options: [JSON_OPTION, CSV_OPTION, MODEL_OPTION, MODES_OPTION, SUBSTRATES_OPTION, STDIN_NAME_OPTION],
  takesParameters: false,
  list: 'designs',
  async run(invocation) {
    const { operands, options, output } = invocation;
    const files = operands.flatMap((path) => filesAt(path, invocation));
    const designs = files.flatMap(({ file }) => file.designs);
    const models = options.csv ? runToEnd(modelsForDesigns(designs, options.model)) : undefined;
    const [{ file: first }] = files;
    const table = models && files.length === 1 && !isFolder(operands[0]) && isTable(first) && first;
    if (models && !table && designs.length > 0)
      output.raw(writeCsv([['file', 'line', ...designHeader(models)]]));

    // Among many files, as from a glob, one without a design is no fault unless all are so.
    const softened = (problem: Problem): Problem =>
      problem.code === 'no-design' && designs.length > 0 ? { ...problem, severity: 'warning' } : problem;
    const tasks = files.flatMap((checked): Task[] => [
      { print: () => report(checked, checked.problems.map(softened), output) },
      ...(table ? tableTasks(checked, table, models, output) : designTasks(checked, models, output)),
    ]);
    await runTasks(tasks, invocation);
  },
};
