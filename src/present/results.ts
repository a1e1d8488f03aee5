// The one table of results. Hover, views, reports, tables, sweeps and JSON are all made from it.
import { bestResult, type Figures, type ModelName, type ModelResult } from '../engine/results';
import type { Evaluation } from '../study/analyse';
import {
  ABSENT,
  decibels,
  reflectionInDecibels,
  showDecibels,
  showFrequency,
  showLength,
  showPercent,
  showQ,
  showReflection,
  significant,
} from './digits';

export type ResultName = keyof Figures | 'frontToBack';

export type SomeFigures = Readonly<Partial<Record<ResultName, number | null>>>;

export interface ResultColumn {
  readonly name: ResultName;
  readonly label: string;
  readonly show: (value: number) => string;
  /** The unit on a plot's axis and in a spreadsheet's column, and the value in that unit. */
  readonly unit: string;
  readonly inUnit: (value: number) => number;
  /** A spreadsheet's columns never move, so a result may have none. */
  readonly hasNoColumn?: boolean;
  /** Only this model gives the result. */
  readonly onlyBy?: ModelName;
}

type ResultFormat = Pick<ResultColumn, 'show' | 'unit' | 'inUnit'>;
const Q: ResultFormat = { show: showQ, unit: '', inUnit: (q) => q };
const FREQUENCY: ResultFormat = { show: (f) => showFrequency(f), unit: 'GHz', inUnit: (f) => f / 1e9 };
const LENGTH: ResultFormat = { show: (m) => showLength(m), unit: 'mm', inUnit: (m) => m * 1e3 };
const OFFSET: ResultFormat = { ...LENGTH, show: (m) => showLength(m, 3) };
const SHARE: ResultFormat = {
  show: (ratio) => showPercent(ratio),
  unit: '%',
  inUnit: (ratio) => ratio * 100,
};
const GAIN: ResultFormat = {
  show: (ratio) => showDecibels(decibels(ratio), 'dBi'),
  unit: 'dBi',
  inUnit: decibels,
};
const RATIO: ResultFormat = {
  show: (ratio) =>
    `${decibels(ratio)
      .toFixed(1)
      .replace(/^-(?=0.0)/, '')
      .replace('-', '−')} dB`,
  unit: 'dB',
  inUnit: decibels,
};
const RESISTANCE: ResultFormat = {
  show: (ohms) => `${significant(ohms, 3)} Ω`,
  unit: 'Ω',
  inUnit: (ohms) => ohms,
};

const REFLECTION: ResultFormat = { show: showReflection, unit: 'dB', inUnit: reflectionInDecibels };

export const RESULTS: readonly ResultColumn[] = [
  { name: 'qSp', label: 'Q_sp (space wave)', ...Q },
  { name: 'qSw', label: 'Q_sw (surface wave)', ...Q },
  { name: 'qD', label: 'Q_d (dielectric)', ...Q },
  { name: 'qC', label: 'Q_c (conductor)', ...Q },
  { name: 'qTotal', label: 'Total Q', ...Q },
  { name: 'bandwidth', label: 'Bandwidth', ...SHARE },
  { name: 'efficiency', label: 'Efficiency', ...SHARE },
  { name: 'frequency', label: 'Resonance', ...FREQUENCY },
  { name: 'radius', label: 'Radius', ...LENGTH },
  { name: 'directivity', label: 'Directivity', ...GAIN },
  { name: 'gain', label: 'Gain', ...GAIN },
  { name: 'frontToBack', label: 'Front to back', ...RATIO, onlyBy: 'asBuilt' },
  { name: 'matchedFeed', label: 'Matched feed', ...OFFSET },
  { name: 'matchFrequency', label: 'Best match at', ...FREQUENCY },
  { name: 'feed', label: 'Feed in use', ...OFFSET },
  { name: 'feedResistance', label: 'Feed resistance', ...RESISTANCE },
  { name: 'bestS11', label: 'Best S11', ...REFLECTION, hasNoColumn: true },
];

export const RESULT = Object.fromEntries(RESULTS.map((result) => [result.name, result])) as Record<
  ResultName,
  ResultColumn
>;

/** A short label leaves out the explanation in brackets. */
export const shortLabel = (name: ResultName): string => RESULT[name].label.replace(/ \(.*/, '');

export const MODEL_LABELS: Readonly<Record<ModelName, string>> = {
  cad: 'CAD formula',
  fullWave: 'Full-wave',
  asBuilt: 'As built',
};

export const figureOf = (name: ResultName, figures: SomeFigures | undefined): number | null =>
  figures?.[name] ?? null;

export const resultsBy = (models: readonly ModelName[]): ResultColumn[] =>
  RESULTS.filter(({ onlyBy }) => !onlyBy || models.includes(onlyBy));

export function showResult(name: ResultName, figures: SomeFigures | undefined): string {
  const value = figureOf(name, figures);
  return value === null ? ABSENT : RESULT[name].show(value);
}

export const labelWithUnit = (label: string, unit: string | undefined): string =>
  unit ? `${label} (${unit})` : label;

export interface LossShare {
  readonly name: ResultName;
  readonly label: string;
  readonly share: number;
}

/** Where the accepted power goes. The shares add up to 1. */
export function lossShares(result: ModelResult): LossShare[] {
  const radiation: [keyof Figures, string][] =
    result.model === 'asBuilt'
      ? [['qSp', 'Radiated']]
      : [
          ['qSp', 'Space wave'],
          ['qSw', 'Surface wave'],
        ];
  const losses: [keyof Figures, string][] = [...radiation, ['qD', 'Dielectric'], ['qC', 'Conductor']];
  return losses.map(([name, label]) => ({ name, label, share: result.qTotal / (result[name] as number) }));
}

export const MODEL_ADJECTIVES: Readonly<Record<ModelName, string>> = {
  cad: 'CAD',
  fullWave: 'full-wave',
  asBuilt: 'as-built',
};

const MODEL_PHRASES: Readonly<Record<ModelName, string>> = {
  cad: 'the CAD formula',
  fullWave: 'the full-wave model',
  asBuilt: 'the as-built model',
};

export const modelUsed = ({ analysis }: Evaluation): string => MODEL_PHRASES[bestResult(analysis).model];
