// The one table of results. Hover, views, reports, tables, sweeps and JSON are all made from it.
import { bestResult, type Figures, type ModelName } from '../engine/results';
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

export type ResultName = keyof Figures;

export interface ResultColumn {
  readonly name: ResultName;
  readonly label: string;
  readonly show: (value: number) => string;
  /** The unit on a plot's axis and in a spreadsheet's column, and the value in that unit. */
  readonly unit: string;
  readonly inUnit: (value: number) => number;
  /** A spreadsheet's columns never move, so a result may have none. */
  readonly hasNoColumn?: boolean;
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
};

export function showResult(name: ResultName, figures: Partial<Figures> | undefined): string {
  const value = figures?.[name] ?? null;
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
export function lossShares(figures: Figures): LossShare[] {
  const labels = { qSp: 'Space wave', qSw: 'Surface wave', qD: 'Dielectric', qC: 'Conductor' } as const;
  return (Object.keys(labels) as (keyof typeof labels)[]).map((name) => ({
    name,
    label: labels[name],
    share: figures.qTotal / figures[name],
  }));
}

const MODEL_PHRASES: Readonly<Record<ModelName, string>> = {
  cad: 'the CAD formula',
  fullWave: 'the full-wave model',
};

export const modelUsed = ({ analysis }: Evaluation): string => MODEL_PHRASES[bestResult(analysis).model];
