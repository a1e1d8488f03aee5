import { runToEnd } from '../../common/work';
import { isTable } from '../../read/tables/read';
import { writeCsv } from '../../formats/csv';
import { designCells, designHeader, evaluateTable } from '../../formats/resultTable';
import { checkFile } from '../../jobs/checkFile';
import { designJson, type ProblemJson } from '../../present/json';
import { summarise, summaryLines } from '../../present/summary';
import type { Command } from '../command';
import { readText } from '../files';

export const check: Command = {
  usage: 'check FILE… [--csv]',
  summary: 'Every design in annotated files, design files, notebooks and tables',
  options: ['json', 'csv', 'model', 'substrates'],
  takesParameters: false,
  operands: [1, Infinity, 'a file to read'],
  list: 'designs',
  run({ operands, options, model, catalogue, output }) {
    const isCsv = options.has('csv');
    let hasHeader = false;
    let found = 0;
    // Among many files, as from a glob, one without a design is no fault unless all are so.
    const empty: ProblemJson[] = [];
    for (const path of operands) {
      const { file, outcomes, report } = checkFile(
        path,
        () => readText(path),
        catalogue,
        (problem) => (problem.code === 'no-design' ? empty.push(problem) : output.problem(problem)),
      );
      found += file.designs.length;
      if (isCsv && operands.length === 1 && isTable(file)) {
        for (const piece of runToEnd(evaluateTable(file, model, ({ problems }) => report(problems))))
          output.raw(piece);
        continue;
      }
      for (const outcome of outcomes(model)) {
        const { evaluation, place, design } = outcome;
        if (isCsv) {
          const header = hasHeader ? [] : [['file', 'line', ...designHeader(model)]];
          output.raw(writeCsv([...header, [path, place.line ?? '', ...designCells(outcome, model)]]));
          hasHeader = true;
        } else if (evaluation) {
          const title = `${path}:${place.line}${design.name ? ` (${design.name})` : ''}`;
          output.result(
            () => designJson(evaluation, place),
            () => [title, ...summaryLines(summarise(evaluation))],
          );
        }
      }
    }
    for (const problem of empty) output.problem(found > 0 ? { ...problem, severity: 'warning' } : problem);
  },
};
