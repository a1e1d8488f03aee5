// The one presenter: what hover, views, report and terminal say of a design, as plain text.
import { entryFor, type SoundDesign } from '../design/design';
import { metalWith } from '../design/metals';
import { isNumericField, PARAMETER, type ParameterName, PARAMETERS } from '../design/parameters';
import type { Problem } from '../design/problem';
import { writeQuantity } from '../design/units';
import { bestResult } from '../study/analyse';
import { sensitivityTo } from '../study/sensitivity';
import type { Analysis, ModelName } from '../engine/results';
import { type Evaluation, showsCad } from '../study/evaluate';
import { showChange, showFrequency, showLength, showQ } from './digits';
import { comparisonOf, warningsFor } from './findings';
import { MODEL_LABELS, type ResultName, RESULTS, shortLabel, showResult } from './results';

export interface ResultRow {
  readonly name: ResultName;
  readonly label: string;
  /** One for each of `Summary.models`. */
  readonly values: readonly string[];
}

export interface Summary {
  readonly headline: string;
  readonly models: readonly string[];
  readonly rows: readonly ResultRow[];
  /** The few rows for where space is short. */
  readonly keyRows: readonly ResultRow[];
  readonly inputs: readonly (readonly [name: ParameterName, value: string])[];
  readonly assumptions: readonly string[];
  readonly comparison: readonly string[];
  readonly warnings: readonly Problem[];
}

export const MODEL_LIMITS =
  'Both models take the ground and substrate as endless, and know nothing of copper thickness, roughness, solder mask or a feed line’s loading.';

function inputsOf({ entries, patch, substrate }: SoundDesign): Summary['inputs'] {
  return PARAMETERS.flatMap(({ name, unit }): Summary['inputs'] => {
    const entry = entryFor({ entries }, name);
    if (!entry && !(substrate && (name === 'er' || name === 'tand'))) return [];
    if (!isNumericField(name))
      return [[name, String((name === 'substrate' && substrate?.name) || entry?.value)]];
    const value = patch[name] as number;
    return [[name, (name === 'conductivity' && metalWith(value)) || writeQuantity(value, unit?.dimension)]];
  });
}

export function assumptionsOf({ design, analysis }: Evaluation): string[] {
  const { substrate, problems } = design;
  const lacks = (name: ParameterName): boolean => !entryFor(design, name);
  const sentences = problems.filter(({ code }) => code === 'assumed-unit').map(({ message }) => message);
  if (substrate && (lacks('er') || lacks('tand'))) {
    const { er, processDk, tand, name, source } = substrate;
    const kind =
      processDk === undefined
        ? ''
        : processDk === er
          ? ', its design Dk'
          : `, its design Dk (the process Dk is ${processDk})`;
    const values = [lacks('er') && `er ${er}${kind}`, lacks('tand') && `tand ${tand}`].filter(Boolean);
    sentences.push(`${name} gives ${values.join(kind ? ', and ' : ' and ')} (${source}).`);
  }
  const defaults = [
    !substrate && lacks('tand') && 'tand 0',
    lacks('conductivity') && PARAMETER.conductivity.otherwise,
    lacks('z0') && `${PARAMETER.z0.otherwise} line`,
    lacks('probe') && `${writeQuantity(bestResult(analysis).port.probe, 'length', 3)} probe`,
    lacks('vswr') && `band at VSWR ${PARAMETER.vswr.otherwise}`,
  ].filter(Boolean);
  return defaults.length > 0 ? [...sentences, `By default: ${defaults.join(', ')}.`] : sentences;
}

export function summarise(evaluation: Evaluation): Summary {
  const { design, analysis } = evaluation;
  const models: ModelName[] = [
    ...(showsCad(evaluation) ? ['cad' as const] : []),
    ...(analysis.fullWave ? ['fullWave' as const] : []),
  ];
  const rowFor = (name: ResultName, label: string): ResultRow => ({
    name,
    label,
    values: models.map((model) => showResult(name, analysis[model])),
  });
  const { radius, feed } = design.patch;
  // Of size and feed, the key figure is the one that the design does not give.
  const key: ResultName[] = [
    'qSp',
    'qTotal',
    'bandwidth',
    'efficiency',
    radius === undefined ? 'radius' : 'frequency',
    feed === undefined ? 'matchedFeed' : 'feedResistance',
  ];
  return {
    headline: `Q_sp = ${showResult('qSp', analysis[models[0]])}`,
    models: models.map((model) => MODEL_LABELS[model]),
    // The feed in use is either an input or the matched one.
    rows: RESULTS.filter(({ name }) => name !== 'feed').map(({ name, label }) => rowFor(name, label)),
    keyRows: key.map((name) => rowFor(name, shortLabel(name))),
    inputs: inputsOf(design),
    assumptions: assumptionsOf(evaluation),
    comparison: comparisonOf(analysis),
    warnings: [
      ...design.problems.filter(({ severity }) => severity === 'warning'),
      ...warningsFor(evaluation),
    ],
  };
}

export const inputsLine = ({ inputs }: Summary): string =>
  inputs.map(([name, value]) => `${name} ${value}`).join(', ');

/** The result in one line. The short form fits an inlay hint. */
export function oneLine(analysis: Analysis, length: 'short' | 'long'): string {
  const { cad, fullWave, patch } = analysis;
  const best = bestResult(analysis);
  const figures = [`Q ${showQ(best.qTotal)}`, `BW ${showResult('bandwidth', best)}`];
  if (length === 'short') return [`Q_sp ${showQ(cad.qSp)}`, ...figures].join(' · ');
  figures.push(`efficiency ${showResult('efficiency', best)}`);
  figures.push(
    patch.radius === undefined
      ? `radius ${showLength(best.radius)}`
      : `resonance ${showFrequency(best.frequency)}`,
  );
  return `Q_sp = ${showQ(cad.qSp)} · ${fullWave ? 'full-wave' : 'formula only'}${patch.tand === 0 && patch.er > 1 ? ', with tand 0' : ''}: ${figures.join(', ')}`;
}

/** What 1 % more of a value does. */
export function sensitivitySentence(name: ParameterName, analysis: Analysis): string | undefined {
  const change = isNumericField(name) ? sensitivityTo(name, analysis) : undefined;
  if (!change) return undefined;
  const q = `total Q ${showChange(change.qTotal)}`;
  if (name === 'frequency') return `1 % more frequency: radius ${showChange(change.radius)}, ${q}.`;
  return `1 % more ${name}${name === 'radius' ? '' : ', at the same radius'}: frequency ${showChange(change.frequency)}, ${q}.`;
}

/** Columns padded with spaces: the first to the left, the rest to the right. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i])))
      .join('   ')
      .trimEnd(),
  );
}

/** For the terminal and the clipboard. Warnings are the caller's to place. */
export function summaryLines(summary: Summary): string[] {
  const { headline, models, rows, assumptions, comparison } = summary;
  return [
    headline,
    `Inputs: ${inputsLine(summary)}`,
    ...assumptions.map((sentence) => `Assumed: ${sentence}`),
    '',
    ...alignColumns([['', ...models], ...rows.map(({ label, values }) => [label, ...values])]),
    ...(comparison.length > 0 ? ['', ...comparison] : []),
  ];
}

export function clipboardText(evaluation: Evaluation): string {
  const summary = summarise(evaluation);
  return [...summaryLines(summary), ...summary.warnings.map(({ message }) => `Warning: ${message}`), ''].join(
    '\n',
  );
}
