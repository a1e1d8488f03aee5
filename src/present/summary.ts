// The one presenter: what hover, views, report and terminal say of a design, as plain text.
import { type SoundDesign, supplierOf } from '../design/design';
import { describeValue, type Parameter, type ParameterName, type Values } from '../design/parameter';
import { PARAMETERS } from '../design/parameters';
import type { Problem } from '../design/problem';
import { isShaped } from '../engine/antenna';
import { reachesVswr } from '../engine/band';
import { bestResult, type HigherMode, type ModelResult, shownResults } from '../engine/results';
import type { Analysis, Evaluation } from '../study/analyse';
import { assumptionsOf } from './assumptions';
import { comparisonOf } from './comparison';
import { ABSENT, showFrequency, showLength, showQ, showReflection, significant } from './digits';
import { isResultOf, MODEL_LABELS, type ResultName, resultsBy, shortLabel, showResult } from './results';
import { warningsFor } from './warnings';

export interface ResultRow {
  readonly name: ResultName;
  readonly label: string;
  /** There is one value for each of `Summary.models`. */
  readonly values: readonly string[];
}

export interface Summary {
  readonly headline: string;
  readonly models: readonly string[];
  /** The last of the models is still being solved. */
  readonly isPending: boolean;
  /** Each higher mode has a row under `MODE_COLUMNS`. */
  readonly modes: readonly (readonly string[])[];
  readonly rows: readonly ResultRow[];
  /** These few rows are for where space is short. */
  readonly keyRows: readonly ResultRow[];
  readonly inputs: readonly (readonly [name: ParameterName, value: string])[];
  readonly assumptions: readonly string[];
  readonly comparison: readonly string[];
  readonly warnings: readonly Problem[];
}

function inputsOf(design: SoundDesign): Summary['inputs'] {
  const isStated = (parameter: Parameter): boolean =>
    design.given[parameter.name] !== undefined ||
    (parameter.kind === 'quantity' && supplierOf(design, parameter.name) !== undefined);
  return PARAMETERS.filter(isStated).map((parameter) => [
    parameter.name,
    describeValue(parameter, design.values[parameter.name] as number | string),
  ]);
}

function keyFeedResult({
  feed,
  feed_type,
  polarisation = 'linear',
  inset,
  transformer_width,
}: Values): ResultName {
  if (polarisation !== 'linear') return 'circular.axialRatioBandwidth';
  if (feed_type === 'inset') return inset === undefined ? 'line.inset' : 'bestS11';
  if (feed_type === 'edge') return transformer_width === undefined ? 'line.transformerWidth' : 'bestS11';
  return feed === undefined ? 'matchedFeed' : 'feedResistance';
}

/** Of size and feed, the key figure is the one that the design does not give. */
export function keyResults(values: Values): ResultName[] {
  const size = values.radius === undefined ? 'radius' : 'frequency';
  return ['qSp', 'qTotal', 'bandwidth', 'efficiency', size, keyFeedResult(values)];
}

/** Of a line or an ellipse, the models of a plain disk know nothing, and their pin is not the design's feed. */
const OF_THE_FEED: readonly ResultName[] = ['matchFrequency', 'feed', 'feedResistance', 'bestS11'];

function resultsLeftOut({ design, analysis }: Evaluation): ResultName[] {
  const { line, circular } = analysis.results.asBuilt ?? {};
  if (line) return ['matchedFeed', 'feed'];
  if (circular) return ['matchedFeed', 'feedResistance'];
  // The feed in use is either an input or the matched one, whose S11 is perfect.
  const leftOut: ResultName[] = design.values.feed === undefined ? ['feed', 'bestS11'] : ['feed'];
  return hasBand(analysis) ? leftOut : [...leftOut, 'matchFrequency'];
}

/** Until the best model has answered, the feed is given the benefit of the doubt. */
export const hasBand = (analysis: Analysis): boolean =>
  analysis.pending.length > 0 || reachesVswr(bestResult(analysis), analysis.question.vswr);

const PENDING = '…';

export function modeRows(modes: readonly HigherMode[]): string[][] {
  return modes.map(({ name, frequency, qTotal, feedResistance }) => [
    name,
    showFrequency(frequency, 4),
    significant(qTotal, 3),
    showResult('feedResistance', { feedResistance }),
  ]);
}

export const MODE_COLUMNS = ['Higher mode', 'Resonance', 'Total Q', 'Feed resistance'];

export function summarise(evaluation: Evaluation): Summary {
  const { design, analysis } = evaluation;
  const results = shownResults(analysis);
  const { pending } = analysis;
  const models = [...results.map(({ model }) => model), ...pending];
  const hasOwnFeed = isShaped(analysis.antenna) && models.includes('asBuilt');
  const cellFor = (name: ResultName, result: ModelResult): string =>
    hasOwnFeed && result.model !== 'asBuilt' && OF_THE_FEED.includes(name)
      ? ABSENT
      : showResult(name, result);
  const rowFor = (name: ResultName, label: string): ResultRow => ({
    name,
    label: name === 'bandwidth' && !hasBand(analysis) ? `${label} if matched` : label,
    values: [...results.map((result) => cellFor(name, result)), ...pending.map(() => PENDING)],
  });
  const leftOut = resultsLeftOut(evaluation);
  return {
    headline: `Q_sp = ${showResult('qSp', results[0])}`,
    models: models.map((model) => MODEL_LABELS[model]),
    isPending: pending.length > 0,
    modes: modeRows(analysis.results.asBuilt?.modes ?? []),
    rows: resultsBy(models)
      .filter(({ name }) => !leftOut.includes(name) && isResultOf(name, analysis.results.asBuilt))
      .map(({ name, label }) => rowFor(name, label)),
    keyRows: keyResults(design.values).map((name) => rowFor(name, shortLabel(name))),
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

/** Gives the result in one line. The short form fits an inlay hint. */
export function oneLine({ design, analysis }: Evaluation, length: 'short' | 'long'): string {
  const { radius, tand, er } = design.values;
  const best = bestResult(analysis);
  const qSp = showQ(analysis.results.cad.qSp);
  if (analysis.pending.length > 0) return `Q_sp ${qSp} · solving as built${PENDING}`;
  const band = hasBand(analysis)
    ? `BW ${showResult('bandwidth', best)}`
    : `S11 only ${showReflection(best.port.dip.reflection)}`;
  const figures = [`Q ${showQ(best.qTotal)}`, band];
  if (analysis.results.asBuilt?.circular)
    figures.push(`AR band ${showResult('circular.axialRatioBandwidth', best)}`);
  if (length === 'short')
    return [`Q_sp ${qSp}`, `${best.model === 'asBuilt' ? 'as built: ' : ''}${figures.join(' · ')}`].join(
      ' · ',
    );
  figures.push(`efficiency ${showResult('efficiency', best)}`);
  figures.push(
    radius === undefined ? `radius ${showLength(best.radius)}` : `resonance ${showFrequency(best.frequency)}`,
  );
  const model = best.model === 'cad' ? 'formula only' : MODEL_LABELS[best.model].toLowerCase();
  return `Q_sp = ${qSp} · ${model}${tand === 0 && er > 1 ? ', with tand 0' : ''}: ${figures.join(', ')}`;
}
