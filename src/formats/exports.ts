import type { Evaluation } from '../study/analyse';
import { writeDxf } from './dxf';
import type { ExportId } from './exportFormats';
import { writeGerberZip } from './gerber/archive';
import { writeKicadBoard } from './kicad/board';
import { writeKicadFootprint } from './kicad/footprint';
import { writeOpenEms } from './openems';
import { writeReport } from './report';
import { writeTouchstone } from './touchstone/write';

const WRITERS: Readonly<Record<ExportId, (evaluation: Evaluation) => string | Uint8Array>> = {
  dxf: writeDxf,
  gerber: writeGerberZip,
  kicad: writeKicadBoard,
  footprint: writeKicadFootprint,
  s1p: writeTouchstone,
  openems: writeOpenEms,
  report: writeReport,
};

/** Gives the bytes of an archive, or else text. A design that a format cannot hold throws an InputError. */
export const writeExport = (format: ExportId, evaluation: Evaluation): string | Uint8Array =>
  WRITERS[format](evaluation);
