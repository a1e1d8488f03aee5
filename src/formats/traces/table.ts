// A reflection from a table, as network analysers and field solvers save it.
import { rangeOf } from '../../common/text';
import { listOf, quote } from '../../common/wording';
import { type Problem, refuse, warning } from '../../design/problem';
import { naturalUnit } from '../../design/units';
import { abs } from '../../engine/numerics/complex';
import { type Block, blocksOf } from './blocks';
import { hasValue } from './cells';
import { columnsAsNamed, columnsOf, isConstant, type TraceColumn } from './columns';
import { type Layout, portsIn, ratioAt, referenceIn, reflectionLayout, transmissionLayout } from './layout';
import type { NumberForm } from './meaning';
import { type FilePoint, samplesInOrder, type TraceChoices, type TraceReading } from './points';

const USUAL_REFERENCE = 50;

const FORM_NAMES: Readonly<Record<NumberForm, string>> = {
  frequency: 'frequency',
  real: 'real part',
  imaginary: 'imaginary part',
  complex: 'complex value',
  magnitude: 'magnitude',
  decibels: 'level in dB',
  returnLoss: 'return loss',
  vswr: 'VSWR',
  phase: 'phase',
};

function describeColumn({ form = 'complex', size = 1, index }: TraceColumn): string {
  const angleUnit = size === 1 ? ' in radians' : ' in degrees';
  return `${FORM_NAMES[form]}${form === 'phase' ? angleUnit : ''} (column ${index + 1})`;
}

function askForColumns(block: Block, columns: readonly TraceColumn[]): never {
  const { line } = block.rows[0];
  const cause = columns.some(({ subject }) => subject === 'transmission')
    ? 'The table names a transmission, but no reflection. Save S11 instead, unless that is the antenna’s reflection.'
    : `The table does not say which numbers of ${quote(line.text)} are the frequency and S11.`;
  return refuse('unknown-columns', cause, rangeOf(line));
}

/** Each trace of an analyser can have a frequency column of its own, to its left. */
function frequencyColumnFor(
  { parts: [{ block, index }] }: Layout,
  columns: readonly TraceColumn[],
): TraceColumn | undefined {
  const frequencies = columns.filter((column) => column.block === block && column.form === 'frequency');
  const varying = frequencies.filter((column) => !isConstant(column));
  return varying.filter((column) => column.index < index).at(-1) ?? varying[0];
}

function remarksOn(layout: Layout, skipped: readonly FilePoint[]): Problem[] {
  const details = { range: rangeOf(layout.parts[0].block.rows[0].line) };
  const problems: Problem[] = [];
  if (layout.parts.some(({ isInferred }) => isInferred)) {
    const forms = listOf(layout.parts.map(describeColumn), 'and');
    const message = `The table does not say what its numbers are. By their range they are taken as the ${forms}.`;
    problems.push(warning('columns-assumed', message, details));
  }
  if (layout.hasRivals) {
    const message = `The table holds several traces, and the first, ${quote(layout.parts[0].name)}, is used.`;
    problems.push(warning('several-traces', message, details));
  }
  if (skipped.length > 0) {
    const others = skipped.length > 1 ? `, as are ${skipped.length - 1} more` : '';
    const message = `This row does not have the numbers that the others have, and is left out${others}.`;
    problems.push(warning('bad-row', message, { range: skipped[0].range }));
  }
  return problems;
}

export function readTraceTable(text: string, choices: TraceChoices): TraceReading {
  const blocks = blocksOf(text);
  if (blocks.length === 0)
    refuse(
      'too-few-points',
      'The file holds no rows of numbers. Save the sweep again, as Touchstone or CSV.',
    );
  const columns = choices.columns ? columnsAsNamed(blocks[0], choices.columns) : blocks.flatMap(columnsOf);
  const ports = portsIn(columns);
  if (choices.port === 2 && !ports.includes(2)) refuse('bad-ports', 'This table names no S22. Use port 1.');
  const port = choices.port === 2 ? 2 : (ports[0] ?? 1);
  const layout = reflectionLayout(columns, port);
  const frequencies = layout && frequencyColumnFor(layout, columns);
  if (!layout || !frequencies) return askForColumns(blocks[0], columns);
  const { rows } = frequencies.block;
  const hertz = choices.hertz ?? frequencies.size;
  if (hertz === undefined) {
    const message = `The table does not give the unit of its frequencies, which run from ${frequencies.low} to ${frequencies.high}.`;
    return refuse('unknown-unit', message, rangeOf(rows[0].line));
  }

  const reference = referenceIn(columns) ?? USUAL_REFERENCE;
  const through = transmissionLayout(columns.filter(({ values }) => values.length === rows.length));
  const points = rows.map(({ line }, row) => ({
    frequency: (frequencies.values[row] as number) * hertz,
    s11: ratioAt(layout, row, reference),
    transmission: through && abs(ratioAt(through, row, reference)),
    range: rangeOf(line),
  }));
  const isWhole = ({ frequency, s11 }: FilePoint): boolean => hasValue(frequency) && hasValue(s11);
  const { samples, problems } = samplesInOrder(
    points.filter(isWhole),
    'Check what the columns hold, and the unit of the frequency.',
  );
  const subject = layout.subject === 'impedance' ? 'impedance' : `S${port}${port}`;
  const readAs =
    `a table of the frequency in ${naturalUnit('frequency', hertz).symbol} (column ${frequencies.index + 1}), and of the ` +
    `${listOf(layout.parts.map(describeColumn), 'and')} of ${subject === 'impedance' ? 'the impedance' : subject}, against ${reference} Ω`;
  return {
    trace: {
      samples,
      reference,
      ports: ports.includes(2) && ports.length > 1 ? 2 : 1,
      hasPhase: layout.hasPhase,
      readAs,
    },
    problems: [
      ...remarksOn(
        layout,
        points.filter((point) => !isWhole(point)),
      ),
      ...problems,
    ],
  };
}
