// The package's public functions. They need neither VS Code nor Node.
import { catalogueWith } from './design/customSubstrates';
import { decodeText } from './read/decode';
import { requireSound, resolveDesign } from './design/design';
import { entriesOfPairs } from './design/form';
import { InputError, refuse } from './design/problem';
import { STOCK_SUBSTRATES, type Substrate } from './design/substrates';
import { EXPORT_FORMATS, type ExportFormat } from './formats/exports';
import { fitFile, type FitReport } from './jobs/fitFile';
import { checkFile } from './jobs/checkFile';
import {
  type Calculation,
  calculationOf,
  designJson,
  type DesignJson,
  type ProblemJson,
} from './present/json';
import { evaluate, type Evaluation, MODEL_CHOICES, type ModelChoice } from './study/evaluate';
import { boardOf, spanOf } from './study/measurementInput';

export { InputError };
export type { CadJson, Calculation, DesignJson, FiguresJson, InputJson, ProblemJson } from './present/json';
export type { ResonanceJson } from './present/resonance';

/** Any accepted name for each parameter, with a value such as "1.6 mm" or a number in SI units. */
export type DesignParameters = Readonly<Record<string, string | number | null | undefined>>;

export interface Options {
  /** The default is both. */
  readonly model?: ModelChoice;
  /** Your own substrates, to use by name. */
  readonly substrates?: readonly { name: string; er: number; tand: number }[];
}

export interface FitOptions {
  /** 2 takes S22 from a two-port file. */
  readonly port?: 1 | 2;
  /** The frequencies to search and fit. */
  readonly span?: readonly [from: string | number, to: string | number];
  /** With `radius` and `height`, each resonance also gets `er` and `tand`; with `frequency`, `radiusForTarget`. */
  readonly board?: DesignParameters;
}

function settingsOf({ model = 'both', substrates }: Options): {
  model: ModelChoice;
  catalogue: readonly Substrate[];
} {
  if (!MODEL_CHOICES.includes(model))
    refuse('unknown-choice', `model must be one of ${MODEL_CHOICES.join(', ')}.`);
  const { catalogue, problems } = substrates
    ? catalogueWith(substrates)
    : { catalogue: STOCK_SUBSTRATES, problems: [] };
  if (problems.length > 0) throw new InputError(problems);
  return { model, catalogue };
}

function evaluateParameters(parameters: DesignParameters, options: Options): Evaluation {
  const { model, catalogue } = settingsOf(options);
  return evaluate(
    requireSound(resolveDesign(entriesOfPairs(Object.entries(parameters ?? {})), catalogue)),
    model,
  );
}

const textOf = (content: string | Uint8Array) => (): string =>
  typeof content === 'string' ? content.replace(/^\uFEFF/, '') : decodeText(content);

/** Both models' figures for one design. Throws an InputError for bad parameters. */
export function calculate(parameters: DesignParameters, options: Options = {}): Calculation {
  return calculationOf(evaluateParameters(parameters, options));
}

/** Every design in a file's content, as `patchq check --json` gives them. The name tells the file's kind. */
export function check(
  fileName: string,
  content: string | Uint8Array,
  options: Options = {},
): { designs: DesignJson[]; problems: ProblemJson[] } {
  const { model, catalogue } = settingsOf(options);
  const designs: DesignJson[] = [];
  const problems: ProblemJson[] = [];
  const checked = checkFile(fileName, textOf(content), catalogue, (problem) => problems.push(problem));
  for (const { evaluation, place } of checked.outcomes(model))
    if (evaluation) designs.push(designJson(evaluation, place));
  return { designs, problems };
}

/** The resonances in a Touchstone file's content, as `patchq fit --json` gives them. */
export function fit(
  fileName: string,
  content: string | Uint8Array,
  options: FitOptions = {},
): FitReport['json'] {
  const span = options.span && spanOf(String(options.span[0]), String(options.span[1]), 'file');
  const board = boardOf(entriesOfPairs(Object.entries(options.board ?? {})), STOCK_SUBSTRATES);
  return fitFile(fileName, textOf(content), { port: options.port, span, board }).json;
}

/** The text of an export. Throws an InputError for bad parameters. */
export function exportDesign(
  format: ExportFormat['id'],
  parameters: DesignParameters,
  options: Options = {},
): string {
  const found = EXPORT_FORMATS.find(({ id }) => id === format);
  if (!found)
    refuse('unknown-choice', `format must be one of ${EXPORT_FORMATS.map(({ id }) => id).join(', ')}.`);
  return found.write(evaluateParameters(parameters, options));
}
