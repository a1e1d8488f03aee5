// Every job that a worker runs, by name. Input, output and emitted parts are all plain data.
import type { Work } from '../common/work';
import type { QuantityName } from '../design/parameter';
import type { CompleteValues } from '../design/specification';
import type { ModelName } from '../engine/results';
import { type CsvRow, writeCsv } from '../formats/csv';
import type { ExportId } from '../formats/exportFormats';
import { writeExport } from '../formats/exports';
import { analyse, type Evaluation, type Inquiry } from '../study/analyse';
import { sensitivityTo } from '../study/sensitivity';
import { mapPausably, pausably } from '../study/solve';
import { placeAnnotationJob, previewTagsJob, proposeTagsJob } from './annotating';
import {
  anchorsIn,
  designsAtOffsets,
  designsIn,
  findDesign,
  findProblems,
  fixableFileProblems,
  type Outline,
  outlineOf,
  writeBackTo,
} from './documentQueries';
import { evaluateTable } from './evaluateTable';
import { hoverAt } from './hover';
import { closeDocument, type DocumentVersion, readDocument, type ReadDocument } from './openDocuments';
import { analysisJob, measureJob, modesJob, surveyJob, sweepJob, toleranceJob } from './viewJobs';

/** Makes a job of a step that cannot be paused. */
function inOneStep<Input, Output>(step: (input: Input) => Output): (input: Input) => Work<Output> {
  return function* (input) {
    yield 0;
    return step(input);
  };
}

export interface DocumentRequest<Query> {
  readonly document: DocumentVersion;
  readonly query: Query;
}

function longQuery<Query, Answer>(
  answer: (document: ReadDocument, query: Query) => Work<Answer>,
): (request: DocumentRequest<Query>) => Work<Answer | undefined> {
  return function* (request) {
    const document = yield* readDocument(request.document);
    return document && (yield* answer(document, request.query));
  };
}

function shortQuery<Query, Answer>(
  answer: (document: ReadDocument, query: Query) => Answer,
): (request: DocumentRequest<Query>) => Work<Answer | undefined> {
  return function* (request) {
    const document = yield* readDocument(request.document);
    return document && answer(document, request.query);
  };
}

export const DOCUMENT_JOBS = {
  outline: shortQuery<null, Outline>(outlineOf),
  anchorsIn: shortQuery(anchorsIn),
  designsIn: shortQuery(designsIn),
  designsAtOffsets: shortQuery(designsAtOffsets),
  hover: shortQuery(hoverAt),
  findDesign: shortQuery(findDesign),
  fixableFileProblems: shortQuery(fixableFileProblems),
  findProblems: longQuery(findProblems),
  writeBack: shortQuery(writeBackTo),
};

export const JOBS = {
  ...DOCUMENT_JOBS,
  closeDocument: inOneStep(closeDocument),
  proposeTags: proposeTagsJob,
  previewTags: previewTagsJob,
  placeAnnotation: inOneStep(placeAnnotationJob),
  analyse: (input: { designs: readonly (CompleteValues | undefined)[]; inquiry: Inquiry }) =>
    mapPausably(input.designs, (values) => values && analyse(values, input.inquiry)),
  sensitivity: (input: { parameter: QuantityName; values: CompleteValues; model: ModelName }) =>
    pausably(() => sensitivityTo(input.parameter, input.values, input.model)),
  export: inOneStep((input: { format: ExportId; evaluation: Evaluation }) =>
    writeExport(input.format, input.evaluation),
  ),
  writeCsv: inOneStep((rows: readonly CsvRow[]) => writeCsv(rows)),
  evaluateTable,
  analysis: analysisJob,
  modes: inOneStep(modesJob),
  sweep: sweepJob,
  survey: surveyJob,
  tolerance: toleranceJob,
  measure: measureJob,
};

type Jobs = typeof JOBS;
export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobOutput<Name extends JobName> =
  ReturnType<Jobs[Name]> extends Work<infer Output> ? Output : never;
type PartOf<Job> = Job extends (input: never, emit: (part: infer Part) => void) => unknown
  ? unknown extends Part
    ? never
    : Part
  : never;
export type JobPart<Name extends JobName> = PartOf<Jobs[Name]>;
