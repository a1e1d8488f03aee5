// Designs as the rows of a spreadsheet.
import { roundToDigits } from '../common/rounding';
import type { Work } from '../common/work';
import { fieldText } from '../design/form';
import { isNumericField, PARAMETERS } from '../design/parameters';
import { type Outcome, outcomeOf } from '../present/outcome';
import { labelWithUnit, RESULTS } from '../present/results';
import type { Table } from '../read/tables/read';
import { type ModelChoice, MODELS_OF } from '../study/evaluate';
import { writeCsv } from './csv';

/** "cad.qSp", "fullWave.radius (mm)": the JSON's names, none of which reads back as a parameter. */
function resultHeader(choice: ModelChoice): string[] {
  return [
    ...RESULTS.flatMap(({ name, unit }) =>
      MODELS_OF[choice].map((model) => labelWithUnit(`${model}.${name}`, unit)),
    ),
    'problems',
  ];
}

function resultCells(
  { evaluation, problems }: Outcome,
  choice: ModelChoice,
  decimalMark: string = '.',
): string[] {
  const figures = RESULTS.flatMap(({ name, inUnit }) =>
    MODELS_OF[choice].map((model) => {
      const value = evaluation?.analysis[model]?.[name] ?? Infinity;
      return value === Infinity ? '' : String(roundToDigits(inUnit(value), 7)).replace('.', decimalMark);
    }),
  );
  return [...figures, problems.map(({ severity, message }) => `${severity}: ${message}`).join(' ')];
}

/** Handling megabytes at once would hold up the editor. */
const ROWS_PER_PIECE = 500;

const INPUTS = PARAMETERS.filter(({ name }) => isNumericField(name) || name === 'fringing');

export function designHeader(choice: ModelChoice): string[] {
  return [
    'name',
    ...INPUTS.map(({ name, unit }) => labelWithUnit(name, unit?.symbol)),
    ...resultHeader(choice),
  ];
}

/** For a design that comes from no table of its own. */
export function designCells(outcome: Outcome, choice: ModelChoice): string[] {
  const { name, patch } = outcome.design;
  const inputs = INPUTS.map((parameter) => {
    const value = patch?.[parameter.name as keyof typeof patch];
    return value === undefined ? '' : fieldText(parameter.name, value);
  });
  return [name ?? '', ...inputs, ...resultCells(outcome, choice)];
}

/** The table again, in pieces, with result columns in place of any that it had. `onRow` sees each design's outcome. */
export function* evaluateTable(
  table: Table,
  choice: ModelChoice,
  onRow?: (outcome: Outcome) => void,
): Work<string[]> {
  const { delimiter, preamble, header, rows } = table;
  const ours = new Set(resultHeader('both'));
  const hasResults = header.cells.some((cell) => cell !== 'problems' && ours.has(cell));
  const kept = (cells: readonly string[]): string[] =>
    header.cells.flatMap((title, column) => (hasResults && ours.has(title) ? [] : [cells[column] ?? '']));
  // Spreadsheets that separate by semicolons write a decimal comma, unless the table shows otherwise.
  const sample = rows.slice(0, 100).flatMap(({ row }) => row.cells);
  const uses = (number: RegExp): boolean => sample.some((cell) => number.test(cell));
  const decimalMark =
    !uses(/^\s*\d+\.\d+\s*$/) && (delimiter === ';' || uses(/^\s*\d+,\d{1,2}\s*$/)) ? ',' : '.';

  const lines = [
    writeCsv(
      [...preamble.map(({ cells }) => cells), [...kept(header.cells), ...resultHeader(choice)]],
      delimiter,
    ),
  ];
  const pieces: string[] = [];
  for (const [index, { row, design }] of rows.entries()) {
    const outcome = design && outcomeOf(design.read(), choice);
    if (outcome) onRow?.(outcome);
    const results = outcome ? resultCells(outcome, choice, decimalMark) : resultHeader(choice).map(() => '');
    // Cells past the header's width go last, so that nothing is lost.
    const surplus = row.cells.slice(header.cells.length).filter((cell) => cell.trim() !== '');
    lines.push(writeCsv([[...kept(row.cells), ...results, ...surplus]], delimiter));
    if (lines.length === ROWS_PER_PIECE) pieces.push(lines.splice(0).join(''));
    yield index / rows.length;
  }
  return [...pieces, lines.join('')];
}
