import type { Evaluation } from '../study/analyse';
import { writeDxf } from './dxf';
import type { ExportId } from './exportFormats';
import { writeOpenEms } from './openems';
import { writeReport } from './report';
import { writeTouchstone } from './touchstone/write';

const WRITERS: Readonly<Record<ExportId, (evaluation: Evaluation) => string>> = {
  dxf: writeDxf,
  s1p: writeTouchstone,
  openems: writeOpenEms,
  report: writeReport,
};

export const writeExport = (format: ExportId, evaluation: Evaluation): string => WRITERS[format](evaluation);
