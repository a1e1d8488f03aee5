import { readEntry } from '../../design/entry';
import { findKey } from '../../design/keys';
import { isNumericField, PARAMETER } from '../../design/parameters';
import type { Problem } from '../../design/problem';
import { writeQuantity } from '../../design/units';
import { quote } from '../../common/wording';
import { writeCsv } from '../../formats/csv';
import { designCells, designHeader } from '../../formats/resultTable';
import { designJson, problemJson } from '../../present/json';
import { outcomeOf } from '../../present/outcome';
import { MODEL_LABELS, type ResultName, shortLabel, showResult } from '../../present/results';
import { alignColumns } from '../../present/summary';
import { planSweep, type Sweep, variedDesign } from '../../study/sweep';
import { MODELS_OF } from '../../study/evaluate';
import { UsageError } from '../arguments';
import type { Command } from '../command';

function readVary(text: string | undefined): Sweep {
  const [, name, from, to, count] = /^([^=]+)=([^:]+):([^:]+):([^:]+)$/.exec(text ?? '') ?? [];
  if (!name)
    throw new UsageError('sweep needs --vary NAME=FROM:TO:POINTS, such as --vary height=0.5mm:3mm:50.');
  const key = findKey(name);
  const parameter = key?.parameter.name;
  if (!key || !parameter || !isNumericField(parameter))
    throw new UsageError(`${quote(name)} is not a parameter with a number to vary.`);
  const [first, last] = [from, to].map((end) => readEntry(key, end.trim(), { bare: 'file' }));
  return planSweep(parameter, first, last, Number(count));
}

export const sweep: Command = {
  usage: 'sweep --vary height=0.5mm:3mm:50 --frequency 2.45GHz --er 4.4 [--csv]',
  summary: 'One parameter from, to, in a number of points',
  options: ['json', 'csv', 'model', 'substrates', 'vary'],
  takesParameters: true,
  operands: [0, 0, ''],
  list: 'designs',
  run({ entries, options, model, catalogue, output }) {
    const { parameter, values } = readVary(options.get('vary'));
    const show = (value: number): string => writeQuantity(value, PARAMETER[parameter].unit?.dimension, 5);
    const isSized = parameter === 'radius' || entries.some(({ name }) => name === 'radius');
    const names: ResultName[] = [
      'qSp',
      'qTotal',
      'bandwidth',
      'efficiency',
      isSized ? 'frequency' : 'radius',
    ];
    const columns = names.flatMap((name) => MODELS_OF[model].map((modelName) => ({ name, modelName })));
    const table = [
      ['', ...columns.map(({ name }) => shortLabel(name))],
      [parameter, ...columns.map(({ modelName }) => MODEL_LABELS[modelName].replace(' formula', ''))],
    ];
    // Each kind of problem is told once, with where in the sweep it holds.
    const kinds = new Map<string, { problem: Problem; at: number[] }>();
    if (options.has('csv')) output.raw(writeCsv([designHeader(model)]));

    for (const value of values) {
      const outcome = outcomeOf(variedDesign(entries, parameter, value, catalogue), model);
      const { evaluation, problems } = outcome;
      for (const problem of problems) {
        const kind = `${problem.code} ${problem.parameter}`;
        kinds
          .set(kind, kinds.get(kind) ?? { problem, at: [] })
          .get(kind)
          ?.at.push(value);
      }
      if (!evaluation) continue;
      if (options.has('csv')) output.raw(writeCsv([designCells(outcome, model)]));
      else if (output.isJson)
        output.result(
          () => designJson(evaluation),
          () => [],
        );
      else
        table.push([
          show(value),
          ...columns.map(({ name, modelName }) => showResult(name, evaluation.analysis[modelName])),
        ]);
    }
    if (table.length > 2) output.text(alignColumns(table));
    for (const { problem, at } of kinds.values()) {
      const where =
        at.length === values.length
          ? ''
          : `At ${at.length} of ${values.length} points, first at ${parameter} ${show(at[0])}: `;
      output.problem(problemJson({ ...problem, message: where + problem.message }));
    }
  },
};
